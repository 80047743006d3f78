title: Ordinary code once another thread has run
section: S09/Compact arrays
cases:
  - name: a native array still truncates after a thread has run
    source: 'Language/nativetypes#Types with native representation and size'
    eval: await start { 1 }; my uint8 @a; @a.push(257); @a.append(258); @a.unshift(259); @a[3] = 260; @a
    is: 3 1 2 4
  - name: a variable that holds Nil or nothing is apart from a namesake that a thread has seen
    section: S17/Promises
    source: 'Language/variables#The my declarator'
    eval: my ($v, @a, %h) = 1; @a = 2; %h = k => 3; await start { $v + @a + %h }; sub f { my $v := Nil; my @a; my %h; @a.push(7); $v.raku, @a, +%h }; f(), @a
    is: Nil 7 0 2
