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
    features: [Exception.backtrace, '{{routine}}']
    each:
      - { routine: Backtrace.list, frames: trace.list }
      - { routine: Backtrace.flat, frames: trace.flat }
      - { routine: Backtrace.map, frames: trace }
    eval: '{{frames}}.map(*.subname).grep("inner" | "veiled" | "trunk")'
    is: inner veiled trunk
  - name: '{{method}} of a backtrace leaves out a hidden routine'
    source: Type/Backtrace#method {{method}}
    features: ['Backtrace.{{method}}']
    each:
      - { method: summary }
      - { method: concise }
    eval: names(trace.{{method}})
    is: inner trunk
  - name: full shows a hidden routine too
    source: Type/Backtrace#method full
    features: [Backtrace.full]
    eval: names(trace.full)
    is: inner veiled trunk
  - name: nice shows only the interesting frames
    source: Type/Backtrace#method nice
    features: [Backtrace.nice]
    eval: names(trace.nice)
    is: inner trunk
  - name: nice can stop after one frame
    source: Type/Backtrace#method nice
    features: [Backtrace.nice]
    eval: trace.nice(:oneline).lines.elems, trace.nice.lines.elems > 1
    is: 1 True
  - name: gist of a backtrace counts its frames
    source: Type/Backtrace#method gist
    features: [Backtrace.gist]
    eval: my $b = trace; $b.gist.subst(~$b.list.elems, "N")
    is: Backtrace(N frames)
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
  - name: '{{test}} is true only for a frame of that kind'
    each:
      - { test: is-hidden, expected: False False True False }
      - { test: is-routine, expected: True True True False }
      - { test: is-setting, expected: True False False False }
    source: Type/Backtrace/Frame#method {{test}}
    features: ['Backtrace::Frame.{{test}}']
    eval: my $b = trace; my $at = $b.list.first(*.subname eq "die", :k); $b.list[$at .. $at + 3].map(*.{{test}}.so)
    is: '{{expected}}'
  - name: a frame has the file of its routine
    source: Type/Backtrace/Frame#method file
    features: ['Backtrace::Frame.file']
    eval: my $frame = trace.list.first(*.subname eq "inner"); $frame.file eq &inner.file, $frame.file eq &die.file
    is: True False
