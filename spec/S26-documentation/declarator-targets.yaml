title: What a declarator comment attaches to
section: S26/Declarator blocks
source: roast/S26-documentation/why-leading.t
cases:
  - name: a leading comment attaches to any kind of declaration
    features: [Pod::Block::Declarator.leading]
    each:
      - { declared: 'module Kit { }', subject: Kit }
      - { declared: 'package Kit { }', subject: Kit.HOW }
      - { declared: 'grammar Kit { }', subject: Kit }
      - { declared: 'my class Kit is Int { }', subject: Kit }
      - { declared: 'role Kit { }', subject: 'Kit.^candidates[0]' }
      - { declared: 'role Kit[::T] { }', subject: 'Kit.^candidates[0]' }
      - { declared: enum Kit <a b>;, subject: Kit }
      - { declared: subset Kit of Int where * > 0;, subject: Kit }
      - { declared: 'our sub kit { }', subject: '&kit' }
      - { declared: 'proto kit(|) {*}', subject: '&kit' }
      - { declared: 'sub infix:<kit>($a, $b) { }', subject: '&infix:<kit>' }
      - { declared: 'my token kit { a }', subject: '&kit' }
    eval: |
      #| the text
      {{declared}}
      {{subject}}.WHY.leading
    raku: '"the text"'
  - name: a comment attaches to any kind of member
    features: ['mop.WHY']
    each:
      - { member: 'method m { }', subject: Kit.^find_method("m") }
      - { member: 'submethod m { }', subject: Kit.^find_method("m") }
      - { member: 'multi method m { }', subject: 'Kit.^find_method("m").candidates[0]' }
      - { member: 'method !m { }', subject: Kit.^private_method_table<m> }
      - { member: has @!m;, subject: 'Kit.^attributes[0]' }
      - { member: 'class Part { }', subject: Kit::Part }
    eval: |
      class Kit {
          #| the text
          {{member}}
      }
      {{subject}}.WHY.Str, Kit.WHY.defined
    is: the text False
  - name: a trailing comment attaches to the declaration that it follows or opens
    source: roast/S26-documentation/why-trailing.t
    features: [Pod::Block::Declarator.trailing]
    each:
      - { declared: "class Kit {\n#= the text\n}", subject: Kit }
      - { declared: "module Kit {\n#= the text\n}", subject: Kit }
      - { declared: "sub kit { #= the text\n}", subject: '&kit' }
      - { declared: "sub kit( #= the text\n$x) { }", subject: '&kit' }
      - { declared: "enum Kit <a b>;\n#= the text", subject: Kit }
      - { declared: "subset Kit of Int;\n#= the text", subject: Kit }
    eval: |
      {{declared}}
      {{subject}}.WHY.trailing
    raku: '"the text"'
  - name: a declaration with both comments gives them on two lines
    source: roast/S26-documentation/why-both.t
    eval: |
      #| above
      sub brew { }
      #= below
      &brew.WHY.Str, $=pod.elems
    raku: ("above\nbelow", 1)
  - name: the comment that a declaration lacks is undefined
    features: [Pod::Block::Declarator.trailing]
    eval: |
      #| above
      sub brew { }
      &brew.WHY.leading, &brew.WHY.trailing.defined
    is: above False
  - name: a leading comment does not reach the second declaration after it
    eval: |
      #| first only
      sub one { }
      sub two { }
      &one.WHY.Str, &two.WHY.defined
    is: first only False
  - name: comments between two declarations go each to its own side
    source: roast/S26-documentation/wacky.t
    eval: |
      sub one { }
      #= after one
      #| before two
      sub two { }
      &one.WHY.Str, &two.WHY.Str
    raku: ("after one", "before two")
  - name: consecutive trailing lines are joined by a space
    source: roast/S26-documentation/multiline-trailing.t
    eval: |
      sub brew { }
      #= boils
      #= water
      &brew.WHY.Str
    raku: '"boils water"'
  - name: a comment in brackets may span lines
    source: Language/pod#Declarator blocks
    each:
      - { open: (, close: ) }
      - { open: '{', close: '}' }
      - { open: «, close: » }
      - { open: ((, close: )) }
    eval: |
      #|{{open}}boils
      water{{close}}
      sub brew { }
      &brew.WHY.Str.words
    is: boils water
  - name: a comment in brackets lets code follow on its line
    source: Language/pod#Declarator blocks
    eval: |
      #|(boils (hot) water) sub brew { 7 }
      &brew.WHY.Str, brew()
    is: boils (hot) water 7
  - name: a marker with no space or bracket after it starts a plain comment
    source: Language/pod#Declarator blocks
    eval: |
      #|plain
      sub one { }
      #| documented
      sub two { }
      &one.WHY.defined, &two.WHY.defined
    is: False True
  - name: a marker inside a string documents nothing
    source: S26/Declarator blocks
    each:
      - { open: "'", close: "';" }
      - { open: q:to/STOP/;, close: STOP }
    eval: |
      my $text = {{open}}
      #| not this
      {{close}}
      sub brew { }
      #| but this
      sub pour { }
      &brew.WHY.defined, &pour.WHY.Str, $=pod.elems, $text.trim
    is: 'False but this 1 #| not this'
  - name: each candidate of a multi has its own comment
    eval: |
      #| for numbers
      multi brew(Int $n) { }
      #| for words
      multi brew(Str $s) { }
      &brew.candidates.map({ .WHY.Str }).join("|")
    is: for numbers|for words
  - name: a leading comment attaches to a parameter of any kind
    each:
      - { parameter: Int $x }
      - { parameter: :$x = 1 }
      - { parameter: '*@x' }
    eval: |
      sub brew(
          #| the text
          {{parameter}}
      ) { }
      &brew.signature.params[0].WHY.Str, &brew.WHY.defined
    is: the text False
  - name: the comment of a routine is not that of its parameter
    eval: |
      #| the text
      sub brew($x) { }
      &brew.WHY.Str, &brew.signature.params[0].WHY.defined
    is: the text False
  - name: an anonymous routine or a block can have a comment
    each:
      - { code: 'sub { }' }
      - { code: 'anon sub named { }' }
      - { code: '{; }' }
    eval: |
      my $code =
          #| the text
          {{code}};
      $code.WHY.Str
    is: the text
  - name: an instance answers with the comment of its class
    source: Type/Mu#method WHY
    eval: |
      #| the text
      class Kit { }
      Kit.new.WHY.Str
    is: the text
  - name: a subclass does not inherit the comment of its parent
    basis: observed
    eval: |
      #| of Base
      class Base { }
      class Kit is Base { }
      Base.WHY.Str, Kit.WHY.defined
    is: of Base False
  - name: a method keeps its comment in a class that composes or inherits it
    source: S26/Declarator blocks
    each:
      - { kind: role, trait: does }
      - { kind: class, trait: is }
    eval: |
      {{kind}} Part {
          #| the text
          method m { }
      }
      class Kit {{trait}} Part { }
      Kit.^find_method("m").WHY.Str
    is: the text
  - name: declarator comments are in the document in the order of the source
    features: [Pod::Block::Declarator.WHEREFORE]
    eval: |
      #| one
      class Kit {
          #| two
          has $.a;
          #| three
          method m { }
      }
      $=pod.map({ .Str }), $=pod[1].WHEREFORE.name, $=pod[2].WHEREFORE.name
    is: one two three $!a m
  - name: the block that WHY gives points back to the very routine
    features: [Pod::Block::Declarator.WHEREFORE]
    eval: |
      #| the text
      sub brew { 7 }
      &brew.WHY.WHEREFORE.(), &brew.WHY.WHEREFORE.name
    is: 7 brew
  - name: the contents of a declarator block are its text
    eval: |
      #| the text
      sub brew { }
      &brew.WHY.contents
    is: the text
