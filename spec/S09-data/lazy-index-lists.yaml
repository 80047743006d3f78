title: Lazy lists of indices that are used again
section: S09/Subscript and slice notation
source: roast/S09-subscript/slice.t
cases:
  - name: a lazy list of indices gives the same slice each time that it is used
    eval: 'my @i = 0, 2 ... *; my @a = <a b c>; (@a[@i].elems xx 3), (1..5)[@i].elems, @a[@i].elems'
    is: 2 2 2 3 2
