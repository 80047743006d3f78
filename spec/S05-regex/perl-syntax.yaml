title: Patterns under the Perl 5 adverb
section: S05/Modifiers
source: Language/regexes#Perl compatibility adverb
cases:
  - name: a Perl pattern groups without capturing by a question mark and a colon
    eval: "'ababc' ~~ m:P5/(?:ab)+(c)/; $0"
    is: c
  - name: the bar of a Perl pattern takes the first alternative that fits
    eval: "'abc' ~~ m:P5/a|abc/"
    is: a
  - name: a Perl pattern negates a class with a caret
    eval: |-
      'ab-1' ~~ m:P5/[^a-z\d]/
    is: '-'
  - name: a Perl pattern has lookahead and lookbehind
    each:
      - code: "'ab ac' ~~ m:P5/a(?!b)./"
        is: ac
      - code: "'ab cb' ~~ m:P5/(?<=c)b/; $/.from"
        is: 4
    eval: '{{code}}'
    is: '{{is}}'
  - name: a Perl pattern counts its backreferences from one
    eval: |-
      'abccd' ~~ m:P5/(\w)\1/
    is: cc
  - name: a Perl pattern takes inline flags
    each:
      - code: "'xAB' ~~ m:P5/(?i)ab/"
        is: AB
      - code: '"a\nb" ~~ m:P5/(?m)^b/'
        is: b
    eval: '{{code}}'
    is: '{{is}}'
  - name: a Perl pattern has a word boundary escape
    eval: |-
      'cab ab' ~~ m:P5/\bab\b/; $/.from
    is: 4
  - name: a substitution may use a Perl pattern
    eval: $_ = 'a1b22'; s:P5:g/(\d{1,2})/<$0>/; $_
    is: a<1>b<22>
