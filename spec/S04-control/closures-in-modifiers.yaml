title: Blocks inside the expression of a statement modifier
section: S04/When is a closure not a closure
cases:
  - name: a block in the expression of a modifier sees the variables of the present call
    source: roast/6.c/MISC/bug-coverage.t
    each:
      - { modifier: 'for ("{$n}",)' }
      - { modifier: 'for («{$n}»)' }
      - { modifier: 'given ("{$n}")' }
      - { modifier: 'with (do { $n })' }
    eval: 'sub f($n) { print $_ {{modifier}} }; f(1); f(2); f(3)'
    stdout: '123'
  - name: a block in the statement before a for modifier sees each topic
    source: 'Language/quoting#Interpolation: qq'
    eval: 'sub f($n) { print ("{$n}{$_}", «{$_}») for 1, 2 }; f("a"); f("b")'
    stdout: a1 1a2 2b1 1b2 2
