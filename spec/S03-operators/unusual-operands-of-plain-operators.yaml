title: Type objects, junctions and longer lists as operands
section: S03/Smart matching
cases:
  - name: a built-in type with a smartmatch of its own matches by type when it is a type object
    source: 'Type/Mu#method ACCEPTS'
    each:
      - { types: 'DateTime, Date, Range, Version, Signature, Capture, IO::Path', want: 01 01 01 01 01 01 01 11 }
      - { types: 'Set, Bag, Pair, Map, List, Buf, Regex, Complex, Code', want: 01 01 01 01 01 01 01 01 01 11 }
      - { types: 'DateTime(Str), Date(Str), Version(Str), Set(List)', want: 01 01 01 01 11 }
    eval: '({{types}}, Int).map(-> \t { +(True ~~ t) ~ +(t ~~ t) })'
    is: '{{want}}'
  - name: Mu can be an operand of value identity
    section: S03/Chaining binary precedence
    source: roast/S03-operators/value_equivalence.t
    eval: 'Mu === Mu, Mu === Any, Int === Mu'
    is: True False False
  - name: concatenation threads over a junction in its reducing and assigning forms
    section: S03/Concatenation
    source: 'Type/Junction'
    eval: 'my $s = "a"; $s ~= 1 | 2; $s, ([~] "a", 1 & 2, "b"), infix:<~>(0, 1 ^ 2)'
    raku: (any("a1", "a2"), all("a1b", "a2b"), one("01", "02"))
  - name: a constant can be the bound of a range that a loop counts over
    section: S03/Unary ranges
    source: 'Language/operators#prefix ^'
    eval: 'constant N = 2; constant $M = 3; constant H = 1.5; print $_ for ^N; print $_ for ^$M; print $_ for ^H; print $_ for N^..$M; print $_ for H..$M'
    stdout: '010120131.52.5'
