title: Constructing a Date
section: S32::Temporal/Constructors
cases:
  - name: three positionals are the year, the month and the day
    source: Type/Date#method new
    features: [Date.new]
    eval: Date.new(1987, 6, 23), Date.new('1988', 14 / 2, 24e0)
    is: 1987-06-23 1988-07-24
  - name: named month and day default to 1
    source: Type/Date#method new
    features: [Date.new]
    eval: (Date.new(year => 1987), Date.new(year => 1987, month => 6), Date.new(year => 1987, day => 23))
    is: 1987-01-01 1987-06-01 1987-01-23
  - name: a string is read as yyyy-mm-dd
    source: Type/Date#method new
    features: [Date.new]
    eval: my $d = Date.new('1987-06-03'); my $e = Date.new('-0044-03-15'); ($d.year, $d.month, $d.day, $e.year, $e.month, $e.day)
    is: 1987 6 3 -44 3 15
  - name: an Instant gives the day it falls on in UTC
    source: Type/Date#method new
    features: [Date.new]
    eval: (Date.new(Instant.from-posix(259199)), Date.new(Instant.from-posix(259200)))
    is: 1970-01-03 1970-01-04
  - name: a DateTime gives the day on its own clock, not the day in UTC
    source: Type/Date#method new
    features: [Date.new]
    eval: Date.new(DateTime.new('1987-06-23T23:30:00-05:00'))
    is: 1987-06-23
    type: Date
  - name: a Whatever day counts back from the end of the month
    source: Type/Date#method new
    features: [Date.new]
    eval: (Date.new(1996, 2, *), Date.new(1997, 2, *), Date.new(1997, 4, * - 2))
    is: 1996-02-29 1997-02-28 1997-04-28
  - name: a formatter decides how the date turns into a string
    source: Type/Date#method new
    features: [Date.new]
    eval: my $d = Date.new(1987, 6, 23, formatter => { .day ~ '/' ~ .month }); $d.Str, $d.gist, "$d", ~$d
    is: 23/6 23/6 23/6 23/6
  - name: every way of making a Date takes a formatter
    source: Type/Date#method new
    features: [Date.new]
    each:
      - { from: "'1970-01-02'" }
      - { from: ':1970year, :2day' }
      - { from: Instant.from-posix(90000) }
      - { from: DateTime.new(90000) }
    eval: Date.new({{from}}, formatter => { .day ~ '/' ~ .month }).Str
    is: 2/1
  - name: the named form needs a year
    source: Type/Date#method new
    features: [Date.new]
    eval: Date.new(month => 6)
    refused: { unlike: 'Date.new(year => 1987, month => 6).month', is: 6, phase: run }
  - name: a day that the month lacks is refused
    source: roast/S32-temporal/Date.t
    features: [Date.new]
    eval: say Date.new(2400, 2, 29); Date.new(2100, 2, 29)
    stdout: "2400-02-29\n"
    throws: { type: X::OutOfRange, phase: run }
  - name: every way of making a Date checks the month and the day
    source: roast/S32-temporal/Date.t
    features: [Date.new]
    each:
      - { from: '1987, 0, 1' }
      - { from: "'1987-13-01'" }
      - { from: "'1987-06-00'" }
      - { from: ':1987year, :6month, :31day' }
    eval: Date.new({{from}})
    throws: { type: X::OutOfRange, phase: run }
  - name: a string in another layout is refused
    id: a-string-in-another-layout-is-refused-and-the-exception-holds-the-string-and-the-target
    source: roast/S32-temporal/Date.t
    features: [Date.new]
    eval: Date.new('1987/06/23')
    throws: { type: X::Temporal::InvalidFormat, phase: run }
  - name: a Date survives a round-trip
    source: roast/S32-temporal/Date.t
    features: [Date.new]
    roundtrip: Date.new(1987, 6, 23)
    then:
      - { eval: $copy.Str, is: 1987-06-23 }
  - name: a Date outside the four-digit years survives a round-trip
    source: roast/S32-temporal/Date.t
    features: [Date.new]
    each:
      - { year: -44 }
      - { year: 12345 }
    roundtrip: Date.new({{year}}, 3, 15)
    then:
      - { eval: $copy - $obj, is: 0 }
