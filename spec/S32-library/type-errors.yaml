title: What exceptions about types and values tell
section: S32::Exception/X::TypeCheck
cases:
  - name: a failed type check names its operation
    source: Type/X/TypeCheck#method operation
    features: ['X::TypeCheck.operation']
    each:
      - { check: my Int $n = $word, word: assign }
      - { check: 'my Int $n := $word', word: bind }
      - { check: 'sub (--> Int) { $word }()', word: return }
    eval: my $word = "oak"; try { {{check}} }; $!.operation.contains("{{word}}"), $!.operation.contains("splice")
    is: True False
  - name: a failed type check holds the very value, wherever the type stands
    source: Type/X/TypeCheck#method got
    features: ['X::TypeCheck.got']
    forms: typed.basic
    with: { type: Int }
    eval: try {{through}}(0.5); $!.got
    raku: 0.5
  - name: a failed check against a subset expects that subset
    source: Type/X/TypeCheck#method expected
    features: ['X::TypeCheck.expected']
    eval: subset Even of Int where * %% 2; my $odd = 3; try my Even $n = $odd; $!.expected.^name
    is: Even
  - name: assigning to a value is reported with the type of that value
    section: S06/Lvalue subroutines
    source: Type/X/Assignment/RO#method typename
    features: ['X::Assignment::RO.typename']
    each:
      - { value: 1.5, expected: 'X::Assignment::RO Rat' }
      - { value: '"oak"', expected: 'X::Assignment::RO Str' }
    eval: sub seed { {{value}} }; try seed() = 3; $!.^name, $!.typename
    is: '{{expected}}'
  - name: binding a variable to a wrong value is reported with both types
    section: S32::Exception/X::TypeCheck::Binding
    source: Type/X/TypeCheck/Binding
    features: ['X::TypeCheck::Binding']
    eval: my $n = 3; try my Str $word := $n; $! ~~ X::TypeCheck::Binding, $!.got.^name, $!.expected.^name
    is: True Int Str
  - name: a Complex off the real axis names each type that it cannot become
    section: S32::Exception/X::Numeric::Real
    source: Type/X/Numeric/Real#method target
    features: ['X::Numeric::Real.target']
    each:
      - { type: Num, expected: 'X::Numeric::Real Num' }
      - { type: Rat, expected: 'X::Numeric::Real Rat' }
      - { type: Real, expected: 'X::Numeric::Real Real' }
    eval: try (1+2i).{{type}}; $!.^name, $!.target.^name
    is: '{{expected}}'
  - name: the reason why a Complex is not real is its imaginary part
    section: S32::Exception/X::Numeric::Real
    source: Type/X/Numeric/Real#method reason
    features: ['X::Numeric::Real.reason']
    eval: try (1+2i).Int; $!.reason.contains("imaginary"), $!.message.contains($!.reason)
    is: True True
  - name: an infinity that cannot become an Int is reported with its {{part}}
    section: S32::Numeric/Num
    source: Type/X/Numeric/CannotConvert#method {{part}}
    features: ['X::Numeric::CannotConvert.{{part}}']
    each:
      - { part: source, expected: -Inf }
      - { part: target, expected: Int }
    eval: try (-Inf).Int; $!.{{part}}
    raku: '{{expected}}'
  - name: the reason of a failed conversion is part of its message
    section: S32::Exception/X::Numeric::Real
    source: Type/X/Numeric/CannotConvert#method reason
    features: ['X::Numeric::CannotConvert.reason']
    eval: my $e = X::Numeric::CannotConvert.new(source => 1, target => Str, reason => "too shy"); $e.reason, $e.message.contains("too shy")
    is: too shy True
  - name: showing a zero denominator is reported with details
    section: S32::Numeric/Rat
    source: Type/X/Numeric/DivideByZero#method details
    features: ['X::Numeric::DivideByZero.details']
    eval: try <1/0>.Str; $!.details.contains("Str"), $!.message.contains($!.details)
    is: True True
  - name: '{{action}} on an empty array is reported with that action'
    section: S32::Containers/Array
    source: Type/X/Cannot/Empty#method action
    features: ['X::Cannot::Empty.action', 'X::Cannot::Empty.what']
    each:
      - { action: pop, expected: 'X::Cannot::Empty pop Array' }
      - { action: shift, expected: 'X::Cannot::Empty shift Array' }
    eval: my @none; try @none.{{action}}; $!.^name, $!.action, $!.what
    is: '{{expected}}'
  - name: a lazy array that cannot be popped is reported with the action
    section: S32::Containers/Array
    source: Type/X/Cannot/Lazy#method action
    features: ['X::Cannot::Lazy.action']
    eval: my @endless = 1..*; try @endless.pop; $!.^name, $!.action.contains("pop")
    is: X::Cannot::Lazy True
  - name: a lazy list that cannot be coerced is reported with the target
    section: S32::Containers/Set
    source: Type/X/Cannot/Lazy#method what
    features: ['X::Cannot::Lazy.what']
    each:
      - { make: '(1..*).Set', type: Set }
      - { make: '(1..*).SetHash', type: SetHash }
      - { make: '(1..*).Bag', type: Bag }
      - { make: '(1..*).MixHash', type: MixHash }
      - { make: 'MixHash.new(^Inf)', type: MixHash }
      - { make: 'Bag.new-from-pairs(^Inf)', type: Bag }
    eval: try {{make}}; $!.^name, $!.what
    is: 'X::Cannot::Lazy {{type}}'
  - name: a failed system call holds the error of the operating system
    section: S32::Exception/X::OS
    source: Type/X/OS#method os-error
    features: ['X::OS.os-error']
    eval: try "absent".IO.rmdir; $! ~~ X::OS, $!.os-error.chars > 0, $!.message.contains($!.os-error)
    is: True True True
  - name: the errors of dates share the role X::Temporal
    section: S32::Exception/X::Temporal
    source: Type/X/Temporal
    features: ['X::Temporal']
    each:
      - { make: Date.new("soon") }
      - { make: 'DateTime.new("1987-06-23T00:00:00Z", timezone => 60)' }
    eval: try {{make}}; $! ~~ X::Temporal, $! ~~ X::Comp
    is: True False
  - name: a clash of time zones names the argument in its message
    section: S32::Exception/X::Temporal
    source: Type/X/DateTime/TimezoneClash#method message
    features: ['X::DateTime::TimezoneClash.message']
    eval: try DateTime.new("1987-06-23T00:00:00+01:00", timezone => 60); $!.message
    is: { contains: timezone }
  - name: a string in a wrong layout is reported with the right one
    section: S32::Exception/X::Temporal::InvalidFormat
    source: Type/X/Temporal/InvalidFormat#method format
    features: ['X::Temporal::InvalidFormat.format']
    eval: try Date.new("soon"); $!.format
    is: yyyy-mm-dd
  - name: a wrong timestamp has DateTime as its target
    section: S32::Exception/X::Temporal::InvalidFormat
    source: Type/X/Temporal/InvalidFormat#method target
    features: ['X::Temporal::InvalidFormat.target']
    eval: try DateTime.new("soon"); $!.target
    is: DateTime
  - name: truncated-to refuses a unit that it does not know
    section: S32::Exception/X::Temporal::Truncation
    source: S32::Exception/X::Temporal::Truncation
    features: [DateTime.truncated-to]
    eval: DateTime.new(90000).truncated-to("age")
    refused: { unlike: DateTime.new(90000).truncated-to("day").posix, is: 86400, phase: run }
  - name: a Date cannot be truncated to a unit of the clock
    section: S32::Exception/X::Temporal::Truncation
    source: S32::Exception/X::Temporal::Truncation
    features: [Date.truncated-to]
    eval: Date.new(1987, 6, 23).truncated-to("hour")
    refused: { unlike: 'Date.new(1987, 6, 23).truncated-to("month").day', is: 1, phase: run }
