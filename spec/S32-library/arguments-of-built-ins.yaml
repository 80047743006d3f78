title: How built-in routines take named, listy and pair arguments
section: S06/Calling conventions
cases:
  - name: a named argument may come first in a call of a built-in sub
    section: S06/Named arguments
    source: Language/signatures#Positional vs. named arguments
    each:
      - { code: 'split(:skip-empty, '','', ''a,,b'').elems, lines(:!chomp, "a\nb")[0].chars, indices(:overlap, ''aaa'', ''aa'')', want: 2 2 0 1 }
      - { code: "grep(:k, * > 4, 4, 5), first(:end, * > 3, 4, 5), unique(:as(&lc), <a A b>)", want: 1 5 a b }
      - { code: "min(:by(-*), 1, 2), max(:by(*.chars), 'aa', 'b'), zip(:with(&[+]), (1, 2), (3, 4))", want: 2 aa 4 6 }
    eval: "{{code}}"
    is: "{{want}}"
  - name: a named argument may come first in a call of a built-in method
    section: S06/Named arguments
    source: Language/signatures#Positional vs. named arguments
    each:
      - { code: "'a,,b'.split(:skip-empty, ',').elems, 'aa'.subst(:g, 'a', 'b'), 'aa'.match(:g, /a/).elems", want: 2 bb 2 }
      - { code: "'aB'.contains(:i, 'b'), 'aB'.index(:i, 'b'), 'aB'.starts-with(:i, 'A'), 'aB'.substr-eq(:i, 'b', 1)", want: True 1 True True }
      - { code: "(4, 5, 6).rotor(:partial, 2).elems, (4, 5).grep(:k, 5), (4, 5).first(:end, Int), (4, 5).batch(:1elems).elems", want: 2 1 5 2 }
    eval: "{{code}}"
    is: "{{want}}"
  - name: an adverb of a built-in that is given as false is off
    section: S06/Named arguments
    source: Language/syntax#Adverbial pairs (colon pairs)
    each:
      - { code: "my $no = False; 'aB'.contains('b', :i($no)), 'aaa'.indices('aa', :!overlap), 'aa'.subst('a', 'b', :g($no)), 'a,'.split(',', :!skip-empty).elems", want: False 0 ba 2 }
      - { code: "(4, 5, 6).rotor(2, :!partial).elems, (4, 5).first(Int, :!end), (4, 5).first(5, :!k), (4, 5).first(5, :p(0))", want: 1 4 5 5 }
    eval: "{{code}}"
    is: "{{want}}"
  - name: a built-in method ignores a named argument that it does not know
    section: S12/Interface Consistency
    source: S12/Interface Consistency
    each:
      - { code: "'ab'.uc(:zz), 'abc'.substr(1, :zz), 'ab'.index('b', :zz), 'a b'.words(:zz).elems, 2.5.round(:zz)", want: AB bc 1 2 3 }
      - { code: "(1, 2).join(:zz), (1, 2).head(:zz), (2, 1).sort(:zz), [1].push(2, :zz), (1, 2).elems(:zz)", want: 12 1 1 2 1 2 2 }
    eval: "{{code}}"
    is: "{{want}}"
  - name: a positional pair is data to a built-in, even under the name of an adverb
    section: S06/Named arguments
    source: Language/signatures#Positional vs. named arguments
    eval: my $p = :k; grep(Pair, 1, $p).head.key, first(Pair, 1, 'end' => 2).value, max(('by' => 1), ('a' => 2)).key, unique('as' => 1, 2).elems
    is: k 2 by 2
  - name: a list sub takes a Seq as it takes an array
    section: S07/The single argument rule
    source: Language/list#Single Argument Rule
    each:
      - { code: "(1, 2).map(* + 0)" }
      - { code: "gather { take 1; take 2 }" }
    eval: sub l { {{code}} }; rotate(l), reverse(l), sort(l), join('', l), sum(l), max(l), elems(l), head(1, l), tail(1, l), min(l), grep(* < 2, l), first(* < 2, l)
    is: 2 1 2 1 1 2 12 3 2 2 1 2 1 1 1
  - name: a method that picks or reorders the elements of a list gives a Seq
    section: S07/Seq
    source: Type/List
    each:
      - { code: "my @a = 1, 2, 2; (@a.head(2), @a.tail(2), @a.skip, @a.head(*-1), @a.tail(*-1), @a.rotate).map(*.^name)" }
      - { code: "my @a = 1, 2, 2; (@a.unique, @a.repeated, @a.squish, @a.unique(:as(-*)), @a.rotor(1), @a.batch(1)).map(*.^name)" }
      - { code: "my @a = 1, 2, 2; (@a.sort, @a.reverse, sort(@a), reverse(@a), unique(@a), @a.combinations(1)).map(*.^name)" }
    eval: "{{code}}"
    is: Seq Seq Seq Seq Seq Seq
  - name: a whole Rat or Num is a count for a list method
    basis: observed
    section: S32::Containers/List
    source: Type/List
    each:
      - { code: 4/2 }
      - { code: 2e0 }
    eval: my $n = {{code}}; <a b c>.head($n), <a b c>.tail($n), <a b c>.skip($n), <a b c>.rotor($n)
    is: a b b c c a b
  - name: a built-in sub is a value that can be stored and called
    section: S02/Ampersand and invocation
    source: Language/functions#Functions are first-class objects
    each:
      - { code: "(&not, &so, &defined, &item, &elems, &chars).map({ .(10) }), (&substr, &index).map({ .('312', 1) })", want: False True True 10 1 2 12 1 }
      - { code: "my ($any, $flat, $take) = &any, &flat, &take; $any(1, 2).raku, $flat((1, (2, 3))).elems, gather { $take(7) }", want: "any(1, 2) 3 7" }
    eval: "{{code}}"
    is: "{{want}}"
  - name: first gives the container of the element that it finds
    basis: observed
    section: S32::Containers/List
    source: Type/List#routine first
    eval: my @a = 1, 2, 3; @a.first(* > 1) = 9; @a.first(3)++; @a
    is: 1 9 4
  - name: the string methods are not methods of an undefined Any
    section: S02/The Cool class (and package)
    source: Type/Cool
    each:
      - { code: my $x; $x.uc }
      - { code: "my %h; %h<k>.substr(0, 1)" }
    eval: "{{code}}"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a plain list counts each element once in a set operation
    section: S32::Containers/Set
    source: Language/setbagmix#Operators with set semantics
    eval: ((1, 2, 2) (-) (2,)).keys, ((1, 1, 2) (^) (1,)).keys, (1, 1) (<=) (1,), (1,) (<) (1, 1)
    is: 1 2 True False
  - name: a slice of Nil has a Nil for each index
    basis: observed
    section: S02/Nil
    source: Type/Nil
    eval: (Nil)[0, 1], Nil<a b>
    raku: ((Nil, Nil), (Nil, Nil))
  - name: the needles of a search may be any kind of list
    section: S32::Str/Str
    source: Type/Str#method index
    eval: my @n = <c b>; index('abc', @n), 'abc'.index([<c b>]), rindex('abc', @n), 'a-b+c'.split(<- +>.Array).join
    is: 1 1 2 abc
  - name: substr-eq refuses a type object as its needle
    section: S32::Str/Str
    source: roast/S32-str/substr-eq.t
    eval: "'ab'.substr-eq(Str, 0)"
    refused: { unlike: "'ab'.substr-eq('a', 0)", is: True, phase: run }
  - name: the constructor of a parameterized collection checks its values
    section: S09/Typed arrays
    source: Language/list#Typing
    each:
      - { code: "Hash[Int].new('k', 'x')" }
      - { code: "Array[Int].new(1, 'x')" }
    eval: "{{code}}"
    throws: { type: X::TypeCheck::Assignment, phase: run }
