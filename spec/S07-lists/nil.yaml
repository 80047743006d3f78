title: What Nil does
section: S02/Nil
source: Type/Nil
cases:
  - name: assigning Nil to an element restores the default of its container
    each:
      - { code: 'my @a = 1, 2; @a[0] = Nil; @a[0].raku', want: Any }
      - { code: 'my Int @a = 1; @a[0] = Nil; @a[0].raku', want: Int }
      - { code: 'my @a is default(7) = 1; @a[0] = Nil; @a[0].raku', want: 7 }
      - { code: my Str %h = k => 'v'; %h<k> = Nil; %h<k>.raku, want: Str }
      - { code: my %h is default(7) = k => 1; %h<k> = Nil; %h<k>.raku, want: 7 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: Nil becomes the default by whichever way it enters an array
    each:
      - { store: '@a = Nil', want: 1 Int }
      - { store: '@a = Nil, 2', want: 2 Int }
      - { store: '@a.push(Nil)', want: 1 Int }
      - { store: '@a.unshift(Nil)', want: 1 Int }
      - { store: '@a.append((Nil, 2))', want: 2 Int }
    eval: my Int @a; {{store}}; @a.elems, @a[0].raku
    is: '{{want}}'
  - name: a List keeps Nil and an Array turns it into Any
    each:
      - { code: '(1, Nil)', want: '(1, Nil)' }
      - { code: '[1, Nil]', want: '[1, Any]' }
      - { code: '(1, Nil).Array', want: '[1, Any]' }
      - { code: '(1, 2).map({ Nil })', want: '(Nil, Nil).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: an element that was assigned Nil still exists
    source: Language/subscripts#:delete
    each:
      - { code: 'my @a = 1, 2; @a[1] = Nil; @a.elems, (@a[1]:exists), @a[1].raku', want: 2 True Any }
      - { code: 'my %h = k => 1; %h<k> = Nil; %h.elems, (%h<k>:exists), %h<k>.raku', want: 1 True Any }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a hash cannot be assigned a lone Nil
    eval: my %h = Nil
    throws: { type: X::Hash::Store::OddNumber, phase: run }
  - name: a native element refuses Nil
    eval: my int @a = 1; my $v := Nil; @a[0] = $v
    refused: { unlike: 'my int @a = 1; my $v := 5; @a[0] = $v', is: 5, phase: run }
  - name: the gist of Nil is its name
    source: Type/Nil#method gist
    features: [Nil.gist]
    eval: Nil.gist, (1, Nil).gist
    is: Nil (1 Nil)
  - name: Nil has no code points
    source: Type/Nil#method ords
    features: [Nil.ords]
    eval: quietly Nil.ords.List
    raku: ()
  - name: Nil as a code point is the null character
    source: Type/Nil#method chrs
    features: [Nil.chrs]
    eval: quietly Nil.chrs.ords.List
    raku: (0,)
  - name: nothing can be added to Nil
    source: roast/S02-types/nil.t
    features: ['Nil.{{method}}']
    each:
      - { method: push }
      - { method: append }
      - { method: unshift }
      - { method: prepend }
    eval: my $v := Nil; $v.{{method}}(1)
    refused: { unlike: 'my $v = Nil; $v.{{method}}(1)', is: 1, phase: run }
  - name: a Failure smartmatches Nil and an undefined value does not
    eval: my $f = Failure.new; $f.so; $f ~~ Nil, Any ~~ Nil
    is: True False
