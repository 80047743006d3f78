title: Wrapping and priming
section: S06/Wrapping
cases:
  - name: a wrapper runs in place of the routine and reaches it with callsame
    source: S06/Wrapping
    features: [Routine.wrap]
    eval: |
      sub greet($name) { "hi $name" }
      &greet.wrap(sub ($name) { callsame() ~ '!' });
      greet('Al')
    is: hi Al!
  - name: callwith gives the wrapped routine other arguments
    source: S06/Wrapping
    features: [Routine.wrap]
    eval: |
      sub square($n) { $n * $n }
      &square.wrap(sub ($n) { callwith($n + 1) });
      square(3)
    is: 16
  - name: nextsame does not come back to the wrapper
    source: S06/Wrapping
    features: [Routine.wrap]
    eval: |
      sub work { 'original' }
      &work.wrap(sub { say 'before'; nextsame; say 'after' });
      work()
    is: original
    stdout: "before\n"
  - name: a trait can wrap the sub or method that it is applied to
    source: Language/functions#Traits
    features: [Routine]
    eval: |
      multi trait_mod:<is>(Routine $r, :$loud!) { $r.wrap(sub (|) { callsame().uc }) }
      sub greet($name) is loud { "hi $name" }
      class Dog { method bark is loud { 'woof' } }
      greet('al'), Dog.bark
    is: HI AL WOOF
  - name: the wrapped routine still checks the arguments that callwith gives it
    source: S06/Wrapping
    features: [Routine.wrap]
    eval: |
      sub show(Int $n) { say $n }
      &show.wrap(sub ($n) { callwith($n < 5 ?? $n !! 'many') });
      show(1);
      show(9)
    stdout: "1\n"
    throws: { type: X::TypeCheck::Binding, phase: run }
  - name: assuming fixes the leading positional arguments
    section: S06/Priming
    source: Type/Code
    features: [Code.assuming]
    eval: |
      sub digits($a, $b, $c) { "$a$b$c" }
      my $primed = &digits.assuming(1, 2);
      $primed(3), $primed(4)
    is: 123 124
  - name: a star given to assuming leaves that position open
    section: S06/Priming
    source: Type/Code
    features: [Code.assuming]
    eval: |
      sub digits($a, $b, $c) { "$a$b$c" }
      &digits.assuming(*, 5)(1, 9)
    is: 159
  - name: a primed named argument can be overridden by the call
    section: S06/Priming
    source: roast/S06-currying/named.t
    features: [Code.assuming]
    eval: |
      sub cup(:$size, :$drink) { "$size $drink" }
      my $big = &cup.assuming(size => 'big');
      $big(drink => 'tea'), $big(drink => 'tea', size => 'tiny')
    is: big tea tiny tea
  - name: a primed routine no longer takes the positional argument that was fixed
    section: S06/Priming
    source: Type/Code
    features: [Code.assuming]
    setup: sub add($a, $b) { $a + $b }; my $inc = &add.assuming(1);
    eval: $inc(2, 3)
    refused: { unlike: $inc(2), is: 3, phase: run }
