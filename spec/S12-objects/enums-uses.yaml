title: Enumerations among other features
section: S12/Enumerations
source: Language/typesystem#enum
cases:
  - name: a qualified key as a parameter picks the candidate for that key alone
    section: S12/Constrained Type Candidates
    source: S12/Enumerations
    setup: enum E <A B>; multi f(E::B) { 'b' }; multi f(E) { 'e' }; multi f(Int) { 'i' }
    eval: f(A), f(B), f(7)
    is: e b i
  - name: a smiley tells an enum's keys from the enum itself
    section: S12/Abstract vs Concrete types
    setup: enum E <A B>; multi f(E:D) { 'key' }; multi f(E:U) { 'type' }
    eval: f(A), f(E), f(my E $)
    is: key type type
  - name: the string methods of a key with a string value work on the value
    source: S12/Value Generation
    setup: enum E (A => 'x-y');
    eval: A.uc, A.chars, A.split('-').elems, A.flip, A eq 'x-y'
    is: X-Y 3 2 y-x True
  - name: sort, min and max order keys by value and give keys
    source: S12/Value Generation
    setup: enum E (A => 3, B => 1, C => 2);
    eval: (A, B, C).sort.raku, (A, B, C).max.raku, (A min C).raku
    is: (E::B, E::C, E::A).Seq E::A E::C
  - name: a range of keys accepts the keys between them
    source: roast/S12-enums/basic.t
    setup: enum E <A B C D>;
    eval: A ~~ B..C, C ~~ B..C, D ~~ B..C, (B..D).elems
    is: False True False 3
  - name: an enum can be the key type of a hash, whose keys stay enum keys
    source: Language/hashmap#Non-string keys (object hash)
    setup: enum E <A B>;
    eval: my %h{E}; %h{B} = 5; %h.keys[0].raku, %h{B}, %h{A}:exists
    is: E::B 5 False
  - name: a key is written by its long name in the raku of a collection and by its short name in the gist
    source: S12/Value Generation
    setup: enum E <A B>;
    eval: '[A, {k => B}].raku, [A, {k => B}].gist'
    is: '[E::A, {:k(E::B)}] [A {k => B}]'
  - name: a variable or attribute of an enum's type starts as the enum, which is undefined
    source: S12/The Enumeration Type
    setup: enum E <A B>; class K { has E $.e }
    eval: my E $v; $v.raku, $v.defined, K.new.e.gist, ($v // B).key
    is: E False (E) B
  - name: an enum held in a variable can be called to find a key
    source: Type/Enumeration#method CALL-ME
    setup: enum E <A B>; sub find(Mu $type, $n) { $type($n) }
    eval: find(E, 1).raku
    is: E::B
  - name: a key can be found by a name that is known only at run time
    source: S12/The Enumeration Type
    setup: enum E <A B>;
    eval: my $n = 'B'; E::{$n}.raku, E.WHO{$n}.raku
    is: E::B E::B
  - name: a key is not a method of its enum
    source: roast/S12-enums/misc.t
    setup: enum E <A B>;
    eval: E.B
    throws: { type: X::Method::NotFound, phase: run }
  - name: a key that an enum lacks is refused when it is used
    source: S12/The Enumeration Type
    setup: enum E <A B>;
    eval: E::C.value
    refused: { unlike: E::B.value, is: 1 }
  - name: an enum with a qualified name declares its keys short and long
    source: roast/S12-enums/basic.t
    setup: enum P::E <A B>;
    eval: B.value, P::E::B.key, B.^name, P::E(0).key
    is: 1 B P::E A
  - name: a key can be named like a built-in type
    source: roast/S12-enums/basic.t
    setup: my enum E <Array Block Code>;
    eval: Block.value, Code.^name, [1].WHAT === Array
    is: 1 E False
  - name: a key can be named like a built-in routine or a quoting word
    source: S12/Miscellaneous Rules
    setup: my enum E <first last sum q m>;
    eval: (first + 1), last.value, [sum, q, m]».value
    is: 1 1 2 3 4
  - name: a parameter named like a key is a different symbol
    source: S12/Miscellaneous Rules
    setup: enum E <up down>;
    eval: sub f($up, @down) { up.value, $up, down.value, @down }; f('p', [7])
    is: 0 p 1 7
  - name: keys of one name in the enums of two classes do not collide
    source: roast/S12-enums/misc.t
    setup: class K { enum E <On Off>; method m { Off } }; class L { enum E <Off On>; method m { Off } }
    eval: K.m.value, L.m.value, K.m ~~ L::E, L.m ~~ L::E
    is: 1 0 False True
  - name: a key that is returned from the scope of its lexical enum keeps its methods
    source: Language/variables#The my declarator
    setup: sub f { my enum E <A B C>; B }
    eval: f.key, f.succ.key, f.^name, f.enums.elems
    is: B C E 3
  - name: the built-in enums other than Bool have the methods of any enum
    source: Type/Enumeration
    eval: Less.succ.raku, Order(1).raku, More.pair.raku, Order.enums<Less>
    is: Order::Same Order::More :More(1) -1
  - name: a key as an argument selects among the roles of one name
    section: S14/Parametric Roles
    source: S14/Parametric Roles
    setup: enum E <A B>; role R[A] { method m { 'a' } }; role R[B] { method m { 'b' } }
    eval: R[B].m, R[A].m
    is: b a
  - name: the values of an enum can be expressions of constants and earlier enums
    section: S12/Composition from Pairs
    source: S12/Composition from Pairs
    setup: constant K = 4; enum F (Base => 10); enum E (A => K * 2, B => 1 +< K, C => Base + 1, 'D');
    eval: A.value, B.value, C.value, D.value
    is: 8 16 11 12
  - name: counting goes on from a value beyond 64 bits
    section: S12/Composition from Pairs
    source: S12/Composition from Pairs
    setup: enum E (A => 2**64, 'B');
    eval: B.value, E(2**64).key
    is: 18446744073709551617 A
  - name: the list of an enum can run over several lines
    section: S12/Composition from Pairs
    source: S12/Composition from Pairs
    setup: |
      enum E (
        A => 0x10,  # sixteen
        :2B,
        'C',
      );
      enum F <
        D
        G
      >;
    eval: A.value, B.value, C.value, G.value
    is: 16 2 3 1
  - name: the values of an enum can be arrays
    section: S12/Composition from Pairs
    source: roast/S12-enums/misc.t
    setup: my Array enum E (A => [1, 2], B => [3]);
    eval: A.value.raku, B.key, E.enums<B>.elems
    is: '[1, 2] B 1'
  - name: an enum of booleans does not admit the keys of Bool
    section: S12/Composition from Pairs
    source: roast/S12-enums/misc.t
    setup: enum E (:!No, :Yes);
    eval: True ~~ E, Yes ~~ E, No.value, Yes.value
    is: False True False True
  - name: a key whose value is an allomorph stringifies to its name
    section: S12/Composition from Pairs
    source: roast/S12-enums/basic.t
    setup: enum E (A => <1.5>);
    eval: A.Str, A + 1
    is: A 2.5
  - name: a fractional value counts on by one
    section: S12/Composition from Pairs
    source: S12/Composition from Pairs
    setup: enum E (A => 1.5, 'B');
    eval: B.value.raku, B ~~ Rat, (B * 2).Int
    is: 2.5 True 5
  - name: the key of an anonymous enum has a type with an empty name
    section: S12/Anonymous Enumerations
    basis: observed
    eval: enum <A B>; B.^name.chars, B.WHAT.gist, B.key
    is: 0 () B
  - name: two anonymous enums are different types
    section: S12/Anonymous Enumerations
    source: S12/Anonymous Enumerations
    eval: enum <A B>; enum <C D>; A.WHAT === B.WHAT, A.WHAT === C.WHAT, B === D, C.succ.key
    is: True False False D
  - name: an enum can do a role with arguments
    section: S12/Implying a Role
    setup: role R[$unit] { method show { self.value ~ $unit } }; enum E does R['cm'] (A => 3);
    eval: A.show, A ~~ R
    is: 3cm True
  - name: does on a key changes that key for every later use, and no other key
    section: S12/Implying a Role
    source: roast/S12-enums/thorough.t
    setup: enum E <A B>;
    eval: A does role { method m { self.key.lc } }; A.m, E::A.m, B.can('m').elems
    is: a a 0
  - name: a key with a role mixed in by but keeps its name, value and enum
    section: S12/Implying a Role
    source: Language/operators#infix but
    setup: enum E <A B>; role R { method m { 7 } }
    eval: my E $k = B but R; $k.key, +$k, $k.m, B ~~ R
    is: B 1 7 False
  - name: keys of two enums can be mixed into one value
    section: S12/Anonymous Mixin Roles using but or does
    source: S12/Anonymous Mixin Roles using but or does
    setup: enum E <A B>; enum F <C D>;
    eval: my $v = ('x' but B) but C; $v.E.key, $v.F.key
    is: B C
