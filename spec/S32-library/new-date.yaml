title: Constructing a Date
section: S32::Temporal/Constructors
cases:
  - name: three positionals are the year, the month and the day
    features: [Date.new, Dateish.year, Dateish.month, Dateish.day]
    eval: my $d = Date.new(1987, 6, 23); ($d.day, $d.month, $d.year)
    is: 23 6 1987
  - name: named month and day default to 1
    features: [Date.new]
    eval: (Date.new(year => 1987), Date.new(year => 1987, month => 6), Date.new(year => 1987, day => 23))
    is: 1987-01-01 1987-06-01 1987-01-23
  - name: a string is read as yyyy-mm-dd
    features: [Date.new]
    eval: my $d = Date.new('1987-06-03'); ($d.year, $d.month, $d.day)
    is: 1987 6 3
  - name: an Instant gives the day it falls on in UTC
    features: [Date.new]
    eval: (Date.new(Instant.from-posix(259199)), Date.new(Instant.from-posix(259200)))
    is: 1970-01-03 1970-01-04
  - name: a DateTime gives the day on its own clock, not the day in UTC
    features: [Date.new]
    eval: Date.new(DateTime.new('1987-06-23T23:30:00-05:00'))
    is: 1987-06-23
    type: Date
  - name: a Whatever day counts back from the end of the month
    features: [Date.new]
    eval: (Date.new(1996, 2, *), Date.new(1997, 2, *), Date.new(1997, 4, * - 2))
    is: 1996-02-29 1997-02-28 1997-04-28
  - name: a formatter decides how the date turns into a string
    features: [Date.new, Date.Str]
    eval: Date.new(1987, 6, 23, formatter => { .day ~ '/' ~ .month }).Str
    is: 23/6
  - name: the named form needs a year
    features: [Date.new]
    eval: (Date.new(year => 1987, month => 6).month, (try { Date.new(month => 6); 'accepted' }) // 'refused')
    is: 6 refused
  - name: a day that the month lacks is refused
    features: [Date.new]
    eval: say Date.new(2400, 2, 29); Date.new(2100, 2, 29)
    stdout: "2400-02-29\n"
    throws: { type: X::OutOfRange, phase: run }
  - name: a string in another layout is refused, and the exception holds the string and the target
    section: S32::Exception/X::Temporal::InvalidFormat
    features: [Date.new, X::Temporal::InvalidFormat.invalid-str, X::Temporal::InvalidFormat.target]
    eval: try Date.new('23.06.1987'); ($! ~~ X::Temporal::InvalidFormat, $!.invalid-str, $!.target)
    is: True 23.06.1987 Date
  - name: a Date survives a round-trip
    features: [Date.new]
    roundtrip: Date.new(1987, 6, 23)
    then:
      - { eval: $copy.Str, is: 1987-06-23 }
