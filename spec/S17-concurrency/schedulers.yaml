title: The schedulers of the language
section: S17/Schedulers
cases:
  - name: an exception that no catch takes goes to the handler of the scheduler
    source: Type/Scheduler#method uncaught_handler
    features: [Scheduler.uncaught_handler]
    eval: |
      my $scheduler = ThreadPoolScheduler.new;
      my $seen = Promise.new;
      $scheduler.uncaught_handler = { $seen.keep(.message) };
      $scheduler.cue({ die 'lost' });
      await $seen
    is: lost
  - name: a class that does Scheduler must supply loads
    source: Type/Scheduler#method loads
    features: [Scheduler.loads]
    eval: my class Idle does Scheduler { method cue(|) { } }; Idle.new.loads
    refused:
      unlike: my class Busy does Scheduler { method cue(|) { }; method loads { 3 } }; Busy.new.loads
      is: 3
      phase: compile
  - name: code cannot be cued in NaN seconds
    source: Type/Scheduler#method cue
    features: [Scheduler.cue, X::Scheduler::CueInNaNSeconds]
    eval: ThreadPoolScheduler.new.cue({ print 'never' }, in => NaN)
    throws: { type: X::Scheduler::CueInNaNSeconds, phase: run }
  - name: cancel marks a cued job as cancelled
    source: Type/Cancellation
    features: [Cancellation.cancel]
    eval: |
      my $job = ThreadPoolScheduler.new.cue({ print 'never' }, in => 3600);
      my $before = so $job.cancelled; $job.cancel;
      $before, so $job.cancelled
    is: False True
  - name: start on a supply emits a supply of the result for each value
    section: S17/Supplies
    source: Type/Supply#method start
    features: [Supply.start]
    eval: Supply.from-list(3, 4).start(* * 2).list.map(*.wait)
    is: 6 8
  - name: throttle with a code emits a promise of its result for each value
    section: S17/Supplies
    source: Type/Supply#method throttle
    features: [Supply.throttle]
    eval: |
      my $source = Supplier.new;
      my $jobs = $source.Supply.throttle(1, * * 10).Channel;
      $source.emit(2);
      my $job = $jobs.receive;
      $job.^name, $job.result
    is: Promise 20
