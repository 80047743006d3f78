title: Incrementing and decrementing strings
section: S03/Autoincrement precedence
source: Type/Str
cases:
  - name: succ grows a string when its first character carries
    source: roast/S03-operators/autoincrement.t
    features: [Str.succ]
    each:
      - { code: "'zz'.succ", raku: '"aaa"' }
      - { code: "'Zz'.succ", raku: '"AAa"' }
      - { code: "'z9'.succ", raku: '"aa0"' }
      - { code: "'9z'.succ", raku: '"10a"' }
      - { code: "'99'.succ", raku: '"100"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: succ keeps leading zeros
    source: Type/Str#method succ
    features: [Str.succ]
    each:
      - { code: "'007'.succ", raku: '"008"' }
      - { code: "'099'.succ", raku: '"100"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: succ changes the last run of letters and digits that no dot precedes
    source: Type/Str#method succ
    features: [Str.succ]
    each:
      - { code: "'v09.tar.gz'.succ", raku: '"v10.tar.gz"' }
      - { code: "'9.99'.succ", raku: '"10.99"' }
      - { code: "'a b!'.succ", raku: '"a c!"' }
      - { code: "'/x/a9.txt'.succ", raku: '"/x/b0.txt"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a carry does not cross punctuation
    source: S03/Autoincrement precedence
    features: [Str.succ]
    each:
      - { code: "'a-z'.succ", raku: '"a-aa"' }
      - { code: "'1:9'.succ", raku: '"1:10"' }
      - { code: "'-9'.succ", raku: '"-10"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: succ leaves a string with nothing to increment unchanged
    source: S03/Autoincrement precedence
    features: [Str.succ]
    eval: '''--''.succ, ''''.succ, ''--a''.succ'
    raku: ("--", "", "--b")
  - name: succ stays within the alphabet or digits of each script
    source: S03/Autoincrement precedence
    features: [Str.succ]
    each:
      - { code: "'ω'.succ", raku: '"αα"' }
      - { code: "'ρ'.succ", raku: '"σ"' }
      - { code: "'Ρ'.succ", raku: '"Σ"' }
      - { code: "'aя'.succ", raku: '"bа"' }
      - { code: "'९'.succ", raku: '"१०"' }
      - { code: "'⚀'.succ", raku: '"⚁"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: pred borrows from the left and keeps the length
    source: Type/Str#method pred
    features: [Str.pred]
    each:
      - { code: "'Ba'.pred", raku: '"Az"' }
      - { code: "'100'.pred", raku: '"099"' }
      - { code: "'b00.png'.pred", raku: '"a99.png"' }
      - { code: "'βα'.pred", raku: '"αω"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: pred fails when there is nothing to borrow
    source: Type/Str#method pred
    each:
      - code: "'a'"
      - code: "'Aa0'"
      - code: "'00'"
    eval: my $r = {{code}}.pred; $r.^name, $r.defined
    is: Failure False
  - name: the increment operators keep a string a string
    source: roast/S03-operators/autoincrement.t
    each:
      - { code: my $s = '9'; $s++; $s, raku: '"10"' }
      - { code: my $s = 'az'; my $old = $s++; "$old $s", raku: '"az ba"' }
      - { code: my Str $s = '10'; --$s; $s, raku: '"09"' }
      - code: my %h = k => 'Zz'; ++%h<k>; %h<k> ~ ''
        raku: '"AAa"'
    eval: '{{code}}'
    raku: '{{raku}}'
