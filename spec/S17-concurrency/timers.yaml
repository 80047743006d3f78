title: Supplies and promises on a clock that the case moves itself
section: S17/Schedulers
setup: |
  class Clock does Scheduler {
      class Job { has $.due is rw; has $.every; has &.code; method cancel { $!due = Inf } }
      has $.time = 0;
      has @!jobs;
      method cue(&code, :$in, :$every) { @!jobs.push(my $job = Job.new(due => $!time + ($in // 0), :$every, :&code)); $job }
      method loads { 0 }
      method pass($seconds) {
          my $end = $!time + $seconds;
          while @!jobs.first(*.due <= $end) {
              my $job = @!jobs.min(*.due);
              $!time = $job.due; $job.due += $job.every // Inf; $job.code.();
          }
          $!time = $end;
      }
  }
  my $scheduler = Clock.new;
  my $source = Supplier.new;
  sub show($supply) { $supply.tap({ print $_, '@', $scheduler.time, ';' }) }
cases:
  - name: interval counts from zero after its delay, until its tap is closed
    section: S17/Supplies
    source: Type/Supply#method interval
    features: [Supply.interval]
    eval: |
      my $tap = show Supply.interval(10, 3, :$scheduler);
      $scheduler.pass(25); $tap.close; $scheduler.pass(25)
    stdout: 0@3;1@13;2@23;
  - name: delayed emits each value that much later
    section: S17/Supplies
    source: Type/Supply#method delayed
    features: [Supply.delayed]
    eval: |
      show $source.Supply.delayed(5, :$scheduler);
      $source.emit('a'); $scheduler.pass(2); $source.emit('b'); $scheduler.pass(10)
    stdout: a@5;b@7;
  - name: stable emits a value only once no other has followed it for that long
    section: S17/Supplies
    source: Type/Supply#method stable
    features: [Supply.stable]
    eval: |
      show $source.Supply.stable(5, :$scheduler);
      $source.emit('a'); $scheduler.pass(3); $source.emit('b'); $scheduler.pass(10)
    stdout: b@8;
  - name: throttle bleeds a value that fits neither its limit nor the buffer of vent-at
    section: S17/Supplies
    source: Type/Supply#method throttle
    features: [Supply.throttle]
    eval: |
      my $bleed = Supplier.new; $bleed.Supply.tap({ print "bled $_;" });
      show $source.Supply.throttle(2, 10, :$scheduler, vent-at => 1, :$bleed);
      $scheduler.pass(1); $source.emit($_) for 1..4; $scheduler.pass(10)
    stdout: 1@1;2@1;bled 4;3@10;
  - name: schedule-on leaves the delivery of values to the scheduler
    source: Type/Supply#method schedule-on
    features: [Supply.schedule-on]
    eval: |
      show $source.Supply.schedule-on($scheduler);
      $source.emit('a'); print 'emitted;'; $scheduler.pass(0)
    stdout: emitted;a@0;
  - name: a promise in some seconds is kept with True when they have passed
    section: S17/Promises
    source: Type/Promise#method in
    features: [Promise.in]
    eval: |
      my $p = Promise.in(5, :$scheduler);
      $scheduler.pass(4); print $p.status; $scheduler.pass(1); print ' ', $p.status, ' ', $p.result
    stdout: Planned Kept True
  - name: a promise at an instant is kept when that has come
    section: S17/Promises
    source: Type/Promise#method at
    features: [Promise.at]
    eval: |
      my $p = Promise.at(now + 5000, :$scheduler);
      $scheduler.pass(1000); print $p.status; $scheduler.pass(5000); print ' ', $p.status, ' ', $p.result
    stdout: Planned Kept True
  - name: started code is called by the scheduler that is given
    source: Type/Promise#method start
    features: [Promise.start]
    eval: |
      my $p = Promise.start({ 7 }, :$scheduler);
      # Another scheduler would have called it by the end of this pause.
      sleep 0.1;
      print $p.status; $scheduler.pass(0); print ' ', $p.result
    stdout: Planned 7
  - name: a promise takes its scheduler from the dynamic variable
    source: Type/Promise#method scheduler
    features: [Promise.scheduler]
    eval: |
      my $*SCHEDULER = $scheduler;
      (start 7).scheduler.^name
    is: Clock
