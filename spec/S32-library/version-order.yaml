title: Comparing and matching versions
section: S02/Version literals
source: Type/Version
cases:
  - name: versions compare part by part, as numbers
    each:
      - { code: v1.9 cmp v1.10, raku: Order::Less }
      - { code: v2 cmp v1.99.99, raku: Order::More }
      - { code: v1.02 cmp v1.2, raku: Order::Same }
      - { code: v1.2.1 <=> v1.2, raku: Order::More }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: trailing zeros do not change a version
    source: roast/S02-types/version.t
    each:
      - { code: v1.2 cmp v1.2.0.0, is: Same }
      - { code: 'v1 ~~ v1.0, v1.0 ~~ v1, v1 ~~ v1.1', is: True True False }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a part of letters sorts before a number or no part at all
    source: S02/Version literals
    each:
      - { code: v1.2.beta cmp v1.2, raku: Order::Less }
      - { code: v1.2.beta cmp v1.2.1, raku: Order::Less }
      - { code: v1.2.beta cmp v1.2.alpha, raku: Order::More }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a plus sorts after the bare version
    eval: v1.2+ <=> v1.2
    raku: Order::More
  - name: a star sorts before any number
    eval: v1.* <=> v1.0
    raku: Order::Less
  - name: before and after order versions as cmp does
    eval: v1.10 after v1.9, v1.10 before v1.9
    is: True False
  - name: sort and max order versions by their parts
    each:
      - { code: '(v1.10, v1.2, v1.9).sort', is: 1.2 1.9 1.10 }
      - { code: '(v1.9, v1.10, v1.2).max', is: 1.10 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the parts after a star in a version must still match
    eval: v3.7.1 ~~ v3.*.1, v3.7.2 ~~ v3.*.1
    is: True False
  - name: a plus accepts that version and any later one
    each:
      - code: v1.2 ~~ v1.2+, v1.1.9 ~~ v1.2+
      - code: v2.0 ~~ v1.2+, v0.9 ~~ v1.2+
      - code: v1.10 ~~ v1.9+, v1.9 ~~ v1.10+
    eval: '{{code}}'
    is: True False
  - name: plus tells whether a version ends in one
    source: Type/Version#method plus
    features: [Version.plus]
    eval: (v1.2+).plus, (v1.2).plus, (v1.*).plus
    raku: (Bool::True, Bool::False, Bool::False)
  - name: the text of a version keeps its plus
    source: roast/S02-types/version.t
    features: ['{{routine}}']
    each:
      - { routine: Version.Str, code: (v1.2+).Str, raku: '"1.2+"' }
      - { routine: Version.gist, code: (v1.2+).gist, raku: '"v1.2+"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a version made from a star accepts every version
    source: roast/S02-literals/version.t
    features: [Version.new]
    eval: my $any = Version.new(*); $any.Str, v7.1 ~~ $any
    is: '* True'
  - name: a version made from nothing has no parts
    source: Type/Version#method new
    features: [Version.new]
    basis: observed
    eval: Version.new.parts
    raku: ()
  - name: versions that are written alike are one value
    source: roast/S02-literals/version.t
    each:
      - code: v1.2 === Version.new('1.2'), v1.2 === v1.3
      - code: v1.2 eqv Version.new('1.2'), v1.2 eqv v1.2+
    eval: '{{code}}'
    is: True False
  - name: a version cannot be made into a Capture
    source: Type/Version#method Capture
    features: [Version.Capture]
    eval: (v1.2).Capture
    throws: { type: X::Cannot::Capture, phase: run }
