title: EVAL and other ways to run code
section: S29/Context
source: Type/independent-routines#routine EVAL
cases:
  - name: EVAL gives the value of its last statement with its type
    features: [independent-routines.EVAL]
    each:
      - { code: 1; 2.5, value: '2.5' }
      - { code: '1, 2', value: '(1, 2)' }
      - { code: '[1, 2];', value: '[1, 2]' }
      - { code: Int, value: Int }
      - { code: 'if 1 { 7 }', value: '7' }
      - { code: a => 1, value: :a(1) }
      - { code: '7 # a comment', value: '7' }
    eval: EVAL '{{code}}'
    raku: '{{value}}'
  - name: EVAL of no statements gives Nil
    source: roast/S02-types/nil.t
    features: [independent-routines.EVAL]
    eval: EVAL('') === Nil, EVAL('# nothing') === Nil
    is: True True
  - name: EVAL sees every kind of lexical name around it
    each:
      - { declared: my \size = 3, used: size }
      - { declared: my int $size = 3, used: $size }
      - { declared: my %size = a => 3, used: '%size<a>' }
      - { declared: 'sub size { 3 }', used: size }
      - { declared: constant size = 3, used: size }
      - { declared: 'my class Size { method m { 3 } }', used: Size.m }
      - { declared: my enum Size (wide => 3), used: +wide }
      - { declared: my subset Size of Int, used: my Size $n = 3 }
      - { declared: 'my token size { 3 }', used: +("a3" ~~ /<size>/) }
      - { declared: my $*size = 3, used: $*size }
      - { declared: 'sub postfix:<!>($n) { $n + 1 }', used: 2! }
      - { declared: 'sub first($a, $b) { $a + $b }', used: 'first 1, 2' }
    eval: |
      {{declared}};
      EVAL '{{used}}'
    is: '3'
  - name: EVAL writes to the variables around it
    each:
      - { declared: $v = 1, change: $v = 2, variable: $v, value: '2' }
      - { declared: int $v = 1, change: $v++, variable: $v, value: '2' }
      - { declared: '@v = 1', change: '@v.push(2)', variable: '@v', value: 1 2 }
    eval: |
      my {{declared}};
      EVAL '{{change}}';
      {{variable}}
    is: '{{value}}'
  - name: a lexical declaration in EVAL hides an outer one and ends with the EVAL
    each:
      - { outer: my $n = 1, inner: my $n = 2, used: $n }
      - { outer: my @n = 1, inner: my @n = 2, used: '@n[0]' }
      - { outer: 'sub n { 1 }', inner: 'sub n { 2 }', used: n() }
      - { outer: 'my class N { method m { 1 } }', inner: 'my class N { method m { 2 } }', used: N.m }
      - { outer: my constant n = 1, inner: my constant n = 2, used: n }
    eval: |
      {{outer}};
      my $inside = EVAL '{{inner}}; {{used}}';
      $inside, {{used}}
    is: 2 1
  - name: one EVAL does not see the lexical names of an earlier one
    each:
      - { declared: my $n = 1, used: $n, error: X::Undeclared }
      - { declared: 'sub brew { }', used: brew(), error: X::Undeclared::Symbols }
      - { declared: 'my class Pot { }', used: Pot.new, error: X::Undeclared::Symbols }
    eval: |
      EVAL '{{declared}}';
      EVAL '{{used}}'
    throws: { type: '{{error}}', phase: run }
  - name: EVAL declares its package names in the current package
    eval: |
      module Shed { EVAL 'our $size = 3; our sub brew { 4 }; class Pot { }' }
      $Shed::size, Shed::brew(), Shed.WHO<Pot>.^name
    is: 3 4 Shed::Pot
  - name: EVAL cannot declare again a class of the code around it
    source: roast/S32-exceptions/misc.t
    eval: |
      class Pot { }
      EVAL 'class Pot { }'
    throws: { type: X::Redeclaration, phase: run }
  - name: a type declared in EVAL can be called there like any other
    each:
      - { code: 'my role Tag { has $.t }; (1 but Tag(5)).t', value: '5' }
      - { code: 'my class Pot { method COERCE($n) { self.new } }; Pot(1).^name', value: Pot }
      - { code: my enum Size <small large>; Size(1), value: large }
    eval: EVAL '{{code}}'
    is: '{{value}}'
  - name: EVAL in a method sees the invocant and its class
    each:
      - { code: self.size, value: '3' }
      - { code: $.size, value: '3' }
      - { code: $?CLASS.^name, value: Pot }
    eval: |
      class Pot { has $.size; method m { EVAL '{{code}}' } }
      Pot.new(size => 3).m
    is: '{{value}}'
  - name: a method declared in EVAL has its implicit named arguments
    eval: EVAL 'my class Pot { method m { %_.elems } }; Pot.m(a => 1, b => 2)'
    raku: '2'
  - name: EVAL sees the topic and the match around it
    eval: |
      my @seen; for "a", "b" { @seen.push: EVAL '$_ x 2' }
      "tea" ~~ /(e)/;
      @seen, EVAL '~$0'
    is: aa bb e
  - name: a closure from EVAL keeps the variables of the call or the loop round that made it
    source: roast/S29-context/eval.t
    each:
      - { id: call, made: 'counter(1), counter(10)' }
      - { id: loop, made: "(for 1, 10 -> $n is copy { EVAL '-> { $n++ }' }).List" }
    eval: |
      sub counter($n is copy) { EVAL 'sub { $n++ }' }
      my (&a, &b) := {{made}};
      a(), a(), b()
    is: 1 2 10
  - name: each EVAL compiles anew, so that its state variables start afresh
    eval: |
      my @n; for 1..3 { state $round = 0; @n.push: ++$round, EVAL 'state $count = 0; ++$count' }
      @n
    raku: '[1, 1, 2, 1, 3, 1]'
  - name: a LEAVE phaser in EVAL fires when the EVAL ends
    source: Language/phasers#LEAVE
    eval: |
      EVAL 'LEAVE print "leave "; print "main "';
      print "after"
    stdout: main leave after
  - name: nothing in an EVAL runs if a later part does not compile
    source: roast/S29-context/eval.t
    each:
      - { wrong: 1 1, error: X::Syntax::Confused }
      - { wrong: $nowhere, error: X::Undeclared }
      - { wrong: nowhere(), error: X::Undeclared::Symbols }
    eval: print "before"; EVAL 'print " inside"; {{wrong}}'
    stdout: before
    throws: { type: '{{error}}', phase: run }
  - name: a return in EVAL leaves the routine around it
    source: Language/control#return
    eval: |
      sub brew { EVAL 'return 1'; 2 }
      brew()
    raku: '1'
  - name: loop control in EVAL reaches the loop around it
    source: Language/control#next
    eval: |
      my @n; for 1..4 { EVAL 'next if $_ == 1; last if $_ == 4'; @n.push($_) }
      @n
    raku: '[2, 3]'
  - name: a take in EVAL reaches the gather around it
    source: Language/control#gather/take
    eval: (gather { take 1; EVAL 'take 2'; take 3 }).List
    raku: (1, 2, 3)
  - name: with check, EVAL compiles the code and does not run it
    features: [independent-routines.EVAL]
    eval: |
      my $value := 'BEGIN print "begin "; CHECK print "check"; print " main"; 5'.EVAL(:check);
      $value
    raku: Nil
    stdout: begin check
  - name: with check, EVAL still throws an error of compiling
    features: [independent-routines.EVAL]
    eval: "'$nowhere'.EVAL(:check)"
    throws: { type: X::Undeclared, phase: run }
  - name: an error of compiling has the file name that EVAL was given
    source: Type/X/Comp#method filename
    features: [independent-routines.EVAL]
    eval: |
      try '$nowhere'.EVAL(filename => 'menu.raku');
      $!.filename.IO.basename
    is: menu.raku
  - name: with a context, EVAL sees the names of that scope
    features: [independent-routines.EVAL]
    eval: |
      use MONKEY-SEE-NO-EVAL;
      sub peek($code) { my $n = "callee"; EVAL($code), EVAL($code.encode, context => CALLER::) }
      my $n = "caller"; peek('$n')
    is: callee caller
  - name: EVALFILE runs a file in the scope around it, unless it is told only to check it
    source: Type/independent-routines#sub EVALFILE
    features: [independent-routines.EVALFILE]
    eval: |
      spurt 'more.raku', '++$n * 2'; my $n = 3;
      EVALFILE('more.raku', :lang<Raku>), EVALFILE('more.raku', :check).raku, $n
    is: 8 Nil 4
  - name: exit hands its status, or zero, to the exit handler
    source: Language/variables#&*EXIT
    features: [independent-routines.exit]
    eval: |
      my &*EXIT = -> $status { print "[$status]" };
      exit 3; exit;
    stdout: '[3][0]'
