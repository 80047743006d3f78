title: What a replacement sees and writes
section: S05/Substitution
source: Language/regexes#Substitution
cases:
  - name: a replacement interpolates subscripts and calls
    each:
      - code: my %h = a => 1; S/ (a) /%h{$0}/ given 'ab'
        is: 1b
      - code: my @a = <x y>; S/ (\d) /@a[$0]/ given 'a1'
        is: ay
      - code: my %h = k => 'v'; S/a/%h<k>/ given 'ab'
        is: vb
      - code: sub f($x) { $x.uc }; S/ (a) /&f($0)/ given 'ab'
        is: Ab
      - code: S/ (a (b)) /$0[0]/ given 'abc'
        is: bc
      - code: my $v = 2; S/a/$($v + 1)/ given 'ab'
        is: 3b
    eval: '{{code}}'
    is: '{{is}}'
  - name: a replacement takes the escapes of a double-quoted string
    each:
      - code: S/a/\$0\{\}/ given 'ab'
        is: $0{}b
      - code: S/a/\c[DIGIT ONE]\x[32]\\/ given 'ab'
        is: 12\b
    eval: '{{code}}'
    is: '{{is}}'
  - name: a sigil that starts no interpolation is literal in a replacement
    eval: S/a/x@y.z 5% &/ given 'ab'
    is: x@y.z 5% &b
  - name: a block in a replacement may hold the delimiter
    eval: S/ (\d) /{ $0 / 2 }/ given 'a8'
    is: a4
  - name: interpolated text in a replacement is not interpolated again
    each:
      - code: my $v = '$0\n{1}'; S/ (a) /$v/ given 'ab'
        is: $0\n{1}b
      - code: S/ (.+) /<$0>/ given '$0{1}'
        is: '<$0{1}>'
    eval: '{{code}}'
    is: '{{is}}'
  - name: a replacement sees the variables of its routine
    each:
      - code: sub f($s is copy, $r) { $s ~~ s/a/$r/; $s }; f('ab', 1), f('ab', 2)
        is: 1b 2b
      - code: class C { has $.r = 1; method m { S:g/a/$!r$.r/ given 'ab' } }; C.new.m
        is: 11b
      - code: my $*r = 1; sub f { S/a/$*r/ given 'ab' }; f
        is: 1b
    eval: '{{code}}'
    is: '{{is}}'
  - name: a replacement sees a repeated capture as a list
    eval: S:g/ (\d)+ /{ $0.reverse.join }/ given '12 345'
    is: 21 543
  - name: a replacement does not see a capture of the match before
    each:
      - code: S:g/ (a) (b)? /{ $1 ?? 'y' !! 'n' }/ given 'ab a'
        is: y n
      - code: "'1 a'.subst(/ <digit> | <alpha> /, { $<digit> ?? 'd' !! 'l' }, :g)"
        is: d l
    eval: '{{code}}'
    is: '{{is}}'
  - name: a replacement sees positions in the unchanged string
    eval: S:g/ a /{ $/.from }--/ given 'aba'
    is: 0--b2--
  - name: a string given to subst is evaluated once, before the match
    source: Type/Str#method subst
    eval: |-
      'z' ~~ / (z) /; 'ab'.subst(/ (.) /, "$0", :g)
    is: zz
  - name: a block given to subst may give any value
    source: Type/Str#method subst
    each:
      - code: "'ab'.subst(/a/, { 1, 2 })"
        is: 1 2b
      - code: "'ab'.subst(/a/, { 1/4 })"
        is: 0.25b
    eval: '{{code}}'
    is: '{{is}}'
  - name: subst takes a named sub or a block without parameters
    source: Type/Str#method subst
    each:
      - code: sub up($m) { $m.uc }; 'ab'.subst(/ . /, &up, :g)
        is: AB
      - code: my $n = 0; 'ab'.subst(/ . /, -> { ++$n }, :g)
        is: 12
    eval: '{{code}}'
    is: '{{is}}'
  - name: a block given to subst may call subst
    source: Type/Str#method subst
    eval: |-
      'ab cb'.subst(/ \w+ /, { .subst(/b/, { .uc }) ~ .from }, :g)
    is: aB0 cB3
  - name: a pattern that may be empty also matches just after a longer match
    basis: observed
    eval: "'baac'.subst(/ a* /, '-', :g)"
    is: '-b--c-'
  - name: a substitution keeps the graphemes around it whole
    eval: (S/b/x/ given "q\x[301]\r\nb😀").ords
    is: 113 769 13 10 120 128512
  - name: the captures of a substitution stay set after it
    each:
      - code: $_ = 'a1'; s/ (\d) /x/; $0, $/.orig, $_
        is: 1 a1 ax
      - code: $_ = 'a1b2'; s:g/ (\d) /x/; $/[1][0], $_
        is: 2 axbx
    eval: '{{code}}'
    is: '{{is}}'
  - name: a substitution writes to the result of an assignment
    eval: my $s = 'ab'; (my $t = $s) ~~ s/a/x/; $s, $t
    is: ab xb
  - name: a substitution writes to a variable that a closure captured
    each:
      - code: my $s = 'ab'; my &f = { $s ~~ s/a/x/ }; f; $s
      - code: my $s = 'ab'; my &get = { $s }; $s ~~ s/a/x/; get
    eval: '{{code}}'
    is: xb
  - name: a substitution evaluates the subscript of its target once
    eval: my @a = <ab ab>; my $i = 0; @a[$i++] ~~ s/a/x/; @a, $i
    is: xb ab 1
  - name: an assigned replacement is a whole expression of item precedence
    source: roast/S05-substitution/subst.t
    each:
      - code: $_ = 'ab'; s[a] = '<' ~ $/ ~ '>'; $_
        is: '<a>b'
      - code: $_ = 'a1'; s:g[.] = $/ eq 'a' ?? 'l' !! 'd'; $_
        is: ld
      - code: $_ = 'ab'; my @r = (s[a] = 'x', 'y'); $_, @r[1]
        is: xb y
    eval: '{{code}}'
    is: '{{is}}'
  - name: samecase applies to each computed replacement
    source: Language/regexes#Samecase
    eval: S:g:ii/ ab /{ 'x' ~ 'y' }/ given 'ab AB Ab'
    is: xy XY Xy
  - name: tr writes to an element or an attribute
    section: S05/Transliteration
    source: roast/S05-transliteration/trans.t
    each:
      - code: my %h = k => 'ab'; %h<k> ~~ tr/a/x/; %h<k>
        is: xb
      - code: class C { has $.s = 'ab'; method m { $!s ~~ tr/a/x/; $!s } }; C.new.m
        is: xb
      - code: my @a = <ab ca>; tr/a/x/ for @a; @a
        is: xb cx
    eval: '{{code}}'
    is: '{{is}}'
  - name: tr takes an escaped delimiter or backslash
    section: S05/Transliteration
    source: roast/S05-transliteration/trans.t
    eval: TR/\/\\/12/ given 'a/\\'
    is: a12
  - name: trans takes its pairs from a hash or an array
    section: S05/Transliteration
    source: S05/Transliteration
    each:
      - code: my %h = a => 'x', c => 'y'; 'abc'.trans(%h.pairs)
        is: xby
      - code: my @p = 'a' => '1', 'b' => '2'; 'abc'.trans(@p)
        is: 12c
    eval: '{{code}}'
    is: '{{is}}'
  - name: the keys of trans are not patterns
    section: S05/Transliteration
    source: Type/Str#method trans
    each:
      - code: "'a.b*'.trans('.*' => '12')"
        is: a1b2
      - code: "'a+ aa'.trans(['a+'] => ['x'])"
        is: x aa
    eval: '{{code}}'
    is: '{{is}}'
  - name: a short list of replacements repeats its last element
    section: S05/Transliteration
    source: S05/Transliteration
    eval: "'abcd'.trans(<a b c d> => <x y>)"
    is: xyyy
  - name: a list of replacements may hold empty strings and blocks
    section: S05/Transliteration
    source: roast/S05-transliteration/with-closure.t
    eval: my $n = 0; 'abab'.trans(['a', 'b'] => ['', { ++$n }])
    is: 12
  - name: anchors and lookbehinds in a regex key of trans see the whole string
    section: S05/Transliteration
    source: Type/Str#method trans
    each:
      - code: "'aba'.trans(/ ^ a / => 'x')"
        is: xba
      - code: "'ab cb'.trans(/ <?after c> b / => 'x')"
        is: ab cx
    eval: '{{code}}'
    is: '{{is}}'
  - name: trans maps whole graphemes
    section: S05/Transliteration
    source: Type/Str#method trans
    each:
      - code: |-
          "q\x[301]q".trans('q' => 'x').ords
        is: 113 769 120
      - code: |-
          "aq\x[301]".trans("q\x[301]a" => '12')
        is: 21
    eval: '{{code}}'
    is: '{{is}}'
