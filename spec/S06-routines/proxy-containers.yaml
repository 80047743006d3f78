title: Proxy containers
section: S06/Lvalue subroutines
source: Type/Proxy
cases:
  - name: "{{what}} goes through the STORE of a Proxy"
    each:
      - { what: an increment, change: $p++, want: 2 }
      - { what: an assignment operator, change: $p ~= 'a', want: 1a }
      - { what: a mutating method call, change: $p .= succ, want: 2 }
      - { what: a list assignment, change: "(my $other, $p) = 4, 5", want: 5 }
      - { what: an rw parameter, change: "sub set($x is rw) { $x = 6; Nil }; set($p)", want: 6 }
      - { what: a second binding, change: my $alias := $p; $alias = 7, want: 7 }
      - { what: the topic of given, change: "given $p { $_ = 8 }", want: 8 }
      - { what: a substitution, change: $p ~~ s/1/b/, want: b }
      - { what: a bound array element, change: "my @a; @a[0] := $p; @a[0] = 9", want: 9 }
      - { what: a bound hash value, change: my %h; %h<k> := $p; %h<k> = 3, want: 3 }
    eval: |
      my $n = 1;
      my $p := Proxy.new(FETCH => -> $ { $n }, STORE => -> $, $new { $n = $new });
      {{change}};
      $n
    is: "{{want}}"
  - name: "{{what}} reads a Proxy through its FETCH"
    each:
      - { what: a method call, value: "'ab'", use: "$p.uc, $p.^name", want: AB Str }
      - { what: a subscript, value: "[4, 5]", use: "$p[1]", want: 5 }
      - { what: a call, value: "{ 7 }", use: $p(), want: 7 }
      - { what: a test of truth or definedness, value: Int, use: "?$p, $p // 'none'", want: False none }
      - { what: a smartmatch, value: 3, use: "$p ~~ Int, 3 ~~ $p, 4 ~~ $p", want: True True False }
      - { what: a multi, value: 3, use: "multi f(Int) { 'int' }; multi f(Any) { 'any' }; f($p)", want: int }
      - { what: printing a list, value: 3, use: '($p, 1).gist, "$p"', want: (3 1) 3 }
      - { what: a join, value: 3, use: '($p, 1).join', want: 31 }
      - { what: a hash key, value: "'a'", use: '%("a" => 4){$p}', want: 4 }
      - { what: a regex match, value: "'ab'", use: '~($p ~~ /b/)', want: b }
      - { what: a named argument, value: "'a'", use: '(sub (Str :$k) { $k })(k => $p)', want: a }
      - { what: a test of equivalence, value: 3, use: '$p eqv 3, $p eqv 4', want: True False }
    eval: |
      my $value = {{value}};
      my $p := Proxy.new(FETCH => -> $ { $value }, STORE => -> $, $ { });
      {{use}}
    is: "{{want}}"
  - name: assigning from a Proxy copies its present value, and binding keeps it live
    each:
      - { keep: my $copy = $p, copy: $copy }
      - { keep: my @copy = $p, copy: '@copy[0]' }
      - { keep: my @copy; @copy.push($p), copy: '@copy[0]' }
      - { keep: my %copy = k => $p, copy: '%copy<k>' }
      - { keep: 'my $o = class { has $.v }.new(v => $p)', copy: $o.v }
    eval: |
      my $n = 1;
      my $p := Proxy.new(FETCH => -> $ { $n }, STORE => -> $, $ { });
      {{keep}}; my $live := $p;
      $n = 2;
      {{copy}}, $live
    is: 1 2
  - name: the value of an assignment to a Proxy is fetched anew
    source: roast/S06-routine-modifiers/proxy.t
    eval: |
      my $p := Proxy.new(FETCH => -> $ { 'fetched' }, STORE => -> $, $ { 'stored' });
      ~($p = 1)
    is: fetched
  - name: a routine gives back a Proxy only if it is rw
    source: roast/S06-routine-modifiers/proxy.t
    eval: |
      my $p := Proxy.new(FETCH => -> $ { 1 }, STORE => -> $, $new { print $new });
      sub live is rw { $p }
      sub plain { $p }
      live() = 2; plain() = 3
    stdout: "2"
    throws: { type: X::Assignment::RO, phase: run }
  - name: an AT-KEY can return a Proxy that changes what is stored
    source: Language/subscripts#Custom type example
    eval: |
      class C { has %.store; method AT-KEY($key) is rw { Proxy.new(FETCH => -> $ { %!store{$key} }, STORE => -> $, $new { %!store{$key} = $new.uc }) } }
      my $o = C.new; $o<k> = 'a'; $o<k> ~= 'b';
      $o<k>.lc, $o.store<k>
    is: ab AB
  - name: an exception in STORE reaches the assignment
    source: Language/containers#Custom containers
    eval: |
      my $p := Proxy.new(FETCH => -> $ { 1 }, STORE => -> $, Int $new { print $new });
      $p = 2; $p = 'a'
    stdout: "2"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: VAR reaches the Proxy itself, and the methods of its subclass
    source: roast/S06-routine-modifiers/proxy.t
    eval: |
      class Named is Proxy { has @.seen; method label { 'label' } }
      my $p := Named.new(FETCH => -> $ { 1 }, STORE => -> $, $v { $p.VAR.seen.push($v) });
      $p = 4; $p = 5;
      $p.^name, $p.VAR.^name, $p.VAR.label, $p.VAR.seen.join
    is: Int Named label 45
