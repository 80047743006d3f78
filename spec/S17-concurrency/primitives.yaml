title: Threads, locks, semaphores and atomic operations
section: S17/Threads
cases:
  - name: a new thread calls its code only once it is run, and finish waits for it
    features: [Thread.new, Thread.run, Thread.finish, Thread.is-initial-thread]
    eval: |
      # The sleeps settle each race against an engine that starts too early or does not wait.
      my $started = False;
      my $initial = 'unset';
      my $t = Thread.new(code => { $started = True; sleep 1; $initial = Thread.is-initial-thread });
      sleep 0.3;
      my $before = $started;
      $t.run;
      $t.finish;
      $before, $initial
    is: False False
  - name: a new thread requires code and has defaults for its name and lifetime
    features: [Thread.new, Thread.name, Thread.app_lifetime]
    eval: |
      my $plain = Thread.new(code => { 1 });
      my $named = Thread.new(code => { 1 }, name => 'loom', :app_lifetime);
      $plain.name, $plain.app_lifetime, $named.name, $named.app_lifetime, (try { Thread.new(name => 'loom'); 'accepted' }) // 'refused'
    is: <anon> False loom True refused
  - name: cas stores only over the expected value and returns the value that it saw
    section: S17/Atomic Compare and Swap
    features: [atomicint.cas]
    eval: |
      my atomicint $n = 4;
      print cas($n, 9, 1); print $n;
      print cas($n, 4, 7); print $n
    stdout: 4447
  - name: an atomic increment returns the old or the new value, in the order of its name
    section: S17/Atomic Compare and Swap
    features: [atomicint.atomic-fetch-inc, atomicint.atomic-inc-fetch]
    eval: |
      my atomicint $n = 4;
      atomic-fetch-inc($n), atomic-inc-fetch($n)
    is: 4 6
  - name: protect returns the value of its block and may be entered again by its holder
    section: S17/Locks
    features: [Lock.protect]
    eval: |
      my $l = Lock.new;
      $l.protect({ $l.protect({ 20 }) + 1 })
    is: 21
  - name: a lock can be unlocked only as often as it was locked
    section: S17/Locks
    basis: observed
    features: [Lock.lock, Lock.unlock]
    eval: |
      my $l = Lock.new;
      $l.lock; $l.lock; $l.unlock; $l.unlock;
      (try { $l.unlock; 'unlocked' }) // 'refused'
    is: refused
  - name: a semaphore grants the permits that it was made with and one more for each release
    section: S17/Semaphore
    features: [Semaphore.new, Semaphore.acquire, Semaphore.try_acquire, Semaphore.release]
    eval: |
      my $s = Semaphore.new(2);
      $s.acquire;
      print $s.try_acquire, $s.try_acquire;
      $s.release;
      print $s.try_acquire
    stdout: TrueFalseTrue
  - name: a semaphore requires an integer number of permits, which may be zero
    section: S17/Semaphore
    features: [Semaphore.new]
    eval: Semaphore.new(0).^name, (try { Semaphore.new; 'accepted' }) // 'refused', (try { Semaphore.new('two'); 'accepted' }) // 'refused'
    is: Semaphore refused refused
  - name: a semaphore cannot be read back from .raku, which leaves out its permits
    section: S17/Semaphore
    basis: observed
    features: [Semaphore.new]
    roundtrip: Semaphore.new(2)
    raku: Semaphore.new
    outcome: throws
    throws: X::AdHoc
