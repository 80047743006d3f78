title: Sets, bags and mixes
section: S32::Containers/Set
cases:
  - name: a set holds each element once
    features: [Set.set, Setty.elems, Setty.keys]
    eval: my $s = set(<b a b>); ($s.elems, $s.keys.sort)
    is: 2 a b
  - name: set and unset add to and remove from a SetHash
    section: S32::Containers/SetHash
    features: [SetHash.set, SetHash.unset]
    eval: my $s = SetHash.new('a', 'b'); $s.set('c'); $s.unset('a'); $s.keys.sort
    is: b c
  - name: total and kxxv count repeats in a bag and elems does not
    section: S32::Containers/Bag
    features: [Baggy.total, Baggy.kxxv, Baggy.elems]
    eval: my $b = bag(<b a b>); ($b.total, $b.kxxv.sort, $b.elems)
    is: 3 a b b 2
  - name: a key leaves a BagHash when its count reaches zero
    section: S32::Containers/BagHash
    features: [BagHash.add, BagHash.remove, Baggy.keys]
    eval: my $b = BagHash.new('a', 'b'); $b.add('b'); $b.remove('a'); ($b.keys, $b<b>)
    is: b 2
  - name: grab takes what it picks out of a BagHash and pick leaves it in
    section: S32::Containers/QuantHash
    features: [Baggy.grab, Baggy.pick]
    eval: my $b = BagHash.new('a', 'a', 'a'); ($b.pick, $b.total, $b.grab, $b.total)
    is: a 3 a 2
  - name: a MixHash keeps fractional and negative weights
    section: S32::Containers/MixHash
    features: [Any.MixHash]
    eval: my $m = ('a' => 0.5, 'b' => -2).MixHash; ($m<a>, $m<b>, $m.total)
    is: 0.5 -2 -1.5
