title: Taking a piece of a string
section: S32::Str/Str
source: Type/Str
cases:
  - name: substr stops at the end of the string
    source: Type/Str#routine substr
    features: [Str.substr]
    each:
      - { code: "'cedar'.substr(3, 10)", raku: '"ar"' }
      - { code: "'cedar'.substr(3, *)", raku: '"ar"' }
      - { code: "'cedar'.substr(3, Inf)", raku: '"ar"' }
      - { code: "'cedar'.substr(5)", raku: '""' }
      - { code: "'cedar'.substr(2, 0)", raku: '""' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: substr with no arguments gives the whole string
    source: Type/Str#routine substr
    features: [Str.substr]
    basis: observed
    eval: "'cedar'.substr"
    raku: '"cedar"'
  - name: substr takes a range of positions
    source: Type/Str#routine substr
    features: [Str.substr]
    each:
      - { code: "'juniper'.substr(1..3)", raku: '"uni"' }
      - { code: "'juniper'.substr(1^..^4)", raku: '"ni"' }
      - { code: "'juniper'.substr(^2)", raku: '"ju"' }
      - { code: "'juniper'.substr(4..*)", raku: '"per"' }
      - { code: "'juniper'.substr(4..40)", raku: '"per"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: substr coerces its arguments to Int
    source: Type/Str#routine substr
    features: [Str.substr]
    each:
      - { code: "'juniper'.substr('4')", raku: '"per"' }
      - { code: "'juniper'.substr(1.9, 2.9)", raku: '"un"' }
      - { code: "'juniper'.substr(True, <2>)", raku: '"un"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: substr counts graphemes
    source: Type/Str#routine substr
    features: [Str.substr]
    each:
      - { code: '"\r\nab".substr(1)', raku: '"ab"' }
      - { code: '"aq\x[301]\x[323]b".substr(1, 1).codes', raku: 3 }
      - { code: '"q\x[301]😀ab".substr(*-3, 2)', raku: '"😀a"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: substr fails for a start outside the string
    source: roast/S32-str/substr.t
    each:
      - code: "'abc'.substr(4)"
      - code: "'abc'.substr(4, 1)"
      - code: "'abc'.substr(-1)"
      - code: "'abc'.substr(*-4)"
      - code: "'abc'.substr(-1..1)"
    eval: my $r = {{code}}; $r.^name, $r.exception.^name
    is: Failure X::OutOfRange
  - name: the sub substr works on native strings and positions
    source: Type/Str#routine substr
    features: [Str.substr]
    setup: my str $s = 'juniper'; my int $from = 2; my int $chars = 3;
    each:
      - { code: 'substr($s, $from)', raku: '"niper"' }
      - { code: 'substr($s, $from, $chars)', raku: '"nip"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: substr-rw can insert, delete and append
    source: Type/Str#method substr-rw
    features: [Str.substr-rw]
    each:
      - { code: "$s.substr-rw(2, 0) = '--'", raku: '"ab--cd"' }
      - code: $s.substr-rw(1, 2) = ''
        raku: '"ad"'
      - { code: "$s.substr-rw(4, 0) = '!'", raku: '"abcd!"' }
      - { code: $s.substr-rw(1) = 'z', raku: '"az"' }
      - { code: $s.substr-rw = 'z', raku: '"z"' }
      - { code: "$s.substr-rw(*-1, 1) = 'z'", raku: '"abcz"' }
    eval: my $s = 'abcd'; {{code}}; $s
    raku: '{{raku}}'
  - name: substr-rw writes back to any container
    source: Type/Str#method substr-rw
    features: [Str.substr-rw]
    forms: writable.basic
    with: { value: "'cat'" }
    eval: "{{place}}.substr-rw(1, 1) = 'oa'; {{place}}"
    is: coat
  - name: substr-rw counts graphemes
    source: Type/Str#method substr-rw
    features: [Str.substr-rw]
    eval: my $s = "q\x[301]\r\nab"; $s.substr-rw(2, 1) = 'z'; $s.ords
    is: 113 769 13 10 122 98
  - name: a bound substr-rw can be read and assigned again and again
    source: Type/Str#method substr-rw
    features: [Str.substr-rw]
    eval: my $s = 'a-b'; my $r := $s.substr-rw(1, 1); my $was = ~$r; $r = '+'; my $then = $s; $r = '*'; $was, $then, $s
    is: '- a+b a*b'
  - name: an assignment operator works through substr-rw
    source: Type/Str#method substr-rw
    features: [Str.substr-rw]
    eval: my $s = 'abc'; $s.substr-rw(1, 1) ~= '!'; $s
    is: ab!c
  - name: chop removes as many characters as asked, or all that there are
    source: Type/Str#routine chop
    features: [Str.chop]
    each:
      - { code: "'cedar'.chop(2)", raku: '"ced"' }
      - { code: "'cedar'.chop(0)", raku: '"cedar"' }
      - { code: "'cedar'.chop(9)", raku: '""' }
      - code: "''.chop"
        raku: '""'
      - { code: chop('cedar'), raku: '"ceda"' }
      - { code: "chop('cedar', 3)", raku: '"ce"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: chop coerces its count to Int
    source: Type/Str#routine chop
    features: [Str.chop]
    each:
      - code: "'cedar'.chop(2.7)"
      - code: "'cedar'.chop('2')"
    eval: '{{code}}'
    raku: '"ced"'
  - name: chop removes a whole grapheme
    source: Type/Str#routine chop
    features: [Str.chop]
    each:
      - code: '"aq\x[301]".chop'
      - code: '"a\r\n".chop'
    eval: '{{code}}'
    raku: '"a"'
  - name: chomp removes any one logical newline
    source: Type/Str#routine chomp
    features: [Str.chomp]
    each:
      - { code: '"a\r\n".chomp', raku: '"a"' }
      - { code: '"a\r".chomp', raku: '"a"' }
      - { code: '"a\x[2028]".chomp', raku: '"a"' }
      - { code: '"a\n\r".chomp', raku: '"a\n"' }
      - { code: '"\na ".chomp', raku: '"\na "' }
      - code: "''.chomp"
        raku: '""'
      - { code: chomp("a\n"), raku: '"a"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: chomp with a needle removes it once from the end
    source: Type/Str#routine chomp
    features: [Str.chomp]
    basis: observed
    each:
      - { code: "'a.txt.txt'.chomp('.txt')", raku: '"a.txt"' }
      - code: |-
          "a\n".chomp('a')
        raku: '"a\n"'
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: trim-leading and trim-trailing take Unicode whitespace from one end only
    id: the-trim-methods-know-unicode-whitespace
    source: Type/Str#method trim
    features: ['{{routine}}']
    setup: my $s = "\x[A0]\t\na b\r\n\x[3000]";
    each:
      - { routine: Str.trim-leading, code: $s.trim-leading.ords.List, raku: '(97, 32, 98, 13, 10, 12288)' }
      - { routine: Str.trim-trailing, code: $s.trim-trailing.ords.List, raku: '(160, 9, 10, 97, 32, 98)' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: trimming nothing but whitespace leaves the empty string
    source: roast/S32-str/trim.t
    features: ['{{routine}}']
    each:
      - { routine: Str.trim, code: '" \n ".trim' }
      - { routine: Str.trim-leading, code: '" \n ".trim-leading' }
      - { routine: Str.trim-trailing, code: '" \n ".trim-trailing' }
    eval: '{{code}}'
    raku: '""'
  - name: indent leaves empty lines alone
    source: roast/S32-str/indent.t
    features: [Str.indent]
    eval: '"a\n\nb\n".indent(2)'
    raku: '"  a\n\n  b\n"'
  - name: indent by nothing changes nothing
    source: Type/Str#method indent
    features: [Str.indent]
    eval: '"\ta\n b".indent(0), "b".indent(1)'
    raku: ("\ta\n b", " b")
  - name: indent with a star removes the margin that all lines share
    source: roast/S32-str/indent.t
    features: [Str.indent]
    each:
      - { code: '"    a\n  b\n   c".indent(*)', raku: '"  a\nb\n c"' }
      - { code: '"  a\n\n  b\n".indent(*)', raku: '"a\n\nb\n"' }
      - { code: '"  a\nb".indent(*)', raku: '"  a\nb"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: indent counts a tab as eight columns
    source: roast/S32-str/indent.t
    features: [Str.indent]
    each:
      - { code: '"\ta".indent(8)', raku: '"\t\ta"' }
      - { code: '"\ta".indent(2)', raku: '"\t  a"' }
      - { code: '"\ta".indent(-6)', raku: '"  a"' }
      - { code: '"\t\ta".indent(-8)', raku: '"\ta"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: indent coerces its steps to Int
    source: roast/S32-str/indent.t
    features: [Str.indent]
    each:
      - { code: "'a'.indent('0x2')", raku: '"  a"' }
      - { code: "'a'.indent(True)", raku: '" a"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a string cannot be made into a Capture
    source: Type/Str#method Capture
    features: [Str.Capture]
    eval: "'ab'.Capture"
    throws: { type: X::Cannot::Capture, phase: run }
  - name: raku writes a string so that nothing in it interpolates
    source: Type/Mu#method raku
    each:
      - { code: 'Q[$a@b[]]', is: 36 97 64 98 91 93 }
      - { code: 'Q[{1}&f()]', is: 123 49 125 38 102 40 41 }
      - { code: 'Q["\n]', is: 34 92 110 }
      - { code: '"\0\e\r\n"', is: 0 27 13 10 }
      - { code: '"\x[301]a"', is: 769 97 }
    eval: my $s = {{code}}; $s.raku.EVAL.ords
    is: '{{is}}'
