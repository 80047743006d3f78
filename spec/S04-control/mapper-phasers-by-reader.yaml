title: Loop phasers in the block of a map, by how its result is read
section: S04/Phasers
source: roast/S32-list/map.t and Language/phasers#LAST
cases:
  - name: a map that is ended by last runs its LAST once, whether it is pulled, stored or sunk
    each:
      - { id: pulled, params: $x, value: $x, read: 'for f() { }', want: L }
      - { id: stored-or-sunk, params: $x, value: $x, read: 'my @a = f; print 1; f.sink', want: L1L }
      - { id: two-at-a-time, params: '$x, $y', value: 'slip $x, $y', read: 'for f() { }; print 1; my @a = f; print 2; f.sink', want: L1L2L }
    eval: 'sub f { (1..8).map: -> {{params}} { LAST print "L"; last if $x > 2; {{value}} } }; {{read}}; print "."'
    stdout: '{{want}}.'
  - name: a map runs FIRST once and NEXT for each round, whether it is pulled, stored or sunk
    source: Language/phasers#FIRST and Language/phasers#NEXT
    eval: 'sub f { (1, 2).map: { FIRST print "F"; NEXT print "N"; next if $_ == 1; $_ } }; for f() { }; my @a = f; f.sink; Nil'
    stdout: FNNFNNFNN
