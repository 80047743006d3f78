title: An inner variable and the outer one that it hides
section: S04/The Relationship of Blocks and Declarations
source: Language/variables#The my declarator
cases:
  - name: an edit in place changes the inner scalar and not the one that it hides
    each:
      - { edit: $v ~~ s/a/x/; $v ~~ tr/b/y/, want: xy }
      - { edit: '$v.substr-rw(0, 1) = "x"; substr-rw($v, 1, 1) = "y"', want: xy }
      - { edit: '($v, my $w) = "x", "y"; $v .= uc', want: X }
      - { edit: 'for $v { $_ ~= "c" }; given $v { $_ ~= "d" }', want: abcd }
      - { edit: '(k => $v).value = "x"; \($v)[0] ~= "y"', want: xy }
      - { edit: '{ temp $v = "t"; print $v }', want: tab }
      - { edit: 'EVAL q[$v ~= "c"]', want: abc }
    eval: my $v = "out"; { my $v = "ab"; {{edit}}; print $v }; $v
    is: out
    stdout: '{{want}}'
  - name: an edit in place changes the inner collection and not the one that it hides
    each:
      - { edit: '@v[0]:delete; %v<k>:delete', want: '[(Any) 7]{}' }
      - { edit: '@v[1]:delete', want: '[[5 6]]{k => 5}' }
      - { edit: '@v[0;1] = 9; %v<k>++', want: '[[5 9] 7]{k => 6}' }
      - { edit: '@v»++; %v »+=» 2', want: '[[6 7] 8]{k => 7}' }
      - { edit: 'splice @v, 0, 1; %v.push("k" => 6)', want: '[7]{k => [5 6]}' }
    eval: my @v = 1, 2; my %v = k => 1; { my @v = [5, 6], 7; my %v = k => 5; {{edit}}; print @v.gist, %v.gist }; @v, %v.kv
    is: 1 2 k 1
    stdout: '{{want}}'
  - name: the trait of an inner variable does not reach the one that it hides
    each:
      - { inner: 'my @v is default(7) = 5; my %v is default(8); print @v[0, 1], %v<k>', want: 5 78 }
      - { inner: 'my @v is Buf = 5; my %v is BagHash = <k k k>; print @v[0], %v<k>', want: 53 }
      - { inner: 'my Str @v[2]; my %v{Int}; print @v.shape, +%v', want: 20 }
    eval: my @v = 1; my %v = k => 2; { {{inner}} }; @v, %v, @v[3], %v<z>
    stdout: '{{want}}'
    raku: ([1], {:k(2)}, Any, Any)
  - name: a code or sigilless loop parameter leaves its outer namesake alone
    section: S04/The for statement
    source: Language/control#for
    eval: my &v = { 1 }; my \w = 2; for { 5 }, 6 -> &v, \w { print v(), w }; v(), w
    is: 1 2
    stdout: 56
  - name: one of several loop parameters does not take the type of its outer namesake
    section: S04/The for statement
    source: Language/control#for
    eval: my Int $v = 1; my int $k = 2; for "a", "b" -> $k, $v { print $k, $v }; $v, $k
    is: 1 2
    stdout: ab
  - name: printing does not confuse collections of one name in sibling blocks
    eval: '{ my @v = 1; my %v = k => 2; print "a"; @v.push(3); print @v, %v<k> }; { my @v = 4; my %v; print @v, +%v }'
    stdout: a1 3240
  - name: a variable cannot be looked up by name once its block has ended
    source: Language/packages#Looking up names
    setup: my $kept = 1;
    each:
      - { block: 'for 1 { my $gone = 1 }' }
      - { block: 'given 1 { my $gone = 1 }' }
      - { block: 'for 1, 2 -> $gone, $other { }' }
    eval: '{{block}}; ::(q[$gone]).defined, ::(q[$kept]).defined'
    is: False True
  - name: sibling blocks may each have a closure that calls a code variable assigned later
    eval: '{ my &b; my &a = { b() }; &b = { 1 }; print a() }; { my &b; my &a = { b() }; &b = { 2 }; print a() }'
    stdout: 12
  - name: a parameter named like the variable that holds its code leaves that variable alone
    eval: my $f = sub ($f) { $f + 1 }; my $g = -> $g { $g * 2 }; $f(1), $f(2), $g(3), $g(4)
    is: 2 3 6 8
  - name: a closure made after an inner namesake has ended captures the outer variable
    each:
      - { inner: 'given 0 { my $v = 7; my $c = { $v++ }; $c() }' }
      - { inner: 'for 7 -> $v is copy { my $c = { $v++ }; $c() }' }
    eval: my $v = 1; my $early = { $v }; {{inner}}; my $late = { $v++ }; $late(); $early(), $v
    is: 2 2
  - name: a writable block parameter writes to its source and not to its outer namesake
    section: S04/Switch statements
    source: Language/control#given
    eval: my $v = 1; my $s = 5; given $s -> $v is rw { $v++; with $v -> $v is rw { $v *= 2 } }; $v, $s
    is: 1 12
