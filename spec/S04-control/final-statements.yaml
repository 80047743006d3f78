title: The value of a last statement in less common bodies
section: S04/The Relationship of Blocks and Statements
source: S04/The Relationship of Blocks and Statements
cases:
  - name: a final conditional is the value of {{where}}
    each:
      - { where: a block in a string, code: '"{ if 0 { 1 } else { 7 } }"' }
      - { where: a replacement block, code: '"a".subst(/a/, { with 6 { $_ + 1 } })' }
      - { where: a where block, code: 'subset S where { if $_ > 6 { True } else { False } }; (6, 7).grep(S)' }
      - { where: a try, code: 'try { unless 0 { 7 } }' }
    eval: '{{code}}'
    is: 7
  - name: a final call of an output routine gives its True
    eval: class C { method m { print "" } }; C.m, (-> { print "" })(), (do if 1 { print "" }), (do for 1 { print "" })
    is: True True True True
  - name: a final call of an imported sub is the value of a branch or a round
    eval: module M { sub twice($n) is export { $n * 2 } }; import M; (do for 1 { twice($_) }), (do if 1 { twice 2 }), (do given 3 { when 3 { twice($_) } })
    is: 2 4 6
  - name: a final assignment or declaration is the value of a branch
    eval: my ($x, @a); (do if 1 { $x = 1 }), (do given 2 { when 2 { my $v = $_ } }), (do with 3 { @a[0] = $_ })
    is: 1 2 3
  - name: a final take gives what it took
    section: S04/The gather statement prefix
    source: roast/S04-statements/gather.t
    eval: sub f { take 3 }; gather { take f() + (do if 1 { take 4 }) }
    is: 3 4 7
  - name: a final hash composer of one short pair is the value of a branch or a closure
    section: S06/Anonymous hashes vs blocks
    source: S06/Anonymous hashes vs blocks
    eval: my $k = 1; ((do if 1 { { :$k } }), (-> { { :!k } })(), (do given 1 { { :2k } })).map(*.^name)
    is: Hash Hash Hash
  - name: a statement in the middle of a list of operands leaves the others in place
    section: S04/The do-once loop
    source: Language/control#do
    each:
      - { code: '(do given 1 { when 1 { succeed "b"; 0 } })' }
      - { code: '(do for 1, 2 { 5 + last if $_ > 1; "b" })' }
      - { code: '(try { 1 + die "x"; CATCH { default { } } } // "b")' }
    eval: join "", "a", {{code}}, "c"
    is: abc
  - name: take reaches its gather on every call of {{what}}
    section: S04/The gather statement prefix
    source: Language/control#gather/take
    each:
      - { what: a sub without parameters, code: 'sub f { take 1; take 2 }', call: f() }
      - { what: a typed sub, code: 'sub f(Int $n, :$k) { take 1; take 2 }', call: 'f($_, :k)' }
      - { what: a method, code: 'class C { method m { take 1; take 2 } }', call: C.m }
    eval: '{{code}}; gather { {{call}} for 1..3 }'
    is: 1 2 1 2 1 2
  - name: each call of a routine starts with a fresh topic, match and error
    section: S02/Special variables
    source: Language/variables#Pre-defined lexical variables
    eval: sub f { print +.defined, +$/.defined, +$!.defined; $_ = "a"; m/a/; try die "x"; 1 }; f() for ^3
    stdout: 000000000
