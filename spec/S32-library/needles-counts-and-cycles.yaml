title: Arguments and invocants that built-in methods seldom get
section: S32::Str/Str
cases:
  - name: the earliest of several needles wins although it overlaps another
    source: 'Type/Str#method index'
    eval: '"walnut".index(<n lnu>), "walnut".index(<U ALNUT>, :i), "wälnut".index(<l aln>, :m)'
    is: 2 1 1
  - name: every numeric coercion of a string reads the digits of any script
    section: S15/String to Numeral Conversion
    source: roast/S02-literals/numeric.t
    eval: '"४२".Int, "४२".Numeric, +"-๓", "٢.٥".Rat, "１e２".Num, "1٢".UInt, "४" + 1'
    raku: (42, 42, -3, 2.5, 100e0, 12, 5)
  - name: substr-rw takes code for its start, whatever kind of length follows
    source: S32::Str/Str
    each:
      - { call: '$s.substr-rw(*-4, *-1)', want: a-e }
      - { call: '$s.substr-rw(*-2, *)', want: abc- }
      - { call: 'substr-rw($s, * div 2, 2)', want: ab-e }
    eval: 'my $s = "abcde"; {{call}} = "-"; $s'
    is: '{{want}}'
  - name: the cycle of rotor may come from any kind of list
    section: S32::Containers/List
    source: roast/S32-list/rotor.t
    eval: 'my @c = 1, 2; (1..2, @c, (0, 1).map(* + 1), (1..*)).map(-> \c { (1..6).rotor(c).map(*.join).join("|") })'
    is: 1|23|4|56 1|23|4|56 1|23|4|56 1|23|456
  - name: item puts a set, a bag or a mix in a Scalar
    section: S32::Containers/QuantHash
    source: roast/S02-types/set.t
    eval: '(Set, SetHash, Bag, MixHash).map({ .new(1, 2).item.VAR.^name }), (for bag(1, 2).item { .^name })'
    is: Scalar Scalar Scalar Scalar Bag
  - name: grab gives an undefined value once it has emptied its collection
    section: S32::Containers/QuantHash
    source: roast/S02-types/sethash.t
    eval: '(SetHash, BagHash).map: { my $c = .new(4); $c.grab, $c.grab.defined, $c.grab.defined, $c.elems }'
    is: 4 False False 0 4 False False 0
  - name: clone gives a formatter to a Date however that was made
    section: S32::Temporal/Date
    source: 'Type/Date#method clone'
    eval: 'my $d = Date.new("2001-02-03"); ($d, $d.succ, $d + 2, $d.last-date-in-month, Date.new-from-daycount(0), DateTime.new(0).Date).map(*.clone(formatter => *.day.Str).Str)'
    is: 3 4 5 28 17 1
