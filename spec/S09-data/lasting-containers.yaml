title: What a container keeps through assignment, loops and expressions
section: S09/Hashes
cases:
  - name: a declared list may hold parameterized and definite types
    section: S03/Declarators
    source: Language/variables#Declaring a list of variables
    eval: my (Array[Int] $a, Hash[Str] $h, Int:D $n) = Array[Int].new(1), Nil, 2; $a.^name, $h.^name, $n
    is: Array[Int] Hash[Str] 2
  - name: an assignment inside the right side of a binding is still an assignment
    section: S02/List assignment and binding
    source: Language/containers#Binding
    each:
      - { code: "my @src = 1, 2; my $r := do { my Int @a = @src; @a[0] = 9; @a }; @src, $r.^name" }
      - { code: "my @src = 1, 2; sub f { my @a = @src; @a[0] = 9; my Int @b = 3; @b }; my @r := f(); @src, @r.^name" }
    eval: "{{code}}"
    is: 1 2 Array[Int]
  - name: a loop over the skip or the tail of an array writes to the array
    basis: observed
    section: S04/The for statement
    source: Language/list#Mutability
    eval: my @a = 1, 2, 3; $_++ for @a.skip; $_ *= 10 for @a.tail(1); @a
    is: 1 3 40
  - name: an iteration of an array reads each element when it gets there
    section: S04/The for statement
    source: roast/S04-statements/for.t
    each:
      - { code: "my @a = 1, 2, 3; my $s; for @a -> $n { @a[2] = 9; $s ~= $n }; $s", want: 129 }
      - { code: "my @a = 1, 2; my $s; for @a -> $m, $n { @a.append(8, 9) if $m == 1; $s ~= $m ~ $n }; $s", want: 1289 }
      - { code: "my @a = 1, 2; @a.map({ @a.push(9) if $_ == 1; $_ }).join", want: 129 }
    eval: "{{code}}"
    is: "{{want}}"
  - name: a list that holds a hash sees every later change to it
    source: Language/containers#Scalar containers and listy things
    each:
      - { code: "%h<a b> = 3, 4; %h<a>++", want: "{a => 4, b => 4}" }
      - { code: "%h<a b>:delete; %h<c><d> = 1; %h{'c';'e'} = 2", want: "{c => {d => 1, e => 2}}" }
      - { code: "%h.push('a' => 5); %h ,= b => 6", want: "{a => [1 5], b => 6}" }
    eval: my %h = a => 1, b => 2; my $l = (0, %h); {{code}}; $l[1].gist
    is: "{{want}}"
  - name: a typed variable refuses the Any of an unset variable or element
    section: S02/Types as Constraints
    source: Language/containers#Type constraints
    each:
      - { code: my $u; my Int $n = $u }
      - { code: my %h; my Str $s = 'a'; $s = %h<k> }
    eval: "{{code}}"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an array attribute that is bound to a List stays that List
    section: S12/Attributes
    source: Language/containers#Assigning and binding to array variables
    eval: class C { has @.a; has %.h; submethod TWEAK { @!a := (1, 2); %!h := Map.new((k => 1)) } }; my $o = C.new; $o.a.^name, $o.h.^name
    is: List Map
  - name: undefine resets an element or an attribute
    language: 6.c
    section: S32::Basics/Scalar
    source: Type/independent-routines#sub undefine
    eval: my %h = k => 1; my Int @a = 1, 2; class C { has Str $.s is rw = 'a' }; my $o = C.new; undefine %h<k>; undefine @a[0]; undefine $o.s; (%h<k>, @a[0], $o.s).raku
    is: (Any, Int, Str)
  - name: let gives the variable itself to an operator
    section: S06/Temporization
    source: Language/variables#The let keyword
    eval: my ($m, $n) = 1, 1; sub f($ok) { (let $m)++; let $n += 5; $ok }; f(Nil); f(True); $m, $n
    is: 2 6
  - name: a push through a junction key reaches the element of each of its values
    section: S09/Junctions
    source: roast/S03-junctions/misc.t
    eval: my %h; %h{'a' | 'b'}.push(1); %h{'a' & 'c'}.push(2); %h.gist
    is: "{a => [1 2], b => [1], c => [2]}"
  - name: an element that an rw sub returns keeps the type of its collection
    section: S06/Lvalue subroutines
    source: Type/Routine#trait is rw
    each:
      - { code: "my Int @a = 1; sub f is rw { @a[0] }; f() = 'x'" }
      - { code: "my Int %h; sub f is rw { %h<k> }; f() = 'x'" }
    eval: "{{code}}"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: binding a collection to a typed scalar parameter leaves it untyped
    section: S06/Parameters with type constraints
    source: Language/signatures#Type constraints
    eval: sub f(Mu $a, Cool $h) { }; my @a = Any, 1; my %h; f(@a, %h); %h<k> = Any.new; @a[0].^name, @a[5].^name, %h<z>.^name
    is: Any Any Any
  - name: a regex stays a regex as the key of an object hash
    source: Language/hashmap#Non-string keys (object hash)
    eval: my $h = :{ /a/ => 1 }; $h.keys[0].^name, ~('cat' ~~ $h.kv[0])
    is: Regex a
