title: The arguments and edges of operations on supplies
section: S17/Supplies
setup: |
  sub of(*@values) { Supply.from-list(@values) }
cases:
  - name: from-list follows the single argument rule
    source: Type/Supply#method from-list
    features: [Supply.from-list]
    each:
      - { code: "[1, 2]", want: 1 1 }
      - { code: "[1, 2], 3..5", want: 2 3 }
    eval: Supply.from-list({{code}}).list.map(*.elems)
    is: "{{want}}"
  - name: a value that is no list makes a supply of itself alone
    features: ['Any.Supply']
    source: Type/Any#method Supply
    eval: "'ab'.Supply.list, (1..2).Supply.list"
    raku: (("ab",), (1, 2))
  - name: a supply cannot be made with new
    basis: observed
    features: [Supply]
    eval: Supply.new
    throws: { type: X::Supply::New, phase: run }
  - name: an operation needs a supply and not the type object
    source: roast/S17-supply/reverse.t
    eval: Supply.reverse
    refused: { unlike: "of(1, 2).reverse.list", is: 2 1, phase: run }
  - name: head takes the limits that a list's head does
    source: Type/Supply#method head
    features: [Supply.head]
    each:
      - { code: "|()", want: "(1,)" }
      - { code: "0", want: () }
      - { code: "* - 1", want: "(1, 2, 3)" }
      - { code: Inf, want: "(1, 2, 3, 4)" }
    eval: of(1..4).head({{code}}).list
    raku: "{{want}}"
  - name: tail takes the limits that a list's tail does
    source: Type/Supply#method tail
    features: [Supply.tail]
    each:
      - { code: "|()", want: "(4,)" }
      - { code: "0", want: () }
      - { code: "* - 1", want: "(2, 3, 4)" }
      - { code: "9", want: "(1, 2, 3, 4)" }
    eval: of(1..4).tail({{code}}).list
    raku: "{{want}}"
  - name: skip drops one value by default, and may drop them all
    source: Type/Supply#method skip
    features: [Supply.skip]
    each:
      - { code: "|()", want: "(2, 3)" }
      - { code: "'9'", want: () }
    eval: of(1..3).skip({{code}}).list
    raku: "{{want}}"
  - name: first with :end emits the last match
    source: Type/Supply#method first
    features: [Supply.first]
    eval: of(1..5).first(* %% 2, :end).list
    raku: (4,)
  - name: first emits nothing when nothing matches
    source: Type/Supply#method first
    features: [Supply.first]
    eval: of(1, 2).first(Str).list, of(1, 'a').first(Str).list
    raku: ((), ("a",))
  - name: map emits a returned list as one value
    source: roast/S17-supply/map.t
    features: [Supply.map]
    eval: of(1, 2).map({ $_, 0 }).list.map(*.elems)
    is: 2 2
  - name: unique compares by :as and :with, and emits the original values
    source: Type/Supply#method unique
    features: [Supply.unique]
    each:
      - { code: as => &lc, want: a B bb }
      - { code: "with => { $^x.chars == $^y.chars }", want: a bb }
      - { code: "as => *.substr(0, 1).lc, with => &[eq]", want: a B }
    eval: of(<a B A bb>).unique({{code}}).list
    is: "{{want}}"
  - name: unique drops a repeat only until its first sight expires
    source: Type/Supply#method unique
    features: [Supply.unique]
    each:
      - { seconds: 3600, want: 1 }
      - { seconds: 0.01, want: 11 }
    eval: my $s = Supplier.new; $s.Supply.unique(expires => {{seconds}}).tap({ print $_ }); $s.emit(1); sleep 0.1; $s.emit(1)
    stdout: '{{want}}'
  - name: repeated compares by :as and :with, and emits the original values
    source: Type/Supply#method repeated
    features: [Supply.repeated]
    each:
      - { code: as => &lc, want: A }
      - { code: "with => { $^x.chars == $^y.chars }", want: B A }
      - { code: "as => *.substr(0, 1).lc, with => &[eq]", want: A bb }
    eval: of(<a B A bb>).repeated({{code}}).list
    is: "{{want}}"
  - name: squish compares by :as and :with, and emits the original values
    source: Type/Supply#method squish
    features: [Supply.squish]
    each:
      - { code: as => &lc, want: a b bb a }
      - { code: "with => { $^x.chars == $^y.chars }", want: a bb a }
      - { code: "as => *.substr(0, 1).lc, with => &[eq]", want: a b a }
    eval: of(<a A b bb a>).squish({{code}}).list
    is: "{{want}}"
  - name: a code of one argument gives the key by which records are set
    source: Type/Supply#{{method}}
    features: ["Supply.{{method}}"]
    each:
      - { method: max, want: bb aaa }
      - { method: min, want: bb z }
    eval: of(<bb z aaa>).{{method}}(*.chars).list
    is: "{{want}}"
  - name: sort takes a key or a comparator
    source: Type/Supply#method sort
    features: [Supply.sort]
    each:
      - { code: "*.chars", want: c bb aaa }
      - { code: "{ $^b cmp $^a }", want: c bb aaa }
    eval: of(<bb c aaa>).sort({{code}}).list
    is: "{{want}}"
  - name: collate orders by letter before case and accent
    source: Type/Supply#method collate
    features: [Supply.collate]
    eval: of(<b Z é a>).collate.list
    is: a b é Z
  - name: rotate goes right for a negative count and wraps a large one
    source: Type/Supply#method rotate
    features: [Supply.rotate]
    each:
      - { code: "-1", want: "(3, 1, 2)" }
      - { code: "5", want: "(3, 1, 2)" }
    eval: of(1..3).rotate({{code}}).list
    raku: "{{want}}"
  - name: rotor takes gaps, overlaps and a cycle of sizes
    source: Type/Supply#method rotor
    features: [Supply.rotor]
    each:
      - { code: 3 => -1, want: 123 345 }
      - { code: "1, 2", want: 1 23 4 }
      - { code: "2, :partial", want: 12 34 5 }
    eval: of(1..5).rotor({{code}}).list.map(*.join)
    is: "{{want}}"
  - name: batching by time puts the values of one period in one batch
    source: Type/Supply#method batch
    features: [Supply.batch]
    each:
      - { seconds: "10 ** 9", want: "12;" }
      - { seconds: "0.05", want: "1;2;" }
    eval: |
      my $s = Supplier.new;
      $s.Supply.batch(seconds => {{seconds}}).tap({ print .join, ';' });
      $s.emit(1); sleep 0.2; $s.emit(2); $s.done
    stdout: "{{want}}"
  - name: lines takes a carriage return and newline in two chunks as one ending
    source: roast/S17-supply/lines.t
    features: [Supply.lines]
    eval: of("a\r", "\nb\n\n").lines.list
    raku: ("a", "b", "")
  - name: lines without chomp keeps the endings
    source: Type/Supply#method lines
    features: [Supply.lines]
    eval: of("a\nb", "\nc").lines(:!chomp).list
    raku: ("a\n", "b\n", "c")
  - name: the limit of split drops the rest, where a string's keeps it
    source: Type/Supply#method split
    features: [Supply.split]
    eval: of('a,b', ',c').split(',', 2).list
    raku: ("a", "b")
  - name: split passes :skip-empty on
    source: Type/Supply#method split
    features: [Supply.split]
    eval: of(',a,', ',b').split(',', :skip-empty).list
    raku: ("a", "b")
  - name: comb cuts the joined chunks
    source: roast/S17-supply/comb.t
    each:
      - { code: "4", want: '("ab12", "c3")' }
      - { code: /../, want: '("ab", "12", "c3")' }
    eval: of('ab1', '2c3').comb({{code}}).list
    raku: "{{want}}"
  - name: decode keeps a carriage return and newline in two chunks as one character
    source: roast/S17-supply/decode.t
    eval: Supply.from-list(utf8.new(97, 13), utf8.new(10)).decode.list.map(*.chars).sum
    raku: "2"
  - name: encode emits the bytes of each chunk
    source: roast/S17-supply/encode.t
    eval: of('a', 'ø').encode.list.map(*.list.join(','))
    is: 97 195,184
  - name: classify emits a pair of a key and a supply when it first meets the key
    source: roast/S17-supply/classify.t
    eval: of(1..5).classify(* % 2).list.map({ .key ~ ':' ~ .value.list.join })
    is: 1:135 0:24
  - name: Seq gives the values of a supply as a Seq
    source: Type/Supply#method Seq
    features: [Supply.Seq]
    eval: of(1, 2).Seq
    raku: (1, 2).Seq
  - name: the list of a supply throws where the supply quit
    source: Type/Supply#method list
    features: [Supply.list]
    eval: .print for (supply { emit 1; die 'dry' }).list
    stdout: "1"
    throws: { type: X::AdHoc, message: dry, phase: run }
  - name: a supply unpacks into positional and named arguments
    source: Type/Supply#method Capture
    features: [Supply.Capture]
    eval: Supply.from-list(1, (a => 2)).Capture
    raku: \(1, :a(2))
  - name: wait gives the last value, or Nil when there was none
    source: Type/Supply#method wait
    features: [Supply.wait]
    each:
      - { code: "of(1, 2).wait", want: "2" }
      - { code: of().wait, want: Nil }
    eval: "{{code}}"
    raku: "{{want}}"
  - name: wait throws what the supply quit with
    source: Type/Supply#method wait
    features: [Supply.wait]
    eval: (supply { emit 1; die 'dry' }).wait
    throws: { type: X::AdHoc, message: dry, phase: run }
  - name: awaiting a supply gives its last value
    source: roast/S17-supply/syntax.t
    eval: await supply { emit 1; emit 2 }
    raku: "2"
  - name: the supply of a supplier is live and the others are on demand
    source: Type/Supply#method live
    features: [Supply.live]
    eval: Supplier.new.Supply.live, of(1).live, (supply { }).live
    raku: (Bool::True, Bool::False, Bool::False)
  - name: the channel of a supply receives its later values and is closed when it is done
    source: Type/Supply#method Channel
    features: [Supply.Channel]
    eval: |
      my $s = Supplier.new;
      $s.emit(0);
      my $c = $s.Supply.Channel;
      $s.emit(1); $s.emit(2); $s.done;
      $c.list
    raku: (1, 2)
  - name: the channel of a supply fails when the supply quits
    source: Type/Supply#method Channel
    features: [Supply.Channel]
    eval: |
      my $c = (supply { emit 1; die 'dry' }).Channel;
      print $c.receive; $c.receive
    stdout: "1"
    throws: { type: X::AdHoc, message: dry, phase: run }
