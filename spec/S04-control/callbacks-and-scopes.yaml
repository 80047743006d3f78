title: Blocks that are called for their value, and what they leave behind
section: S04/Phasers
cases:
  - name: a callback with a phaser gives the value of its last statement
    source: 'Language/phasers#Phasers'
    each:
      - { code: 'CATCH { default { } }' }
      - { code: 'CONTROL { when CX::Warn { .resume } }' }
      - { code: 'LEAVE { 9 }' }
    eval: my $f = { {{code}}; $_ - 1 }; (1, 2).first($f), (1, 2, 3).grep($f).join, (5, 6).map($f).join
    is: 2 23 45
  - name: a variable of a callback in a method leaves the caller's namesake alone
    section: S04/The Relationship of Blocks and Declarations
    source: S04/The Relationship of Blocks and Declarations
    each:
      - { code: '(1,).map({ my $v = $_; $v }).eager' }
      - { code: '(0, 1).grep({ my ($v) = $_; $v }).eager' }
      - { code: '(1, 2).max(-> $v { -$v })' }
    eval: class C { method a { {{code}} }; method b($v) { my @r = self.a; "$v @r[]" } }; C.new.b("p")
    is: p 1
  - name: a variable that is declared in one branch of an expression belongs to the whole block
    section: S04/The Relationship of Blocks and Declarations
    source: S04/The Relationship of Blocks and Declarations
    each:
      - { code: 'sub f($c) { $c ?? (my $v = 1) !! ($v = 2); $v }; f(1), f(0)', want: 1 2 }
      - { code: 'sub f($c) { $c && (my @v = 1, 2); @v.push(3); @v.join }; f(1), f(0), f(0)', want: 123 3 3 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a sub of a loop body is callable before its declaration, with the variables of that round
    section: S04/When is a closure not a closure
    source: S04/When is a closure not a closure
    eval: my @r; for 1, 2 -> $n { @r.push(f()); sub f { $n * 2 } }; for 3 { @r.push(f()); sub f { "g" } }; @r
    is: 2 4 g
  - name: a sub of a gather is apart from its namesake in another
    section: S04/The gather statement prefix
    source: 'Language/functions#Subroutines'
    eval: my $a = gather { sub f { 1 }; take f; take f }; my $b = gather { sub f { 2 }; take f; take f }; flat $a.list Z $b.list
    is: 1 2 1 2
  - name: a state variable deep in an expression of a loop body starts anew with the loop
    section: S02/Scope declarators
    source: 'Language/variables#The state declarator'
    each:
      - { code: '@r.push(1 ?? ++(state $n) !! 0)' }
      - { code: '@r.push(<0 1 2 3 4>[++$ + 0])' }
      - { code: '@r.push((k => ++$).value) if 1' }
    eval: my @r; for 1, 2 { for 1, 2 { {{code}} } }; @r
    is: 1 2 1 2
  - name: with and given see the element of any subscripted term
    section: S04/The with and without statements
    source: 'Language/control#with orwith without'
    each:
      - { code: 'class C { has %.h = k => 1; method m { (do with %.h<k> { $_ }), (do given self.h<k> -> $v { $v }) } }; C.new.m', want: 1 1 }
      - { code: 'my constant %h = k => 1; my constant L = 4, 5; (do with %h<k> -> $v { $v }), (do given L[1] { $_ })', want: 1 5 }
      - { code: 'package P { our %h = k => 1 }; my @*d = 4; sub f { (do with %P::h<k> { $_ }), (do with @*d[0] { $_ }) }; f', want: 1 4 }
      - { code: '"ab" ~~ /$<k>=. (.)/; (do with $/<k> { .uc }), (do with $/[0] { .uc }), { do with %_<k> { $_ } }(:k(3))', want: A B 3 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a topic that is an element of an outer or dynamic collection writes to it
    section: S04/The with and without statements
    source: 'Language/control#with orwith without'
    eval: our %o = k => 1; my @*d = 4; sub f { with %OUR::o<k> { $_++ }; given @*d[0] { $_++ } }; f; %o<k>, @*d
    is: 2 5
  - name: a sub with a built-in's name is the one called by a statement with named arguments
    section: S06/Named subroutines
    source: 'Language/functions#Subroutines'
    each:
      - { code: 'sub sort($v, :$k) { print "s$v$k" }; sub mkdir($v, :$k) { print "m$v$k" }; my $k = 2; sort(1, :$k); mkdir 3, :k(4); print "."', want: s12m34. }
      - { code: 'my &note = -> $v, :$k { print $v, $k }; sub f(&put) { put(3, :k(4)); 0 }; note(1, :k(2)); f(&note); print "."', want: 1234. }
    eval: '{{code}}'
    stdout: '{{want}}'
  - name: a call that is a statement of its own goes through the wrapper
    section: S06/Wrapping
    source: 'Language/functions#Routines'
    eval: sub f($v, :$k) { print $v }; &f.wrap(-> |c { print "w"; callsame }); f(1, :k); f 2; f(|\(3, :k)); print "."
    stdout: w1w2w3.
  - name: a method that has nothing to defer to does not use the dispatch of its caller
    section: S12/Calling sets of methods
    source: 'Language/functions#Re-dispatching'
    each:
      - { code: 'class A { method m { "a" }; method n { callsame() // "none" } }; class B is A { method m { self.n ~ callsame } }; B.m', want: nonea }
      - { code: 'class A { method n { nextsame } }; sub f { "f" }; &f.wrap({ (A.n // "none") ~ callsame }); f', want: nonef }
    eval: '{{code}}'
    is: '{{want}}'
