title: Where a hyper operator stores its results
section: S03/Binary hyper operators
source: 'Language/operators#Hyper operators'
cases:
  - name: the arrays in the result of a hyper operator are new and writable
    source: roast/S03-metaops/hyper.t
    each:
      - { op: '0 «-« @a' }
      - { op: '@a »*« [[-1, -1],]' }
      - { op: '-«@a' }
    eval: 'my @a = [1, 2],; my $r = {{op}}; $r[0][0] = 9; $r[0].push(3); $r.gist, @a.gist'
    is: '[[9 -2 3]] [[1 2]]'
  - name: the results of a hyper operator need not have the element type of its operand
    source: roast/S03-metaops/hyper.t
    each:
      - { code: 'my Int @a = 1, 3; @a »/» 2' }
      - { code: 'my int @a = 1, 3; @a »*« (.5, .5)' }
      - { code: 'my Str @a = "0.5", "1.5"; +«@a' }
      - { code: 'my Int %h = :1a, :3b; (%h »/» 2)<a b>' }
    eval: '{{code}}'
    is: 0.5 1.5
