title: What compile-time exceptions tell
section: S32::Exception/Compile-time errors
cases:
  - name: an undeclared variable is named
    section: S32::Exception/X::Undeclared
    features: [X::Undeclared.symbol]
    eval: |
      try EVAL '$acorn';
      ($! ~~ X::Undeclared, $!.symbol)
    is: True $acorn
  - name: a redeclaration says what was declared twice
    section: S32::Exception/X::Redeclaration
    features: [X::Redeclaration.what, X::Redeclaration.symbol]
    eval: |
      try EVAL 'sub sow { }; sub sow { }';
      ($! ~~ X::Redeclaration, $!.what, $!.symbol)
    is: True routine sow
  - name: an undeclared attribute is reported with its package
    section: S32::Exception/X::Attribute::Undeclared
    features: [X::Attribute::Undeclared.package-kind, X::Attribute::Undeclared.package-name]
    eval: |
      try EVAL 'my class Tree { method age { $!rings } }';
      ($! ~~ X::Attribute::Undeclared, $!.package-kind, $!.package-name)
    is: True class Tree
  - name: a placeholder in a block that takes no signature is named
    section: S32::Exception/X::Placeholder::Block
    features: [X::Placeholder::Block.placeholder]
    eval: |
      try EVAL 'my class Tree { $^leaf }';
      ($! ~~ X::Placeholder::Block, $!.placeholder)
    is: True $^leaf
  - name: a phaser that may occur only once is named when repeated
    section: S32::Exception/X::Phaser::Multiple
    features: [X::Phaser::Multiple.block]
    eval: |
      try EVAL 'CONTROL { }; CONTROL { }';
      ($! ~~ X::Phaser::Multiple, $!.block)
    is: True CONTROL
  - name: a default on a required parameter is reported with the parameter
    section: S32::Exception/X::Parameter::Default
    features: [X::Parameter::Default.how, X::Parameter::Default.parameter]
    eval: |
      try EVAL 'sub sow($seed! = 1) { }';
      ($! ~~ X::Parameter::Default, $!.how, $!.parameter)
    is: True required $seed
  - name: a required parameter after an optional one is reported with both kinds
    section: S32::Exception/X::Parameter::WrongOrder
    features: [X::Parameter::WrongOrder.parameter, X::Parameter::WrongOrder.misplaced, X::Parameter::WrongOrder.after]
    eval: |
      try EVAL 'sub sow($depth?, $seed) { }';
      ($! ~~ X::Parameter::WrongOrder, $!.parameter, $!.misplaced, $!.after)
    is: True $seed required optional
  - name: a name shared by two named parameters is reported
    section: S32::Exception/X::Signature::NameClash
    features: [X::Signature::NameClash.name]
    eval: |
      try EVAL 'sub sow(:seed($a), :seed($b)) { }';
      ($! ~~ X::Signature::NameClash, $!.name)
    is: True seed
  - name: binding to a native variable names the variable
    section: S32::Exception/X::Bind::NativeType
    features: [X::Bind::NativeType.name]
    eval: |
      try EVAL 'my num $height := 2e0';
      ($! ~~ X::Bind::NativeType, $!.name)
    is: True $height
  - name: stubs that were never defined are listed
    section: S32::Exception/X::Package::Stubbed
    features: [X::Package::Stubbed.packages]
    eval: |
      try EVAL 'my class Sapling { ... }';
      ($! ~~ X::Package::Stubbed, $!.packages)
    is: True Sapling
  - name: a negated pair with a value is reported with its key
    section: S32::Exception/X::Syntax::NegatedPair
    features: [X::Syntax::NegatedPair.key]
    eval: |
      try EVAL ':!ripe(1)';
      ($! ~~ X::Syntax::NegatedPair, $!.key)
    is: True ripe
  - name: an accessor call outside a method is named
    section: S32::Exception/X::Syntax::NoSelf
    features: [X::Syntax::NoSelf.variable]
    eval: |
      try EVAL 'sub age { $.rings }';
      ($! ~~ X::Syntax::NoSelf, $!.variable)
    is: True $.rings
  - name: a radix above 36 is reported
    section: S32::Exception/X::Syntax::Number::RadixOutOfRange
    features: [X::Syntax::Number::RadixOutOfRange.radix]
    eval: |
      try EVAL ':37<10>';
      ($! ~~ X::Syntax::Number::RadixOutOfRange, $!.radix)
    is: True 37
  - name: a match adverb on a plain regex is reported with the construct
    section: S32::Exception/X::Syntax::Regex::Adverb
    features: [X::Syntax::Regex::Adverb.adverb, X::Syntax::Regex::Adverb.construct]
    eval: |
      try EVAL 'rx:ov/oak/';
      ($! ~~ X::Syntax::Regex::Adverb, $!.adverb, $!.construct)
    is: True ov rx
