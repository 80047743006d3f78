title: Precedence between levels, terms, postfixes and feeds
section: S03/Method postfix precedence
source: roast/S03-operators/precedence.t
timeout: 30
cases:
  - name: each level binds tighter than the next
    section: S03/Operator precedence
    source: Language/operators#Operator precedence
    each:
      - { code: my $n = 2; ++$n ** 2, want: 9 }
      - { code: 2 ** -1 * 4, want: 2.0 }
      - { code: 1 + 1 +< 3, want: 9 }
      - { code: 4 +| 1 +& 2, want: 4 }
      - { code: '"a" x 1 + 1', want: '"aa"' }
      - { code: '"a" ~ "b" x 2', want: '"abb"' }
      - { code: '"a" ~ 1 | 2', want: 'any("a1", 2)' }
      - { code: 1 .. 2 + 3, want: 1..5 }
      - { code: 1 <=> 2 == -1, want: 'Bool::True' }
      - { code: 1 < 2 && 3, want: 3 }
      - { code: 1 min 2 && 5, want: 1 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: operators of one level group to the left
    section: S03/Operator precedence
    eval: 100 / 10 / 5, 17 % 10 * 2, 2 * 7 div 4
    raku: (2.0, 14, 3)
  - name: a symbolic prefix binds tighter than a range or a product
    section: S03/Symbolic unary precedence
    eval: (-1..1), ?2 * 3, ~1 + 2
    raku: (-1..1, 3, 3)
  - name: a list operator takes all that follows, and parentheses that touch it end it
    source: S03/List prefix precedence
    section: S03/List prefix precedence
    eval: (sum(1, 2) * 10), (sum (1, 2) * 10)
    raku: (30, 20)
  - name: different comparisons chain
    section: S03/Chained comparisons
    source: roast/S03-operators/relational.t
    eval: 1 < 2 == 2.0 eq "2" !== 3, 3 > 2 > 1, (3 > 2) > 1
    is: True True False
  - name: a chain may end in a smartmatch
    section: S03/Chained comparisons
    source: S03/Chained comparisons
    eval: 0 < 5 ~~ Int, 9 < 5 ~~ Int
    is: True False
  - name: the array composer iterates a single bare argument
    section: S03/Term precedence
    source: Language/list#Single Argument Rule
    features: ['operators.circumfix:<[ ]>']
    each:
      - { code: '[]', want: '[]' }
      - { code: '[5]', want: '[5]' }
      - { code: '[1..3]', want: '[1, 2, 3]' }
      - { code: '[(1, 2), 3]', want: '[(1, 2), 3]' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: the comma makes a List and opens only Slips
    section: S03/Comma operator precedence
    source: Type/Slip
    features: ['operators.infix:<,>']
    each:
      - { a: '(1, 2)', b: 3, want: '((1, 2), 3)' }
      - { a: 'slip(1, 2)', b: 3, want: '(1, 2, 3)' }
      - { a: 1, b: 'slip(2, 3)', want: '(1, 2, 3)' }
      - { a: slip(1), b: 'slip(2, 3)', want: '(1, 2, 3)' }
      - { a: 1, b: '2, slip(3, 4)', want: '(1, 2, 3, 4)' }
    eval: infix:<,>({{a}}, {{b}})
    raku: '{{want}}'
  - name: a dot may stand before any postfix
    source: Language/operators#methodop .postfix
    features: ['operators.methodop:<.postfix>']
    eval: my $f = &abs; my $n = 1; $n.++; $f.(-3), $n
    raku: (3, 2)
  - name: a prefix increment that is called as a method changes its invocant and gives the new value
    source: Language/operators#methodop .
    features: ['operators.methodop:<.>']
    eval: my $n = 4; my $r = $n.:<++>; $r, $n
    raku: (5, 5)
  - name: parentheses call what the call or the subscript before them gives
    source: Language/operators#postcircumfix ( )
    features: ['operators.postcircumfix:<( )>']
    eval: my @f = -> $a { -> $b { $a - $b } }, &abs; @f[0](9)(2), @f[1](-3)
    raku: (7, 3)
  - name: a dot after a space is looser than a prefix
    source: Language/operators#infix .
    features: ['operators.infix:<.>']
    eval: '-5.abs, -5 .abs, -5 . abs'
    raku: (-5, 5, 5)
  - name: the invocant colon calls a method even where no sub has the name
    section: S03/Invocant marker
    source: 'Language/operators#infix :'
    features: ['operators.infix:<:>']
    eval: 'succ("a":), starts-with("abc": "a")'
    is: b True
  - name: an adverb goes to the loosest operator before it
    section: S03/Adverbs
    source: S03/Adverbs
    eval: sub infix:<lo>($a, $b, :$x) is looser(&[+]) { "lo($a,$b,{+?$x})" }; sub infix:<hi>($a, $b, :$x) { "hi({+?$x})" }; 1 lo 2 hi 3 :x
    is: lo(1,hi(0),1)
  - name: an adverb goes to a prefix operator
    section: S03/Adverbs
    source: roast/S03-operators/adverbial-modifiers.t
    eval: sub prefix:<¬>($a, :$by = 1) { $a * $by }; ¬4 :by(3)
    raku: 12
  - name: a fed list comes after the arguments of a call that also has a named one
    section: S03/Feed operators
    features: ['operators.infix:«==>»']
    source: Language/operators#infix ==>
    eval: sub tag($head, @items, :$by) { ($head, |@items).join($by) }; ((1, 2) ==> tag(0, :by<->))
    is: 0-1-2
  - name: a leftward feed copies the elements of one array into another
    section: S03/Feed operators
    source: roast/S03-feeds/basic.t
    features: ['operators.infix:«<==»']
    eval: my @from = 1, 2; my @to; @to <== @from; @to[0] = 9; @from, @to
    raku: ([1, 2], [9, 2])
  - name: a feed appends to the array at its end
    section: S03/Feed operators
    source: roast/S03-feeds/basic.t
    eval: my @r = 0; (1, 2) ==> @r; @r
    raku: '[0, 1, 2]'
  - name: a feed is looser than assignment
    section: S03/Feed operators
    source: Language/operators#infix ==>
    eval: my @out; my @a = 1, 2 ==> map(* * 2) ==> @out; @a, @out
    raku: ([1, 2], [2, 4])
  - name: a feed may begin a line
    section: S03/Feed operators
    source: Language/operators#infix ==>
    eval: |
      my @r;
      (1, 2)
          ==> map({ $_ + 1 })
          ==> @r;
      @r
    raku: '[2, 3]'
  - name: a Perl operator that Raku has replaced is refused
    section: S03/Changes to Perl 5 operators
    source: roast/S32-exceptions/misc2.t
    each:
      - { code: $a . $b }
      - { code: $a << $b }
      - { code: $a->succ }
      - { code: $a !~ $b }
    eval: my ($a, $b) = 1, 2; {{code}}
    throws: { type: X::Obsolete, phase: compile }
  - name: a less-than sign that touches a term starts a subscript
    section: S03/Minimal whitespace DWIMmery
    source: roast/S03-operators/subscript-vs-lt.t
    eval: my $n = 1; $n<2
    refused: { unlike: my $n = 1; $n <2, is: True }
