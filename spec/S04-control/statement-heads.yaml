title: Less common conditions, lists and parameters of statements
section: S04/Statement parsing
source: S04/Statement parsing
cases:
  - name: a while may unpack each value
    section: S04/The while and until statements
    source: S04/The while and until statements
    eval: my @q = (1, 2), (3, 4); while @q.shift -> ($x, $y) { print $x * $y }
    stdout: 212
  - name: a slurpy parameter of a branch takes the condition by its own rule
    section: S04/Conditional statements
    source: roast/S04-statements/if.t
    each:
      - { param: '*@a', want: 5 }
      - { param: '**@a', want: 1 }
      - { param: +@a, want: 2 }
    eval: do if <a b c>, <d e> -> {{param}} { @a.elems }
    is: '{{want}}'
  - name: a loop's sub-signature may hold another
    section: S04/The for statement
    source: S04/The for statement
    eval: for (1, (2, 3)), (4, (5, 6)) -> ($x, ($, $z)) { print $x, $z }
    stdout: 1346
  - name: the list of a loop may hold a call with a block argument
    each:
      - { list: 'map { $_ * 2 }, 1, 2' }
      - { list: '(1, 2).map: { $_ * 2 }' }
      - { list: 'do for 1, 2 { $_ * 2 }' }
      - { list: 'gather { take 2; take 4 }' }
    eval: for {{list}} { print $_ }
    stdout: 24
  - name: a loop goes through a range that is too long to hold
    section: S04/The for statement
    source: roast/S04-statements/for.t
    each:
      - { range: 1..2**40 }
      - { range: 0^..Inf }
    eval: for {{range}} { print $_; last if $_ == 2 }
    stdout: 12
  - name: a loop iterates the array that it began with though its variable is bound anew
    section: S04/The for statement
    source: S04/The for statement
    eval: my @a = 1, 2; for @a { @a := [7, 8, 9]; print $_ }
    stdout: 12
  - name: a keyword needs white space before its parentheses
    source: roast/S04-statements/{{file}}.t
    each:
      - { word: if, file: if }
      - { word: while, file: while }
    eval: '{{word}}(0) { }'
    throws: { type: X::Comp::Group, phase: compile }
  - name: a modifier may follow a trailing comma
    section: S04/Conditional statements
    source: roast/S04-statement-modifiers/if.t
    each:
      - { modifier: if True }
      - { modifier: given 0 }
    eval: my @a; @a = "a", "b", {{modifier}}; @a
    is: a b
  - name: a modifier may follow a qualified call with no arguments
    section: S04/Conditional statements
    source: roast/S04-statement-modifiers/if.t
    each:
      - { modifier: unless 0 }
      - { modifier: for 1 }
    eval: package Bell { our sub ring { print "ding" } }; Bell::ring {{modifier}}
    stdout: ding
  - name: a modifier may follow the arguments of a colon call
    section: S04/Conditional statements
    source: S04/Conditional statements
    eval: 'my @a; @a.push: $_ * 2 for 1, 2; @a.push: 9 unless @a; @a'
    raku: '[2, 4]'
  - name: a do block may take a conditional modifier
    section: S04/The do-once loop
    source: roast/S04-statements/do.t
    eval: do { print "a" } if 1; do { print "b" } unless 1
    stdout: a
  - name: a while tests an array or a hash anew in each round
    section: S04/The while and until statements
    source: S04/The while and until statements
    eval: my @q = 1, 2; my %h = a => 1; while @q { print @q.pop }; until !%h { print %h<a>:delete }
    stdout: 211
