title: Introspecting routines, signatures and parameters
section: S06/Introspection
cases:
  - name: a routine can be inspected without being called
    source: S06/Routine
    eval: |
      sub loud($a, $b) { say 'called' }
      say &loud.name, ' ', &loud.signature.params.elems
    stdout: "loud 2\n"
  - name: placeholders show up in the signature as ordinary parameters
    section: S06/Placeholder variables
    source: S06/Placeholder variables
    features: [Code.signature]
    eval: |
      my $block = { $^b ~ $^a ~ $:sep };
      $block.signature.params.map({ .usage-name ~ ':' ~ .named })
    is: a:False b:False sep:True
  - name: a routine cannot be taken apart as a Capture
    section: S32::Callable/Callable
    source: Type/Callable
    features: [Callable.Capture]
    eval: |
      sub any-sub { 1 }
      &any-sub.Capture
    throws: { type: X::Cannot::Capture, phase: run }
  - name: candidates lists the multis, each of which can be called
    section: S06/Routine
    source: Type/Routine
    features: [Routine.candidates]
    eval: |
      multi kind(Int $) { 'int' }
      multi kind(Any $) { 'any' }
      &kind.candidates.map({ $_(1) }).sort
    is: any int
  - name: cando lists the candidates that fit, narrowest first
    section: S06/Routine
    source: Type/Routine
    features: [Routine.cando]
    eval: |
      multi kind(Any $) { 'any' }
      multi kind(Str $) { 'str' }
      multi kind(Int $) { 'int' }
      &kind.cando(\(1)).map({ $_(1) })
    is: int any
  - name: cando is empty for arguments that no candidate takes
    section: S06/Routine
    source: Type/Routine
    features: [Routine.cando]
    eval: |
      multi kind(Int $) { 'int' }
      &kind.cando(\(1)).elems, &kind.cando(\('a')).elems
    is: 1 0
  - name: params lists the parameters in the order written
    section: S06/Signature
    source: Type/Signature
    features: [Signature.params]
    eval: :($z, @y, :%x).params.map({ .name })
    is: $z @y %x
  - name: an empty signature has no parameters, but an anonymous parameter counts
    section: S06/Signature
    source: Type/Signature
    features: [Signature.params]
    eval: :().params.elems, :($, Int).params.elems
    is: 0 2
  - name: a signature cannot be turned into a Capture
    section: S06/Signature
    source: Type/Signature
    features: [Signature.Capture]
    eval: :($a).Capture
    throws: { type: X::Cannot::Capture, phase: run }
  - name: usage-name is a parameter's name without sigil and twigil
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.usage-name]
    eval: :(@*paths, $n, Int).params.map({ .usage-name }).join('|')
    is: paths|n|
  - name: twigil is the twigil of a parameter, and empty without one
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.twigil]
    eval: :(@*paths, $n).params.map({ .twigil }).join('|')
    is: '*|'
  - name: every parameter has a sigil, even an anonymous or sigilless one
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.sigil]
    eval: :($, @, &f, \x, |c).params.map({ .sigil })
    is: $ @ & \ |
  - name: a subset is reported as its base type and a constraint
    section: S06/Signature Introspection
    source: S06/Signature Introspection
    features: [Parameter.constraints]
    eval: |
      subset Small of Int where * < 10;
      my $param = :(Small $n).params[0];
      $param.type.^name, so(3 ~~ $param.constraints), so(30 ~~ $param.constraints)
    is: Int True False
  - name: coerce_type is the target of a coercion
    section: S06/Signature Introspection
    source: Type/Parameter#method coerce_type
    features: [Parameter.coerce_type]
    eval: :(Rat(Str) $n).params[0].coerce_type.^name
    is: Rat
  - name: named is true for a named parameter and a slurpy hash
    id: named-and-positional-tell-how-a-parameter-is-passed
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.named]
    eval: :($a, :$b, *%c).params.map({ .named })
    is: False True True
  - name: positional is false for a named parameter
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.positional]
    eval: :($a, @b?, :$c).params.map({ .positional })
    is: True True False
  - name: named_names lists every alias and leaves out the variable's own name
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.named_names]
    eval: :(:q(:quiet($hush))).params[0].named_names.sort
    is: q quiet
  - name: slurpy parameters report the marker that they were declared with
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.prefix]
    eval: (:(@a), :(*@a), :(**@a), :(+@a)).map({ .params[0].prefix }).join('|')
    is: '|*|**|+'
  - name: slurpy is true for each kind of slurpy parameter
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.slurpy]
    eval: (:(@a), :(*@a), :(**@a), :(+@a), :(*%h)).map({ .params[0].slurpy })
    is: False True True True True
  - name: optional is true for a marked positional and an unmarked named parameter
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.optional]
    eval: :($a, $b?, $c = 1, :$d, :$e!).params.map({ .optional })
    is: False True True True False
  - name: suffix is the question or exclamation mark that a parameter was declared with
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.suffix]
    eval: :($a, $b?, $c = 1, :$d, :$e!).params.map({ .suffix }).join('|')
    is: '|?|||!'
  - name: a parameter reports exactly one of readonly, rw, copy and raw
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.readonly, Parameter.rw, Parameter.copy, Parameter.raw]
    eval: :($a, $b is rw, $c is copy, \d, $e is raw).params.map({ +.readonly ~ +.rw ~ +.copy ~ +.raw })
    is: 1000 0100 0010 0001 0001
  - name: capture is true only for a bar parameter
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.capture]
    eval: :(\first, |rest).params.map({ .capture })
    is: False True
  - name: invocant is true for the parameter before the colon
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.invocant]
    eval: |
      my $method = method ($me: $other) { };
      $method.signature.params[0, 1].map({ .invocant })
    is: True False
  - name: multi-invocant is false after a double semicolon
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.multi-invocant]
    eval: :($a, $b;; $c).params.map({ .multi-invocant })
    is: True True False
  - name: default is a closure that gives the default value, and undefined without one
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.default]
    eval: |
      my @params = :($a, $b = 'spare').params;
      @params[0].default.defined, @params[1].default.()
    is: False spare
  - name: type_captures lists the type names that a parameter declares
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.type_captures]
    eval: :(::Elem $x).params[0].type_captures
    is: Elem
  - name: sub_signature is the signature that unpacks a parameter
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.sub_signature]
    eval: :(@pair ($left, $right)).params[0].sub_signature.params.map({ .name })
    is: $left $right
  - name: modifier is the smiley of the parameter's type
    section: S06/Signature Introspection
    source: Type/Parameter
    features: [Parameter.modifier]
    eval: :(Int:D $a, Int $b, Int:U $c).params.map({ .modifier }).join('|')
    is: :D||:U
  - name: a parameter cannot be changed through what introspects it
    section: S06/Signature Introspection
    source: S06/Signature Introspection
    setup: my $parameter = :($needed).params[0];
    eval: $parameter.optional = True
    throws: { type: X::Assignment::RO, phase: run }
  - name: inspecting a routine runs none of the code in its signature
    source: S06/Introspection
    each:
      - { parameter: '$x = $runs++' }
      - { parameter: '$x? where { ++$runs }' }
    eval: my $runs = 0; sub f({{parameter}}) { }; my $seen = &f.signature.params[0].name; my $before = $runs; f(); $seen, $before, $runs > 0
    is: $x 0 True
