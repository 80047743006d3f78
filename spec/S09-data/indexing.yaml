title: Single subscripts, holes and defaults
section: S09/Standard array indexing
source: Language/subscripts#Nonexistent elements
cases:
  - name: what lies past the end depends on the collection
    each:
      - { code: '[4][5]', want: Any }
      - { code: '(4,)[5]', want: Nil }
      - { code: '(4..6)[5]', want: Nil }
      - { code: '(4,).Seq[5]', want: Nil }
      - { code: '(my int @ = 4)[5]', want: 0 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: reading past the end does not extend an array
    source: Language/subscripts#Autovivification
    eval: my @a = 4; my $x = @a[5]; my @s = @a[2..3]; my $read = @a.elems; @a[5] = 0; $read, @a.elems
    is: 1 6
  - name: a single value is indexed as a list of itself
    source: Language/subscripts#Applying subscripts
    each:
      - { code: '7[0]', want: 7 }
      - { code: "'oak'[*-1]", want: '"oak"' }
      - { code: '7[0][0][0]', want: 7 }
      - { code: '(a => 1)[0]', want: ':a(1)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: only index zero exists in a single value
    source: Language/subscripts#method EXISTS-POS
    eval: my $x = 7; ($x[0]:exists), ($x[1]:exists)
    is: True False
  - name: a value that is not Associative refuses a key
    section: S02/Subscripts
    source: Language/subscripts#Applying subscripts
    eval: my $x = 7; $x<k>
    refused: { unlike: my $x = k => 7; $x<k>, is: 7, phase: run }
  - name: the methods behind a positional subscript can be called on an array
    source: Language/subscripts
    features: ['subscripts.{{method}}']
    each:
      - { method: AT-POS, args: 1, want: 5 3 6 }
      - { method: EXISTS-POS, args: 3, want: False 3 6 }
      - { method: DELETE-POS, args: 2, want: 6 2 5 }
      - { method: ASSIGN-POS, args: '3, 9', want: 9 4 9 }
      - { method: BIND-POS, args: '2, 9', want: 9 3 9 }
      - { method: EXISTS-POS, args: 2, want: True 3 6 }
    eval: my @a = 4, 5, 6; @a.{{method}}({{args}}), @a.elems, @a[*-1]
    is: '{{want}}'
  - name: the methods behind an associative subscript can be called on a hash
    section: S09/Hashes
    source: Language/subscripts
    features: ['subscripts.{{method}}']
    each:
      - { method: AT-KEY, args: "'b'", want: 5 9 }
      - { method: EXISTS-KEY, args: "'b'", want: True 9 }
      - { method: DELETE-KEY, args: "'b'", want: 5 4 }
      - { method: ASSIGN-KEY, args: "'c', 1", want: 1 10 }
      - { method: BIND-KEY, args: "'a', 1", want: 1 6 }
      - { method: EXISTS-KEY, args: "'c'", want: False 9 }
    eval: my %h = a => 4, b => 5; %h.{{method}}({{args}}), %h.values.sum
    is: '{{want}}'
  - name: an assignment to an element gives that element, ready to be changed again
    source: S03/Assignment operators
    each:
      - { code: 'my @a; (@a[0] = 1) = 2; @a[0]' }
      - { code: my %h; (%h<k> = 1)++; %h<k> }
      - { code: 'my @a; my %h; @a[0] = %h<k> = 2; @a[0]' }
    eval: '{{code}}'
    is: 2
  - name: a callable subscript is given the number of elements
    section: S09/Negative and differential subscripts
    source: Language/subscripts#From the end
    each:
      - { index: '{ $_ - 2 }', want: c }
      - { index: '-> $n { $n div 4 }', want: b }
      - { index: 9 % *, want: b }
      - { index: '* - *', want: a }
    eval: <a b c d>[{{index}}]
    is: '{{want}}'
  - name: a subscript counts from the end of the array that it applies to
    section: S09/Negative and differential subscripts
    source: Language/subscripts#From the end
    each:
      - { code: 'my @a = [1, 2, 3], [4, 5]; @a[*-2][*-1]', want: 3 }
      - { code: 'my @a = 4, 5, 6; my @i = 2, 0; @a[@i[*-1]]', want: 4 }
      - { code: 'my $last = *-1; (4, 5)[$last], (6, 7, 8)[$last]', want: 5 8 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an element counted from the end can be assigned to
    section: S09/Negative and differential subscripts
    source: Language/subscripts#From the end
    each:
      - { code: 'my @a = 1, 2; @a[*-0] = 9; @a', want: 1 2 9 }
      - { code: 'my @a = 1, 2; @a[*-1] = 9; @a', want: 1 9 }
      - { code: 'my @a = [1, 2],; @a[0][*-1]++; @a[0]', want: 1 3 }
      - { code: 'my %h = k => [1]; %h<k>[*-0] = 9; %h<k>', want: 1 9 }
      - { code: 'my $x = [1, 2, 3]; $x[*-2, *-1] = 7, 8; $x', want: 1 7 8 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a computed negative index is out of range and does not wrap
    section: S09/Negative and differential subscripts
    source: roast/S02-types/array.t
    each:
      - { use: '@a[$i]' }
      - { use: '@a[$i] = 9' }
      - { use: '(4, 5)[$i]' }
      - { use: '[][*-1]' }
    eval: my @a = 4, 5; my $i = -1; {{use}}
    throws: { type: X::OutOfRange, phase: run }
  - name: a negative index does not exist
    section: S09/Negative and differential subscripts
    source: roast/S32-array/exists-adverb.t
    eval: my @a = 4, 5; my $i = -1; (@a[$i]:exists), (@a[*-3]:exists), (@a[*-2]:exists)
    is: False False True
  - name: a hole is iterated as the default and is not skipped
    section: S07/Array
    source: Language/subscripts#:delete
    each:
      - { call: values, want: (1 (Any) 3) }
      - { call: kv, want: (0 1 1 (Any) 2 3) }
      - { call: map(*.defined), want: (True False True) }
    eval: my @a = 1, 2, 3; @a[1]:delete; @a.{{call}}.gist
    is: '{{want}}'
  - name: List shows a hole as Nil
    section: S07/Array
    source: Type/Array#method List
    features: [Array.List]
    eval: my @a; @a[2] = 7; @a.List
    raku: (Nil, Nil, 7)
  - name: Slip fills a hole with the type of the elements
    section: S07/Array
    source: Type/Array#method Slip
    features: [Array.Slip]
    each:
      - { code: 'my Int @a; @a[1] = 7; @a.Slip.map(*.raku)', want: Int 7 }
      - { code: 'my @a; @a[1] = 7; @a.Slip.map(*.raku)', want: Any 7 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a clone keeps the holes of an array
    section: S07/Array
    source: roast/S02-types/array.t
    eval: my @a = 1, 2, 3; @a[1]:delete; @a.clone[0, 1]:exists
    is: True False
  - name: default tells what a missing element of an array reads as
    section: S07/Array
    source: Type/Array#method default
    features: [Array.default]
    each:
      - { code: '[].default', want: Any }
      - { code: (my Int @).default, want: Int }
      - { code: (my @a is default(7)).default, want: 7 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: default tells what a missing key of a hash reads as
    section: S32::Containers/Hash
    source: Type/Hash#method default
    features: [Hash.default]
    each:
      - { code: '%().default', want: Any }
      - { code: (my %h is default(7)).default, want: 7 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a declared default is read wherever there is no element
    section: S07/Array
    source: Type/Array#method default
    each:
      - { read: '@a[9]', want: 7 }
      - { read: '@a[1]', want: 7 }
      - { read: '@a[2..4]', want: 3 7 7 }
      - { read: "@a.join('-')", want: 1-7-3 }
      - { read: '@a[9]:exists', want: False }
    eval: my @a is default(7) = 1, 2, 3; @a[1]:delete; {{read}}
    is: '{{want}}'
  - name: a default is where a modifying operator starts
    section: S07/Array
    source: roast/S02-names/is_default.t
    each:
      - { code: 'my @a is default(7); @a[1]++; @a[1]', want: 8 }
      - { code: my %h is default(7); %h<k> += 2; %h<k>, want: 9 }
      - { code: my %h is default('a'); %h<k> ~= 'b'; %h<k>, want: ab }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a default goes with the collection to an alias, but not to a copy
    section: S07/Array
    source: roast/S12-attributes/clone.t
    each:
      - { use: 'my @b := @a; @b[3]', want: 7 }
      - { use: 'sub third(@p) { @p[3] }; third(@a)', want: 7 }
      - { use: '@a.clone[3]', want: 7 }
      - { use: 'my @b = @a; @b[3]', want: Any }
    eval: my @a is default(7); {{use}}
    raku: '{{want}}'
