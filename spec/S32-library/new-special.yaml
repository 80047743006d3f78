title: Constructing a Backtrace, Nil, a Proxy and a Version
section: S32::Exception/Backtrace
cases:
  - name: Backtrace.new takes the frames of its caller
    id: backtrace-new-takes-the-frames-of-its-caller-or-of-an-exception-less-an-offset
    source: Type/Backtrace#method new
    features: [Backtrace.new]
    eval: sub leaf { Backtrace.new }; sub twig { leaf }; twig.list.map(*.subname).grep('leaf' | 'twig')
    is: leaf twig
  - name: Backtrace.new takes the frames of an exception
    source: Type/Backtrace#method new
    features: [Backtrace.new]
    eval: sub wilt { die 'dry' }; try wilt; Backtrace.new($!).list.map(*.subname).grep('wilt')
    is: wilt
  - name: an offset given to Backtrace.new drops that many frames
    source: Type/Backtrace#method new
    features: [Backtrace.new]
    eval: sub wilt { die 'dry' }; try wilt; Backtrace.new.list - Backtrace.new(2).list, Backtrace.new($!).list - Backtrace.new($!, 2).list
    is: 2 2
  - name: list of a backtrace has one frame for each call
    source: Type/Backtrace#method list
    features: [Backtrace.list]
    eval: sub climb($n) { $n ?? climb($n - 1) !! Backtrace.new }; climb(2).list.grep(*.subname eq 'climb').elems
    is: 3
  - name: subname of a frame is the name of its routine
    source: Type/Backtrace/Frame#method subname
    features: ['Backtrace::Frame.subname', 'Backtrace::Frame.code']
    eval: sub leaf { Backtrace.new }; leaf.list.first(*.code === &leaf).subname
    is: leaf
  - name: Backtrace.new takes a list in place of its caller, and an offset, but nothing more
    source: Type/Backtrace#method new
    features: [Backtrace.new]
    eval: Backtrace.new((), 1, 2)
    refused: { unlike: 'Backtrace.new(()).elems, Backtrace.new((), 1).elems', is: 0 0, phase: run }
  - name: a Backtrace reads back as the trace of the place that reads it
    basis: observed
    eval: |
      sub leaf { Backtrace.new }
      my $trace = leaf;
      ($trace, $trace.raku.EVAL).map({ .^name, .list.grep(*.subname eq 'leaf').elems })
    is: Backtrace 1 Backtrace 0
  - name: Nil.new is Nil itself, whatever its arguments
    source: Type/Nil#method new
    section: S02/Nil
    features: [Nil.new]
    eval: (Nil.new.raku, Nil.new(4, 'five').raku, Nil.new === Nil)
    is: Nil Nil True
  - name: Nil survives a round-trip
    source: Type/Nil#method new
    section: S02/Nil
    features: [Nil.new]
    roundtrip: Nil.new
    raku: Nil
  - name: a Proxy calls STORE on assignment and FETCH on reading
    source: Type/Proxy#method new
    section: S32::Basics/Scalar
    features: [Proxy.new]
    eval: |
      my $kept = 0;
      my $p := Proxy.new(FETCH => method () { $kept + 1 }, STORE => method ($new) { $kept = $new * 10 });
      $p = 4;
      "$kept $p"
    is: 40 41
  - name: Proxy.new requires STORE
    id: proxy-new-requires-both-fetch-and-store
    section: S32::Basics/Scalar
    source: Type/Proxy#method new
    features: [Proxy.new]
    eval: Proxy.new(FETCH => -> $ { 7 })
    refused: { unlike: 'Proxy.new(FETCH => -> $ { 7 }, STORE => -> $, $ { }) + 1', is: 8, phase: run }
  - name: Proxy.new requires FETCH
    section: S32::Basics/Scalar
    source: Type/Proxy#method new
    features: [Proxy.new]
    eval: Proxy.new(STORE => -> $, $ { })
    refused: { unlike: 'Proxy.new(FETCH => -> $ { 7 }, STORE => -> $, $ { }) + 1', is: 8, phase: run }
  - name: a Proxy reads back from .raku as the plain value that it fetched
    section: S32::Basics/Scalar
    features: [Proxy.new]
    basis: observed
    eval: |
      my $kept = 7;
      my $p := Proxy.new(FETCH => method () { $kept }, STORE => method ($new) { });
      my $copy = $p.raku.EVAL;
      $kept = 8;
      "$copy $p"
    is: 7 8
  - name: Version.new reads any punctuation as a dot
    source: Type/Version#method new
    features: [Version.parts]
    section: S02/Version literals
    eval: Version.new('4-11/7').parts
    is: 4 11 7
  - name: Version.new splits where digits and letters meet
    source: Type/Version#method new
    section: S02/Version literals
    features: [Version.new]
    eval: Version.new('4.11rc2').parts
    is: 4 11 rc 2
  - name: a star given to Version.new matches any part
    source: Type/Version#method new
    section: S02/Version literals
    features: [Version.new]
    eval: (Version.new('4.11') ~~ Version.new('4.*'), Version.new('5.11') ~~ Version.new('4.*'))
    is: True False
  - name: a trailing plus given to Version.new is a flag and not a part
    features: ['Version.parts']
    section: S02/Version literals
    basis: observed
    eval: Version.new('4.11+').parts, v4.12 ~~ Version.new('4.11+'), v4.12 ~~ Version.new('4.11')
    is: 4 11 True False
  - name: a Version survives a round-trip with its wildcard
    source: Type/Mu#method raku
    features: [Version.new]
    section: S02/Version literals
    roundtrip: Version.new('4.*.7')
    then:
      - { eval: '($copy.Str, $copy.gist)', is: 4.*.7 v4.*.7 }
  - name: Version.new refuses an undefined string
    id: version-new-takes-one-defined-string
    section: S02/Version literals
    source: Type/Version#method new
    features: [Version.new]
    eval: Version.new(Str)
    refused: { unlike: Version.new('4').Str, is: 4, phase: run }
  - name: Version.new takes no second part as an argument
    section: S02/Version literals
    source: Type/Version#method new
    features: [Version.new]
    eval: Version.new('4', '11')
    refused: { unlike: Version.new('4.11').Str, is: 4.11, phase: run }
