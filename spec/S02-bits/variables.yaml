title: Sigils, subscripts and variables
section: S02/Names and Variables
source: S02/Names and Variables
cases:
  - name: an apostrophe or hyphen joins an identifier only before a letter
    section: S02/Apostrophe separator
    source: S02/Apostrophe separator
    eval: my $it's-ok = 5; my $n = 3; $it's-ok, $n-1
    is: 5 2
  - name: an array variable can be bound only to something Positional
    section: S02/Sigils indicate interface
    source: S02/Sigils indicate interface
    eval: my @a := (1, 2); my $n = 3; print @a.^name; @a := $n
    stdout: List
    throws: { type: X::TypeCheck::Binding, phase: run }
  - name: a sigil followed by a space does not reach the name
    section: S02/No intervening whitespace
    source: S02/No intervening whitespace
    eval: my $n = 4; $ n
    throws: { type: X::Syntax::Confused, phase: compile }
  - name: caret variables are parameters in alphabetical order
    section: S02/Names and Variables/Twigils
    source: S02/Names and Variables/Twigils
    eval: my $f = { "$^z $^m" }; $f("first", "second")
    is: second first
  - name: our declares a lexical name for a variable that outlives the block
    section: S02/Scope declarators
    source: S02/Scope declarators
    eval: |
      { our $total = 4 }
      do { our $total; $total + 1 }
    is: 5
  - name: a subscript reaches the variable of the sigil that is written
    id: a-subscript-keeps-the-sigil-and-each-sigil-is-a-separate-variable
    section: S02/Invariant sigils
    source: S02/Invariant sigils
    eval: my $v = [1, 2]; my @v = 3, 4; my %v = k => 5; $v[0], @v[0], %v<k>
    is: 1 3 5
  - name: an array is its joined elements, its count or its non-emptiness
    section: S02/List stringification
    source: S02/List stringification
    eval: my @a = 0, 0; ~@a, +@a, ?@a, ?[]
    is: 0 0 2 True False
  - name: raku writes nested data as code that rebuilds it
    section: S02/The .perl method
    source: S02/The .perl method
    roundtrip: '[1, "t\$o", (1/3, 4e0), { k => True }]'
    then:
      - { eval: '$copy[2][0] * 3', is: 1 }
      - { eval: '$copy[1]', is: t$o }
  - name: the gist of a long list stops after 100 elements
    section: S02/The .gist method
    source: Type/List#method gist
    eval: (1..101).List.gist, (1..100).List.gist.words.tail
    is: { matches: '^\(1 2 3 .* 99 100 \.\.\.\) 100\)$' }
  - name: fmt formats a pair as its key and its value
    id: fmt-formats-each-element-of-a-list-and-joins-them
    section: S02/The .fmt method
    source: S02/The .fmt method
    eval: (k => 12).fmt("%s=%03d")
    is: k=012
  - name: a subscript may be written with a dot
    section: S02/Subscripts
    source: S02/Subscripts
    eval: my %h = k => [7, 8]; %h.<k>.[1], %h.{"k"}.[0]
    is: 8 7
  - name: a list in a subscript slices, and an item is one index
    section: S02/Subscripts have list context
    source: S02/Subscripts have list context
    eval: my @a = <a b c d>; my @at = 0, 3; my $at = [0, 3]; @a[@at], @a[$at]
    is: a d c
  - name: assignment copies an array and binding shares it
    section: S02/List assignment and binding
    source: S02/List assignment and binding
    eval: my @a = 1, 2; my @copy = @a; my @same := @a; @a[0] = 9; @copy[0], @same[0]
    is: 1 9
  - name: a pair is an element in a list but a named argument in a call
    section: S02/List
    source: S02/List
    eval: sub count(*@p, *%n) { @p.elems }; (1, :k(2)).elems, count(1, :k(2))
    is: 2 1
  - name: a backslash captures positional and named arguments
    section: S02/Lists, parameters, and Captures
    source: S02/Lists, parameters, and Captures
    features: [Capture]
    eval: my $c = \(1, 2, k => 3); $c.^name, $c[1], $c<k>, $c.elems
    is: Capture 2 3 2
  - name: a colon before parentheses makes a Signature
    section: S02/Signature objects
    source: S02/Signature objects
    features: [Signature]
    eval: my $s = :(Int $a, $b?); $s.^name, $s.arity, $s.count
    is: Signature 1 2
  - name: an ampersand names a sub without calling it
    section: S02/Ampersand and invocation
    source: S02/Ampersand and invocation
    eval: my $calls = 0; sub bump { ++$calls }; my $f = &bump; my $before = $calls; $before, $f(), &bump()
    is: 0 1 2
  - name: a semicolon in a hash subscript separates the keys of nested hashes
    section: S02/Multidimensional slices and lists
    source: S02/Multidimensional slices and lists
    eval: my %h = a => { b => 7 }; %h{"a"; "b"}
    is: 7
  - name: the k, v and kv adverbs skip missing elements
    section: S02/Subscript adverbs
    source: S02/Subscript adverbs
    eval: my @a = <x y>; (@a[1, 5]:k), (@a[1, 5]:v), (@a[0, 5]:kv)
    is: 1 y 0 x
  - name: delete combines with an adverb that shapes the result
    section: S02/Combining subscript adverbs
    source: S02/Combining subscript adverbs
    eval: my %h = a => 1, b => 2; my @gone = %h<a z>:delete:kv; @gone, %h.keys
    is: a 1 b
  - name: a hash counts its pairs and is true when it has any
    section: S02/Numeric and boolean context of hashes
    source: S02/Numeric and boolean context of hashes
    eval: my %h = a => 0, b => 0; my %none; +%h, ?%h, ?%none
    is: 2 True False
  - name: lists sort by their first elements, then by the following ones
    section: S02/List sorting
    source: S02/List sorting
    features: [List.sort]
    eval: ((2, 1), (1, 10), (1, 9), (1,)).sort.map(*.join("-"))
    is: 1 1-9 1-10 2-1
  - name: the match variable is private to each routine
    section: S02/Special variables
    source: S02/Special variables
    eval: sub inner { "zz" ~~ /z+/; ~$/ }; "ab" ~~ /(b)/; inner(), ~$/, ~$0
    is: zz b b
  - name: the Perl form of the last index is refused
    section: S02/Array end index
    source: S02/Array end index
    eval: my @a = 1, 2; $#a
    throws: { type: X::Syntax::Perl5Var, phase: compile }
