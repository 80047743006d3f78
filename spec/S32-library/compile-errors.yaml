title: What compile-time exceptions tell
section: S32::Exception/Compile-time errors
cases:
  - name: an undeclared variable is named
    source: Type/X/Undeclared#method symbol
    section: S32::Exception/X::Undeclared
    features: [X::Undeclared.symbol]
    eval: |
      try EVAL '$acorn';
      ($! ~~ X::Undeclared, $!.symbol)
    is: True $acorn
  - name: a redeclaration says what was declared twice
    section: S32::Exception/X::Redeclaration
    source: Type/X/Redeclaration#method what
    features: ['X::Redeclaration.what']
    eval: try EVAL 'sub sow { }; sub sow { }'; $! ~~ X::Redeclaration, $!.what
    is: True routine
  - name: an undeclared attribute is reported with its package
    section: S32::Exception/X::Attribute::Undeclared
    source: Type/X/Attribute/Undeclared#method package-name
    features: ['X::Attribute::Undeclared.package-name']
    eval: try EVAL 'my class Tree { method age { $!rings } }'; $! ~~ X::Attribute::Undeclared, $!.package-name
    is: True Tree
  - name: an undeclared attribute is reported with the kind of its package
    section: S32::Exception/X::Attribute::Undeclared
    source: Type/X/Attribute/Undeclared#method package-kind
    features: ['X::Attribute::Undeclared.package-kind']
    each:
      - { kind: class, expected: class }
      - { kind: grammar, expected: grammar }
    eval: try EVAL 'my {{kind}} Tree { method age { $!rings } }'; $!.package-kind
    is: '{{expected}}'
  - name: a placeholder in a block that takes no signature is named
    source: Type/X/Placeholder/Block#method placeholder
    section: S32::Exception/X::Placeholder::Block
    features: [X::Placeholder::Block.placeholder]
    eval: |
      try EVAL 'my class Tree { $^leaf }';
      ($! ~~ X::Placeholder::Block, $!.placeholder)
    is: True $^leaf
  - name: a phaser that may occur only once is named when repeated
    source: Type/X/Phaser/Multiple#method block
    section: S32::Exception/X::Phaser::Multiple
    features: [X::Phaser::Multiple.block]
    eval: |
      try EVAL 'CONTROL { }; CONTROL { }';
      ($! ~~ X::Phaser::Multiple, $!.block)
    is: True CONTROL
  - name: a default on a required parameter is reported with the parameter
    section: S32::Exception/X::Parameter::Default
    source: Type/X/Parameter/Default#method parameter
    features: ['X::Parameter::Default.parameter']
    eval: try EVAL 'sub sow(:$seed! = 1) { }'; $! ~~ X::Parameter::Default, $!.parameter
    is: True $seed
  - name: a parameter that may have no default is reported as required
    section: S32::Exception/X::Parameter::Default
    source: Type/X/Parameter/Default#method how
    features: ['X::Parameter::Default.how']
    eval: try EVAL 'sub sow($seed! = 1) { }'; $!.how
    is: required
  - name: a misplaced parameter is reported with the kind that it follows
    id: a-required-parameter-after-an-optional-one-is-reported-with-both-kinds
    section: S32::Exception/X::Parameter::WrongOrder
    source: Type/X/Parameter/WrongOrder#method after
    features: ['X::Parameter::WrongOrder.after']
    eval: try EVAL '-> $depth?, $seed { }'; $! ~~ X::Parameter::WrongOrder, $!.after
    is: True optional
  - name: a misplaced parameter is reported with its name and its kind
    section: S32::Exception/X::Parameter::WrongOrder
    source: Type/X/Parameter/WrongOrder#method {{part}}
    features: ['X::Parameter::WrongOrder.{{part}}']
    each:
      - { part: parameter, expected: $seed }
      - { part: misplaced, expected: required }
    eval: try EVAL 'sub sow($depth?, $seed) { }'; $!.{{part}}
    is: '{{expected}}'
  - name: a name shared by two named parameters is reported
    source: Type/X/Signature/NameClash#method name
    section: S32::Exception/X::Signature::NameClash
    features: [X::Signature::NameClash.name]
    eval: |
      try EVAL 'sub sow(:seed($a), :seed($b)) { }';
      ($! ~~ X::Signature::NameClash, $!.name)
    is: True seed
  - name: binding to a native variable names the variable
    source: Type/X/Bind/NativeType#method name
    section: S32::Exception/X::Bind::NativeType
    features: [X::Bind::NativeType.name]
    eval: |
      try EVAL 'my num $height := 2e0';
      ($! ~~ X::Bind::NativeType, $!.name)
    is: True $height
  - name: stubs that were never defined are listed
    source: Type/X/Package/Stubbed#method packages
    section: S32::Exception/X::Package::Stubbed
    features: [X::Package::Stubbed.packages]
    eval: |
      try EVAL 'my class Sapling { ... }';
      ($! ~~ X::Package::Stubbed, $!.packages)
    is: True Sapling
  - name: a negated pair with a value is reported with its key
    source: Type/X/Syntax/NegatedPair#method key
    section: S32::Exception/X::Syntax::NegatedPair
    features: [X::Syntax::NegatedPair.key]
    eval: |
      try EVAL ':!ripe(1)';
      ($! ~~ X::Syntax::NegatedPair, $!.key)
    is: True ripe
  - name: an accessor call outside a method is named
    source: Type/X/Syntax/NoSelf#method variable
    section: S32::Exception/X::Syntax::NoSelf
    features: [X::Syntax::NoSelf.variable]
    eval: |
      try EVAL 'sub age { $.rings }';
      ($! ~~ X::Syntax::NoSelf, $!.variable)
    is: True $.rings
  - name: a radix above 36 is reported
    source: Type/X/Syntax/Number/RadixOutOfRange#method radix
    section: S32::Exception/X::Syntax::Number::RadixOutOfRange
    features: [X::Syntax::Number::RadixOutOfRange.radix]
    eval: |
      try EVAL ':37<10>';
      ($! ~~ X::Syntax::Number::RadixOutOfRange, $!.radix)
    is: True 37
  - name: a match adverb on a plain regex is reported with the construct
    section: S32::Exception/X::Syntax::Regex::Adverb
    source: Type/X/Syntax/Regex/Adverb#method construct
    features: ['X::Syntax::Regex::Adverb.construct', 'X::Syntax::Regex::Adverb.adverb']
    eval: try EVAL 'rx:ov/oak/'; $! ~~ X::Syntax::Regex::Adverb, $!.construct, $!.adverb
    is: True rx ov
