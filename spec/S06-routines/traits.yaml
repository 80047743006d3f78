title: Traits of routines and parameters
section: S06/Properties and traits
cases:
  - name: a user-defined trait gets the routine and the trait's argument
    source: Language/functions#Traits
    eval: |
      multi trait_mod:<is>(Routine $r, :$labelled!) { say $r.name, ' ', $labelled }
      sub brew is labelled('tea') { 1 }
    stdout: "brew tea\n"
  - name: a trait runs once, at compile time
    source: Language/functions#Traits
    eval: |
      multi trait_mod:<is>(Routine $r, :$noisy!) { say 'trait' }
      say 'mainline';
      for 1, 2 { sub ring is noisy { say 'call' }; ring() }
    stdout: "trait\nmainline\ncall\ncall\n"
  - name: a trait that nobody defined is refused
    source: roast/S03-binding/ro.t
    setup: multi trait_mod:<is>(Routine $r, :$known!) { }; sub fine is known { 1 }
    eval: sub odd is unheard-of { 1 }
    throws: { type: X::Comp::Trait::Unknown, phase: compile }
  - name: of and returns both declare the return type
    section: S06/Subroutine traits
    source: Type/Code
    features: [Code.of]
    eval: |
      sub one() of Int { 1 }
      sub two() returns Str { '2' }
      &one.of.^name, &two.of.^name
    is: Int Str
  - name: is hidden-from-backtrace leaves a routine out of the printed backtrace
    section: S06/Subroutine traits
    source: Type/Routine
    features: [Routine.is hidden-from-backtrace, Backtrace.Str]
    eval: |
      sub concealed is hidden-from-backtrace { die 'oops' }
      sub visible { concealed() }
      try visible();
      my $text = $!.backtrace.Str;
      $text.contains('visible'), $text.contains('concealed')
    is: True False
  - name: an is rw parameter writes to the caller's variable
    section: S06/Parameter traits
    source: S06/Parameter traits
    forms: signature
    with: { params: $x is rw, body: $x = "new" }
    eval: my $v = "old"; {{call}}($v); $v
    is: new
  - name: an is rw parameter refuses a plain value
    section: S06/Parameter traits
    source: S06/Parameter traits
    eval: |
      sub reset-it($n is rw) { $n = 0 }
      reset-it(9)
    throws: { type: X::Parameter::RW, phase: run }
  - name: is copy gives the routine a scalar or an array of its own
    section: S06/Parameter traits
    source: S06/Parameter traits
    eval: |
      sub grow($n is copy, @list is copy) { $n++; @list.push($n); @list.join }
      my $n = 2;
      my @list = 1;
      grow($n, @list), $n, @list.join
    is: 13 2 1
  - name: an is raw parameter takes anything but is writable only when given a container
    section: S06/Parameter traits
    source: Type/Parameter#method raw
    setup: my $n = 5; sub clear($x is raw, $write) { $x = 0 if $write; $x }
    eval: clear(5, True)
    refused: { unlike: 'clear(5, False), clear($n, True), $n', is: 5 0 0, phase: run }
