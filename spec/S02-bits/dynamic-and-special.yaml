title: Dynamic variables, temp and let, and the scope of $_, $/ and $!
section: S02/Special variables
source: Language/variables#The * twigil
cases:
  - name: a dynamic variable is hidden only while the inner block runs
    section: S02/DYNAMIC
    forms: block
    with: { body: my $*v = "in"; show() }
    eval: sub show { print $*v }; my $*v = "out"; {{block}}; show()
    stdout: inout
  - name: a dynamic variable that nobody declares is a Failure
    section: S02/DYNAMIC
    source: Language/variables#The * twigil
    eval: my $v = $*nowhere; $v.defined, $v.exception.^name
    is: False X::Dynamic::NotFound
  - name: an undefined dynamic variable still hides an outer one
    section: S02/DYNAMIC
    eval: sub show { $*v.raku }; my $*v = 1; do { my $*v; show() }
    is: Any
  - name: a dynamic variable is gone after an exception leaves its scope
    section: S02/DYNAMIC
    eval: sub peek { $*v }; sub f { my $*v = "in"; die peek() }; my $*v = "out"; try f(); $!.message, peek()
    is: in out
  - name: each level of a recursion has its own dynamic variable
    section: S02/DYNAMIC
    eval: sub peek { print $*depth }; sub f($n) { my $*depth = $n; f($n - 1) if $n; peek() }; f(2)
    stdout: 012
  - name: a loop parameter may be dynamic
    section: S02/DYNAMIC
    eval: sub show { print $*item }; for 1, 2 -> $*item { show() }
    stdout: 12
  - name: a dynamic variable keeps its type for a callee
    section: S02/DYNAMIC
    eval: sub set { $*n = "a" }; { my Int $*n = 1; set() }
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a lazy map sees the dynamic variables of whoever pulls from it
    section: S02/DYNAMIC
    eval: sub make { my $*v = "maker"; (1,).map({ $*v }) }; my $*v = "user"; make()[0]
    is: user
  - name: DYNAMIC finds a caller's variable by name
    section: S02/DYNAMIC
    source: Language/packages#Pseudo-packages
    eval: sub show { DYNAMIC::<$*v> }; my $*v = 1; do { my $*v = 3; show() }
    is: 3
  - name: temp without an assignment keeps the current value
    section: S04/The Relationship of Lexical and Dynamic Scopes
    source: Language/variables#The temp keyword
    features: [variables.temp]
    eval: my $v = 1; { temp $v; print $v; $v++; print $v }; print $v
    stdout: 121
  - name: temp gives the variable itself to an operator
    section: S04/The Relationship of Lexical and Dynamic Scopes
    source: Language/variables#The temp keyword
    features: [variables.temp]
    each:
      - { change: temp $v += 1 }
      - { change: (temp $v)++ }
      - { change: ++temp $v }
    eval: my $v = 1; { {{change}}; print $v }; print $v
    stdout: 21
  - name: temp restores the contents of an array and a hash
    section: S04/The Relationship of Lexical and Dynamic Scopes
    source: roast/S04-blocks-and-statements/temp.t
    features: [variables.temp]
    eval: my @a = 1, 2; my %h = k => 1; { temp @a; temp %h; @a[0] = 9; @a.push(3); %h<k>:delete; %h<z> = 1 }; @a, %h
    raku: ([1, 2], {:k(1)})
  - name: temp restores an element at any depth
    section: S04/The Relationship of Lexical and Dynamic Scopes
    source: roast/S04-blocks-and-statements/temp.t
    features: [variables.temp]
    eval: my $d = { k => [1, 2] }; { temp $d<k>[1] = 9; print $d<k> }; print $d<k>
    stdout: 1 91 2
  - name: temp is undone after each round of a loop
    section: S04/The Relationship of Lexical and Dynamic Scopes
    source: Language/variables#The temp keyword
    features: [variables.temp]
    forms: loop.basic
    with: { body: temp $v += $i; print $v; next if $i == 2 }
    eval: my $v = 0; {{loop}}; print $v
    stdout: 12340
  - name: temp unwinds level by level in a recursion
    section: S04/The Relationship of Lexical and Dynamic Scopes
    source: roast/S04-blocks-and-statements/temp.t
    features: [variables.temp]
    eval: my $depth = 0; sub f($n) { temp $depth += 1; f($n - 1) if $n; print $depth }; f(2); print $depth
    stdout: 3210
  - name: two temps of one variable restore the oldest value
    section: S04/The Relationship of Lexical and Dynamic Scopes
    source: roast/S04-blocks-and-statements/temp.t
    features: [variables.temp]
    eval: my $v = 1; { temp $v = 2; temp $v = 3; print $v }; print $v
    stdout: 31
  - name: temp works on a caller's dynamic variable
    section: S04/The Relationship of Lexical and Dynamic Scopes
    source: Language/variables#The temp keyword
    features: [variables.temp]
    eval: sub show { print $*v }; sub f { temp $*v = 2; show() }; { my $*v = 1; f(); show() }
    stdout: 21
  - name: let is undone by any unsuccessful end
    section: S04/Definition of Success
    source: Language/variables#The let keyword
    features: [variables.let]
    each:
      - { end: die "x" }
      - { end: fail "x" }
      - { end: Int }
    eval: my $v = 1; sub f { let $v = 2; print $v; {{end}} }; try { f().so }; print $v
    stdout: 21
  - name: let restores a single element and leaves changes to the others
    section: S04/Definition of Success
    source: roast/S04-blocks-and-statements/let.t
    features: [variables.let]
    eval: my %h = k => 1, j => 2; sub f { let %h<k> = 9; %h<j> = 3; print %h<k>; Nil }; f(); %h<k j>
    is: 1 3
    stdout: 9
  - name: an outer let undoes what an inner one kept
    section: S04/Definition of Success
    source: S04/Definition of Success
    features: [variables.let]
    eval: my $v = 1; sub inner { let $v = 3; True }; sub outer { let $v = 2; inner(); print $v; Nil }; outer(); print $v
    stdout: 31
  - name: a block that sets no topic shares the outer one
    source: Language/variables#The $_ variable
    forms: block.topicless
    with: { body: print $_; $_ = "new" }
    eval: $_ = "old"; {{block}}; print $_
    stdout: oldnew
  - name: a closure sees the topic where it was written, not its caller's
    section: S04/When is a closure not a closure
    source: S04/When is a closure not a closure
    eval: my $f = do given "home" { -> { $_ } }; do given "away" { $f() }
    is: home
  - name: a construct that sets the topic for a moment puts it back
    source: Language/variables#The $_ variable
    each:
      - { construct: '(1, 2).map({ $_ + 1 }).eager' }
      - { construct: '(1, 2).first(* > 1)' }
      - { construct: '"ab" ~~ /b/' }
      - { construct: (5 andthen .succ) }
      - { construct: '"ab".subst(/a/, { .uc })' }
      - { construct: 'my class Made { }' }
    eval: $_ = "t"; my $r = {{construct}}; $_
    is: t
  - name: a postfix with a leading dot applies to the topic
    section: S02/Implicit Topical Method Calls
    source: Language/syntax#Invoking methods on the topic
    each:
      - { topic: '(3, 4)', postfix: '.[1]' }
      - { topic: '%(k => 4)', postfix: .<k> }
      - { topic: '{ 4 }', postfix: .() }
      - { topic: 2, postfix: .&twice }
      - { topic: 3, postfix: ."succ"() }
    eval: sub twice($n) { $n * 2 }; do given {{topic}} { {{postfix}} }
    is: 4
  - name: a match in an inner block sets the routine's match variable
    source: Language/variables#The $/ variable
    forms: block.inline
    with: { body: my $m = "b" ~~ /b/ }
    eval: sub f { "a" ~~ /a/; {{block}}; ~$/ }; f()
    is: b
  - name: a routine starts with no match
    source: Language/variables#The $/ variable
    eval: sub f { $/.raku }; "a" ~~ /a/; f(), ~$/
    is: Nil a
  - name: a try in an inner block sets the routine's error variable
    source: Language/variables#The $! variable
    forms: block.basic
    with: { body: try die "in" }
    eval: sub f { try die "out"; {{block}}; $!.message }; f()
    is: in
    except:
      sub: a routine has an error variable of its own
  - name: a routine starts with no error
    source: Language/variables#The $! variable
    eval: sub f { $!.raku }; try die "out"; f(), $!.message
    is: Nil out
