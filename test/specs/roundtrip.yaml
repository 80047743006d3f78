section: S02/The .perl method
setup: |
  class Point { has $.x }
  class Counter { has $!n = 0; method bump { $!n++; self } }
  class Polar { has $.r; method new($r) { self.bless(:$r) } }
cases:
  - { name: 'true: same', roundtrip: Point.new(x => 1), raku: Point.new(x => 1), then: [{ eval: $copy.x + $obj.x, is: 2 }] }
  - { name: 'false: differs', roundtrip: Point.new(x => 1), outcome: differs }
  - { name: 'false: throws', roundtrip: Point.new(x => 1), outcome: throws }
  - { name: 'false: raku', roundtrip: Point.new(x => 1), raku: Point.new }
  - { name: 'false: then', roundtrip: Point.new(x => 1), then: [{ eval: $copy.x, is: 1 }, { eval: $copy.x, is: 2 }] }
  - { name: 'true: a core type', roundtrip: 'Date.new(2020, 1, 2)' }
  - { name: 'false: same although a private attribute is lost', roundtrip: Counter.new.bump }
  - { name: 'true: differs though eqv', roundtrip: Counter.new.bump, outcome: differs, then: [{ eval: $obj eqv $copy, is: True }] }
  - { name: 'false: lost inside an attribute', roundtrip: Point.new(x => Counter.new.bump) }
  - { name: 'false: lost inside containers', roundtrip: '[{ a => (b => Counter.new.bump) },]' }
  - { name: 'false: lost in a parent', setup: 'class Heir is Counter { }', roundtrip: Heir.new.bump }
  - { name: 'false: a lying eqv', setup: 'multi infix:<eqv>(Counter, Counter) { True }', roundtrip: Counter.new.bump }
  - { name: 'false: another type', setup: 'class Liar { method raku { "Point.new(x => 1)" } }', roundtrip: Liar.new }
  - { name: 'false: another type of the same name', roundtrip: 'my class Point { has $.x }; Point.new(x => 1)' }
  - { name: 'true: throws', roundtrip: Polar.new(1), outcome: throws }
  - { name: 'false: same when reading back throws', roundtrip: Polar.new(1) }
  - { name: 'false: differs when reading back throws', roundtrip: Polar.new(1), outcome: differs }
  - { name: 'false: throws another type', roundtrip: Polar.new(1), outcome: throws, throws: X::Undeclared }
  - { name: 'false: construction throws', roundtrip: Point.new(1), outcome: throws }
  - { name: 'false: raku throws', setup: 'class Mute { method raku { die } }', roundtrip: Mute.new, outcome: throws }
