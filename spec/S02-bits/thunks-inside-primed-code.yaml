title: Blocks and thunks inside an expression that a star primes
section: S02/Autopriming of Unary and Binary Operators with Whatever
source: S04/When is a closure not a closure
cases:
  - name: a block or a thunk inside a primed expression sees the variables of the present call
    each:
      - { code: '* + (1, 1).map({ $_ * $n }).sum' }
      - { code: '* + ($n xx 2).sum' }
      - { code: '*.&{ $_ + $n } + (try $n)' }
      - { code: '* + (gather { take $n }).sum + $n' }
      - { code: '* + $n + "{$n}"' }
    eval: 'sub f($n) { my $c = {{code}}; $c }; my @c = f(1), f(10); @c[0](5), @c[1](5)'
    is: 7 25
