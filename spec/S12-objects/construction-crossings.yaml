title: Construction where two features meet
section: S12/Construction and Initialization
cases:
  - name: an argument that does not set a required attribute does not satisfy it
    source: Type/Attribute#trait is required
    each:
      - { id: private, body: has $!x is required }
      - { id: not-built, body: has $.x is required is built(False) }
      - { id: ignored-by-build, body: 'has $.x is required; submethod BUILD { }' }
    setup: class Needy { {{body}} }
    eval: Needy.new(x => 1)
    throws: { type: X::Attribute::Required, phase: run }
  - name: an array or hash attribute of a second parent starts as an empty container
    section: S12/Multiple inheritance
    source: Language/objects#Object construction
    each:
      - { sigil: '@', empty: '[]' }
      - { sigil: '%', empty: '{}' }
    setup: |
      class First { submethod TWEAK { } }
      class Second { has {{sigil}}.held }
      class Both is First is Second { }
    eval: Both.new.held
    raku: '{{empty}}'
  - name: a parent's array attribute is apart from a child's scalar of the same name
    section: S12/Attributes
    source: Language/objects#Attributes
    setup: |
      class Parent { has @.x; method of-parent { @!x } }
      class Child is Parent { has $.x }
    eval: my $o = Child.new; $o.of-parent.raku ~ ' ' ~ $o.x.raku
    is: '[] Any'
  - name: a scalar attribute holds a list argument as one item
    section: S12/Attributes
    source: Language/containers#Flattening, items and containers
    setup: |
      class Holder { has $.x; method shown { $!x.raku } }
    eval: Holder.new(x => (1, 2, 3)).shown
    is: $(1, 2, 3)
  - name: an array attribute as a parameter of {{hook}} refuses a single value
    section: S12/Semantics of bless
    source: Type/Parameter#method sigil
    each: [{ hook: BUILD }, { hook: TWEAK }]
    setup: class Listed { has @.x; submethod {{hook}}(:@!x) { } }
    eval: Listed.new(x => 1)
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
