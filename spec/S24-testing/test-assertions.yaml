title: What each assertion of Test prints and returns
section: S24/Test functions
source: Type/Test
setup: |
  use Test;
  todo 'on purpose', 9; # A failed assertion must not fail the program.
cases:
  - name: ok passes on what is true in Boolean context
    section: S24/ok(), nok()
    source: Type/Test#sub ok
    features: [Test.ok]
    eval: |
      ok("0", 'a'), ok(0, 'b'), ok(Mu, 'c'), ok((), 'd'), ok(0 but True, 'e'), ok(0 | 1, 'f'), ok(0 & 1, 'g'), ok(Failure.new, 'h')
    is: True False False False True True False False
    stdout: { matches: '^ok 1 - a #.*\nnot ok 2 - b #.*\n(#.*\n)*not ok 3 - c #.*\n(#.*\n)*not ok 4 - d #.*\n(#.*\n)*ok 5 - e #.*\nok 6 - f #.*\nnot ok 7 - g #.*\n(#.*\n)*not ok 8 - h #.*\n(#.*\n)*$' }
  - name: nok passes on what is false in Boolean context
    section: S24/ok(), nok()
    source: Type/Test#sub nok
    features: [Test.nok]
    eval: nok("", 'a'), nok("0", 'b'), nok(Nil, 'c'), nok([0], 'd'), nok(0 & 1, 'e')
    is: True False True False True
    stdout: { matches: '^ok 1 - a #.*\nnot ok 2 - b #.*\n(#.*\n)*ok 3 - c #.*\nnot ok 4 - d #.*\n(#.*\n)*ok 5 - e #.*\n$' }
  - name: is compares defined values by eq and type objects by identity
    section: S24/is(), isnt(), cmp-ok()
    source: Type/Test#sub is
    features: [Test.is]
    eval: |
      is((1, (2, 3)), [1, 2, 3], 'a'), is(1, "1.0", 'b'), is(Int, Int, 'c'), is(Int, Cool, 'd'), is(Str, "", 'e'), is(0, Int, 'f'), is(Mu, Mu, 'g')
    is: True False True False False False True
    stdout: { matches: '^ok 1 - a #.*\nnot ok 2 - b #.*\n(#.*\n)*ok 3 - c #.*\nnot ok 4 - d #.*\n(#.*\n)*not ok 5 - e #.*\n(#.*\n)*not ok 6 - f #.*\n(#.*\n)*ok 7 - g #.*\n$' }
  - name: isnt passes where is would fail
    section: S24/is(), isnt(), cmp-ok()
    source: Type/Test#sub isnt
    features: [Test.isnt]
    eval: |
      isnt(1, "1", 'a'), isnt(1, "1.0", 'b'), isnt(Int, Int, 'c'), isnt(Any, Nil, 'd'), isnt(Str, "", 'e'), isnt(0, Int, 'f')
    is: False True False True True True
    stdout: { matches: '^not ok 1 - a #.*\n(#.*\n)*ok 2 - b #.*\nnot ok 3 - c #.*\n(#.*\n)*ok 4 - d #.*\nok 5 - e #.*\nok 6 - f #.*\n$' }
  - name: cmp-ok takes an operator's name or any callable
    section: S24/is(), isnt(), cmp-ok()
    source: Type/Test#sub cmp-ok
    features: [Test.cmp-ok]
    eval: |
      cmp-ok(2, '<', 10, 'a'), cmp-ok(2, 'lt', 10, 'b'), cmp-ok(2, '~~', Int, 'c'), cmp-ok(2, '<=', 2, 'd'),
      cmp-ok(2, &[!==], 2, 'e'), cmp-ok(6, * %% *, 3, 'f'), cmp-ok((1, 2).Seq, 'eqv', (1, 2), 'g')
    is: True False True True False True False
    stdout: { matches: '^ok 1 - a #.*\nnot ok 2 - b #.*\n(#.*\n)*ok 3 - c #.*\nok 4 - d #.*\nnot ok 5 - e #.*\n(#.*\n)*ok 6 - f #.*\nnot ok 7 - g #.*\n(#.*\n)*$' }
  - name: is-deeply compares as eqv does, but takes a Seq as a List
    section: S24/is-deeply()
    source: Type/Test#sub is-deeply
    features: [Test.is-deeply]
    eval: |
      is-deeply([1, { a => 2 }], [1, { a => 2 }], 'a'), is-deeply([1], (1,), 'b'), is-deeply(1, 1.0, 'c'), is-deeply(<1>, 1, 'd'),
      is-deeply((1, 2).Seq, (1, 2), 'e'), is-deeply((1, 2), (1, 2).Seq, 'f'), is-deeply((1, 2).Seq, [1, 2], 'g'), is-deeply(NaN, NaN, 'h')
    is: True False False False True True False True
    stdout: { matches: '^ok 1 - a #.*\nnot ok 2 - b #.*\n(#.*\n)*not ok 3 - c #.*\n(#.*\n)*not ok 4 - d #.*\n(#.*\n)*ok 5 - e #.*\nok 6 - f #.*\nnot ok 7 - g #.*\n(#.*\n)*ok 8 - h #.*\n$' }
  - name: is-approx has a relative tolerance by default, and an absolute one near zero
    section: S24/is-approx()
    source: Type/Test#sub is-approx
    features: [Test.is-approx]
    eval: |
      is-approx(1e9 + 100, 1e9, 'a'), is-approx(1.00001, 1, 'b'), is-approx(0.000009, 0, 'c'), is-approx(0.0001, 0, 'd'), is-approx(1 + 2i, 1 + 3i, 'e')
    is: True False True False False
    stdout: { matches: '^ok 1 - a #.*\nnot ok 2 - b #.*\n(#.*\n)*ok 3 - c #.*\nnot ok 4 - d #.*\n(#.*\n)*not ok 5 - e #.*\n(#.*\n)*$' }
  - name: is-approx must meet each tolerance that it is given
    section: S24/is-approx()
    source: Type/Test#Both absolute and relative tolerance specified
    features: [Test.is-approx]
    eval: |
      is-approx(30, 32, 2, 'a'), is-approx(30, 33, :abs-tol(2), 'b'), is-approx(100, 110, :rel-tol(0.1), 'c'), is-approx(10, 12, :rel-tol(0.1), 'd'),
      is-approx(100, 105, :rel-tol(0.1), :abs-tol(2), 'e'), is-approx(1, 2, :rel-tol(0.1), :abs-tol(2), 'f'), is-approx(100, 101, :rel-tol(0.1), :abs-tol(2), 'g')
    is: True False True False False False True
    stdout: { matches: '^ok 1 - a #.*\nnot ok 2 - b #.*\n(#.*\n)*ok 3 - c #.*\nnot ok 4 - d #.*\n(#.*\n)*not ok 5 - e #.*\n(#.*\n)*not ok 6 - f #.*\n(#.*\n)*ok 7 - g #.*\n$' }
  - name: isa-ok accepts a parent, a role or the name of a type
    section: S24/isa-ok()
    source: Type/Test#sub isa-ok
    features: [Test.isa-ok]
    eval: |
      isa-ok(1, Cool, 'a'), isa-ok(1, Numeric, 'b'), isa-ok(1, 'Int', 'c'), isa-ok(1, Str, 'd'), isa-ok(1, 'Str', 'e'), isa-ok(Cool, Int, 'f'), isa-ok(Int, Int, 'g')
    is: True True True False False False True
    stdout: { matches: '^ok 1 - a #.*\nok 2 - b #.*\nok 3 - c #.*\nnot ok 4 - d #.*\n(#.*\n)*not ok 5 - e #.*\n(#.*\n)*not ok 6 - f #.*\n(#.*\n)*ok 7 - g #.*\n$' }
  - name: can-ok finds own and inherited methods, and no private one
    source: Type/Test#sub can-ok
    features: [Test.can-ok]
    eval: |
      class Pot { has $.size; method !hide { } }
      can-ok(Pot.new, 'size', 'a'), can-ok(Pot, 'gist', 'b'), can-ok(Pot.new, 'pour', 'c'), can-ok(Pot.new, 'hide', 'd')
    is: True True False False
    stdout: { matches: '^ok 1 - a #.*\nok 2 - b #.*\nnot ok 3 - c #.*\n(#.*\n)*not ok 4 - d #.*\n(#.*\n)*$' }
  - name: does-ok sees a role that is composed or mixed in
    source: Type/Test#sub does-ok
    features: [Test.does-ok]
    eval: |
      role Hot { }; class Pot does Hot { }
      does-ok(Pot.new, Hot, 'a'), does-ok(1, Hot, 'b'), does-ok(1 but Hot, Hot, 'c'), does-ok([], Associative, 'd')
    is: True False True False
    stdout: { matches: '^ok 1 - a #.*\nnot ok 2 - b #.*\n(#.*\n)*ok 3 - c #.*\nnot ok 4 - d #.*\n(#.*\n)*$' }
  - name: like matches its argument as a string
    source: Type/Test#sub like
    features: [Test.like]
    eval: like('teapot', /pot/, 'a'), like('teapot', /^pot/, 'b'), like(42, /^4/, 'c'), like('', /^$/, 'd')
    is: True False True True
    stdout: { matches: '^ok 1 - a #.*\nnot ok 2 - b #.*\n(#.*\n)*ok 3 - c #.*\nok 4 - d #.*\n$' }
  - name: unlike passes where the regex does not match
    source: Type/Test#sub unlike
    features: [Test.unlike]
    eval: unlike('teapot', /pot/, 'a'), unlike('teapot', /^pot/, 'b'), unlike(42, /^4/, 'c')
    is: False True False
    stdout: { matches: '^not ok 1 - a #.*\n(#.*\n)*ok 2 - b #.*\nnot ok 3 - c #.*\n(#.*\n)*$' }
  - name: use-ok loads a module, with the arguments that follow its name
    source: Type/Test#sub use-ok
    features: [Test.use-ok]
    eval: use-ok('Test', 'a'), use-ok('No::Such::Kettle', 'b'), use-ok('Test :no-such-tag', 'c')
    is: True False False
    stdout: { matches: '^ok 1 - a #.*\nnot ok 2 - b #.*\n(#.*\n)*not ok 3 - c #.*\n(#.*\n)*$' }
  - name: dies-ok passes if the code throws, also by a sunk Failure
    section: S24/dies-ok(), lives-ok(), throws-like()
    source: Type/Test#sub dies-ok
    features: [Test.dies-ok]
    eval: dies-ok({ die 0 }, 'a'), dies-ok({ False }, 'b'), dies-ok({ try die 1; 2 }, 'c'), dies-ok({ +"tea" }, 'd')
    is: True False False True
    stdout: { matches: '^ok 1 - a #.*\nnot ok 2 - b #.*\n(#.*\n)*not ok 3 - c #.*\n(#.*\n)*ok 4 - d #.*\n$' }
  - name: lives-ok passes if the code returns, whatever it returns
    section: S24/dies-ok(), lives-ok(), throws-like()
    source: Type/Test#sub lives-ok
    features: [Test.lives-ok]
    eval: lives-ok({ False }, 'a'), lives-ok({ die 1 }, 'b'), lives-ok({ Nil }, 'c'), lives-ok({ try die 1; 2 }, 'd')
    is: True False True True
    stdout: { matches: '^ok 1 - a #.*\nnot ok 2 - b #.*\n(#.*\n)*ok 3 - c #.*\nok 4 - d #.*\n$' }
  - name: eval-dies-ok passes on an error of compiling or of running
    section: S24/dies-ok(), lives-ok(), throws-like()
    source: Type/Test#sub eval-dies-ok
    features: [Test.eval-dies-ok]
    eval: eval-dies-ok('1 1', 'a'), eval-dies-ok('die 1', 'b'), eval-dies-ok('False', 'c')
    is: True True False
    stdout: { matches: '^ok 1 - a #.*\nok 2 - b #.*\nnot ok 3 - c #.*\n(#.*\n)*$' }
  - name: eval-lives-ok fails on an error of compiling or of running
    section: S24/dies-ok(), lives-ok(), throws-like()
    source: Type/Test#sub eval-lives-ok
    features: [Test.eval-lives-ok]
    eval: eval-lives-ok('1 1', 'a'), eval-lives-ok('die 1', 'b'), eval-lives-ok('False', 'c')
    is: False False True
    stdout: { matches: '^not ok 1 - a #.*\n(#.*\n)*not ok 2 - b #.*\n(#.*\n)*ok 3 - c #.*\n$' }
  - name: exits-ok compares the exit code and lets the program go on
    source: Type/Test#sub exits-ok
    features: [Test.exits-ok]
    eval: exits-ok({ exit 4 }, 4, 'a'); exits-ok({ exit 3 }, 4, 'b'); exits-ok({ 4 }, 4, 'c');
    stdout: { matches: '^ok 1 - a #.*\nnot ok 2 - b #.*\n([^]*\n)?not ok 3 - c #.*\n' }
  - name: throws-like needs the type and every matcher to fit
    section: S24/dies-ok(), lives-ok(), throws-like()
    source: Type/Test#sub throws-like
    features: [Test.throws-like]
    eval: |
      throws-like { die "sour" }, Exception, 'a', message => /our/;
      throws-like { die "sour" }, X::AdHoc, 'b', message => 'sweet';
      throws-like { die "sour" }, X::NYI, 'c';
      throws-like { 1 }, Exception, 'd';
      throws-like '$nowhere', X::Undeclared, 'e', symbol => '$nowhere';
    stdout: { matches: '\nok 1 - a #.*\n([^]*\n)?not ok 2 - b #.*\n([^]*\n)?not ok 3 - c #.*\n([^]*\n)?not ok 4 - d #.*\n([^]*\n)?ok 5 - e #.*\n' }
  - name: fails-like needs an unhandled Failure, not an exception
    section: S24/dies-ok(), lives-ok(), throws-like()
    source: Type/Test#sub fails-like
    features: [Test.fails-like]
    eval: |
      fails-like { +"tea" }, X::Str::Numeric, 'a';
      fails-like { +"tea" }, X::NYI, 'b';
      fails-like { die "sour" }, X::AdHoc, 'c';
      fails-like { my $f = +"tea"; $f.so; $f }, X::Str::Numeric, 'd';
    stdout: { matches: '\nok 1 - a #.*\n([^]*\n)?not ok 2 - b #.*\n([^]*\n)?not ok 3 - c #.*\n([^]*\n)?not ok 4 - d #.*\n' }
  - name: flunk always fails and pass always passes
    section: S24/pass(), flunk()
    source: Type/Test#sub pass
    features: [Test.flunk, Test.pass]
    eval: flunk('a'), pass('b')
    is: False True
    stdout: { matches: '^not ok 1 - a #.*\n(#.*\n)*ok 2 - b #.*\n$' }
  - name: a subtest fails if a test in it fails, at any depth, or its plan is not met
    section: S24/subtest()
    source: Type/Test#sub subtest
    features: [Test.subtest]
    eval: |
      ?subtest('a' => { pass; flunk }), ?subtest('b' => { plan 2; pass }), ?subtest('c' => { subtest 'inner' => { flunk } }),
      ?subtest('d' => { pass })
    is: False False False True
    stdout: { matches: '\nnot ok 1 - a #.*\n([^]*\n)?not ok 2 - b #.*\n([^]*\n)?not ok 3 - c #.*\n([^]*\n)?ok 4 - d #.*\n' }
