title: Added attributes when a built-in value is copied
section: S14/Run-time Mixins
cases:
  - name: a second but keeps the attribute of the first on a built-in value
    source: 'Language/operators#infix but'
    each:
      - { values: '[1], %(k => 2)', want: 7 7 }
      - { values: 'Date.new(2001, 2, 3), DateTime.new(0)', want: 7 7 }
      - { values: '(k => 2), 1..2, 0.5, "a", (1, 2), sub { }, set(1)', want: 7 7 7 7 7 7 7 }
      - { values: 'SetHash.new, BagHash.new, MixHash.new', want: 7 7 7 }
    eval: 'role R { has $.n }; ({{values}}).map({ (($_ but R(7)) but role { }).n })'
    is: '{{want}}'
  - name: a clone of a built-in's subclass keeps the attributes that the subclass adds
    section: S12/Cloning
    source: 'Type/Mu#method clone'
    each:
      - { parent: Array, args: '1' }
      - { parent: Hash, args: '1, 2' }
    eval: 'class C is {{parent}} { has $.n is rw }; my $c = C.new({{args}}); $c.n = 7; $c.clone.n'
    raku: '7'
