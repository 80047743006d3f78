title: Routine and its kinds
section: S32::Callable/Routine
cases:
  - name: name is the declared name, and empty for an anonymous sub
    source: Type/Routine
    features: [Routine.name]
    eval: |
      sub lantern { 1 }
      my $alias = &lantern;
      my $nameless = sub { 1 };
      $alias.name, $nameless.name.chars
    is: lantern 0
  - name: package is the package that a routine was declared in
    source: Type/Routine
    features: [Routine.package]
    eval: |
      module Shed { our sub rake { 1 } }
      &Shed::rake.package.^name
    is: Shed
  - name: multi is true for a candidate but not for its proto
    source: Type/Routine
    features: [Routine.multi]
    eval: |
      multi kind(Int $) { 1 }
      so(&kind.candidates[0].multi), so(&kind.multi)
    is: True False
  - name: yada is true only for a stub
    source: Type/Routine
    features: [Routine.yada]
    eval: |
      sub planned { ... }
      sub written { 1 }
      &planned.yada, &written.yada
    is: True False
  - name: is-wrapped tells whether a routine has a wrapper
    source: Type/Routine
    features: [Routine.is-wrapped]
    eval: |
      sub work { 1 }
      my $before = &work.is-wrapped;
      &work.wrap(sub { 2 });
      $before, &work.is-wrapped
    is: False True
  - name: unwrap removes one wrapper and leaves those around it
    source: Type/Routine
    features: [Routine.unwrap]
    eval: |
      sub word { 'x' }
      my $round = &word.wrap(sub { '(' ~ callsame() ~ ')' });
      &word.wrap(sub { '[' ~ callsame() ~ ']' });
      &word.unwrap($round);
      word()
    is: '[x]'
  - name: unwrap refuses anything but a handle from wrap
    section: S32::Exception/X::Routine::Unwrap
    source: Type/Routine
    features: [Routine.unwrap]
    eval: |
      sub work { 1 }
      &work.unwrap(42)
    throws: { type: X::Routine::Unwrap, phase: run }
  - name: restore takes the wrapper off again
    section: S32::Callable/WrapHandle
    source: Type/Routine/WrapHandle
    features: [Routine::WrapHandle.restore]
    eval: |
      sub word { 'plain' }
      my $handle = &word.wrap(sub { 'wrapped' });
      my $during = word();
      $handle.restore;
      $during, word()
    is: wrapped plain
  - name: restore succeeds only once
    section: S32::Callable/WrapHandle
    features: [Routine::WrapHandle.restore]
    basis: observed
    eval: |
      sub word { 'plain' }
      my $handle = &word.wrap(sub { 'wrapped' });
      so($handle.restore), so($handle.restore)
    is: True False
  - name: a sub is a Routine and a Block but not a Method
    section: S32::Callable/Sub
    source: Type/Sub
    features: [Sub]
    eval: |
      sub lantern { 1 }
      &lantern.^name, &lantern ~~ Routine, &lantern ~~ Block, &lantern ~~ Method
    is: Sub True True False
  - name: a method declared outside a class takes its invocant as the first argument
    section: S32::Callable/Method
    source: Type/Method
    features: [Method]
    eval: |
      my method padded($pad) { $pad ~ self ~ $pad }
      &padded.^name, 'a'.&padded('*'), padded('b', '-')
    is: Method *a* -b-
  - name: a method outside a class still checks the type of its invocant
    section: S32::Callable/Method
    source: Type/Method
    features: [Method]
    eval: |
      my method half(Int $n:) { $n / 2 }
      say 8.&half;
      'eight'.&half
    stdout: "4\n"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a submethod is a Routine but not a Method
    section: S32::Callable/Submethod
    source: Type/Submethod
    features: [Submethod]
    eval: |
      class Room { submethod tidy { 1 } }
      my $code = Room.^lookup('tidy');
      $code.^name, $code ~~ Routine, $code ~~ Method
    is: Submethod True False
  - name: the gist of a submethod is its name
    section: S32::Callable/Submethod
    source: Type/Submethod
    features: [Submethod.gist]
    eval: |
      class Room { submethod tidy { 1 } }
      Room.^lookup('tidy').gist
    is: tidy
  - name: the Macro type is a Routine but not a Sub
    section: S32::Callable/Macro
    source: Type/Macro
    features: [Macro]
    eval: Macro ~~ Routine, Macro ~~ Sub
    is: True False
