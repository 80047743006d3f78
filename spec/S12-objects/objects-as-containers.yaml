title: Objects that stand where a hash or an array would
section: S12/Attributes
cases:
  - name: an attribute can choose a class of one's own as its container
    source: 'Language/subscripts#Custom types'
    each:
      - { code: 'class T does Associative { has %.s handles <AT-KEY EXISTS-KEY>; method n { +%!s } }; class C { has %.t is T; submethod TWEAK { %!t<a> = 1 } }; my $t = C.new.t; $t.^name, $t.n, $t<a>', want: T 1 1 }
      - { code: 'class T is Array { method n { self.sum } }; class C { has @.t is T; method add { @!t.push(2, 3); self } }; C.new.add.t.n, C.new.t.n', want: 5 0 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an assignment through a subscript leaves the object in the attribute that holds it
    section: S13/Type Casting
    source: 'Language/subscripts#Custom types'
    each:
      - { code: 'class T { has @.s handles <AT-POS ASSIGN-POS> }; class C { has $.t = T.new; method m { $!t[0] = 1; $.t[1] = 2; $!t[0]++; self } }; my $t = C.new.m.t; $t.^name, $t.s', want: T 2 2 }
      - { code: 'role R { has %.s; method AT-KEY($k) is rw { %!s{$k.^name} } }; class T does R { }; class C { has $.t = T.new; method m { $!t{Int} = 1; self } }; my $t = C.new.m.t; $t.^name, $t.s<Int>', want: T 1 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a delegated method serves the operator that calls it
    section: S12/Delegation
    source: 'Language/objects#Delegation'
    each:
      - { code: 'class C { has $.v handles <Str Numeric Bool> }; my $o = C.new(v => 0); "<$o>", $o + 1, ?$o', want: '<0> 1 False' }
      - { code: 'class C { has $.v handles <ACCEPTS> }; my $o = C.new(v => 1..3); 2 ~~ $o, 5 ~~ $o, (3, 4).grep($o)', want: True False 3 }
      - { code: 'class I { method CALL-ME($n) { $n + 1 }; method succ { "next" } }; class C { has $.v handles <CALL-ME succ> = I.new }; my $o = C.new; $o(1), ++$o', want: 2 next }
    eval: '{{code}}'
    is: '{{want}}'
  - name: bless leaves an attribute that it is not given as its sigil and type make it
    section: S12/Semantics of bless
    source: 'Type/Mu#method bless'
    eval: class C { has @!a; has Int %!h; has &!f; has Str $!s; method new { self.bless }; method all { +@!a, %!h.of, &!f.defined, $!s.WHAT } }; C.new.all
    raku: (0, Int, Bool::False, Str)
  - name: new on a built-in value makes a fresh one of its type
    section: S12/Construction and Initialization
    source: 'Type/Mu#method new'
    each:
      - { code: '"ab".new, 5.new, [1].new, { :a }.new, (1, 2).new(3, 4)', want: '("", 0, [], {}, (3, 4))' }
      - { code: '\(1).new, set(1).new(2), Buf.new(1).new(2), Date.new(2020, 1, 1).new(2021, 2, 3)', want: '(\(), Set.new(2), Buf.new(2), Date.new(2021,2,3))' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: the constructor of a Capture takes no positional argument
    section: S32::Callable/Capture
    source: 'Type/Mu#method new'
    eval: Capture.new(1)
    throws: { type: X::Constructor::Positional, phase: run }
  - name: an attribute shows as its type and name
    section: S12/Introspection
    source: 'Type/Attribute#method gist'
    eval: class C { has Int $.a; has @!b }; C.^attributes».gist
    is: Int $!a Positional @!b
  - name: the symbol table of an enumeration holds its values
    section: S12/The Enumeration Type
    source: S02/Symbol tables
    eval: enum E (a => 4, b => 6); E::.keys.sort, E::<b>.value, E::.values».value.sort, Bool::.keys.sort
    is: a b 6 4 6 False True
  - name: a set operator keeps the types of the elements
    section: S32::Containers/Set
    source: 'Language/setbagmix#Set operators that return a QuantHash'
    eval: my $s = set(1/3); my $b = bag(1/3); ($s ∪ $s, $s ∩ $s, $s ∖ 1, $s ⊖ set(), $b ⊎ $b, $b ⊍ $b).map({ .keys[0] === 1/3 })
    is: True True True True True True
  - name: a set operator tells apart elements that have one text
    section: S32::Containers/Set
    source: 'Language/setbagmix#Introduction'
    eval: '+((1,) ∪ ("1", <1>, 1e0)), +((1, 2) ∩ ("1", 2)), +((1, 2) ∖ ("1",)), ((1,) ⊎ ("1",)){1}'
    is: 4 1 2 1
  - name: the Stringy of a value is its Str
    section: S13/Type Casting
    source: Type/Stringy
    basis: observed
    eval: enum E <GET>; class C { method Str { "c" } }; GET.Stringy, 1.5.Stringy, C.new.Stringy, (1, 2).Stringy
    is: GET 1.5 c 1 2
