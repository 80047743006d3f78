title: Date
section: S32::Temporal/Date
cases:
  - name: the parts of a Date cannot be assigned to
    source: Type/Date
    features: [Date]
    eval: my $d = Date.new(1987, 6, 23); $d.day = 5
    refused: { unlike: 'my $d = Date.new(1987, 6, 23); $d.day', is: 23, phase: run }
  - name: '{{type}} does Dateish'
    source: Type/Dateish
    features: ['{{type}}']
    each:
      - { type: Date }
      - { type: DateTime }
    eval: '{{type}}.new(year => 1987) ~~ Dateish, {{type}}.new(year => 1987) ~~ {{type}}, "1987-01-01" ~~ Dateish'
    is: True True False
  - name: Str gives a sign to a year below zero or above 9999
    source: roast/S32-temporal/Date.t
    features: [Date.Str]
    each:
      - { code: 'Date.new(-44, 3, 15).Str', expected: -0044-03-15 }
      - { code: 'Date.new(12345, 1, 2).Str', expected: +12345-01-02 }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: gist of a Date is its ISO form, inside a list too
    source: Type/Date#method gist
    features: [Date.gist]
    eval: my $d = Date.new(1987, 6, 3); $d.gist, [$d].gist
    is: 1987-06-03 [1987-06-03]
  - name: a Date matches a DateTime that falls on it
    source: roast/S32-temporal/DateTime.t
    features: [Date]
    eval: my $d = Date.new(1987, 6, 23); DateTime.new("1987-06-23T18:00:00Z") ~~ $d, DateTime.new("1987-06-24T00:00:00Z") ~~ $d
    is: True False
  - name: Date of a Date is itself, and of the type the type
    source: Type/Date#method Date
    features: [Date.Date]
    eval: Date.new(1987, 6, 23).Date.Str, Date.Date
    raku: ("1987-06-23", Date)
  - name: DateTime of a Date is its midnight in UTC
    source: Type/Date#method DateTime
    features: [Date.DateTime]
    eval: Date.new(1987, 6, 23).DateTime
    is: 1987-06-23T00:00:00Z
  - name: DateTime of the type Date is the type DateTime
    source: Type/Date#method DateTime
    features: [Date.DateTime]
    eval: Date.DateTime
    raku: DateTime
  - name: '{{method}} of a Date is its day count'
    source: Type/Date#method {{method}}
    features: ['Date.{{method}}']
    each:
      - { method: Int }
      - { method: Real }
      - { method: Numeric }
    eval: Date.new(1858, 11, 27).{{method}}
    raku: 10
  - name: new-from-daycount counts from 17 November 1858
    section: S32::Temporal/Constructors
    source: Type/Date#method new-from-daycount
    features: [Date.new-from-daycount]
    eval: (0, -1, 40587).map({ Date.new-from-daycount($_) })
    is: 1858-11-17 1858-11-16 1970-01-01
  - name: new-from-daycount takes a formatter, on the type or on a Date
    section: S32::Temporal/Constructors
    source: Type/Date#method new-from-daycount
    features: [Date.new-from-daycount]
    each:
      - { invocant: Date }
      - { invocant: 'Date.new(2000, 1, 1)' }
    eval: '{{invocant}}.new-from-daycount(40588, formatter => { .day ~ "." ~ .year }).Str'
    is: 2.1970
  - name: today is the day that the local clock shows
    section: S32::Temporal/Constructors
    source: Type/Date#method today
    features: [Date.today]
    eval: my $before = DateTime.now.Date; my $today = Date.today; $today.^name, $before <= $today <= DateTime.now.Date
    is: Date True
  - name: today takes a formatter
    section: S32::Temporal/Constructors
    source: Type/Date#method today
    features: [Date.today]
    eval: Date.today(formatter => { "a " ~ .^name }).Str
    is: a Date
  - name: clone replaces the parts that are named, and leaves the original alone
    section: S32::Temporal/Constructors
    source: Type/Date#method clone
    features: [Date.clone]
    eval: my $d = Date.new(1987, 6, 23); $d.clone(year => 2001, day => 2), $d
    is: 2001-06-02 1987-06-23
  - name: clone checks the new parts together
    section: S32::Temporal/Constructors
    source: roast/S32-temporal/Date.t
    features: [Date.clone]
    eval: Date.new(1987, 1, 29).clone(month => 2, year => 1988)
    is: 1988-02-29
  - name: clone keeps the formatter unless it is given another
    section: S32::Temporal/Constructors
    source: Type/Date#method clone
    features: [Date.clone]
    eval: my $d = Date.new(1987, 6, 23, formatter => { "d" ~ .day }); $d.clone(day => 2).Str, $d.clone(formatter => { "m" ~ .month }).Str
    is: d2 m6
  - name: a clone has the day count and the weekday of its own date
    section: S32::Temporal/Constructors
    source: Type/Date#method clone
    features: [Date.clone]
    eval: my $d = Date.new(1970, 1, 1); $d.daycount.sink; my $new = $d.clone(day => 3); $new.daycount, $new.day-of-week
    is: 40589 6
  - name: the type Date coerces a string, an Instant or a DateTime
    section: S32::Temporal/Constructors
    source: roast/S32-temporal/Date.t
    features: [Date]
    each:
      - { code: Date("1970-01-02") }
      - { code: Date(Instant.from-posix(90000)) }
      - { code: 'sub day(Date() $d) { $d }; day(DateTime.new(90000))' }
    eval: '{{code}}'
    is: 1970-01-02
  - name: daycount of a Date is its Modified Julian Day
    section: S32::Temporal/Instance methods
    source: Type/Date#method daycount
    features: [Date.daycount]
    eval: Date.new(2000, 1, 1).daycount, Date.new(1858, 11, 16).daycount
    raku: (51544, -1)
  - name: daycount of a DateTime ignores the time of day
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method daycount
    features: [Dateish.daycount]
    eval: DateTime.new("2000-01-01T23:59:59Z").daycount
    raku: 51544
  - name: first-date-in-month goes back to day one
    section: S32::Temporal/Instance methods
    source: Type/Date#method first-date-in-month
    features: [Date.first-date-in-month]
    eval: Date.new(1988, 2, 29).first-date-in-month, Date.new(1988, 3, 1).first-date-in-month
    is: 1988-02-01 1988-03-01
  - name: last-date-in-month knows the length of each month
    section: S32::Temporal/Instance methods
    source: Type/Date#method last-date-in-month
    features: [Date.last-date-in-month]
    eval: <1988-02-01 1900-02-10 1987-12-31>.map({ Date.new($_).last-date-in-month })
    is: 1988-02-29 1900-02-28 1987-12-31
  - name: a date made by {{method}} keeps the formatter
    section: S32::Temporal/Instance methods
    source: roast/S32-temporal/Date.t
    features: ['Date.{{method}}']
    each:
      - { method: succ, expected: day 24 }
      - { method: first-date-in-month, expected: day 1 }
      - { method: last-date-in-month, expected: day 30 }
    eval: Date.new(1987, 6, 23, formatter => { "day " ~ .day }).{{method}}.Str
    is: '{{expected}}'
  - name: truncated-to goes to the first day of the {{unit}}
    section: S32::Temporal/Instance methods
    source: Type/Date#method truncated-to
    features: [Date.truncated-to]
    each:
      - { unit: week, expected: 1987-10-26 1987-12-28 1987-06-22 }
      - { unit: month, expected: 1987-11-01 1988-01-01 1987-06-01 }
      - { unit: year, expected: 1987-01-01 1988-01-01 1987-01-01 }
    eval: <1987-11-01 1988-01-03 1987-06-22>.map({ Date.new($_).truncated-to("{{unit}}") })
    is: '{{expected}}'
  - name: day-of-week runs from Monday as 1 to Sunday as 7
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method day-of-week
    features: [Dateish.day-of-week]
    eval: (22..28).map({ Date.new(1987, 6, $_).day-of-week })
    is: 1 2 3 4 5 6 7
  - name: day-of-week follows the Gregorian calendar before it was adopted
    section: S32::Temporal/Instance methods
    source: roast/S32-temporal/calendar.t
    features: [Dateish.day-of-week]
    eval: Date.new(1582, 10, 10).day-of-week, Date.new(1, 1, 1).day-of-week, Date.new(-1, 12, 31).day-of-week
    raku: (7, 1, 5)
  - name: day-of-month is another name for day
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method day-of-month
    features: [Dateish.day-of-month]
    eval: Date.new(1987, 6, 23).day-of-month, DateTime.new("1987-06-09T23:00:00-05:00").day-of-month
    raku: (23, 9)
  - name: a century is a leap year only if 400 divides it
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method is-leap-year
    features: [Dateish.is-leap-year]
    eval: (1900, 2000, 2100, 0, -4).map({ Date.new($_, 1, 1).is-leap-year })
    is: False True False True True
  - name: days-in-month gives the length of every month
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method days-in-month
    features: [Dateish.days-in-month]
    eval: (1..12).map({ DateTime.new(year => 1987, month => $_).days-in-month })
    is: 31 28 31 30 31 30 31 31 30 31 30 31
  - name: days-in-month on the type takes a year and a month
    section: S32::Temporal/Instance methods
    basis: observed
    features: [Dateish.days-in-month]
    eval: Date.days-in-month(2000, 2), Date.days-in-month(1900, 2)
    raku: (29, 28)
  - name: days-in-year is 366 in a leap year
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method days-in-year
    features: [Dateish.days-in-year]
    eval: Date.new(2000, 5, 1).days-in-year, DateTime.new(year => 1900).days-in-year
    raku: (366, 365)
  - name: days-in-year on the type takes a year
    section: S32::Temporal/Instance methods
    basis: observed
    features: [Dateish.days-in-year]
    eval: Date.days-in-year(2000), Date.days-in-year(1900)
    raku: (366, 365)
  - name: week gives the ISO year and the number of the week
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method week
    features: [Dateish.week]
    each:
      - { day: 2019-12-30, expected: 2020 1 }
      - { day: 2020-12-31, expected: 2020 53 }
      - { day: 2017-01-01, expected: 2016 52 }
      - { day: 2021-01-04, expected: 2021 1 }
    eval: Date.new("{{day}}").week
    is: '{{expected}}'
  - name: the week of a DateTime is that of its own clock
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method week-number
    features: [Dateish.week-number]
    eval: DateTime.new("2021-01-04T00:30:00+02:00").week-number
    raku: 1
  - name: weekday-of-month counts how often the weekday has come
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method weekday-of-month
    features: [Dateish.weekday-of-month]
    eval: (1, 7, 8, 28, 29).map({ Date.new(1987, 6, $_).weekday-of-month })
    is: 1 1 2 4 5
  - name: '{{layout}} pads each part and joins them with a hyphen'
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method {{layout}}
    features: ['Dateish.{{layout}}']
    each:
      - { layout: yyyy-mm-dd, expected: 0987-06-03 }
      - { layout: mm-dd-yyyy, expected: 06-03-0987 }
      - { layout: dd-mm-yyyy, expected: 03-06-0987 }
    eval: Date.new(987, 6, 3).{{layout}}
    is: '{{expected}}'
  - name: '{{layout}} of a DateTime takes a separator and leaves out the time'
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method {{layout}}
    features: ['Dateish.{{layout}}']
    each:
      - { layout: yyyy-mm-dd, expected: 1987/06/03 }
      - { layout: mm-dd-yyyy, expected: 06/03/1987 }
      - { layout: dd-mm-yyyy, expected: 03/06/1987 }
    eval: DateTime.new("1987-06-03T14:05:09Z").{{layout}}("/")
    is: '{{expected}}'
  - name: yyyy-mm-dd ignores the formatter
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method yyyy-mm-dd
    features: [Dateish.yyyy-mm-dd]
    eval: my $d = Date.new(1987, 6, 23, formatter => { "other" }); $d.yyyy-mm-dd, $d.Str
    is: 1987-06-23 other
  - name: formatter gives the code that was passed
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method formatter
    features: [Dateish.formatter]
    eval: my &show = { "day " ~ .day }; Date.new(1987, 6, 23, formatter => &show).formatter.(Date.new(2000, 1, 5))
    is: day 5
  - name: formatter is the type Callable when none was passed
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method formatter
    features: [Dateish.formatter]
    eval: Date.new(1987, 6, 23).formatter.^name, DateTime.new(0).formatter.defined
    is: Callable False
  - name: IO is the path named by the date's string
    section: S32::Temporal/Instance methods
    source: Type/Dateish#method IO
    features: [Dateish.IO]
    eval: my $path = Date.new(1987, 6, 23).IO; $path.^name, $path.Str
    is: IO::Path 1987-06-23
