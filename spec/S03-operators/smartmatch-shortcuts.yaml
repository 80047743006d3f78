title: Smartmatches that the types of the operands do not settle
section: S03/Smart matching
cases:
  - name: a smiley on Mu or Any still tells an instance from a type object
    source: Language/signatures#Constraining argument definiteness
    each:
      - { body: '$_ ~~ Mu:U, $_ !~~ Mu:D, $_ ~~ Any:U', want: False False False True True True }
      - { body: 'when Mu:U { "type" }; when Mu:D { "value" }', want: value type }
    eval: sub f($_) { {{body}} }; f(7), f(Int)
    is: '{{want}}'
  - name: a smartmatch tests the value of a variable and not its declared type
    source: Type/Mu#method ACCEPTS
    eval: my Str $s = <1>; my Real $r = 1; my Int $u; my int $i; $s ~~ Int, $r ~~ Int, $r ~~ Rat, $u ~~ Int:D, $i ~~ Int:D
    is: True True False False True
  - name: each eigenstate of a junction is matched against a range
    source: roast/S03-operators/range.t
    eval: so(one(2, 8) ~~ 1..5), so(one(2, 3) ~~ 1..5), so(none(0, 8) ~~ 1..5), so(all(0, 8) ~~ 1..5), so(all(<b z>) ~~ "a".."c")
    is: True False True False False
  - name: the elements of an Array on the right are the patterns
    source: Type/List#method ACCEPTS
    eval: '[1, "a"] ~~ [Int, Str], [Int, Str] ~~ [1, 2]'
    is: True False
  - name: a finite lazy list and an eager list of the same values do not match
    source: Type/List#method ACCEPTS
    eval: my @l = lazy 1, 2; @l ~~ (1, 2), (1, 2) ~~ @l, @l ~~ @l
    is: False False True
  - name: a double star in a list pattern goes past a false start
    source: Type/List#method ACCEPTS
    eval: (1, 2, 1, 3) ~~ (**, 1, 3), (3, 3) ~~ (**, 3), (1, 2, 3) ~~ (**, 2, **), (1, 3, 2) ~~ (**, 3)
    is: True True True False
  - name: a regex that the block of grep returns is matched against the element
    section: S32::Containers/List
    source: roast/S32-list/grep.t
    eval: my $r = /b/; <ab c b>.grep({ /b/ }), grep({ $r }, <c b>), <c b>.grep({ /b/ }, :k)
    is: ab b b 1
