title: What syntax errors tell
section: S32::Exception/Syntax Errors
timeout: 30
cases:
  - name: a parenthesis that is never closed is refused
    source: roast/S32-exceptions/misc.t
    eval: '(1, 2'
    throws: { type: X::Comp::FailGoal, phase: compile }
  - name: a syntax error does X::Syntax and X::Comp, and an undeclared name only X::Comp
    section: S32::Exception/X::Syntax
    source: Type/X/Syntax
    features: ['X::Syntax', 'X::Comp']
    eval: try EVAL 'for 1, 2'; my $bad = $!; try EVAL '$acorn'; $bad ~~ X::Syntax, $bad ~~ X::Comp, $! ~~ X::Syntax, $! ~~ X::Comp
    is: True True False True
  - name: Perl's qr is refused as obsolete
    section: S32::Exception/X::Syntax::Obsolete
    source: roast/S32-exceptions/misc2.t
    features: ['X::Obsolete']
    eval: qr/a/
    throws: { type: X::Obsolete, phase: compile }
  - name: an obsolete construct is reported as it was written
    section: S32::Exception/X::Syntax::Obsolete
    source: roast/S32-exceptions/misc2.t
    features: ['X::Obsolete.old']
    eval: try EVAL '<>'; $! ~~ X::Obsolete, $!.old
    is: True <>
  - name: an obsolete operator is reported with its replacement
    section: S32::Exception/X::Syntax::Obsolete
    source: roast/S32-exceptions/misc2.t
    features: ['X::Obsolete.replacement']
    eval: try EVAL '"a" . "b"'; $! ~~ X::Obsolete, $!.replacement
    is: True ~
  - name: an obsolete construct names the language that dropped it
    section: S32::Exception/X::Syntax::Obsolete
    source: Type/X/Obsolete#method when
    features: ['X::Obsolete.when']
    eval: try EVAL 'undef'; $! ~~ X::Obsolete, $!.when.trim
    is: True in Raku
  - name: a part of a name cannot be empty
    section: S32::Exception/X::Syntax::Name::Null
    source: S32::Exception/X::Syntax::Name::Null
    eval: my $oak::::age
    throws: { type: X::Syntax::Name::Null, phase: compile }
  - name: a further branch of unless is reported with its keyword
    section: S32::Exception/X::Syntax::UnlessElse
    source: roast/S04-statements/unless.t
    features: ['X::Syntax::UnlessElse']
    each:
      - { word: elsif }
      - { word: orwith }
    eval: try EVAL 'unless 0 { } {{word}} 1 { }'; $! ~~ X::Syntax::UnlessElse, $!.keyword
    is: True {{word}}
  - name: parentheses after an array being declared are reserved for its shape
    section: S32::Exception/X::Syntax::Reserved
    source: roast/S32-exceptions/misc2.t
    features: ['X::Syntax::Reserved.reserved']
    eval: try EVAL 'my @rings()'; $! ~~ X::Syntax::Reserved, $!.reserved.contains("shape")
    is: True True
  - name: parentheses after a routine variable point to a signature instead
    section: S32::Exception/X::Syntax::Reserved
    source: roast/S32-exceptions/misc2.t
    features: ['X::Syntax::Reserved.instead']
    eval: try EVAL 'my &sow()'; $! ~~ X::Syntax::Reserved, $!.instead.contains(":()")
    is: True True
  - name: a loop in the style of Perl is recognized
    section: S32::Exception/X::Syntax::P5
    source: Type/X/Syntax/P5
    features: ['X::Syntax::P5']
    eval: for my $n (1, 2) { }
    throws: { type: X::Syntax::P5, phase: compile }
  - name: a numeric name is refused for a variable and for a parameter
    section: S32::Exception/X::Syntax::Variable::Numeric
    source: Type/X/Syntax/Variable/Numeric#method what
    features: ['X::Syntax::Variable::Numeric.what']
    each:
      - { code: my $1, expected: True variable }
      - { code: 'sub sow($1) { }', expected: True parameter }
    eval: try EVAL '{{code}}'; $! ~~ X::Syntax::Variable::Numeric, $!.what
    is: '{{expected}}'
  - name: a named capture cannot be declared
    section: S32::Exception/X::Syntax::Variable::Match
    source: Type/X/Syntax/Variable/Match
    features: ['X::Syntax::Variable::Match']
    eval: my $<leaf>
    throws: { type: X::Syntax::Variable::Match, phase: compile }
  - name: a variable cannot be declared by a computed name
    section: S32::Exception/X::Syntax::Variable::IndirectDeclaration
    source: S32::Exception/X::Syntax::Variable::IndirectDeclaration
    eval: my $::("oak")
    throws: { type: X::Syntax::Variable::IndirectDeclaration, phase: compile }
  - name: the pragma that allows augment ends with its block
    section: S32::Exception/X::Syntax::Augment::WithoutMonkeyTyping
    source: Type/X/Syntax/Augment/WithoutMonkeyTyping
    features: ['X::Syntax::Augment::WithoutMonkeyTyping', pragmas.MONKEY-TYPING]
    eval: class Oak { }; { use MONKEY-TYPING; augment class Oak { method age { 3 } } }; try EVAL 'augment class Oak { }'; Oak.age, $!.^name
    is: 3 X::Syntax::Augment::WithoutMonkeyTyping
  - name: a role cannot be augmented
    section: S32::Exception/X::Syntax::Augment::Role
    source: roast/S32-exceptions/misc2.t
    eval: use MONKEY-TYPING; role Bark { }; augment role Bark { }
    throws: { type: X::Syntax::Augment::Illegal, phase: compile }
  - name: an embedded comment takes no delimiter but a bracket
    section: S32::Exception/X::Syntax::Comment::Embedded
    source: Type/X/Syntax/Comment/Embedded
    features: ['X::Syntax::Comment::Embedded']
    each:
      - { code: '1 #`/leaf/ + 2' }
      - { code: '1 #`leaf' }
    eval: '{{code}}'
    throws: { type: X::Syntax::Comment::Embedded, phase: compile }
  - name: a Pod block needs a name
    section: S32::Exception/X::Syntax::Pod::BeginWithoutIdentifier
    source: S32::Exception/X::Syntax::Pod::BeginWithoutIdentifier
    eval: |
      =begin
      
    throws: { type: X::Syntax::Pod::BeginWithoutIdentifier, phase: compile }
  - name: a Pod block needs its end
    section: S32::Exception/X::Syntax::Pod::BeginWithoutEnd
    source: S32::Exception/X::Syntax::Pod::BeginWithoutEnd
    eval: |
      =begin pod
      leaf
    throws: { type: X::Syntax::Pod::BeginWithoutEnd, phase: compile }
  - name: errors in Pod do X::Pod, and other syntax errors do not
    section: S32::Exception/X::Pod
    source: Type/X/Pod
    features: ['X::Pod']
    eval: X::Syntax::Pod::BeginWithoutEnd ~~ X::Pod, X::Syntax::Pod::BeginWithoutIdentifier ~~ X::Pod, X::Syntax::Missing ~~ X::Pod
    is: True True False
  - name: two terms in a row are refused
    section: S32::Exception/X::Syntax::Confused
    source: Type/X/Syntax/Confused
    features: ['X::Syntax::Confused']
    each:
      - { code: '"oak" "elm"' }
      - { code: '[1 2]' }
      - { code: my $a = 1 my $b = 2 }
    eval: '{{code}}'
    throws: { type: X::Syntax::Confused, phase: compile }
  - name: a malformed construct is named
    section: S32::Exception/X::Syntax::Malformed
    source: Type/X/Syntax/Malformed#method what
    features: ['X::Syntax::Malformed.what']
    each:
      - { code: my Int age, expected: True my }
      - { code: 'my $age = ', expected: True initializer }
      - { code: 'sub sow() returns !! { }', expected: True trait }
    eval: try EVAL '{{code}}'; $! ~~ X::Syntax::Malformed, $!.what.words[0]
    is: '{{expected}}'
  - name: a construct that lacks its block says so
    section: S32::Exception/X::Syntax::Missing
    source: Type/X/Syntax/Missing#method what
    features: ['X::Syntax::Missing.what']
    each:
      - { code: 'for 1, 2' }
      - { code: if 1 }
      - { code: 'while 0 { my $a = {};' }
    eval: try EVAL '{{code}}'; $! ~~ X::Syntax::Missing, $!.what
    is: True block
  - name: a bare sigil is no error, but a variable with the default of that sigil
    section: S32::Exception/X::Syntax::SigilWithoutName
    source: Language/variables#The $ variable
    eval: ($).^name, (@).^name, (%).^name, (&).^name
    is: Any Array Hash Callable
  - name: self is refused in the mainline and in the body of a class
    section: S32::Exception/X::Syntax::Self::WithoutObject
    source: Type/X/Syntax/Self/WithoutObject
    features: ['X::Syntax::Self::WithoutObject']
    each:
      - { code: self }
      - { code: 'my class Oak { self }' }
    eval: '{{code}}'
    throws: { type: X::Syntax::Self::WithoutObject, phase: compile }
  - name: an accessor in the default of an attribute is named
    section: S32::Exception/X::Syntax::VirtualCall
    source: S32::Exception/X::Syntax::VirtualCall
    eval: try EVAL 'my class Oak { has $.age; has $.rings = $.age }'; $! ~~ X::Syntax::VirtualCall, $!.call
    is: True $.age
  - name: a quantifier needs something before it
    section: S32::Exception/X::Syntax::Regex::SolitaryQuantifier
    source: Type/X/Syntax/Regex/SolitaryQuantifier
    features: ['X::Syntax::Regex::SolitaryQuantifier']
    each:
      - { code: / * / }
      - { code: / a | + / }
      - { code: '/ a* * /' }
      - { code: '/ a [ ? b ] /' }
    eval: '{{code}}'
    throws: { type: X::Syntax::Regex::SolitaryQuantifier, phase: compile }
  - name: a sigilless variable in a declared list needs an initializer
    section: S32::Exception/X::Syntax::Term::MissingInitializer
    source: roast/S04-declarations/my-6e.t
    features: ['X::Syntax::Term::MissingInitializer']
    eval: my (\age);
    throws: { type: X::Syntax::Term::MissingInitializer, phase: compile }
  - name: a circumfix needs its opener and its closer apart
    section: S32::Exception/X::Syntax::AddCategorial::MissingSeparator
    source: S32::Exception/X::Syntax::AddCategorial::MissingSeparator
    eval: sub circumfix:<⟦⟧>($n) { $n }
    refused: { unlike: 'sub circumfix:<⟦ ⟧>($n) { $n + 1 }; ⟦1⟧', is: 2, phase: compile }
  - name: only the first parameter can be the invocant
    section: S32::Exception/X::Syntax::Signature::InvocantMarker
    source: Type/X/Syntax/Signature/InvocantMarker
    features: ['X::Syntax::Signature::InvocantMarker']
    eval: 'my class Oak { method grow($a: $b: $c) { } }'
    throws: { type: X::Syntax::Signature::InvocantMarker, phase: compile }
  - name: an infix where a term should be is named
    section: S32::Exception/X::Syntax::InfixInTermPosition
    source: Type/X/Syntax/InfixInTermPosition#method infix
    features: ['X::Syntax::InfixInTermPosition.infix']
    eval: try EVAL 'my @a = 1, => 2'; $! ~~ X::Syntax::InfixInTermPosition, $!.infix.trim
    is: True =>
  - name: a radix below two is reported
    section: S32::Exception/X::Syntax::Number::RadixOutOfRange
    source: Type/X/Syntax/Number/RadixOutOfRange#method radix
    features: ['X::Syntax::Number::RadixOutOfRange.radix']
    eval: try EVAL ':1<0>'; $! ~~ X::Syntax::Number::RadixOutOfRange, $!.radix
    is: True 1
