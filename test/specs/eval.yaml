# A case named "true: …" must pass on Rakudo, and one named "false: …" must fail.
section: S02/Literals
cases:
  - { name: 'true: is', eval: 1 + 1, is: 2 }
  - { name: 'false: is', eval: 1 + 1, is: 3 }
  - { name: 'true: all of is, raku and type', eval: '[1, 2]', is: 1 2, raku: '[1, 2]', type: Array }
  - { name: 'false: one wrong among right', eval: '[1, 2]', is: 1 2, raku: '[1, 2]', type: List }
  - { name: 'true: text stays as typed', eval: '"1.10"', is: 1.10 }
  - { name: 'false: a number is not read as one', eval: '1.1', is: 1.10 }
  - { name: 'false: leading zeros count', eval: '7', is: 007 }
  - { name: 'true: no is not a boolean', eval: '"no"', is: no }
  - { name: 'true: thirty digits', eval: 10 ** 29 + 1, is: 100000000000000000000000000001 }
  - { name: 'false: the last of thirty digits', eval: 10 ** 29, is: 100000000000000000000000000001 }
  - { name: 'true: compared under NFC', eval: '"\c[LATIN SMALL LETTER E WITH ACUTE]"', is: "e\u0301" }
  - { name: 'true: contains and matches', eval: '"abc"', is: { contains: b, matches: ^a.c$ } }
  - { name: 'false: contains', eval: '"abc"', is: { contains: d } }
  - { name: 'false: matches', eval: '"abc"', is: { matches: ^b } }
  - { name: 'false: a pattern that never ends', eval: '"a" x 60 ~ "!"', is: { matches: ^(a+)+$ } }
  - { name: 'true: stdout without the setup', setup: say 0, eval: say 1, stdout: "1\n" }
  - { name: 'false: stdout of the setup', setup: say 0, eval: '1', stdout: "0\n" }
  - { name: 'false: a missing line end', eval: print 1, stdout: "1\n" }
  - { name: 'true: output at compile time', eval: BEGIN print 1; print 2, stdout: 12 }
  - { name: 'false: silence despite output at compile time', eval: BEGIN print 1, stdout: '' }
  - { name: 'true: output at the end', eval: END print 2; print 1, stdout: 12 }
  - { name: 'true: stderr', eval: note 1, stderr: "1\n", stdout: '' }
  - { name: 'false: stderr is not stdout', eval: say 1, stderr: "1\n" }
  - { name: 'false: silence from code that died', eval: die 1, stdout: '' }
  - { name: 'true: the probe survives a new $*OUT and print', setup: 'my $*OUT = Any; sub print(|) { }', eval: '1', is: 1 }
  - { name: 'true: throws', eval: die "x", throws: { type: X::AdHoc, message: x, phase: run } }
  - { name: 'false: throws nothing', eval: '1', throws: Exception }
  - { name: 'false: throws another type', eval: die "x", throws: X::TypeCheck }
  - { name: 'false: throws another message', eval: die "x", throws: { type: X::AdHoc, message: y } }
  - { name: 'false: a prefix of the type', eval: '"a".Int', throws: X::Str }
  - { name: 'true: a subclass matches', eval: my Int $x = "a".Str, throws: X::TypeCheck }
  - { name: 'true: Exception matches', eval: die "x", throws: Exception }
  - { name: 'false: an exception from setup', setup: die "x", eval: die "x", throws: X::AdHoc }
  - { name: 'false: a compile error in setup', setup: $nowhere, eval: $nowhere, throws: X::Undeclared }
  - { name: 'true: compile phase', eval: $nowhere, throws: { type: X::Undeclared, phase: compile } }
  - { name: 'false: a compile error at run time', eval: $nowhere, throws: { type: X::Undeclared, phase: run } }
  - { name: 'false: a run-time error at compile time', eval: die "x", throws: { type: X::AdHoc, phase: compile } }
  - { name: 'false: ENTER is not compile time', eval: ENTER die "x", throws: { type: X::AdHoc, phase: compile } }
  - name: 'true: a compile-time exception with a mixin name'
    eval: role A { method m { } }; role B { method m { } }; class C does A does B { }
    throws: X::Role::Unresolved::Method
  - { name: 'true: an NQPMu has a type', eval: 'class Plain { }; Plain.^mixin_attribute', type: NQPMu }
  - { name: 'false: an NQPMu is not empty text', eval: 'class Plain { }; Plain.^mixin_attribute', raku: '' }
  - { name: 'true: a Failure is a value', eval: '"a".Int', type: Failure }
  - { name: 'false: a Failure is not empty text', eval: '"a".Int', is: '' }
  - { name: 'true: a Failure throws when sunk', eval: '"a".Int', throws: X::Str::Numeric }
  - { name: 'true: a Junction has a raku', eval: 1 | 2, raku: 'any(1, 2)' }
  - { name: 'false: a Junction is not one of its values', eval: 1 | 2, is: 1 }
  - { name: 'false: a Junction is not its only value', eval: none(1), is: 1 }
  - { name: 'true: an infinite list', eval: '(1 ... *)', type: Seq, is: '...' }
  - { name: 'false: an infinite list', eval: '(1 ... *)', is: 1 2 3 }
  - { name: 'true: a lazy value is sunk for its output', eval: '(1, 2).map(*.print)', stdout: 12 }
  - { name: 'true: type names are not qualified', setup: 'class Point { }', eval: Point.new, raku: Point.new }
  - { name: 'true: a class is declared anew', setup: 'class Point { has $.x = 1 }', eval: Point.new.x, is: 1 }
  - { name: 'true: language 6.c', language: 6.c, eval: $*RAKU.version, is: 6.c }
  - { name: 'true: language 6.e', language: 6.e, eval: $*RAKU.version, is: { contains: 6.e } }
  - { name: 'false: language 6.c is not 6.d', language: 6.c, eval: $*RAKU.version, is: 6.d }
  - { name: 'true: a stray last', eval: last, throws: X::ControlFlow }
  - name: 'true: a heredoc and a closing comment'
    setup: 'my $n = 2 # two'
    eval: |
      qq:to/DONE/.chomp # text
        $n!
        DONE
    is: 2!
