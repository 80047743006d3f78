title: Hyper operators
section: S03/Binary hyper operators
source: roast/S03-metaops/hyper.t
timeout: 30
cases:
  - name: the arrows say which side sets the length
    section: S03/Hyper operators
    each:
      - { left: '(1, 2)', op: '»+»', right: '(10, 20, 30)', want: '(11, 22)' }
      - { left: '(1, 2, 3)', op: '«+«', right: '(10, 20)', want: '(11, 22)' }
      - { left: '(1, 2)', op: '<<+<<', right: '(10, 20, 30)', want: '(11, 22, 31)' }
      - { left: '(1, 2, 3)', op: '«+»', right: '(10, 20)', want: '(11, 22, 13)' }
      - { left: '(1, 2)', op: '<<+>>', right: '(10, 20, 30)', want: '(11, 22, 31)' }
      - { left: '(1, 2)', op: '>>+<<', right: '(10, 20)', want: '(11, 22)' }
    eval: '{{left}} {{op}} {{right}}'
    raku: '{{want}}'
  - name: a blunt side that has the wrong length is refused
    each:
      - { code: '(1, 2, 3) »+« (1, 2)' }
      - { code: '(1, 2) »+« 1' }
      - { code: '1 »+» (1, 2)' }
      - { code: '((1, 2), 3) »+« ((1, 2, 3), 4)' }
    eval: '{{code}}'
    throws: { type: X::HyperOp::NonDWIM, phase: run }
  - name: a single value on a pointed side meets every element, in its own position
    eval: 10 «-« (1, 2), (1, 2) »-» 10
    raku: ((9, 8), (-9, -8))
  - name: two single values give a single value
    eval: 2 «*» 3, 2 »*« 3
    raku: (6, 6)
  - name: an empty pointed side gives an empty result
    each:
      - { code: '(1, 2) «+» ()' }
      - { code: '() «+« (1, 2)' }
      - { code: () »+» 1 }
    eval: ({{code}}).elems, ((1, 2) «+» (3,)).elems
    raku: (0, 2)
  - name: a trailing star repeats the last element where the list would cycle
    eval: (1, 2, 3, 4) »+» (10, 20, *)
    raku: (11, 22, 23, 24)
  - name: the result is the kind of list that the left operand is
    each:
      - { left: '[1, 2]', right: '(3, 4)', want: Array }
      - { left: '(1, 2)', right: '[3, 4]', want: List }
      - { left: (1..2), right: (3..4), want: List }
    eval: ({{left}} »+« {{right}}).^name
    is: '{{want}}'
  - name: a hyper operator descends into nested lists
    each:
      - { code: '[[1, 2], [3, [4]]] »*» 10', want: '[[10 20] [30 [40]]]' }
      - { code: '(1, (2, 3)) »+« (10, (20, 30))', want: (11 (22 33)) }
      - { code: '((1, 2), 3) «+» (10, (20, 30))', want: ((11 12) (23 33)) }
    eval: ({{code}}).gist
    is: '{{want}}'
  - name: an endless list is cut to the length of the blunt side
    eval: (1, 2, 3) »+» (10..*)
    raku: (11, 13, 15)
  - name: an endless list cannot set the length, and the error says which side it is on
    each:
      - { code: (1..*) »+» 1, side: left }
      - { code: '(1, 2) >>+<< (1..*)', side: right }
      - { code: (1..*) «+» (1..*), side: both }
      - { code: (1..*) »+« (1..*), side: both }
    eval: try { my @r = {{code}} }; $!.^name, $!.side
    is: X::HyperOp::Infinite {{side}}
  - name: the arrows say which keys of two hashes are kept
    source: Language/operators#Hyper operators
    each:
      - { op: '«+»', want: '{:y(12)}' }
      - { op: '»+«', want: '{:x(1), :y(12), :z(20)}' }
      - { op: '»+»', want: '{:x(1), :y(12)}' }
      - { op: '«+«', want: '{:y(12), :z(20)}' }
    eval: my %a = x => 1, y => 2; my %b = y => 10, z => 20; quietly %a {{op}} %b
    raku: '{{want}}'
  - name: a hash and a single value combine value by value
    eval: my %h = a => 1, b => 2; %h »*» 3, 10 «-« %h
    raku: ({:a(3), :b(6)}, {:a(9), :b(8)})
  - name: a hyper operator reaches hashes in lists and lists in hashes
    each:
      - { data: '[%(a => 1), 2]', want: '[{a => 2} 3]' }
      - { data: '%(a => [1, 2])', want: '{a => [2 3]}' }
    eval: ({{data}} »+» 1).gist
    is: '{{want}}'
  - name: a hyper operator on a pair works on its value
    basis: observed
    eval: (a => 2) »*» 3
    raku: ':a(6)'
  - name: a hyper operator on a bag works on its weights
    source: roast/S03-metaops/infix.t
    eval: my $r = bag(<a a b>) »*» 3; $r.^name, $r<a b>
    is: Bag 6 3
  - name: a hyper operator on an object hash keeps the types of the keys
    source: roast/S03-metaops/infix.t
    eval: my %h{Any} = 1 => 2; my $r = %h »+» 1; $r.keys[0], $r{1}
    raku: (1, 3)
  - name: a hyper operator has the precedence of its base
    source: S03/Hyper operators
    each:
      - { code: '(1, 2) »+« (3, 4) »*» 10', want: '(31, 42)' }
      - { code: '(2, 3) »**» 2 »-» 1', want: '(3, 8)' }
      - { code: '(1, 2) »+» 1 ~ "!"', want: '"2 3!"' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: comparisons can be hypered
    eval: (1, 5) »<« (2, 3), <a b> »eq» "b", (1, 3) »<=>» 2
    is: True False False True Less More
  - name: a hyper operator leaves its operands alone
    eval: my @a = 1, 2; my @b = @a »+» 1; @b[0] = 9; @a, @b
    raku: ([1, 2], [9, 3])
  - name: a hypered assignment operator changes each element in place
    each:
      - { code: 'my @a = 1, 2; @a »+=» 10; @a', want: '[11, 12]' }
      - { code: my @a = <a b c>; @a <<~=>> <x y>; @a, want: '["ax", "by", "cx"]' }
      - { code: my %h = a => 1; %h »*=« %(a => 5); %h, want: '{:a(5)}' }
      - { code: 'my ($a, $b) = 1, 2; ($a, $b) »-=» 1; $a, $b', want: '(0, 1)' }
      - { code: 'my @a = Any, 0; @a »//=» 7; @a', want: '[7, 0]' }
      - { code: 'my %h = a => 1, b => 2; %h »+=« %(b => 10); %h', want: '{:a(1), :b(12)}' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: hypered assignment follows the nesting of both sides
    source: Language/operators#Hyper operators
    eval: my ($a, $b, $c); ($a, ($b, $c)) «=» (1, (2, 3)); $a, $b, $c
    raku: (1, 2, 3)
  - name: a bracketed sub can be hypered
    eval: sub avg($a, $b) { ($a + $b) / 2 }; (2, 4) »[&avg]» 8
    is: 5 6
  - name: a prefix is hypered by arrows after it
    section: S03/Unary hyper operators
    each:
      - { code: '-<< (1, -2)', want: '(-1, 2)' }
      - { code: '+« ("1", "2.5")', want: '(1, 2.5)' }
      - { code: '~« [1, 2]', want: '["1", "2"]' }
      - { code: '?« (0, 3)', want: '(Bool::False, Bool::True)' }
      - { code: '-« %(a => 1)', want: '{:a(-1)}' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a hypered increment changes every leaf
    section: S03/Non-structural unary hyper operators
    each:
      - { code: 'my @a = 1, [2, 3]; @a»++; @a', want: '[2, [3, 4]]' }
      - { code: 'my @a = 1, 2; --«@a; @a', want: '[0, 1]' }
      - { code: my %h = a => 1; %h»--; %h, want: '{:a(0)}' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a hypered postfix increment returns the old values
    section: S03/Non-structural unary hyper operators
    eval: my @a = 1, 2; my @old = @a»++; @old, @a
    raku: ([1, 2], [2, 3])
  - name: a hypered decrement of a BagHash drops what reaches zero
    basis: observed
    section: S03/Non-structural unary hyper operators
    eval: my $b = <a a b>.BagHash; $b»--; $b.kv
    is: a 1
  - name: other postfixes can be hypered
    section: S03/Non-structural unary hyper operators
    each:
      - { code: '(2, 3)»²', want: '(4, 9)' }
      - { code: '(2, 3)»i', want: '(<0+2i>, <0+3i>)' }
      - { code: 'sub postfix:<!>($n) { [*] 1..$n }; (3, 4)»!', want: '(6, 24)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a hyper method call keeps the shape and the kind of its operand
    section: S03/Non-structural unary hyper operators
    features: ['operators.methodop:<».>']
    each:
      - { data: '[1, [2, 3]]', want: '[2 [3 4]]' }
      - { data: '(1, (2, 3))', want: (2 (3 4)) }
      - { data: '%(a => 1, b => [2])', want: '{a => 2, b => [3]}' }
      - { data: (1..2), want: (2 3) }
      - { data: (), want: () }
    eval: '{{data}}».succ.gist'
    is: '{{want}}'
  - name: a coercion method descends to the leaves
    section: S03/Non-structural unary hyper operators
    eval: my $r = [(1, 2), (3,)]».Str; $r.^name, $r[0][1], $r[1].elems
    raku: ("Array", "2", 1)
  - name: a hyper maybe-call gives Nil where there is no such method
    source: roast/S12-methods/parallel-dispatch.t
    section: S03/Non-structural unary hyper operators
    eval: class Peg { method size { 4 } }; (Peg.new, 1)».?size.map({ $_ // "none" })
    is: 4 none
  - name: a hyper method call is eager
    section: S03/Non-structural unary hyper operators
    eval: my $n = 0; sub count($x) { $n++ }; my $r := (1, 2, 3)».&count; $n
    raku: 3
  - name: a list method is applied to the rows and not to the leaves
    section: S03/Structural unary hyper operators
    each:
      - { call: sort, want: ((1 3) (2)) }
      - { call: sum, want: (4 2) }
      - { call: join("-"), want: (3-1 2) }
      - { call: reverse, want: ((1 3) (2)) }
    eval: '[[3, 1], [2]]».{{call}}.gist'
    is: '{{want}}'
  - name: a sub descends to the leaves unless it is nodal
    section: S03/Structural unary hyper operators
    source: Language/operators#Hyper operators
    each:
      - { trait: '', want: ((1 1) (1)) }
      - { trait: is nodal, want: (2 1) }
    eval: sub size($x) {{trait}} { $x.elems }; ((1, 2), (3,))».&size.gist
    is: '{{want}}'
  - name: subscripts and calls can be hypered
    section: S03/Structural unary hyper operators
    each:
      - { code: '([1, 2], [3, 4])»[1]' }
      - { code: '(%(k => 2), %(k => 4))»<k>' }
      - { code: '(* + 1, * * 4)».(1)' }
    eval: '{{code}}'
    is: 2 4
