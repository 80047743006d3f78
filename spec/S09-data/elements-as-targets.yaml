title: Elements as the targets of topics, operators and list assignments
section: S02/Subscripts
source: Language/subscripts#Modifying elements
cases:
  - name: an element that is made the topic is changed through the topic
    source: Language/control#given
    each:
      - { code: 'given @a[1] { $_ += 4 }' }
      - { code: '$_ += 4 given @a[1]' }
      - { code: 'with @a[*-1] { $_ = 6 }' }
      - { code: '$_ += 4 with @a[1]' }
      - { code: 'my $r = do given @a[1] { when 2 { $_ = 6 } }' }
    eval: my @a = 1, 2; {{code}}; @a
    raku: '[1, 6]'
  - name: without can fill a missing element through its topic
    section: S09/Autovivification
    source: Language/control#with orwith without
    each:
      - { code: 'without %h<a><b> { $_ = 7 }' }
      - { code: $_ = 7 without %h<a><b> }
    eval: my %h; {{code}}; %h.gist
    is: '{a => {b => 7}}'
  - name: a missing element that is made the topic is not created by being read
    section: S09/Autovivification
    source: Language/subscripts#Autovivification
    eval: my %h; my @a; given %h<k> { .defined }; with @a[3] { } else { .defined }; %h.elems, @a.elems
    is: 0 0
  - name: a topic stays with its element when the index changes in the block
    source: Language/control#given
    eval: my @a = 1, 2; my $i = 0; given @a[$i] { $i++; $_ = 9 }; @a
    is: 9 2
  - name: a write to the topic shows in its element before the block ends
    source: Language/control#given
    each:
      - { code: 'my %h = k => 1; given %h<k> { $_ = 2; %h<k> *= 10 }; %h<k>' }
      - { code: 'my @a = 1; for @a { $_ = 2; @a[0] *= 10 }; @a[0]' }
    eval: '{{code}}'
    is: 20
  - name: a write through a loop alias is kept when the loop is left early
    source: Language/control#for
    each:
      - { code: 'for @a { $_ = 9; last }' }
      - { code: 'sub f { for @a { $_ = 9; return } }; f' }
      - { code: 'try { for @a { $_ = 9; die } }' }
    eval: my @a = 1, 2; {{code}}; @a
    is: 9 2
  - name: a loop alias stays with its element when the array is shifted under it
    source: Language/containers#Scalar containers and listy things
    eval: my @a = 1, 2; for @a { @a.unshift(0); $_ = 9; last }; @a
    is: 0 9 2
  - name: a loop over several slipped arrays writes to each of them
    source: Type/Slip
    eval: my @a = 1; my @b = 2, 3; $_ *= 10 for |@a, |@b; @a, @b
    raku: ([10], [20, 30])
  - name: the pointy parameter of given or with is the collection in the element
    source: Language/control#given
    each:
      - { code: 'given %h<k> -> @p { @p = 1, 7 }' }
      - { code: 'with %h<k> -> @p { @p.push(7) }' }
    eval: my %h = k => [1]; {{code}}; %h.gist
    is: '{k => [1 7]}'
  - name: a substitution changes the element that it is matched against
    source: Language/regexes#Substitution
    each:
      - { code: '%h<k>[*-1] ~~ s/a/o/' }
      - { code: 's/a/o/ for %h<k>.list' }
      - { code: "%h<k>[0].substr-rw(1, 1) = 'o'" }
    eval: my %h = k => ['cat']; {{code}}; %h.gist
    is: '{k => [cot]}'
  - name: a mutating method call on a slice assigns to the slice
    section: S09/Subscript and slice notation
    source: Language/operators#infix .=
    each:
      - { code: 'my @a = 4, 3, 2, 1; @a[1..2] .= sort; @a', want: 4 2 3 1 }
      - { code: 'my %h = a => 1, b => 2; %h<a b> .= reverse; %h<a b>', want: 2 1 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a zip assignment fills a slice of a hash
    section: S09/Subscript and slice notation
    source: Language/operators#Zip metaoperator
    eval: my %h; %h<a b> Z= 4, 5; %h.gist
    is: '{a => 4, b => 5}'
  - name: a zip assignment fills a shaped array from a flat list
    section: S09/Multidimensional arrays
    source: roast/S02-types/array-shapes.t
    eval: my int @a[2;2] Z= 4..7; @a[0;1], @a[1;0]
    is: 5 6
  - name: a repeated value fills every key of a slice
    section: S09/Subscript and slice notation
    source: Language/hashmap#Hash slices
    eval: my %h; my @k = <a b>; %h{@k} = 1 xx *; %h.gist
    is: '{a => 1, b => 1}'
  - name: a slice assignment checks each value against the element type
    section: S09/Hashes
    source: Language/hashmap#Constraint value types
    eval: my Int %h; %h<a b> = 1, 'x'
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a list assignment creates the missing elements among its targets
    section: S09/Autovivification
    source: Language/subscripts#Autovivification
    eval: my (%h, @a); (%h<a><b>, @a[1]) = 4, 5; %h.gist, @a.gist
    is: '{a => {b => 4}} [(Any) 5]'
  - name: an alias of a missing element follows it after a subscript has brought it to life
    section: S09/Autovivification
    source: Language/subscripts#Autovivification
    eval: my %h; my $p := %h<a>; $p<x> = 1; $p<y> = 2; %h<a><z> = 3; $p.gist
    is: '{x => 1, y => 2, z => 3}'
  - name: the value of a postfix increment of an element is its old value and not the element
    source: Language/operators#postfix ++
    eval: my %h; (%h<k>++, %h<k>++, %h<k>++).join
    is: '012'
  - name: a list of elements shows later assignments to them
    section: S07/List
    source: Language/list#Immutability
    eval: my @a = 1, 2; my $l = @a[1, 0]; @a[0] = 9; $l
    is: 2 9
  - name: a capture of a match is a key by its text
    source: roast/S02-types/hash.t
    eval: my %h; 'ab' ~~ /(.)./; %h{$0} = 1; %h{$/}++; %h.gist
    is: '{a => 1, ab => 1}'
  - name: a key that is named like a keyword or a method is an ordinary key
    source: Language/subscripts#Associative subscripting
    eval: my %h = my => 1, if => 2, elems => 7, Nil => 4; %h<my if elems Nil>, %h.elems
    is: 1 2 7 4 4
  - name: a last dimension on a flat list takes each value as a list of itself
    section: S09/The semicolon operator
    source: Language/subscripts#Multiple dimensions
    eval: (4, 5, 6)[1, 2; 0]
    raku: (5, 6)
  - name: a negated adverb gives the element type for what a typed collection lacks
    section: S02/Subscript adverbs
    source: roast/S32-hash/adverbs.t
    each:
      - { code: 'my Int %h{Cool}; %h{4}:!kv' }
      - { code: 'my Int @a; @a[4]:!kv' }
    eval: '{{code}}'
    raku: (4, Int)
  - name: a native array of any element type matches the bare type array
    basis: observed
    section: S09/Compact arrays
    eval: multi f(array:D $) { 'native' }; multi f($) { 'other' }; my int @a; my Int @b; f(@a), f(@b)
    is: native other
  - name: a coercion type on the keys of a set converts each element
    section: S32::Containers/QuantHash
    source: roast/S02-types/quanthash.t
    eval: Set[Int()].new('4', 4).keys
    raku: (4,).Seq
  - name: a coercion type on the keys of a hash converts each key
    section: S09/Hashes
    source: roast/S09-hashes/objecthash.t
    eval: my %h{Int()}; %h{'4'} = 1; %h{4}++; %h.kv
    raku: (4, 2).Seq
  - name: an array variable can be declared as a buffer
    source: roast/S02-types/is-type.t
    section: S09/Compact arrays
    eval: my @b is Buf = 1, 2; @b[0] = 258; @b.push(3); @b.^name, @b.list
    is: Buf 2 2 3
  - name: a list assignment to typed targets checks each by its own type
    source: Language/variables#Item and list assignment
    section: S02/List assignment and binding
    eval: my (Int $n, Str $s); ($n, $s) = 1, 2
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an array can lose its head by a list assignment from itself
    section: S02/List assignment and binding
    source: Language/list#List assignment context
    eval: my @a = 1, 2, 3; my $x; ($x, @a) = @a; $x, @a
    raku: (1, [2, 3])
  - name: an assignment to a collection gives the collection and not the right side
    section: S02/List assignment and binding
    source: Language/list#List assignment context
    eval: my (@a, %h); ?(@a = ()), ?(@a = 0), +(%h = a => 1, a => 2)
    is: False True 1
