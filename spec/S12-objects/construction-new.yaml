title: The default constructor
section: S12/Construction and Initialization
source: Type/Mu#method new
cases:
  - name: named arguments set the public attributes of the same name, in any order
    setup: class Tile { has $.row; has $.col }
    forms: made
    with: { class: Tile, args: 'col => 8, row => 3' }
    eval: 'my $tile = {{made}}; $tile.row, $tile.col'
    is: 3 8
  - name: a positional argument is refused
    source: Type/X/Constructor/Positional
    features: [Mu.new]
    forms: member.declared
    with: { body: has $.row }
    eval: '{{type}}.new(3)'
    throws: { type: X::Constructor::Positional, phase: run }
  - name: a hash supplies named arguments only when it is flattened
    source: Type/X/Constructor/Positional
    eval: |
      class Tile { has $.row }
      my %args = row => 3;
      say Tile.new(|%args).row;
      Tile.new(%args)
    stdout: "3\n"
    throws: { type: X::Constructor::Positional, phase: run }
  - name: a named argument that matches no attribute is ignored
    eval: |
      class Tile { has $.row }
      my $tile = Tile.new(row => 3, shade => 'red');
      $tile.row, $tile.can('shade').elems, $tile.raku.contains('shade')
    is: 3 0 False
  - name: an attribute without an accessor ignores the argument of its name
    source: Language/objects#Attributes
    features: [Mu.new]
    forms: member.declared
    with: { body: 'has $.hue; has $!sides = 6; method sides { $!sides }' }
    eval: 'my $die = {{type}}.new(sides => 20, hue => "red"); $die.sides, $die.hue'
    is: 6 red
  - name: an attribute given no value holds the type object of its constraint
    source: roast/S12-attributes/smiley.t
    features: [Mu.new]
    forms: member.declared
    with: { body: has $.row; has Int $.col }
    eval: '{{type}}.new.row.^name, {{type}}.new.col.^name'
    is: Any Int
  - name: an argument must meet the type of its attribute
    source: roast/S12-methods/typed-attributes.t
    setup: class Tile { has Int $.row }
    forms: made
    with: { class: Tile, args: row => "top" }
    eval: '{{made}}'
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an argument must meet the where clause of its attribute
    source: roast/S12-class/attributes.t
    eval: |
      class Tile { has $.row where * > 0 }
      say Tile.new(row => 1).row;
      Tile.new(row => 0)
    stdout: "1\n"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an array attribute gets a copy of the elements that it is given
    source: roast/S12-attributes/instance.t
    features: [Mu.new]
    forms: member.declared
    with: { body: has @.books }
    eval: 'my @mine = "a", "b"; my $shelf = {{type}}.new(books => @mine); @mine.push("c"); $shelf.books'
    raku: '["a", "b"]'
  - name: a hash attribute is filled from a list of pairs
    source: roast/S12-attributes/instance.t
    features: [Mu.new]
    forms: member.declared
    with: { body: has %.stock }
    eval: 'my $stock = {{type}}.new(stock => (nails => 5, bolts => 7)).stock; $stock.^name, $stock<bolts>'
    is: Hash 7
  - name: a code attribute is set by its name without the sigil
    source: roast/S12-attributes/instance.t
    eval: |
      class Job { has &.step }
      Job.new(step => { $_ * 3 }).step.(5)
    is: 15
  - name: one call sets the attributes of the class, its parents and its roles
    source: Language/objects#Object construction
    setup: |
      role Tagged { has $.tag }
      class Left { has $.l }
      class Right { has $.r }
      class Both is Left is Right does Tagged { has $.own }
    forms: made
    with: { class: Both, args: 'l => 1, r => 2, tag => 3, own => 4' }
    eval: 'my $it = {{made}}; $it.l, $it.r, $it.tag, $it.own'
    is: 1 2 3 4
  - name: called on an instance it makes a fresh object and copies nothing
    source: Language/objects#Object construction
    eval: |
      class Tile { has $.row = 1 }
      Tile.new(row => 9).new.row
    is: 1
