title: Which kind of loop runs a body
# body: statements. {{loop}} is one statement that runs them with $i from 1 to 4.
takes: [body]
plain: for
groups:
  # These may follow do.
  basic: [for, while, loop]
  # Those that take a label.
  statements: [for, while, until, loop, repeat]
forms:
  for:
    gives: { loop: 'for 1..4 -> $i { {{body}} }' }
  lazy:
    gives: { loop: 'for gather { take $_ for 1..4 } -> $i { {{body}} }' }
  modifier:
    gives: { loop: '-> $i { {{body}} } for 1..4' }
  map:
    gives: { loop: '(1..4).map(-> $i { {{body}} }).eager' }
  while:
    setup: my $i = 0;
    gives: { loop: 'while ++$i <= 4 { {{body}} }' }
  until:
    setup: my $i = 0;
    gives: { loop: 'until ++$i > 4 { {{body}} }' }
  loop:
    gives: { loop: 'loop (my $i = 1; $i <= 4; $i++) { {{body}} }' }
  repeat:
    setup: my $i = 1;
    gives: { loop: 'repeat { {{body}} } while ++$i <= 4' }
