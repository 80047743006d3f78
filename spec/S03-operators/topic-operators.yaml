title: Operators that test or set the topic
section: S03/Smart matching
cases:
  - name: a smartmatch evaluates its left side once
    source: Language/operators#infix ~~
    eval: my $n = 0; my $r = ++$n ~~ 5 | 6 | 1; $r, $n
    is: True 1
  - name: a negated smartmatch with a regex gives a Bool and still sets the match
    basis: observed
    eval: my $r = "ab" !~~ /(b)/; $r, ~$0
    raku: (Bool::False, "b")
  - name: a junction of method pairs tests several methods
    source: Type/Pair#method ACCEPTS
    eval: 7 ~~ :is-prime & :so, 8 ~~ :is-prime & :so, 8 ~~ :!is-prime
    is: True False True
  - name: an empty list pattern matches only an empty list
    source: Type/List#method ACCEPTS
    eval: '[] ~~ (), [Any] ~~ (), (1..0) ~~ []'
    is: True False True
  - name: a list pattern in a when takes junctions and ranges
    source: Type/List#method ACCEPTS
    eval: ((1, 5), (2, 9), (3, 5)).map({ when (1 | 2, 4..6) { "a" }; when (*, 9) { "b" }; "c" })
    is: a b c
  - name: a pattern that is held in an element matches as it does when written
    source: S03/Smart matching
    eval: my @p = Int, 1..3, * > 1, /2/, 2, "2", 3 | 4; @p.map(-> $p { +so 2 ~~ $p })
    is: 1 1 1 1 1 1 0
  - name: andthen takes an array as one defined value
    section: S03/Loose and precedence
    source: Language/operators#infix andthen
    eval: my @a; (@a andthen .elems + 1), ((1, 2) andthen .elems)
    is: 1 2
  - name: a closure on the right of andthen keeps its own topic
    section: S03/Loose and precedence
    source: Language/operators#infix andthen
    eval: my @f = (1, 2).map({ $_ * 10 andthen (-> { $_ },) }).flat; @f».()
    is: 10 20
  - name: the right side of andthen can leave a routine
    section: S03/Loose and precedence
    source: Language/operators#infix andthen
    eval: sub f($x) { $x andthen return "got $_"; "none" }; f(0), f(Any)
    is: got 0 none
  - name: andthen goes on after a match only when it succeeded
    section: S03/Loose and precedence
    source: Language/operators#infix andthen
    eval: ("ab" ~~ /(b)/ andthen ~.[0]), ("ab" ~~ /x/ andthen 1).elems
    is: b 0
  - name: the right side of orelse can go to the next turn of a loop
    section: S03/Loose or precedence
    source: Language/operators#infix orelse
    eval: my @r; for 1, Any, 0 -> $x { $x orelse next; @r.push($x) }; @r
    is: 1 0
  - name: defined-or asks the defined method once
    section: S03/Tight or precedence
    source: Language/operators#infix //
    eval: my $n = 0; class C { method defined { $n++; False } }; my $r = C.new // 5; $r, $n
    is: 5 1
  - name: a defined-or assignment replaces a Failure without throwing it
    section: S03/Assignment operators
    source: Language/operators#infix //
    eval: my $v = "x".Int; $v //= 4; $v
    is: 4
  - name: defined-or keeps an empty list or NaN
    section: S03/Tight or precedence
    source: Language/operators#infix //
    eval: (() // 1), (NaN // 1), ([] // 1)
    raku: ((), NaN, [])
  - name: a short circuit asks the Bool method of its left side once
    section: S03/Tight and precedence
    source: Language/operators#infix &&
    eval: my $n = 0; class C { method Bool { $n++; True } }; my $r = C.new && 5; $r, $n
    is: 5 1
  - name: a Slip that a short circuit picks opens into the list
    section: S03/Tight and precedence
    source: Language/operators#infix &&
    eval: '[1, (1 && |(2, 3)), (0 || Empty), 4]'
    raku: '[1, 2, 3, 4]'
  - name: a flip-flop smartmatches against a type, a range or code
    section: S03/Conditional operator precedence
    source: Language/operators#infix ff
    each:
      - { code: '(1, "a", 2, 3.5, 4).grep({ so(Str ff Rat) })', want: a 2 3.5 }
      - { code: '(1..9).grep({ so((3..3.5) ff { $^n > 4 }) })', want: 3 4 5 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a flip-flop counts anew each time that it begins
    section: S03/Conditional operator precedence
    source: Language/operators#infix ff
    eval: <a b x a x b>.map({ ("a" ff "b") || 0 })
    is: 1 2 0 1 2 3
  - name: a flip-flop in an inner loop starts off in each turn of the outer one
    section: S03/Conditional operator precedence
    source: roast/S03-operators/flip-flop.t
    eval: my $r = ""; for 1, 2 { for <x a y> { $r ~= $_ if "a" ff * } }; $r
    is: ayay
  - name: a feed passes its list to a call that has a block and no parentheses
    section: S03/Feed operators
    source: Language/operators#infix ==>
    eval: my @r; 1..4 ==> grep { $_ > 1 } ==> map { $_ * 2 } ==> @r; @r
    is: 4 6 8
  - name: an array in the middle of a feed keeps what passes through
    section: S03/Feed operators
    source: roast/S03-feeds/basic.t
    eval: my (@mid, @r); 1, 2 ==> map(* + 1) ==> @mid ==> map(* * 10) ==> @r; @mid, @r
    raku: ([2, 3], [20, 30])
  - name: a feed passes its list to a call of a code variable
    section: S03/Feed operators
    source: Language/operators#infix ==>
    eval: my &f = -> @x { @x.sum }; (1, 2, 3 ==> f())
    is: 6
  - name: a feed is looser than a list infix
    section: S03/Feed operators
    source: Language/operators#infix ==>
    eval: my @r; 1, 2 Z+ 10, 20 ==> reverse() ==> @r; @r
    is: 22 11
  - name: the blocks of a feed keep separate state variables
    section: S03/Feed operators
    source: Language/operators#infix ==>
    eval: (1, 1, 1 ==> map({ $_ + (state $n)++ }) ==> map({ $_ * 10 + (state $n)++ }))
    is: 10 21 32
  - name: a feed may be the last statement of a routine
    section: S03/Feed operators
    source: Language/operators#infix ==>
    eval: sub f(@a) { @a ==> map(* + 1) ==> join("-") }; f([1, 2])
    is: 2-3
