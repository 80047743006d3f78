title: Slices with sublists, and slices without an end
section: S09/Subscript and slice notation
cases:
  - name: an assignment to a nested slice gives the values in the shape of the slice
    source: roast/S09-subscript/slice.t
    eval: 'my @a; (@a[3, (0, 2), 1] = <a b c d>).gist, @a'
    is: (a (b c) d) b d c a
  - name: binding to a nested slice hands out the values one by one
    source: roast/S09-subscript/slice.t
    eval: 'my @a; (@a[3, (0, 2), 1] := <a b c d>).gist, @a'
    is: (a (b c) d) b d c a
  - name: a lazy sublist of a slice stops at the end, and the indices after it still count
    source: roast/S09-subscript/slice.t
    each:
      - { code: '<a b c>[(lazy 1..5), 0].gist', want: ((b c) a) }
      - { code: 'my @a = ^3; @a[(lazy 1..5), 0] = 7..*; @a', want: 9 7 8 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an endless range is cut off at the end of a compact collection
    source: 'Language/subscripts#Truncating slices'
    timeout: 5
    each:
      - { code: 'my int @a = 4, 5, 6' }
      - { code: 'my @a := Buf.new(4, 5, 6)' }
    eval: '{{code}}; @a[1..*], @a[1^..Inf], @a[3..*].elems'
    is: 5 6 6 0
  - name: a hypered assignment to a slice brings an undefined variable to life
    section: S09/Autovivification
    source: roast/S13-overloading/metaoperators.t
    each:
      - { code: 'my ($h, $a); $h<x y> »=» 3; $a[0, 1] »=» 4; $h.gist, $a.gist' }
      - { code: 'my @n; @n[0]<x y> »+=» 3; @n[1][0, 1] »+=» 4; @n.map(*.gist)' }
    eval: '{{code}}'
    is: '{x => 3, y => 3} [4 4]'
  - name: temp gives a collection back its default and its missing elements
    section: S06/Temporization
    source: 'Language/operators#prefix temp'
    each:
      - { code: 'my %h is default(Nil) = k => Nil; { temp %h; %h<k> = 1 }; %h<k>, %h<z>', want: '(Nil, Nil)' }
      - { code: 'my @a is default(7); @a[1] = 2; { temp @a; @a[0] = 1 }; @a[0], (@a[0]:exists)', want: '(7, Bool::False)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: filling an immutable variable leaves the empty value of its type empty
    section: S02/Container Types
    source: roast/S02-types/set.t
    eval: 'my %s is Set = 1; my %b is Bag = 1, 2; my %m is Mix = ^3; my @l is List = ^4; (%s, %b, %m, @l, set(), bag(), mix(), Set.new, ()).map(*.elems)'
    is: 1 2 3 4 0 0 0 0 0
  - name: an assignment of a list with a Slip gives the array
    section: S02/List assignment and binding
    source: roast/S02-types/array.t
    eval: 'my @a; (@a = 1, |(2, 3)).push(4); sub f { my @b = Empty, $^n }; @a, f(5), f(6)'
    raku: '([1, 2, 3, 4], [5], [6])'
