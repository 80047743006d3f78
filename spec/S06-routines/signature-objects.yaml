title: How signatures print, match and are built
section: S06/Signature
source: roast/S06-signature/introspection.t
cases:
  - name: a signature's raku is the literal that makes it
    each:
      - { params: 'Int $a, @b, %c, &d' }
      - { params: '$a, $b?' }
      - { params: '$a = 1, :$b = "x"' }
      - { params: ':$a!, :b($c)' }
      - { params: '*@a, *%h' }
      - { params: '**@a' }
      - { params: 'Int:D $a, Str:U $b' }
      - { params: '$a is rw, $b is copy' }
      - { params: '\a, |c' }
      - { params: '$, @, %' }
      - { params: 'Int @a, Str %h' }
      - { params: $a;; $b }
      - { params: Int $a --> Str }
      - { params: '@a ($b, $c)' }
    eval: :({{params}}).raku
    is: :({{params}})
  - name: a signature's gist is its parameters in parentheses
    source: Type/Code#method signature
    each:
      - { params: 'Int $a, :$b' }
      - { params: $a --> Int }
    eval: |
      sub f({{params}}) { }
      &f.signature.gist
    is: ({{params}})
  - name: a parameter with only a type prints with an anonymous scalar
    eval: :(Int, Array of Str).raku
    is: :(Int $, Array[Str] $)
  - name: a literal parameter prints as the literal
    basis: observed
    eval: :(1, "a").raku
    is: :(1, "a")
  - name: a parameter's raku is its declaration
    eval: :(Int:D $a is copy, Str :$b!, *@c).params.map({ .raku }).join("; ")
    is: Int:D $a is copy; Str :$b!; *@c
  - name: a signature's arity is the least number of positional arguments
    source: Type/Signature#method arity
    features: [Signature.arity]
    eval: :().arity, :($a, @b, $c?).arity, :($a, *@b, :$c!).arity, :([$a, $b]).arity, :(|c).arity
    is: 0 2 1 1 0
  - name: a signature's count is the greatest number of positional arguments
    source: Type/Signature#method count
    features: [Signature.count]
    eval: :().count, :($a, $b = 1).count, :(*%h, :$c).count, :(+@a).count, :(|c).count
    is: 0 2 0 Inf Inf
  - name: the arity of a method includes its invocant
    source: Type/Code#method arity
    features: [Code.arity]
    eval: (method ($x) { }).arity, (method { }).arity
    is: 2 1
  - name: the arity and count of a block without parameters follow from how it is written
    source: Type/Code#method count
    features: [Code.count, Code.arity]
    eval: '{ $_ }.arity, { $_ }.count, (-> { }).count, { @_ }.count'
    is: 0 1 0 Inf
  - name: a capture matches a signature only if its {{what}}
    source: Type/Signature#method ACCEPTS
    features: [Signature.ACCEPTS]
    each:
      - { what: count fits, params: '$a, $b?', good: '1, 2', bad: '1, 2, 3' }
      - { what: required names are there, params: :$k!, good: :k, bad: :j }
      - { what: values pass the where clause, params: $a where * > 0, good: 1, bad: 0 }
      - { what: values pass a slurpy's where clause, params: '*@a where .elems == 2', good: '1, 2', bad: 1 }
      - { what: values equal the literals, params: '"go", $', good: '"go", 1', bad: '"stop", 1' }
      - { what: parts unpack, params: '[$a, $b]', good: '[1, 2]', bad: '[1]' }
      - { what: values fit a smiley, params: 'Int:D $', good: 1, bad: Int }
      - { what: names are among the aliases, params: ':a(:$b)', good: ':a', bad: ':c' }
      - { what: named values have their types, params: 'Int :$k', good: ':1k', bad: ':k<a>' }
      - { what: values pass a where clause that uses an earlier one, params: '$a, $b where * > $a', good: '1, 2', bad: '2, 1' }
    eval: |
      my $signature = (sub ({{params}}) { }).signature;
      $signature.ACCEPTS(\({{good}})), $signature.ACCEPTS(\({{bad}}))
    is: True False
  - name: '{{what}} is matched against a signature as its Capture'
    source: Type/Signature#method ACCEPTS
    features: [Signature.ACCEPTS]
    each:
      - { what: a list, params: 'Int, Str', good: '(1, "a")', bad: '("a", 1)' }
      - { what: a hash, params: Int :$k!, good: '{k => 1}', bad: '{k => 1, j => 2}' }
      - { what: a value that has none, params: Int, good: '(1,)', bad: 1 }
    eval: |
      my $signature = :({{params}});
      $signature.ACCEPTS({{good}}), $signature.ACCEPTS({{bad}})
    is: True False
  - name: a signature accepts another that is narrower by {{what}}, and not the reverse
    source: Type/Signature#method ACCEPTS
    features: [Signature.ACCEPTS]
    each:
      - { what: an optional parameter, wide: '$a, $b?', narrow: $a }
      - { what: a slurpy, wide: '*@a', narrow: '$a, $b' }
      - { what: a slurpy hash, wide: '*%h', narrow: :$k }
      - { what: a required name, wide: :$k, narrow: :$k! }
      - { what: a role, wide: Positional $a, narrow: Array $a }
    eval: :({{wide}}).ACCEPTS(:({{narrow}})), :({{narrow}}).ACCEPTS(:({{wide}}))
    is: True False
  - name: a signature with a where clause accepts no other signature
    source: Type/Signature#method ACCEPTS
    features: [Signature.ACCEPTS]
    eval: :($ where { $_ > 0 }).ACCEPTS(:($ where { $_ > 0 })), :($).ACCEPTS(:($))
    is: False True
  - name: a when clause can choose by signature
    source: Language/signatures
    eval: ((1, 2), ("a",), ()).map({ when :(Int, Int) { "ints" }; when :(Str) { "str" }; "other" })
    is: ints str other
  - name: signatures are eqv when their parameters agree
    eval: :(Int $a) eqv :(Int $a), :(Int $a) eqv :(Str $a), :($a) eqv :($a?), :([$a]) eqv :(@)
    is: True False False False
  - name: a parameter's type is its declared type or the role of its sigil
    section: S06/Signature Introspection
    source: Type/Parameter#method type
    features: [Parameter.type]
    eval: |
      sub f(Str $a, $b, @c, %d, &e, Int @f, 7) { }
      &f.signature.params.map({ .type.^name })
    is: Str Any Positional Associative Callable Positional[Int] Int
  - name: the constraints of a parameter are its literal or its where clause
    section: S06/Signature Introspection
    features: [Parameter.constraints]
    eval: (-> "go" { }, -> $x where /o/ { }, -> $x { }).map({ my $test = .signature.params[0].constraints; +so("go" ~~ $test) ~ +so("no" ~~ $test) ~ +so("x" ~~ $test) })
    is: 100 110 111
  - name: a parameter's name has its sigil and twigil, and is empty when it is anonymous
    section: S06/Signature Introspection
    source: Type/Parameter#method name
    features: [Parameter.name]
    eval: :($*a, Int, \b, :c($d), *%e).params.map({ .name }).join("|")
    is: $*a||b|$d|%e
  - name: named_names is the variable's name for a plain named parameter, and empty for a positional
    section: S06/Signature Introspection
    source: Type/Parameter#method named_names
    features: [Parameter.named_names]
    eval: :($a, :$b, :c(:@d)).params.map({ .named_names.sort.join(",") }).join("|")
    is: '|b|c,d'
  - name: a parameter without a sub-signature gives the Signature type object
    section: S06/Signature Introspection
    source: Type/Parameter#method sub_signature
    features: [Parameter.sub_signature]
    eval: :(@a).params[0].sub_signature
    raku: Signature
  - name: the default of a parameter is computed when its closure is called
    section: S06/Signature Introspection
    features: [Parameter.default]
    eval: |
      my $n = 1;
      sub f($x = $n * 2) { }
      my $default = &f.signature.params[0].default;
      $n = 5;
      $default()
    is: 10
  - name: Parameter.new reads the kind of a parameter from its name
    section: S06/Signature Introspection
    source: Type/Parameter#Runtime creation of Parameter objects
    features: [Parameter]
    eval: ('$a', '$a?', ':$a', ':$a!', '*@a').map({ my $p = Parameter.new(name => $_); +$p.named ~ +$p.optional ~ +$p.slurpy })
    is: 000 010 110 100 001
  - name: Parameter.new takes a type, a default and traits
    section: S06/Signature Introspection
    source: Type/Parameter#Runtime creation of Parameter objects
    features: [Parameter]
    eval: |
      my $p = Parameter.new(name => '$a', type => Int, default => 3, :is-copy);
      $p.type.^name, $p.default.(), $p.copy, $p.rw
    is: Int 3 True False
  - name: Signature.new builds a signature from parameters and a return type
    source: Type/Signature#Runtime creation of Signature objects
    features: [Signature]
    eval: |
      my $s = Signature.new(params => (Parameter.new(name => '$a', type => Int),), returns => Str);
      $s.params[0].name, $s.arity, $s.count, $s.returns.^name
    is: $a 1 1 Str
