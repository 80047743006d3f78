title: Cross, zip, reversal and negation
section: S03/Cross operators
source: roast/S03-metaops/zip.t
cases:
  - name: a cross gives a Seq of flat tuples, however many lists there are
    source: roast/S03-metaops/cross.t
    features: ['operators.infix:<X>']
    eval: (1, 2) X (3,) X (4, 5)
    raku: ((1, 3, 4), (1, 3, 5), (2, 3, 4), (2, 3, 5)).Seq
  - name: a cross with an empty list is empty
    source: S03/Cross operators
    features: ['operators.infix:<X>']
    eval: ((1, 2) X ()).elems, (() X~ (1, 2)).elems, ((1, 2) X 3).elems
    is: 0 0 2
  - name: a cross takes a single value, an itemized list or a sublist as one element
    source: roast/S03-metaops/cross.t
    each:
      - { code: (1 X 2).gist, want: ((1 2)) }
      - { code: 'my $p = (1, 2); ($p X 3, 4).gist', want: (((1 2) 3) ((1 2) 4)) }
      - { code: '((1, 2), 3 X 4).gist', want: (((1 2) 4) (3 4)) }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a cross is lazy in an endless first list
    source: roast/S03-metaops/cross.t
    eval: my $s = (1..* X* 1, 10); $s.is-lazy, $s[^4]
    is: True 1 10 2 20
  - name: a cross operator folds each tuple by its base's associativity
    source: S03/Cross operators
    each:
      - { code: '10, 20 X- 1 X- 2', want: '(7, 17).Seq' }
      - { code: '2 X** 3 X** 1, 2', want: '(8, 512).Seq' }
      - { code: '1, 5 X< 3 X< 4', want: '(Bool::True, Bool::False).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a cross operator takes any kind of infix
    source: roast/S03-metaops/cross.t
    each:
      - { code: '<a b> X=> 1', want: '(:a(1), :b(1)).Seq' }
      - { code: '1, 3 Xcmp 2', want: '(Order::Less, Order::More).Seq' }
      - { code: '<a b> Xx 2', want: '("aa", "bb").Seq' }
      - { code: '1, 2 X.. 3', want: '(1..3, 2..3).Seq' }
      - { code: '1, 3 X<=> 2', want: '(Order::Less, Order::More).Seq' }
      - { code: '1 X..^ 2, 3', want: '(1..^2, 1..^3).Seq' }
      - { code: '6 X%% 2, 4', want: '(Bool::True, Bool::False).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a crossed assignment operator updates each element once for each value
    source: Language/operators#Nesting of metaoperators
    eval: my @a = 1, 2; @a X[*=] 2, 5; @a
    raku: '[10, 20]'
  - name: a cross of a hash takes its pairs
    source: Language/list#Single Argument Rule
    eval: (%(a => 1) X 2, 3).gist
    is: ((a => 1 2) (a => 1 3))
  - name: the cross routine applies a function given by name
    source: Language/operators#infix X
    features: ['operators.infix:<X>']
    eval: infix:<X>((1, 2), (10, 20), :with(&[+]))
    is: 11 21 12 22
  - name: a zip gives a Seq of flat tuples as long as its shortest list
    section: S03/Zip operators
    features: ['operators.infix:<Z>']
    each:
      - { code: '(1, 2, 3) Z (4, 5) Z (6, 7, 8)', want: '((1, 4, 6), (2, 5, 7)).Seq' }
      - { code: '(1, 2) Z ()', want: ().Seq }
      - { code: 1 Z 2, want: '((1, 2),).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a zip is lazy only if all of its lists are
    section: S03/Zip operators
    eval: (1..* Z 1..*).is-lazy, (1..* Z 1..2).is-lazy, (1..* Z* 1..*)[3]
    is: True False 16
  - name: a zip leaves sublists and itemized lists whole
    section: S03/Zip operators
    eval: my $p = (1, 2); ($p Z 3, 4).gist, ((1, 2), 5 Z 3, 4).gist
    is: (((1 2) 3)) (((1 2) 3) (5 4))
  - name: a zip operator folds each tuple by its base's associativity
    section: S03/Zip operators
    each:
      - { code: '10, 20 Z- 1, 2 Z- 3, 4', want: '(6, 14).Seq' }
      - { code: '2, 2 Z** 3, 1 Z** 2, 5', want: '(512, 2).Seq' }
      - { code: '1, 1 Z< 2, 5 Z< 3, 3', want: '(Bool::True, Bool::False).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a zip hands on the containers of its arrays
    section: S03/Zip operators
    eval: my @a = 1, 2; for @a Z 10, 20 -> ($x is rw, $y) { $x += $y }; @a
    raku: '[11, 22]'
  - name: a zipped assignment stores element by element
    section: S03/Zip operators
    each:
      - { code: 'my @a = 1, 2, 3; @a Z= 7, 8; @a', want: '[7, 8, 3]' }
      - { code: 'my @a = 1, 2; @a Z[+=] 7, 8; @a', want: '[8, 10]' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a zipped short-circuit operator evaluates only the right elements that it needs
    section: S03/Zip operators
    eval: my $n = 0; my @r = (0, 1) Z&& (++$n, $n += 10); @r, $n
    raku: ([0, 10], 10)
  - name: a zipped xx evaluates its left element for each repetition
    section: S03/Zip operators
    eval: my $n = 0; ((++$n,) Zxx 3).gist
    is: ((1 2 3))
  - name: the zip routine applies a function given by name
    source: Type/List#routine zip
    section: S03/Zip operators
    features: ['operators.infix:<Z>']
    eval: infix:<Z>((1, 2), (10, 20), :with(&[-]))
    raku: (-9, -18).Seq
  - name: a list infix is looser than the commas of a list operator's arguments
    source: S03/List infix precedence
    section: S03/List infix precedence
    each:
      - { code: '(reverse 1, 2 Z 3, 4).gist', want: ((2 4) (1 3)) }
      - { code: '(sum 1, 2 Z* 3, 4)', want: 11 }
      - { code: 'sub all-of(*@a) { @a.join("|") }; all-of 1, 2 X~ 3', want: 13|23 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: different list infixes do not mix without parentheses
    section: S03/List infix precedence
    source: roast/S03-operators/precedence.t
    each:
      - { first: Z, second: X }
      - { first: Z+, second: Z- }
    eval: 1, 2 {{first}} 3, 4 {{second}} 5, 6
    throws: { type: X::Syntax::NonListAssociative, phase: compile }
  - name: R works on any kind of infix
    section: S03/Reversed operators
    source: roast/S03-metaops/reverse.t
    each:
      - { code: 2 R** 3, want: 9 }
      - { code: 1 Rcmp 2, want: 'Order::More' }
      - { code: 3 Rx "a", want: '"aaa"' }
      - { code: 5 R.. 1, want: 1..5 }
      - { code: 1 R=> "a", want: ':a(1)' }
      - { code: Int R~~ 3, want: 'Bool::True' }
      - { code: 1 R// 2, want: 2 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: R reverses associativity
    section: S03/Reversed operators
    source: S03/Reversed operators
    eval: 1 R- 2 R- 10
    raku: 7
  - name: R keeps the precedence of its base
    section: S03/Reversed operators
    source: roast/S03-metaops/reverse.t
    eval: 1 R- 2 * 5, 2 R/ 8 + 1
    raku: (9, 5.0)
  - name: two Rs cancel
    section: S03/Reversed operators
    source: roast/S03-metaops/reverse.t
    eval: 10 RR- 3, 10 RRR- 3
    raku: (7, -7)
  - name: a reversed assignment stores into its right side
    section: S03/Reversed operators
    source: roast/S03-metaops/reverse.t
    each:
      - { code: my $n = 1; 5 R= $n; $n }
      - { code: 'my $n = 8; 3 R[-=] $n; $n' }
      - { code: 'my $n = 8; 3 R-= $n; $n' }
    eval: '{{code}}'
    raku: 5
  - name: a reversed xx evaluates its right side for each repetition
    section: S03/Reversed operators
    source: roast/S03-metaops/reverse.t
    eval: my $n = 0; 3 Rxx ++$n
    is: 1 2 3
  - name: a negated comparison is the opposite of its base
    section: S03/Negated relational operators
    source: roast/S03-metaops/not.t
    each:
      - { a: 1, op: '==', holds: 1.0, fails: 2 }
      - { a: 1, op: '===', holds: 1, fails: 1.0 }
      - { a: 1, op: '<', holds: 2, fails: NaN }
      - { a: '[1]', op: eqv, holds: '[1]', fails: '(1,)' }
      - { a: '"a"', op: '~~', holds: '/a/', fails: '/b/' }
      - { a: 1, op: before, holds: 2, fails: 1 }
    eval: '{{a}} !{{op}} {{holds}}, {{a}} !{{op}} {{fails}}'
    raku: (Bool::False, Bool::True)
  - name: negated comparisons chain
    section: S03/Negated relational operators
    source: roast/S03-metaops/not.t
    eval: 1 !> 2 !> 3, 1 !> 2 !> 1
    is: True False
  - name: a logical operator can be negated
    section: S03/Negated relational operators
    source: roast/S03-metaops/not.t
    eval: 1 !&& 0, 1 !|| 0, 1 !^^ 1
    raku: (Bool::True, Bool::False, Bool::True)
  - name: a bracketed metaoperator is a routine
    section: S03/Turning an infix operator into a noun
    source: S03/Turning an infix operator into a noun
    each:
      - { code: '&[R[-]](1, 9)', want: 8 }
      - { code: '&[!==](1, 1.0)', want: 'Bool::False' }
      - { code: '&[»+«]((1, 2), (3, 4))', want: '(4, 6)' }
      - { code: '&[X~](<a b>, <c>)', want: '("ac", "bc").Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: an operator's routine can be named in every quoting style
    section: S03/Turning an infix operator into a noun
    source: Language/syntax#Extended identifiers
    eval: '&infix:<+>(1, 2), &infix:«+»(1, 2), &infix:[''+''](1, 2), infix:<<+>>(1, 2), &[+] === &infix:<+>'
    is: 3 3 3 3 True
  - name: an assignment operator's routine writes to its first argument
    section: S03/Turning an infix operator into a noun
    source: roast/S03-operators/assign.t
    eval: my $n = 1; &infix:<+=>($n, 5); my $m; &infix:<=>($m, 2); $n, $m
    raku: (6, 2)
  - name: a postfix has a routine too
    section: S03/Turning an infix operator into a noun
    source: Language/operators#Operator classification
    eval: my $n = 1; my $old = &postfix:<++>($n); $old, $n
    raku: (1, 2)
  - name: an operator's routine coerces as the operator does
    section: S03/Turning an infix operator into a noun
    source: S03/Turning an infix operator into a noun
    eval: '&[==]("1 ", 1), &[+]([0, 0], "1"), &[~](1, 2)'
    raku: (Bool::True, 3, "12")
  - name: a reduction has a routine, named as a prefix
    section: S03/Non-declarative metaoperator names
    source: roast/S03-metaops/reduce.t
    eval: '&prefix:<[+]>(1, 2, 3)'
    raku: 6
  - name: a bracketed sub works under metaoperators
    section: S03/Turning a binary function into an infix
    source: roast/S03-operators/infixed-function.t
    each:
      - { code: '1 R[&glue] 2', want: 2-1 }
      - { code: '1, 2 Z[&glue] 3, 4', want: 1-3 2-4 }
      - { code: 'my $s = 1; $s [&glue]= 2; $s', want: 1-2 }
    eval: sub glue($a, $b) { "$a-$b" }; {{code}}
    is: '{{want}}'
  - name: metaoperators stack in any order
    section: S03/Nesting of metaoperators
    source: S03/Nesting of metaoperators
    each:
      - { code: '(1, 2) »R-« (10, 20)', want: 9 18 }
      - { code: '(1, 2) XR~ (3, 4)', want: 31 41 32 42 }
      - { code: '(1, 2) RZ~ (3, 4)', want: 31 42 }
      - { code: '(1, 2) Z!== (1, 3)', want: False True }
      - { code: '((1, 2), (3, 4)) Z»+» (10, 20)', want: 11 12 23 24 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an infix may stand in brackets
    section: S03/Nesting of metaoperators
    source: roast/S03-operators/nesting.t
    eval: 1 [+] 2 [*] 3
    raku: 7
