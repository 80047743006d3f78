title: Objects that .raku and EVAL bring back
section: S02/The .perl method
source: Type/Mu#method raku
fixtures: [people.raku]
cases:
  - name: an object made by the default constructor reads back the same
    features: [Mu.raku]
    forms: made
    with: { class: Person, args: 'name => "Ida", age => 30' }
    roundtrip: '{{made}}'
    then:
      - { eval: '$copy.name, $copy.age', is: Ida 30 }
      - { eval: $copy === $obj, is: False }
  - name: .raku writes a call of new with the attributes in declaration order
    features: [Mu.raku]
    basis: observed
    roundtrip: Person.new(age => 30, name => 'Ida')
    raku: Person.new(name => "Ida", age => 30)
  - name: a type object is written as its name
    features: [Mu.raku]
    source: roast/S12-class/basic.t
    setup: class Zoo::Cage { }
    roundtrip: Person
    raku: Person
    then:
      - { eval: 'Zoo::Cage.raku, Mu.raku', is: 'Zoo::Cage Mu' }
  - name: an undefined value given in place of a default does not turn into the default
    features: [Mu.raku]
    setup: class Badge { has $.number = 7 }
    forms: made.basic
    with: { class: Badge, args: number => Int }
    roundtrip: '{{made}}'
    then:
      - { eval: $copy.number.^name, is: Int }
  - name: array and hash attributes keep their elements and their nesting
    features: [Mu.raku]
    setup: class Team { has @.rows; has %.score }
    forms: made.basic
    with: { class: Team, args: 'rows => ([1, 2], [3]), score => { home => 4 }' }
    roundtrip: '{{made}}'
    then:
      - { eval: '$copy.rows.elems, $copy.rows[0][1], $copy.score<home>', is: 2 2 4 }
  - name: a typed array attribute keeps its element type
    features: [Mu.raku]
    forms: member.declared
    with: { body: has Int @.shirts }
    roundtrip: '{{type}}.new(shirts => (9, 10))'
    then:
      - { eval: '$copy.shirts.of.^name, $copy.shirts[1]', is: Int 10 }
  - name: an object inside an attribute is read back as a new object
    features: [Mu.raku]
    setup: class Team { has $.coach }
    forms: made.basic
    with: { class: Team, args: coach => Person.new(name => "Ida") }
    roundtrip: '{{made}}'
    then:
      - { eval: '$copy.coach.name, $copy.coach === $obj.coach', is: Ida False }
  - name: a class in a package is written under its full name
    features: [Mu.raku]
    setup: class Club { class Member { has $.number } }
    roundtrip: Club::Member.new(number => 3)
    then:
      - { eval: '$copy.^name, $copy.number', is: Club::Member 3 }
  - name: a positional constructor that is multi leaves the named form readable
    features: [Mu.raku]
    setup: class Spot { has $.x; multi method new($x) { self.bless(x => $x) } }
    roundtrip: Spot.new(42)
    then:
      - { eval: $copy.x, is: 42 }
  - name: a custom raku method can match a custom positional new
    setup: class Spot { has $.x; method new($x) { self.bless(x => $x) }; method raku { "Spot.new($!x)" } }
    roundtrip: Spot.new(42)
    raku: Spot.new(42)
  - name: a private attribute that is built is written and read back
    features: [Mu.raku]
    basis: observed
    setup: class Badge { has $!pin is built; method pin { $!pin } }
    roundtrip: Badge.new(pin => 1234)
    then:
      - { eval: $copy.pin, is: 1234 }
  - name: private state that TWEAK derives from public attributes is derived again
    features: [Mu.raku]
    forms: member.declared
    with: { body: 'has $.side; has $!area; submethod TWEAK { $!area = $!side * $!side }; method area { $!area }' }
    roundtrip: '{{type}}.new(side => 4)'
    then:
      - { eval: $copy.area, is: 16 }
  - name: the copy is eqv to the original and not to an object with other values
    section: S03/Comparison semantics
    features: [Mu.raku]
    source: Language/operators#infix eqv
    roundtrip: Person.new(name => 'Ida')
    then:
      - { eval: '$copy eqv $obj, $copy eqv Person.new(name => ''Eve'')', is: True False }
  - name: the default gist is the text of .raku
    section: S02/The .gist method
    source: Type/Mu#routine gist
    setup: class Badge { method raku { "Badge.bless" } }
    roundtrip: Badge.new
    then:
      - { eval: $obj.gist, is: Badge.bless }
