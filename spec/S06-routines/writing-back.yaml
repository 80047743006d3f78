title: Read-only, rw, copy and raw parameters
section: S06/Parameter traits
source: Language/signatures#Parameter traits and modifiers
cases:
  - name: an rw parameter writes to the container wherever it lives
    forms: writable
    with: { value: 1 }
    eval: |
      sub bump($x is rw) { $x += 10 }
      bump({{place}});
      {{place}}
    is: 11
  - name: a sigilless parameter writes to the container wherever it lives
    section: S06/Term binding
    source: S06/Term binding
    forms: writable
    with: { value: 1 }
    eval: |
      sub bump(\x) { x += 10 }
      bump({{place}});
      {{place}}
    is: 11
  - name: an rw parameter and the caller's container see each other's writes at once
    forms: writable.basic
    with: { value: 1 }
    eval: |
      sub f($x is rw) { $x = 2; my $seen = {{place}}; {{place}} = 3; $seen ~ $x }
      f({{place}}), {{place}}
    is: 23 3
  - name: a read-only parameter keeps the value that its argument had at the call
    source: S06/Parameters and arguments
    forms: writable.basic
    with: { value: 1 }
    eval: |
      sub f($x) { {{place}} = 2; $x }
      f({{place}}), {{place}}
    is: 1 2
  - name: an rw parameter can be handed on to another
    forms: writable.basic
    with: { value: 1 }
    eval: |
      sub inner($y is rw) { $y *= 10 }
      sub outer($x is rw) { $x++; inner($x); $x++ }
      outer({{place}});
      {{place}}
    is: 21
  - name: a closure over an rw parameter writes to the container after the call has ended
    forms: writable.basic
    with: { value: 1 }
    eval: |
      sub setter($x is rw) { -> $new { $x = $new } }
      my $set = setter({{place}});
      $set(5);
      {{place}}
    is: 5
  - name: two rw parameters given one variable are aliases
    eval: |
      sub f($a is rw, $b is rw) { $a++; $b *= 10; $a + 0 }
      my $n = 1;
      f($n, $n), $n
    is: 20 20
  - name: two rw parameters can swap two elements of one array
    eval: |
      sub swap($a is rw, $b is rw) { ($a, $b) = $b, $a }
      my @a = 1, 2, 3;
      swap(@a[0], @a[2]);
      @a
    raku: '[3, 2, 1]'
  - name: every way of changing a variable works through an rw parameter
    each:
      - { change: $x++, result: ac }
      - { change: $x ~= "c", result: abc }
      - { change: $x .= uc, result: AB }
      - { change: $x ~~ s/a/x/, result: xb }
      - { change: '$x.substr-rw(0, 1) = "y"', result: yb }
      - { change: $_ = "z" for $x, result: z }
    eval: |
      sub f($x is rw) { {{change}} }
      my $v = "ab";
      f($v);
      $v
    is: '{{result}}'
  - name: no way of changing a variable works on a read-only parameter
    source: S06/Parameter traits
    each:
      - { change: $x++, result: ac }
      - { change: $x ~= "c", result: abc }
      - { change: $x .= uc, result: AB }
      - { change: $x ~~ s/a/x/, result: xb }
      - { change: $_ = "z" for $x, result: z }
    setup: my $v = "ab"; sub plain($x) { {{change}}; $x }; sub copied($x is copy) { {{change}}; $x }
    eval: plain($v)
    refused: { unlike: copied($v), is: '{{result}}', phase: run }
  - name: a read-only parameter cannot be handed on to an rw one
    source: S06/Parameters and arguments
    eval: |
      sub inner($y is rw) { $y = 2 }
      sub outer($x) { inner($x) }
      my $n = 1;
      outer($n)
    throws: { type: X::Parameter::RW, phase: run }
  - name: a read-only parameter cannot be rebound
    source: S06/Parameters and arguments
    eval: sub f($x) { $x := 2 }
    refused: { unlike: 'sub g($x is copy) { $x := 2; $x }; g(1)', is: 2, phase: compile }
  - name: a copy of a read-only parameter is writable
    source: S06/Parameters and arguments
    eval: |
      sub f($x) { my $y = $x; my @a = $x; my %h = k => $x; ++$y, ++@a[0], ++%h<k>, $x }
      f(1)
    is: 2 2 2 1
  - name: an rw parameter refuses an expression that is no container
    source: roast/S06-traits/is-rw.t
    each:
      - { arg: $n + 0 }
      - { arg: '(1, 2)[0]' }
      - { arg: Int }
      - { arg: value() }
    eval: |
      my $n = 1; sub value { $n }
      sub f($x is rw) { }
      f({{arg}})
    throws: { type: X::Parameter::RW, phase: run }
  - name: a write through an rw parameter must fit the type of the caller's variable
    eval: |
      sub set($x is rw, $new) { $x = $new }
      my Int $n = 1;
      set($n, 2);
      print $n;
      set($n, "a")
    stdout: "2"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an rw parameter accumulates through a recursion
    eval: |
      sub walk($n, $sum is rw) { return unless $n; $sum += $n; walk($n - 1, $sum) }
      my $sum = 0;
      walk(4, $sum);
      $sum
    is: 10
  - name: a private attribute can be passed to an rw parameter
    forms: member.basic
    with:
      body: |
        has $.n = 1;
        method m { bump($!n); self }
    setup: sub bump($x is rw) { $x++ }
    eval: '{{obj}}.m.m.n'
    is: 3
  - name: a native rw parameter writes to a native variable or element
    source: roast/S06-traits/native-is-rw.t
    each:
      - { type: int, old: 1, new: 2 }
      - { type: num, old: 1e0, new: 2e0 }
      - { type: str, old: '"1"', new: '"2"' }
    eval: |
      sub set({{type}} $x is rw) { $x = {{new}} }
      my {{type}} $v = {{old}}; my {{type}} @a = {{old}};
      set($v);
      set(@a[0]);
      $v ~ @a[0]
    is: 22
  - name: a flattened array passes its elements as containers
    source: S06/Flattening argument lists
    eval: |
      sub f($a is rw, $b is rw) { $a = "x"; $b = "y" }
      my @a = 1, 2;
      f(|@a);
      @a
    is: x y
  - name: an rw invocant lets a method replace the value in the caller's variable
    eval: |
      my method reset($self is rw:) { $self = 0 }
      my $n = 5;
      $n.&reset;
      $n
    is: 0
