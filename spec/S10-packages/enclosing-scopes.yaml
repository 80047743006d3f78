title: What nested packages and loaded files see around them
section: S10/Package nesting
source: Language/packages#Names
timeout: 30
cases:
  - name: a nested class sees the multis and trait handlers of the class around it
    each:
      - { code: 'class O { multi f(Int) { "i" }; multi f(Str) { "s" }; class I { method m { f(1) ~ f("a") } }; role R { method m { f(2) } } }; O::I.m, O::R.m', want: is i }
      - { code: 'class O { role T { }; multi trait_mod:<is>(Attribute $a, :$tag!) { $a does T }; class I { has $.a is tag; has $.b } }; O::I.^attributes.map({ $_ ~~ O::T })', want: True False }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a role that is mixed in elsewhere keeps the lexicals of its package
    section: S14/Run-time Mixins
    source: Language/functions#Closures
    eval: package P { my $n = 1; my %h; sub up { ++$n }; role R { method m { %h{up()}++; $n ~ +%h } } }; my $n = 7; (5 but P::R).m, ([] but P::R).m, $n
    is: 21 32 7
  - name: an enum key that is passed by a qualified name matches its short name inside the class
    section: S12/Enumerations
    source: Language/typesystem#enum
    eval: class Q { enum F <One Many>; method m(F :$f = One) { given $f { when Many { "m" }; when One { "o" } } } }; Q.m(f => Q::Many), Q.m(f => Q::F::Many), Q.m
    is: m m o
  - name: a built-in enum can type a parameter and give its default
    section: S12/Built-in Enumerations
    source: Language/typesystem#enum
    eval: sub f(SeekType:D $w = SeekFromBeginning, Endian :$e = BigEndian, PromiseStatus :$p = Kept) { $w, $e.^name, $p.key }; f(), f(SeekType::SeekFromEnd)[0]
    is: SeekFromBeginning Endian Kept SeekFromEnd
  - name: a module that a method requires keeps its imports and lexicals afterwards
    section: S11/Runtime Importation
    source: Language/using-modules/code#require
    eval: |
      spurt 'Nb.rakumod', 'no precompilation; class Nb::T is export { method v { 4 } }; constant K is export = 5';
      spurt 'Nc.rakumod', 'no precompilation; use Nb; my $n = 6; class Nc { method m { T.v, K, $n } }';
      EVAL 'use lib "."; my class L { method load($name) { (require ::($name)) } }; L.load("Nc").m'
    is: 4 5 6
  - name: two modules keep their own private subs and constants of one name
    section: S11/Modules
    source: Language/using-modules/code#is export
    eval: |
      spurt "N$_.rakumod", "no precompilation; my constant K = '$_'; sub own \{ K }; sub get-$_ is export \{ own }" for <d e>;
      EVAL 'use lib "."; use Nd; use Ne; sub own { "u" }; get-d(), get-e(), own'
    is: d e u
  - name: an imported sub takes arguments without parentheses, whatever they start with
    section: S11/Compile-time Importation
    source: Language/using-modules/code#use
    eval: |
      spurt 'Nf.rakumod', 'no precompilation; sub f(*@a) is export { @a.elems }';
      EVAL 'use lib "."; use Nf; (f -1, 2), (f [1, 2, 3]), (f <a b>), (f /a/), (f { 1 }, 2)'
    is: 2 3 2 1 2
  - name: an exception in the body of a module stops the code that uses it
    section: S11/Compile-time Importation
    source: Language/using-modules/code#use
    eval: spurt 'Ng.rakumod', 'no precompilation; die "broken"'; EVAL 'use lib "."; use Ng; print "ran"'
    stdout: ''
    throws: { type: Exception, message: { contains: broken }, phase: run }
