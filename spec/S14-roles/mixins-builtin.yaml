title: Mixins on built-in values and containers
section: S14/Run-time Mixins
source: Language/objects#Mixins
setup: role R { method tag { 'tag' } }
cases:
  - name: a mixin keeps the behaviour of the built-in value and adds the role's
    source: Language/operators#infix but
    features: [operators.infix:<but>]
    each:
      - { value: 2 ** 70, use: $x % 1000, want: 424 }
      - { value: 1/3, use: $x * 3 == 1, want: True }
      - { value: NaN, use: $x.isNaN, want: True }
      - { value: 1+2i, use: $x.im, want: 2 }
      - { value: "'ab'", use: $x.flip ~ $x, want: baab }
      - { value: <12>, use: $x + $x.chars, want: 14 }
      - { value: 1..3, use: "$x.sum, 2 ~~ $x", want: 6 True }
      - { value: a => 1, use: "$x.key, $x.value", want: a 1 }
      - { value: "set(1, 2)", use: "2 ∈ $x, $x.elems", want: True 2 }
      - { value: "Date.new(2020, 2, 28)", use: ($x + 1).day, want: 29 }
      - { value: v1.2, use: $x.parts, want: 1 2 }
      - { value: "-> $n { $n + 1 }", use: "$x(1), (1, 2).map($x)", want: 2 2 3 }
      - { value: rx/b/, use: ~('abc' ~~ $x), want: b }
      - { value: "\\(1, :a)", use: "$x[0], $x<a>", want: 1 True }
      - { value: Buf.new(65), use: $x.decode, want: A }
      - { value: "'ab' ~~ /b/", use: $x.from, want: 1 }
    eval: |
      my $x = ({{value}}) but R;
      $x.tag, {{use}}
    is: tag {{want}}
  - name: a mixin is named after its base type and its role, and matches both
    each:
      - { value: 1, type: Int }
      - { value: "'a'", type: Str }
      - { value: 1.5, type: Rat }
      - { value: "(1, 2)", type: List }
      - { value: "[1]", type: Array }
      - { value: "%(a => 1)", type: Hash }
    eval: |
      my $x = {{value}} but R;
      $x.^name, $x ~~ {{type}}, $x ~~ R, {{value}} ~~ R
    is: "{{type}}+{R} True True False"
  - name: a mixed-in number is an ordinary number to an operator or routine
    each:
      - { use: "-$x, $x ** 2, $x div 2, $x +& 1", want: -3 9 1 1 }
      - { use: "$x == 3, $x < 3, $x <=> 4", want: True False Less }
      - { use: "(1..$x).list, (^$x).list", want: 1 2 3 0 1 2 }
      - { use: "<a b c d>[$x], <a b c d>.head($x)", want: d a b c }
      - { use: "'a' x $x, 'b' xx $x", want: aaa b b b }
      - { use: "sprintf('%02d', $x), $x.fmt('%b')", want: 03 11 }
      - { use: "(5, $x, 1).sort, max($x, 2)", want: 1 3 5 3 }
      - { use: (my int $n = $x), want: 3 }
    eval: |
      my $x = 3 but R; print $x.tag;
      {{use}}
    stdout: "tag"
    is: "{{want}}"
  - name: a mixed-in string is an ordinary string to an operator or routine
    each:
      - { use: "$x eq 'a,b', $x lt 'a'", want: True False }
      - { use: "$x.split(','), $x.substr(2)", want: a b b }
      - { use: "~($x ~~ /','(.)/), $x.subst('a', 'c')", want: ",b c,b" }
      - { use: "'xa,by'.index($x), %('a,b' => 5){$x}", want: 1 5 }
    eval: |
      my $x = 'a,b' but R; print $x.tag;
      {{use}}
    stdout: "tag"
    is: "{{want}}"
  - name: a mixed-in array is subscripted, changed and iterated as an array
    each:
      - { use: "@a[*-1], @a[0, 1]", want: 3 1 2 }
      - { use: "@a[2]:exists, @a[3]:exists", want: True False }
      - { use: "@a.push(4); @a[0] = 9; @a.join, @a.tag", want: 9234 tag }
      - { use: "@a[2]:delete; @a.elems", want: 2 }
      - { use: $_++ for @a; @a.join, want: 234 }
      - { use: "my ($first, @rest) = @a; @rest.join", want: 23 }
      - { use: "(0, |@a).elems, [+] @a", want: 4 6 }
      - { use: "@a = 7, 8; @a.join, @a.tag", want: 78 tag }
    eval: |
      my @a := [1, 2, 3] but R; print @a.tag;
      {{use}}
    stdout: "tag"
    is: "{{want}}"
  - name: a mixed-in hash is subscripted, changed and iterated as a hash
    each:
      - { use: "%h<a b>", want: 1 2 }
      - { use: "%h<a>:exists, %h<z>:exists", want: True False }
      - { use: "%h<c> = 3; %h<a>++; %h.values.sum, %h.tag", want: 7 tag }
      - { use: "%h<a>:delete; %h.keys", want: b }
      - { use: "%h<x><y> = 5; %h<x><y>", want: 5 }
      - { use: "sub f(:$a, :$b) { $a + $b }; f(|%h)", want: 3 }
      - { use: "my %copy = %h; %copy.^name, %copy<b>", want: Hash 2 }
    eval: |
      my %h := { a => 1, b => 2 } but R; print %h.tag;
      {{use}}
    stdout: "tag"
    is: "{{want}}"
  - name: a mixin stays on a value that is {{how}}
    each:
      - { how: assigned twice, trip: my $y = $x; my $z = $y; $z }
      - { how: held by a typed variable, trip: my Int $y = $x; $y }
      - { how: passed as a copy and returned, trip: "sub f(Int $y is copy --> Int) { $y }; f($x)" }
      - { how: slurped, trip: "sub f(*@y) { @y[0] }; f($x)" }
      - { how: kept in an array, trip: "my @y = 9, $x; @y.reverse.head" }
      - { how: kept in a hash, trip: "my %y = k => $x; %y.values[0]" }
      - { how: kept in an attribute, trip: "class C { has $.y }; C.new(y => $x).clone.y" }
      - { how: picked by a list routine, trip: "(9, $x).sort.grep(* > 0).first" }
      - { how: taken, trip: "(gather take $x)[0]" }
      - { how: chosen by an operator, trip: (Nil // $x) || 0 }
      - { how: cloned, trip: $x.clone }
    eval: |
      my $x = 3 but R;
      my $got = do { {{trip}} };
      $got, $got.tag
    is: 3 tag
  - name: an operator that makes a new value drops the mixin
    each:
      - { value: 3, use: $x + 1, type: Int }
      - { value: 3, use: ++$x, type: Int }
      - { value: "'a'", use: $x ~ 'b', type: Str }
      - { value: 1.5, use: $x * 2, type: Rat }
    eval: |
      my $x = {{value}} but R; print $x.tag;
      {{use}}
    stdout: "tag"
    type: "{{type}}"
  - name: assignment to an array copies the elements and leaves the mixin behind
    eval: |
      my @mixed := [1, 2] but R;
      my @a = @mixed;
      @mixed.^name, @a.^name, @a.elems
    is: Array+{R} Array 2
  - name: a mixed-in array in a scalar variable is one item
    source: Language/containers#Flattening, items and containers
    eval: |
      my $item = [1, 2] but R;
      my \bare = [1, 2] but R;
      my @a = $item; my @b = bare;
      @a.elems, @b.elems, @a[0].tag
    is: 1 2 tag
  - name: does on a declaration mixes into the array or hash itself
    eval: |
      my @a does R = 1, 2;
      my %h does R = a => 1;
      @a.^name, @a.elems, %h.^name, %h<a>
    is: Array+{R} 2 Hash+{R} 1
  - name: a mixed-in typed array still checks its elements
    eval: |
      my @a := Array[Int].new(1) but R;
      print @a.tag; @a[1] = 'a'
    stdout: "tag"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a mixin's method replaces the built-in {{method}}
    each:
      - { method: push, value: "[1]" }
      - { method: elems, value: "[1]" }
      - { method: sort, value: "(2, 1)" }
      - { method: keys, value: "%(a => 1)" }
      - { method: chars, value: "'ab'" }
      - { method: abs, value: (-1) }
    eval: |
      my $x = {{value}} but role { method {{method}}(|) { 'mine' } };
      $x.{{method}}
    is: mine
  - name: a mixin's method can defer to the built-in one
    source: Language/functions#sub callwith
    eval: |
      my @a := [] but role { method push($x) { callwith($x * 2) } };
      @a.push(1); @a.push(2);
      @a.join(',')
    is: 2,4
  - name: a subscript calls the AT-KEY that is mixed into a hash
    source: Language/subscripts#method AT-KEY
    eval: |
      my %h := { ab => 1 } but role { method AT-KEY($key) { callwith($key.lc) } };
      %h<AB>, %h<Ab aB>
    is: 1 1 1
  - name: a subscript calls the AT-POS that is mixed into a list
    source: Language/subscripts#method AT-POS
    eval: |
      my $ring = <a b c> but role { method AT-POS($i) { callwith($i % 3) } };
      $ring[4]
    is: b
  - name: self in a mixin is the built-in value
    each:
      - { value: 4, body: self * 2, want: 8 }
      - { value: "'ab'", body: self.uc ~ self, want: ABab }
      - { value: "[1, 2]", body: "self[1] + self.elems", want: 4 }
      - { value: "%(a => 1)", body: self<a>, want: 1 }
    eval: ({{value}} but role { method m { {{body}} } }).m
    is: "{{want}}"
  - name: a mixin is equal to its base value, but not equivalent
    source: Language/operators#infix eqv
    eval: |
      my $x = 1 but R;
      $x == 1, $x eqv 1, $x === 1, $x eqv (1 but R)
    is: True False False True
  - name: an exception keeps its mixin when it is thrown
    eval: |
      try (X::AdHoc.new(payload => 'oh') but R).throw;
      $!.message, $!.tag
    is: oh tag
  - name: a mixed-in Bool decides {{use}}
    source: Language/operators#infix but
    each:
      - { use: "?$zero, !$five, so $five", want: True True False }
      - { use: "$zero ?? 'y' !! 'n', $five ?? 'y' !! 'n'", want: y n }
      - { use: "$zero && 'next', $five || 'next'", want: next next }
      - { use: "(1 if $zero), (2 unless $five)", want: 1 2 }
      - { use: "($zero, $five).grep({ $_ })", want: 0 }
    eval: |
      my $zero = 0 but True;
      my $five = 5 but False;
      {{use}}
    is: "{{want}}"
  - name: a mixed-in Bool leaves the value and its text alone
    source: Language/operators#infix but
    eval: |
      my $x = 'no' but False;
      my $n = 0 but True;
      ~$x, $x.chars, $n + 1, $x.defined, ?$x, ?$n
    is: no 2 1 True False True
  - name: a mixed-in string is the text of a number wherever text is wanted
    source: Language/contexts#String
    each:
      - { use: ~$x, want: five }
      - { use: '"<$x>"', want: <five> }
      - { use: "$x eq 'five', $x == 5", want: True True }
      - { use: "($x, 1).join('-')", want: five-1 }
      - { use: $x.uc, want: FIVE }
    eval: |
      my $x = 5 but 'five';
      {{use}}
    is: "{{want}}"
  - name: a list of values mixes in one method for each
    source: S14/Run-time Mixins
    features: [operators.infix:<but>]
    eval: |
      my $n = 1;
      my $x = $n but ('one', False);
      ~$x, ?$x, +$x + 1
    is: one False 2
  - name: two mixed-in values of one type conflict
    source: S14/Run-time Mixins
    eval: 1 but ('one', 'uno')
    refused:
      unlike: ~(1 but ('one', True))
      is: one
      phase: run
  - name: a mixed-in defined decides {{use}}
    source: Type/Mu#routine defined
    each:
      - { use: $x // 'other', want: other }
      - { use: ($x orelse 'other'), want: other }
      - { use: ($x andthen 'then').elems, want: 0 }
      - { use: "do with $x { 'with' } else { 'else' }", want: else }
    eval: |
      my $x = 1 but role { method defined { False } };
      {{use}}
    is: "{{want}}"
