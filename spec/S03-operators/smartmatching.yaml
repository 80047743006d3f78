title: Smartmatching
section: S03/Smart matching
source: Language/operators#infix ~~
cases:
  - name: the smartmatch routine matches as the operator does
    features: ['operators.infix:<~~>']
    each:
      - { code: 'infix:<~~>(3, 1..5), infix:<~~>(9, 1..5)', want: True False }
      - { code: 'infix:<~~>("abc", /b./).Str, infix:<~~>("abc", /x/).so', want: bc False }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an ACCEPTS candidate that does not fit leaves the match to the inherited ones
    source: Type/Any#method ACCEPTS
    eval: 'class Odd { multi method ACCEPTS(Odd:D: Int $x) { so $x % 2 } }; my $m = Odd.new; 3 ~~ $m, "a" ~~ $m, $m ~~ $m, $m ~~ Odd'
    is: True False True True
  - name: a type on the right tests the type of the left
    source: roast/S03-smartmatch/any-type.t
    each:
      - { yes: '<1>', type: Int, no: '"1"' }
      - { yes: Int, type: Numeric, no: Cool }
      - { yes: 0, type: 'Int:D', no: Int }
      - { yes: (1..2), type: Positional, no: '(1, 2).Seq' }
      - { yes: 0, type: UInt, no: '-1' }
      - { yes: 'Array[Int].new', type: 'Positional[Int]', no: '[1]' }
      - { yes: Nil, type: Nil, no: Any }
    eval: '{{yes}} ~~ {{type}}, {{no}} ~~ {{type}}'
    raku: (Bool::True, Bool::False)
  - name: a number on the right numifies the left
    source: roast/S03-smartmatch/any-num.t
    each:
      - { yes: '[7, 8]', number: 2, no: '[2]' }
      - { yes: '"1e0"', number: 1, no: '"one"' }
      - { yes: NaN, number: NaN, no: 0 }
      - { yes: '<2+0i>', number: 2, no: '<2+1i>' }
    eval: '{{yes}} ~~ {{number}}, {{no}} ~~ {{number}}'
    raku: (Bool::True, Bool::False)
  - name: code on the right is called with the left, if it has a parameter
    source: roast/S03-smartmatch/any-callable.t
    eval: so(4 ~~ * %% 2), so(4 ~~ { $_ > 9 }), so(0 ~~ -> { True }), so(7 ~~ &is-prime)
    is: True False True True
  - name: the left side is the topic while the right side is evaluated
    source: S03/Smart matching
    eval: $_ = "outer"; ("abc" ~~ .lc), ("Abc" ~~ .lc), $_
    is: True False outer
  - name: a regex is tried against the elements of a list and the keys of a hash
    source: Type/Regex#method ACCEPTS
    each:
      - { data: '<ax bx>' }
      - { data: '%(bx => "z")' }
    eval: so({{data}} ~~ /^b/), so({{data}} ~~ /^z/)
    is: True False
  - name: a Range on the right tests whether the left lies within it
    source: Type/Range#method ACCEPTS
    each:
      - { yes: 2.5, range: 1..^3, no: 3 }
      - { yes: (2..3), range: 1..3, no: (2..4) }
      - { yes: '"bz"', range: '"a".."c"', no: '"cz"' }
    eval: '{{yes}} ~~ {{range}}, {{no}} ~~ {{range}}'
    raku: (Bool::True, Bool::False)
  - name: a list pattern matches any kind of list, but not a single value
    source: Type/List#method ACCEPTS
    eval: (1..2) ~~ [1, 2], (1, 2).Seq ~~ (1, 2), 1 ~~ (1, 2), Any ~~ ()
    is: True True False False
  - name: a hash on the right looks for the left among its keys
    source: Type/Map#method ACCEPTS
    each:
      - { hit: '"a"', miss: '"z"' }
      - { hit: '<z a>', miss: '<y z>' }
      - { hit: '/a/', miss: '/0/' }
    eval: my %h = a => 0; so({{hit}} ~~ %h), so({{miss}} ~~ %h)
    is: True False
  - name: two hashes match when their contents are equivalent
    source: roast/S03-smartmatch/hash-hash.t
    eval: '%(a => 1) ~~ %(a => 1), %(a => 1) ~~ %(a => 2), %(a => 1) ~~ %(a => 1, b => 1)'
    is: True False False
  - name: a signature on the right tests whether the left would bind
    source: roast/S03-smartmatch/capture-signature.t
    eval: '\(1, :a) ~~ :(Int, :$a), (1, "x") ~~ :(Int, Str), (1, 2) ~~ :(Int, Str), %(b => 1) ~~ :(:$a)'
    is: True True False False
  - name: a junction on the right gives a Bool
    source: Type/Junction#Smartmatching
    eval: 3 ~~ Int & { $_ > 2 }, 3 ~~ Str | 4, 3 ~~ none(1, 2), 3 ~~ one(Int, 3)
    raku: (Bool::True, Bool::False, Bool::True, Bool::False)
  - name: a junction on the left is threaded unless the right is a type that it has
    source: Type/Junction#Smartmatching
    eval: so(all(1, 2) ~~ Int), so(all(1, "a") ~~ Int), so(any(1, 2) ~~ 2), any(1, 2) ~~ Junction
    is: True False True True
