title: Assignment, binding and temporary values
section: S03/List prefix precedence
source: roast/S03-operators/assign.t
cases:
  - name: an assignment operator stores what its base gives
    section: S03/Assignment operators
    each:
      - { before: 7, op: div, operand: 2, want: 3 }
      - { before: 12, op: gcd, operand: 18, want: 6 }
      - { before: 7, op: '%', operand: 4, want: 3 }
      - { before: '"a"', op: x, operand: 2, want: '"aa"' }
      - { before: 1, op: '+<', operand: 3, want: 8 }
      - { before: 1, op: '?^', operand: 1, want: 'Bool::False' }
    eval: my $v = {{before}}; $v {{op}}= {{operand}}; $v
    raku: '{{want}}'
  - name: an assignment operator starts an undefined variable at the identity of its base
    section: S03/Assignment operators
    source: roast/S03-operators/autovivification.t
    each:
      - { type: Rat, op: '+', operand: 0.5, want: 0.5 }
      - { type: Str, op: '~', operand: '"a"', want: '"a"' }
      - { type: Any, op: '**', operand: 5, want: 1 }
      - { type: Any, op: '+&', operand: 6, want: 6 }
      - { type: Int, op: min, operand: 6, want: 6 }
      - { type: Int, op: max, operand: '-6', want: '-6' }
    eval: my {{type}} $v; $v {{op}}= {{operand}}; $v
    raku: '{{want}}'
  - name: an assignment operator whose base has no identity refuses an undefined variable
    section: S03/Assignment operators
    source: Language/operators#Assignment operators
    each:
      - { op: '/' }
      - { op: '%' }
    eval: my $v; $v {{op}}= 2; $v.Str
    refused: { unlike: 'my $v = 0; $v {{op}}= 2; $v', is: 0 }
  - name: a short-circuit assignment evaluates its right side only when it stores
    section: S03/Assignment operators
    each:
      - { before: 0, op: '//', want: '(0, 0)' }
      - { before: Any, op: '//', want: '(1, 1)' }
      - { before: 0, op: '||', want: '(1, 1)' }
      - { before: 5, op: '||', want: '(5, 0)' }
      - { before: 0, op: '&&', want: '(0, 0)' }
      - { before: 5, op: and, want: '(1, 1)' }
      - { before: 0, op: and, want: '(0, 0)' }
      - { before: 0, op: or, want: '(1, 1)' }
      - { before: 5, op: or, want: '(5, 0)' }
      - { before: Any, op: orelse, want: '(1, 1)' }
    eval: my $n = 0; my $v = {{before}}; $v {{op}}= ++$n; $v, $n
    raku: '{{want}}'
  - name: an assignment operator returns its target as a container
    section: S03/Assignment operators
    eval: my $n = 1; ($n += 2) *= 10; $n
    raku: 30
  - name: assignment operators group to the right
    section: S03/Assignment operators
    eval: my ($a, $b) = 1, 2; $a += $b *= 10; $a, $b
    raku: (21, 20)
  - name: an assignment operator takes the whole expression on its right
    section: S03/Assignment operators
    eval: my $n = 2; $n *= 3 + 4; $n
    raku: 14
  - name: an assignment operator checks the type of its result
    section: S03/Assignment operators
    source: Language/containers#Type constraints
    eval: my Int $n = 3; $n /= 2
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an assignment operator needs a writable target
    section: S03/Assignment operators
    eval: my $n := 3; $n += 2
    refused: { unlike: my $n = 3; $n += 2, is: 5 }
  - name: a zipped or crossed assignment operator needs no brackets
    section: S03/Assignment operators
    source: Language/operators#Nesting of metaoperators
    each:
      - { code: 'my @a = 1, 2; @a Z+= 10, 20; @a', want: '[11, 22]' }
      - { code: 'my @a = 1, 2; @a X*= 10; @a', want: '[10, 20]' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: comma-assignment adds pairs to a hash
    section: S03/Assignment operators
    source: Language/operators#postfix ,=
    features: ['operators.postfix:<,=>']
    eval: my %h = a => 1, b => 1; %h ,= %(b => 2, c => 3); %h
    raku: '{:a(1), :b(2), :c(3)}'
  - name: a mutating method call stores its result in any writable place
    section: S03/Assignment operators
    source: roast/S03-operators/inplace.t
    features: ['operators.infix:<.=>']
    each:
      - { code: my %h = k => "a"; %h<k> .= uc; %h, want: '{:k("A")}' }
      - { code: 'class Box { has $.s is rw = "a" }; my $b = Box.new; $b.s .= uc; $b.s', want: '"A"' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: item assignment chains to the right and copies the value
    section: S03/Item assignment precedence
    features: ['operators.infix:<=>']
    eval: my ($a, $b); $a = $b = 4; $b++; $a, $b
    raku: (4, 5)
  - name: item assignment returns the container
    section: S03/Item assignment precedence
    eval: my $n; ($n = 4)++; $n
    raku: 5
  - name: the pair constructor can be called as a routine
    section: S03/Item assignment precedence
    source: Language/operators#infix =>
    features: ['operators.infix:«=>»']
    eval: infix:«=>»([1], Mu).key, infix:«=>»("a", 2)
    raku: ([1], :a(2))
  - name: list assignment reads every value before it stores any
    eval: my ($a, $b) = 1, 2; ($a, $b) = $b, $a + $b; my ($x, $y) = 4, 5; ($x, $y) = $y, $x; $a, $b, $x, $y
    raku: (2, 3, 5, 4)
  - name: list assignment resets the targets that get no value
    eval: my Int ($c, $d) = 8, 9; ($c, $d) = 4; $c, $d
    raku: (4, Int)
  - name: a star or a bare sigil among the targets skips a value
    each:
      - { code: 'my ($a, $b); (*, $a, $, $b) = 1..4; $a, $b', want: '(2, 4)' }
      - { code: 'my ($a, @b); (*, $a, *, @b) = 1..5; $a, @b', want: '(2, [4, 5])' }
      - { code: 'my @d; (@d[1], *, @d[0]) = 6..9; @d', want: '[8, 6]' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: an array or hash among the targets takes all that is left
    each:
      - { code: 'my ($a, @b, $c); ($a, @b, $c) = 1, 2, 3; $a, @b, $c', want: '(1, [2, 3], Any)' }
      - { code: 'my ($a, %h); ($a, %h) = 1, "k", 2; $a, %h', want: '(1, {:k(2)})' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a slice among the targets takes as many values as it has places
    eval: my (@a, $b); (@a[1, 0], $b) = 1, 2, 3; @a, $b
    raku: ([2, 1], 3)
  - name: parentheses round a scalar target make it a list assignment
    eval: my $a; ($a) = 1, 2, 3; $a.elems
    raku: 3
  - name: assigning to an element is a list assignment
    eval: my @a; @a[0] = 1, 2; my %h; %h<k> = 3, 4; @a[0].elems, %h<k>.elems
    is: 2 2
  - name: chained list assignments make separate arrays
    eval: my (@a, @b); @a = @b = 1, 2; @b[0] = 9; @a, @b
    raku: ([1, 2], [9, 2])
  - name: rebinding a variable leaves its former alias alone
    source: roast/S03-binding/scalars.t
    features: ['operators.infix:<:=>']
    eval: my ($a, $c) = 1, 3; my $b := $a; $b = 2; $b := $c; $b = 4; $a, $c
    raku: (2, 4)
  - name: a variable bound to a value cannot be assigned to
    source: Language/containers#Binding
    features: ['operators.infix:<:=>']
    eval: my $n := 1; $n = 2
    refused: { unlike: my $n = 1; $n = 2, is: 2 }
  - name: read-only binding makes an alias that cannot be assigned to
    source: roast/S03-binding/ro.t
    features: ['operators.infix:<::=>']
    eval: my $x = 5; my $y = 3; $x ::= $y; $x = 1
    refused: { unlike: 'my $x = 5; my $y = 3; $x ::= $y; $x', is: 3 }
  - name: binding checks the value against what the variable may hold
    source: Type/X/TypeCheck/Binding
    features: ['operators.infix:<:=>']
    each:
      - { target: Int $n }
      - { target: '@a' }
      - { target: '%h' }
      - { target: '&f' }
    eval: my $v = "a"; my {{target}} := $v
    throws: { type: X::TypeCheck::Binding, phase: run }
  - name: only a variable or an element can be bound
    source: roast/S32-exceptions/misc2.t
    eval: 1 := 2
    throws: { type: X::Bind, phase: compile }
  - name: the question-mark stub warns and goes on
    source: Language/operators#listop ???
    features: ['operators.listop:<???>']
    eval: my $warned = 0; sub later { ???; 5 }; my $r = do { CONTROL { when CX::Warn { $warned++; .resume } }; later() }; $r, $warned
    raku: (5, 1)
  - name: temp makes a variable undefined again if it was so before
    section: S03/Named unary precedence
    source: roast/S04-blocks-and-statements/temp.t
    features: ['operators.prefix:<temp>']
    eval: my Int $n; my $in; { temp $n = 4; $in = $n }; $in, $n
    raku: (4, Int)
  - name: let undoes the changes to a whole array
    section: S03/Named unary precedence
    source: S04/Definition of Success
    features: ['operators.prefix:<let>']
    eval: my @a = 1, 2; sub attempt($result) { let @a; @a.push(3); $result }; attempt(Nil); my $undone = @a.join; attempt(0); $undone, @a.join
    raku: ("12", "123")
