title: The match variable after a match against something else than a string
section: S05/Matching against non-strings
cases:
  - name: a smartmatch sets the match variable whatever kind of topic it has
    source: roast/S05-capture/match-object.t
    eval: '("a1".NFD, <b c2>, %(d3 => 0), 4.5, "e6".IO).map: -> $t { $t ~~ /(\d)/; ~$0 }'
    is: 1 2 3 4 6
