title: Closures, recursion and state
section: S04/When is a closure not a closure
source: Language/functions#Closures
cases:
  - name: two closures from one call share its variable
    eval: |
      sub pair-of { my @log; -> $x { @log.push($x) }, -> { @log.join } }
      my ($add, $show) = pair-of();
      my ($add2, $show2) = pair-of();
      $add(1); $add2(9); $add(2);
      $show(), $show2()
    is: 12 9
  - name: a closure sees what happens to a variable after it was made
    each:
      - { declaration: my $v = 1, change: $v = 2, read: $v }
      - { declaration: my $v = 1, change: $v := 2, read: $v }
      - { declaration: my @v = 1, change: '@v = 2', read: '@v[0]' }
      - { declaration: my %v, change: '%v<k> = 2', read: '%v<k>' }
      - { declaration: my int $v = 1, change: $v++, read: +$v }
    eval: |
      {{declaration}};
      my $closure = { {{read}} };
      {{change}};
      $closure()
    is: 2
  - name: a closure's write reaches its variable however the closure was passed
    each:
      - { call: 'call({ $n++ })' }
      - { call: 'named(code => { $n++ })' }
      - { call: 'Caller.call({ $n++ })' }
      - { call: 'listed([{ $n++ },])' }
    eval: |
      sub call(&c) { my $n = 50; c() }; sub named(:&code) { code() }; sub listed(@c) { @c[0]() }
      class Caller { method call(&c) { c() } }
      my $n = 1;
      {{call}};
      $n
    is: 2
  - name: each round of {{loop}} gives a closure its own variable
    each:
      - { loop: a for loop, code: 'for 1..3 -> $i { @c.push({ $i }) }' }
      - { loop: a for loop on the topic, code: 'for 1..3 { @c.push(-> { $_ }) }' }
      - { loop: a while loop, code: 'my $n = 0; while $n < 3 { my $i = ++$n; @c.push({ $i }) }' }
      - { loop: a map, code: '@c = (1..3).map(-> $i { -> { $i } })' }
    eval: |
      my @c;
      {{code}};
      @c.map({ .() })
    is: 1 2 3
  - name: closures made in a C-style loop share its counter
    source: Language/control#loop
    eval: |
      my @c;
      loop (my $i = 0; $i < 3; $i++) { @c.push({ $i }) }
      @c.map({ .() })
    is: 3 3 3
  - name: a closure uses its own variable and not the caller's of the same name
    each:
      - { sigil: $, read: $v }
      - { sigil: '@', read: '@v[0]' }
    eval: |
      sub make { my {{sigil}}v = "made"; -> { {{read}} } }
      sub use-it(&c) { my {{sigil}}v = "caller"; c() ~ " " ~ {{read}} }
      use-it(make())
    is: made caller
  - name: a routine's {{what}} leaves the caller's variable of that name alone
    section: S04/The Relationship of Blocks and Declarations
    source: Language/variables#The my declarator
    forms: signature.basic
    each:
      - { what: parameter, params: $x is copy, body: $x += 4 }
      - { what: loop variable, params: $, body: 'for 7, 8 -> $x { }; my $x = 9' }
    eval: my $x = 1; my $inner = {{call}}(5); $inner, $x
    is: 9 1
  - name: closures nested three deep each keep their own parameter
    eval: |
      my $f = -> $a { -> $b { -> $c { "$a$b$c" } } };
      my $one = $f(1);
      my $two = $f(2)(5);
      $one(3)(4), $two(6), $one(7)(8)
    is: 134 256 178
  - name: a closure keeps the inner sub of the call that made it
    eval: |
      sub make($tag) { sub helper { $tag }; -> { helper() } }
      my $a = make("a");
      my $b = make("b");
      $a(), $b()
    is: a b
  - name: a lazy list keeps the parameters of the call that returned it
    eval: |
      sub multiples($n) { (1..*).map({ $_ * $n }) }
      my @two = multiples(2);
      my @ten = multiples(10);
      @two[1], @ten[1], @two[2]
    is: 4 20 6
  - name: a closure can call itself through the variable that holds it
    eval: |
      my $sum;
      $sum = -> $n { $n ?? $n + $sum($n - 1) !! 0 };
      $sum(4)
    is: 10
  - name: each level of a recursion has its own variables
    section: S06/Subroutines and other code objects
    source: roast/S06-advanced/recurse.t
    forms: signature.basic
    with:
      params: $n, &again
      body: my @mine = $n; my $rest = $n ?? again($n - 1) !! ""; @mine.push($n); $rest ~ @mine.join
    eval: sub again($n) { {{call}}($n, &again) }; again(2)
    is: 001122
  - name: a recursion from inside a loop leaves the loop's variables as they were
    section: S06/Subroutines and other code objects
    source: roast/S06-advanced/recurse.t
    eval: |
      sub walk(@tree) {
          my $out = "";
          for @tree.kv -> $i, $node { my $text = $node ~~ List ?? walk($node) !! $node; $out ~= "($i $text)" }
          $out
      }
      walk(("a", ("b", "c"), "d"))
    is: (0 a)(1 (0 b)(1 c))(2 d)
  - name: an inner sub sees the parameters of its own level of a recursion
    section: S06/Subroutines and other code objects
    source: roast/S06-advanced/lexical-subs.t
    eval: |
      sub f($n) { sub mine { $n }; ($n ?? f($n - 1) !! "") ~ mine() }
      f(2)
    is: 012
  - name: a closure passed down a recursion keeps the level that made it
    eval: |
      sub f($n, &show) { $n ?? f($n - 1, { $n ~ show() }) !! show() }
      f(3, { "!" })
    is: 123!
  - name: an exception that unwinds part of a recursion leaves the upper levels' variables intact
    section: S06/Subroutines and other code objects
    eval: |
      sub f($n) { my $mine = $n; die "bottom" unless $n; my $below = $n == 2 ?? (try f($n - 1)).raku !! f($n - 1); "$mine $below" }
      f(3)
    is: 3 2 Nil
  - name: a recursion may go thousands of calls deep
    section: S06/Subroutines and other code objects
    source: roast/S06-advanced/recurse.t
    eval: |
      sub depth($n) { $n ?? 1 + depth($n - 1) !! 0 }
      depth(3000)
    is: 3000
  - name: a state variable lasts from call to call in any kind of routine
    section: S02/Scope declarators
    source: Language/variables#The state declarator
    forms: signature.basic
    with: { params: $x, body: state @seen = 0; @seen.push($x); @seen.join }
    eval: '{{call}}(1), {{call}}(2)'
    is: 01 012
  - name: each closure has its own state variable
    section: S02/Scope declarators
    source: Language/variables#The state declarator
    each:
      - { closure: 'sub { state $n; ++$n }' }
      - { closure: '{ ++$ }' }
      - { closure: 'sub inner { state $n; ++$n }' }
    eval: |
      sub make { return {{closure}} }
      my $a = make();
      my $b = make();
      $a(), $a(), $b()
    is: 1 2 1
  - name: all levels of a recursion share one state variable
    section: S02/Scope declarators
    source: Language/variables#The state declarator
    eval: |
      sub f($n) { state $calls = 0; $calls++; f($n - 1) if $n; +$calls }
      f(2), f(0)
    is: 3 4
  - name: a state initializer sees the arguments of the first call only
    section: S02/Scope declarators
    source: Language/variables#The state declarator
    eval: |
      sub f($x) { state $first = $x; $first.raku }
      f(Int), f(2)
    is: Int Int
  - name: a clone of a routine starts with its own state
    section: S02/Scope declarators
    source: roast/S04-declarations/state.t
    eval: |
      my $a = sub { state $n = 0; ++$n };
      my $b = $a.clone;
      $a(), $a(), $b()
    is: 1 2 1
