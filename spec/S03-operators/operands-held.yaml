title: Operators on operands that are held, derived or mixed
section: S03/Additive precedence
cases:
  - name: an assignment operator passes from a machine integer to a large one
    section: S03/Assignment operators
    source: Language/operators#Assignment operators
    each:
      - { code: my $n = 2**63 - 1; $n += 1; $n, want: 9223372036854775808 }
      - { code: 'my @a = 2**62; @a[0] *= -4; @a[0]', want: '-18446744073709551616' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an assignment operator may change the type of an untyped variable
    section: S03/Assignment operators
    source: Language/operators#Assignment operators
    eval: my $v = 1; $v /= 2; my $t = $v.^name; $v ~= ""; $t, $v.^name
    is: Rat Str
  - name: an assignment operator may have its target as its right side
    section: S03/Assignment operators
    source: Language/operators#Assignment operators
    eval: my $s = "ab"; $s ~= $s; my @a = 3; @a[0] *= @a[0]; $s, @a
    is: abab 9
  - name: an assignment operator checks the type of an element
    section: S03/Assignment operators
    source: Language/operators#Assignment operators
    eval: my Int %h = k => 1; %h<k> ~= "x"
    throws: { type: 'X::TypeCheck::Assignment', phase: run }
  - name: andthen and notandthen have assignment forms
    section: S03/Assignment operators
    source: Language/operators#Assignment operators
    eval: my ($a, $b, $c, $d) = 0, Any, Any, 0; my $n = 0; $a andthen= 5; $b notandthen= 6; $c andthen= ++$n; $d notandthen= ++$n; $a, $b, $n
    is: 5 6 0
  - name: an exclusive-or assignment stores the only true operand
    section: S03/Assignment operators
    source: Language/operators#Assignment operators
    eval: my ($a, $b, $c, $d) = 0, 3, 3, 0; $a ^^= 5; $b ^^= 4; $c xor= 4; $d xor= 6; $a, $b, $c, $d
    raku: (5, Any, Any, 6)
  - name: an increment of an element leaves a copy of the array alone
    section: S03/Autoincrement precedence
    source: Language/operators#prefix ++
    eval: my @a = 1; my @b = @a; my %h = k => 1; my %g = %h; @a[0]++; ++%h<k>; @a, @b, %h<k>, %g<k>
    is: 2 1 2 1
  - name: xx evaluates its left side with the topic of the code round it
    section: S03/Replication
    source: Language/operators#infix xx
    eval: (1, 2).map({ ($_ * 10 xx $_).join("-") })
    is: 10 20-20
  - name: xx evaluates its count once
    section: S03/Replication
    source: Language/operators#infix xx
    eval: my $n = 0; my @r = "a" xx ($n += 3); @r, $n
    is: a a a 3
  - name: a set operator leaves a mutable operand alone
    section: S03/Junctive or (any) precedence
    source: Language/operators#infix (|), infix ∪
    eval: my $s = SetHash.new(1); my $r = $s ∪ 2; $r{3} = True; $s.keys, $r.elems
    is: 1 3
  - name: membership with a star is a test for grep
    section: S03/Chaining binary precedence
    source: Language/operators#infix (elem), infix ∈
    eval: (1..5).grep(* ∈ (2, 4)), (1..5).grep(* ∉ 2..4)
    is: 2 4 1 5
  - name: a bar takes the subscripts and calls of its operand
    section: S03/Argument List Interpolating
    source: Language/operators#prefix |
    eval: my %h = k => (1, 2); [0, |%h<k>.reverse, 3]
    raku: '[0, 2, 1, 3]'
