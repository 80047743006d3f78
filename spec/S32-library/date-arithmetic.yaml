title: Moving dates and times
section: S32::Temporal/Arithmetics
cases:
  - name: a number of days can be added on either side of a Date
    source: Type/Date#sub infix:<+>
    features: ['Date.infix:<+>', 'operators.infix:<+>']
    eval: Date.new(1988, 2, 27) + 3, 366 + Date.new(1988, 1, 1), Date.new(1988, 1, 1) + -1
    is: 1988-03-01 1989-01-01 1987-12-31
  - name: the difference of two dates is a signed Int
    source: Type/Date#sub infix:<->
    features: ['Date.infix:<->', 'operators.infix:<->']
    eval: Date.new(1900, 1, 1) - Date.new(2000, 1, 1)
    raku: -36524
  - name: the year before year one is year zero
    source: roast/S32-temporal/Date.t
    features: ['Date.infix:<->', 'operators.infix:<->']
    eval: Date.new(1, 1, 1) - 1, Date.new(1, 1, 1) - 367
    is: 0000-12-31 -0001-12-31
  - name: 400 years always have the same number of days, however far they go
    source: roast/S32-temporal/Date.t
    features: ['Date.infix:<+>']
    eval: Date.new(2000, 2, 29) + 146097 * 10 ** 9
    is: +400000002000-02-29
  - name: an increment or an assigning operator moves a Date in a variable
    source: S32::Temporal/Arithmetics
    features: [Date]
    eval: my $d = Date.new(1987, 12, 31); my $old = $d++; $d += 7; $old, $d
    is: 1987-12-31 1988-01-08
  - name: dates compare by day, not by their text
    source: Type/Date
    features: [Date]
    eval: my ($a, $b) = Date.new(9999, 1, 1), Date.new(10000, 1, 1); $a < $b, $a >= $b, $a != $b, $a cmp $b, $b <=> $a
    is: True False True Less More
  - name: sort, min and max put dates in the order of time
    source: roast/S32-temporal/Date.t
    features: [Date]
    eval: my @d = (10000, -5, 1987).map({ Date.new($_, 1, 1) }); @d.sort.map(*.year), @d.min.year, @d.max.year
    is: -5 1987 10000 -5 10000
  - name: a range of dates holds every day between them
    source: roast/S32-temporal/Date.t
    features: [Date]
    each:
      - { code: '(Date.new(1988, 2, 28) .. Date.new(1988, 3, 1)).list', expected: 1988-02-28 1988-02-29 1988-03-01 }
      - { code: '(Date.new(1988, 2, 28) ^..^ Date.new(1988, 3, 1)).list', expected: 1988-02-29 }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: later moves a Date by a unit, in the singular or the plural
    source: Type/Dateish#method later
    features: [Dateish.later]
    each:
      - { by: day => 11, expected: 1987-12-01 }
      - { by: weeks => 6, expected: 1988-01-01 }
      - { by: months => 14, expected: 1989-01-20 }
      - { by: years => 13, expected: 2000-11-20 }
    eval: Date.new(1987, 11, 20).later({{by}})
    is: '{{expected}}'
  - name: earlier moves a Date by a unit, in the singular or the plural
    source: Type/Dateish#method earlier
    features: [Dateish.earlier]
    each:
      - { by: days => 20, expected: 1987-01-31 }
      - { by: week => 8, expected: 1986-12-26 }
      - { by: months => 2, expected: 1986-12-20 }
      - { by: months => 26, expected: 1984-12-20 }
      - { by: year => 1, expected: 1986-02-20 }
    eval: Date.new(1987, 2, 20).earlier({{by}})
    is: '{{expected}}'
  - name: later takes its unit however the call is written
    source: Type/Dateish#method later
    features: [Dateish.later]
    forms: call
    with: { invocant: 'Date.new(1987, 1, 31)', method: later, args: ':2months' }
    eval: '{{result}}'
    is: 1987-03-31
  - name: a negative amount turns {{method}} round
    source: Type/Dateish#method {{method}}
    features: ['Dateish.{{method}}']
    each:
      - { method: later, expected: 1985-12-15 }
      - { method: earlier, expected: 1988-02-15 }
    eval: Date.new(1987, 1, 15).{{method}}(months => -13)
    is: '{{expected}}'
  - name: a year later than a leap day is the last of February
    source: roast/S32-temporal/Date.t
    features: [Dateish.later]
    eval: Date.new(1988, 2, 29).later(:1year), Date.new(1988, 2, 29).later(:4years)
    is: 1989-02-28 1992-02-29
  - name: '{{method}} applies a list of units in its order'
    source: Type/Dateish#method {{method}}
    features: ['Dateish.{{method}}']
    each:
      - { method: later, day: 1987-02-26, expected: 1987-03-29 1987-04-01 }
      - { method: earlier, day: 1987-03-02, expected: 1987-01-30 1987-01-27 }
    eval: my $d = Date.new("{{day}}"); $d.{{method}}((:1month, :3days)), $d.{{method}}((:3days, :1month))
    is: '{{expected}}'
  - name: later refuses two units as named arguments
    source: Type/Dateish#method later
    features: [Dateish.later]
    eval: Date.new(1987, 6, 23).later(:1month, :1day)
    refused: { unlike: 'Date.new(1987, 6, 23).later(:1month)', is: 1987-07-23, phase: run }
  - name: later refuses a unit that it does not know
    source: Type/Dateish#method later
    features: [Dateish.later]
    eval: Date.new(1987, 6, 23).later(:1fortnight)
    refused: { unlike: 'Date.new(1987, 6, 23).later(:2weeks)', is: 1987-07-07, phase: run }
  - name: later drops the fraction of any unit but seconds
    source: Type/Dateish#method later
    features: [Dateish.later]
    each:
      - { code: DateTime.new(0).later(hours => 1.9), expected: '1970-01-01T01:00:00Z' }
      - { code: 'Date.new(1970, 1, 1).later(days => 1.9)', expected: 1970-01-02 }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: later and earlier keep a fraction of seconds
    source: Type/Dateish#method {{method}}
    features: ['Dateish.{{method}}']
    each:
      - { method: later, expected: '1970-01-01T00:01:00.250000Z' }
      - { method: earlier, expected: '1970-01-01T00:00:59.750000Z' }
    eval: DateTime.new(60).{{method}}(seconds => 0.25)
    is: '{{expected}}'
  - name: later carries from the clock into the calendar, and keeps the time zone
    source: Type/Dateish#method later
    features: [Dateish.later]
    each:
      - { by: seconds => 1755, expected: '1987-01-01T00:00:00-03:00' }
      - { by: minutes => 90, expected: '1987-01-01T01:00:45-03:00' }
      - { by: hours => 49, expected: '1987-01-03T00:30:45-03:00' }
      - { by: months => 2, expected: '1987-02-28T23:30:45-03:00' }
    eval: DateTime.new("1986-12-31T23:30:45-03:00").later({{by}})
    is: '{{expected}}'
  - name: earlier borrows from the calendar for the clock
    source: Type/Dateish#method earlier
    features: [Dateish.earlier]
    each:
      - { by: minutes => 11, expected: '1988-02-29T23:59:00Z' }
      - { by: hours => 25, expected: '1988-02-28T23:10:00Z' }
    eval: DateTime.new("1988-03-01T00:10:00Z").earlier({{by}})
    is: '{{expected}}'
  - name: moving by seconds passes through a leap second
    source: roast/S32-temporal/DateTime.t
    features: [Dateish.later]
    eval: (1, 2).map({ DateTime.new("2015-06-30T23:59:59Z").later(seconds => $_) })
    is: 2015-06-30T23:59:60Z 2015-07-01T00:00:00Z
  - name: '{{method}} clips a leap second on a day that has none'
    source: Type/Dateish#method {{method}}
    features: ['Dateish.{{method}}']
    each:
      - { method: later, expected: '2015-07-02T23:59:59Z' }
      - { method: earlier, expected: '2015-06-28T23:59:59Z' }
    eval: DateTime.new("2015-06-30T23:59:60Z").{{method}}(:2days)
    is: '{{expected}}'
  - name: the difference of two DateTimes is a Duration, whatever their zones
    section: S32::Temporal/DateTime
    source: Type/DateTime#sub infix:<->
    features: ['DateTime.infix:<->', 'operators.infix:<->']
    eval: my $gap = DateTime.new("1987-06-23T12:00:00+02:00") - DateTime.new("1987-06-23T10:00:01.5Z"); $gap.^name, $gap
    is: Duration -1.5
  - name: the difference of two DateTimes counts leap seconds
    section: S32::Temporal/DateTime
    source: Type/DateTime#sub infix:<->
    features: ['DateTime.infix:<->']
    eval: DateTime.new("2015-07-01T00:00:00Z") - DateTime.new("2015-06-30T00:00:00Z")
    is: 86401
  - name: a DateTime and an Instant subtract to a Duration
    section: S32::Temporal/DateTime
    basis: observed
    features: ['DateTime.infix:<->']
    eval: my ($t, $i) = DateTime.new(100), Instant.from-posix(40); ($t - $i).^name, $t - $i, ($i - $t).^name, $i - $t
    is: Duration 60 Duration -60
  - name: subtracting a Duration keeps the time zone
    section: S32::Temporal/DateTime
    source: Type/DateTime#sub infix:<->
    features: ['DateTime.infix:<->', 'operators.infix:<->']
    eval: DateTime.new("1987-06-23T00:00:10+02:00") - Duration.new(70)
    is: 1987-06-22T23:59:00+02:00
  - name: a Duration can be added on either side, and keeps the time zone
    section: S32::Temporal/DateTime
    source: Type/DateTime#sub infix:<+>
    features: ['DateTime.infix:<+>', 'operators.infix:<+>']
    eval: my $t = DateTime.new("1987-06-23T23:59:00-05:00"); $t + Duration.new(60), Duration.new(0.5) + $t
    is: 1987-06-24T00:00:00-05:00 1987-06-23T23:59:00.500000-05:00
  - name: cmp compares the moments, not the clocks
    section: S32::Temporal/DateTime
    source: Type/DateTime#sub infix:<cmp>
    features: ['DateTime.infix:<cmp>']
    eval: my $noon = DateTime.new("1987-06-23T12:00:00Z"); <13:00:00+02:00 14:00:00+02:00 11:00:00-02:00>.map({ DateTime.new("1987-06-23T$_") cmp $noon })
    is: Less Same More
  - name: time is the POSIX count of the moment that now gives
    section: S32::Temporal/time
    source: S32::Temporal/time
    features: [Instant]
    eval: my $before = time; my $middle = now.to-posix[0].floor; $before <= $middle <= time, $before > 10 ** 9
    is: True True
  - name: an Instant counts the leap seconds that POSIX time leaves out
    section: S32::Temporal/time
    source: Type/Instant#Leap Seconds
    features: [Instant.from-posix]
    eval: (0, 1_500_000_000).map({ Instant.from-posix($_).Int - $_ })
    is: 10 37
  - name: from-posix can prefer the leap second of a doubled timestamp
    section: S32::Temporal/time
    source: Type/Instant#method from-posix
    features: [Instant.from-posix]
    eval: (True, False).map({ Instant.from-posix(1435708800, $_).DateTime })
    is: 2015-06-30T23:59:60Z 2015-07-01T00:00:00Z
  - name: to-posix says when the Instant is in a leap second
    section: S32::Temporal/time
    source: Type/Instant#method to-posix
    features: [Instant.to-posix]
    eval: <60 59>.map({ DateTime.new("2015-06-30T23:59:{$_}Z").Instant.to-posix })
    is: 1435708800 True 1435708799 False
  - name: Date of an Instant is its day in UTC
    section: S32::Temporal/time
    source: Type/Instant#method Date
    features: [Instant.Date]
    eval: Instant.from-posix(-1).Date
    raku: Date.new(1969,12,31)
  - name: DateTime of an Instant is in UTC
    section: S32::Temporal/time
    source: Type/Instant#method DateTime
    features: [Instant.DateTime]
    eval: Instant.from-posix(86461.5).DateTime
    is: 1970-01-02T00:01:01.500000Z
  - name: an Instant cannot be made by new
    section: S32::Temporal/time
    source: roast/S02-types/instants-and-durations.t
    features: [Instant]
    eval: Instant.new(5)
    throws: { type: X::Cannot::New, phase: run }
  - name: an Instant survives a round-trip
    section: S32::Temporal/time
    source: roast/S02-types/instants-and-durations.t
    features: [Instant]
    roundtrip: Instant.from-posix(-1234.5)
    then:
      - { eval: $copy.to-posix, is: -1234.5 False }
  - name: a Duration has the methods of a Real
    section: S32::Temporal/time
    source: Type/Duration
    features: [Duration]
    eval: my $span = Duration.new(-7.5); $span.abs, $span.floor, $span.round(2), $span.sign, $span.Int, $span.Rat.nude
    is: 7.5 -8 -8 -1 -7 -15 2
  - name: narrow makes a plain number of a Duration
    section: S32::Temporal/time
    source: roast/S32-temporal/DateTime-Instant-Duration.t
    features: [Duration]
    eval: Duration.new(3e0).narrow, Duration.new(0.25).narrow
    raku: (3, 0.25)
  - name: a Duration is false only when it is zero
    section: S32::Temporal/time
    source: Type/Duration
    features: [Duration]
    eval: Duration.new(0).Bool, Duration.new(0.001).Bool
    is: False True
  - name: Duration.new refuses a string that is no number
    section: S32::Temporal/time
    source: roast/S32-temporal/DateTime-Instant-Duration.t
    features: [Duration]
    eval: Duration.new("soon").self
    throws: { type: X::Str::Numeric, phase: run }
  - name: a Duration survives a round-trip
    section: S32::Temporal/time
    source: Type/Mu#method raku
    features: [Duration]
    roundtrip: Duration.new(-2.25)
    then:
      - { eval: $copy + 1, is: -1.25 }
