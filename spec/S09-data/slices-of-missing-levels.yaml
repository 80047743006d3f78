title: Subscripts on a level that is not there
section: S09/Autovivification
cases:
  - name: reading a slice of a missing element creates nothing
    source: S09/Autovivification
    eval: my (@a, %h, $s); my @r = @a[0]<x y>, %h<k>[1, 0], $s<p q>, %h<j>{^2}; +@a, +%h, $s.defined
    is: 0 0 False
  - name: a negative index anywhere in a chain of subscripts gives an undefined value
    section: S09/Negative and differential subscripts
    source: roast/S02-types/subscripts_and_context.t
    eval: my @a = [1, 2], [3, 4]; my $i = -1; @a[$i][*-1] // "a", @a[*-1][$i] // "b", @a[*-3][0] // "c", @a[*-1][$i + 1] // "d"
    is: a b c 3
