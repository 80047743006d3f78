title: Comparison and smartmatching
section: S03/Smart matching
source: S03/Smart matching
cases:
  - name: the spaceship compares strings as numbers
    id: leg-compares-as-strings-the-spaceship-as-numbers-and-cmp-by-type
    section: S03/Comparison semantics
    source: S03/Comparison semantics
    features: ['Order.infix:«<=>»']
    eval: '"10" <=> "9", "9" <=> " 9.0", "9" <=> "10"'
    is: More Same Less
  - name: pairs compare by key and then by value
    section: S03/Comparison semantics
    source: Type/Pair#infix cmp
    features: ['Pair.infix:<cmp>']
    eval: (a => 9) cmp (b => 1), (a => 10) cmp (a => 9), (10 => 1) cmp (9 => 2), (a => 1) cmp (a => 1)
    is: Less More More Same
  - name: a chain evaluates each operand once and stops at the first failure
    section: S03/Chained comparisons
    source: S03/Chained comparisons
    eval: sub v($n) { print $n; $n }; my $r = v(1) < v(5) < v(3) < v(9)
    stdout: 153
  - name: the right side decides between numeric and string equality
    eval: '"3.0" ~~ 3, 3 ~~ "3.0"'
    is: True False
  - name: a list pattern matches element by element, with stars as wildcards
    source: roast/S03-smartmatch/array-array.t
    eval: (1, 2, 3) ~~ (1, *, 3), (1, 2, 3) ~~ (*, 3), (1, 2, 3) ~~ (**, 3)
    is: True False True
  - name: a pair pattern tests the method that its key names
    eval: 7 ~~ :is-prime, 8 ~~ :is-prime, 8 ~~ :!is-prime
    is: True False True
