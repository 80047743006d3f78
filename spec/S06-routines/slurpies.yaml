title: Slurpy parameters
section: S06/List parameters
cases:
  - name: a slurpy array flattens the lists among the remaining arguments
    source: S06/List parameters
    eval: |
      sub rest($first, *@rest) { @rest }
      rest(0, 1, (2, (3, 4)))
    raku: '[1, 2, 3, 4]'
  - name: a slurpy array does not flatten an item
    source: Language/signatures#Flattening slurpy
    eval: |
      sub size(*@all) { @all.elems }
      my $item = (1, 2, 3);
      size($item, 4)
    is: 2
  - name: a slurpy hash collects the named arguments that nothing else takes
    source: S06/List parameters
    eval: |
      sub extra(:$known, *%rest) { %rest.keys.sort }
      extra(b => 1, known => 2, a => 3)
    is: a b
  - name: a required parameter cannot follow a slurpy array
    source: Language/signatures#Slurpy parameters
    eval: sub odd(**@all, $last) { }
    throws: { type: X::Parameter::WrongOrder, phase: compile }
  - name: a slurpy block parameter takes a block from the argument list
    section: S06/Slurpy block
    source: S06/Slurpy block
    eval: |
      sub call-it($n, *&block) { block($n) }
      call-it(4, { $_ + 1 })
    is: 5
  - name: a slurpy block parameter that comes first leaves the rest to the slurpy array
    section: S06/Slurpy block
    source: S06/Slurpy block
    eval: |
      sub each-of(*&block, *@items) { @items.map(&block) }
      each-of({ $_ * 2 }, 1, 2)
    is: 2 4
  - name: a slurpy block parameter refuses an argument that is not code
    section: S06/Slurpy block
    source: S06/Slurpy block
    setup: my $call = sub (*&block) { 'bound' };
    eval: $call(5)
    refused: { unlike: "$call({ 'ran' })", is: bound, phase: run }
  - name: a slurpy scalar takes the first of the variadic arguments
    section: S06/Unpacking a single list argument
    source: S06/Unpacking a single list argument
    eval: |
      sub split-off(*$head, *@tail) { $head ~ '|' ~ @tail.join(',') }
      split-off(7, 8, 9)
    is: 7|8,9
  - name: slurpy scalars fill in order and may leave the slurpy array empty
    section: S06/Unpacking a single list argument
    source: S06/Unpacking a single list argument
    eval: |
      sub parts(*$a, *$b, *@rest) { $a, $b, @rest.elems }
      parts('x', 'y')
    is: x y 0
  - name: a slurpy scalar takes no second argument
    section: S06/Unpacking a single list argument
    source: S06/Unpacking a single list argument
    setup: my $one = sub (*$head) { $head };
    eval: $one(7, 8)
    refused: { unlike: $one(7), is: 7, phase: run }
  - name: a double-star slurpy keeps each argument apart
    section: S06/Multidimensional argument list binding
    source: Language/signatures#Non-flattening slurpy
    eval: |
      sub sizes(**@lists) { @lists.map({ .elems }) }
      sizes((1, 2), (3, 4, 5), 6, 1..4, [], %(k => 1, j => 2))
    is: 2 3 1 4 0 2
  - name: a double-star slurpy does not open a lone array, unless it is slipped
    section: S06/Multidimensional argument list binding
    source: Language/signatures#Non-flattening slurpy
    eval: |
      sub size(**@lists) { @lists.elems }
      my @three = 1, 2, 3;
      size(@three), size(|@three)
    is: 1 3
  - name: a double-star slurpy takes no named arguments
    section: S06/Multidimensional argument list binding
    source: Language/signatures#Slurpy parameters
    setup: my $size = sub (**@lists) { @lists.elems };
    eval: $size(1, by => 2)
    refused: { unlike: '$size(1, 2)', is: 2, phase: run }
  # The synopsis gave empty parentheses a dimension of their own; the docs promise one entry per argument.
  - name: a call with empty parentheses passes no more than a call without them
    section: S06/Zero-dimensional argument list
    source: Language/signatures#Non-flattening slurpy
    eval: |
      sub size(**@lists) { @lists.elems }
      size, size(), size(1)
    is: 0 0 1
  - name: an empty list in the parentheses is one argument
    section: S06/Zero-dimensional argument list
    source: Language/signatures#Non-flattening slurpy
    eval: |
      sub size(**@lists) { @lists.elems }
      size(()), size((), ())
    is: 1 2
  - name: an empty signature accepts a slipped empty list but refuses the list itself
    section: S06/Zero-dimensional argument list
    source: S06/Flattening argument lists
    setup: my $none = sub () { 'ran' };
    eval: $none(())
    refused: { unlike: $none(|()), is: ran, phase: run }
  - name: a plus slurpy iterates a lone list argument
    section: S06/One-argument slurpy binding
    source: S06/One-argument slurpy binding
    eval: |
      sub size(+@items) { @items.elems }
      size([5, 6, 7]), size(1..4)
    is: 3 4
  - name: a plus slurpy keeps several arguments apart
    section: S06/One-argument slurpy binding
    source: S06/One-argument slurpy binding
    eval: |
      sub sizes(+@items) { @items.map({ .elems }) }
      sizes([5, 6, 7], [8, 9])
    is: 3 2
  - name: a plus slurpy does not iterate a lone item
    section: S06/One-argument slurpy binding
    source: S06/One-argument slurpy binding
    eval: |
      sub size(+items) { items.elems }
      size([5, 6, 7]), size($[5, 6, 7])
    is: 3 1
  - name: a required parameter cannot follow a plus slurpy
    section: S06/One-argument slurpy binding
    source: Language/signatures#Slurpy parameters
    setup: sub fine($first, +@items) { }; fine(1, 2);
    eval: sub odd(+@items, $last) { }
    throws: { type: X::Parameter::WrongOrder, phase: compile }
  - name: a rightward feed passes its list as the last argument of each call
    section: S06/Feed operators
    source: S06/Feed operators
    eval: |
      (1..6) ==> grep({ $_ %% 2 }) ==> map({ $_ * 10 }) ==> my @result;
      @result
    is: 20 40 60
  - name: a leftward feed flows from right to left
    section: S06/Feed operators
    source: S06/Feed operators
    eval: |
      sub tagged($tag, *@items) { @items.map({ $tag ~ $_ }) }
      my @result <== tagged('b') <== tagged('a') <== (1, 2);
      @result
    is: ba1 ba2
  - name: a feed may end in an array but not in a literal
    section: S06/Feed operators
    source: S06/Feed operators
    eval: (1, 2) ==> 3
    refused: { unlike: '(1, 2) ==> my @sink; @sink.join', is: 12, phase: compile }
