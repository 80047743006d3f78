title: Loop phasers in the block of a map, by how its result is read
section: S04/Phasers
source: roast/S32-list/map.t and Language/phasers#LAST
cases:
  - name: a map that is ended by last runs its LAST once, whether it is pulled, stored or sunk
    each:
      - { params: $x, value: $x }
      - { params: '$x, $y', value: 'slip $x, $y' }
    eval: 'sub f { (1..8).map: -> {{params}} { LAST print "L"; last if $x > 2; {{value}} } }; for f() { }; print 1; my @a = f; print 2; f.sink; print 3'
    stdout: L1L2L3
  - name: a map runs FIRST once and NEXT for each round, whether it is pulled, stored or sunk
    source: Language/phasers#FIRST and Language/phasers#NEXT
    eval: 'sub f { (1, 2).map: { FIRST print "F"; NEXT print "N"; next if $_ == 1; $_ } }; for f() { }; my @a = f; f.sink; Nil'
    stdout: FNNFNNFNN
