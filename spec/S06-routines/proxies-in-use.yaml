title: A Proxy stands wherever a variable can
section: S06/Lvalue subroutines
source: Type/Proxy
setup: sub p($v is copy) is rw { Proxy.new(FETCH => { $v }, STORE => -> $, $n { $v = $n }) }
cases:
  - name: a Proxy is fetched when it is an operand
    each:
      - { code: '-p(2), p(2) ** 2, (p(1) .. p(3)), p("a") x p(2), 1 < p(2) < 3, p(2) === 2, p(2) cmp 10', want: '-2 4 1 2 3 aa True True Less' }
      - { code: 'p(2) ∈ (1, 2), ([+] p(1), p(2)), so(p(2) == 1 | 2), (p(1) ... p(3)), (p(0) || "or"), (|p((4, 5)), 6).elems', want: True 3 True 1 2 3 or 3 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a Proxy is fetched when it is the argument of a built-in routine
    eval: sprintf("%02d", p(3)), "abc".substr(p(1)), abs(p(-4)), "a,b".split(p(",")), <x y>[p(1)], defined(p(Int))
    is: 03 bc 4 a b y False
  - name: a Proxy is fetched when it is an element of a list
    eval: my $l = (p(10), p(9), p(10)); $l.sum, $l.sort, $l.unique, $l.min, $l.grep(Int).elems, $l.first(9, :k)
    is: 29 9 10 10 10 9 9 3 1
  - name: a Proxy is fetched when a statement tests it
    eval: (do if p(0) { 1 } else { 2 }), (do with p(Any) { 3 } else { 4 }), (do given p(7) { when Str { 5 }; when 7 { 6 } }), (for @(p([7, 8])) { $_ + 1 })
    is: 2 4 6 8 9
  - name: a Proxy is fetched when it is bound to a parameter
    eval: sub f(Int:D $n where * > 1, @a, %h, &c, [$x], Str() $s) { $n, @a, %h<k>, c(), $x, $s.raku }; f(p(2), p([3]), p(%(k => 4)), p({ 5 }), p([6]), p(7))
    is: 2 3 4 5 6 "7"
  - name: a subscript assignment reaches the collection that a Proxy fetches
    eval: my (@a, %h); p(@a)[1] = 2; my $x := p(%h); $x<k> = 3; $x<l>++; $x<k>:delete; @a[1], %h.kv
    is: 2 l 1
  - name: a Proxy that AT-POS returns is read and written through the subscript
    eval: class C { has @.a = "a", "b"; method AT-POS($i) is rw { my $s := @!a[$i]; Proxy.new(FETCH => method { $s }, STORE => method ($v) { $s = "<$v>" }) } }; my $o = C.new; $o[0] = 1; $o[1] ~= 2; $o[0].chars, $o.a
    is: 3 <1> <b2>
