title: Built-in routines on values that they seldom get
section: S32::Str/Str
cases:
  - name: an allomorph of zero is not empty to the string methods
    section: S02/Allomorphic value semantics
    source: Type/Allomorph
    eval: my $z = <0.0>; $z.comb.join("|"), $z.comb(2).join("|"), $z.words, $z.lines, $z.split(".").join("|"), $z.chop, $z.ords
    is: 0|.|0 0.|0 0.0 0.0 0|0 0. 48 46 48
  - name: the replacement of tr takes an escaped backslash or delimiter as one character
    section: S05/Transliteration
    source: roast/S05-transliteration/trans-tr-lowercase-operator.t
    eval: $_ = "a-b-c"; tr/abc/\\\/x/; $_
    is: \-/-x
  - name: squash applies to a regex key of trans
    section: S05/Transliteration
    source: Type/Str#method trans
    eval: '"a12b3".trans(/\d/ => "-", :squash)'
    is: a-b-
  - name: an any junction in a regex matches any of its strings
    section: S05/Variable (non-)interpolation
    source: roast/S05-interpolation/regex-in-variable.t
    eval: my $j = any <ox elk>; "elk ant ox".comb(/$j/)
    is: elk ox
  - name: a Julian date is that of the moment in UTC
    section: S32::Temporal/DateTime
    source: Type/DateTime#method julian-date
    eval: my $t = DateTime.new("2000-01-02T00:00:00+06:00"); $t.julian-date, $t.modified-julian-date
    is: 2451545.25 51544.75
  - name: the Hash of a set, a bag or a mix takes values of any type
    section: S32::Containers/QuantHash
    source: Type/QuantHash#method Hash
    eval: (set(1), bag(1), mix(1)).map({ my $h = .Hash; $h<k> = "v"; $h<k> ~ +$h })
    is: v2 v2 v2
  - name: a Failure throws as soon as map is called on it
    section: S32::Exception/Failure
    basis: observed
    source: Type/Failure
    eval: my $f = "x".Int; my $r = $f.map({ 1 }); 1
    throws: { type: X::Str::Numeric, phase: run }
  - name: the type of a constant may be qualified or parameterized
    section: S02/Scope declarators
    source: roast/S03-operators/inplace.t
    eval: class P::C { has $.n }; my P::C constant c .= new(:2n); my Array[Str] constant a .= new("x"); c.n, a.raku
    is: 2 Array[Str].new("x")
  - name: an anonymous raw parameter keeps its sigil
    section: S06/Signature Introspection
    source: Type/Parameter#method sigil
    eval: :($ is raw, @ is raw, % is raw).params.map(*.sigil)
    is: $ @ %
  - name: an {{name}} block keeps its line breaks
    section: S26/I/O blocks
    source: S26/I/O blocks
    each:
      - { name: input }
      - { name: output }
    eval: |
      =begin {{name}}
      a
      b
      =end {{name}}
      $=pod[0].contents.join.lines.join("|")
    is: a|b
  - name: a backslash and a digit are no backreference, with a quantifier or without
    section: S05/Backslash reform
    source: roast/S05-mass/rx.t
    each:
      - { after: '' }
      - { after: + }
    eval: '~("aa" ~~ /(a)\1{{after}}/)'
    refused: { unlike: '~("aa" ~~ /(a)$0{{after}}/)', is: aa, phase: compile }
