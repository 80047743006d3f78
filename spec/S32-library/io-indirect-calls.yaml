title: Handles and paths that are reached in a roundabout way
section: S32::IO/IO::Handle
source: Type/IO/Handle
cases:
  - name: a handle that is no plain variable is read and is not taken as text
    eval: spurt "f", "a,b"; my @h = open("f"), open("f"), open("f"); @h[0].IO.basename, @h[0].comb(/\w/), @h[1].split(","), @h[2].words
    is: f a b a b a,b

  - name: the lazy lines of a handle can be given to any list routine
    source: 'Type/IO/Handle#routine lines'
    each:
      - { code: 'reverse $h.lines', want: a b }
      - { code: 'sort $h.lines', want: a b }
      - { code: '$h.lines[1]', want: a }
      - { code: 'join "-", $h.lines', want: b-a }
      - { code: '$h.lines Z~ 1, 2', want: b1 a2 }
    eval: spurt "f", "b\na\n"; my $h = open "f"; {{code}}
    is: '{{want}}'

  - name: a subscript right after lines applies to the result of the call
    section: S06/Calling conventions
    source: Language/functions#Subroutines
    eval: spurt "f", "a\nb\n"; my $*ARGFILES = open "f"; lines[1]
    is: b
  - name: a coercive IO parameter takes a path as it takes a string
    section: S02/Coercive type declarations
    source: 'Language/functions#Coercion types'
    eval: sub f(IO(Cool) $p) { $p.basename }; sub g(IO() $p) { f($p) }; f("a/b"), g("a/c"), g("d".IO)
    is: b c d

  - name: a final call with a named argument gives the value of a built-in routine
    section: S04/The Relationship of Blocks and Statements
    source: 'Language/functions#Return values'
    eval: spurt "f", "ab"; sub f { slurp "f", :bin }; sub g { split "-", "a--b", :skip-empty }; f().elems, g().elems
    is: 2 2

