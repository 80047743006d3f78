title: Declared names without a sigil, among other syntax
section: S02/Bare identifiers
source: Language/terms#Identifier terms
cases:
  - name: a declared term does not swallow the block after it
    each:
      - { code: my \a-b = 1 }
      - { code: 'sub term:<a-b> { 1 }' }
    eval: '{{code}}; do if 1 == a-b { "yes" } else { "no" }'
    is: yes
  - name: a qualified term does not swallow the block of a when
    setup: my package P { class C { }; enum E <a b>; constant K = 5; subset S of Str }
    each:
      - { code: 'P::C.new', value: C }
      - { code: 1, value: b }
      - { code: 5, value: K }
      - { code: '"s"', value: S }
    eval: do given {{code}} { when P::C { "C" }; when P::E::b { "b" }; when P::K { "K" }; when P::S { "S" } }
    is: '{{value}}'
  - name: after a sigilless variable, a symbol that could start a term is an infix
    source: Language/variables#Sigilless variables
    each:
      - { code: n /2 + n/ 4, value: 6 }
      - { code: n <9, value: True }
      - { code: n %3, value: 2 }
      - { code: n *2, value: 16 }
      - { code: n -1, value: 7 }
    eval: my \n = 8; {{code}}
    is: '{{value}}'
  - name: a constant hides a built-in value
    source: roast/S04-declarations/constant.t
    eval: my constant True = 7; True, Bool::True
    is: 7 True
  - name: a constant and a sub may share a name, told apart by parentheses
    source: roast/S04-declarations/constant.t
    eval: sub n { "sub" }; constant n = 5; n, n()
    is: 5 sub
  - name: a declared term hides the quote word of its name
    section: S02/Overriding the definitions of quoting keywords
    source: S02/Overriding the definitions of quoting keywords
    each:
      - { code: my \q = 8; q /2/ 2 }
      - { code: my \s = 8; s /2/ 2 }
      - { code: constant m = 8; m /2/ 2 }
      - { code: my enum E (Q => 8); Q /2/ 2 }
    eval: '{{code}}'
    is: 2
  - name: a key with two colons before it is looked up, not quoted
    section: S02/The => operator
    source: Language/traps#Fat arrow and constants
    eval: constant K = "x"; (::K => 1).key
    is: x
  - name: a type may be declared under a name that a constant holds
    section: S02/Interpolating into names
    source: roast/S02-names/indirect.t
    eval: constant N = "Kettle"; my class ::(N) { method m { 1 } }; Kettle.m, Kettle.^name
    is: 1 Kettle
  - name: the order of the pairs in an extended name matters
    section: S02/Extended identifiers
    source: Language/syntax#Extended identifiers
    eval: my $v:a<1>:b<2> = "ab"; my $v:b<2>:a<1> = "ba"; $v:a<1>:b<2>, $v:b<2>:a<1>
    is: ab ba
  - name: the value in an extended name may be computed at compile time
    section: S02/Extended identifiers
    source: Language/syntax#Extended identifiers
    each:
      - { code: $v:n«$c» }
      - { code: $v:n(2 + 2) }
    eval: constant $c = 4; my $v:n<4> = "four"; {{code}}
    is: four
  - name: an extended name is not its short name
    section: S02/Extended identifiers
    source: Language/syntax#Extended identifiers
    eval: my @v = 1; my @v:<x> = 2, 3; @v.elems, @v:<x>.elems
    is: 1 2
  - name: subs may differ only in the pair that extends their name
    section: S02/Extended identifiers
    source: Language/syntax#Extended identifiers
    eval: sub f:a<x> { 1 }; sub f:a<y> { 2 }; f:a<x>(), f:a<y>(), &f:a<y>.name
    is: 1 2 f:a<y>
  - name: the name of an operator uses the brackets that its symbol allows
    section: S02/Extended identifiers
    source: roast/S02-names/name.t
    eval: '&[<=].name, &infix:«==».name'
    is: infix:«<=» infix:<==>
  - name: a type before a declared list may not differ from one inside it
    section: S02/Types as Constraints
    source: roast/S32-exceptions/misc.t
    eval: my Int (Str $s)
    throws: { type: 'X::Syntax::Variable::ConflictingTypes', phase: compile }
  - name: a package cannot be the type of a variable
    section: S02/Types as Constraints
    source: roast/S32-exceptions/misc.t
    eval: '{ my class P { } }; my module P { }; my P $v'
    throws: { type: 'X::Syntax::Variable::BadType', phase: compile }
