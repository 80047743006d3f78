title: Subscripts on classes of one's own
section: S09/Subscript and slice notation
source: Language/subscripts#Custom types
cases:
  - name: a subscript counts from the end by calling elems
    source: Language/subscripts#method elems
    features: [subscripts.elems]
    setup: class Squares does Positional { method AT-POS($i) { $i * $i }; method elems { 4 } }
    each:
      - { code: 'Squares.new[*-1]', want: 9 }
      - { code: 'Squares.new[*-3 .. *-2]', want: 1 4 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: positional adverbs ask EXISTS-POS
    source: Language/subscripts#method EXISTS-POS
    features: [subscripts.EXISTS-POS]
    setup: class Evens does Positional { method AT-POS($i) { -$i }; method EXISTS-POS($i) { $i %% 2 } }
    each:
      - { code: 'Evens.new[1, 2]:exists', want: False True }
      - { code: 'Evens.new[1, 2]:kv', want: 2 -2 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a positional subscript passes each change to its own method
    source: Language/subscripts
    features: ['subscripts.{{method}}']
    each:
      - { method: DELETE-POS, change: ':delete', want: 3 }
      - { method: ASSIGN-POS, change: = 7, want: 3 7 }
      - { method: BIND-POS, change: ':= 7', want: 3 7 }
    eval: my $seen; class Spy does Positional { method {{method}}(*@args) { $seen = "@args[]" } }; Spy.new[3]{{change}}; $seen
    is: '{{want}}'
  - name: an rw AT-POS is enough for assignment and increment
    source: Language/subscripts#method AT-POS
    features: [subscripts.AT-POS]
    setup: class Ring does Positional { has @.cells; method AT-POS($i) is rw { @!cells[$i % 2] } }
    eval: my $r = Ring.new; $r[4] = 7; $r[5]++; $r.cells
    is: 7 1
  - name: associative adverbs ask EXISTS-KEY
    section: S02/Subscripts
    source: Language/subscripts#method EXISTS-KEY
    features: [subscripts.EXISTS-KEY]
    setup: class Short does Associative { method AT-KEY($k) { $k.uc }; method EXISTS-KEY($k) { $k.chars < 2 } }
    each:
      - { code: Short.new<a bb>:exists, want: True False }
      - { code: Short.new<a bb>:kv, want: a A }
      - { code: Short.new<a bb>:v, want: A }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an associative subscript passes each change to its own method
    section: S02/Subscripts
    source: Language/subscripts
    features: ['subscripts.{{method}}']
    each:
      - { method: DELETE-KEY, change: ':delete', want: k }
      - { method: ASSIGN-KEY, change: = 7, want: k 7 }
      - { method: BIND-KEY, change: ':= 7', want: k 7 }
    eval: my $seen; class Spy does Associative { method {{method}}(*@args) { $seen = "@args[]" } }; Spy.new<k> {{change}}; $seen
    is: '{{want}}'
  - name: an AT-KEY that is inherited or mixed in serves a subscript
    section: S02/Subscripts
    source: Language/subscripts#method AT-KEY
    features: [subscripts.AT-KEY]
    forms: member.basic
    with: { body: 'has %.store; method AT-KEY($k) is rw { %!store{$k.lc} }' }
    eval: my $o = {{obj}}; $o<Oak> = 1; $o<OAK>++; $o.store<oak>
    is: 2
  - name: subscripts can be delegated to an attribute
    section: S02/Subscripts
    source: Language/subscripts#Custom type example
    setup: class Table does Associative { has %!rows handles <AT-KEY EXISTS-KEY DELETE-KEY keys> }
    eval: my %t := Table.new; %t<a b> = 1, 2; (%t<a>:delete), (%t<b>:exists), %t.keys
    is: 1 True b
  - name: STORE is told whether it is the initializing assignment
    section: S02/Subscripts
    source: Language/subscripts#method STORE
    features: [subscripts.STORE]
    each:
      - { variable: '@v' }
      - { variable: '%v' }
    eval: class Log { has $.seen; method STORE(\values, :$INITIALIZE) { $!seen ~= values.elems ~ ?$INITIALIZE; self } }; my {{variable}} is Log = 1, 2; {{variable}} = 1, 2, 3, 4; {{variable}}.seen
    is: 2True4False
  - name: an exception from AT-KEY reaches the code that subscripts
    section: S02/Subscripts
    source: Language/subscripts#method AT-KEY
    features: [subscripts.AT-KEY]
    setup: class Strict does Associative { method AT-KEY($k) { X::NYI.new(feature => $k).throw } }
    eval: my %h is Strict; %h<k>
    throws: { type: X::NYI, phase: run }
  - name: a method of a subclass or a mixin overrides that of Array
    section: S32::Containers/Array
    source: Language/objects#Inheritance
    each:
      - { code: 'class Twice is Array { method push($x) { self.append($x, $x) } }; my @a is Twice; @a.push(4); @a' }
      - { code: 'my @a; @a does role { method push($x) { self.append($x, $x) } }; @a.push(4); @a' }
    eval: '{{code}}'
    is: 4 4
  - name: an array variable can be declared as a List
    section: S32::Containers/Array
    source: roast/S32-list/create.t
    eval: my @a is List = 4, 5; @a
    raku: (4, 5)
  - name: a hash with a role mixed in is still a working hash
    section: S32::Containers/Hash
    source: Language/objects#Mixins
    eval: my $h = { a => 1 } but role { method total { self.values.sum } }; $h<b> = 2; $h.total, $h.keys.sort
    is: 3 a b
