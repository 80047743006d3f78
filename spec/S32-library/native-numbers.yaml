title: Native numbers and their coercers
section: S02/Native types
cases:
  - name: a native integer wraps when it is stepped past its end
    source: 'Language/numerics#Overflow/Underflow'
    each:
      - { code: 'my uint8 $n = 255; ++$n', want: 0 }
      - { code: 'my uint16 $n = 0; $n--', want: 65535 }
      - { code: 'my int $n = 2 ** 63 - 1; $n++', want: '-9223372036854775808' }
    eval: '{{code}}; $n'
    raku: '{{want}}'
  - name: a native integer takes no string, fraction or Num
    source: 'Language/numerics#Native numerics'
    each:
      - { code: '"4"' }
      - { code: 4.5 }
      - { code: NaN }
    eval: 'my $v = {{code}}; my int $n = $v'
    refused: { unlike: 'my $w = 4; my int $m = $w', is: 4, phase: run }
  - name: a native variable starts as zero or empty
    source: roast/S02-types/native.t
    eval: my int8 $i; my uint $u; my num32 $n; my str $s; $i, $u, $n, $s
    raku: '(0, 0, 0e0, "")'
  - name: a native variable is changed through a name that is bound to it
    source: roast/S02-types/native.t
    eval: my int16 $n = 4; my $alias := $n; $alias++; $n
    raku: 5
  - name: the value of a native variable is copied into an array
    source: roast/S02-types/native.t
    eval: my int $n = 1; my @a; @a.push($n); $n = 2; @a.push($n); @a
    raku: '[1, 2]'
  - name: a native parameter refuses a number of the other kind
    source: roast/S02-types/native.t
    eval: 'sub f(num $x) { $x }; my $v = 4; f($v)'
    refused: { unlike: 'sub g(num $x) { $x }; my $w = 4e0; g($w)', is: 4, phase: run }
  - name: a native num or str refuses a type object
    source: roast/S02-types/native.t
    each:
      - { code: num }
      - { code: str }
    eval: 'my $v = Any; my {{code}} $n = $v'
    refused: { unlike: 'my num $m = 1e0; my str $s = "a"; $m ~ $s', is: 1a, phase: run }
  - name: a native type knows its size and whether it has a sign
    basis: observed
    eval: int16.^nativesize, uint8.^nativesize, int16.^unsigned.so, uint8.^unsigned.so
    is: 16 8 False True
