title: Subclasses of Str, the numbers, dates and Exception
section: S12/Single inheritance
source: Language/objects#Object construction
cases:
  - name: a Str subclass is a string to the methods and operators
    each:
      - { use: '$n.uc, $n.chars', want: ADA 3 }
      - { use: '"<$n>" ~ $n', want: <Ada>Ada }
      - { use: '$n eq "Ada", $n lt "A"', want: True False }
      - { use: '~($n ~~ /d./)', want: da }
      - { use: '%(Ada => 1){$n}', want: 1 }
      - { use: '?$n, ?Name.new(value => "")', want: True False }
      - { use: '(-> Str $s { $s.^name })($n)', want: Name }
    setup: |
      class Name is Str { }
      my $n = Name.new(value => "Ada");
    eval: '{{use}}'
    is: '{{want}}'
  - name: a Str subclass has attributes beside its value
    setup: class Name is Str { has $.lang = "en"; method tagged { self ~ "/" ~ $!lang } }
    forms: made.basic
    with: { class: Name, args: 'value => "Ada", lang => "it"' }
    eval: '{{made}}.tagged'
    is: Ada/it
  - name: a Str subclass can take its value positionally through bless
    eval: |
      class Name is Str { method new($text) { self.bless(value => $text.tc) } }
      my $n = Name.new("ada"); $n.^name, $n.flip
    is: Name adA
  - name: an override in a Str subclass comes before the built-in method and can defer to it
    source: Language/functions#Re-dispatching
    eval: |
      class Name is Str { method uc { callsame() ~ "!" }; method chars { 0 } }
      my $n = Name.new(value => "ab"); $n.uc, $n.chars, $n.Str::chars
    is: AB! 0 2
  - name: joining a Str subclass to a string gives a plain Str
    source: Language/operators#infix ~
    eval: |
      class Name is Str { }
      my $n = Name.new(value => "a"); print $n.^name; $n ~= "b"; $n
    stdout: "Name"
    is: ab
    type: Str
  - name: an Int subclass is a number to the methods and operators
    source: roast/S32-num/int.t
    each:
      - { use: '$n + 1, $n * $n, -$n', want: 8 49 -7 }
      - { use: '$n == 7, $n < 7', want: True False }
      - { use: '$n.is-prime, $n.base(2)', want: True 111 }
      - { use: '"<$n>"', want: <7> }
      - { use: '(10 .. 20)[$n]', want: 17 }
      - { use: '?$n, ?Count.new(0)', want: True False }
      - { use: '$n ~~ 1..7, $n ~~ 1..6', want: True False }
    setup: |
      class Count is Int { }
      my $n = Count.new(7);
    eval: '{{use}}'
    is: '{{want}}'
  - name: the constructor of an Int subclass makes the subclass from any integer
    source: roast/S32-num/int.t
    features: [Int.new]
    each:
      - { argument: '"12"', want: 12 }
      - { argument: 2 ** 70, want: 1180591620717411303424 }
      - { argument: '-3', want: '-3' }
    eval: |
      class Count is Int { method twice { self * 2 } }
      my $n = Count.new({{argument}}); $n.^name, $n.twice div 2
    is: 'Count {{want}}'
  - name: a multi prefers an Int subclass to Int
    section: S12/Multisub Resolution
    source: S12/Multisub Resolution
    eval: |
      class Count is Int { }
      multi kind(Int) { "int" }; multi kind(Count) { "count" }
      kind(Count.new(1)), kind(1), kind(Count.new(1) + 1)
    is: count int int
  - name: a subclass of Num or Rat computes like its parent
    source: roast/S02-types/nan.t
    each:
      - { parent: Num, args: 2.5e0 }
      - { parent: Rat, args: '5, 2' }
    eval: |
      class Size is {{parent}} { method twice { self * 2 } }
      my $n = Size.new({{args}}); $n.^name, $n.twice, $n.floor, $n > 2
    is: Size 5 2 True
  - name: a Cool subclass gets the string methods from its Str
    source: Type/Cool
    eval: |
      class Word is Cool { method Str { "ab c" } }
      my $w = Word.new; $w.uc, $w.chars, $w.words.elems, $w.substr(1, 1)
    is: AB C 4 2 b
  - name: a Cool subclass gets the numeric methods from its Numeric
    source: roast/S32-num/cool-num.t
    eval: |
      class Size is Cool { method Numeric { -6.25 } }
      my $n = Size.new; $n.abs, $n.floor, $n + 1
    is: 6.25 -7 -5.25
  - name: every constructor of a Date subclass makes the subclass and sets its attributes
    source: roast/S32-temporal/Date.t
    features: [Date.new]
    each:
      - { args: '2020, 2, 29' }
      - { args: '"2020-02-29"' }
      - { args: ':2020year, :2month, :29day' }
    setup: class Day is Date { has $.note = "none" }
    eval: 'my $d = Day.new({{args}}, note => "leap"); $d.^name, $d.Str, $d.note, Day.new({{args}}).note'
    is: Day 2020-02-29 leap none
  - name: a Date subclass steps through the calendar like a Date
    source: roast/S32-temporal/Date.t
    each:
      - { step: succ, want: 2020-03-01 }
      - { step: pred, want: 2020-02-28 }
      - { step: later(:1month), want: 2020-03-29 }
      - { step: truncated-to("month"), want: 2020-02-01 }
      - { step: clone(day => 3), want: 2020-02-03 }
    setup: class Day is Date { }
    eval: 'Day.new(2020, 2, 29).{{step}}.Str'
    is: '{{want}}'
  - name: stepping a subclass of Date or DateTime gives that subclass
    basis: observed
    each:
      - { parent: Date, args: '2020, 2, 29' }
      - { parent: DateTime, args: '2020, 2, 29, 0, 0, 0' }
    eval: |
      class Day is {{parent}} { }
      my $d = Day.new({{args}}); $d.later(:1day).^name, $d.clone(day => 3).^name
    is: Day Day
  - name: a Date subclass compares and subtracts with plain dates
    source: Type/Date
    eval: |
      class Day is Date { }
      my $d = Day.new(2020, 3, 1); $d - Date.new(2020, 2, 1), $d == Date.new(2020, 3, 1), $d < Date.new(2020, 1, 1), $d ~~ Dateish
    is: 29 True False True
  - name: a DateTime subclass has its own attributes and the methods of its parent
    source: roast/S32-temporal/DateTime.t
    eval: |
      class Stamp is DateTime { has $.by; method text { "$!by at " ~ self.hh-mm-ss } }
      my $t = Stamp.new("2020-02-29T10:20:30Z", by => "Ida"); $t.text, $t.later(:1day).day
    is: Ida at 10:20:30 1
  - name: a subclass of Date or DateTime reads back as that subclass
    section: S02/The .perl method
    source: Type/Mu#method raku
    each:
      - { parent: Date, args: '2020, 2, 29' }
      - { parent: DateTime, args: '2020, 2, 29, 1, 2, 3' }
    setup: 'class Day is {{parent}} { }'
    roundtrip: 'Day.new({{args}})'
    then:
      - { eval: '$copy.^name, $copy.day', is: Day 29 }
  - name: an Exception subclass is constructed like any class and thrown with its attributes
    source: Type/Exception
    setup: class Oops is Exception { has $.code = 1; has $.hint; submethod TWEAK { $!hint = $!code * 2 }; method message { "code $!code" } }
    forms: made.basic
    with: { class: Oops, args: code => 4 }
    eval: 'try {{made}}.throw; $!.message, $!.hint, $! ~~ Oops'
    is: code 4 8 True
  - name: an attribute called message is the message of an Exception subclass
    source: Type/Exception#method message
    eval: |
      class Oops is Exception { has $.message }
      try die Oops.new(message => "flat"); $!.message, ~$!, $!.^name
    is: flat flat Oops
  - name: an exception's message can defer to that of its parent
    source: Type/Exception#method message
    eval: |
      class Oops is Exception { method message { "oops" } }
      class Worse is Oops { method message { callsame() ~ " again" } }
      try Worse.new.throw; $!.message
    is: oops again
  - name: a subclass of a built-in exception inherits its attributes and message
    source: Type/X/AdHoc
    eval: |
      class Mine is X::AdHoc { has $.code }
      try Mine.new(payload => "flat", code => 2).throw; $!.message, $!.code, $! ~~ X::AdHoc
    is: flat 2 True
  - name: a subclass of IO::Path keeps the methods of a path
    source: Type/IO/Path
    eval: |
      class Place is IO::Path { method shout { self.basename.uc } }
      my $p = Place.new("b.txt"); $p.spurt("ink"); $p.shout, $p.extension, $p.^name, $p.slurp, $p.s
    is: B.TXT txt Place ink 3
