title: Threads, locks and conditions
section: S17/Threads
cases:
  - name: start runs the code on a new thread, which it returns with its name and lifetime
    source: Type/Thread#method start
    features: [Thread.start]
    eval: |
      my $inside;
      my $t = Thread.start({ $inside = $*THREAD.name }, name => 'loom', :app_lifetime);
      $t.finish;
      $inside, $t.name, $t.app_lifetime
    is: loom loom True
  - name: finish, under either of its names, waits for the code of a thread
    source: Type/Thread#method finish
    features: [Thread.finish, Thread.join]
    eval: |
      do for <finish join> -> $method {
          my $gate = Channel.new; my $got;
          my $t = Thread.start({ $got = $gate.receive; $got++ for ^1000 });
          $gate.send(1); $t."$method"();
          $got + 0
      }
    is: 1001 1001
  - name: a thread has an id of its own, which its code sees too
    source: Type/Thread#method id
    features: [Thread.id]
    eval: |
      my $inside;
      my $t = Thread.start({ $inside = $*THREAD.id }); $t.finish;
      $t.id == $inside, $t.id == $*THREAD.id
    is: True False
  - name: a thread numifies to its id
    source: Type/Thread#method Numeric
    features: [Thread.Numeric]
    eval: |
      my $t = Thread.new(code => { 1 });
      $t.Numeric - $t.id
    raku: "0"
  - name: the string of a thread has its id and name
    source: Type/Thread#method Str
    features: [Thread.Str]
    eval: |
      my $t = Thread.new(code => { 1 }, name => 'loom');
      $t.Str.subst($t.id, 'ID')
    is: Thread<ID>(loom)
  - name: yield lets a thread wait for another without a lock
    source: Type/Thread#method yield
    features: [Thread.yield]
    eval: |
      my atomicint $ready = 0;
      my $t = Thread.start({ $ready ⚛= 7 });
      Thread.yield until ⚛$ready;
      $t.finish;
      Thread.yield, $ready + 0
    raku: (Nil, 7)
  - name: a thread cannot be read back from .raku, which leaves out its code
    basis: observed
    features: [Thread.new]
    roundtrip: Thread.new(code => { 1 }, name => 'loom')
    outcome: throws
  - name: a full barrier returns Nil and changes no value
    section: S17/Low-level primitives
    source: Type/Thread#sub full-barrier
    features: [Thread.full-barrier]
    eval: |
      my $n = 1;
      full-barrier(), $n
    raku: (Nil, 1)
  - name: atomic increments from several threads lose nothing
    section: S17/Atomic Compare and Swap
    source: Type/atomicint#postfix ⚛++
    features: [atomicint.postfix:<⚛++>]
    eval: |
      my atomicint $n = 0;
      await (^4).map({ start { $n⚛++ for ^500 } });
      $n + 0
    raku: "2000"
  - name: protect keeps threads from losing each other's updates
    section: S17/Locks
    source: Type/Lock#method protect
    features: [Lock.protect]
    eval: |
      my $lock = Lock.new; my @log;
      await (^4).map({ start { $lock.protect({ @log.push(@log.elems) }) for ^100 } });
      @log.elems, @log.sum
    raku: (400, 79800)
  - name: protect releases its lock when its code throws
    section: S17/Locks
    source: Type/Lock#method protect
    features: [Lock.protect]
    eval: |
      my $lock = Lock.new; my $got;
      try $lock.protect({ die 'bad' });
      Thread.start({ $got = $lock.protect({ 'free' }) }).finish;
      $!.message, $got
    is: bad free
  - name: return inside protect leaves the routine around it
    section: S17/Locks
    source: Language/control#return
    features: [Lock.protect]
    eval: |
      sub early { Lock.new.protect({ return 'early' }); 'late' }
      early
    is: early
  - name: a lock taken twice is free for another thread only after two unlocks
    section: S17/Locks
    source: Type/Lock
    features: [Lock.lock, Lock.unlock]
    eval: |
      my $lock = Lock.new; my @log;
      $lock.lock; $lock.lock;
      my $t = Thread.start({ $lock.lock; @log.push('other'); $lock.unlock });
      # The pause lets the other thread in, if the first unlock frees the lock.
      $lock.unlock; sleep 0.1; @log.push('holder'); $lock.unlock;
      $t.finish;
      @log
    is: holder other
  - name: waiting on a predicate that already holds returns at once
    section: S17/Locks
    source: Type/Lock/ConditionVariable#method wait
    features: [Lock::ConditionVariable.wait]
    eval: |
      my $lock = Lock.new; my $condition = $lock.condition;
      $lock.protect({ $condition.wait({ print 'asked'; True }) })
    raku: Nil
    stdout: asked
  - name: wait gives up the lock until another thread signals
    section: S17/Locks
    source: Type/Lock/ConditionVariable#method signal
    features: [Lock::ConditionVariable.signal, Lock::ConditionVariable.wait]
    eval: |
      my $lock = Lock.new; my $condition = $lock.condition; my @log; my $t;
      $lock.protect({
          $t = Thread.start({ $lock.protect({ @log.push('signal'); $condition.signal }) });
          @log.push('wait');
          $condition.wait until @log == 2;
          @log.push('woken');
      });
      $t.finish;
      @log
    is: wait signal woken
  - name: an asynchronous lock gives a kept promise when free and a planned one when held
    section: S17/Locks
    source: Type/Lock/Async#method lock
    features: [Lock::Async.lock]
    eval: |
      my $lock = Lock::Async.new;
      $lock.lock.status, $lock.lock.status
    is: Kept Planned
  - name: unlock hands an asynchronous lock to the first in the queue alone
    section: S17/Locks
    source: Type/Lock/Async#method unlock
    features: [Lock::Async.unlock]
    eval: |
      my $lock = Lock::Async.new;
      await $lock.lock;
      my $second = $lock.lock; my $third = $lock.lock;
      my \result = $lock.unlock; await $second;
      result, $third.status
    raku: (Nil, PromiseStatus::Planned)
  - name: an asynchronous protect releases its lock when its code throws
    section: S17/Locks
    source: Type/Lock/Async#method protect
    features: [Lock::Async.protect]
    eval: |
      my $lock = Lock::Async.new;
      try $lock.protect({ die 'bad' });
      $!.message, $lock.protect({ 7 })
    raku: ("bad", 7)
  - name: a recursive protect is queued until the outer one has ended
    section: S17/Locks
    source: Type/Lock/Async#method protect-or-queue-on-recursion
    features: [Lock::Async.protect-or-queue-on-recursion]
    eval: |
      my $lock = Lock::Async.new; my @log; my $queued;
      $lock.protect-or-queue-on-recursion({
          $queued = $lock.protect-or-queue-on-recursion({ @log.push('inner') });
          @log.push('outer');
      });
      await $queued;
      @log
    is: outer inner
  - name: code hidden from the recursion check is called at once under the lock
    section: S17/Locks
    source: Type/Lock/Async#method with-lock-hidden-from-recursion-check
    features: [Lock::Async.with-lock-hidden-from-recursion-check]
    eval: |
      my $lock = Lock::Async.new;
      $lock.protect-or-queue-on-recursion({ $lock.with-lock-hidden-from-recursion-check({ print 'inner ' }); print 'outer' })
    stdout: inner outer
  - name: acquire waits for a release by another thread
    section: S17/Semaphore
    source: Type/Semaphore#method acquire
    features: [Semaphore.acquire]
    eval: |
      my $permits = Semaphore.new(0); my @log;
      my $t = Thread.start({ $permits.acquire; @log.push('acquired') });
      # The pause lets the other thread go first, if acquire does not wait.
      sleep 0.1; @log.push('released'); $permits.release;
      $t.finish;
      @log, $permits.try_acquire
    is: released acquired False
