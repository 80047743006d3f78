title: Splitting and combing
section: S32::Str/Str
source: Type/Str
cases:
  - name: split keeps the empty pieces at both ends and between delimiters
    source: Type/Str#routine split
    features: [Str.split]
    each:
      - { code: "',a,,b,'.split(',')", raku: '("", "a", "", "b", "")' }
      - { code: "',a,,b,'.split(/','/)", raku: '("", "a", "", "b", "")' }
      - { code: "','.split(',')", raku: '("", "")' }
      - { code: "' a  b'.split(' ')", raku: '("", "a", "", "b")' }
    eval: '{{code}}.List'
    raku: '{{raku}}'
  - name: split gives a Seq
    source: Type/Str#routine split
    features: [Str.split]
    each:
      - code: "'a,b'.split(',')"
      - code: "'a,b'.split(/','/)"
      - code: split(',', 'a,b')
    eval: '{{code}}'
    raku: ("a", "b").Seq
  - name: split without a find gives the whole string as its one piece
    source: Type/Str#routine split
    features: [Str.split]
    each:
      - { code: "'ab'.split(',')", raku: '("ab",)' }
      - code: "''.split(',')"
        raku: ("",)
    eval: '{{code}}.List'
    raku: '{{raku}}'
  - name: the finds of a delimiter do not overlap
    source: Type/Str#routine split
    features: [Str.split]
    eval: '''a:::b''.split(''::'').List'
    raku: ("a", ":b")
  - name: the empty delimiter splits around every grapheme
    source: Type/Str#routine split
    features: [Str.split]
    each:
      - code: "'ab'.split('')"
        raku: ("", "a", "b", "")
      - code: |-
          "a\r\n".split('', :skip-empty)
        raku: ("a", "\r\n")
    eval: '{{code}}.List'
    raku: '{{raku}}'
  - name: a limit leaves the rest in the last piece
    source: Type/Str#routine split
    features: [Str.split]
    each:
      - { code: "'a,b,c,d'.split(',', 2)", raku: '("a", "b,c,d")' }
      - { code: "'a,b,c,d'.split(/','/, 3)", raku: '("a", "b", "c,d")' }
      - { code: "'a,b;c,d'.split(<, ;>, 3)", raku: '("a", "b", "c,d")' }
      - { code: "'a,b'.split(',', 1)", raku: '("a,b",)' }
      - { code: "'a,b'.split(',', 9)", raku: '("a", "b")' }
      - { code: "'a,b,c'.split(',', *)", raku: '("a", "b", "c")' }
    eval: '{{code}}.List'
    raku: '{{raku}}'
  - name: a limit of zero gives no pieces
    source: roast/S32-str/split.t
    features: [Str.split]
    each:
      - code: "'a,b'.split(',', 0)"
      - code: "'a,b'.split(/','/, 0)"
    eval: '{{code}}.List'
    raku: ()
  - name: skip-empty drops every empty piece
    source: Type/Str#routine split
    features: [Str.split]
    each:
      - { code: "',a,,b,'.split(',', :skip-empty)", raku: '("a", "b")' }
      - { code: "',a,,b,'.split(/','/, :skip-empty)", raku: '("a", "b")' }
      - { code: "',a;,b'.split(<, ;>, :skip-empty)", raku: '("a", "b")' }
      - code: "''.split(',', :skip-empty)"
        raku: ()
      - { code: "',a,'.split(',', :skip-empty, :v)", raku: '(",", "a", ",")' }
    eval: '{{code}}.List'
    raku: '{{raku}}'
  - name: split can give the delimiters, their indices or both
    source: Type/Str#routine split
    features: [Str.split]
    each:
      - { code: ':v', raku: '("a", "+", "b", "-", "c")' }
      - { code: ':k', raku: '("a", 1, "b", 0, "c")' }
      - { code: ':kv', raku: '("a", 1, "+", "b", 0, "-", "c")' }
      - { code: ':p', raku: '("a", 1 => "+", "b", 0 => "-", "c")' }
      - { code: ':!v', raku: '("a", "b", "c")' }
    eval: "'a+b-c'.split(<- +>, {{code}}).List"
    raku: '{{raku}}'
  - name: a single delimiter has the index zero
    source: Type/Str#routine split
    features: [Str.split]
    each:
      - { code: "'a+b'.split('+', :k)", raku: '("a", 0, "b")' }
      - { code: "'a+b'.split('+', :kv)", raku: '("a", 0, "+", "b")' }
      - { code: "'a+b'.split('+', :p)", raku: '("a", 0 => "+", "b")' }
      - code: |-
          'a+b'.split(/\W/, :k)
        raku: ("a", 0, "b")
    eval: '{{code}}.List'
    raku: '{{raku}}'
  - name: delimiters that are kept do not count towards the limit
    source: Type/Str#routine split
    features: [Str.split]
    eval: "'a+b+c'.split('+', 2, :v).List"
    raku: ("a", "+", "b+c")
  - name: a regex delimiter that is kept is a match with its captures
    source: Type/Str#routine split
    features: [Str.split]
    eval: my $d = 'a<1>b'.split(/ '<' (\d) '>' /, :v)[1]; $d.^name, $d, $d[0]
    is: Match <1> 1
  - name: a zero-width delimiter splits without eating anything
    source: Type/Str#routine split
    features: [Str.split]
    eval: "'oneTwoSix'.split(/ <?before <:Lu>> /).List"
    raku: ("one", "Two", "Six")
  - name: a list of delimiters may mix strings and regexes
    source: Type/Str#routine split
    features: [Str.split]
    eval: |-
      'a.b12c'.split(['.', /\d+/]).List
    raku: ("a", "b", "c")
  - name: of two delimiters at one place the longer is used
    source: Type/Str#routine split
    features: [Str.split]
    basis: observed
    eval: "'a=>b=c'.split(['=', '=>']).List"
    raku: ("a", "b", "c")
  - name: split refuses two ways of giving the delimiters at once
    source: roast/S32-str/split.t
    eval: "'a,b'.split(',', :k, :v)"
    throws: { type: X::Adverb, phase: run }
  - name: comb with no matcher gives the graphemes
    source: Type/Str#routine comb
    features: [Str.comb]
    each:
      - { code: '"a\r\n😀".comb', raku: '("a", "\r\n", "😀").Seq' }
      - code: "''.comb"
        raku: ().Seq
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: comb with a size gives chunks, of which the last may be short
    source: Type/Str#routine comb
    features: [Str.comb]
    each:
      - { code: "'abcde'.comb(2)", raku: '("ab", "cd", "e").Seq' }
      - { code: "'abcde'.comb(9)", raku: '("abcde",).Seq' }
      - { code: "'abcde'.comb(2, 2)", raku: '("ab", "cd").Seq' }
      - { code: '"a\r\nbc".comb(2)', raku: '("a\r\n", "bc").Seq' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: comb with a string gives its finds, which do not overlap
    source: Type/Str#routine comb
    features: [Str.comb]
    each:
      - { code: "'aaaaa'.comb('aa')", raku: '("aa", "aa").Seq' }
      - { code: "'a.b.c.'.comb('.', 2)", raku: '(".", ".").Seq' }
      - { code: "'abc'.comb('z')", raku: ().Seq }
      - { code: "comb('.', 'a.b')", raku: '(".",).Seq' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: comb with a regex gives whole matches as strings, not captures
    source: Type/Str#routine comb
    features: [Str.comb]
    each:
      - code: |-
          'a1b2'.comb(/ \D (\d) /)
        raku: ("a1", "b2").Seq
      - code: |-
          'a1b2c3'.comb(/ \d /, 2)
        raku: ("1", "2").Seq
      - code: |-
          'a1b2'.comb(/ \d /, *)
        raku: ("1", "2").Seq
      - code: |-
          'a1b2'.comb(/ \d /, 0)
        raku: ().Seq
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: comb can give the match objects
    source: Type/Str#routine comb
    features: [Str.comb]
    each:
      - code: |-
          'a1b2'.comb(/ \D (\d) /, :match).map({ .from ~ ':' ~ .[0] })
        is: 0:1 2:2
      - code: |-
          'a1b2'.comb(/ \D (\d) /, 1, :match).map({ .from ~ ':' ~ .[0] })
        is: 0:1
    eval: '{{code}}'
    is: '{{is}}'
  - name: comb with a pair takes overlapping windows, and short ones only if asked
    source: Type/Str#routine comb
    features: [Str.comb]
    language: 6.e
    eval: "'wxyz'.comb(2 => -1).join('|'), 'wxyz'.comb(2 => -1, :partial).join('|')"
    is: wx|xy|yz wx|xy|yz|z
  - name: lines keeps empty lines but adds none after the last newline
    source: Type/Str#routine lines
    features: [Str.lines]
    each:
      - { code: '"\na\n\nb\n".lines', raku: '("", "a", "", "b").Seq' }
      - { code: '"a\n\n".lines', raku: '("a", "").Seq' }
      - { code: '"\n".lines', raku: '("",).Seq' }
      - code: "''.lines"
        raku: ().Seq
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: lines ends a line at any kind of newline
    source: roast/S32-str/lines.t
    features: [Str.lines]
    each:
      - { code: '"a\r\nb\rc\nd".lines', raku: '("a", "b", "c", "d").Seq' }
      - { code: lines("a\r\nb\r"), raku: '("a", "b").Seq' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: lines can keep the line ends
    source: Type/Str#routine lines
    features: [Str.lines]
    each:
      - { code: '"a\r\n\nb".lines(:!chomp)', raku: '("a\r\n", "\n", "b").Seq' }
      - { code: '"a\nb\nc".lines(2, :!chomp)', raku: '("a\n", "b\n").Seq' }
      - { code: 'lines(:!chomp, "a\nb")', raku: '("a\n", "b").Seq' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a limit on lines drops the rest
    source: Type/Str#routine lines
    features: [Str.lines]
    each:
      - { code: '"a\nb\nc".lines(2)', raku: '("a", "b")' }
      - { code: '"a\nb\nc".lines(<2>)', raku: '("a", "b")' }
      - { code: '"a\nb".lines(9)', raku: '("a", "b")' }
      - { code: '"a\nb".lines(Inf)', raku: '("a", "b")' }
      - { code: 'lines("a\nb", 1)', raku: '("a",)' }
    eval: '{{code}}.List'
    raku: '{{raku}}'
  - name: lines can count instead
    source: Type/Str#routine lines
    features: [Str.lines]
    eval: '"a\n\nb\n".lines(:count)'
    raku: 3
  - name: words gives no empty words, whatever the whitespace
    source: Type/Str#routine words
    features: [Str.words]
    each:
      - { code: '"\t a,b \r\n c\x[2003]d ".words', raku: '("a,b", "c", "d").Seq' }
      - { code: '" \n".words', raku: ().Seq }
      - { code: words(' a b'), raku: '("a", "b").Seq' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a limit on words drops the rest
    source: Type/Str#routine words
    features: [Str.words]
    each:
      - { code: "'a b c'.words(2)", raku: '("a", "b")' }
      - { code: "'a b'.words(9)", raku: '("a", "b")' }
      - { code: "'a b'.words(*)", raku: '("a", "b")' }
      - { code: "words('a b c', 1)", raku: '("a",)' }
    eval: '{{code}}.List'
    raku: '{{raku}}'
