title: Aliases of elements that are deep, computed or captured
section: S03/Item assignment precedence
source: roast/S03-binding/nested.t
cases:
  - name: a bound element reads as its value in an operation on the whole array
    source: roast/S03-binding/arrays.t
    each:
      - { code: '@a.sum, @a.max, @a.sort, @a.grep(Int).elems, ([*] @a)', want: 7 4 1 2 4 3 8 }
      - { code: '@a.raku, @a eqv [4, 1, 2], 4 ∈ @a, @a »+» 1', want: '[4, 1, 2] True True 5 2 3' }
    eval: my $v = 3; my @a = 0, 1, 2; @a[0] := $v; $v = 4; {{code}}
    is: '{{want}}'
  - name: a bound entry reads as its value in an operation on the whole hash
    source: roast/S03-binding/hashes.t
    eval: my $v = 3; my %h; %h<k> := $v; $v = 4; %h.raku, %h.invert.raku, %h.Bag.total, %h eqv { k => 4 }, (-> Int :$k { $k })(|%h)
    is: '{:k(4)} (4 => "k",).Seq 4 True 4'
  - name: a wrapper's own rw parameter stays an alias of the argument and of the wrapped parameter
    section: S06/Wrapping
    source: Type/Routine#method wrap
    eval: sub f($x is rw) { $x *= 10 }; &f.wrap(sub ($y is rw) { $y++; callsame; $y += 3 }); my $n = 1; f($n); $n
    is: 23
