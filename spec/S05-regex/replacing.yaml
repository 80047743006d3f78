title: Substitution operators and methods
section: S05/Substitution
source: roast/S05-substitution/subst.t
cases:
  - name: s gives the match, the list of matches under g, or something false
    each:
      - code: $_ = 'a1b2'; my $r = s/ \d /#/; $r.^name, $r, $_
        is: Match 1 a#b2
      - code: $_ = 'a1b2'; my $r = s:g/ \d /#/; +$r, $r[1], $_
        is: 2 2 a#b#
      - code: $_ = 'ab'; so(s/ \d /#/), $_
        is: False ab
    eval: '{{code}}'
    is: '{{is}}'
  - name: the replacement is a double-quoted string, evaluated for each match
    each:
      - code: $_ = 'a1b2'; s:g/ (\d) /{ $0 * 2 }/; $_
        is: a2b4
      - { code: "$_ = 'a1b2'; s:g/ <digit> /[$<digit>]/; $_", is: 'a[1]b[2]' }
      - { code: $_ = 'ab'; s:g/ . /$/.uc()/; $_, is: AB }
      - { code: "$_ = 'aaa'; my $n = 0; s:g/a/{ ++$n }/; $_", is: 123 }
      - { code: $_ = 'ab'; s/a/ \/\x41 /; $_, is: ' /A b' }
      - { code: $_ = 'ab'; s/b$/'c'/; $_, is: a'c' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the replacement is not evaluated when nothing matches
    eval: $_ = 'ab'; my $n = 0; s/x/{ ++$n }/; s[x] = ++$n; s/a/{ $n += 10 }/; $n, $_
    is: 10 10b
  - name: a replacement is never searched again
    each:
      - { code: $_ = 'aa'; s:g/a/aa/; $_, is: aaaa }
      - { code: $_ = 'aabb'; s:g/ab//; $_, is: ab }
    eval: '{{code}}'
    is: '{{is}}'
  - name: empty matches insert the replacement
    each:
      - { code: S:g/ <?> /-/ given 'ab', is: '-a-b-' }
      - code: |-
          S/ ^ /-/ given ''
        is: '-'
      - { code: S:g/ ^^ /> / given "a\nb", is: "> a\n> b" }
    eval: '{{code}}'
    is: '{{is}}'
  - name: with brackets the replacement is an assigned expression
    each:
      - code: $_ = 'a1'; s[ \d ] = $/ + 1; $_
        is: a2
      - code: $_ = 'a1b2'; s:g{ (\D) (\d) } = $0 x $1; $_
        is: abb
      - code: $_ = 'a1b2'; s:g[ \d ] ~= '!'; $_
        is: a1!b2!
      - code: $_ = 'a1'; S[ \d ] = 'x'
        is: ax
    eval: '{{code}}'
    is: '{{is}}'
  - name: a substitution writes to any container
    forms: writable
    with: { value: "'cat'" }
    eval: '{{place}} ~~ s/a/u/; {{place}}'
    is: cut
  - name: a substitution on the topic writes to what the topic stands for
    each:
      - { code: my @a = <ab cb>; s/b/x/ for @a; @a, is: ax cx }
      - { code: "my $s = 'ab'; with $s { $_ ~~ s/b/x/ }; $s", is: ax }
      - { code: my %h = k => 'ab'; s/b/x/ for %h.values; %h<k>, is: ax }
      - { code: 'my ($p, $q) = <ab cb>; for $p, $q { s/b/x/ }; $p, $q', is: ax cx }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a substitution cannot change a read-only value
    eval: sub f($s) { $s ~~ s/a/b/ }; f('a')
    refused:
      unlike: sub g($s is copy) { $s ~~ s/a/b/; $s }; g('a')
      is: b
      phase: run
  - name: a substitution on a number leaves a string only if it finds something
    eval: my ($n, $m) = 123, 123; $n ~~ s/2/0/; $m ~~ s/x/y/; $n, $m
    raku: ("103", 123)
  - name: S suits map, where the topic is read-only
    eval: <ab cb>.map({ S/b/x/ })
    is: ax cx
  - name: adverbs choose which matches are replaced
    each:
      - { code: S:2nd/a/-/ given 'aaaa', is: a-aa }
      - { code: "S:nth(1, 3)/a/-/ given 'aaaa'", is: '-a-a' }
      - { code: S:x(2)/a/-/ given 'aaaa', is: '--aa' }
      - { code: S:x(5)/a/-/ given 'aaaa', is: aaaa }
      - { code: S:c(2)/a/-/ given 'aaaa', is: aa-a }
      - { code: S:p(1)/a/-/ given 'abaa', is: abaa }
    eval: '{{code}}'
    is: '{{is}}'
  - name: samecase copies the case letter by letter, or word by word under sigspace
    source: roast/S05-modifier/ii.t
    each:
      - { code: S:ii/abc/wxyz/ given 'aBC', is: wXYZ }
      - { code: S:ii:s/ab cd/xyz uvw/ given 'Ab CD', is: Xyz UVW }
    eval: '{{code}}'
    is: '{{is}}'
  - name: samemark copies the marks of what it replaces
    source: roast/S05-modifier/samemark.t
    eval: S:mm/ae/ou/ given 'äe'
    is: öu
  - name: samespace keeps the whitespace of what it replaces
    each:
      - { code: $_ = "a\tb  c"; ss/a b c/x y z/; $_, is: "x\ty  z" }
      - { code: S:ss/a b/x y/ given "a\nb", is: "x\ny" }
    eval: '{{code}}'
    is: '{{is}}'
  - name: subst takes a string pattern and a string replacement literally
    source: Type/Str#method subst
    features: [Str.subst]
    each:
      - { code: "'abc a.c'.subst('a.c', '$0')", is: abc $0 }
      - code: |-
          'a1'.subst(/ (\d) /, '\\$0')
        is: a\$0
      - { code: "'a1b1'.subst(1, 2, :g)", is: a2b2 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: subst with no replacement deletes
    source: Type/Str#method subst
    features: [Str.subst]
    each:
      - { code: "'a-b-c'.subst('-')", is: ab-c }
      - code: |-
          'a1b2'.subst(/ \d /, :global)
        is: ab
    eval: '{{code}}'
    is: '{{is}}'
  - name: a block given to subst gets each match as its topic and match variable
    source: Type/Str#method subst
    features: [Str.subst]
    each:
      - code: |-
          'a1b2'.subst(/ \d /, { $_ + 1 }, :g)
        is: a2b3
      - code: |-
          'a1b2'.subst(/ (\D) (\d) /, { $1 ~ $0 }, :g)
        is: 1a2b
      - code: |-
          'a1b2'.subst(/ \d /, -> $m { $m.from }, :g)
        is: a1b3
      - { code: "'ab'.subst('b', *.uc)", is: aB }
      - code: |-
          'x123'.subst(/ (\d)+ /, -> $/ { $0.join('.') })
        is: x1.2.3
    eval: '{{code}}'
    is: '{{is}}'
  - name: subst picks matches by their ordinal
    source: Type/Str#method subst
    features: [Str.subst]
    each:
      - { code: "'aaaa'.subst('a', '-', :3rd)", is: aa-a }
      - { code: "'aaaa'.subst(/a/, '-', :nth(*))", is: aaa- }
      - { code: "'aaaa'.subst(/a/, '-', :nth(*-1))", is: aa-a }
      - { code: "'aaaa'.subst(/a/, '-', :nth(2..3))", is: a--a }
      - { code: "'aaaa'.subst(/a/, '-', :nth(9))", is: aaaa }
    eval: '{{code}}'
    is: '{{is}}'
  - name: subst with a count replaces that many matches or none
    source: Type/Str#method subst
    features: [Str.subst]
    each:
      - { code: "'aaaa'.subst('a', '-', :x(3))", is: '---a' }
      - { code: "'aaaa'.subst(/a/, '-', :x(1..2))", is: '--aa' }
      - { code: "'aaaa'.subst(/a/, '-', :x(5..6))", is: aaaa }
      - { code: "'aaaa'.subst(/a/, '-', :x(*))", is: '----' }
      - { code: "'aaaa'.subst(/a/, '-', :x(0))", is: aaaa }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a false g replaces only the first match
    source: Type/Str#method subst
    features: [Str.subst]
    each:
      - code: "'aa'.subst(/a/, '-', :!g)"
      - code: "'aa'.subst('a', '-', :g(0))"
    eval: "{{code}}, 'aa'.subst(/a/, '-', :g)"
    is: '-a --'
  - name: subst can carry over case, marks or spacing
    source: Type/Str#method subst
    features: [Str.subst]
    each:
      - { code: "'Cat'.subst(/:i cat/, 'dog', :samecase)", is: Dog }
      - { code: "'ä'.subst(/:m a/, 'o', :samemark)", is: ö }
      - { code: "'a  b'.subst(/:s a b/, 'x y', :samespace)", is: x  y }
      - { code: "'Äb'.subst(/../, 'ox', :ii, :mm)", is: Öx }
    eval: '{{code}}'
    is: '{{is}}'
  - name: subst with a regex sets the match variable
    source: Type/Str#method subst
    features: [Str.subst]
    each:
      - code: |-
          my $s = 'a1b2'.subst(/ (\d) /, ''); $0
        is: 1
      - code: |-
          my $s = 'a1b2'.subst(/ \d /, '', :g); $/.join('|')
        is: 1|2
    eval: '{{code}}'
    is: '{{is}}'
  - name: subst-mutate changes the variable and gives what matched
    source: Type/Str#method subst-mutate
    features: [Str.subst-mutate]
    each:
      - code: my $s = 'a1b2'; $s.subst-mutate(/ \d /, '#'), $s
        is: 1 a#b2
      - code: my $s = 'a1b2'; $s.subst-mutate(/ \d /, '#', :g).elems, $s
        is: 2 a#b#
      - code: my $s = 'ab'; $s.subst-mutate(/ \d /, '#').raku, $s
        is: Nil ab
    eval: '{{code}}'
    is: '{{is}}'
