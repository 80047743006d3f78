title: Working with dates and times
section: S32::Temporal/DateTime
cases:
  - name: time is a term that gives an Int, and now one that gives an Instant
    section: S32::Temporal/time
    eval: (time.^name, now.^name)
    is: Int Instant
  - name: in-timezone and utc show one moment on another clock
    features: [DateTime.in-timezone, DateTime.utc]
    eval: my $t = DateTime.new('1987-06-23T01:00:00+02:00'); ($t.utc, $t.in-timezone(19800))
    is: 1987-06-22T23:00:00Z 1987-06-23T04:30:00+05:30
  - name: truncated-to clears everything below a unit, and a week begins on Monday
    features: [DateTime.truncated-to]
    eval: my $t = DateTime.new('1987-06-25T14:05:09Z'); ($t.truncated-to('hour'), $t.truncated-to('week'))
    is: 1987-06-25T14:00:00Z 1987-06-22T00:00:00Z
  - name: the offset can be read in seconds, minutes or hours
    section: S32::Temporal/Accessors
    features: [DateTime.offset, DateTime.offset-in-minutes, DateTime.offset-in-hours]
    eval: my $t = DateTime.new('1987-06-23T14:05:09-03:30'); ($t.offset, $t.offset-in-minutes, $t.offset-in-hours)
    is: -12600 -210 -3.5
  - name: the clock accessors are local while posix counts from the epoch in UTC
    section: S32::Temporal/Accessors
    features: [DateTime.hh-mm-ss, DateTime.hour, DateTime.minute, DateTime.posix]
    eval: my $t = DateTime.new('1970-01-01T02:05:09+02:00'); ($t.hh-mm-ss, $t.hour, $t.minute, $t.posix)
    is: 02:05:09 2 5 309
  - name: the first days of January can belong to the last week of the year before
    section: S32::Temporal/Instance methods
    features: [Dateish.week-year, Dateish.week-number, Dateish.day-of-week]
    eval: my $d = Date.new(2021, 1, 3); ($d.week-year, $d.week-number, $d.day-of-week)
    is: 2020 53 7
  - name: a leap year lengthens February and shifts the days after it
    section: S32::Temporal/Instance methods
    features: [Dateish.is-leap-year, Dateish.days-in-month, Dateish.day-of-year]
    eval: |
      sub facts($year) { Date.new($year, 1, 1).is-leap-year, Date.new($year, 2, 1).days-in-month, Date.new($year, 3, 1).day-of-year }
      (facts(1996), facts(1997))
    is: True 29 61 False 28 60
  - name: later and earlier by months stop at the end of a shorter month
    section: S32::Temporal/Arithmetics
    features: [Dateish.later, Dateish.earlier]
    eval: my $d = Date.new(1997, 3, 31); ($d.later(months => 1), $d.earlier(months => 1))
    is: 1997-04-30 1997-02-28
  - name: succ and pred step by a day, across the end of a year
    section: S32::Temporal/Arithmetics
    features: [Date.succ, Date.pred]
    eval: (Date.new(1987, 12, 31).succ, Date.new(1987, 1, 1).pred)
    is: 1988-01-01 1986-12-31
  - name: integers mean days in the arithmetic of dates
    section: S32::Temporal/Arithmetics
    features: [Date]
    eval: my $d = Date.new(1987, 6, 23); ($d + 10, $d - 30, $d - Date.new(1987, 5, 1))
    is: 1987-07-03 1987-05-24 53
  - name: clone checks the date that it makes
    section: S32::Temporal/Constructors
    features: [Date.clone]
    eval: my $d = Date.new(1987, 1, 31); say $d.clone(month => 3); $d.clone(month => 4)
    stdout: "1987-03-31\n"
    throws: { type: X::OutOfRange, phase: run }
