title: Threads, locks, semaphores and atomic operations
section: S17/Threads
cases:
  - name: a new thread calls its code only once it is run
    id: a-new-thread-calls-its-code-only-once-it-is-run-and-finish-waits-for-it
    source: Type/Thread#method run
    features: [Thread.run]
    eval: |
      my $word = 'early'; my $seen;
      my $t = Thread.new(code => { my $read = $word; sleep 0.1; $seen = $read });
      # The pauses keep an engine that starts too early, or does not wait, from passing by luck.
      sleep 0.1;
      $word = 'late';
      my $same = $t.run === $t;
      $t.finish;
      $seen, $same
    is: late True
  - name: a started thread is not the initial one
    source: Type/Thread#method is-initial-thread
    features: [Thread.is-initial-thread]
    eval: |
      my $initial = 'unset';
      Thread.start({ $initial = Thread.is-initial-thread }).finish;
      $initial, Thread.is-initial-thread
    raku: (Bool::False, Bool::True)
  - name: a new thread has defaults for its name and lifetime
    id: a-new-thread-requires-code-and-has-defaults-for-its-name-and-lifetime
    source: Type/Thread#method new
    features: [Thread.new, Thread.name, Thread.app_lifetime]
    eval: |
      my $plain = Thread.new(code => { 1 });
      my $named = Thread.new(code => { 1 }, name => 'loom', :app_lifetime);
      $plain.name, $plain.app_lifetime, $named.name, $named.app_lifetime
    is: <anon> False loom True
  - name: cas stores only over the expected value and returns the value that it saw
    section: S17/Atomic Compare and Swap
    source: Type/atomicint#sub cas
    features: [atomicint.cas]
    eval: |
      my atomicint $n = 4;
      print cas($n, 9, 1); print $n;
      print cas($n, 4, 7); print $n
    stdout: "4447"
  - name: an atomic increment that fetches first returns the old value
    id: an-atomic-increment-returns-the-old-or-the-new-value-in-the-order-of-its-name
    section: S17/Atomic Compare and Swap
    source: Type/atomicint#sub atomic-fetch-inc
    features: [atomicint.atomic-fetch-inc]
    eval: |
      my atomicint $n = 4;
      atomic-fetch-inc($n), $n + 0
    raku: (4, 5)
  - name: protect returns the value of its block
    id: protect-returns-the-value-of-its-block-and-may-be-entered-again-by-its-holder
    section: S17/Locks
    source: Type/Lock#method protect
    features: [Lock.protect]
    eval: |
      my $l = Lock.new;
      $l.protect({ 1, 2 }), $l.protect({ Nil }), $l.protect({ Int })
    raku: ((1, 2), Nil, Int)
  - name: the holder of a lock may enter its protect again
    section: S17/Locks
    source: Type/Lock
    features: [Lock.protect]
    eval: |
      my $l = Lock.new;
      $l.protect({ $l.protect({ 20 }) + 1 })
    raku: "21"
  - name: a lock can be unlocked only as often as it was locked
    section: S17/Locks
    basis: observed
    features: [Lock.unlock]
    setup: my $l = Lock.new; $l.lock; $l.lock; $l.unlock; my $free = Lock.new; $free.lock; $free.unlock
    eval: $free.unlock
    refused: { unlike: $l.unlock; 'unlocked', is: unlocked, phase: run }
  - name: a semaphore grants the permits that it was made with
    id: a-semaphore-grants-the-permits-that-it-was-made-with-and-one-more-for-each-release
    section: S17/Semaphore
    source: Type/Semaphore#method try_acquire
    features: [Semaphore.try_acquire]
    eval: |
      my $s = Semaphore.new(2);
      $s.acquire;
      $s.try_acquire, $s.try_acquire
    raku: (Bool::True, Bool::False)
  - name: each release adds one permit
    section: S17/Semaphore
    source: Type/Semaphore#method release
    features: [Semaphore.release]
    eval: |
      my $s = Semaphore.new(0);
      $s.release;
      $s.try_acquire, $s.try_acquire
    raku: (Bool::True, Bool::False)
  - name: a semaphore requires a number of permits, which may be zero
    id: a-semaphore-requires-an-integer-number-of-permits-which-may-be-zero
    section: S17/Semaphore
    source: Type/Semaphore#method new
    features: [Semaphore.new]
    eval: Semaphore.new
    refused: { unlike: Semaphore.new(0).try_acquire, is: "False", phase: run }
  - name: a semaphore cannot be read back from .raku, which leaves out its permits
    section: S17/Semaphore
    basis: observed
    features: [Semaphore.new]
    roundtrip: Semaphore.new(2)
    raku: Semaphore.new
    outcome: throws
    throws: X::AdHoc
