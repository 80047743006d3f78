title: User-defined traits
section: S14/Traits
source: S14/Traits
cases:
  - name: a trait passes its argument, or True when it has none
    source: roast/S14-traits/routines.t
    eval: |
      multi trait_mod:<is>(Routine $r, :$cost!) { print $cost, ';' }
      sub brew() is cost(3) { }
      sub pour() is cost { }
    stdout: "3;True;"
  - name: several traits are applied one at a time, from left to right
    eval: |
      multi trait_mod:<is>(Routine $r, :$hot!) { say 'hot' }
      multi trait_mod:<is>(Routine $r, :$sweet!) { say 'sweet' }
      sub brew() is sweet is hot { }
    stdout: "sweet\nhot\n"
  - name: the handler is chosen by the kind of thing being declared
    eval: |
      multi trait_mod:<is>(Attribute $a, :$noted!) { say 'attribute ', $a.name }
      multi trait_mod:<is>(Parameter $p, :$noted!) { say 'parameter ', $p.name }
      multi trait_mod:<is>(Variable $v, :$noted!) { say 'variable ', $v.name }
      class Pot { has $.lid is noted }
      sub brew($leaf is noted) { }
      my $cup is noted;
    stdout: "attribute $!lid\nparameter $leaf\nvariable $cup\n"
  - name: a trait on a class receives the type
    source: roast/S14-traits/package.t
    eval: |
      multi trait_mod:<is>(Mu:U $type, :$noted!) { print $type.^name }
      class Pot is noted { }
    stdout: "Pot"
  - name: a trait with no handler for that kind of declaration is refused
    source: roast/S14-traits/routines.t
    setup: |
      multi trait_mod:<is>(Routine $r, :$noted!) { }
      sub brew() is noted { }
    eval: class Pot { has $.lid is noted }
    throws: { type: X::Comp::Trait::Unknown, phase: compile }
