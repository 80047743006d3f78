title: Attribute values and hierarchies that .raku brings back
section: S02/The .perl method
source: Type/Mu#method raku
cases:
  - name: a scalar attribute of any plain value reads back the same
    features: [Mu.raku]
    each:
      - { value: '-2 ** 70' }
      - { value: 1/3 }
      - { value: '-0e0' }
      - { value: NaN }
      - { value: '"a\n\"\$b\{c}\\"' }
      - { value: <42> }
      - { value: False }
      - { value: Less }
      - { value: 1 ..^ 5 }
      - { value: a => (b => 1) }
      - { value: '(1,)' }
      - { value: () }
      - { value: 'Date.new(2020, 2, 29)' }
      - { value: set(1) }
      - { value: Str }
      - { value: Mu }
    setup: class Box { has $.v }
    roundtrip: 'Box.new(v => ({{value}}))'
  - name: the attributes of a class read back the same wherever they were declared
    features: [Mu.raku]
    forms: member
    with: { body: has $.s; has @.a; has %.h }
    roundtrip: '{{type}}.new(s => 1, a => (2, 3), h => { k => 4 })'
    then:
      - { eval: '$copy.s, $copy.a[1], $copy.h<k>', is: 1 3 4 }
    except:
      mixin, anonymous: the type has no name that can be read back
      grammar: a grammar inherits the raku of Match
  - name: a child is written with the attributes of all its ancestors and roles
    features: [Mu.raku]
    setup: |
      role Tagged { has $.tag }
      class Top { has $.t }
      class Left is Top { has $.l }
      class Right is Top does Tagged { has $.r }
      class Low is Left is Right { has $.own }
    forms: made.basic
    with: { class: Low, args: 't => 1, l => 2, r => 3, tag => 4, own => 5' }
    roundtrip: '{{made}}'
    then:
      - { eval: '$copy.t, $copy.l, $copy.r, $copy.tag, $copy.own', is: 1 2 3 4 5 }
  - name: a child's own attributes are written before those of its parent
    features: [Mu.raku]
    basis: observed
    setup: |
      class Base { has $.b }
      class Derived is Base { has $.d }
    roundtrip: Derived.new(b => 1, d => 2)
    raku: Derived.new(d => 2, b => 1)
  - name: an object without public attributes is written as a bare call of new
    features: [Mu.raku]
    source: roast/S12-class/basic.t
    each:
      - { body: 'method m { }' }
      - { body: has $!hidden }
    setup: 'class Plain { {{body}} }'
    roundtrip: Plain.new
    raku: Plain.new
  - name: attributes that were never set read back unset
    features: [Mu.raku]
    setup: class Box { has $.s; has Int $.n; has @.a; has %.h; has Str @.typed }
    roundtrip: Box.new
    then:
      - { eval: '$copy.s.^name, $copy.n.^name, $copy.a.elems, $copy.h.elems, $copy.typed.of.^name', is: Any Int 0 0 Str }
  - name: an emptied array does not read back as its default
    features: [Mu.raku]
    setup: class Box { has @.a = (1, 2) }
    roundtrip: Box.new(a => ())
    then:
      - { eval: $copy.a.elems, is: 0 }
  - name: an array attribute of one list keeps that nesting
    features: [Mu.raku]
    each:
      - { element: '[1, 2]' }
      - { element: '(1, 2)' }
      - { element: '{ k => 1, j => 2 }' }
    setup: class Box { has @.a }
    roundtrip: 'Box.new(a => ({{element}},))'
    then:
      - { eval: '$copy.a.elems, $copy.a[0].elems', is: 1 2 }
  - name: native attributes read back the same
    features: [Mu.raku]
    setup: class Box { has int $.i; has num $.n; has str $.s }
    roundtrip: Box.new(i => -1, n => 2.5e0, s => "a")
    then:
      - { eval: '$copy.i, $copy.n, $copy.s', is: '-1 2.5 a' }
  - name: typed and object-keyed hash attributes read back the same
    features: [Mu.raku]
    setup: class Box { has Int %.counts; has %.by{Int} }
    roundtrip: Box.new(counts => { a => 1 }, by => :{ 2 => "b" })
    then:
      - { eval: '$copy.counts.of.^name, $copy.by.keys[0].^name, $copy.by{2}', is: Int Int b }
  - name: objects inside any container are written in full
    features: [Mu.raku]
    each:
      - { holder: '[Peg.new(n => 1), 2]', path: '[0]' }
      - { holder: '(0, Peg.new(n => 1))', path: '[1]' }
      - { holder: '{ k => Peg.new(n => 1) }', path: <k> }
      - { holder: (k => Peg.new(n => 1)), path: .value }
      - { holder: (Peg.new(n => 1) => 2), path: .key }
      - { holder: 'Peg.new(n => [Peg.new(n => 1),])', path: '.n[0]' }
    setup: class Peg { has $.n }
    roundtrip: '{{holder}}'
    then:
      - { eval: '$copy{{path}}.^name, $copy{{path}}.n', is: Peg 1 }
  - name: a custom raku is used for an object inside another
    features: [Mu.raku]
    each:
      - { holder: '[Peg.new(n => 1), 2]' }
      - { holder: '%(k => Peg.new(n => 1))' }
      - { holder: '(class Box { has $.v }).new(v => Peg.new(n => 1))' }
    setup: class Peg { has $.n; method raku { "Peg.new(n => $!n + 0)" } }
    eval: '{{holder}}.raku'
    is: { contains: Peg.new(n => 1 + 0) }
  - name: a child inherits a custom raku
    setup: |
      class Spot { has $.x; method new($x) { self.bless(:$x) }; method raku { self.^name ~ ".new($!x)" } }
      class Dot is Spot { }
    roundtrip: Dot.new(4)
    raku: Dot.new(4)
  - name: a multi raku for instances leaves the type object with its name
    features: [Mu.raku]
    eval: |
      class Spot { multi method raku(Spot:D:) { "spot" } }
      Spot.new.raku, Spot.raku
    is: spot Spot
  - name: a custom gist or Str does not change what raku writes
    features: [Mu.raku]
    setup: class Spot { has $.x; method gist { "gist" }; method Str { "str" } }
    roundtrip: Spot.new(x => 1)
    raku: Spot.new(x => 1)
    then:
      - { eval: '$obj.gist, ~$obj', is: gist str }
  - name: an attribute name with a hyphen or an apostrophe reads back
    features: [Mu.raku]
    setup: class Car { has $.top-speed; has $.isn't }
    roundtrip: Car.new(top-speed => 9, isn't => 1)
    then:
      - { eval: $copy.top-speed, is: 9 }
  - name: a user's exception reads back with its attributes
    features: [Mu.raku]
    setup: class Oops is Exception { has $.code; method message { "code $!code" } }
    roundtrip: Oops.new(code => 7)
    then:
      - { eval: $copy.message, is: code 7 }
  - name: raku comes to an end on any loop of objects
    features: [Mu.raku]
    source: roast/S02-names-vars/perl.t
    each:
      - { link: '$a.v = [$a,]' }
      - { link: '$a.v = { k => $a }' }
      - { link: $a.v = Link.new(v => $a) }
    eval: |
      class Link { has $.v is rw; has $.label }
      my $a = Link.new(label => "mark"); {{link}}; $a.raku
    is: { contains: mark }
  - name: a parent's and a child's attribute of one name read back with one value
    features: [Mu.raku]
    basis: observed
    setup: |
      class Base { has $.n = 1; method own { $!n } }
      class Derived is Base { has $.n = 2 }
    roundtrip: Derived.new
    outcome: differs
    then:
      - { eval: '$obj.own == $obj.n, $copy.own == $copy.n', is: False True }
  - name: a lexical class cannot be read back where its name is unknown
    features: [Mu.raku]
    basis: observed
    setup: sub make-one { my class Hidden { has $.n }; Hidden.new(n => 1) }
    roundtrip: make-one()
    outcome: throws
    raku: Hidden.new(n => 1)
