title: The string routines of Cool
section: S32::Str/Str
source: Type/Cool
cases:
  - name: the case routines work on the text of any Cool value
    features: ['{{routine}}']
    each:
      - { routine: Cool.uc, code: 'True.uc, uc(1e100)', raku: '("TRUE", "1E+100")' }
      - { routine: Cool.lc, code: 'Inf.lc, lc(<A B>)', raku: '("inf", "a b")' }
      - { routine: Cool.fc, code: 'NaN.fc, fc(False)', raku: '("nan", "false")' }
      - { routine: Cool.tc, code: '<ab cD>.tc, tc(<x y>)', raku: '("Ab cD", "X y")' }
      - { routine: Cool.tclc, code: '<aB CD>.tclc, tclc(NaN)', raku: '("Ab cd", "Nan")' }
      - { routine: Cool.wordcase, code: '<aB CD>.wordcase, wordcase(NaN)', raku: '("Ab Cd", "Nan")' }
      - { routine: Cool.samecase, code: "True.samecase('aA'), samecase(NaN, 'a')", raku: '("tRUE", "nan")' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: wordcase on any Cool value takes a filter and a condition
    source: Type/Cool#routine wordcase
    features: [Cool.wordcase]
    eval: <ab cd>.wordcase(:filter(&uc), :where('cd'))
    raku: '"ab CD"'
  - name: chars of a Cool value is the length of its text
    source: Type/Cool#routine chars
    features: [Cool.chars]
    each:
      - { code: (-1.50).chars, raku: 4 }
      - { code: '[10, 20].chars', raku: 5 }
      - { code: 'chars("q\x[301]z")', raku: 2 }
      - { code: my str $s = "a\r\n"; chars($s), raku: 2 }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: codes of a Cool value counts the codepoints of its text
    source: Type/Cool#routine codes
    features: [Cool.codes]
    eval: ("q\x[301]", 1).codes
    raku: 4
  - name: flip of a Cool value reverses its text and gives a string
    source: Type/Cool#routine flip
    features: [Cool.flip]
    each:
      - { code: 120.flip, raku: '"021"' }
      - { code: flip(<ab cd>), raku: '"dc ba"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: the trim routines work on the text of any Cool value
    features: ['{{routine}}']
    setup: my @a = ' a', 'b ';
    each:
      - { routine: Cool.trim, code: "@a.trim, trim(' c ')", raku: '("a b", "c")' }
      - { routine: Cool.trim-leading, code: "@a.trim-leading, trim-leading(' c ')", raku: '("a b ", "c ")' }
      - { routine: Cool.trim-trailing, code: "@a.trim-trailing, trim-trailing(' c ')", raku: '(" a b", " c")' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: chop of a number gives a string
    source: Type/Cool#routine chop
    features: [Cool.chop]
    each:
      - { code: 1234.chop, raku: '"123"' }
      - { code: 1.25.chop(2), raku: '"1."' }
      - { code: chop(1234), raku: '"123"' }
      - { code: "chop(1234, '3')", raku: '"1"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: chomp of a Cool value works on its text
    source: Type/Cool#routine chomp
    features: [Cool.chomp]
    each:
      - { code: '(1, "a\n").chomp', raku: '"1 a"' }
      - { code: chomp(12), raku: '"12"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: chomp of a Cool value takes a needle
    source: Type/Cool#routine chomp
    features: [Cool.chomp]
    basis: observed
    eval: 1200.chomp(0)
    raku: '"120"'
  - name: substr of a number gives a string
    source: Type/Cool#routine substr
    features: [Cool.substr]
    each:
      - { code: 12345.substr(3), raku: '"45"' }
      - { code: '12345.substr(1, 2)', raku: '"23"' }
      - { code: (-1.5).substr(*-2), raku: '".5"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: substr-rw turns the number in a variable into a string
    source: Type/Cool#routine substr-rw
    features: [Cool.substr-rw]
    each:
      - { code: '$n.substr-rw(1, 2)', raku: '"1-4"' }
      - { code: $n.substr-rw(1), raku: '"1-"' }
      - { code: $n.substr-rw, raku: '"-"' }
      - { code: 'substr-rw($n, 2, 1)', raku: '"12-4"' }
      - { code: 'substr-rw($n, 2)', raku: '"12-"' }
      - { code: substr-rw($n), raku: '"-"' }
    eval: my $n = 1234; {{code}} = '-'; $n
    raku: '{{raku}}'
  - name: the codepoints of a number are those of its digits
    features: ['{{routine}}']
    each:
      - { routine: Cool.ord, code: 97.ord, raku: 57 }
      - { routine: Cool.ords, code: (-1).ords, raku: '(45, 49).Seq' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: chr coerces its invocant to an integer
    source: Type/Cool#routine chr
    features: [Cool.chr]
    each:
      - { code: "'65'.chr", raku: '"A"' }
      - { code: 97.9.chr, raku: '"a"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: chrs takes each element as a codepoint
    source: Type/Cool#routine chrs
    features: [Cool.chrs]
    each:
      - { code: <104 105>.chrs, raku: '"hi"' }
      - { code: (97..99).chrs, raku: '"abc"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: split works on the text of any Cool value
    source: Type/Cool#routine split
    features: [Cool.split]
    each:
      - { code: 1.25.split('.'), raku: '("1", "25")' }
      - { code: '1002.split(0, :skip-empty)', raku: '("1", "2")' }
      - { code: '102.split(0, :v)', raku: '("1", "0", "2")' }
      - { code: '102.split(0, :k)', raku: '("1", 0, "2")' }
      - { code: '102.split(0, :kv)', raku: '("1", 0, "0", "2")' }
      - { code: '102.split(0, :p)', raku: '("1", 0 => "0", "2")' }
      - { code: 'split(0, 10203, 2)', raku: '("1", "203")' }
    eval: '{{code}}.List'
    raku: '{{raku}}'
  - name: lines works on the text of any Cool value
    source: Type/Cool#routine lines
    features: [Cool.lines]
    each:
      - code: ("a\nb", 'c').lines.List
        raku: ("a", "b c")
      - code: ("a\nb", 'c').lines(1).List
        raku: ("a",)
      - code: ("a\nb", 'c').lines(:count)
        raku: 2
      - { code: lines(12).List, raku: '("12",)' }
      - code: lines(("a\nb", 'c'), 1).List
        raku: ("a",)
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: words works on the text of any Cool value
    source: Type/Cool#method words
    features: [Cool.words]
    each:
      - { code: "('a b', 3).words.List", raku: '("a", "b", "3")' }
      - { code: "('a b', 3).words(2).List", raku: '("a", "b")' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: comb works on the text of any Cool value
    source: Type/Cool#routine comb
    features: [Cool.comb]
    each:
      - { code: 120.comb, raku: '("1", "2", "0")' }
      - { code: 12345.comb(2), raku: '("12", "34", "5")' }
      - { code: 12121.comb('12'), raku: '("12", "12")' }
      - { code: "12121.comb('1', 2)", raku: '("1", "1")' }
      - { code: 10.25.comb(/ \d+ /), raku: '("10", "25")' }
      - { code: '10.25.comb(/ \d+ /, 1)', raku: '("10",)' }
      - { code: "comb('1', 101)", raku: '("1", "1")' }
      - { code: 'comb(2, 12345, 2)', raku: '("12", "34")' }
    eval: '{{code}}.List'
    raku: '{{raku}}'
  - name: contains coerces its invocant, needle and position
    source: Type/Cool#method contains
    features: [Cool.contains]
    each:
      - code: 1234.contains(23), 1234.contains(32)
      - code: 1234.contains(2, '1'), 1234.contains(2, 2.5)
      - code: 1234.contains(/ 2 . 4 /), 1234.contains(/ ^ 2 /)
      - code: 1234.contains(/ 2 /, 1), 1234.contains(/ 2 /, 2)
    eval: '{{code}}'
    is: True False
  - name: contains on a Cool value can ignore case and marks
    source: Type/Cool#method contains
    features: [Cool.contains]
    each:
      - code: True.contains('RU', :i), True.contains('UR', :i)
      - code: True.contains('rü', :m), True.contains('RÜ', :m)
      - code: True.contains('R', 1, :i), True.contains('R', 2, :i)
      - code: True.contains('ü', 2, :m), True.contains('ü', 3, :m)
    eval: '{{code}}'
    is: True False
  - name: contains on a list searches its text, not its elements
    source: Type/Str#method contains
    features: [Cool.contains]
    eval: quietly (<ab cd>.contains('b c'), <ab cd>.contains('bc'))
    is: True False
  - name: index coerces its invocant, needle and position
    source: Type/Cool#routine index
    features: [Cool.index]
    each:
      - { code: 12312.index(3), raku: 2 }
      - { code: "12312.index(2, '2')", raku: 4 }
      - { code: 12312.index(9), raku: Nil }
      - { code: 'index(12312, 31)', raku: 2 }
      - { code: 'index(12312, 1, 1.5)', raku: 3 }
      - { code: quietly <ab cd>.index('cd'), raku: 3 }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: index on a Cool value can ignore case and marks
    source: Type/Cool#routine index
    features: [Cool.index]
    each:
      - { code: "NaN.index('A', :i)", raku: 1 }
      - { code: "NaN.index('ä', :m)", raku: 1 }
      - { code: "NaN.index('n', 1, :i)", raku: 2 }
      - { code: "NaN.index('Ñ', 1, :m)", raku: 2 }
      - { code: "index(NaN, 'Ä', :i, :m)", raku: 1 }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: rindex coerces its invocant, needle and position
    source: Type/Cool#routine rindex
    features: [Cool.rindex]
    each:
      - { code: 12312.rindex(1), raku: 3 }
      - { code: "12312.rindex(2, '3')", raku: 1 }
      - { code: 'rindex(12312, 2)', raku: 4 }
      - { code: 'rindex(12312, 12, 2)', raku: 0 }
      - { code: quietly <ab ab>.rindex('ab'), raku: 3 }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: match works on the text of any Cool value
    source: Type/Cool#method match
    features: [Cool.match]
    eval: 3.125.match(/ \d+ /, :g).map(~*).List
    raku: ("3", "125")
  - name: subst works on the text of any Cool value
    source: Type/Cool#method subst
    features: [Cool.subst]
    each:
      - { code: "1001.subst(0, '-', :g)", raku: '"1--1"' }
      - { code: '[1, 2].subst(/ \d /, * + 1)', raku: '"2 2"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: trans works on the text of any Cool value
    source: Type/Cool#method trans
    features: [Cool.trans]
    eval: 1.25.trans('.2' => ',7')
    raku: '"1,75"'
  - name: uniparse works on the text of any Cool value
    source: Type/Cool#method uniparse
    features: [Cool.uniparse]
    eval: <DIGIT ONE>.uniparse
    raku: '"1"'
  - name: path is the old name of IO
    section: S32::IO/.IO
    source: Type/Cool#method path
    features: [Cool.path]
    eval: my $p = 42.path; $p.^name, $p.Str
    is: IO::Path 42
