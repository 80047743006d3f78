title: Working with dates and times
section: S32::Temporal/DateTime
cases:
  - name: time is a term that gives an Int, and now one that gives an Instant
    source: S32::Temporal/time
    section: S32::Temporal/time
    eval: (time.^name, now.^name)
    is: Int Instant
  - name: in-timezone shows the same moment on another clock
    id: in-timezone-and-utc-show-one-moment-on-another-clock
    source: Type/DateTime#method in-timezone
    features: [DateTime.in-timezone]
    eval: my $t = DateTime.new('1987-01-01T03:00:00.5+02:00'); $t.in-timezone(19800), $t.in-timezone(-9000)
    is: 1987-01-01T06:30:00.500000+05:30 1986-12-31T22:30:00.500000-02:30
  - name: utc shows the same moment without an offset
    source: Type/DateTime#method utc
    features: [DateTime.utc]
    eval: DateTime.new('1987-06-23T01:00:00+02:00').utc
    is: 1987-06-22T23:00:00Z
  - name: truncated-to a week gives the first moment of its Monday
    id: truncated-to-clears-everything-below-a-unit-and-a-week-begins-on-monday
    source: roast/S32-temporal/calendar.t
    features: [DateTime.truncated-to]
    eval: DateTime.new('1987-06-25T14:05:09Z').truncated-to('week')
    is: 1987-06-22T00:00:00Z
  - name: offset is the time zone in seconds
    id: the-offset-can-be-read-in-seconds-minutes-or-hours
    section: S32::Temporal/Accessors
    source: Type/DateTime#method offset
    features: [DateTime.offset]
    eval: DateTime.new('1987-06-23T14:05:09-03:30').offset
    raku: -12600
  - name: the offset in {{unit}} keeps its fraction
    section: S32::Temporal/Accessors
    source: Type/DateTime#method offset-in-{{unit}}
    features: ['DateTime.offset-in-{{unit}}']
    each:
      - { unit: minutes, expected: -67.5 }
      - { unit: hours, expected: -1.125 }
    eval: DateTime.new(0, timezone => -4050).offset-in-{{unit}}
    is: '{{expected}}'
  - name: posix counts from the epoch in UTC, whatever the clock shows
    id: the-clock-accessors-are-local-while-posix-counts-from-the-epoch-in-utc
    section: S32::Temporal/Accessors
    source: Type/DateTime#method posix
    features: [DateTime.posix]
    eval: DateTime.new('1970-01-01T02:05:09+02:00').posix
    raku: 309
  - name: '{{method}} reads the local clock'
    section: S32::Temporal/Accessors
    source: Type/DateTime#method {{method}}
    features: ['DateTime.{{method}}']
    each:
      - { method: hh-mm-ss, expected: '02:35:09' }
      - { method: hour, expected: 2 }
      - { method: minute, expected: 35 }
    eval: DateTime.new(309, timezone => 9000).{{method}}
    is: '{{expected}}'
  - name: the first days of January can belong to the last week of the year before
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method week-year
    features: [Dateish.week-year]
    eval: Date.new(2021, 1, 3).week-year, Date.new(2021, 1, 4).week-year
    raku: (2020, 2021)
  - name: a leap year shifts the days of the year after February
    id: a-leap-year-lengthens-february-and-shifts-the-days-after-it
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method day-of-year
    features: [Dateish.day-of-year]
    eval: Date.new(1996, 3, 1).day-of-year, Date.new(1997, 3, 1).day-of-year, Date.new(1996, 12, 31).day-of-year
    raku: (61, 60, 366)
  - name: a leap year lengthens February
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method days-in-month
    features: [Dateish.days-in-month]
    eval: Date.new(1996, 2, 1).days-in-month, Date.new(1997, 2, 1).days-in-month
    raku: (29, 28)
  - name: later by months stops at the end of a shorter month
    id: later-and-earlier-by-months-stop-at-the-end-of-a-shorter-month
    section: S32::Temporal/Arithmetics
    source: roast/S32-temporal/Date.t
    features: [Dateish.later]
    eval: Date.new(1997, 3, 31).later(months => 1)
    is: 1997-04-30
  - name: earlier by months stops at the end of a shorter month
    section: S32::Temporal/Arithmetics
    source: roast/S32-temporal/Date.t
    features: [Dateish.earlier]
    eval: Date.new(1997, 3, 31).earlier(months => 1)
    is: 1997-02-28
  - name: succ steps by a day, across the end of a year
    id: succ-and-pred-step-by-a-day-across-the-end-of-a-year
    section: S32::Temporal/Arithmetics
    source: Type/Date#method succ
    features: [Date.succ]
    eval: Date.new(1987, 12, 31).succ
    is: 1988-01-01
  - name: pred steps back by a day, onto a leap day too
    section: S32::Temporal/Arithmetics
    source: Type/Date#method pred
    features: [Date.pred]
    eval: Date.new(1987, 1, 1).pred, Date.new(1988, 3, 1).pred
    is: 1986-12-31 1988-02-29
  - name: integers mean days in the arithmetic of dates
    source: Type/Date
    section: S32::Temporal/Arithmetics
    features: [Date]
    eval: my $d = Date.new(1987, 6, 23); ($d + 10, $d - 30, $d - Date.new(1987, 5, 1))
    is: 1987-07-03 1987-05-24 53
  - name: clone checks the date that it makes
    source: roast/S32-temporal/Date.t
    section: S32::Temporal/Constructors
    features: [Date.clone]
    eval: my $d = Date.new(1987, 1, 31); say $d.clone(month => 3); $d.clone(month => 4)
    stdout: "1987-03-31\n"
    throws: { type: X::OutOfRange, phase: run }
