title: A declaration keeps its type and traits where its value is used
section: S03/Declarators
source: Language/variables#The my declarator
cases:
  - name: a variable that is declared in an argument list has its declared type
    each:
      - { code: 'sub f(\v) { v.VAR.of.^name }; f(my Str @a), f(my Int %h), f(my Rat $r)', want: Str Int Rat }
      - { code: 'sub f(%h) { %h{1} = 2; %h.keys[0].^name }; f(my %o{Int}), %o.keyof.^name', want: Int Int }
      - { code: 'sub f(@a) { @a[0] = 300; @a.^name }; f(my uint8 @n), @n', want: 'array[uint8] 44' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a variable that is declared inside an expression checks what is stored later
    each:
      - { code: 'my $r = (my Int %h = a => 1); $r<b> = "x"' }
      - { code: 'if my Int $n = 1 { $n = "x" }' }
      - { code: 'sub f($x is rw) { $x = "x" }; f(my Int $n)' }
      - { code: 'my $r = do { my Int @a = 1 }; $r.push("x")' }
    eval: '{{code}}'
    throws: { type: 'X::TypeCheck::Assignment', phase: run }
  - name: a variable that is declared inside an expression has its traits
    each:
      - { code: 'my $r = [(my $s is default(1)), (my @a is default(2))[3], (my %h is default(3))<k>]; $s = Nil; $r, $s', want: 1 2 3 1 }
      - { code: 'my $r = (my %b is BagHash = <a a b>); $r.^name, %b<a>, (my @s[2;3]).shape', want: BagHash 2 2 3 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: the value of a declaration is what the variable holds and not what was offered
    each:
      - { code: '(my uint8 $b = 257), (my Int() $n = "4").raku, (my Str $s = Nil).raku, (my %h = 1, 2).raku', want: '1 4 Str {"1" => 2}' }
      - { code: 'sub a { my uint8 $b = 257 }; sub b { my @a = 1..2 }; sub c { my %h = 1, 2 }; sub d { my Str $s }; a(), b().^name, c().^name, d().raku', want: 1 Array Hash Str }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a typed binding is checked when it is the last statement of a block
    section: S02/Types as Constraints
    source: Language/containers#Type constraints
    each:
      - { code: 'sub f(%p) { my Int %h := %p }; f({ a => 1 })' }
      - { code: 'my $b = -> $v { my Int $n := $v }; $b("x")' }
    eval: '{{code}}'
    throws: { type: 'X::TypeCheck::Binding', phase: run }
  - name: a typed sigilless name is read and written like an untyped one
    section: S02/Sigils
    source: Language/variables#Sigilless variables
    eval: sub f($v) { my Int \d := $v * 2; my Str \s = "<{d}>"; -> { s ~ d } }; my $n = 1; my Int \w = $n; w++; f(1)(), f(2)(), $n
    is: '<2>2 <4>4 2'
  - name: a computed name with a list sigil takes the whole list
    section: S02/Interpolating into names
    source: roast/S02-names/symbolic-deref.t
    eval: my (@a, %a); my $n = "a"; @::($n) = 1, 2, 3; %::($n) = k => 4, l => 5; @a, +%a
    is: 1 2 3 2
  - name: a variable that is found by a computed name can be changed in place
    section: S02/Interpolating into names
    source: Language/packages#Interpolating into names
    eval: my ($v, @v, %v) = 1; my $n = "v"; $::($n)++; $::($n) *= 3; @::($n).push(4); @::($n)[1] = 5; %::($n)<k> = 7; $v, @v, %v<k>
    is: 6 4 5 7
  - name: a constant with a sigil coerces an object once
    section: S02/Scope declarators
    source: roast/S04-declarations/constant-6.d.t
    each:
      - { code: 'class C { my $n; method Map { Map.new((k => ++$n)) } }; constant %m = C.new; %m<k>, %m<k>, %m.^name', want: 1 1 Map }
      - { code: 'class C { my $n; method cache { (++$n, 7) } }; constant @l = C.new; @l, @l[0]', want: 1 7 1 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a typed state variable accumulates under any way of writing to it
    section: S02/Scope declarators
    source: Language/variables#The state declarator
    eval: sub f { state Str $s = ""; state Int $i = 0; state Int @a; state Int %h; state buf8 $b .= new; $s = $s ~ "x"; $i = $i + 2; @a[+@a] = 1; %h<k>++; $b[+$b] = 7; "$s$i" ~ +@a ~ %h<k> ~ +$b }; f(), f()
    is: x2111 xx4222
