title: Returning from routines, and a routine's view of itself
section: S06/The return function
cases:
  - name: return leaves the routine from inside a loop
    eval: |
      sub first-big(@n) { for @n { return $_ if $_ > 5 }; 'none' }
      first-big([2, 8, 9]), first-big([1])
    is: 8 none
  - name: return gives Nil for no value and a List for several
    eval: |
      sub no-value { return; 5 }
      sub several { return 1, 2 }
      no-value().raku, several().^name, several().elems
    is: Nil List 2
  - name: return from a routine that has already finished is refused
    eval: |
      sub maker { -> { return 1 } }
      my $block = maker();
      $block()
    throws: { type: X::ControlFlow::Return, phase: run }
  - name: return in a block leaves the routine around its text, not the one that calls it
    section: S06/The leave function
    eval: |
      sub call-it($block) { $block(); 'helper' }
      sub outer { call-it(-> { return 'early' }); 'late' }
      outer()
    is: early
  - name: try does not stop a return
    section: S06/The leave function
    eval: |
      sub outer { try { return 'inside' }; 'after' }
      outer()
    is: inside
  - name: leave ends the innermost block with a value, and the routine goes on
    section: S06/The leave function
    eval: |
      sub outer { my $block = { leave 'early'; 'late' }; $block() ~ ' and on' }
      outer()
    is: early and on
  - name: there is no want function
    section: S06/The want function
    setup: sub known { 1 }; known();
    eval: sub asks { want() }; asks()
    throws: X::Undeclared::Symbols
  - name: a returned object answers each context through its coercion methods
    section: S06/The want function
    eval: |
      class Reply { method Str { 'text' }; method Numeric { 5 }; method Bool { False } }
      sub ask { Reply.new }
      ~ask(), +ask(), ?ask()
    is: text 5 False
  - name: a returned object learns through its sink method that it is not wanted
    section: S06/The want function
    eval: |
      class Reply { method sink { say 'unwanted' } }
      sub ask { Reply.new }
      my $kept = ask();
      say 'kept';
      ask();
      say 'end'
    stdout: "kept\nunwanted\nend\n"
  - name: callframe 0 is the current routine and callframe 1 its caller
    section: S06/The callframe and caller functions
    features: [CallFrame.callframe, CallFrame.code]
    eval: |
      sub callee { callframe(0).code.name, callframe(1).code.name }
      sub boss { my @names = callee(); @names }
      boss()
    is: callee boss
  - name: the caller's frame gives the line of the call
    section: S06/The callframe and caller functions
    features: [CallFrame.line]
    eval: |
      sub called-at { callframe(1).line }
      my $first = called-at();
      my $other = 0;
      my $second = called-at();
      $second - $first
    is: 2
  - name: a caller's dynamic lexical can be read and changed through my
    section: S06/The callframe and caller functions
    features: [CallFrame.my]
    eval: |
      sub meddle { my $pad = callframe(1).my; $pad<$score> = $pad<$score> + 1 }
      sub owner { my $score is dynamic = 5; meddle(); $score }
      owner()
    is: 6
  - name: an anonymous sub can call itself through &?ROUTINE
    section: S06/The &?ROUTINE object
    eval: |
      my $sum = sub ($n) { $n == 0 ?? 0 !! $n + &?ROUTINE($n - 1) };
      $sum(4)
    is: 10
  - name: '&?ROUTINE inside a block is the innermost routine around it'
    section: S06/The &?ROUTINE object
    eval: |
      sub outer { sub inner { my $block = { &?ROUTINE.name }; $block() }; inner() }
      outer()
    is: inner
  - name: '&?ROUTINE in a multi is that candidate, which refuses what its siblings take'
    section: S06/The &?ROUTINE object
    eval: |
      multi kind(Str $s) { 'text' }
      multi kind(Int $n) { my $s = ~$n; kind($s), (try &?ROUTINE($s)) // 'refused' }
      kind(1)
    is: text refused
  - name: a block can call itself through &?BLOCK
    section: S06/The &?BLOCK object
    eval: |
      my $stars = -> $n { $n == 0 ?? '' !! '*' ~ &?BLOCK($n - 1) };
      $stars(3)
    is: '***'
  - name: '&?BLOCK is the innermost block'
    section: S06/The &?BLOCK object
    eval: |
      my $outer = -> $a { my $inner = -> $b, $c { &?BLOCK.arity }; &?BLOCK.arity, $inner(1, 2) };
      $outer(0)
    is: 1 2
  - name: a call through &?BLOCK must fit the block's signature
    section: S06/The &?BLOCK object
    eval: |
      my $down = -> Int $n { say $n; &?BLOCK($n == 2 ?? 1 !! 'zero') };
      $down(2)
    stdout: "2\n1\n"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
