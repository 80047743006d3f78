title: Numeric comparisons, by the types of the operands
section: S03/Chaining binary precedence
source: S03/Comparison semantics
cases:
  - name: numeric equality is true only for equal values, whatever the numeric types
    source: Language/operators#infix ==
    features: ['operators.infix:<==>']
    each:
      - { low: 2 ** 64, high: 2 ** 64 + 1, same: 18446744073709551616 }
      - { low: '-0e0', high: 1e-300, same: 0e0 }
      - { low: 0.3, high: '<1/3>', same: 0.1 + 0.2 }
      - { low: 2, high: 2.5, same: 2.0 }
      - { low: 2.0, high: 3, same: 2 }
      - { low: 0.5, high: Inf, same: 0.5e0 }
      - { low: '"9"', high: '"10"', same: '" 9.0"' }
    eval: '{{low}} == {{high}}, {{low}} == {{same}}, {{high}} == {{same}}'
    is: False True False
  - name: numeric equality is true only for equal values, for moments and versions
    features: ['operators.infix:<==>']
    each:
      - { values: '<2019-12-31 2020-01-01 2019-12-31>.map(*.Date)' }
      - { values: '<2020-01-01T02:00:00+02:00 2020-01-01T01:00:00Z 2020-01-01T00:00:00Z>.map({ DateTime.new($_) })' }
      - { values: '(5, 5.5, 5).map({ Instant.from-posix($_) })' }
      - { values: 'v1.9, v1.10, v1.9.0' }
    eval: my ($low, $high, $same) = {{values}}; $low == $high, $low == $same, $high == $same
    is: False True False
  - name: numeric equality is true only for equal values, for native operands
    source: Language/numerics#Native numerics
    features: ['operators.infix:<==>']
    each:
      - { left: int, values: '-2, 1', right: int }
      - { left: uint, values: '1, 2', right: uint }
      - { left: int, values: '1, 2', right: uint }
      - { left: uint, values: '1, 2', right: int }
      - { left: num, values: '1e0, 1.5e0', right: num }
    eval: my {{left}} ($a, $b) = {{values}}; my {{right}} ($c, $d) = {{values}}; $a == $d, $a == $c, $b == $c
    is: False True False
  - name: numeric inequality is true only for different values, whatever the numeric types
    source: Language/operators#infix !=
    features: ['operators.infix:<!=>']
    each:
      - { low: 2 ** 64, high: 2 ** 64 + 1, same: 18446744073709551616 }
      - { low: '-0e0', high: 1e-300, same: 0e0 }
      - { low: 0.3, high: '<1/3>', same: 0.1 + 0.2 }
      - { low: 2, high: 2.5, same: 2.0 }
      - { low: 2.0, high: 3, same: 2 }
      - { low: 0.5, high: Inf, same: 0.5e0 }
      - { low: '"9"', high: '"10"', same: '" 9.0"' }
    eval: '{{low}} != {{high}}, {{low}} != {{same}}, {{high}} != {{same}}'
    is: True False True
  - name: numeric inequality is true only for different values, for moments and versions
    features: ['operators.infix:<!=>']
    each:
      - { values: '<2019-12-31 2020-01-01 2019-12-31>.map(*.Date)' }
      - { values: '<2020-01-01T02:00:00+02:00 2020-01-01T01:00:00Z 2020-01-01T00:00:00Z>.map({ DateTime.new($_) })' }
      - { values: '(5, 5.5, 5).map({ Instant.from-posix($_) })' }
      - { values: 'v1.9, v1.10, v1.9.0' }
    eval: my ($low, $high, $same) = {{values}}; $low != $high, $low != $same, $high != $same
    is: True False True
  - name: numeric inequality is true only for different values, for native operands
    source: Language/numerics#Native numerics
    features: ['operators.infix:<!=>']
    each:
      - { left: int, values: '-2, 1', right: int }
      - { left: uint, values: '1, 2', right: uint }
      - { left: int, values: '1, 2', right: uint }
      - { left: uint, values: '1, 2', right: int }
      - { left: num, values: '1e0, 1.5e0', right: num }
    eval: my {{left}} ($a, $b) = {{values}}; my {{right}} ($c, $d) = {{values}}; $a != $d, $a != $c, $b != $c
    is: True False True
  - name: less-than is true only for a smaller left operand, whatever the numeric types
    source: Language/operators#infix <
    features: ['operators.infix:«<»']
    each:
      - { low: 2 ** 64, high: 2 ** 64 + 1, same: 18446744073709551616 }
      - { low: '-0e0', high: 1e-300, same: 0e0 }
      - { low: 0.3, high: '<1/3>', same: 0.1 + 0.2 }
      - { low: 2, high: 2.5, same: 2.0 }
      - { low: 2.0, high: 3, same: 2 }
      - { low: 0.5, high: Inf, same: 0.5e0 }
      - { low: '"9"', high: '"10"', same: '" 9.0"' }
    eval: '{{low}} < {{high}}, {{low}} < {{same}}, {{high}} < {{same}}'
    is: True False False
  - name: less-than is true only for a smaller left operand, for moments and versions
    features: ['operators.infix:«<»']
    each:
      - { values: '<2019-12-31 2020-01-01 2019-12-31>.map(*.Date)' }
      - { values: '<2020-01-01T02:00:00+02:00 2020-01-01T01:00:00Z 2020-01-01T00:00:00Z>.map({ DateTime.new($_) })' }
      - { values: '(5, 5.5, 5).map({ Instant.from-posix($_) })' }
      - { values: 'v1.9, v1.10, v1.9.0' }
    eval: my ($low, $high, $same) = {{values}}; $low < $high, $low < $same, $high < $same
    is: True False False
  - name: less-than is true only for a smaller left operand, for native operands
    source: Language/numerics#Native numerics
    features: ['operators.infix:«<»']
    each:
      - { left: int, values: '-2, 1', right: int }
      - { left: uint, values: '1, 2', right: uint }
      - { left: int, values: '1, 2', right: uint }
      - { left: uint, values: '1, 2', right: int }
      - { left: num, values: '1e0, 1.5e0', right: num }
    eval: my {{left}} ($a, $b) = {{values}}; my {{right}} ($c, $d) = {{values}}; $a < $d, $a < $c, $b < $c
    is: True False False
  - name: less-or-equal is true unless the left operand is larger, whatever the numeric types
    source: Language/operators#infix <=
    features: ['operators.infix:«<=»']
    each:
      - { low: 2 ** 64, high: 2 ** 64 + 1, same: 18446744073709551616 }
      - { low: '-0e0', high: 1e-300, same: 0e0 }
      - { low: 0.3, high: '<1/3>', same: 0.1 + 0.2 }
      - { low: 2, high: 2.5, same: 2.0 }
      - { low: 2.0, high: 3, same: 2 }
      - { low: 0.5, high: Inf, same: 0.5e0 }
      - { low: '"9"', high: '"10"', same: '" 9.0"' }
    eval: '{{low}} <= {{high}}, {{low}} <= {{same}}, {{high}} <= {{same}}'
    is: True True False
  - name: less-or-equal is true unless the left operand is larger, for moments and versions
    features: ['operators.infix:«<=»']
    each:
      - { values: '<2019-12-31 2020-01-01 2019-12-31>.map(*.Date)' }
      - { values: '<2020-01-01T02:00:00+02:00 2020-01-01T01:00:00Z 2020-01-01T00:00:00Z>.map({ DateTime.new($_) })' }
      - { values: '(5, 5.5, 5).map({ Instant.from-posix($_) })' }
      - { values: 'v1.9, v1.10, v1.9.0' }
    eval: my ($low, $high, $same) = {{values}}; $low <= $high, $low <= $same, $high <= $same
    is: True True False
  - name: less-or-equal is true unless the left operand is larger, for native operands
    source: Language/numerics#Native numerics
    features: ['operators.infix:«<=»']
    each:
      - { left: int, values: '-2, 1', right: int }
      - { left: uint, values: '1, 2', right: uint }
      - { left: int, values: '1, 2', right: uint }
      - { left: uint, values: '1, 2', right: int }
      - { left: num, values: '1e0, 1.5e0', right: num }
    eval: my {{left}} ($a, $b) = {{values}}; my {{right}} ($c, $d) = {{values}}; $a <= $d, $a <= $c, $b <= $c
    is: True True False
  - name: greater-than is true only for a larger left operand, whatever the numeric types
    source: Language/operators#infix >
    features: ['operators.infix:«>»']
    each:
      - { low: 2 ** 64, high: 2 ** 64 + 1, same: 18446744073709551616 }
      - { low: '-0e0', high: 1e-300, same: 0e0 }
      - { low: 0.3, high: '<1/3>', same: 0.1 + 0.2 }
      - { low: 2, high: 2.5, same: 2.0 }
      - { low: 2.0, high: 3, same: 2 }
      - { low: 0.5, high: Inf, same: 0.5e0 }
      - { low: '"9"', high: '"10"', same: '" 9.0"' }
    eval: '{{low}} > {{high}}, {{low}} > {{same}}, {{high}} > {{same}}'
    is: False False True
  - name: greater-than is true only for a larger left operand, for moments and versions
    features: ['operators.infix:«>»']
    each:
      - { values: '<2019-12-31 2020-01-01 2019-12-31>.map(*.Date)' }
      - { values: '<2020-01-01T02:00:00+02:00 2020-01-01T01:00:00Z 2020-01-01T00:00:00Z>.map({ DateTime.new($_) })' }
      - { values: '(5, 5.5, 5).map({ Instant.from-posix($_) })' }
      - { values: 'v1.9, v1.10, v1.9.0' }
    eval: my ($low, $high, $same) = {{values}}; $low > $high, $low > $same, $high > $same
    is: False False True
  - name: greater-than is true only for a larger left operand, for native operands
    source: Language/numerics#Native numerics
    features: ['operators.infix:«>»']
    each:
      - { left: int, values: '-2, 1', right: int }
      - { left: uint, values: '1, 2', right: uint }
      - { left: int, values: '1, 2', right: uint }
      - { left: uint, values: '1, 2', right: int }
      - { left: num, values: '1e0, 1.5e0', right: num }
    eval: my {{left}} ($a, $b) = {{values}}; my {{right}} ($c, $d) = {{values}}; $a > $d, $a > $c, $b > $c
    is: False False True
  - name: greater-or-equal is true unless the left operand is smaller, whatever the numeric types
    source: Language/operators#infix >=
    features: ['operators.infix:«>=»']
    each:
      - { low: 2 ** 64, high: 2 ** 64 + 1, same: 18446744073709551616 }
      - { low: '-0e0', high: 1e-300, same: 0e0 }
      - { low: 0.3, high: '<1/3>', same: 0.1 + 0.2 }
      - { low: 2, high: 2.5, same: 2.0 }
      - { low: 2.0, high: 3, same: 2 }
      - { low: 0.5, high: Inf, same: 0.5e0 }
      - { low: '"9"', high: '"10"', same: '" 9.0"' }
    eval: '{{low}} >= {{high}}, {{low}} >= {{same}}, {{high}} >= {{same}}'
    is: False True True
  - name: greater-or-equal is true unless the left operand is smaller, for moments and versions
    features: ['operators.infix:«>=»']
    each:
      - { values: '<2019-12-31 2020-01-01 2019-12-31>.map(*.Date)' }
      - { values: '<2020-01-01T02:00:00+02:00 2020-01-01T01:00:00Z 2020-01-01T00:00:00Z>.map({ DateTime.new($_) })' }
      - { values: '(5, 5.5, 5).map({ Instant.from-posix($_) })' }
      - { values: 'v1.9, v1.10, v1.9.0' }
    eval: my ($low, $high, $same) = {{values}}; $low >= $high, $low >= $same, $high >= $same
    is: False True True
  - name: greater-or-equal is true unless the left operand is smaller, for native operands
    source: Language/numerics#Native numerics
    features: ['operators.infix:«>=»']
    each:
      - { left: int, values: '-2, 1', right: int }
      - { left: uint, values: '1, 2', right: uint }
      - { left: int, values: '1, 2', right: uint }
      - { left: uint, values: '1, 2', right: int }
      - { left: num, values: '1e0, 1.5e0', right: num }
    eval: my {{left}} ($a, $b) = {{values}}; my {{right}} ($c, $d) = {{values}}; $a >= $d, $a >= $c, $b >= $c
    is: False True True
  - name: the spaceship gives an Order, whatever the numeric types
    section: S03/Nonchaining binary precedence
    source: Language/operators#infix <=>
    features: ['operators.infix:«<=>»']
    each:
      - { low: 2 ** 64, high: 2 ** 64 + 1, same: 18446744073709551616 }
      - { low: '-0e0', high: 1e-300, same: 0e0 }
      - { low: 0.3, high: '<1/3>', same: 0.1 + 0.2 }
      - { low: 2, high: 2.5, same: 2.0 }
      - { low: 2.0, high: 3, same: 2 }
      - { low: 0.5, high: Inf, same: 0.5e0 }
    eval: '{{low}} <=> {{high}}, {{low}} <=> {{same}}, {{high}} <=> {{same}}'
    is: Less Same More
  - name: the spaceship gives an Order, for moments and versions
    section: S03/Nonchaining binary precedence
    features: ['operators.infix:«<=>»']
    each:
      - { values: '<2019-12-31 2020-01-01 2019-12-31>.map(*.Date)' }
      - { values: '<2020-01-01T02:00:00+02:00 2020-01-01T01:00:00Z 2020-01-01T00:00:00Z>.map({ DateTime.new($_) })' }
      - { values: '(5, 5.5, 5).map({ Instant.from-posix($_) })' }
      - { values: 'v1.9, v1.10, v1.9.0' }
    eval: my ($low, $high, $same) = {{values}}; $low <=> $high, $low <=> $same, $high <=> $same
    is: Less Same More
  - name: the spaceship gives an Order, for native operands
    section: S03/Nonchaining binary precedence
    source: Language/numerics#Native numerics
    features: ['operators.infix:«<=>»']
    each:
      - { left: int, values: '-2, 1', right: int }
      - { left: uint, values: '1, 2', right: uint }
      - { left: int, values: '1, 2', right: uint }
      - { left: uint, values: '1, 2', right: int }
      - { left: num, values: '1e0, 1.5e0', right: num }
    eval: my {{left}} ($a, $b) = {{values}}; my {{right}} ($c, $d) = {{values}}; $a <=> $d, $a <=> $c, $b <=> $c
    is: Less Same More
