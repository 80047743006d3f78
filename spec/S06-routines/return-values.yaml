title: What a routine returns, and return types
section: S06/The return function
source: Language/functions#Return values
cases:
  - name: a routine whose body ends in {{ending}} returns its value
    each:
      - { ending: a conditional, body: 'if $n { "yes" } else { "no" }', result: '"yes"' }
      - { ending: a conditional that is not taken, body: 'unless $n { "no" }', result: Empty }
      - { ending: a when, body: 'given $n { when 1 { "one" }; "other" }', result: '"one"' }
      - { ending: a do loop, body: 'do for 1, 2 { $_ + $n }', result: '(2, 3)' }
      - { ending: a declaration, body: my $m = $n + 1, result: 2 }
      - { ending: a bare block, body: '{ $n + 2 }', result: 3 }
      - { ending: a pair, body: k => $n, result: :k(1) }
      - { ending: nothing, body: ;, result: Nil }
      - { ending: an element assignment, body: my %h; %h<k> = 5, result: 5 }
      - { ending: a binding, body: 'my $x := 5', result: 5 }
      - { ending: a postfix increment, body: my $x = 5; $x++, result: 5 }
      - { ending: an array declaration, body: 'my @a = 5, 6', result: '[5, 6]' }
      - { ending: an elsif, body: 'if 0 { 1 } elsif 1 { if 1 { 5 } }', result: 5 }
      - { ending: a hash in braces, body: '{ k => 5 }', result: '{:k(5)}' }
      - { ending: a modifier that is not taken, body: 5 if 0, result: Empty }
    eval: |
      sub f($n) { {{body}} }
      f(1).raku
    is: '{{result}}'
  - name: return leaves the routine from inside {{where}}
    source: Language/control#return
    each:
      - { where: a map block that runs at once, code: '(1, 2).map({ return "out" }).eager' }
      - { where: a CATCH, code: 'die "x"; CATCH { default { return "out" } }' }
      - { where: an expression, code: my $x = 0 || return "out" }
      - { where: a string, code: 'my $x = "a{ return ''out'' }"' }
      - { where: the block of a substitution, code: 'my $x = "a".subst(/a/, { return "out" })' }
      - { where: a do block, code: 'do { return "out" }' }
      - { where: a FIRST phaser, code: 'for 1, 2 { FIRST return "out" }' }
    eval: |
      sub f { {{code}}; "end" }
      f()
    is: out
  - name: return takes a whole comma list, with its pairs
    source: roast/S06-advanced/return.t
    each:
      - { code: 'return 1, 2', result: '(1, 2)' }
      - { code: 'return(1, 2)', result: '(1, 2)' }
      - { code: '(return 1, 2)', result: '(1, 2)' }
      - { code: '0 or return (1, 2), 3', result: '((1, 2), 3)' }
      - { code: '1 and return 4, |(5, 6)', result: '(4, 5, 6)' }
      - { code: 'return 1, k => 2', result: '(1, :k(2))' }
      - { code: 'return :k(2)', result: ':k(2)' }
      - { code: return (), result: () }
    eval: |
      sub f { {{code}}; 0 }
      f()
    raku: '{{result}}'
  - name: return in a block leaves the very call that made the block
    source: S06/The return function
    eval: |
      sub f($n, &escape?) {
          escape() if $n == 0;
          "back " ~ f($n - 1, $n == 2 ?? { return "left $n" } !! &escape)
      }
      f(3)
    is: back left 2
  - name: a returned array is the array itself and not a copy
    section: S06/Processing of returned values
    source: S06/Processing of returned values
    eval: |
      my @kept = 1;
      sub f { return @kept }
      f().push(2);
      @kept
    raku: '[1, 2]'
  - name: a return type before the declarator or after a trailing comma is enforced
    section: S06/Signatures
    source: Language/signatures#Constraining return types
    each:
      - { head: my Int sub f($x) }
      - { head: 'sub f($x, --> Int)' }
    eval: |
      {{head}} { return $x }
      print f(1);
      f("a")
    stdout: "1"
    throws: { type: X::TypeCheck::Return, phase: run }
  - name: a return type may be {{what}}
    section: S06/Signatures
    source: roast/S06-advanced/return.t
    each:
      - { what: a typed array, type: 'Array[Int]', good: 'Array[Int].new(1)', bad: '[1]' }
      - { what: a constant that names a type, type: Whole, good: 1, bad: '"1"' }
    eval: |
      constant Whole = Int;
      sub f($x --> {{type}}) { $x }
      print f({{good}});
      f({{bad}})
    stdout: "1"
    throws: { type: X::TypeCheck::Return, phase: run }
  - name: a return type applies to the whole list and not to its elements
    section: S06/Signatures
    source: roast/S06-routine-modifiers/scoped-named-subs.t
    eval: |
      sub f(--> Int) { return 1, 2 }
      f()
    throws: { type: X::TypeCheck::Return, phase: run }
  - name: any kind of constant after the arrow is what the routine returns
    section: S06/Signatures
    source: roast/S06-signature/definite-return.t
    each:
      - { constant: Nil, result: Nil }
      - { constant: True, result: Bool::True }
      - { constant: 0.5, result: 0.5 }
      - { constant: Less, result: Order::Less }
      - { constant: Empty, result: Empty }
    eval: |
      sub f(--> {{constant}}) { my $n = 9 }
      f().raku
    is: '{{result}}'
  - name: a routine with a constant after the arrow can still fail
    section: S06/Signatures
    source: roast/S06-signature/definite-return.t
    eval: |
      sub f($ok --> True) { fail "no" unless $ok }
      my $failure = f(0);
      f(1), $failure.so, $failure.^name
    is: True False Failure
  - name: a routine with a constant after the arrow sinks its last statement
    section: S06/Signatures
    source: roast/S06-signature/definite-return.t
    eval: |
      sub f(--> Nil) { (1, 2).map({ print $_ }) }
      my $got = f();
      print "end"
    stdout: "12end"
  - name: a routine with a constant after the arrow cannot return a value
    section: S06/Signatures
    source: Language/signatures#Return type arrow
    eval: sub f(--> 1) { return 2 }
    refused: { unlike: 'sub g(--> 1) { return }; g()', is: 1, phase: compile }
  - name: an rw sub returns the container wherever it lives
    section: S06/Lvalue subroutines
    source: Type/Routine#trait is rw
    features: [Routine.is rw]
    forms: writable
    with: { value: 1 }
    eval: |
      sub slot is rw { {{place}} }
      slot() = 5;
      {{place}}
    is: 5
  - name: the call of an rw sub takes any kind of assignment
    section: S06/Lvalue subroutines
    source: S06/Lvalue subroutines
    features: [Routine.is rw]
    each:
      - { change: slot() ~= "c", result: abc }
      - { change: slot() .= uc, result: AB }
      - { change: slot() ~~ s/a/x/, result: xb }
      - { change: '(slot(), my $) = "l", "r"', result: l }
      - { change: my $alias := slot(); $alias = "z", result: z }
    eval: |
      my $store = "ab";
      sub slot is rw { $store }
      {{change}};
      $store
    is: '{{result}}'
  - name: an rw sub returns the container that {{what}} gives
    section: S06/Lvalue subroutines
    source: S06/Lvalue subroutines
    features: [Routine.is rw]
    each:
      - { what: a ternary, body: $first ?? $a !! $b }
      - { what: an if, body: 'if $first { $a } else { $b }' }
      - { what: another rw sub, body: second() }
    eval: |
      my ($a, $b) = 0, 0; sub second is rw { $b }
      sub slot($first) is rw { {{body}} }
      slot(False) = 1;
      $a, $b
    is: 0 1
  - name: an element that an rw sub returns is created only by assigning to it
    section: S06/Lvalue subroutines
    source: Type/Routine#trait is rw
    features: [Routine.is rw]
    each:
      - { place: '%h{$key}', want: '{b => 1}' }
      - { place: '%h{$key}[0]', want: '{b => [1]}' }
    eval: |
      my %h;
      sub slot($key) is rw { {{place}} }
      my $read = slot("a");
      slot("b") = 1;
      %h.gist
    is: '{{want}}'
  - name: assigning to the call of an rw sub must fit the container's type
    section: S06/Lvalue subroutines
    source: S06/Lvalue subroutines
    features: [Routine.is rw]
    eval: |
      my Int $n;
      sub slot is rw { $n }
      slot() = 1;
      print $n;
      slot() = "a"
    stdout: "1"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an rw sub can return its own state variable
    section: S06/Lvalue subroutines
    source: S06/Lvalue subroutines
    features: [Routine.is rw]
    eval: |
      sub slot is rw { state $n = 1 }
      slot() += 4;
      slot()
    is: 5
  - name: an rw sub can return a native variable
    section: S06/Lvalue subroutines
    source: roast/S06-routine-modifiers/native-lvalue-subroutines.t
    features: [Routine.is rw]
    eval: |
      my int $n = 1;
      sub slot is rw { $n }
      slot() = 2;
      +$n
    is: 2
  - name: a stub with three exclamation marks dies instead of returning a Failure
    section: S06/Stub declarations
    source: S06/Stub declarations
    eval: |
      sub todo { !!! }
      my $result = todo();
      1
    throws: { type: X::StubCode, phase: run }
