title: A code block in a regex, and the match variable outside it
section: S05/Capturing from repeated matches
source: roast/S05-modifier/global.t
cases:
  - name: a block in a regex does not replace the list that a repeated match leaves in $/
    each:
      - { match: 'm:g/ (\w) { } /', want: a b c }
      - { match: 'm:ov/ (\w) \w <?{ $0 }> /', want: a b }
      - { match: 's:g/ (\w) { make 1 } /x/', want: a b c }
    eval: 'my $s = "abc"; $s ~~ {{match}}; $/.list.map(*[0].Str)'
    is: '{{want}}'
  - name: contains leaves $/ alone even when its regex has a block
    section: S05/When $/ is valid
    basis: observed
    source: 'Type/Str#method contains'
    eval: '"a" ~~ /a/; my $found = "xy".contains(/ y { } /); $found, ~$/'
    is: True a
