title: Subclasses and type objects of the built-in collections
section: S32::Containers/QuantHash
cases:
  - name: the type object of a collection counts as one element
    section: S32::Basics/Any
    source: roast/S02-types/type.t
    each:
      - { id: weighted, code: 'BagHash.elems, Mix.elems', want: 1 1 }
      - { id: others, code: 'Hash.elems, Map.elems, Range.elems, Seq.elems, Set.elems, Capture.elems', want: 1 1 1 1 1 1 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a set operator reads the weights of a subclass of Mix on either side
    source: Language/setbagmix#Operators with set semantics
    eval: 'class M is Mix { }; my $m = M.new(<a a>); my $b = bag "a"; ($m (+) $b)<a>, ($b (|) $m)<a>, ($m (&) $b)<a>, ($m (^) $b)<a>, $b (<) $m, $m (==) $b'
    is: 3 2 1 1 True False
  - name: shifting or scaling a range keeps its subclass
    section: S03/Range and RangeIter semantics
    source: roast/S03-operators/range.t
    eval: 'class R is Range { }; my $r = R.new(2, 4); map { .^name ~ .max }, $r + 1, 1 + $r, $r * 2, 2 * $r, $r / 2'
    is: R5 R5 R8 R8 R2
