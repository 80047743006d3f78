title: next, last, redo and labels in every kind of loop
section: S04/Loop statements
source: Language/control#LABELs
cases:
  - name: next skips the rest of one round
    source: Language/control#next
    features: [control.next]
    forms: loop
    with: { body: next if $i == 2; print $i }
    eval: '{{loop}}'
    stdout: 134
  - name: last ends the loop at once
    source: Language/control#last
    features: [control.last]
    forms: loop
    with: { body: last if $i == 3; print $i }
    eval: '{{loop}}'
    stdout: 12
  - name: redo repeats a round without stepping or testing
    source: Language/control#redo
    features: [control.redo]
    forms: loop
    with: { body: print $i; redo if $i == 4 && $again++ < 2 }
    eval: my $again = 0; {{loop}}
    stdout: 123444
  - name: redo gives the body fresh variables
    source: Language/control#redo
    features: [control.redo]
    eval: my $again = 0; for 1 { my $v; print ++$v; redo if $again++ < 2 }
    stdout: 111
  - name: next reaches its loop from any inner block
    source: S04/Control Exceptions
    features: [control.next]
    forms: block.valued
    with: { body: next if $n == 2 }
    eval: for 1..3 -> $n { {{block}}; print $n }
    stdout: 13
  - name: last in a called sub ends the caller's loop
    source: roast/S04-statements/last.t
    features: [control.last]
    forms: loop.basic
    with: { body: stop($i); print $i }
    eval: sub stop($n) { last if $n == 3 }; {{loop}}
    stdout: 12
  - name: loop control passes through try and CATCH
    source: S04/Control Exceptions
    features: [control.next]
    eval: for 1..3 { try { next if $_ == 2; die "x" if $_ == 3; CATCH { default { print "caught" } } }; print $_ }
    stdout: 1caught3
  - name: next in a CATCH goes on with the loop
    source: S04/Control Exceptions
    features: [control.next]
    forms: loop.basic
    with: { body: 'try { die "x" if $i == 2; CATCH { default { print "c"; next } } }; print $i' }
    eval: '{{loop}}'
    stdout: 1c34
  - name: next abandons the expression that it is part of
    source: S04/Control Exceptions
    features: [control.next]
    eval: my @a; for 1..3 { @a.push(10 + ($_ == 2 ?? (next) !! $_)) }; @a
    raku: '[11, 13]'
  - name: next without a label acts on the innermost loop
    source: Language/control#next
    features: [control.next]
    eval: for <a b> -> $c { for 1..3 { next if $_ == 2; print $_ }; print $c }
    stdout: 13a13b
  - name: last in a three-part loop skips the step
    source: Language/control#last
    features: [control.last]
    eval: loop (my $i = 0; $i < 9; $i++) { last if $i == 2 }; $i
    is: 2
  - name: a do block is not a loop for next
    source: S04/Control Exceptions
    features: [control.next]
    eval: for 1, 2 { do { print $_; next }; print "never" }; print "done"
    stdout: 12done
  - name: last in a map inside a loop ends only the map
    source: roast/S32-list/map.t
    features: [control.last]
    eval: for <a b> -> $c { print (1..3).map({ last if $_ == 2; $_ }).join, $c }
    stdout: 1a1b
  - name: last ends a loop that a for modifier makes
    source: Language/control#last
    features: [control.last]
    eval: $_ == 3 ?? (last) !! print $_ for 1..5
    stdout: 12
  - name: return-rw hands out a container from inside a loop
    section: S06/Lvalue subroutines
    source: Language/control#return-rw
    features: [control.return-rw]
    eval: my @a = 1, 2, 3; sub find($n) { for @a { return-rw $_ if $_ == $n } }; find(2) = 9; @a
    raku: '[1, 9, 3]'
  - name: in 6.e next gives a value for its round
    source: Language/control#next
    features: [control.next]
    language: 6.e
    eval: (for 1..3 { next 0 if $_ == 2; $_ }).List
    raku: (1, 0, 3)
  - name: in 6.e last gives a final value
    source: Language/control#last
    features: [control.last]
    language: 6.e
    eval: (for 1..5 { last 0 if $_ == 3; $_ }).List
    raku: (1, 2, 0)
  - name: next with a label goes on with that loop, of any kind
    features: [control.next]
    forms: loop.statements
    with: { body: 'for <a b> { next OUTSIDE if $i %% 2; print $_ }; print $i' }
    eval: 'OUTSIDE: {{loop}}'
    stdout: ab1ab3
  - name: last with a label ends that loop, of any kind
    features: [control.last]
    forms: loop.statements
    with: { body: 'loop { last OUTSIDE if $i == 3; last }; print $i' }
    eval: 'OUTSIDE: {{loop}}; print "."'
    stdout: 12.
  - name: redo with a label repeats the round of that loop
    features: [control.redo]
    forms: loop.basic
    with: { body: 'print $i; for 1 { redo OUTSIDE if $i == 2 && !$again++ }' }
    eval: 'my $again; OUTSIDE: {{loop}}'
    stdout: 12234
  - name: a label passes through an inner loop of any kind
    features: [control.next]
    forms: loop
    with: { body: next OUTSIDE if $i == 2; print $i }
    eval: 'OUTSIDE: for 1 { {{loop}}; print "never" }'
    stdout: 1
  - name: a label is any identifier
    source: Type/Label
    features: [control.last]
    each:
      - { label: outer-loop }
      - { label: 外 }
    eval: '{{label}}: for 1..3 { print $_; for 1 { last {{label}} }; print "never" }; print "out"'
    stdout: 1out
  - name: a labelled loop keeps the values of its finished rounds
    source: S04/Loop statements
    features: [control.next]
    eval: '(do ROW: for 1..3 -> $n { for 1 { next ROW if $n == 2 }; $n }).List'
    raku: (1, 3)
  - name: an inner label hides an outer one of the same name
    features: [control.last]
    eval: 'L: for 1, 2 { L: for 1, 2 { last L }; print $_ }'
    stdout: 12
  - name: a label that does not exist is refused
    features: [control.next]
    setup: 'HERE: for 1 { next HERE }'
    eval: for 1 { next NOWHERE }
    throws: { type: X::Undeclared::Symbols, phase: compile }
  - name: a label cannot be used once its loop has ended
    source: S04/Control Exceptions
    features: [control.next]
    eval: 'DONE: for 1 { }; for 1 { next DONE }'
    throws: { type: X::ControlFlow, phase: run }
  - name: a label can be passed to a routine that goes on with its loop
    source: Type/Label#method next
    features: [Label.next]
    eval: 'sub skip-to(Label $l) { $l.next }; ROW: for 1, 2 { for 1, 2 { print $_; skip-to(ROW) }; print "never" }'
    stdout: 11
  - name: the last method of a label ends its loop from an inner one
    source: Type/Label#method last
    features: [Label.last]
    eval: 'ROW: for 1..3 -> $n { for 1, 2 { ROW.last if $n == 2; print $n } }; print "."'
    stdout: 11.
  - name: a label knows the line where it stands
    source: Type/Label#method line
    features: [Label.line]
    eval: |
      my $here = $?LINE;

      MARK: for 1 { }
      MARK.line - $here
    is: 2
  - name: a label knows its file
    source: Type/Label#method file
    features: [Label.file]
    eval: 'MARK: for 1 { }; MARK.file.IO.basename eq $?FILE.IO.basename'
    is: True
  - name: the string of a label has its name and line
    source: Type/Label#method Str
    features: [Label.Str]
    eval: 'MARK: for 1 { }; my $text = MARK.Str; $text.contains("MARK"), $text.contains(~$?LINE)'
    is: True True
