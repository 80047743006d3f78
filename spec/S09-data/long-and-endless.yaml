title: Lists that are very long or have no end
section: S09/Lazy lists
source: 'Language/list#Lazy lists'
cases:
  - name: any endless list can be numbered
    each:
      - { list: '1, * + 1 ... *' }
      - { list: 'lazy gather { my $n = 0; loop { take ++$n + 0 } }' }
      - { list: my @a = 1..* }
    eval: 'sub l { {{list}} }; l().kv[3], l().pairs[1].gist, l().keys[2], l().values[2]'
    is: 2 1 => 2 2 3
  - name: any endless list can be cut up as it is read
    each:
      - { list: '1, * + 1 ... *' }
      - { list: (0..*).map(* + 1) }
      - { list: 'gather { my $n = 0; loop { take ++$n + 0 } }' }
      - { list: my @a = 1..* }
    eval: 'sub l { {{list}} }; l().skip(2)[0], l().batch(2)[1].join, l().rotor(2 => 1)[1].join, l().head(2).join'
    is: 3 34 45 12
  - name: any endless list can be sifted as it is read
    each:
      - { list: '1, 2 ... *' }
      - { list: (0..*).map(* + 1) }
      - { list: 'gather { my $n = 0; loop { take ++$n + 0 } }' }
    eval: 'sub l { {{list}} }; l().unique[2], l().squish[2], l().grep(* %% 3)[1], l().first(* > 3, :k), l().flat[2]'
    is: 3 3 6 3 3
  - name: a list operator reads any endless list only as far as it must
    source: 'Language/list#Lazy lists'
    each:
      - { list: '1, * + 1 ... *' }
      - { list: (0..*).map(* + 1) }
      - { list: my @a = 1..* }
    eval: 'sub l { {{list}} }; (l() Z~ <a b>).join, (l() Z* l())[2], (l() X* 2)[2], ([\+] l())[2], (0, |l())[2]'
    is: 1a2b 9 6 6 2
  - name: a loop can take an endless list in groups or with its indices
    section: S04/The for statement
    each:
      - { list: '1, * + 1 ... *' }
      - { list: (0..*).map(* + 1) }
    eval: 'sub l { {{list}} }; my $s; for l() -> $x, $y { last if $x > 3; $s ~= $y }; for l().kv -> $i, $v { last if $i > 1; $s ~= $v }; $s'
    is: 2412
  - name: a map over an endless list takes any kind of block
    source: 'Type/List#routine map'
    eval: '(1..*).map(-> $a, $b { $a * $b })[^2], (1..*).map({ $^a + $^b })[2], (1..*).map({ next if $_ % 2; $_ })[1]'
    is: 2 12 11 4
  - name: a list that is made from a lazy one is lazy
    basis: observed
    eval: 'my @a = 1..*; (@a.grep(1), @a.kv, @a.pairs, @a.skip, @a.flat, @a.Seq, @a.rotor(2)).map(*.is-lazy)'
    is: True True True True True True True
  - name: an endless Seq cannot be sorted or classified
    source: Type/X/Cannot/Lazy
    each:
      - { code: '(1, * + 1 ... *).sort.eager' }
      - { code: (1..*).map(* + 1).classify(* % 2) }
    eval: '{{code}}'
    throws: { type: X::Cannot::Lazy, phase: run }
  - name: a long finite list has all of its elements
    section: S07/List
    source: 'Language/list#Sequences'
    each:
      - { code: 'my @a = 7 xx 20_000; @a.elems, (7 xx 20_000).sum', want: 20000 140000 }
      - { code: '(1, 3 ... 24_001).elems, (1, * + 1 ... 12_000).tail', want: 12001 12000 }
      - { code: 'sub f(*@p) { @p.elems }; f(^100_002), [0, |^100_002].elems, (^100_002).List.elems', want: 100002 100003 100002 }
      - { code: 'my @a = gather { .take for ^12_000 }; @a.elems, (@a Z @a).elems', want: 12000 12000 }
      - { code: 'my @a = 1..100_001; @a.elems, @a[*-1]', want: 100001 100001 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an endless list can be read far from its start
    each:
      - { code: '(1, 3 ... *)[12_000], (1, * + 2 ... *)[12_000], (5 xx *)[12_000]', want: 24001 24001 5 }
      - { code: 'my @a = 1..*; @a[100_005], (1..*).first(* > 12_000), ([\+] 1..*)[1_999]', want: 100006 12001 2001000 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: the sum of an endless range is infinite
    source: Type/Range#method sum
    section: S32::Containers/Range/Methods
    basis: observed
    eval: (1..*).sum, (*..1).sum
    is: Inf -Inf
  - name: a loop that is resumed in a gather still obeys its control statements
    section: S04/The gather statement prefix
    source: 'Language/control#gather/take'
    each:
      - { body: 'O: for 1..3 -> $i { for 1..3 { take "$i$_"; next O if $_ == $i; last O if $i == 3 } }; take "."', want: 11212231. }
      - { body: 'my $i = 0; while $i++ < 3 { take "a"; next if $i == 2; for <b c> { .take; last } }', want: abaab }
      - { body: 'for 1, 2 { FIRST take "F"; .take; NEXT take "N"; LAST take "L" }', want: F1N2NL }
    eval: 'my $s; $s ~= $_ for gather { {{body}} }; $s'
    is: '{{want}}'
  - name: a gather resumes in the branch that it had chosen
    section: S04/The gather statement prefix
    source: 'Language/control#gather/take'
    each:
      - { body: 'my $n = 0; for ^2 { if $n++ { take "c"; take "d" } else { take "a"; take "b" } }', want: abcd }
      - { body: 'for 1, "x" { when Int { take "i"; take $_ }; default { take "s"; take $_ } }', want: i1sx }
    eval: 'my $s; $s ~= $_ for gather { {{body}} }; $s'
    is: '{{want}}'
  - name: a gather that is resumed does not evaluate the list of its loop again
    section: S04/The gather statement prefix
    source: 'Language/control#gather/take'
    eval: 'my $n = 0; sub l { $n++; 1, 2, 3 }; my $s = gather for l() { .take }; $s[0], $s[1], $s[2], $n'
    is: 1 2 3 1
  - name: a gather resumes inside a loop of the routine that it called
    section: S04/The gather statement prefix
    source: 'Language/control#gather/take'
    each:
      - { code: 'sub f($p) { for 1, 2 { take "$p$_" } }; my $s = gather { f("a"); f("b") }; $s[0], $s[1], $s[2], $s[3]', want: a1 a2 b1 b2 }
      - { code: 'class C { has $.n = 0; method f { loop { take ++$!n + 0 } } }; my $o = C.new; my $s = gather $o.f; $s[0], $o.n, $s[2], $o.n', want: 1 1 3 3 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a parallel sequence refuses a batch or a degree below one
    section: S07/HyperSeq
    source: roast/S07-hyperrace/basics.t
    each:
      - { call: 'hyper(:batch(0))' }
      - { call: 'hyper(:degree(-1))' }
      - { call: 'race(:degree(0))' }
    eval: '(1, 2).{{call}}'
    throws: { type: X::Invalid::Value, phase: run }
