title: Which operand an operator takes, and how
section: S03/Negated relational operators
cases:
  - name: a negated comparison chains with a plain one on either side
    source: S03/Negated relational operators
    eval: '5 !< 4 < 3, 5 !< 4 > 3, 2 < 3 !== 3, 2 < 3 !> 2, "b" !eq "a" lt "Z"'
    is: False True False False False
  - name: concatenation keeps the left operand first when the junctions differ in kind
    section: S03/Junctive operators
    source: roast/S03-junctions/misc.t
    eval: '(any("a") ~ all("b"), all("a") ~ any("b"), one("a") ~ all("b"), any("a") ~ none("b")).map(-> Mu $j { $j.raku.comb(/\"\w+/) })'
    is: '"ab "ab "ab "ab'
  - name: a hyper operator extends an itemized list like a bare one
    section: S03/Binary hyper operators
    source: roast/S03-metaops/hyper.t
    eval: 'my $l = (1, 2); my $a = [3, 4]; 10 «+» $l, $l «+» 20, (1, 1, 1) »+» $a, $a «+« (2, 2, 2)'
    is: 11 12 21 22 4 5 4 5 6 5
  - name: a prefix operator is called as a method of a literal under any quoting
    section: S03/Method postfix precedence
    source: roast/S02-literals/numeric.t
    eval: '3.:<->, 4.:«-», 5.:<<~>>, 6.:["-"]'
    raku: '(-3, -4, "5", -6)'
  - name: a list among the seeds of a sequence stays one value
    section: S03/List infix precedence
    source: roast/S02-types/lazy-lists.t
    eval: 'my @s = [7, 8], 1, 2 ... *; @s[^4].gist, flat([7, 8], 1, 2 ... *)[^5]'
    is: ([7 8] 1 2 3) 7 8 1 2 3
