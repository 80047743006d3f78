title: One operation on a Seq, a gather, a Range, a Slip and a native array
section: S07/Iterable
source: Type/Iterable
cases:
  - name: a routine with a flattening parameter opens any kind of iterable
    section: S06/List parameters
    source: 'Language/signatures#Flattening slurpy'
    each:
      - { list: '(0, 1, 2).map(* + 1)' }
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 0^..3 }
    eval: 'sub l { {{list}} }; chrs(l()).ords.join, sprintf("%d-%d-%d", l()), join("+", 0, l()), 23.polymod(l()).join, Buf.new(l()).elems, (1..6).rotor(l()).elems, Map.new(l().pairs).elems'
    is: 123 1-2-3 0+1+2+3 0123 3 3 3
  - name: an array takes the elements of any kind of iterable at its front or in its middle
    section: S32::Containers/Array
    source: Type/Array
    each:
      - { list: '(0, 1, 2).map(* + 1)' }
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 0^..3 }
    eval: 'sub l { {{list}} }; my @a = 8, 9; @a.splice(1, 0, l()); @a.prepend(l()); @a'
    raku: '[1, 2, 3, 8, 1, 2, 3, 9]'
  - name: a junction is made of the elements of any kind of iterable
    section: S03/Junctive operators
    source: Type/Junction
    each:
      - { list: '(0, 1, 2).map(* + 1)' }
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 0^..3 }
    eval: 'sub l { {{list}} }; any(l()).gist, none(l()).gist, l().all.gist, l().one.gist'
    is: 'any(1, 2, 3) none(1, 2, 3) all(1, 2, 3) one(1, 2, 3)'
  - name: a set operator takes the elements of any kind of iterable
    section: S32::Containers/Set
    source: 'Language/setbagmix#Operators with set semantics'
    each:
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 0^..3 }
      - { list: 'slip 1, 2, 3' }
    eval: 'sub l { {{list}} }; 2 ∈ l(), l() ∋ 4, l() ⊂ (1, 2, 3, 4), (l() (-) 2).keys.sort.join, (l() (+) l()){3}'
    is: True False True 13 2
  - name: the subs that combine lists take any kind of iterable
    section: S32::Containers/List
    source: Type/List
    each:
      - { list: '(0, 1, 2).map(* + 1)' }
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 0^..3 }
    eval: 'sub l { {{list}} }; zip(l(), l())[2].join, roundrobin(l(), (7,)).flat.join, cross(l(), (8, 9))[3].join'
    is: 33 1723 29
  - name: a hyper operator takes the elements of any kind of iterable
    section: S03/Hyper operators
    source: 'Language/operators#Hyper operators'
    each:
      - { list: '(0, 1, 2).map(* + 1)' }
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 'slip 1, 2, 3' }
    eval: 'sub l { {{list}} }; (l() »*« l()).join, (10 «-« l()).join, (-« l()).join, l()».succ.join'
    is: 149 987 -1-2-3 234
  - name: an adverb works on a slice by any kind of iterable
    section: S02/Subscript adverbs
    source: 'Language/subscripts#Adverbs'
    each:
      - { list: '(0, 1, 2).map(* + 1)' }
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 'my int @ = 1, 2, 3' }
    eval: 'sub l { {{list}} }; my @a = <a b c>; my %h = 2 => "x"; (@a[l()]:exists), (@a[l()]:kv), (%h{l()}:v), (@a[l()]:delete:k), @a'
    is: True True False 1 b 2 c x 1 2 a
  - name: a slice by any kind of iterable can be assigned to
    section: S09/Subscript and slice notation
    source: 'Language/subscripts#Slices'
    each:
      - { list: '(0, 1, 2).map(* + 1)' }
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 'my int @ = 1, 2, 3' }
    eval: 'sub l { {{list}} }; my (@a, %h); @a[l()] = <x y z>; %h{l()} = <x y z>; @a.elems, @a[2], %h.elems, %h<3>'
    is: 4 y 3 z
  - name: any kind of iterable is its count as a number and its elements as a string
    section: S02/Context
    source: Language/contexts
    each:
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 'slip 1, 2, 3' }
      - { list: 'my int @ = 1, 2, 3' }
    eval: 'sub l { {{list}} }; l() + 1, -l(), l() == 3, "x" x l(), l() ~ "!", l() eq "1 2 3"'
    is: 4 -3 True xxx 1 2 3! True
  - name: any kind of iterable can be passed whole or flattened
    section: S06/Flattening argument lists
    source: 'Language/list#Argument list (Capture) context'
    each:
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 0^..3 }
      - { list: 'my int @ = 1, 2, 3' }
    eval: 'sub l { {{list}} }; sub g($x, $y, $z) { $z }; sub h(@p) { @p[1] + @p.elems }; g(|l()), h(l())'
    is: 3 5
  - name: an array attribute is filled from any kind of iterable
    section: S12/Attributes
    source: 'Language/objects#Object construction'
    each:
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 0^..3 }
      - { list: 'slip 1, 2, 3' }
    eval: 'sub l { {{list}} }; class C { has @.a; has Int @.b }; my $o = C.new(a => l(), b => l()); $o.a.push(4); $o.a.raku, $o.b.raku'
    is: '[1, 2, 3, 4] Array[Int].new(1, 2, 3)'
  - name: a native or shaped array is filled from any kind of iterable
    section: S09/Compact arrays
    source: 'Language/list#Fixed size arrays'
    each:
      - { list: '(0, 1, 2).map(* + 1)' }
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 'slip 1, 2, 3' }
    eval: 'sub l { {{list}} }; my int @n = l(); @n.append(l()); my @f[3] = l(); @n.join, @f[2], @f.shape'
    is: 123123 3 3
  - name: any kind of iterable can be cut into groups
    section: S32::Containers/List
    source: Type/List
    each:
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 0^..3 }
      - { list: '$(1, 2, 3)' }
      - { list: 'my int @ = 1, 2, 3' }
    eval: 'sub l { {{list}} }; (l().rotor(2 => -1), l().batch(2), l().combinations(2)[2], l().permutations[1]).gist'
    is: (((1 2) (2 3)) ((1 2) (3)) (2 3) (1 3 2))
  - name: any kind of iterable reports the places of its elements
    section: S32::Basics/Any
    source: Type/Any
    each:
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 0^..3 }
      - { list: 'slip 1, 2, 3' }
      - { list: '$(1, 2, 3)' }
    eval: 'sub l { {{list}} }; l().end, l().maxpairs.gist, l().antipairs[0].gist, l().grep(* > 1, :k), l().first(* < 3, :end, :p).gist'
    is: 2 (2 => 3) 1 => 0 1 2 1 => 2
  - name: any kind of iterable can be folded
    section: S32::Basics/Any
    source: Type/Any
    each:
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 'slip 1, 2, 3' }
      - { list: '$(1, 2, 3)' }
    eval: 'sub l { {{list}} }; l().reduce(&[-]), l().produce(&[*]), l().sum, l().minmax.gist, l().max(-*)'
    is: '-4 1 2 6 6 1..3 1'
  - name: any kind of iterable can be sifted by a key
    section: S32::Basics/Any
    source: Type/Any
    each:
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 0^..3 }
      - { list: '$(1, 2, 3)' }
    eval: 'sub l { {{list}} }; l().unique(:as(* % 2)), l().squish(:as(* > 1)), l().repeated(:as(* % 2)), l().classify(* % 2){1}'
    is: 1 2 1 2 3 1 3
  - name: any kind of iterable is coerced by its elements
    section: S32::Basics/Any
    source: Type/Any
    each:
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 0^..3 }
      - { list: '$(1, 2, 3)' }
      - { list: 'my @s[3] = 1, 2, 3' }
    eval: 'sub l { {{list}} }; l().Set.elems, l().Bag{2}, l().Array.raku, l().Slip.elems, l().List.raku'
    is: '3 1 [1, 2, 3] 3 (1, 2, 3)'
  - name: the relatives of map take any kind of iterable
    section: S32::Basics/Any
    source: Type/Any
    each:
      - { list: '(0, 1, 2).map(* + 1)' }
      - { list: 0^..3 }
      - { list: '$(1, 2, 3)' }
    eval: 'sub l { {{list}} }; l().deepmap(* + 1).join, l().nodemap(* * 2).join, l().duckmap(-> Int $n { -$n }).join, l().flatmap({ $_, 0 }).join'
    is: 234 246 -1-2-3 102030
  - name: the ends of any kind of iterable can be taken or dropped
    section: S32::Basics/Any
    source: Type/Any
    each:
      - { list: 'gather { .take for 1, 2, 3 }' }
      - { list: 'slip 1, 2, 3' }
      - { list: 'my int @ = 1, 2, 3' }
    eval: 'sub l { {{list}} }; l().tail, l().tail(2).join, l().head(*-1).join, l().skip(2).join, l().reverse.join, l()[*-1]'
    is: 3 23 12 3 321 3
  - name: an Iterable object has the list methods that go by its iterator
    basis: observed
    eval: 'class C does Iterable { method iterator { (3, 3, 1).iterator } }; C.new.sort, C.new.unique, C.new.squish, C.new.tail(2)'
    is: 1 3 3 3 1 3 1 3 1
  - name: a loop over an Iterable object is controlled like any other
    source: Language/iterating
    eval: 'class C does Iterable { method iterator { (1..4).iterator } }; my $c := C.new; (for $c -> $x, $y { $x * $y }), (for $c { next if $_ == 2; last if $_ > 3; $_ }), ($_ + 1 for $c)'
    is: 2 12 1 3 2 3 4 5
  - name: the values that a Slip gives to a hyper call are spread
    section: S12/Parallel dispatch
    source: Type/Slip
    basis: observed
    eval: '[1, 2]».&{ slip $_, 0 }'
    raku: '[1, 0, 2, 0]'
  - name: a list method gives a Seq even when it has nothing to give
    section: S07/Seq
    source: Type/Any
    each:
      - { code: 'my @e; (@e.sort, @e.unique, @e.squish, @e.rotor(2), @e.batch(2), @e.kv, @e.head(1), @e.tail(1), @e.skip).map(*.^name)', want: Seq Seq Seq Seq Seq Seq Seq Seq Seq }
      - { code: 'my %e; (%e.keys, %e.values, %e.pairs, %e.antipairs, %e.invert, %e.sort, set().keys, bag().kv).map(*.^name)', want: Seq Seq Seq Seq Seq Seq Seq Seq }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a list sub gives a Seq
    section: S07/Seq
    source: Type/List
    eval: 'my @a = 2, 1; (sort(@a), map(-*, @a), grep(1, @a), zip(@a, @a), roundrobin(@a, @a), combinations(@a, 1), permutations(@a)).map(*.^name)'
    is: Seq Seq Seq Seq Seq Seq Seq
  - name: a routine that cuts a string gives a Seq in each of its forms
    section: S32::Str/Str
    source: Type/Str
    each:
      - { code: '(words("a b"), lines("a"), comb(/a/, "a"), split(",", "a"), ords("a")).map(*.^name)', want: Seq Seq Seq Seq Seq }
      - { code: '("a b".words(1), "a".lines(1), "ab".comb(1), "a".comb("a"), "a".split(/b/), "".words, "".comb).map(*.^name)', want: Seq Seq Seq Seq Seq Seq Seq }
    eval: '{{code}}'
    is: '{{want}}'
