title: Loops and calls whose value is collected or thrown away
section: S04/Loop statements
cases:
  - name: a conditional loop that is used as a value obeys its label
    source: roast/S04-statements/label.t
    each:
      - { head: while ++$i < 9, step: '', tail: '' }
      - { head: loop, step: '$i++;', tail: '' }
      - { head: 'loop ($i = 1; $i < 9; $i++)', step: '', tail: '' }
      - { head: repeat, step: '$i++;', tail: until $i > 8 }
    eval: 'my $i = 0; (L: {{head}} { {{step}} for 1 { next L if $i == 2; last L if $i == 4 }; print $i } {{tail}}).eager; print "."'
    stdout: 13.
  - name: a round of a while loop that a labelled next or last ends adds nothing to the loop's values
    source: S04/Loop statements
    eval: 'my $i = 0; (L: while ++$i < 9 { for 1 { next L if $i == 2; last L if $i == 4 }; $i * 10 }).flat.eager'
    is: 10 30
  - name: a qualified name without parentheses is a call in any sunk position
    section: S04/Conditional statements
    source: roast/S04-statement-modifiers/if.t
    eval: 'module M { our sub f { print ++$ } }; M::f if 1; M::f unless 0; M::f with 1; M::f for 1; 1 and M::f; 0 ?? die() !! M::f; print "."'
    stdout: 123456.
  - name: sinking a call does not sink its arguments
    section: S02/Context
    source: 'Language/contexts#Sink'
    eval: 'class S { method sink { print "s" }; method m($) { } }; sub f($) { }; my $c = &f; f(S.new) if 1; $c(S.new) for 1; S.m(S.new) with 1; print "."; S.new; print "."'
    stdout: .s.
