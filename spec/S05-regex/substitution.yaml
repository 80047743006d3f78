title: Substitution and transliteration
section: S05/Substitution
cases:
  - name: a substitution changes its target and may use the captures
    source: S05/Substitution
    eval: my $s = 'id ab'; $s ~~ s/ (a) (b) /$1$0/; $s
    is: id ba
  - name: an upper-case S returns the result and leaves the topic alone
    source: Language/regexes#non-destructive substitution
    eval: $_ = 'mood'; my $new = S:g/o/e/; $new, $_
    is: meed mood
  - name: an assignment operator after the pattern works on each match
    source: S05/Substitution
    eval: my $s = '3 by 12'; $s ~~ s:g[\d+] *= 2; $s
    is: 6 by 24
  - name: the :ii modifier gives the replacement the case of what it replaces
    source: Language/regexes#Samecase
    eval: my $s = 'Cold cold'; $s ~~ s:g:ii/cold/warm/; $s
    is: Warm warm
  - name: replace-with gives the original with the matched part replaced
    source: Type/Match#method replace-with
    features: [Match.replace-with]
    eval: ('gate 12b' ~~ / \d+ /).replace-with('7')
    is: gate 7b
  - name: tr maps a range of characters in place
    section: S05/Transliteration
    source: S05/Transliteration
    eval: my $s = 'cabin'; $s ~~ tr/a..c/1..3/; $s
    is: 312in
  - name: trans replaces the longest of its keys and never rescans
    section: S05/Transliteration
    source: S05/Transliteration
    features: [Str.trans]
    eval: '''aab''.trans([''a'', ''aa'', ''b''] => [''x'', ''b'', ''a''])'
    is: ba
