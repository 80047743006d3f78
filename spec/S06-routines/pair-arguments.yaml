title: A Pair that is passed by position stays positional
section: S06/Named arguments
source: S06/Named arguments
cases:
  - name: a pair of a hash is a positional argument of the block of {{method}}
    each:
      - { method: map, block: '-> $p { $p.key }', get: '.max' }
      - { method: grep, block: '-> $p { $p.value == 1 }', get: '[0].key' }
      - { method: first, block: '-> $p { $p.value == 1 }', get: '.key' }
      - { method: sort, block: '-> $x, $y { $x.value <=> $y.value }', get: '[0].key' }
      - { method: min, block: 'sub ($p) { $p.value }', get: '.key' }
      - { method: classify, block: '-> Pair $p { $p.value }', get: '{1}[0].key' }
      - { method: reduce, block: '{ $^x.value < $^y.value ?? $x !! $y }', get: '.key' }
    eval: my %h = a => 2, b => 1; %h.{{method}}({{block}}){{get}}
    is: b
  - name: a positional pair stays positional through {{what}}
    each:
      - { what: callsame, code: 'multi f(Pair $) { callsame }; multi f($p) { $p.key }' }
      - { what: a proto with a body, code: 'proto f(|) { ~{*} }; multi f($p) { $p.key }' }
      - { what: a wrapper, code: 'sub f($p) { $p.key }; &f.wrap(-> |c { callwith(|c) })' }
      - { what: a flattened slurpy, code: 'sub g($p) { $p.key }; sub f(*@a) { g(|@a) }' }
    eval: '{{code}}; f("k" => 1)'
    is: k
  - name: a pair that is the value of a statement's head binds to its parameter
    eval: my $p = :k; given $p -> $v { print $v.key }; if :j -> $v { print $v.key }; with (i => 1) { print $^v.key }
    stdout: kji
  - name: a pair can be primed as a positional argument
    section: S06/Priming
    source: Type/Code#method assuming
    eval: sub f($p, $n) { $p.key ~ $n }; &f.assuming("k" => 1)(2)
    is: k2
  - name: a positional pair counts as an argument too many
    section: S06/Required parameters
    source: S06/Required parameters
    setup: sub f($x) { $x }; my @more = "k" => 1;
    eval: f(1, |@more)
    refused: { unlike: 'f(1, |())', is: 1, phase: run }
  - name: an array parameter does not take the arguments after its own
    section: S06/Required parameters
    source: S06/Required parameters
    setup: sub f(@a) { +@a }; my @none; my @more = 3;
    eval: f([1, 2], |@more)
    refused: { unlike: 'f([1, 2], |@none)', is: 2, phase: run }
  - name: a method refuses a wrong number of arguments after calls that were right
    section: S06/Required parameters
    source: S06/Required parameters
    each:
      - { args: '1, 2' }
      - { args: ':x' }
    setup: class C { method m($x) { "ran" } }; C.m(1) for ^3;
    eval: C.m({{args}})
    refused: { unlike: C.m(1), is: ran, phase: run }
  - name: a list method refuses a block that needs more values than it passes
    section: S06/Required parameters
    source: S06/Required parameters
    eval: '(1, 2).first(-> $x, $y { True })'
    refused: { unlike: '(1, 2).first(-> $x, $y? { True })', is: 1, phase: run }
