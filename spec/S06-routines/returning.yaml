title: Returning from routines, and a routine's view of itself
section: S06/The return function
cases:
  - name: return leaves the routine from inside a loop
    source: S06/The return function
    features: [Mu.return, control.return]
    forms: loop
    with: { body: 'for 1..2 { return $i * 10 + $_ if $i == 2 }' }
    eval: sub f { {{loop}}; "none" }; f()
    is: 21
  - name: return gives Nil for no value and a List for several
    source: Language/functions#Return values
    eval: |
      sub no-value { return; 5 }
      sub several { return 1, 2 }
      no-value().raku, several().^name, several().elems
    is: Nil List 2
  - name: return from a routine that has already finished is refused
    features: ['X::ControlFlow::Return']
    source: Type/X/ControlFlow/Return
    eval: |
      sub maker { -> { return 1 } }
      sub call-it($block) { $block(); 'back' }
      call-it(maker())
    throws: { type: X::ControlFlow::Return, phase: run }
  - name: return in a block leaves the routine around its text, not the one that calls it
    source: S04/Control Exceptions
    eval: |
      sub call-it($block) { $block(); 'helper' }
      sub outer { call-it(-> { return 'early' }); 'late' }
      outer()
    is: early
  - name: try does not stop a return
    source: S04/Control Exceptions
    eval: |
      sub outer { try { return 'inside' }; 'after' }
      outer()
    is: inside
  - name: a pointy block with no routine around it cannot return
    source: Type/X/ControlFlow/Return
    setup: my $block = -> { return 'early' };
    eval: $block()
    throws: { type: X::ControlFlow::Return, phase: run }
  - name: leave ends the innermost block with a value, and the routine goes on
    section: S06/The leave function
    source: S06/The leave function
    eval: |
      sub outer { my $block = { leave 'early'; 'late' }; $block() ~ ' and on' }
      outer()
    is: early and on
  - name: the leave method of the running routine returns from it
    section: S06/The leave function
    source: S06/The leave function
    eval: sub f { if True { &?ROUTINE.leave('early') }; 'late' }; f()
    is: early
  - name: leave in a loop's block ends only that round
    section: S06/The leave function
    source: S06/The leave function
    eval: (do for 1..3 { leave 0 if $_ == 2; $_ }).List
    is: 1 0 3
  - name: there is no want function
    section: S06/The want function
    source: S06/The want function
    setup: sub known { 1 }; known();
    eval: sub asks { want() }; asks()
    throws: X::Undeclared::Symbols
  - name: a sub returns the same list to an item assignment as to a list assignment
    section: S06/The want function
    source: S06/The want function
    eval: |
      sub both { 4, 5 }
      my $item = both();
      my @list = both();
      $item.join, @list.join
    is: 45 45
  - name: a returned object learns through its sink method that it is not wanted
    section: S06/The want function
    source: Language/contexts#Sink
    eval: |
      class Reply { method sink { say 'unwanted' } }
      sub ask { return Reply.new }
      sub relay { ask() }
      my $kept = relay();
      say 'kept';
      relay();
      say 'end'
    stdout: "kept\nunwanted\nend\n"
  - name: callframe 1 gives the calling routine and the line of the call
    section: S06/The callframe and caller functions
    source: Type/CallFrame
    features: [CallFrame.callframe, CallFrame.code]
    eval: |
      sub callee { callframe(1).code.name, callframe(1).line - callframe(0).line }
      sub boss { my @facts = callee(); @facts }
      boss()
    is: boss 1
  - name: the line of frame 0 is the line that asks for it
    section: S06/The callframe and caller functions
    source: Type/CallFrame
    features: [CallFrame.line]
    eval: |
      my $line = callframe(0).line;
      $?LINE - $line
    is: 1
  - name: a caller's dynamic lexical can be read and changed through my
    section: S06/The callframe and caller functions
    source: Type/CallFrame
    features: [CallFrame.my]
    eval: |
      sub meddle { my $pad = callframe(1).my; $pad<$score> = $pad<$score> + 1 }
      sub owner { my $score is dynamic = 5; meddle(); $score }
      owner()
    is: 6
  - name: there is no caller function
    section: S06/The callframe and caller functions
    basis: observed
    setup: sub known { 1 }; known();
    eval: sub asks { caller() }; asks()
    throws: X::Undeclared::Symbols
  - name: an anonymous sub can call itself through &?ROUTINE
    section: S06/The &?ROUTINE object
    source: S06/The &?ROUTINE object
    eval: |
      my $sum = sub ($n) { $n == 0 ?? 0 !! $n + &?ROUTINE($n - 1) };
      $sum(4)
    is: 10
  - name: '&?ROUTINE inside a block is the innermost routine around it'
    section: S06/The &?ROUTINE object
    source: S06/The &?ROUTINE object
    eval: |
      sub outer { sub inner { my $block = { &?ROUTINE.name }; $block() }; inner() }
      outer()
    is: inner
  - name: '&?ROUTINE in a multi is that candidate, which refuses what its siblings take'
    section: S06/The &?ROUTINE object
    source: S06/The &?ROUTINE object
    eval: |
      multi kind(Str $s) { 'text' }
      multi kind(Int $n) { my $s = ~$n; print kind($s); &?ROUTINE($s) }
      kind(1)
    stdout: "text"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a block can call itself through &?BLOCK
    section: S06/The &?BLOCK object
    source: S06/The &?BLOCK object
    eval: |
      my $stars = -> $n { $n == 0 ?? '' !! '*' ~ &?BLOCK($n - 1) };
      $stars(3)
    is: '***'
  - name: '&?BLOCK is the innermost block'
    section: S06/The &?BLOCK object
    source: S06/The &?BLOCK object
    eval: |
      my $outer = -> $a { my $inner = -> $b, $c { &?BLOCK.arity }; &?BLOCK.arity, $inner(1, 2) };
      $outer(0)
    is: 1 2
  - name: a call through &?BLOCK must fit the block's signature
    section: S06/The &?BLOCK object
    source: S06/The &?BLOCK object
    eval: |
      my $down = -> Int $n { say $n; &?BLOCK($n == 2 ?? 1 !! 'zero') };
      $down(2)
    stdout: "2\n1\n"
    throws: { type: X::TypeCheck::Binding, phase: run }
