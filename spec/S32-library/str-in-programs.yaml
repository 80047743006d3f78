title: Strings as programs combine them
section: S32::Str/Str
source: Type/Str
cases:
  - name: a regex delimiter may look behind into the piece before
    source: Type/Str#routine split
    features: [Str.split]
    eval: |-
      'a\\,b,c'.split(/ <!after \\ > ',' /).join('|')
    is: a\,b|c
  - name: a delimiter that is kept knows its place in the whole string
    source: Type/Str#routine split
    features: [Str.split]
    eval: |-
      'ab1c2'.split(/ \d /, :v).grep(Match).map(*.from)
    is: 2 4
  - name: the subs split and comb take the pattern first, then the text and a limit
    source: Type/Str#routine split
    each:
      - code: split(/ ',' /, 'a,b,c', 2).join('|')
        is: a|b,c
      - code: comb(/ \d /, 'a1b2c3', 2).join('|')
        is: 1|2
    eval: '{{code}}'
    is: '{{is}}'
  - name: the string methods take a named regex as their pattern
    setup: |
      my token d { \d+ }
    each:
      - code: "'a12b3'.comb(&d).join('|')"
        is: 12|3
      - code: "'a12b3c'.split(&d).join('|')"
        is: a|b|c
      - code: "'a12b3'.subst(&d, '#', :g)"
        is: a#b#
    eval: '{{code}}'
    is: '{{is}}'
  - name: comb keeps the empty matches of a pattern
    source: Type/Str#routine comb
    basis: observed
    features: [Str.comb]
    eval: |-
      'a1'.comb(/ \d* /).List
    raku: ("", "1", "")
  - name: contains with a regex leaves the match variable alone
    source: Type/Str#method contains
    basis: observed
    features: [Str.contains]
    eval: "'x' ~~ / x /; 'ab'.contains(/ b /), ~$/"
    is: True x
  - name: a match serves as a needle, a delimiter or a position
    source: Type/Cool
    setup: |
      'b2' ~~ / (.) (.) /;
    each:
      - code: "'abcb'.index($0, $1)"
        is: 3
      - code: "'abc'.split($0).join('|')"
        is: a|c
      - code: "'abcd'.substr($1)"
        is: cd
    eval: '{{code}}'
    is: '{{is}}'
  - name: adverbs of a string method can be flattened from a hash
    source: Type/Str#method subst
    each:
      - code: my %o = :g; 'aa'.subst('a', 'b', |%o)
        is: bb
      - code: my %o = :skip-empty; ',a,'.split(',', |%o).elems
        is: 1
    eval: '{{code}}'
    is: '{{is}}'
  - name: substr-rw of an attribute writes to the object
    source: Type/Str#method substr-rw
    eval: class C { has $.s = 'abc'; method m { $!s.substr-rw(1, 1) = 'XY'; self } }; C.new.m.s
    is: aXYc
  - name: a substitution works through substr-rw
    source: Type/Str#method substr-rw
    eval: my $s = 'aaaa'; $s.substr-rw(1, 2) ~~ s:g/a/x/; $s
    is: axxa
  - name: raku escapes the control characters of a string
    source: Type/Mu#method raku
    basis: observed
    eval: '"\t\r\b\0\e\x7F".raku'
    is: '"\t\r\b\0\x[1B]\x[7F]"'
  - name: a format in double quotes keeps its directives beside interpolations
    section: S02/Interpolation rules
    source: Type/independent-routines#routine sprintf
    eval: my $w = 4; sprintf("%{$w}d|%-{$w}s|", 1, 'a')
    is: "   1|a   |"
  - name: the fixed directive pads a small number with zeros after the point
    source: Type/independent-routines#routine sprintf
    eval: sprintf('%.10f', 1e-7)
    is: 0.0000001000
  - name: a negative zero keeps its sign
    source: roast/S32-num/negative-zero.t
    eval: sprintf('%.1f', -0e0)
    is: '-0.0'
  - name: zeros pad between the prefix of a base and the digits
    source: roast/6.d/S32-str/sprintf-b.t
    eval: sprintf('%#08b', 5)
    is: 0b000101
  - name: a match is a number to the numeric directives
    source: Type/independent-routines#routine sprintf
    eval: |-
      '7 2.5' ~~ / (\d) ' ' (\S+) /; sprintf('%03d %.2f', $0, $1)
    is: 007 2.50
  - name: a native number is formatted as its boxed value
    source: Type/independent-routines#routine sprintf
    eval: my uint8 $u = 200; my int8 $i = -5; my num $n = 1.5e0; sprintf('%x %d %.1f', $u, $i, $n)
    is: c8 -5 1.5
  - name: an itemized list is one argument of sprintf
    source: Type/independent-routines#routine sprintf
    eval: sprintf('%s|%s', $(1, 2), 3)
    is: 1 2|3
  - name: the text between directives may hold any characters
    source: Type/independent-routines#routine sprintf
    eval: sprintf('é😀%s\\$%d', 'a', 1)
    is: 'é😀a\$1'
