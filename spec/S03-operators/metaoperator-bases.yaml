title: Metaoperators on less usual operators
section: S03/Reduction operators
cases:
  - name: a Unicode arithmetic sign can be reduced
    source: Language/operators#Reduction metaoperators
    each:
      - { code: '([×] 2, 3, 4), ([÷] 12, 3, 2), ([−] 9, 1, 2)', want: 24 2 6 }
      - { code: '[\×] 2, 3, 4', want: 2 6 24 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a word operator of arithmetic can be reduced
    source: Language/operators#Reduction metaoperators
    each:
      - { code: '([gcd] 12, 18, 8), ([lcm] 2, 3, 4)', want: 2 12 }
      - { code: '([div] 100, 7, 2), ([mod] 100, 17, 4)', want: 7 3 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a bitwise operator can be reduced
    source: Language/operators#Reduction metaoperators
    each:
      - { code: '([+|] 1, 2, 8), ([+&] 7, 14, 6), ([+^] 1, 3, 7), ([+<] 1, 2, 3)', want: 11 6 5 32 }
      - { code: '([?&] 1, 0), ([?|] 0, 2), ([?^] 1, 1, 1)', want: False True True }
    eval: '{{code}}'
    is: '{{want}}'
  - name: replication can be reduced
    source: Language/operators#Reduction metaoperators
    eval: '[x] "a", 2, 3'
    is: aaaaaa
  - name: a loose logical operator can be reduced
    source: Language/operators#Reduction metaoperators
    each:
      - { code: '([and] 1, 2, 3), ([or] 0, 4, 5), ([xor] 0, 6, 0)', want: '(3, 4, 6)' }
      - { code: '([notandthen] Int, Str, 7), ([notandthen] 1, 2).elems', want: '(7, 0)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a reduced smartmatch tests each value against the next
    source: Language/operators#Reduction metaoperators
    eval: ([~~] "a", Str, Stringy), ([~~] 3, Str, Bool)
    is: True False
  - name: a set comparison can be reduced
    source: Language/operators#Reduction metaoperators
    eval: ([⊂] (1,), (1, 2), (1, 2, 3)), ([(<=)] (1,), (1, 2), (2,))
    is: True False
  - name: the sequence operator can be reduced
    source: Language/operators#Reduction metaoperators
    eval: '[...] 1, 3, 1'
    is: 1 2 3 2 1
  - name: a reduction takes a list infix or another reduction as its list
    source: Language/operators#Reduction metaoperators
    each:
      - { code: '[+] 1, 2 Z* 3, 4', want: 11 }
      - { code: '[*] [\+] 1..3', want: 18 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a reduced min or max orders by cmp
    source: Language/operators#Reduction metaoperators
    eval: ([min] <b a c>), ([max] "9", "10"), ([max] 9, 10)
    is: a 9 10
  - name: a reduction may stand in a subscript or a condition
    source: Language/operators#Reduction metaoperators
    each:
      - { code: 'my @a = 5..9; @a[[+] 1, 2]', want: 8 }
      - { code: 'my @a = 1, 2; do if [<] @a { "up" } else { "down" }', want: up }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a triangular reduction of nothing is empty
    source: Language/operators#Reduction metaoperators
    eval: my @a; ([\+] @a).elems
    is: 0
  - name: a triangular reduction takes a metaoperator
    source: Language/operators#Reduction metaoperators
    eval: ([\»+«] (1, 2), (10, 20), (1, 1)).gist
    is: ((1 2) (11 22) (12 23))
  - name: a triangular reduction takes a bracketed sub
    source: Language/operators#Reduction metaoperators
    eval: sub f($a, $b) { $a * 10 + $b }; [\[&f]] 1, 2, 3
    is: 1 12 123
  - name: a zip takes a Unicode operator
    section: S03/Zip operators
    source: Language/operators#Zip metaoperator
    each:
      - { code: '(2, 3 Z× 4, 5), (1, 9 Z≤ 2, 2)', want: 8 15 True False }
      - { code: '1, 5 Z∈ (1, 2), (3, 4)', want: True False }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a zip takes a word operator
    section: S03/Zip operators
    source: Language/operators#Zip metaoperator
    each:
      - { code: '(7, 9 Zdiv 2, 4), (1, 9 Zmin 5, 5)', want: 3 2 1 5 }
      - { code: <a b> Zeq <a c>, want: True False }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a zipped smartmatch matches each value against its own pattern
    section: S03/Zip operators
    source: Language/operators#Zip metaoperator
    eval: (1, "ab", 7 Z~~ Str, /b/, 1..9)».so
    is: False True True
  - name: a zipped defined-or fills the gaps of one list from another
    section: S03/Zip operators
    source: Language/operators#Zip metaoperator
    eval: my @a = 1, Any, 0; @a Z// 7, 8, 9
    is: 1 8 0
  - name: a zipped comma is a plain zip
    section: S03/Zip operators
    source: Language/operators#Zip metaoperator
    eval: 1, 2 Z, 3, 4
    raku: ((1, 3), (2, 4)).Seq
  - name: a zipped but mixes each value into its partner
    section: S03/Zip operators
    source: Language/operators#Zip metaoperator
    eval: (1, 2 Zbut "a", "b").map({ .Str ~ .Int + 0 })
    is: a1 b2
  - name: a zip with an operator keeps sublists whole as operands
    section: S03/Zip operators
    source: Language/operators#Zip metaoperator
    eval: (1, 2), (3, 4, 5) Z+ 10, 20
    is: 12 23
  - name: a zip pulls from a lazy list only as many values as it needs
    section: S03/Zip operators
    source: Language/operators#Zip metaoperator
    eval: my $n = 0; my @r = 1, 2 Z+ gather { loop { take ++$n } }; @r, $n < 4
    is: 2 4 True
  - name: a pair of a zip is a positional argument
    section: S03/Zip operators
    source: Language/operators#Zip metaoperator
    eval: sub f(*@p, *%n) { +@p, +%n }; f(<a b> Z=> 1, 2)
    is: 2 0
  - name: a cross takes a Unicode operator
    section: S03/Cross operators
    source: Language/operators#Cross metaoperators
    eval: 2, 3 X× 1, 10
    is: 2 20 3 30
  - name: a crossed junctive operator makes a junction of each combination
    section: S03/Cross operators
    source: Language/operators#Cross metaoperators
    eval: 1, 2 X| 3
    raku: (any(1, 3), any(2, 3)).Seq
  - name: a cross goes through a Seq on its right once for each left value
    section: S03/Cross operators
    source: Language/operators#Cross metaoperators
    eval: 1, 2 X* (1, 2).map(* * 10)
    is: 10 20 20 40
  - name: a crossed short circuit evaluates its right side only when needed
    section: S03/Cross operators
    source: roast/S03-metaops/cross.t
    eval: my $n = 0; my @r = 0 Xand ($n++,); my @s = 1 Xand ($n += 10,); $n
    is: 10
  - name: a crossed orelse sets the topic for its right side
    section: S03/Cross operators
    source: roast/S03-metaops/cross.t
    eval: my $t; my @r = Int Xorelse ($t = $_,); $t
    raku: Int
  - name: a reversed range keeps each caret at the end that it is written for in the base
    section: S03/Reversed operators
    source: Language/operators#Reversed operators
    eval: (5 R..^ 1), (5 R^.. 1)
    raku: (1..^5, 1^..5)
  - name: a reversed sequence runs from its right side
    section: S03/Reversed operators
    source: Language/operators#Reversed operators
    eval: 20 R... 2, 8
    is: 2 8 14 20
  - name: a reversed comma reverses the list
    section: S03/Reversed operators
    source: roast/S03-metaops/reverse.t
    eval: my @a = "x" R, "y" R, "z"; @a
    is: z y x
  - name: a word operator or a set operator can be reversed
    section: S03/Reversed operators
    source: Language/operators#Reversed operators
    each:
      - { code: '2 Rdiv 9, 4 Rmod 9, "a" Rlt "b"', want: 4 1 False }
      - { code: '((1,) R(-) (1, 2)).keys', want: 2 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a reversed short circuit tests its right side first
    section: S03/Reversed operators
    source: roast/S03-metaops/reverse.t
    eval: my $n = 0; my $r = ++$n R|| 5; $r, $n
    is: 5 0
  - name: a reversed comparison is a routine that sorts downwards
    section: S03/Reversed operators
    source: Language/operators#Reversed operators
    eval: (1, 10, 2).sort(&[R<=>]), <a c b>.sort(&infix:<Rleg>)
    is: 10 2 1 c b a
  - name: container identity can be negated
    section: S03/Negated relational operators
    source: Language/operators#Negated relational operators
    eval: my ($a, $b) = 1, 1; $a !=:= $b, $a !=:= $a
    is: True False
  - name: ASCII arrows enclose an operator that is made of angles
    section: S03/Binary hyper operators
    source: Language/operators#Hyper operators
    each:
      - { code: (<a b> <<=>>> 1)».raku, want: ':a(1) :b(1)' }
      - { code: '(1, 2) >>+<>> 2', want: 4 8 }
      - { code: '(1, 5) <<<=>>> 3', want: Less More }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a hyper operator takes a Unicode operator
    section: S03/Binary hyper operators
    source: Language/operators#Hyper operators
    eval: (2, 4) »×» 3, (2, 4) »≥» 3
    is: 6 12 False True
  - name: a hypered logical operator picks an operand for each element
    section: S03/Binary hyper operators
    source: Language/operators#Hyper operators
    eval: (0, 2) »||» 7, (Any, 0) »//» 7
    is: 7 2 7 0
  - name: a hypered smartmatch tests each element
    section: S03/Binary hyper operators
    source: Language/operators#Hyper operators
    eval: (1, "a") »~~» Int
    is: True False
  - name: a hyper operator takes the elements of a range
    section: S03/Binary hyper operators
    source: Language/operators#Hyper operators
    eval: (1..3) »*« (4..6), ("a".."b") »~» 1
    is: 4 10 18 a1 b1
  - name: hyper operators chain by the associativity of their base
    section: S03/Binary hyper operators
    source: Language/operators#Hyper operators
    eval: (10, 20) »-» 1 »-» 2, (2, 1) »**» 3 »**» 2
    is: 7 17 512 1
  - name: a hyper operator keeps the element type of an array
    section: S03/Binary hyper operators
    basis: observed
    eval: my Int @a = 1, 2; @a »+» 1
    raku: Array[Int].new(2, 3)
  - name: a hypered assignment operator changes the array that an alias sees
    section: S03/Binary hyper operators
    source: Language/operators#Hyper operators
    eval: my @a = 1, 2; sub f(@x) { @x »*=» 3 }; my $alias = @a; f(@a); $alias
    is: 3 6
  - name: a hyper call takes a method that is held or named at run time
    section: S03/Non-structural unary hyper operators
    source: roast/S03-metaops/hyper.t
    each:
      - { code: my $m = "uc"; <a b>»."$m"() }
      - { code: 'my $m = method { self.uc }; <a b>».$m' }
      - { code: '<a b>».Str::uc' }
    eval: '{{code}}'
    is: A B
  - name: a hyper call takes its arguments after a colon
    section: S03/Non-structural unary hyper operators
    source: S03/Unary hyper operators
    eval: '<abc def>».substr: 1, 1'
    is: b e
  - name: a hyper call flattens its arguments
    section: S03/Non-structural unary hyper operators
    source: S03/Unary hyper operators
    eval: my @args = 1, 1; <abc def>».substr(|@args)
    is: b e
  - name: a hyper call of a sub passes further arguments after the element
    section: S03/Non-structural unary hyper operators
    source: S03/Unary hyper operators
    eval: sub f($x, $y, :$z) { "$x$y$z" }; (1, 2)».&f("-", :z<!>)
    is: 1-! 2-!
  - name: a hyper call of a sub can change the elements
    section: S03/Non-structural unary hyper operators
    source: S03/Unary hyper operators
    eval: my @a = 1, [2]; @a».&{ $_ *= 2 }; @a
    raku: '[2, [4]]'
  - name: hyper calls chain with plain ones
    section: S03/Non-structural unary hyper operators
    source: S03/Unary hyper operators
    eval: '"a,b c".words».split(",")».elems.join("|")'
    is: 2|1
  - name: the routine of a short-circuit operator picks one of its arguments
    section: S03/Turning an infix operator into a noun
    source: S03/Turning an infix operator into a noun
    eval: '&[||](0, 2), &[&&](1, 3), &[//](Any, 4), &infix:<or>(0, 5)'
    is: 2 3 4 5
  - name: the routine of a range or a sequence operator builds it
    section: S03/Turning an infix operator into a noun
    source: S03/Turning an infix operator into a noun
    eval: '&[..^](1, 3), &infix:<...>((1, 3), 7)'
    is: 1 2 1 3 5 7
  - name: an operator's routine can be looked up by a computed name
    section: S03/Turning an infix operator into a noun
    source: roast/S06-operator-overloading/infix.t
    eval: my $op = "-"; &::("infix:<$op>")(5, 2)
    is: 3
  - name: an operator's routine can be called as a method
    section: S03/Turning an infix operator into a noun
    source: S03/Turning an infix operator into a noun
    eval: 5.&infix:<->(2), 5.&prefix:<->
    is: 3 -5
  - name: the routine of a prefix operator maps a list
    section: S03/Turning an infix operator into a noun
    source: S03/Turning an infix operator into a noun
    eval: (1, 0).map(&prefix:<!>), ("1", "2").map(&prefix:<->)
    is: False True -1 -2
  - name: a hypered prefix has a routine
    section: S03/Turning an infix operator into a noun
    source: roast/S03-metaops/hyper.t
    eval: '&prefix:<-«>((1, (2, 3))).gist'
    is: (-1 (-2 -3))
  - name: a bracketed sub has the precedence of addition
    section: S03/Turning a binary function into an infix
    source: S03/Turning a binary function into an infix
    eval: sub f($a, $b) { "($a $b)" }; 1 [&f] 2 * 3 [&f] 4
    is: ((1 6) 4)
  - name: a bracketed code variable is an infix
    section: S03/Turning a binary function into an infix
    source: S03/Turning a binary function into an infix
    eval: my &f = * - *; 9 [&f] 2, (1, 2 X[&f] 1)
    is: 7 0 1
