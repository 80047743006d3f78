title: What is left of a sequence that was partly read
section: S07/Seq
cases:
  - name: a sequence of two values has one left after a read, and none after two
    source: Type/PredictiveIterator#method count-only, Type/Iterator#method push-all and roast/S32-str/split.t
    setup: |
      sub rest(&f) { my ($, @a) = f; my ($, $, @b) = f; "@a[]:" ~ +@b ~ f().skip.elems ~ f().skip(2).elems }
    each:
      - id: split
        sources: '{ "a,b".split(",") }, { "a,b".split(/\,/) }, { "a,b".split(<, ;>) }, { "a,b,c".split(",", 2) }, { "ab".split("", :skip-empty) }'
        want: b:010 b:010 b:010 b,c:010 b:010
      - id: comb
        sources: '{ "ab".comb }, { "abc".comb(2) }, { "abc".comb(/./, 2) }, { "aba".comb("a") }, { "a\nb\n".lines }, { "a b ".words }, { "ab".ords }'
        want: b:010 c:010 b:010 a:010 b:010 b:010 98:010
      - id: picked
        sources: '{ [4, 5].reverse }, { [4, 5].rotate }, { [4, 5, 6].head(2) }, { [4, 5, 6].tail(2) }, { (4, 4, 5).squish }, { (4, 5, 4).unique }'
        want: 4:010 4:010 5:010 6:010 5:010 5:010
      - id: grouped
        sources: '{ (4, 5).permutations }, { (4, 5).combinations(1) }, { (^3).batch(2) }, { (^5).rotor(2) }, { 4, 5 Z 6, 7 }, { 4 X+ 6, 7 }'
        want: 5 4:010 5:010 2:010 2 3:010 5 7:010 11:010
      - id: generated
        sources: '{ 4 xx 2 }, { "a".."b" }, { (4^..6).reverse }, { 4 ... 5 }, { 13.polymod(5) }, { [7].roll(2) }, { Blob.new(4, 5).list }'
        want: 4:010 b:010 5:010 5:010 2:010 7:010 5:010
      - id: kv
        sources: '{ [4].kv }, { %(a => 4).kv }, { bag(4).kv }'
        want: 4:010 4:010 1:010
      - id: pair
        sources: '{ (a => 4).kv }'
        want: 4:010
    eval: 'map &rest, {{sources}}'
    is: '{{want}}'
