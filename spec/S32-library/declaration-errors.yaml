title: What exceptions about declarations tell
section: S32::Exception/Compile-time errors
cases:
  - name: an exception in a BEGIN block comes wrapped as a compile-time error
    source: roast/S32-exceptions/misc.t
    eval: try EVAL 'BEGIN { die "frost" }'; $!.^name, $!.exception.message
    is: X::Comp::BeginTime frost
  - name: a compile-time error has the line of the mistake
    section: S32::Exception/X::Comp
    source: Type/X/Comp#method line
    features: ['X::Comp.line']
    eval: try EVAL "1;\n\n\$acorn"; $!.line
    raku: 3
  - name: a compile-time error in EVAL names the EVAL as its file
    section: S32::Exception/X::Comp
    source: roast/S32-exceptions/misc2.t
    features: ['X::Comp.filename']
    eval: try EVAL '$acorn'; $!.filename.lc.contains("eval")
    is: True
  - name: an undeclared symbol says what kind it is
    section: S32::Exception/X::Undeclared
    source: roast/S32-exceptions/misc.t
    features: ['X::Undeclared.what']
    each:
      - { code: '@acorns', expected: True Variable }
      - { code: 'sub sow(--> Acorn) { }', expected: True Type }
    eval: try EVAL '{{code}}'; $! ~~ X::Undeclared, $!.what
    is: '{{expected}}'
  - name: an undeclared variable is found inside a string
    section: S32::Exception/X::Undeclared
    source: roast/S32-exceptions/misc2.t
    features: ['X::Undeclared.symbol']
    eval: try EVAL '"@acorns[]"'; $! ~~ X::Undeclared, $!.symbol
    is: True @acorns
  - name: a misspelt variable is reported with the one that was meant, if one is near
    section: S32::Exception/X::Undeclared
    source: roast/S32-exceptions/misc2.t
    eval: |
      try EVAL 'my $acorn; $acron'; my $near = $!;
      try EVAL 'my $acorn; $quite-unlike-anything';
      $near ~~ X::Undeclared, $near.suggestions[0], $!.suggestions.elems
    is: True $acorn 0
  - name: a name that is declared twice is reported, whatever declares it
    section: S32::Exception/X::Redeclaration
    source: roast/S32-exceptions/misc2.t
    features: ['X::Redeclaration.symbol']
    each:
      - { code: 'my class Oak { }; my class Oak { }', expected: True Oak }
      - { code: 'my class Oak { }; my subset Oak of Int', expected: True Oak }
      - { code: 'sub sow { }; multi sow { }', expected: True sow }
    eval: try EVAL '{{code}}'; $! ~~ X::Redeclaration, $!.symbol
    is: '{{expected}}'
  - name: a routine cannot have two return types
    section: S32::Exception/X::Redeclaration
    source: roast/S32-exceptions/misc2.t
    each:
      - { code: 'sub sow(--> Int) returns Str { }' }
      - { code: 'my Int sub sow(--> Str) { }' }
    eval: '{{code}}'
    throws: { type: X::Redeclaration, phase: compile }
  - name: the postfix of a redeclaration is part of its message
    section: S32::Exception/X::Redeclaration
    source: Type/X/Redeclaration#method postfix
    features: ['X::Redeclaration.postfix']
    eval: my $e = X::Redeclaration.new(symbol => "sow", postfix => " (once is enough)"); $e.postfix.trim, $e.message.contains($e.postfix)
    is: (once is enough) True
  - name: a placeholder outside any block is named
    section: S32::Exception/X::Placeholder::Mainline
    source: Type/X/Placeholder/Mainline
    each:
      - { code: $^leaf, expected: True $^leaf }
      - { code: '@_', expected: True @_ }
      - { code: 'my %h; %h{ $^leaf }', expected: True $^leaf }
    eval: try EVAL '{{code}}'; $! ~~ X::Placeholder::Mainline, $!.placeholder
    is: '{{expected}}'
  - name: the implicit slurpy array in a do block is named as a placeholder
    section: S32::Exception/X::Placeholder::Block
    source: roast/S32-exceptions/misc2.t
    features: ['X::Placeholder::Block.placeholder']
    eval: try EVAL 'do { @_ }'; $! ~~ X::Placeholder::Block, $!.placeholder
    is: True @_
  - name: a placeholder in a block that has a signature is named
    section: S32::Exception/X::Syntax::Placeholder
    source: Type/X/Signature/Placeholder#method placeholder
    features: ['X::Signature::Placeholder.placeholder']
    each:
      - { code: 'sub sow() { $^seed }' }
      - { code: '-> $a { $^seed }' }
    eval: try EVAL '{{code}}'; $! ~~ X::Signature::Placeholder, $!.placeholder
    is: True $^seed
  - name: a slurpy parameter takes no default
    section: S32::Exception/X::Parameter::Default
    source: Type/X/Parameter/Default#method how
    features: ['X::Parameter::Default.how']
    eval: try EVAL 'sub sow(*@seeds = 1) { }'; $! ~~ X::Parameter::Default, $!.how
    is: True slurpy
  - name: a parameter with two types is named
    section: S32::Exception/X::Parameter::MultipleTypeConstraints
    source: Type/X/Parameter/MultipleTypeConstraints#method parameter
    features: ['X::Parameter::MultipleTypeConstraints.parameter']
    eval: try EVAL '-> Int Str $seed { }'; $! ~~ X::Parameter::MultipleTypeConstraints, $!.parameter
    is: True $seed
  - name: a positional parameter cannot follow a slurpy or a named one
    section: S32::Exception/X::Parameter::WrongOrder
    source: roast/S32-exceptions/misc2.t
    features: ['X::Parameter::WrongOrder.after']
    each:
      - { code: 'sub sow(*@rest, $seed) { }', expected: True variadic }
      - { code: 'sub sow(:$deep, $seed) { }', expected: True named }
    eval: try EVAL '{{code}}'; $! ~~ X::Parameter::WrongOrder, $!.after
    is: '{{expected}}'
  - name: a private call without trust is reported with its {{part}}
    section: S32::Exception/X::Method::Private::Permission
    source: roast/S32-exceptions/misc2.t
    features: ['X::Method::Private::Permission.{{part}}']
    each:
      - { part: method, expected: True sap }
      - { part: source-package, expected: True Oak }
      - { part: calling-package, expected: True Elm }
    eval: try EVAL 'my class Oak { method !sap { } }; my class Elm { method tap { Oak.new!Oak::sap } }'; $! ~~ X::Method::Private::Permission, $!.{{part}}
    is: '{{expected}}'
  - name: an unqualified private call is reported with the name of its method
    section: S32::Exception/X::Method::Private::Unqualified
    source: Type/X/Method/Private/Unqualified#method method
    features: ['X::Method::Private::Unqualified.method']
    eval: try EVAL '7!sap'; $! ~~ X::Method::Private::Unqualified, $!.method
    is: True sap
  - name: an attribute in a module is reported with the {{part}}
    section: S32::Exception/X::Attribute::Package
    source: Type/X/Attribute/Package#method {{part}}
    features: ['X::Attribute::Package.{{part}}']
    each:
      - { part: name, expected: True $.age }
      - { part: package-kind, expected: True module }
    eval: try EVAL 'my module Wood { has $.age }'; $! ~~ X::Attribute::Package, $!.{{part}}
    is: '{{expected}}'
  - name: an attribute outside any package is named
    section: S32::Exception/X::Attribute::NoPackage
    source: Type/X/Attribute/NoPackage#method name
    features: ['X::Attribute::NoPackage.name']
    eval: try EVAL 'has $.age'; $! ~~ X::Attribute::NoPackage, $!.name
    is: True $.age
  - name: a regex adverb that changes compiling needs a value known by then
    section: S32::Exception/X::Value::Dynamic
    source: S32::Exception/X::Value::Dynamic
    eval: my $flag = 1; "a" ~~ m:i($flag)/A/
    throws: { type: X::Value::Dynamic, phase: compile }
  - name: a sub declared with has is reported with the {{part}}
    section: S32::Exception/X::Declaration::Scope
    source: Type/X/Declaration/Scope#method {{part}}
    features: ['X::Declaration::Scope.{{part}}']
    each:
      - { part: scope, expected: True has }
      - { part: declaration, expected: True sub }
    eval: try EVAL 'has sub sow { }'; $! ~~ X::Declaration::Scope, $!.{{part}}
    is: '{{expected}}'
  - name: an our multi is reported with its scope
    section: S32::Exception/X::Declaration::Scope::Multi
    source: Type/X/Declaration/Scope/Multi
    eval: try EVAL 'my module Wood { our multi infix:<sow>($a, $b) { } }'; $! ~~ X::Declaration::Scope::Multi, $!.scope
    is: True our
  - name: a multi or a proto needs a name
    section: S32::Exception/X::Anon::Multi
    source: Type/X/Anon/Multi#method multiness
    features: ['X::Anon::Multi.multiness']
    each:
      - { code: 'multi sub () { }', expected: True multi }
      - { code: 'proto sub () { }', expected: True proto }
      - { code: 'only sub () { }', expected: True only }
    eval: try EVAL '{{code}}'; $! ~~ X::Anon::Multi, $!.multiness
    is: '{{expected}}'
  - name: a nameless multi method is reported as a method
    section: S32::Exception/X::Anon::Multi
    source: Type/X/Anon/Multi#method routine-type
    features: ['X::Anon::Multi.routine-type']
    eval: try EVAL 'my class Oak { multi method () { } }'; $! ~~ X::Anon::Multi, $!.routine-type
    is: True method
  - name: a nameless class cannot be augmented
    section: S32::Exception/X::Anon::Augment
    source: Type/X/Anon/Augment#method package-kind
    features: ['X::Anon::Augment.package-kind']
    eval: try EVAL 'use MONKEY-TYPING; augment class { }'; $! ~~ X::Anon::Augment, $!.package-kind
    is: True class
  - name: augmenting a type that does not exist is reported with that type
    section: S32::Exception/X::Augment::NoSuchType
    source: Type/X/Augment/NoSuchType#method package
    features: ['X::Augment::NoSuchType.package', 'X::Augment::NoSuchType.package-kind']
    eval: try EVAL 'use MONKEY-TYPING; augment class Acorn { }'; $!.^name, $!.package-kind, $!.package
    is: X::Augment::NoSuchType class Acorn
  - name: inheriting from a package or a module is reported with the child and the parent
    section: S32::Exception/X::Inheritance::Unsupported
    source: Type/X/Inheritance/Unsupported#method child-typename
    features: ['X::Inheritance::Unsupported.child-typename', 'X::Inheritance::Unsupported.parent']
    each:
      - { kind: package }
      - { kind: module }
    eval: try EVAL 'my {{kind}} Wood { }; my class Oak is Wood { }'; $!.^name, $!.child-typename, $!.parent.^name
    is: X::Inheritance::Unsupported Oak Wood
  - name: a class that inherits from itself is named
    source: roast/S32-exceptions/misc.t
    eval: try EVAL 'my class Oak is Oak { }'; $! ~~ X::Inheritance::SelfInherit, $!.name
    is: True Oak
  - name: an unknown type in a trait is named
    source: roast/S32-exceptions/misc.t
    each:
      - { code: 'my class Oak does Bark { }' }
      - { code: 'my class Oak hides Bark { }' }
      - { code: 'sub sow() returns Bark { }' }
    eval: try EVAL '{{code}}'; $! ~~ X::InvalidType, $!.typename
    is: True Bark
  - name: composing a class is reported with the target and that class
    section: S32::Exception/X::Composition::NotComposable
    source: Type/X/Composition/NotComposable#method target-name
    features: ['X::Composition::NotComposable.target-name', 'X::Composition::NotComposable.composer']
    eval: try EVAL 'my class Oak does Str { }'; $! ~~ X::Composition::NotComposable, $!.target-name, $!.composer.^name
    is: True Oak Str
  - name: a symbol that is exported twice is named
    section: S32::Exception/X::Export::NameClash
    source: Type/X/Export/NameClash#method symbol
    features: ['X::Export::NameClash.symbol']
    eval: try EVAL 'my module Wood { sub sow is export { }; { sub sow is export { } } }'; $! ~~ X::Export::NameClash, $!.symbol
    is: True &sow
