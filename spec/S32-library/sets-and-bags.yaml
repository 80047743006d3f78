title: Sets, bags and mixes
section: S32::Containers/Set
cases:
  - name: a set holds each element once
    source: Type/Set#sub set
    features: [Set.set]
    eval: my $s = set(<b a b>); $s.elems, $s.keys.sort
    is: 2 a b
  - name: set adds a single value to a SetHash
    id: set-and-unset-add-to-and-remove-from-a-sethash
    section: S32::Containers/SetHash
    source: Type/SetHash#method set
    features: [SetHash.set]
    eval: my $s = SetHash.new('a'); $s.set('oak'); $s.keys.sort
    is: a oak
  - name: total counts the repeats in a bag
    id: total-and-kxxv-count-repeats-in-a-bag-and-elems-does-not
    section: S32::Containers/Bag
    source: Type/Baggy#method total
    features: [Baggy.total]
    eval: bag(<b a b>).total
    is: 3
  - name: a key leaves a BagHash when its count reaches zero
    section: S32::Containers/BagHash
    source: Type/BagHash#method remove
    features: [BagHash.remove]
    eval: my $b = BagHash.new(<a b b b c>); $b.remove('a'); $b.remove(<b c z>); $b.kv
    is: b 2
  - name: grab takes what it picks out of a BagHash and pick leaves it in
    section: S32::Containers/BagHash
    source: Type/Baggy#method grab
    features: [BagHash]
    eval: my $b = BagHash.new('a', 'a', 'a'); $b.pick, $b.total, $b.grab, $b.total
    is: a 3 a 2
  - name: a MixHash keeps fractional and negative weights
    section: S32::Containers/MixHash
    source: Type/MixHash
    features: [MixHash]
    eval: my $m = ('a' => 0.5, 'b' => -2).MixHash; ($m<a>, $m<b>, $m.total)
    is: 0.5 -2 -1.5
