title: Elements as the targets of topics, operators and list assignments
section: S02/Subscripts
cases:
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
    eval: my (%h, @a, $seen); given %h<k> { $seen ~= .^name }; with @a[3] { } else { $seen ~= .^name }; $seen, %h.elems, @a.elems
    is: AnyAny 0 0
  - name: a topic stays with its element when the index changes in the block
    section: S04/Switch statements
    source: S04/Switch statements
    eval: my @a = 1, 2; my $i = 0; given @a[$i] { $i++; $_ = 9 }; @a
    is: 9 2
  - name: a write to the topic shows in its element before the block ends
    section: S04/Switch statements
    source: S04/Switch statements
    each:
      - { code: 'my %h = k => 1; given %h<k> { $_ = 2; %h<k> *= 10 }; %h<k>' }
      - { code: 'my @a = 1; for @a { $_ = 2; @a[0] *= 10 }; @a[0]' }
    eval: '{{code}}'
    is: 20
  - name: a loop alias stays with its element when another is put in front of it
    source: S04/The for statement
    section: S04/The for statement
    eval: my @a = 1, 2; for @a { @a.unshift(0); $_ = 9; last }; @a
    is: 0 9 2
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
  - name: a list assignment creates the missing elements among its targets
    section: S09/Autovivification
    source: Language/subscripts#Autovivification
    eval: my (%h, @a); (%h<a><b>, @a[1]) = 4, 5; %h.gist, @a.gist
    is: '{a => {b => 4}} [(Any) 5]'
  - name: the value of a postfix increment of an element is its old value and not the element
    section: S03/Autoincrement precedence
    source: Language/operators#postfix ++
    eval: my %h; (%h<k>++, %h<k>++, %h<k>++).join
    is: '012'
  - name: a list of elements shows later assignments to them
    source: Language/containers#Scalar containers and listy things
    section: S07/List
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
  - name: a coercion type on the keys of a set converts each element
    section: S32::Containers/QuantHash
    source: roast/S02-types/quanthash.t
    eval: Set[Int()].new('4', 4).keys
    raku: (4,).Seq
  - name: an array variable can be declared as a buffer
    source: roast/S02-types/is-type.t
    section: S09/Compact arrays
    eval: my @b is Buf = 1, 2; @b[0] = 258; @b.push(3); @b.^name, @b.list
    is: Buf 2 2 3
  - name: a list assignment to typed targets checks each by its own type
    source: Language/containers#Type constraints
    section: S02/List assignment and binding
    eval: my (Int $n, Str $s); ($n, $s) = 1, 2
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an array can lose its head by a list assignment from itself
    source: roast/S03-operators/assign.t
    section: S02/List assignment and binding
    eval: my @a = 1, 2, 3; my $x; ($x, @a) = @a; $x, @a
    raku: (1, [2, 3])
  - name: an assignment to a collection gives the collection and not the right side
    source: roast/S03-operators/assign.t
    section: S02/List assignment and binding
    eval: my (@a, %h); ?(@a = ()), ?(@a = 0), +(%h = a => 1, a => 2)
    is: False True 1
  - name: a slice of a map that returns its rw parameter writes to the array
    source: roast/S32-list/seq.t
    eval: my @a = 1, 2, 3; @a.map(-> $n is rw { $n })[0, 2] = 7, 9; @a
    raku: '[7, 2, 9]'
