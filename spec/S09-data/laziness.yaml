title: What keeps a list lazy, and what a lazy list refuses
section: S09/Lazy lists
source: Language/list#Lazy lists
cases:
  - name: an array assigned an endless source is lazy and can be indexed
    each:
      - { source: 5..* }
      - { source: '1, 2, 4 ... *' }
      - { source: 8 xx * }
      - { source: '0, |(6..*)' }
      - { source: (6..*).map(* - 1) }
      - { source: 'lazy gather { take $_ for 5..* }' }
      - { source: 5 ... Inf }
      - { source: '5, * + 1 ... *' }
    eval: my @a = {{source}}; @a.is-lazy, @a[3]
    is: True 8
  - name: an array composer around an endless source stays lazy
    source: Type/Array#method elems
    each:
      - { source: 5..*, want: True 7 }
      - { source: '1, 3 ... *', want: True 5 }
      - { source: ^Inf, want: True 2 }
      - { source: 0..^*, want: True 2 }
    eval: my $a = [{{source}}]; $a.is-lazy, $a[2]
    is: '{{want}}'
  - name: list methods work on an endless source one value at a time
    source: S09/Lazy lists
    each:
      - { call: grep(* %% 3), want: (3 6 9) }
      - { call: kv, want: (0 1 1) }
      - { call: pairs, want: (0 => 1 1 => 2 2 => 3) }
      - { call: skip(4), want: (5 6 7) }
      - { call: unique, want: (1 2 3) }
      - { call: squish, want: (1 2 3) }
      - { call: rotor(2), want: ((1 2) (3 4) (5 6)) }
      - { call: 'produce(&[+])', want: (1 3 6) }
    eval: (1..*).{{call}}[^3].gist
    is: '{{want}}'
  - name: last ends a map or a loop over an endless source
    source: Type/List#routine map
    each:
      - { code: '(1..*).map({ last if $_ > 3; $_ }).eager', want: 1 2 3 }
      - { code: 'my $sum; for 1, 3 ... * { last if $_ > 5; $sum += $_ }; $sum', want: 9 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: lazy marks a finite list as lazy
    source: Type/Iterable#method lazy
    features: [Iterable.lazy]
    each:
      - { list: '(4, 5)' }
      - { list: (4..6) }
      - { list: '(4, 5).Seq' }
    eval: '{{list}}.is-lazy, {{list}}.lazy.is-lazy, {{list}}.lazy[1]'
    is: False True 5
  - name: a lazy array computes each element once
    source: Type/Array#method clone
    eval: my $n = 0; my @a = lazy gather { take ++$n + 0 for ^5 }; @a[1], @a[1], @a[0], $n
    is: 2 2 1 2
  - name: a clone of a lazy array shares what is still to be computed
    source: Type/Array#method clone
    features: [Array.clone]
    eval: my $n = 0; my @a = lazy gather { take ++$n + 0 for ^5 }; my @b := @a.clone; @b[1], @a[1], $n
    is: 2 2 2
  - name: deleting from a lazy array leaves a hole and keeps the rest
    source: Language/subscripts#:delete
    eval: my @a = 4..*; @a[1]:delete, (@a[1]:exists), @a[2]
    is: 5 False 6
  - name: a lazy array can be shifted
    source: S07/Array
    eval: my @a = 4..*; @a.shift, @a[0], @a.is-lazy
    is: 4 5 True
  - name: what needs the end of a lazy array is refused
    basis: observed
    each:
      - { call: pop }
      - { call: push(1) }
      - { call: reverse }
      - { call: sort }
      - { call: pick }
      - { call: rotate }
    eval: my @a = 1..*; @a.{{call}}
    throws: { type: X::Cannot::Lazy, phase: run }
  - name: a lazy list has no tail
    source: Type/List#method tail
    features: [List.tail]
    eval: (1..*).list.tail(2).eager
    throws: { type: X::Cannot::Lazy, phase: run }
  - name: a lazy Seq cannot be counted even when it is finite
    source: Type/Seq#method elems
    features: [Seq.elems]
    eval: (1, 2).Seq.lazy.elems
    throws: { type: X::Cannot::Lazy, phase: run }
  - name: a lazy list cannot be appended
    source: Type/Array#method append
    features: [Array.append]
    eval: my @a; @a.append(1..*)
    throws: { type: X::Cannot::Lazy, phase: run }
  - name: the gist of a lazy list shows none of its values
    source: Type/List#method gist
    features: [List.gist]
    each:
      - { code: (1..*).list.gist }
      - { code: '(1, 2).lazy.List.gist' }
    eval: '{{code}}'
    is: (...)
  - name: the gist of a lazy array is dots in square brackets
    source: Type/Array#method gist
    features: [Array.gist]
    eval: my @a = 1..*; @a.gist
    is: '[...]'
  - name: eager computes a finite lazy list to its end
    source: Type/List#routine eager
    features: [List.eager]
    eval: my $l = (4..6).lazy.list.eager; $l.is-lazy, $l.elems, $l
    is: False 3 4 5 6
  - name: assigning an endless list to scalars or a slice takes only what is needed
    source: Language/list#Assigning
    each:
      - { code: 'my ($a, $b) = 5..*; $a, $b', want: 5 6 }
      - { code: 'my @a; @a[0, 1] = 7 xx *; @a', want: 7 7 }
      - { code: my %h; %h<a b> = 5..*; %h<a b>, want: 5 6 }
    eval: '{{code}}'
    is: '{{want}}'
