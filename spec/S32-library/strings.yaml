title: String routines
section: S32::Str/Str
cases:
  - name: chomp removes one final newline and chop any final character
    features: [Str.chomp, Str.chop]
    eval: ("oak\n\n".chomp.chars, 'oak'.chomp, 'oak'.chop)
    is: 4 oak oa
  - name: uc and fc expand a sharp s and lc keeps it
    features: [Str.uc, Str.lc, Str.fc]
    eval: ('Maß'.uc, 'Maß'.lc, 'Maß'.fc)
    is: MASS maß mass
  - name: tc leaves the rest alone, tclc lowers it, and wordcase treats every word
    features: [Str.tc, Str.tclc, Str.wordcase]
    eval: ('old OAK'.tc, 'old OAK'.tclc, 'old OAK'.wordcase).join('|')
    is: Old OAK|Old oak|Old Oak
  - name: samecase and samemark carry the last character of the pattern on to the end
    features: [Str.samecase, Str.samemark]
    eval: ('birch'.samecase('aA'), 'aeo'.samemark('aü'))
    is: bIRCH aëö
  - name: index, rindex and indices find the first, the last and every place
    features: [Str.index, Str.rindex, Str.indices]
    eval: my $s = 'abcabcab'; ($s.index('b'), $s.rindex('b'), $s.indices('b').join(','), $s.index('z').raku)
    is: 1 7 1,4,7 Nil
  - name: starts-with and ends-with are anchored and contains is not
    features: [Str.starts-with, Str.ends-with, Str.contains]
    eval: my $s = 'maple'; ($s.starts-with('ma'), $s.starts-with('ap'), $s.ends-with('le'), $s.ends-with('ap'), $s.contains('ap'))
    is: True False True False True
  - name: substr takes a start and a length, and either may count from the end
    features: [Str.substr]
    eval: ('juniper'.substr(2, 3), 'juniper'.substr(*-3), 'juniper'.substr(1, *-2))
    is: nip per unip
  - name: assigning to substr-rw replaces that part of the variable
    features: [Str.substr-rw]
    eval: my $s = 'juniper'; $s.substr-rw(1, 4) = '-'; $s
    is: j-er
  - name: split keeps what lies between the matches and comb keeps the matches
    features: [Str.split, Str.comb]
    eval: ('a12b3'.split(/\d+/).join('|'), 'a12b3'.comb(/\d+/).join('|'))
    is: a|b| 12|3
  - name: lines splits at line ends and words at any whitespace
    features: [Str.lines, Str.words]
    eval: ("a b\nc\n".lines.join('|'), "a b\nc\n".words.join('|'))
    is: a b|c a|b|c
  - name: the trim methods strip whitespace from both ends or from one
    features: [Str.trim, Str.trim-leading, Str.trim-trailing]
    eval: (' a b '.trim, ' a b '.trim-leading, ' a b '.trim-trailing, '').join('|')
    is: a b|a b | a b|
  - name: subst returns a changed copy, replacing once unless told g
    features: [Str.subst]
    eval: my $s = 'a-b-c'; ($s.subst('-', '+'), $s.subst('-', '+', :g), $s)
    is: a+b-c a+b+c a-b-c
  - name: succ carries within letters and digits, and pred undoes it
    features: [Str.succ, Str.pred]
    eval: ('bz9'.succ, 'ca0'.pred)
    is: ca0 bz9
  - name: indent adds to or takes from the front of every line
    features: [Str.indent]
    eval: ("a\n b".indent(2).lines, " a\n  b".indent(-1).lines).flat.join('|')
    is: '  a|   b|a| b'
  - name: a Uni converts to composed, decomposed and compatibility forms
    section: S15/The Uni Type
    features: [Uni.NFC, Uni.NFD, Uni.NFKC, Uni.NFKD]
    eval: my $u = Uni.new(0xF6, 0xB2); ($u.NFC.list, '|', $u.NFD.list, '|', $u.NFKC.list, '|', $u.NFKD.list)
    is: 246 178 | 111 776 178 | 246 50 | 111 776 50
