title: A name means one thing in a caller and another in the routine it calls
section: S04/The Relationship of Blocks and Declarations
source: Language/variables#The my declarator
cases:
  - name: a routine writes to its outer variable though its caller has a read-only one of that name
    setup: my $v = 0; sub poke { $v = 5; $v++; Nil }
    each:
      - { code: 'sub f($v) { poke; $v }; f(1)' }
      - { code: 'for 1, 2 -> $v { poke }' }
      - { code: 'for 1, 2 -> \k, \v { poke }' }
      - { code: 'if 1 { my $v := 1; poke }' }
    eval: '{{code}}; $v'
    is: 6
  - name: a routine's own variable is writable though its caller has a read-only one of that name
    each:
      - { code: 'sub g($v is copy = 1) { ++$v }' }
      - { code: 'sub g { state $v = 1; $v += 1 }' }
      - { code: 'sub g { my ($u, $v) = 0, 1; $v++; $v }' }
      - { code: 'sub g { my @a = 1; for @a <-> $v { $v++ }; @a[0] }' }
    eval: sub f($v) { g() ~ $v }; {{code}}; f("!")
    is: 2!
  - name: a routine has a writable topic of its own, whatever its caller's topic is
    section: S02/Special variables
    source: Language/variables#The $_ variable
    each:
      - { code: 'sub f($x) { $_ = $x; s/a/b/; $_ }; do given "t" { f("a") ~ $_ }', want: bt }
      - { code: 'class C { method m($x) { $_ = $x; $_++; $_ } }; (for 7, 8 { C.m(1) ~ $_ })', want: 27 28 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a routine's write to its outer variable ignores the type of its caller's namesake
    each:
      - { code: 'my $v; sub poke { $v = "s" }; sub f { my Int $v = 1; poke; $v + 0 }; f(), $v', want: 1 s }
      - { code: 'my (@v, %v); sub poke { @v.push("s"); %v<k> = "t" }; sub f(Int @v) { my Int %v; poke; +@v + %v }; f(Array[Int].new), @v, %v<k>', want: 0 s t }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a routine's write to its outer variable does not follow a binding of its caller's namesake
    each:
      - { code: 'my $v = 0; my $t = 1; sub poke { $v = 5 }; sub f(\v) { poke; v + 0 }; f($t), $t, $v', want: 1 1 5 }
      - { code: 'my $v = 0; my $t = 1; sub poke { $v = 5 }; sub f($v is rw) { poke; $v++; Nil }; f($t); $t, $v', want: 2 5 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: the type or default of a variable does not pass to one that differs in its sigil
    section: S02/Sigils
    source: Language/variables#Sigils
    each:
      - { code: 'my Int $a = 1; my @a = "x"; my %a = k => "y"; my Str @b; my $b = 2; @a.push("z"); $b++; $a, @a, %a<k>, $b', want: 1 x z y 3 }
      - { code: 'my $a is default(1); my @a is default(2); my %a is default(3); $a = Nil; $a, @a[4], %a<k>', want: 1 2 3 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a method on a collection leaves alone a scalar of its name that holds another
    section: S02/Sigils
    source: Language/variables#Sigils
    each:
      - { code: 'my $a = [1, 2]; my @a = 3, 4; $a.push(5); @a.shift; $a[0] = 6; @a.splice(0, 0, 7); "$a|@a[]"', want: '6 2 5|7 4' }
      - { code: 'my $h = %(a => 1); my %h = b => 2; $h<c> = 3; %h<b>:delete; $h.push((d => 4)); $h.keys.sort, +%h', want: a c d 0 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a scalar named like a built-in type or term leaves the bare name alone
    section: S02/Sigils
    source: Language/variables#Sigils
    each:
      - { code: 'my $int = 3; my $Str = 4; my $Any = 5; my int $n = $int; my Str $s; int.^name, Str.raku, Any.raku, $n, $s.raku', want: int Str Any 3 Str }
      - { code: 'sub f($e, $i, $True) { e.floor, i.im, True, $e + $i + $True }; f(10, 20, 30)', want: 2 1 True 60 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a closure keeps a sigilless name after its scope has ended
    section: S04/When is a closure not a closure
    source: Language/functions#Closures
    each:
      - { code: 'sub f(\a) { my \b = a + 1; -> { a ~ b } }; my @c = f(1), f(3); @c.map({ $_() })', want: 12 34 }
      - { code: 'my @c; for 1, 2, 3, 4 -> \k, \v { @c.push(sub { k * v }) }; @c.map({ $_() })', want: 2 12 }
      - { code: 'sub f(\a) { method { a ~ self } }; my $m = f("x"); f("y"); 5.$m', want: x5 }
      - { code: 'sub f(\a) { -> { a++ } }; my $n = 1; my $c = f($n); $c(); $c(); $n', want: 3 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a closure shares its variable wherever it is written as an argument
    section: S04/When is a closure not a closure
    source: Language/functions#Closures
    setup: class C { has &.c; method set(:&c) { &!c = &c; self } }
    each:
      - { code: 'C.new(c => { $x++ })' }
      - { code: 'C.new.set(:c(-> { $x++ }))' }
      - { code: 'C.new(|%(c => sub { $x++ }))' }
      - { code: 'C.new.clone(c => 1 ?? { $x++ } !! &uc)' }
    eval: sub f { my $x = 1; my $o = {{code}}; $x = 5; $o }; my $o = f; $o.c.(), $o.c.()
    is: 5 6
  - name: a sub of a package uses the package's lexical and not its caller's
    section: S10/Packages
    source: Language/packages#Names
    each:
      - { code: 'package P { my @a = 1; my %h; our sub f { @a.push(2); %h<k>++; +@a ~ %h<k> } }; sub g { my @a; my %h; P::f() ~ P::f() ~ +@a ~ +%h }; g', want: 213200 }
      - { code: 'package P { my $n = 1; our sub f { -> { $n *= 2 } } }; my $n = 7; P::f()(); P::f()() + 0, $n', want: 4 7 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a declaration in a block leaves the topic as it was
    section: S02/Special variables
    source: Language/variables#The $_ variable
    each:
      - { code: '(for 1, 2 { my class C { }; my role R { }; my grammar G { }; $_ })', want: 1 2 }
      - { code: 'do given 5 { my enum E <a b>; my subset S of Int where * > 0; my constant K = 9; my package P { 3 }; $_ }', want: 5 }
      - { code: 'my @a = 1, 2; for @a { my $o = 0 but role { }; class { has $.v = 9 }.new; $_++ }; @a', want: 2 3 }
    eval: '{{code}}'
    is: '{{want}}'
