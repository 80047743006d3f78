title: Which block a placeholder belongs to
section: S06/Placeholder variables
source: Language/variables#The ^ twigil
cases:
  - name: the block of {{what}} gets the tested value in a placeholder
    source: S04/Conditional statements
    each:
      - { what: a while, code: 'while @q.pop { print $^v }', out: 5 }
      - { what: an unless, code: 'unless 0 { print $^v }', out: 0 }
      - { what: an elsif, code: 'if 0 { } elsif 7 { print $^v }', out: 7 }
      - { what: an if, code: 'if 2 + 4 { print $^v }', out: 6 }
      - { what: a with, code: 'with 3 { print $^v }', out: 3 }
      - { what: a given, code: 'given 4 { print $^v }', out: 4 }
    eval: my @q = 5; {{code}}
    stdout: '{{out}}'
  - name: the placeholder of an inner branch is no parameter of the routine
    eval: sub f { if $^a + 1 { $^b * 10 } }; &f.arity, f(1)
    is: 1 20
  - name: a code placeholder is called by its bare name afterwards
    eval: my $f = { &^op(1) + op(2) }; $f(* * 10)
    is: 30
  - name: a loop block that uses placeholders leaves the outer topic visible
    eval: $_ = "t"; for 1, 2 { print $^n, $_ }
    stdout: 1t2t
  - name: a multi method has the named arguments that are left in %_
    section: S12/Interface Consistency
    source: S12/Interface Consistency
    eval: class C { multi method m(:$a) { %_.keys } }; C.m(:a, :b)
    is: b
