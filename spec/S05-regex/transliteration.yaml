title: Transliteration
section: S05/Transliteration
source: Type/Str#method trans
cases:
  - name: trans maps all characters at once
    features: [Str.trans]
    each:
      - { code: "'abba'.trans('ab' => 'ba')", is: baab }
      - { code: "'abba'.trans('a' => 'b', 'b' => 'a')", is: baab }
      - { code: "'aé😀'.trans('é😀' => 'e!')", is: ae! }
    eval: '{{code}}'
    is: '{{is}}'
  - name: two dots in a string of trans make a range, and a hyphen does not
    source: roast/S05-transliteration/trans.t
    features: [Str.trans]
    each:
      - { code: "'abz'.trans('a..z' => 'b..za')", is: bca }
      - { code: "'a-bc'.trans('a-c' => '123')", is: 12b3 }
      - { code: "'aB9'.trans('a..cA..C' => 'A..Ca..c')", is: Ab9 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: trans takes ranges and lists on either side
    features: [Str.trans]
    each:
      - { code: "'abc'.trans('a'..'c' => 1..3)", is: 123 }
      - { code: "'a<&'.trans(['<', '&'] => ['&lt;', '&amp;'])", is: a&lt;&amp; }
      - { code: "'one two'.trans(<one two> => <1 2>)", is: 1 2 }
      - { code: "'abc'.trans(['a'..'b', 'c'] => ['x'..'z'])", is: xyz }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a short replacement string is used again from its start
    features: [Str.trans]
    each:
      - { code: "'abcd'.trans('abcd' => 'xy')", is: xyxy }
      - { code: "'abcd'.trans('abc' => '-')", is: '---d' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an empty replacement removes the characters
    source: roast/S05-transliteration/trans.t
    features: [Str.trans]
    eval: |
      'abcd'.trans('bc' => '')
    is: ad
  - name: a regex can be a key of trans, and a block a value
    source: roast/S05-transliteration/with-closure.t
    features: [Str.trans]
    each:
      - code: |-
          'a12b3'.trans(/ \d+ / => '#')
        is: a#b#
      - code: |-
          'a12 b'.trans([/ \d+ /, ' '] => ['#', '_'])
        is: a#_b
      - { code: "my $n = 0; 'a-a'.trans('a' => { ++$n })", is: 1-2 }
      - code: |-
          'a2b3'.trans(/ \d / => { $/ * 2 })
        is: a4b6
    eval: '{{code}}'
    is: '{{is}}'
  - name: delete removes the characters that have no counterpart
    features: [Str.trans]
    each:
      - { code: "'abcd'.trans('abc' => 'x', :delete)", is: xd }
      - { code: "'abcd'.trans('a..c' => 'xy', :d)", is: xyd }
    eval: '{{code}}'
    is: '{{is}}'
  - name: squash replaces a run with one character
    features: [Str.trans]
    each:
      - { code: "'aabbcc'.trans('ab' => 'xy', :squash)", is: xycc }
      - { code: "'aa-aa'.trans('a' => 'x', :s)", is: x-x }
    eval: '{{code}}'
    is: '{{is}}'
  - name: complement replaces everything that is not listed
    features: [Str.trans]
    each:
      - { code: "'ab12c'.trans('a..z' => '_', :complement)", is: ab__c }
      - { code: "'ab12c'.trans('a..z' => '_', :c, :s)", is: ab_c }
      - code: |-
          'ab12c'.trans('a..z' => '', :c, :d)
        is: abc
    eval: '{{code}}'
    is: '{{is}}'
  - name: the operator tr takes the adverbs of trans
    source: roast/S05-transliteration/trans.t
    each:
      - { code: $_ = 'abcd'; tr:d/a..c/x/; $_, is: xd }
      - { code: $_ = 'aabb'; tr:s/a/x/; $_, is: xbb }
      - { code: $_ = 'a1b'; tr:c/a..z/_/; $_, is: a_b }
    eval: '{{code}}'
    is: '{{is}}'
  - name: tr reads escapes but not variables
    source: roast/S05-transliteration/trans.t
    each:
      - { code: $_ = "a\nb"; tr/\n/;/; $_, is: a;b }
      - { code: $_ = 'a$x'; tr/$x/12/; $_, is: a12 }
      - { code: $_ = 'AB'; tr/\x41/z/; $_, is: zB }
    eval: '{{code}}'
    is: '{{is}}'
  - name: TR gives the new string and leaves the topic alone
    source: roast/S05-transliteration/trans-TR-operator.t
    eval: $_ = 'abc'; TR/ab/xy/, $_
    raku: ("xyc", "abc")
  - name: tr gives a StrDistance between the old string and the new
    source: Type/StrDistance
    features: ['{{routine}}']
    setup: |
      my $s = 'banana';
      my $d = $s ~~ tr/n/m/;
    each:
      - { routine: StrDistance.before, code: $d.before, raku: '"banana"' }
      - { routine: StrDistance.after, code: $d.after, raku: '"bamama"' }
      - { routine: StrDistance.Str, code: $d.Str, raku: '"bamama"' }
      - { routine: StrDistance.Int, code: $d.Int, raku: 2 }
      - { routine: StrDistance.Numeric, code: $d.Numeric, raku: 2 }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a StrDistance is true when the string changed
    source: Type/StrDistance
    features: [StrDistance.Bool]
    eval: $_ = 'ab'; tr/a/x/.Bool, tr/q/x/.Bool
    is: True False
