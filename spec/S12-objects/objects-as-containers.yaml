title: Objects that stand where a hash or an array would
section: S12/Attributes
cases:
  - name: bless leaves an attribute that it is not given as its sigil and type make it
    section: S12/Semantics of bless
    source: 'Type/Mu#method bless'
    eval: class C { has @!a; has Int %!h; has &!f; has Str $!s; method new { self.bless }; method all { +@!a, %!h.of, &!f.defined, $!s.WHAT } }; C.new.all
    raku: (0, Int, Bool::False, Str)
  - name: new on a built-in value makes a fresh one of its type
    section: S12/Construction and Initialization
    basis: observed
    each:
      - { code: '"ab".new, 5.new, [1].new, { :a }.new, (1, 2).new(3, 4)', want: '("", 0, [], {}, (3, 4))' }
      - { code: '\(1).new, set(1).new(2), Buf.new(1).new(2), Date.new(2020, 1, 1).new(2021, 2, 3)', want: '(\(), Set.new(2), Buf.new(2), Date.new(2021,2,3))' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: the constructor of a Capture takes no positional argument
    section: S32::Callable/Capture
    source: 'Type/Mu#method new'
    eval: Capture.new(1)
    throws: { type: X::Constructor::Positional, phase: run }
  - name: the Stringy of a value is its Str
    section: S13/Type Casting
    source: Type/Stringy
    basis: observed
    eval: enum E <GET>; class C { method Str { "c" } }; GET.Stringy, 1.5.Stringy, C.new.Stringy, (1, 2).Stringy
    is: GET 1.5 c 1 2
