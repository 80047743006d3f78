title: Subscripts and adverbs on collections that are held in different ways
section: S02/Subscript adverbs
source: 'Language/subscripts#Adverbs'
cases:
  - name: delete changes an array however it is reached
    source: 'Language/subscripts#:delete'
    each:
      - { holder: 'my %h = k => [4, 5, 6]', it: '%h<k>' }
      - { holder: 'my @m = [4, 5, 6], 0', it: '@m[0]' }
      - { holder: 'my @a = 4, 5, 6; sub f { @a }', it: f() }
      - { holder: 'my @*d = 4, 5, 6', it: '@*d' }
      - { holder: 'my \a = [4, 5, 6]', it: a }
    eval: '{{holder}}; ({{it}}[*-1]:delete:p).gist, ({{it}}[0, 3]:delete:exists), ({{it}}[*]:kv), {{it}}.elems'
    is: 2 => 6 True False 1 5 2
  - name: delete changes a hash however it is reached
    source: 'Language/subscripts#:delete'
    each:
      - { holder: 'my @a = 0, %(:1a, :2b, :3c)', it: '@a[*-1]' }
      - { holder: 'my %h = k => %(:1a, :2b, :3c)', it: '%h<k>' }
      - { holder: 'my $p = k => %(:1a, :2b, :3c)', it: '$p.value' }
      - { holder: 'our %g = :1a, :2b, :3c', it: '%OUR::g' }
    eval: '{{holder}}; ({{it}}<a z>:delete:kv), ({{it}}{"b"}:delete:exists), {{it}}.keys'
    is: a 1 True c
  - name: a hole reads as the declared default in every list method
    section: S07/Array
    source: 'Type/Variable#trait is default'
    each:
      - { code: 'my @a is default(7); @a[2] = 1; @a.join, @a.reverse.join, @a.map(* + 1).join, @a.kv.join', want: 771 177 882 071721 }
      - { code: 'my @a is default(7) = 1, 2, 3; @a[0]:delete; @a.head, @a.gist, (|@a, 0).join', want: '7 [7 2 3] 7230' }
      - { code: 'my @a is default(7); @a[2] = 1; @a.sum, @a.sort.join, @a.shift', want: 15 177 7 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a copy of an array has no holes
    section: S07/Array
    source: 'Language/subscripts#:exists'
    basis: observed
    eval: 'my @a; @a[1] = 1; my @b = @a; sub f(@p is copy) { @p[0]:exists }; (@a[0]:exists), (@b[0]:exists), ([@a][0]:exists), f(@a)'
    is: False True True True
  - name: every way of storing fills a hole
    section: S07/Array
    source: 'Language/subscripts#:exists'
    eval: 'my @a; @a[5] = 1; @a[0]++; @a[1] := 2; @a[2].push(3); @a.ASSIGN-POS(3, Any); @a[^5]:exists'
    is: True True True True False
  - name: a positional subscript sees a set or a hash as one value
    section: S02/Subscripts
    source: Language/subscripts#Basics
    eval: 'my $s = set 0, 1; my $h = %(a => 1, b => 2); $s[0].^name, $h[0].^name, ($s[0, 1]:exists), $h.AT-POS(0).elems'
    is: Set Hash True False 2
  - name: the position methods go down into nested arrays
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/XX-POS-on-undimensioned.t
    each:
      - { call: 'AT-POS(1, 0)', want: 3 3 4 }
      - { call: 'EXISTS-POS(1, 1)', want: True 3 4 }
      - { call: 'EXISTS-POS(1, 2)', want: False 3 4 }
      - { call: 'ASSIGN-POS(1, 0, 9)', want: 9 9 4 }
      - { call: 'DELETE-POS(1, 1)', want: 4 3 }
      - { call: 'BIND-POS(1, 0, my $v = 5); ++$v', want: 6 6 4 }
    eval: my @a = [1, 2], [3, 4]; @a.{{call}}, @a[1]
    is: '{{want}}'
  - name: from 6.e a block can give several indices for a dimension
    section: S09/The semicolon operator
    source: roast/S32-array/multislice-6e.t
    language: 6.e
    eval: 'my @m = [1, 2, 3], [4, 5, 6]; @m[1; { 0, 2 }], @m[*; { 2, 0 }]'
    is: 4 6 3 1 6 4
  - name: an array of one fixed dimension is sliced like any other
    section: S09/Fixed-size arrays
    source: 'Language/list#Fixed size arrays'
    eval: 'my @a[4] = 1..4; @a[1, 2] = 8, 9; @a[*-1]++; @a[^2], @a[2..*], (@a[0, 3]:kv), @a.shape'
    is: 1 8 9 5 0 1 3 5 4
  - name: a shaped array keeps its shape through an alias
    section: S09/Multidimensional arrays
    source: 'Language/list#Fixed size arrays'
    eval: 'my @a[2;2]; sub f(@p, $s) { @p[0;1] = 7; $s[1;0] += 8; @p.shape, $s.shape }; my %h = k => @a; f(@a, @a), %h<k>.shape, @a[0;1], @a[1;0]'
    is: 2 2 2 2 2 2 7 8
  - name: the methods that search or fold go through the cells of a shaped array
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/methods.t
    eval: 'my @a[2;2] = (1, 2), (3, 4); @a.sum, @a.max, @a.first(* > 2), @a.grep(* %% 2), @a.pick(*).elems, @a.rotor(3)[0].join, @a.combinations(2).elems'
    is: 10 4 3 2 4 4 123 6
  - name: a hypered assignment reaches an array wherever it is held
    section: S03/Binary hyper operators
    source: 'Language/operators#Hyper operators'
    eval: 'class C { has @.a = 1, 2; method f { @!a »*=» 2; @.a»++ } }; my $o = C.new; $o.f; my %h = k => [1, 2]; %h<k> »+=« $o.a; $o.a, %h<k>'
    is: 3 5 4 7
  - name: the methods about a whole list are nodal
    section: S03/Structural unary hyper operators
    source: roast/S03-metaops/hyper.t
    each:
      - { code: 'my @m = [2, 1, 2], [3]; (@m».elems, @m».max, @m».unique, @m».keys, @m».end).gist', want: ((3 1) (2 3) ((2 1) (3)) ((0 1 2) (0)) (2 0)) }
      - { code: 'my @m = [2, 1], [3]; (@m».map(-*), @m».grep(* > 1), @m».reduce(&[-]), @m».rotate, @m».any).gist', want: '(((-2 -1) (-3)) ((2) (3)) (1 3) ((1 2) (3)) (any(2, 1) any(3)))' }
    eval: '{{code}}'
    is: '{{want}}'
