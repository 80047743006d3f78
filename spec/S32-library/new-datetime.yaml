title: Constructing a DateTime
section: S32::Temporal/DateTime
cases:
  - name: each part of the date and the time can be given by name
    source: Type/DateTime#method new
    features: [DateTime.new]
    eval: DateTime.new(:year(1987), :month(6), :day(23), :hour(14), :minute(5), :second(9), :timezone(7200))
    is: 1987-06-23T14:05:09+02:00
  - name: a year alone means its first midnight in UTC
    source: Type/DateTime#method new
    features: [DateTime.new]
    eval: DateTime.new(year => 1987)
    is: 1987-01-01T00:00:00Z
  - name: the year is required
    source: Type/DateTime#method new
    features: [DateTime.new]
    eval: DateTime.new(month => 6)
    refused: { unlike: 'DateTime.new(year => 1987, month => 6).month', is: 6, phase: run }
  - name: a Date can stand for the year, the month and the day
    source: Type/DateTime#method new
    features: [DateTime.new]
    eval: DateTime.new(date => Date.new(1987, 6, 23), hour => 14)
    is: 1987-06-23T14:00:00Z
  - name: six positionals go from the year down to the second
    source: Type/DateTime#method new
    features: [DateTime.new]
    eval: DateTime.new(1987, 6, 23, 14, 5, 9, timezone => -12600)
    is: 1987-06-23T14:05:09-03:30
  - name: a Whatever day is the last of the month
    source: Type/DateTime#method new
    features: [DateTime.new]
    eval: DateTime.new(1996, 2, *, 14, 5, 9)
    is: 1996-02-29T14:05:09Z
  - name: an Instant is shown on the clock of the given time zone
    source: Type/DateTime#method new
    features: [DateTime.new]
    eval: DateTime.new(Instant.from-posix(90000), timezone => 3600)
    is: 1970-01-02T02:00:00+01:00
  - name: a number is a POSIX time and keeps its fraction
    source: Type/DateTime#method new
    features: [DateTime.new]
    eval: my $t = DateTime.new(90061.25); ($t.day, $t.hour, $t.minute, $t.second)
    is: 2 1 1 1.25
  - name: the offset of a timestamp, with or without a colon, becomes the time zone
    source: Type/DateTime#method timezone
    features: [DateTime.timezone]
    eval: (DateTime.new('1987-06-23T14:05:09+05:30').timezone, DateTime.new('1987-06-23T14:05:09-0100').timezone)
    is: 19800 -3600
  - name: a timestamp without an offset takes the timezone argument
    source: Type/DateTime#method new
    features: [DateTime.new]
    eval: DateTime.new('1987-06-23T14:05:09', timezone => 10800)
    is: 1987-06-23T14:05:09+03:00
  - name: a date string alone means midnight
    source: Type/DateTime#method new
    features: [DateTime.new]
    eval: DateTime.new('1987-06-23')
    is: 1987-06-23T00:00:00Z
  - name: a formatter decides how the moment turns into a string
    source: Type/DateTime#method Str
    features: [DateTime.Str]
    eval: my $t = DateTime.new(7500, formatter => { .hour ~ 'h' ~ .minute }); $t.Str, "$t", $t.gist
    is: 2h5 2h5 2h5
  - name: every way of making a DateTime takes a formatter
    source: Type/DateTime#method new
    features: [DateTime.new]
    each:
      - { from: "'1970-01-01T02:00:00Z'" }
      - { from: ':1970year, :2hour' }
      - { from: '1970, 1, 1, 2, 0, 0' }
      - { from: 'date => Date.new(1970, 1, 1), :2hour' }
      - { from: Instant.from-posix(7200) }
    eval: DateTime.new({{from}}, formatter => { .hour ~ 'h' }).Str
    is: 2h
  - name: a named part cannot go with a POSIX time
    source: roast/S32-temporal/DateTime.t
    features: [DateTime.new]
    eval: DateTime.new(60, year => 1987)
    refused: { unlike: 'DateTime.new(60, timezone => 0).minute', is: 1, phase: run }
  - name: an offset in the timestamp clashes with a timezone argument
    source: Type/DateTime#method new
    features: [DateTime.new]
    eval: DateTime.new('1987-06-23T14:05:09+03:00', timezone => 10800)
    throws: { type: X::DateTime::TimezoneClash, phase: run }
  - name: a string that is no ISO 8601 timestamp is refused
    source: Type/DateTime#method new
    features: [DateTime.new]
    eval: DateTime.new('1987/06/23T14:05:09Z')
    throws: { type: X::Temporal::InvalidFormat, phase: run }
  - name: the hour stops at 23
    source: roast/S32-temporal/DateTime.t
    features: [DateTime.new]
    eval: DateTime.new(year => 1987, hour => 24)
    refused: { unlike: 'DateTime.new(year => 1987, hour => 23).hour', is: 23, phase: run }
  - name: second 60 exists only where a leap second was inserted
    source: roast/S32-temporal/DateTime.t
    features: [DateTime.new]
    eval: DateTime.new('2017-12-31T23:59:60Z')
    refused: { unlike: "DateTime.new('2016-12-31T23:59:60Z').second", is: 60, phase: run }
  - name: a DateTime survives a round-trip with its time zone and its fraction of a second
    source: Type/Mu#method raku
    features: [DateTime.new]
    roundtrip: DateTime.new(1987, 6, 23, 14, 5, 9.5, timezone => 7200)
    then:
      - { eval: '($copy.hour, $copy.second, $copy.timezone)', is: 14 9.5 7200 }
  - name: a DateTime at an edge survives a round-trip as the same moment
    source: Type/Mu#method raku
    features: [DateTime.new]
    each:
      - { from: "'2016-12-31T23:59:60Z'" }
      - { from: '-44, 3, 15, 0, 0, 1/3' }
      - { from: '0, timezone => -1800' }
    roundtrip: DateTime.new({{from}})
    then:
      - { eval: $copy - $obj, is: 0 }
