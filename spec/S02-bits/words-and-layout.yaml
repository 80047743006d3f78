title: Keywords as names, comments and layout
section: S02/Lexical Conventions
source: Language/syntax
cases:
  - name: a word operator is an ordinary key before a fat arrow
    section: S02/The => operator
    source: Language/syntax#Arrow pairs
    eval: (1, x => 2, and => 3, div => 4, Z => 5, not => 6, so => 7).skip».key
    is: x and div Z not so
  - name: a quote word is an ordinary key before a fat arrow
    section: S02/The => operator
    source: Language/syntax#Arrow pairs
    eval: (q => 1, m => 2, s => 3, tr => 4, rx => 5)».key
    is: q m s tr rx
  - name: a statement keyword before a fat arrow is a key, even at the start of a statement
    section: S02/The => operator
    source: roast/S02-literals/pairs.t
    each:
      - { code: if }
      - { code: sub }
      - { code: use }
      - { code: BEGIN }
    eval: sub f { {{code}} => 1 }; f.key
    is: '{{code}}'
  - name: a word operator may name a sub, and its place tells which is meant
    section: S02/Keywords and whitespace
    source: S02/Grammatical Categories
    each:
      - { code: 'sub x($n) { $n + 1 }; x(1) x x 2', value: 222 }
      - { code: 'sub div($n) { $n * 2 }; div(4) div div 1', value: 4 }
    eval: '{{code}}'
    is: '{{value}}'
  - name: an infix may follow a method that is named like a quote word
    section: S02/Keywords and whitespace
    source: Language/syntax#Ordinary identifiers
    eval: my class C { method q { 8 }; method s { 6 }; method x { 3 } }; C.q / C.s * C.x
    is: 4
  - name: a part of a qualified name may be a keyword or a quote word
    section: S02/Package-qualified names
    source: Language/syntax#Compound identifiers
    eval: my package P { our sub if($n) { $n }; our sub q($n) { $n }; constant m = 3 }; P::if(1), P::q(2), P::m
    is: 1 2 3
  - name: a hyphen before a sigil, or between a bare name and a digit, is a minus
    section: S02/Apostrophe separator
    source: Language/syntax#Ordinary identifiers
    eval: my $a = 5; my \b = 7; $a-$a, b-1, "abc".chars-1
    is: 0 6 2
  - name: a word infix needs no space beside a bracket or a quote
    section: S02/Optional Whitespace and Exclusions
    source: S02/Optional Whitespace and Exclusions
    eval: ("a")x 2, "b"x 2, (7)div 2
    is: aa bb 3
  - name: an embedded comment may stand between any two tokens
    section: S02/Embedded Comments
    source: roast/S02-lexical-conventions/comments.t
    each:
      - { code: 'my #`(a) $n #`(b) = #`(c) 3; $n' }
      - { code: 'sub #`(a) f(#`(b) $n #`(c)) #`(d) { $n }; f #`(e) 3' }
      - { code: 'do if #`(a) 0 { } #`(b) else #`(c) { 3 }' }
      - { code: 'my @a = 2, 3; @a[#`(a) 1 #`(b)]' }
    eval: '{{code}}'
    is: 3
  - name: a bracket or a quote in a comment opens and closes nothing
    section: S02/Single-line Comments
    source: Language/syntax#Single-line comments
    each:
      - { code: "sub f { # }\n3 }; f" }
      - { code: "(1 + # it's )\n2)" }
      - { code: "my %h = # \"\nk => 3; %h<k>" }
      - { code: "\"{ 3 # }\n}\"" }
    eval: '{{code}}'
    is: 3
  - name: a comment may stand between the branches of a conditional
    section: S02/Single-line Comments
    source: Language/syntax#Single-line comments
    eval: |
      my $r;
      if 0 { $r = 1 }
      # a comment

      elsif 0 { $r = 2 } # another
      else { $r = 3 }
      $r
    is: 3
  - name: a Pod block may stand between the members of a class
    section: S02/Multiline Comments
    source: Language/syntax#Pod comments
    eval: |
      my class C {
          has $.a = 1;
          =begin comment
          has $.b; }
          =end comment
          method m { 2 }
      }
      C.new.m, C.^attributes.elems
    is: 2 1
  - name: an equals sign and a space at the start of a line is assignment, not Pod
    section: S02/Multiline Comments
    source: S26/General syntactic structure
    eval: |
      my $n
      = 3;
      $n
      == 3
    is: True
  - name: empty statements are allowed and do not change the value of a block
    source: Language/syntax#Separating statements with semicolons
    eval: ';; my $n = 1;;; do { ; $n + 1; }'
    is: 2
  - name: a routine's head may be laid out over several lines
    section: S02/Optional Whitespace and Exclusions
    source: Language/syntax#Free form
    eval: |
      sub
      f
      (
        Int
        $n
        where * > 0
        = 2,
        --> Int
      )
      is pure
      { $n }
      f()
    is: 2
  - name: a subscript may span lines and end in a comma
    section: S02/Subscripts
    source: Language/syntax#Free form
    eval: |
      my @a = 3, 4, 5;
      @a[
        0,
        2,
      ]
    is: 3 5
