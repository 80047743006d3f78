title: String routines
section: S32::Str/Str
cases:
  - name: chomp removes only one final newline
    id: chomp-removes-one-final-newline-and-chop-any-final-character
    source: Type/Str#routine chomp
    features: [Str.chomp]
    eval: |-
      "oak\n\n".chomp, 'oak'.chomp
    raku: ("oak\n", "oak")
  - name: uc expands a sharp s
    id: uc-and-fc-expand-a-sharp-s-and-lc-keeps-it
    source: Type/Str#routine uc
    features: [Str.uc]
    eval: "'Maß'.uc"
    raku: '"MASS"'
  - name: lc keeps a sharp s
    source: Type/Str#routine lc
    features: [Str.lc]
    eval: "'Maß'.lc"
    raku: '"maß"'
  - name: tc leaves the rest of the string alone
    id: tc-leaves-the-rest-alone-tclc-lowers-it-and-wordcase-treats-every-word
    source: Type/Str#routine tc
    features: [Str.tc]
    eval: "'old OAK'.tc"
    raku: '"Old OAK"'
  - name: samecase carries the last case of the pattern on to the end
    id: samecase-and-samemark-carry-the-last-character-of-the-pattern-on-to-the-end
    source: Type/Str#method samecase
    features: [Str.samecase]
    eval: "'birch'.samecase('aA')"
    raku: '"bIRCH"'
  - name: index finds the first place, or gives Nil
    id: index-rindex-and-indices-find-the-first-the-last-and-every-place
    source: Type/Str#method index
    features: [Str.index]
    eval: |
      my $s = 'abcabc';
      $s.index('b'), $s.index('b', 1), $s.index('b', 2), $s.index('z'), $s.index('b', 5), $s.index('b', 60), 'ab'.index('abc')
    raku: (1, 1, 4, Nil, Nil, Nil, Nil)
  - name: starts-with is anchored at the start
    id: starts-with-and-ends-with-are-anchored-and-contains-is-not
    source: Type/Str#method starts-with
    features: [Str.starts-with]
    eval: "'maple'.starts-with('ma'), 'maple'.starts-with('ap')"
    is: True False
  - name: ends-with is anchored at the end
    source: Type/Str#method ends-with
    features: [Str.ends-with]
    eval: "'maple'.ends-with('le'), 'maple'.ends-with('ap')"
    is: True False
  - name: substr takes a start and a length, and either may count from the end
    source: Type/Str#routine substr
    features: [Str.substr]
    eval: |
      my $s = 'juniper';
      $s.substr(2, 3), $s.substr(*-3), $s.substr(1, *-2), $s.substr(*-4, 2), $s.substr(*-4, *-1), $s.substr(* div 2), $s.substr(2, { $_ - 3 })
    is: nip per unip ip ipe iper ni
  - name: assigning to substr-rw replaces that part of the variable
    source: Type/Str#method substr-rw
    features: [Str.substr-rw]
    eval: my $s = 'juniper'; my $copy = $s; $s.substr-rw(1, 4) = '-'; $s, $copy
    is: j-er juniper
  - name: split keeps what lies between the matches
    id: split-keeps-what-lies-between-the-matches-and-comb-keeps-the-matches
    source: Type/Str#routine split
    features: [Str.split]
    eval: |-
      'a12b3'.split(/\d+/).join('|'), 'c1d'.split(/ (\d) /).join('|')
    is: a|b| c|d
  - name: lines splits at line ends only
    id: lines-splits-at-line-ends-and-words-at-any-whitespace
    source: Type/Str#routine lines
    features: [Str.lines]
    eval: |-
      " a b\t\nc\td \n".lines.List
    raku: (" a b\t", "c\td ")
  - name: trim strips whitespace from both ends
    id: the-trim-methods-strip-whitespace-from-both-ends-or-from-one
    source: Type/Str#method trim
    features: [Str.trim]
    eval: |-
      ' a b '.trim, "\x[A0]\t\nc d\r\n\x[3000]".trim
    raku: ("a b", "c d")
  - name: subst returns a changed copy, replacing once unless told g
    source: Type/Str#method subst
    features: [Str.subst]
    eval: my $s = 'a-b-c'; ($s.subst('-', '+'), $s.subst('-', '+', :g), $s)
    is: a+b-c a+b+c a-b-c
  - name: succ carries within letters and digits
    id: succ-carries-within-letters-and-digits-and-pred-undoes-it
    source: Type/Str#method succ
    features: [Str.succ]
    eval: "'bz9'.succ, 'aZ9z'.succ"
    raku: ("ca0", "bA0a")
  - name: indent adds to or takes from the front of every line
    source: Type/Str#method indent
    features: [Str.indent]
    eval: ("a\n b".indent(2).lines, " a\n  b".indent(-1).lines).flat.join('|')
    is: '  a|   b|a| b'
  - name: a Uni converts to the composed form
    id: a-uni-converts-to-composed-decomposed-and-compatibility-forms
    section: S15/The Uni Type
    source: Type/Uni#method NFC
    features: [Uni.NFC]
    eval: Uni.new(0x6F, 0x308, 0xB2).NFC.list
    is: 246 178
  - name: a Uni converts to the decomposed form
    section: S15/The Uni Type
    source: Type/Uni#method NFD
    features: [Uni.NFD]
    eval: Uni.new(0xF6, 0xB2).NFD.list
    is: 111 776 178
  - name: a Uni converts to the composed compatibility form
    section: S15/The Uni Type
    source: Type/Uni#method NFKC
    features: [Uni.NFKC]
    eval: Uni.new(0x6F, 0x308, 0xB2).NFKC.list
    is: 246 50
  - name: a Uni converts to the decomposed compatibility form
    section: S15/The Uni Type
    source: Type/Uni#method NFKD
    features: [Uni.NFKD]
    eval: Uni.new(0xF6, 0xB2).NFKD.list
    is: 111 776 50
