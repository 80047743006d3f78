title: Sets, bags and mixes among other features
section: S32::Containers/QuantHash
source: Type/QuantHash
cases:
  - name: an element is drawn from a collection as the object that it is
    each:
      - { type: SetHash }
      - { type: BagHash }
    eval: 'my $c = {{type}}.new(0.5); $c.pick, $c.roll(1)[0], $c.pickpairs.key, $c.maxpairs[0].key, $c.antipairs[0].value, $c.grab'
    raku: '(0.5, 0.5, 0.5, 0.5, 0.5, 0.5)'
  - name: a list method sees the elements of a collection as objects
    each:
      - { type: Set }
      - { type: MixHash }
    eval: 'my $c = {{type}}.new(10, 9); $c.max.key, $c.first(*.key === 9).key, $c.grep({ .key ~~ Int }).elems, $c.Array.map(*.key.^name)'
    is: 10 9 2 Int Int
  - name: every set operator keeps the elements as objects
    source: 'Language/setbagmix#Operators with set semantics'
    each:
      - { type: Set }
      - { type: Bag }
    eval: 'my $c = {{type}}.new(0.5, 2); (($c (&) 0.5), ($c (-) 2), ($c (^) 2), ($c (.) 0.5), ($c (-) 2) (+) 0.5, ($c (-) 2) (|) 0.5).map(*.keys[0].raku)'
    is: 0.5 0.5 0.5 0.5 0.5 0.5
  - name: values that are equal by identity are one element
    source: Type/Set
    eval: 'set(Date.new(2000, 1, 2), Date.new("2000-01-02")).elems, set(v1.2, v1.2).elems, set(1i, 1i, 2i).elems, set(Less, -1).elems, set(True, 1).elems, Set.new("a" => 1, "a" => 1, "a" => 2).elems'
    is: 1 1 2 2 2 2
  - name: the methods that change a collection reach it through an element or an attribute
    source: Type/SetHash
    each:
      - { code: 'my %h = k => SetHash.new(1); %h<k>.set(2); %h<k>.unset(1); %h<k>.grab, %h<k>.elems', want: 2 0 }
      - { code: 'class C { has $.b = BagHash.new; method f { $!b.add(<a a b>); $.b.remove("b"); $!b.grab } }; my $o = C.new; $o.f, $o.b.total', want: a 1 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a clone of a mutable collection has weights of its own
    source: 'Type/Mu#method clone'
    each:
      - { type: SetHash }
      - { type: BagHash }
      - { type: MixHash }
    eval: 'my $c = {{type}}.new("a"); my $d = $c.clone; $d<b>++; $c<a>:delete; $c.elems, $d.keys.sort, $d.^name'
    is: '0 a b {{type}}'
  - name: a set or a bag stays what it is when a hash sigil is bound to it
    section: S02/Sigils indicate interface
    source: 'Language/variables#Sigils'
    eval: 'my $b = bag <a a>; my %c := $b; sub f(%p) { %p.^name, %p<z> }; f($b), %c.total, (for $b, set(1) -> %x, %y { %x.^name, %y.^name })'
    is: Bag 0 2 Bag Set
  - name: a subclass of a set or a bag is opened by the set operators
    source: 'Language/setbagmix#Operators with set semantics'
    each:
      - { code: 'class S is Set { }; my $s = S.new(1, 2); 1 ∈ $s, $s ⊆ (1, 2, 3), ($s ∪ 3).elems, ($s ∩ (2, 3)).keys, ($s (-) 1).keys', want: True True 3 2 2 }
      - { code: 'class B is BagHash { }; my $b = B.new(<a a>); $b<c>++; ($b (|) bag("a"))<a>, ($b (-) bag("a")).total, ($b (.) $b)<a>', want: 2 2 4 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: real weights stay exact under the set operators
    section: S32::Containers/MixHash
    source: Type/Mix
    eval: 'my $m = (a => 0.1).Mix; my $n = (a => 1/3).Mix; ($m (+) $n)<a>, ($m (-) $n)<a>, ($m (.) $n)<a>, ($m (|) $n)<a>, ($m (^) $n)<a>'
    raku: '(<13/30>, <-7/30>, <1/30>, <1/3>, <7/30>)'
  - name: a set operator can be zipped or crossed
    section: S03/Zip operators
    source: roast/S03-operators/set_intersection.t
    eval: '(1..2 Z(&) 1, 3).map(*.elems), (1, 2 X(|) 2).map(*.elems), (1, 2 Z∪ 2, 2).map(*.elems)'
    is: 1 0 2 1 2 1
  - name: STORE replaces the contents of a mutable collection
    source: 'Language/subscripts#method STORE'
    basis: observed
    eval: 'my $b = BagHash.new("z"); $b.STORE(<a a>); my $s = SetHash.new("z"); $s.STORE(<b>.list); $b.kv, $s.keys'
    is: a 2 b
  - name: a hyper method call on a bag or a mix works on its weights
    section: S12/Parallel dispatch
    source: roast/S02-types/mix.t
    eval: 'bag(<a a>)».succ.gist, (a => -2).Mix».abs.gist'
    is: Bag(a(3)) Mix(a(2))
