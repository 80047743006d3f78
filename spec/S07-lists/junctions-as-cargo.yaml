title: Junctions and Mu as the elements of a list
section: S07/List
source: Type/Junction, where only a junction that is itself an argument is threaded
cases:
  - name: a list routine moves a junction among the elements as one value
    each:
      - { id: picked, code: '@a.head, @a.tail(2)[0], @a.reverse[1], @a.rotate[1], @a.kv[1], @a.pairs[0].value, @a.batch(1)[0][0], @a.shift', n: 8 }
      - { id: combined, code: '(@a Z @a)[0][1], (@a X 0)[0][0], roundrobin(@a, @a)[0][0], @a.combinations(1)[0][0], @a.flat[0], @a.clone[0], @a.splice(0, 1)[0]', n: 7 }
    eval: 'my @a = 1 | 2, 3; ({{code}}).map({ .raku }).Bag.kv'
    is: any(1, 2) {{n}}
  - name: a list routine moves Mu among the elements like any other value
    source: Type/Array, whose elements are of type Mu by default
    eval: 'my @a = Mu, 3; (@a.head, @a.reverse[1], @a.rotate[1], @a.kv[1], (@a Z @a)[0][1], @a.rotor(1)[0][0], @a.shift).map({ .^name })'
    is: Mu Mu Mu Mu Mu Mu Mu
  - name: classify files values under the junction that its test gives
    section: S32::Containers/List
    source: roast/S32-list/classify.t
    eval: '(1, 2, 1).classify(* == (1 | 5)).map({ .key.raku ~ .value.join }).sort'
    is: any(Bool::False, Bool::False)2 any(Bool::True, Bool::False)11
