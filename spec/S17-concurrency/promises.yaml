title: Keeping, breaking, awaiting and combining promises
section: S17/Promises
cases:
  - name: a promise made as kept has its result, which is True by default
    source: Type/Promise#method kept
    features: [Promise.kept]
    eval: Promise.kept.result, Promise.kept(0).result, Promise.kept(Nil).status
    raku: (Bool::True, 0, PromiseStatus::Kept)
  - name: a promise made as broken has an exception as its cause
    source: Type/Promise#method broken
    features: [Promise.broken]
    eval: Promise.broken.cause.^name, Promise.broken('snapped').cause.message, Promise.broken.status
    is: X::AdHoc snapped Broken
  - name: keep gives a promise its result, which is True by default
    source: Type/Promise#method keep
    features: [Promise.keep]
    eval: |
      my $p = Promise.new; $p.keep;
      my $q = Promise.new; $q.keep(0);
      $p.result, $q.result
    raku: (Bool::True, 0)
  - name: break wraps a cause that is no exception, and needs none
    source: roast/S17-promise/basic.t
    features: [Promise.break]
    eval: |
      my $p = Promise.new; $p.break('snapped');
      my $q = Promise.new; $q.break;
      $p.cause.^name, $p.cause.message, $q.status
    is: X::AdHoc snapped Broken
  - name: a promise is true once it is settled, whatever its result
    source: Type/Promise#method Bool
    features: [Promise.Bool]
    eval: Promise.new.Bool, Promise.kept(False).Bool, Promise.broken.Bool
    raku: (Bool::False, Bool::True, Bool::True)
  - name: a promise is settled only once, and the refusal names it
    source: Type/X/Promise/Vowed#method promise
    features: [X::Promise::Vowed.promise]
    eval: |
      my $p = Promise.new; $p.keep(1);
      try $p.break('late');
      $!.^name, $!.promise === $p, $p.result
    is: X::Promise::Vowed True 1
  - name: only a broken promise has a cause, and the refusal names the promise and its status
    source: Type/X/Promise/CauseOnlyValidOnBroken
    features: [X::Promise::CauseOnlyValidOnBroken.promise, X::Promise::CauseOnlyValidOnBroken.status]
    eval: |
      my $p = Promise.kept(1);
      try $p.cause;
      $!.^name, $!.promise === $p, $!.status
    is: X::Promise::CauseOnlyValidOnBroken True Kept
  - name: the result of a broken promise throws its cause, with its class and attributes
    source: Type/Promise#method result
    features: [Promise.result]
    eval: |
      class Snap is Exception { has $.at; method message { 'snap' } }
      my $p = Promise.new; $p.vow.break(Snap.new(at => 3));
      try $p.result;
      $! ~~ Snap, $!.at
    is: True 3
  - name: await gives the result of a promise, or of several in order, however they nest
    source: roast/S17-promise/nonblocking-await.t
    features: [Promise.await]
    eval: |
      my $first = Promise.new;
      my $second = start { $first.keep(1); 2 };
      await(Promise.kept(0)), await($second, ($first, (Promise.kept(3),))).flat
    is: 0 2 1 3
  - name: then is given the settled promise, and makes a promise of its own result
    source: Type/Promise#method then
    features: [Promise.then]
    eval: |
      my $p = Promise.new;
      my $next = $p.then({ .result + 1 }).then({ .result * 10 });
      my $before = $next.status; $p.keep(1);
      $before, $next.result
    is: Planned 20
  - name: then is called for a broken promise too, and may recover
    source: Type/Promise#method then
    features: [Promise.then]
    eval: Promise.broken('snapped').then({ .status ~ ' ' ~ .cause.message }).result
    is: Broken snapped
  - name: andthen and orelse skip the outcome that is not theirs
    source: roast/S17-promise/then.t
    eval: |
      Promise.kept(1).orelse({ 0 }).andthen({ .result + 1 }).result,
        Promise.broken('snapped').andthen({ 0 }).orelse({ .cause.message }).result
    is: 2 snapped
  - name: allof is kept when the last promise is settled, even if one is broken
    source: Type/Promise#method allof
    features: [Promise.allof]
    eval: |
      my $p = Promise.new;
      my $all = Promise.allof(Promise.broken('snapped'), $p);
      my $before = $all.status; $p.keep(5);
      $before, $all.result
    is: Planned True
  - name: anyof is kept when the first promise is settled, even as broken
    source: Type/Promise#method anyof
    features: [Promise.anyof]
    eval: |
      my $p = Promise.new;
      my $any = Promise.anyof(Promise.new, $p);
      my $before = $any.status; $p.break('snapped');
      $before, $any.result
    is: Planned True
  - name: the supply of a promise emits its result once and is done
    source: Type/Promise#method Supply
    features: [Promise.Supply]
    eval: Promise.kept((1, 2)).Supply.list.map(*.join)
    is: "12"
  - name: the promise of a supply is kept with its last value when it is done
    source: Type/Supply#method Promise
    features: [Supply.Promise]
    eval: |
      my $s = Supplier.new;
      my $p = $s.Supply.Promise;
      $s.emit(1); $s.emit(2);
      my $before = $p.status; $s.done;
      $before, $p.result
    is: Planned 2
  - name: the promise of a supply block is broken when a source quits
    source: Type/Supply#method Promise
    features: [Supply.Promise]
    eval: |
      my $s = Supplier.new;
      my $p = (supply whenever $s { emit $_ }).Promise;
      $s.emit(1); $s.quit('dry');
      $p.result
    throws: { type: X::AdHoc, message: dry, phase: run }
  - name: started code sees the dynamic variables of its starter, even once their scope has ended
    source: roast/S17-promise/start.t
    eval: |
      my $gate = Promise.new;
      sub later { start { await $gate; $*depth + 1 } }
      my $p = do { my $*depth = 4; later };
      $gate.keep;
      await $p
    raku: "5"
  - name: started code has a match variable of its own
    source: roast/S17-promise/start.t
    eval: |
      'outer' ~~ /out/;
      my $inner = await start { 'inner' ~~ /inn/; ~$/ };
      $inner, ~$/
    is: inn out
  - name: each started block closes over the variables of its own turn
    source: Type/Promise#method start
    eval: |
      my $gate = Promise.new;
      my @jobs = do for <a b>.kv -> $i, $name { my @own = $name; start { await $gate; @own.push($i); @own.join } };
      $gate.keep;
      await @jobs
    is: a0 b1
  - name: a recursive routine that starts and awaits keeps the parameters of each call
    source: Type/Promise#method start
    eval: |
      sub total(*@n) { start { @n == 1 ?? @n[0] !! await(total(@n.skip)) ~ @n[0] } }
      await total(<a b c>)
    is: cba
  - name: a typed array checks its elements in started code too
    source: Type/Promise#method start
    eval: |
      my Int @numbers;
      await start { @numbers.push('a') }
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a once block fires once for all threads
    source: Language/control#once
    eval: |
      my atomicint $fired = 0;
      sub visit { once $fired⚛++ }
      visit; await (start { visit }), (start { visit });
      $fired
    is: "1"
