title: Constructing a Backtrace, Nil, a Proxy and a Version
section: S32::Exception/Backtrace
cases:
  - name: Backtrace.new takes the frames of its caller or of an exception, less an offset
    features: [Backtrace.new, Backtrace.list, Backtrace::Frame.subname]
    eval: |
      sub leaf { Backtrace.new, Backtrace.new(2) }
      sub wilt { die 'dry' }
      my ($here, $here-cut) = leaf;
      try wilt;
      my ($there, $there-cut) = Backtrace.new($!), Backtrace.new($!, 2);
      say $here.list.map(*.subname).grep('leaf' | 'wilt').join, ' ', $here.list - $here-cut.list;
      say $there.list.map(*.subname).grep('leaf' | 'wilt').join, ' ', $there.list - $there-cut.list;
    stdout: "leaf 2\nwilt 2\n"
  - name: Backtrace.new takes a list in place of its caller, and an offset, but nothing more
    features: [Backtrace.new]
    eval: |
      (Backtrace.new.elems > 0, Backtrace.new(()).elems, Backtrace.new((), 1).elems,
        (try { Backtrace.new((), 1, 2); 'accepted' }) // 'refused')
    is: True 0 0 refused
  - name: Nil.new is Nil itself, whatever its arguments
    section: S02/Nil
    features: [Nil.new]
    eval: (Nil.new.raku, Nil.new(4, 'five').raku, Nil.new === Nil)
    is: Nil Nil True
  - name: Nil survives a round-trip
    section: S02/Nil
    features: [Nil.new]
    roundtrip: Nil.new
    raku: Nil
  - name: a Proxy calls STORE on assignment and FETCH on reading
    section: S32::Basics/Scalar
    features: [Proxy.new]
    eval: |
      my $kept = 0;
      my $p := Proxy.new(FETCH => method () { $kept + 1 }, STORE => method ($new) { $kept = $new * 10 });
      $p = 4;
      "$kept $p"
    is: 40 41
  - name: Proxy.new requires both FETCH and STORE
    section: S32::Basics/Scalar
    features: [Proxy.new]
    eval: |
      my &FETCH = -> $ { 7 };
      my &STORE = -> $, $ { };
      (Proxy.new(:&FETCH, :&STORE) + 1, (try { Proxy.new(:&FETCH); 'made' }) // 'refused', (try { Proxy.new(:&STORE); 'made' }) // 'refused')
    is: 8 refused refused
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
    section: S02/Version literals
    features: [Version.new, Version.parts]
    eval: Version.new('4-11/7').parts
    is: 4 11 7
  - name: Version.new splits where digits and letters meet
    section: S02/Version literals
    features: [Version.new]
    eval: Version.new('4.11rc2').parts
    is: 4 11 rc 2
  - name: a star given to Version.new matches any part
    section: S02/Version literals
    features: [Version.new]
    eval: (Version.new('4.11') ~~ Version.new('4.*'), Version.new('5.11') ~~ Version.new('4.*'))
    is: True False
  - name: a trailing plus given to Version.new is a flag and not a part
    section: S02/Version literals
    basis: observed
    features: [Version.new, Version.plus]
    eval: (Version.new('4.11+').plus, Version.new('4.11').plus, Version.new('4.11+').parts)
    is: True False 4 11
  - name: a Version survives a round-trip with its wildcard
    section: S02/Version literals
    features: [Version.new, Version.Str, Version.gist]
    roundtrip: Version.new('4.*.7')
    then:
      - { eval: '($copy.Str, $copy.gist)', is: 4.*.7 v4.*.7 }
  - name: Version.new takes one defined string
    section: S02/Version literals
    features: [Version.new]
    eval: (Version.new('4').Str, (try { Version.new(Str); 'accepted' }) // 'refused', (try { Version.new('4', '11'); 'accepted' }) // 'refused')
    is: 4 refused refused
