title: MAIN and other names that come from a package
section: S06/Declaring a MAIN subroutine
cases:
  - name: an exported MAIN becomes the program's, and sees the variables of its package
    basis: observed
    timeout: 30
    eval: |
      spurt "Cli.rakumod", 'no precompilation; package Cli { my $v = "v"; proto MAIN(|) is export {*}; multi MAIN("go", $n) { print $v, $n } }';
      run($*EXECUTABLE, "-I.", "-e", "use Cli", "go", "7", :out).out.slurp(:close)
    is: v7
  - name: a MAIN that a module does not export is not called
    source: roast/S06-other/main.t
    timeout: 30
    eval: |
      spurt "Own.rakumod", 'no precompilation; unit module Own; sub MAIN(|) { print "main" }';
      ('print 1', 'sub MAIN { print 2 }').map: { run($*EXECUTABLE, "-I.", "-e", "use Own; $_", :out).out.slurp(:close) }
    is: 1 2
  - name: the tags of an import may be parted by commas
    section: S11/Compile-time Importation
    source: 'Language/using-modules/code#is export'
    eval: module M { sub a is export(:x) { 1 }; sub b is export(:y) { 2 } }; import M :x, :y; a() + b()
    is: 3
  - name: a class composes several imported roles by their short names
    section: S11/Exportation
    source: 'Language/using-modules/code#is export'
    eval: module M { role A is export { method a { 1 } }; role B is export { method b { 2 } }; class P is export { method p { 3 } } }; import M; class C is P does A does B { }; C.a, C.b, C.p, C ~~ M::B
    is: 1 2 3 True
