title: DateTime
section: S32::Temporal/DateTime
cases:
  - name: an allomorph is a POSIX time, not a timestamp
    source: Type/DateTime#method new
    features: [DateTime.new]
    eval: DateTime.new(<86400>, timezone => 60)
    is: 1970-01-02T00:01:00+00:01
  - name: a negative POSIX time lies before 1970
    source: Type/DateTime#method new
    features: [DateTime.new]
    each:
      - { code: DateTime.new(-1), expected: '1969-12-31T23:59:59Z' }
      - { code: DateTime.new(-0.5), expected: '1969-12-31T23:59:59.500000Z' }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: a timestamp may use lower-case letters
    source: roast/S32-temporal/DateTime.t
    features: [DateTime.new]
    eval: DateTime.new("1987-06-23t14:05:09z")
    is: 1987-06-23T14:05:09Z
  - name: the fraction of a timestamp is exact, after a point or a comma
    source: Type/DateTime#method second
    features: [DateTime.second]
    each:
      - { code: 'DateTime.new("1987-06-23T14:05:09.123456789Z").second', expected: 9.123456789 }
      - { code: 'DateTime.new("1987-06-23T14:05:09,1Z").second', expected: 9.1 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: the offset of a timestamp may be hours alone
    source: roast/S32-temporal/DateTime.t
    features: [DateTime.new]
    eval: DateTime.new("1987-06-23T14:05:09-07")
    is: 1987-06-23T14:05:09-07:00
  - name: a negative offset of less than an hour keeps its sign
    source: roast/S32-temporal/DateTime.t
    features: [DateTime.new]
    eval: my $t = DateTime.new("1987-06-23T14:05:09-00:30"); $t.timezone, $t
    is: -1800 1987-06-23T14:05:09-00:30
  - name: the year of a timestamp may have a sign
    source: roast/S32-temporal/DateTime.t
    features: [DateTime.new]
    eval: DateTime.new("-0044-03-15T12:00:00Z").year, DateTime.new("+12345-01-01T00:00:00Z").year
    raku: (-44, 12345)
  - name: a timestamp with a broken part is refused
    source: roast/S32-temporal/DateTime.t
    features: [DateTime.new]
    each:
      - { text: '1987-06-23T14:05:09+2' }
      - { text: '1987-06-23T14:05:09Z and on' }
      - { text: '1987-06-23T14:0\x[308]5:09Z' }
    eval: DateTime.new("{{text}}")
    throws: { type: X::Temporal::InvalidFormat, phase: run }
  - name: a part of a DateTime outside its range is refused
    source: roast/S32-temporal/DateTime.t
    features: [DateTime.new]
    each:
      - { part: month => 13 }
      - { part: 'month => 4, day => 31' }
      - { part: minute => 60 }
      - { part: second => -1 }
    eval: DateTime.new(year => 1987, {{part}})
    throws: { type: X::OutOfRange, phase: run }
  - name: the minutes of an offset stop at 59
    source: roast/S32-temporal/DateTime.t
    features: [DateTime.new]
    eval: DateTime.new("1987-06-23T14:05:09+01:60")
    throws: { type: X::OutOfRange, phase: run }
  - name: a leap second is at the end of the day in UTC, not of the local day
    source: Type/DateTime#method in-timezone
    features: [DateTime.new]
    eval: DateTime.new("2015-06-30T23:59:60+02:00")
    refused: { unlike: 'DateTime.new("2015-07-01T01:59:60+02:00").second', is: 60, phase: run }
  - name: the type DateTime coerces a string or an Instant
    source: roast/S32-temporal/DateTime.t
    features: [DateTime]
    eval: DateTime("1970-01-01T00:01:00Z").posix, DateTime(Instant.from-posix(5)).posix
    raku: (60, 5)
  - name: now is the present moment, on the clock of the given time zone
    source: Type/DateTime#method now
    features: [DateTime.now]
    eval: my $before = time; my $t = DateTime.now(timezone => 19800); $t.timezone, $before <= $t.posix <= time
    is: 19800 True
  - name: now takes a formatter
    source: Type/DateTime#method now
    features: [DateTime.now]
    eval: DateTime.now(timezone => 60, formatter => { "offset " ~ .offset }).Str
    is: offset 60
  - name: Str writes a fraction of a second with six digits
    source: roast/S32-temporal/DateTime.t
    features: [DateTime.Str]
    each:
      - { code: 'DateTime.new(1987, 6, 23, 4, 5, 1/3).Str', expected: '1987-06-23T04:05:00.333333Z' }
      - { code: 'DateTime.new(1987, 6, 23, 4, 5, 0.000002).Str', expected: '1987-06-23T04:05:00.000002Z' }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: Str writes an offset of zero as Z
    source: roast/S32-temporal/DateTime.t
    features: [DateTime.Str]
    eval: DateTime.new("1987-06-23T14:05:09+00:00").Str
    is: 1987-06-23T14:05:09Z
  - name: clone replaces the parts of a DateTime that are named
    source: Type/DateTime#method clone
    features: [DateTime.clone]
    each:
      - { parts: ':2001year, :2month, :3day', expected: '2001-02-03T14:05:09.500000+02:00' }
      - { parts: ':0hour, :0minute, :0second', expected: '1987-06-23T00:00:00+02:00' }
    eval: DateTime.new("1987-06-23T14:05:09.5+02:00").clone({{parts}})
    is: '{{expected}}'
  - name: clone with a time zone keeps the clock, and so changes the moment
    source: Type/DateTime#method clone
    features: [DateTime.clone]
    eval: my $t = DateTime.new(7200).clone(timezone => 3600); $t, $t.posix
    is: 1970-01-01T02:00:00+01:00 3600
  - name: clone can give a DateTime a formatter
    source: Type/DateTime#method clone
    features: [DateTime.clone]
    eval: DateTime.new(7200).clone(formatter => { .hour ~ "h" }).Str
    is: 2h
  - name: clone refuses a day that the new year lacks
    source: Type/DateTime#method clone
    features: [DateTime.clone]
    eval: DateTime.new("1988-02-29T00:00:00Z").clone(year => 1989)
    throws: { type: X::OutOfRange, phase: run }
  - name: truncated-to clears a DateTime below the {{unit}}, on its own clock
    source: Type/DateTime#method truncated-to
    features: [DateTime.truncated-to]
    each:
      - { unit: second, expected: '1987-06-25T01:05:09+05:30' }
      - { unit: minute, expected: '1987-06-25T01:05:00+05:30' }
      - { unit: day, expected: '1987-06-25T00:00:00+05:30' }
      - { unit: month, expected: '1987-06-01T00:00:00+05:30' }
      - { unit: year, expected: '1987-01-01T00:00:00+05:30' }
    eval: DateTime.new("1987-06-25T01:05:09.75+05:30").truncated-to("{{unit}}")
    is: '{{expected}}'
  - name: in-timezone takes an offset of odd seconds
    source: roast/S32-temporal/DateTime.t
    features: [DateTime.in-timezone]
    eval: DateTime.new(3600).in-timezone(-7).hh-mm-ss
    is: 00:59:53
  - name: in-timezone coerces its offset to an Int
    source: Type/DateTime#method in-timezone
    features: [DateTime.in-timezone]
    eval: DateTime.new(0).in-timezone("3600").timezone, DateTime.new(0).in-timezone(1.5 * 3600).timezone
    raku: (3600, 5400)
  - name: a leap second stays second 60 in another time zone
    source: Type/DateTime#method in-timezone
    features: [DateTime.in-timezone]
    eval: DateTime.new("2015-06-30T23:59:60Z").in-timezone(19800)
    is: 2015-07-01T05:29:60+05:30
  - name: a DateTime made by {{method}} keeps the formatter
    source: S32::Temporal/DateTime
    features: [DateTime]
    each:
      - { method: in-timezone, args: 3600, expected: 2h30 }
      - { method: truncated-to, args: '"hour"', expected: 1h0 }
      - { method: later, args: ':2hours', expected: 3h30 }
    eval: DateTime.new(5400, formatter => { .hour ~ "h" ~ .minute }).{{method}}({{args}}).Str
    is: '{{expected}}'
  - name: local moves to the time zone in the dynamic variable
    source: Type/DateTime#method local
    features: [DateTime.local]
    eval: my $*TZ = -9000; DateTime.new(0).local
    is: 1969-12-31T21:30:00-02:30
  - name: Date of a DateTime is the day on its own clock
    source: Type/DateTime#method Date
    features: [DateTime.Date]
    eval: DateTime.new("1987-06-23T00:30:00+02:00").Date
    raku: Date.new(1987,6,23)
  - name: Date of the type DateTime is the type Date
    source: Type/DateTime#method Date
    features: [DateTime.Date]
    eval: DateTime.Date
    raku: Date
  - name: DateTime of a DateTime is itself, and of the type the type
    source: Type/DateTime#method DateTime
    features: [DateTime.DateTime]
    eval: DateTime.new(0, timezone => 60).DateTime.Str, DateTime.DateTime
    raku: ("1970-01-01T00:01:00+00:01", DateTime)
  - name: '{{method}} of a DateTime is the Instant of its moment'
    source: Type/DateTime#method {{method}}
    features: ['DateTime.{{method}}']
    each:
      - { method: Instant }
      - { method: Numeric }
      - { method: Real }
    eval: my $moment = DateTime.new("1970-01-01T01:00:07.5+01:00").{{method}}; $moment.^name, $moment.to-posix[0]
    is: Instant 7.5
  - name: whole-second rounds down
    section: S32::Temporal/Accessors
    source: Type/DateTime#method whole-second
    features: [DateTime.whole-second]
    each:
      - { code: DateTime.new(7.999).whole-second, expected: 7 }
      - { code: 'DateTime.new("2015-06-30T23:59:60.5Z").whole-second', expected: 60 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: hh-mm-ss leaves out the fraction of a second
    section: S32::Temporal/Accessors
    source: Type/DateTime#method hh-mm-ss
    features: [DateTime.hh-mm-ss]
    eval: DateTime.new(3599.9).hh-mm-ss
    is: 00:59:59
  - name: the hour and the minute are Ints when the second is not
    section: S32::Temporal/Accessors
    source: roast/S32-temporal/DateTime.t
    features: ['DateTime.{{part}}']
    each:
      - { part: hour, expected: 2 }
      - { part: minute, expected: 3 }
    eval: DateTime.new(7380.5).{{part}}
    raku: '{{expected}}'
  - name: posix drops the fraction of a second
    section: S32::Temporal/Accessors
    source: Type/DateTime#method posix
    features: [DateTime.posix]
    eval: DateTime.new("1970-01-01T00:00:09.9Z").posix
    raku: 9
  - name: posix keeps the fraction when it is asked to be real
    section: S32::Temporal/Accessors
    source: Type/DateTime#method posix
    features: [DateTime.posix]
    eval: DateTime.new("1970-01-01T00:00:09.75Z").posix(:real)
    is: 9.75
  - name: posix can ignore the time zone
    section: S32::Temporal/Accessors
    source: Type/DateTime#method posix
    features: [DateTime.posix]
    eval: my $t = DateTime.new("1970-01-01T03:00:00+02:00"); $t.posix(True), $t.posix(False)
    raku: (10800, 3600)
  - name: posix is negative before 1970
    section: S32::Temporal/Accessors
    source: Type/DateTime#method posix
    features: [DateTime.posix]
    eval: DateTime.new(year => 1900).posix
    raku: -2208988800
  - name: posix gives a leap second the count of the second after it
    section: S32::Temporal/Accessors
    source: Type/DateTime#method posix
    features: [DateTime.posix]
    eval: DateTime.new("2015-06-30T23:59:60Z").posix, DateTime.new("2015-07-01T00:00:00Z").posix
    raku: (1435708800, 1435708800)
  - name: day-fraction is the exact share of the day that has passed
    section: S32::Temporal/Accessors
    source: Type/DateTime#method day-fraction
    features: [DateTime.day-fraction]
    eval: DateTime.new("1987-06-23T08:00:00Z").day-fraction
    raku: <1/3>
  - name: day-fraction allows for the extra second of a day with a leap second
    section: S32::Temporal/Accessors
    source: Type/DateTime#method day-fraction
    features: [DateTime.day-fraction]
    eval: DateTime.new("2015-06-30T12:00:00Z").day-fraction
    raku: <43200/86401>
  - name: a Julian date begins at noon
    section: S32::Temporal/Accessors
    source: Type/DateTime#method julian-date
    features: [DateTime.julian-date]
    eval: DateTime.new("2000-01-01T12:00:00Z").julian-date, DateTime.new("2000-01-01T06:00:00Z").julian-date
    is: 2451545 2451544.75
  - name: a Modified Julian Date begins at midnight
    section: S32::Temporal/Accessors
    source: Type/DateTime#method modified-julian-date
    features: [DateTime.modified-julian-date]
    eval: DateTime.new("1858-11-17T00:00:00Z").modified-julian-date, DateTime.new("2000-01-01T18:00:00Z").modified-julian-date
    is: 0 51544.75
