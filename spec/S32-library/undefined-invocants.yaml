title: Nil and type objects where a value is wanted
section: S02/Undefined types
cases:
  - name: a type object warns and is empty in each use as a string
    source: 'Type/Mu#method Str'
    each:
      - { code: Str.Stringy }
      - { code: '~Rat' }
      - { code: '"{Any}"' }
      - { code: '(my class Cell { }).Str' }
      - { code: 'Int ~ ""' }
      - { code: '(Int,).join' }
    eval: 'CONTROL { when CX::Warn { print "warned"; .resume } }; print ({{code}}).raku'
    stdout: 'warned""'
  - name: print writes nothing for a type object
    source: 'Type/Mu#method Str'
    eval: 'quietly { print Int; print Nil; print "|" }'
    stdout: '|'
  - name: a type object as the key of a plain hash is the empty string
    source: 'Language/hashmap#The associative role and associative classes'
    eval: 'my %h; quietly %h{Int} = 1; %h.keys.List'
    raku: '("",)'
  - name: 'a class''s own Str serves its type object without a warning'
    source: 'Type/Mu#method Str'
    eval: 'class Oak { method Str { "tree" } }; CONTROL { when CX::Warn { print "warned" } }; print ~Oak, "{Oak}", Oak.Stringy'
    stdout: treetreetree
  - name: 'a class''s own Numeric serves its type object'
    source: 'Language/operators#prefix +'
    eval: 'class Oak { method Numeric { 4 } }; +Oak, -Oak'
    raku: (4, -4)
  - name: prefix minus takes an undefined value as zero
    basis: observed
    eval: my $n; quietly -$n
    raku: 0
  - name: Nil is coerced to the zero of a rational type
    section: S02/Nil
    source: roast/S32-num/rat.t
    eval: quietly (Nil.Rat, Nil.FatRat)
    raku: (0.0, FatRat.new(0, 1))
  - name: Instant of an Instant is itself, and of the type the type
    section: S32::Temporal/time
    source: roast/S02-types/instants-and-durations.t
    eval: 'Instant.Instant.raku, Instant.from-posix(5).Instant.to-posix[0]'
    is: Instant 5
  - name: a numeric type object cannot be compared as a number
    basis: observed
    each:
      - { code: '==' }
      - { code: '<' }
      - { code: '<=>' }
    eval: 'my Int $n; $n {{code}} 1'
    refused: { unlike: 'my Int $m = 0; ($m {{code}} 1).defined', is: True, phase: run }
  - name: Nil refuses the methods that would store into it
    section: S02/Nil
    source: roast/S02-types/nil.t
    each:
      - { code: 'ASSIGN-POS(0, 1)' }
      - { code: 'ASSIGN-KEY("k", 1)' }
      - { code: 'BIND-KEY("k", 1)' }
      - { code: 'STORE(1)' }
    eval: 'Nil.{{code}}.self'
    refused: { unlike: 'Nil.AT-POS(0).raku', is: Nil, phase: run }
