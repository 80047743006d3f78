title: Subscripts
section: S09/Negative and differential subscripts
cases:
  - name: assigning past the end extends an array and leaves holes
    section: S09/Standard array indexing
    source: Language/subscripts#:exists
    eval: my @a = 'x'; @a[3] = 'y'; @a.elems, (@a[1]:exists)
    is: 4 False
  - name: a star alone selects every element
    section: S09/Inclusive subscripts
    source: S09/Inclusive subscripts
    eval: my @a = 4, 5; @a[3] = 6; @a[*]
    raku: (4, 5, Any, 6)
  - name: a star in an expression stands for the number of elements
    source: Language/subscripts#From the end
    eval: my @a = 4, 5, 6, 7; @a[*-1], @a[* div 2]
    is: 7 6
  - name: a literal negative index is refused as a Perl habit
    source: Language/subscripts#From the end
    eval: my @a = 4, 5; @a[-1]
    throws: X::Obsolete
  - name: counting back past the first element fails
    source: roast/S02-types/array.t
    eval: my @a = 4, 5; @a[*-3]
    throws: { type: X::OutOfRange, phase: run }
  - name: an endless range is cut off at the end of the array
    section: S09/Subscript and slice notation
    source: Language/subscripts#Truncating slices
    eval: my @a = 4, 5, 6; @a[1..*]
    is: 5 6
  - name: a slice can be assigned to
    section: S09/Subscript and slice notation
    source: Language/subscripts#Truncating slices
    eval: my @a = 4, 5, 6; @a[2, 0] = 'x', 'y'; @a
    is: y 5 x
  - name: cascaded subscripts and a semicolon reach the same element
    section: S09/Cascaded subscripting of multidimensional arrays
    source: S09/Cascaded subscripting of multidimensional arrays
    eval: my @a = [1, 2], [3, 4]; @a[1][0] = 9; @a[1;0]
    is: 9
  - name: each dimension between semicolons is sliced on its own
    section: S09/The semicolon operator
    source: Language/subscripts#Multiple dimensions
    eval: my @a = [1, 2], [3, 4], [5, 6]; @a[*;1]
    is: 2 4 6
  - name: assigning through missing elements creates the containers on the way
    section: S09/Autovivification
    source: S09/Autovivification
    eval: my %h; %h<a>[1]<b> = 5; %h<a>.^name, %h<a>[1].^name
    is: Array Hash
  - name: reading through a missing element creates nothing
    id: reading-through-a-missing-element-creates-nothing-but-push-does
    section: S09/Autovivification
    source: Language/subscripts#Autovivification
    eval: my %h = kept => 1; my $v = %h<read><deep>; %h.keys
    is: kept
