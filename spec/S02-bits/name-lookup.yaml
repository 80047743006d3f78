title: Identifiers, pseudo-packages, symbolic lookup and call frames
section: S02/Pseudo-packages
source: Language/packages#Pseudo-packages
timeout: 30
cases:
  - name: an identifier may use any letters, digits, underscores and inner joiners
    section: S02/Apostrophe separator
    source: Language/syntax#Ordinary identifiers
    each:
      - { name: _a1 }
      - { name: a-_b }
      - { name: größe }
      - { name: 駱駝 }
    eval: my ${{name}} = 1; sub {{name}} { 2 }; ${{name}} + {{name}}()
    is: 3
  - name: a name that begins with a keyword is an ordinary name
    section: S02/Apostrophe separator
    source: roast/S02-names/identifier.t
    each:
      - { name: if-only }
      - { name: for_each }
      - { name: my-own }
      - { name: q-tip }
      - { name: next'un }
      - { name: not-yet }
      - { name: m-x }
      - { name: so-far }
      - { name: do-it }
      - { name: try-it }
    eval: sub {{name}}($n) { $n + 1 }; {{name}}(1), ({{name}} 2), {{name}} 3
    is: 2 3 4
  - name: a keyword may name a variable, a method and a key
    section: S02/Keywords and whitespace
    source: S02/Keywords and whitespace
    each:
      - { word: if }
      - { word: class }
      - { word: q }
      - { word: x }
    eval: my class K { method {{word}} { 1 } }; my ${{word}} = 2; my %h = {{word}} => 3; K.{{word}}, ${{word}}, %h<{{word}}>
    is: 1 2 3
  - name: names that differ only in case are different
    section: S02/Names
    source: Language/syntax#Ordinary identifiers
    eval: my $v = 1; my $V = 2; sub f { 3 }; sub F { 4 }; $v, $V, f, F
    is: 1 2 3 4
  - name: a term may be declared with any symbol
    section: S02/Grammatical Categories
    source: Language/syntax#term term
    features: ['syntax.term:«term:<>»']
    eval: my $n = 0; sub term:<✔> { ++$n * 1 }; ✔ + ✔
    is: 3
  - name: a mathematical constant is a Num, under either of its names
    section: S02/Literals
    source: Language/terms#Identifier terms
    features: ['terms.term:<{{term}}>']
    each:
      - { term: pi, value: 3.141592653589793e0 }
      - { term: π, value: 3.141592653589793e0 }
      - { term: tau, value: 6.283185307179586e0 }
      - { term: τ, value: 6.283185307179586e0 }
      - { term: e, value: 2.718281828459045e0 }
      - { term: 𝑒, value: 2.718281828459045e0 }
    eval: '{{term}}'
    raku: '{{value}}'
  - name: i is the imaginary unit
    section: S02/Literals
    source: Language/terms#term i
    features: ['terms.term:<i>']
    eval: i, i * i
    raku: (<0+1i>, <-1+0i>)
  - name: the symbol of the empty set is a term, so an infix may follow it
    section: S02/Literals
    source: Language/terms#term ∅
    features: ['terms.term:<∅>', 'setbagmix.term:<∅>']
    eval: ∅ ∪ <a>
    raku: Set.new("a")
  - name: nano is a term of 6.e that gives the POSIX time in nanoseconds
    section: S02/Literals
    source: Language/terms#term nano
    features: ['terms.term:<nano>']
    language: 6.e
    eval: nano.^name, abs(nano div 10 ** 9 - time) < 600
    is: Int True
  - name: rand is a term that gives a Num from 0 up to 1
    section: S02/Literals
    source: Language/terms#term rand
    features: ['terms.term:<rand>']
    eval: my @drawn = rand xx 400; @drawn.map({ floor $_ * 4 }).unique.sort, @drawn[0].^name
    is: 0 1 2 3 Num
  - name: rand takes no argument
    section: S32::Exception/X::Syntax::Obsolete
    source: roast/S32-num/rand.t
    features: ['terms.term:<rand>']
    eval: rand(6)
    throws: { type: X::Obsolete, phase: compile }
  - name: OUTER reaches the topic of the enclosing loop
    eval: for <a b> { for 1 { print OUTER::<$_>, $_ } }
    stdout: a1b1
  - name: each OUTER goes one scope out
    eval: my $v = 1; do { my $v = 2; do { my $v = 3; $OUTER::v, $OUTER::OUTER::v } }
    is: 2 1
  - name: OUTERS finds the nearest outer variable at any distance
    eval: my $v = 1; do { my $other; do { my $another; do { my $v = 2; $OUTERS::v } } }
    is: 1
  - name: MY lists the names that a scope declares
    section: S02/Symbol tables
    eval: |
      sub f { my $one; my @two; sub three { }; MY::.keys.grep(/<alpha> ** 3/).grep(/one | two | three | outer/).sort }
      my $outer; f()
    is: $one &three @two
  - name: a name can be rebound through MY
    section: S02/Symbol tables
    source: roast/S02-names/pseudo-6d.t
    eval: my $x = 1; my $y = 2; MY::<$x> := $y; $y = 3; $x
    is: 3
  - name: CORE reaches a built-in that is hidden
    eval: sub uc($s) { "mine" }; uc("a"), &CORE::uc("a"), CORE::<&uc>("b")
    is: mine A B
  - name: CALLERS searches past the nearest caller
    source: roast/S02-names/pseudo-6d.t
    eval: sub peek { CALLERS::<$*v> }; sub mid { peek() ~ "" }; sub top { my $*v = "top"; mid() ~ "" }; top()
    is: top
  - name: CALLER can write a dynamic lexical
    section: S02/Dynamic lookup
    source: roast/S02-names/caller.t
    eval: sub set { $CALLER::v = 2 }; sub f { my $v is dynamic = 1; set(); $v }; f()
    is: 2
  - name: use dynamic-scope makes every variable visible to CALLER
    section: S02/Dynamic lookup
    source: roast/S02-names/dynamic-scope.t
    eval: sub peek { $CALLER::v }; sub f { use dynamic-scope; my $v = 4; peek() + 0 }; f()
    is: 4
  - name: a pseudo-package cannot be declared as a class
    source: roast/S32-exceptions/misc2.t
    each:
      - { name: MY }
      - { name: OUR }
    eval: class {{name}} { }
    refused: { unlike: 'class OURS { }; OURS.^name', is: OURS, phase: compile }
  - name: the handle ARGFILES reads the files that are named as arguments, in order
    section: S02/The magic input handle
    source: Language/variables#$*ARGFILES
    eval: |
      spurt "a.txt", "1\n2\n"; spurt "b.txt", "3\n";
      run($*EXECUTABLE, "-e", 'print $*ARGFILES.lines.join("|")', "b.txt", "a.txt", :out).out.slurp(:close)
    is: 3|1|2
  - name: a candidate that is picked out of a multi does not dispatch to the others
    section: S02/Specifying a dispatch candidate
    source: Type/Routine#method cando
    eval: multi f(Int $n) { print "int" }; multi f(Str $n) { print "str" }; my $picked = &f.cando(\("a"))[0]; $picked("b"); $picked(1)
    stdout: "str"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a computed name finds a lexical of any sigil
    section: S02/Interpolating into names
    source: Language/packages#Interpolating into names
    eval: my $v = 1; my @v = 2, 3; my %v = k => 4; sub v { 5 }; my $name = "v"; $::($name), @::($name)[1], %::($name)<k>, &::($name)()
    is: 1 3 4 5
  - name: a variable found by a computed name with its sigil can be assigned to
    section: S02/Interpolating into names
    source: roast/S02-names/symbolic-deref.t
    eval: my $v = 1; my $name = '$v'; ::($name) = 7; $v
    is: 7
  - name: a computed name finds the innermost variable
    section: S02/Interpolating into names
    source: roast/S02-names/symbolic-deref.t
    eval: my $v = "outer"; my $name = "v"; do { my $v = "inner"; $::($name), $::("OUTER")::v }
    is: inner outer
  - name: a computed name finds built-in types, values and operators
    section: S02/Interpolating into names
    source: roast/S02-names/symbolic-deref.t
    eval: '::("Rat").new(1, 2), ::("True"), ::("Order::Less"), ::("&infix:<+>")(1, 2)'
    is: 0.5 True Less 3
  - name: an operator's name may be computed
    section: S02/Extended identifiers
    source: Language/syntax#Extended identifiers
    eval: constant op = "+"; &infix:«"{op}"»(1, 2), &infix:[op](3, 4)
    is: 3 7
  - name: line numbers count the lines of heredocs, comments and strings
    section: S02/Magical lexically scoped values
    source: Language/variables#Compile-time variables
    eval: |
      my $first = $?LINE; my $text = q:to/STOP/;
        body
        STOP
      #`(two
      lines) $text = "two
      lines";
      $?LINE - $first
    is: 6
  - name: the annotations of a call frame give its line and file
    section: S06/The callframe and caller functions
    source: Type/CallFrame#method annotations
    features: [CallFrame.annotations]
    eval: my $notes = callframe.annotations; $notes.^name, $notes<line> - $?LINE, $notes<file>.IO.basename eq $?FILE.IO.basename
    is: Map 0 True
  - name: callframe with no level is the frame that calls it
    section: S06/The callframe and caller functions
    source: Type/CallFrame#sub callframe
    features: [CallFrame.callframe]
    eval: sub here { my $frame = callframe; $frame.^name, $frame.code.name }; here()
    is: CallFrame here
  - name: a call frame gives its lexicals after its routine has returned
    section: S06/The callframe and caller functions
    source: Type/CallFrame#method my
    features: [CallFrame.my]
    eval: sub f($n) { my $v = $n * 2; callframe(0) }; f(4).my<$v>
    is: 8
