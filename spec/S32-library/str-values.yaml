title: Strings as values
section: S02/Strings, the Str Type
source: Type/Str
cases:
  - name: a string method can be called in any way
    source: Type/Str#routine substr
    features: [Str.substr]
    forms: call.all
    with: { invocant: "'juniper'", method: substr, args: '2, 3' }
    eval: '{{result}}'
    is: nip
  - name: a null character is a character like any other
    source: Type/Str#routine chars
    each:
      - { code: '"a\0b".chars', is: 3 }
      - code: |-
          "a\0b".index('b')
        is: 2
      - { code: '"a\0b" eq "a\0c", "a\0b" lt "a\0c"', is: False True }
      - { code: '"a\0b".encode.decode.uc.ords', is: 65 0 66 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the pieces of a string come in a Seq that can be read only once
    section: S07/Seq
    source: Type/Seq
    each:
      - code: "'a b'.words"
      - code: "'ab'.comb"
    eval: my $s := {{code}}; for $s { }; for $s { }
    throws: { type: X::Seq::Consumed, phase: run }
  - name: the Str type object gives the empty string to the text methods
    features: ['{{routine}}']
    basis: observed
    each:
      - { routine: Str.lc, code: quietly Str.lc }
      - { routine: Str.uc, code: quietly Str.uc }
      - { routine: Str.flip, code: quietly Str.flip }
    eval: '{{code}}'
    raku: '""'
