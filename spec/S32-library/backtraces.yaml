title: Backtrace and its frames
section: S32::Exception/Backtrace
setup: |
  sub inner { die "jam" }
  sub veiled is hidden-from-backtrace { inner }
  sub trunk { for 1 { veiled } }
  sub trace { try trunk; $!.backtrace }
  sub names($text) { $text.comb(/inner | veiled | trunk/) }
cases:
  - name: the backtrace of an exception has its callers, innermost first
    source: Type/Exception#method backtrace
    features: [Exception.backtrace]
    eval: trace.list.map(*.subname).grep("inner" | "veiled" | "trunk")
    is: inner veiled trunk
  - name: '{{method}} of a backtrace leaves out a hidden routine'
    source: Type/Backtrace#method {{method}}
    features: ['Backtrace.{{method}}']
    each:
      - { method: Str }
      - { method: summary }
      - { method: concise }
    eval: names(trace.{{method}})
    is: inner trunk
  - name: full shows a hidden routine too
    source: Type/Backtrace#method full
    features: [Backtrace.full]
    eval: names(trace.full)
    is: inner veiled trunk
  - name: nice shows the interesting frames, or only one of them
    source: Type/Backtrace#method nice
    features: [Backtrace.nice]
    eval: names(trace.nice), trace.nice(:oneline).lines.elems
    is: inner trunk 1
  - name: gist of a backtrace counts its frames
    source: Type/Backtrace#method gist
    features: [Backtrace.gist]
    eval: my $b = trace; $b.gist.subst(~$b.list.elems, "N")
    is: Backtrace(N frames)
  - name: map and flat of a backtrace visit the frames of its list
    source: Type/Backtrace#method map
    features: [Backtrace.map, Backtrace.flat]
    eval: names(trace.map(*.subname).Str), names(trace.flat.map(*.subname).Str)
    is: inner veiled trunk inner veiled trunk
  - name: next-interesting-index skips hidden frames, and blocks when asked for a name
    source: Type/Backtrace#method next-interesting-index
    features: [Backtrace.next-interesting-index]
    eval: my $b = trace; my $at = $b.list.first(*.subname eq "inner", :k); $b[$b.next-interesting-index($at, :named, :noproto, :!setting)].subname
    is: trunk
  - name: outer-caller-idx leads from a block to the routine around it
    source: Type/Backtrace#method outer-caller-idx
    features: [Backtrace.outer-caller-idx]
    eval: my $b = trace; my $at = $b.list.first(*.subname eq "veiled", :k) + 1; $b[$b.outer-caller-idx($at)[0]].subname
    is: trunk
  - name: 'a frame says which kind it is: hidden, a routine, or of the setting'
    source: Type/Backtrace/Frame
    features: ['Backtrace::Frame.is-hidden', 'Backtrace::Frame.is-routine', 'Backtrace::Frame.is-setting']
    eval: |
      my $b = trace; my $at = $b.list.first(*.subname eq "die", :k);
      $b.list[$at .. $at + 3].map({ (("H" if .is-hidden), ("R" if .is-routine), ("S" if .is-setting)).join || "-" })
    is: RS R HR -
  - name: a frame points at the place where its routine was running
    source: Type/Backtrace/Frame
    features: ['Backtrace::Frame.code', 'Backtrace::Frame.line', 'Backtrace::Frame.file']
    eval: |
      my $frame = trace.list.first(*.subname eq "inner");
      $frame.code.name, &trunk.line - $frame.line, $frame.file eq &inner.file, $frame.file eq &die.file
    is: inner 2 True False
