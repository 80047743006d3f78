title: The adverbs of subscripts
section: S02/Subscript adverbs
source: Language/subscripts#Adverbs
cases:
  - name: an adverb on an array slice skips holes
    each:
      - { adverb: k, want: '(0, 2)' }
      - { adverb: v, want: '(4, 6)' }
      - { adverb: kv, want: '(0, 4, 2, 6)' }
      - { adverb: p, want: '(0 => 4, 2 => 6)' }
    eval: my @a = 4, 5, 6; @a[1]:delete; @a[0..2]:{{adverb}}
    raku: '{{want}}'
  - name: an adverb on a hash slice keeps a key whose value is undefined
    each:
      - { adverb: k, want: '("b", "a")' }
      - { adverb: v, want: '(Any, 1)' }
      - { adverb: kv, want: '("b", Any, "a", 1)' }
      - { adverb: p, want: '(:b(Any), :a(1))' }
    eval: my %h = a => 1, b => Any; %h<b z a>:{{adverb}}
    raku: '{{want}}'
  - name: a negated adverb keeps missing elements, with the default as their value
    each:
      - { adverb: '!k', want: '(0, 2)' }
      - { adverb: '!v', want: '(4, Int)' }
      - { adverb: '!kv', want: '(0, 4, 2, Int)' }
      - { adverb: '!p', want: '(0 => 4, 2 => Int)' }
    eval: my Int @a = 4; @a[0, 2]:{{adverb}}
    raku: '{{want}}'
  - name: a negated adverb keeps missing keys, with the default as their value
    each:
      - { adverb: '!k', want: '("a", "z")' }
      - { adverb: '!v', want: '(1, 7)' }
      - { adverb: '!kv', want: '("a", 1, "z", 7)' }
      - { adverb: '!p', want: '(:a(1), :z(7))' }
    eval: my %h is default(7) = a => 1; %h<a z>:{{adverb}}
    raku: '{{want}}'
  - name: a zen or star slice of an array takes adverbs
    source: roast/S32-array/adverbs.t
    each:
      - { code: '[4, 5][]:k', want: 0 1 }
      - { code: '[4, 5][*]:kv', want: 0 4 1 5 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: adverbs work on lists and ranges as on arrays
    each:
      - { code: '(4, 5)[1, 2]:kv', want: '(1, 5)' }
      - { code: '(4..5)[1, 2]:p', want: '(1 => 5,)' }
      - { code: "Map.new('a', 1)<a z>:k", want: '("a",)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: the v adverb gives a value without its container
    source: Language/subscripts#:v
    eval: my @a = 4; (@a[0]:v) = 5
    throws: { type: X::Assignment::RO, phase: run }
  - name: an element with an undefined or false value exists
    source: Language/subscripts#:exists
    each:
      - { code: 'my @a = Any, 0; @a[0, 1, 2]:exists' }
      - { code: 'my %h = a => Any, b => 0; %h<a b c>:exists' }
    eval: '{{code}}'
    raku: (Bool::True, Bool::True, Bool::False)
  - name: exists answers for each index of a slice
    source: Language/subscripts#:exists
    each:
      - { code: '[4, 5][1..2]:exists', want: True False }
      - { code: '([4, 5][1..1]:exists).^name', want: List }
      - { code: '[4, 5][*]:exists', want: True True }
      - { code: '(4, 5)[*-1, 2]:exists', want: True False }
    eval: '{{code}}'
    is: '{{want}}'
  - name: exists can be negated, also by its argument
    source: Language/subscripts#:exists
    each:
      - { code: '%(a => 1)<a z>:!exists', want: False True }
      - { code: '[4][0]:!exists', want: False }
      - { code: my $want = False; %(a => 1)<z>:exists($want), want: True }
    eval: '{{code}}'
    is: '{{want}}'
  - name: exists takes the place of the value under kv and p
    section: S02/Combining subscript adverbs
    source: Language/subscripts#:exists
    each:
      - { adverb: kv, want: (a True) }
      - { adverb: '!kv', want: (a True z False) }
      - { adverb: p, want: (a => True) }
      - { adverb: '!p', want: (a => True z => False) }
    eval: my %h = a => 1; (%h<a z>:exists:{{adverb}}).gist
    is: '{{want}}'
  - name: testing a nested key creates nothing
    source: roast/S09-autovivification/autovivification.t
    each:
      - { code: 'my %h = k => { b => 1 }; (%h<k><b>:exists), (%h<a><b>:exists), %h.elems' }
      - { code: 'my @a = [4, 5],; (@a[0][1]:exists), (@a[2][1]:exists), @a.elems' }
    eval: '{{code}}'
    is: True False 1
  - name: deleting the last element shortens an array past any holes before it
    source: roast/S32-array/delete-adverb.t
    each:
      - { code: 'my @a = 4, 5, 6; @a[*-1]:delete; @a', want: '[4, 5]' }
      - { code: 'my @a = 4, 5, 6; @a[1]:delete; @a[2]:delete; @a', want: '[4]' }
      - { code: 'my @a = 4, Any, 6; @a[2]:delete; @a', want: '[4, Any]' }
      - { code: 'my @a = 4, 5, 6; @a[1..2]:delete; @a', want: '[4]' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: deleting a star or zen slice empties a collection
    source: roast/S32-hash/delete-adverb.t
    each:
      - { code: 'my %h = a => 1, b => 2; (%h{*}:delete).sort, %h.elems' }
      - { code: 'my @a = 1, 2; (@a[*]:delete), @a.elems' }
      - { code: 'my @a = 1, 2; (@a[]:delete), @a.elems' }
    eval: '{{code}}'
    is: 1 2 0
  - name: a false argument makes delete a plain lookup
    source: Language/subscripts#:delete
    each:
      - { adverb: delete(0), want: 1 1 }
      - { adverb: '!delete', want: 1 1 }
      - { adverb: delete(1), want: 1 0 }
    eval: my %h = a => 1; (%h<a>:{{adverb}}), %h.elems
    is: '{{want}}'
  - name: delete with another adverb reports what a slice held before
    section: S02/Combining subscript adverbs
    source: Language/subscripts#:delete
    each:
      - { adverb: exists, want: (True False) b }
      - { adverb: k, want: (a) b }
      - { adverb: v, want: (1) b }
      - { adverb: p, want: (a => 1) b }
    eval: my %h = a => 1, b => 2; (%h<a z>:delete:{{adverb}}).gist, %h.keys
    is: '{{want}}'
  - name: deleting what is not there returns the default
    source: roast/S32-hash/delete-adverb.t
    each:
      - { code: my %h is default(7) = a => 1; %h<a z>:delete, want: '(1, 7)' }
      - { code: my Int %h; %h<z>:delete, want: Int }
      - { code: 'my @a is default(7); @a[3]:delete', want: 7 }
      - { code: 'my @a = 4, 5; (@a[7]:delete), @a', want: '(Any, [4, 5])' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: deleting from an undefined hash gives Nil
    source: Language/subscripts#:delete
    eval: Hash<k>:delete
    raku: Nil
