title: Dates, times and versions among other features
section: S32::Temporal/Date
cases:
  - name: a date that is moved keeps its formatter
    basis: observed
    each:
      - { code: $d + 1, want: d3 }
      - { code: $d - 1, want: d1 }
      - { code: '$d.later(:2days)', want: d4 }
      - { code: '$d.truncated-to("month")', want: d1 }
    eval: 'my $d = Date.new(2000, 1, 2, formatter => { "d" ~ .day }); ~({{code}})'
    is: '{{want}}'
  - name: utc and clone keep the formatter of a DateTime
    section: S32::Temporal/DateTime
    basis: observed
    eval: 'my $t = DateTime.new("2000-01-01T05:00:00+02:00", formatter => { .hour ~ "h" }); ~$t.utc, ~$t.clone(:1hour)'
    is: 3h 1h
  - name: a formatter does not change which day a Date is
    source: 'Type/Date'
    eval: 'my $d = Date.new(2000, 1, 2, formatter => { "x" }); $d == Date.new(2000, 1, 2), $d == Date.new(2000, 1, 3, formatter => { "x" })'
    is: True False
  - name: a part of a Date cannot be a type object
    section: S32::Temporal/Constructors
    source: roast/APPENDICES/A02-some-day-maybe/multi-no-match.t
    eval: Date.new(Int, 1, 1)
    refused: { unlike: 'Date.new(1, 1, 1)', is: 0001-01-01, phase: run }
  - name: the string of a Date needs two digits for the month and the day, and nothing after them
    section: S32::Temporal/Constructors
    source: 'Type/Date#method new'
    features: [Date.new]
    each:
      - { code: 2000-1-2 }
      - { code: 2000-01-02x }
    eval: 'Date.new("{{code}}")'
    throws: { type: X::Temporal::InvalidFormat, phase: run }
  - name: a Date is compared with a string by its text
    source: 'Type/Date#method Str'
    eval: 'my $d = Date.new(2000, 1, 2); $d eq "2000-01-02", $d ~~ "2000-01-02", $d ~~ "2000-01-03"'
    is: True True False
  - name: a range of dates can be reversed
    source: Type/Date
    eval: (Date.new(2000, 2, 28) .. Date.new(2000, 3, 1)).reverse
    is: 2000-03-01 2000-02-29 2000-02-28
  - name: a sequence of dates can step by a method
    source: 'Language/operators#infix ...'
    eval: '(Date.new(2000, 1, 31), *.later(:1month) ... *)[^3]'
    is: 2000-01-31 2000-02-29 2000-03-29
  - name: yyyy-mm-dd takes an empty separator
    section: S32::Temporal/Instance methods
    source: 'Type/Dateish#method yyyy-mm-dd'
    features: [Dateish.yyyy-mm-dd]
    eval: 'Date.new(2000, 1, 2).yyyy-mm-dd("")'
    is: 20000102
  - name: a DateTime gives a sign to a year below zero or above 9999
    section: S32::Temporal/DateTime
    source: roast/S32-temporal/DateTime.t
    features: [DateTime.Str]
    eval: DateTime.new(year => 12345).Str, DateTime.new(year => -5).Str
    is: '+12345-01-01T00:00:00Z -0005-01-01T00:00:00Z'
  - name: the spaceship orders a leap second between its neighbours, in any zone
    section: S32::Temporal/DateTime
    source: roast/S32-temporal/DateTime.t
    eval: 'my $t = DateTime.new("2016-12-31T23:59:60Z"); <2016-12-31T23:59:59Z 2017-01-01T00:59:60+01:00 2017-01-01T00:00:00Z>.map({ DateTime.new($_) <=> $t })'
    is: Less Same More
  - name: a second before a new year can be a leap second
    section: S32::Temporal/DateTime
    source: roast/S32-temporal/DateTime.t
    eval: DateTime.new(year => 2017).earlier(:1second).hh-mm-ss, DateTime.new(year => 2018).earlier(:1second).hh-mm-ss
    is: 23:59:60 23:59:59
  - name: a fraction of a second is exact before 1970 too
    section: S32::Temporal/DateTime
    source: roast/S32-temporal/DateTime.t
    eval: DateTime.new(year => 1900).earlier(seconds => 0.007)
    is: 1899-12-31T23:59:59.993000Z
  - name: a time zone may be more than a day away
    section: S32::Temporal/DateTime
    source: roast/S32-temporal/DateTime.t
    eval: DateTime.new(0).in-timezone(30 * 3600)
    is: 1970-01-02T06:00:00+30:00
  - name: an assigning operator moves a DateTime by a Duration
    section: S32::Temporal/DateTime
    source: 'Type/DateTime#sub infix:<+>'
    eval: my $t = DateTime.new(0); $t += Duration.new(90); $t -= Duration.new(30); $t
    is: 1970-01-01T00:01:00Z
  - name: an Instant has the methods of a Real
    section: S32::Temporal/time
    basis: observed
    eval: my $i = Instant.from-posix(0.5); $i.Num, $i.Rat, $i.floor, $i.sign
    raku: (10.5e0, 10.5, 10, 1)
  - name: an Instant and a Duration are Real and Cool, and a Date is neither
    section: S32::Temporal/time
    source: Type/Duration
    eval: '(Instant, Duration, Date).map({ $_ ~~ Real, $_ ~~ Cool })'
    is: True True True True False False
  - name: a Duration is its seconds beside a plain number
    section: S32::Temporal/time
    source: Type/Duration
    eval: 'my $d = Duration.new(1.25); $d < 2, $d > 2, $d == 1.25, $d == 1, $d * 2'
    is: True False True False 2.5
  - name: now is a term, so a signed number after it is added
    section: S32::Temporal/time
    source: roast/S02-types/instants-and-durations.t
    eval: (now +7).^name, (now -now).^name
    is: Instant Duration
  - name: sleep-until returns False for a moment that has passed, and True after waiting
    section: S32::Temporal/time
    source: 'Type/independent-routines#sub sleep-until'
    eval: sleep-until(Instant.from-posix(0)), sleep-until(DateTime.new(0)), sleep-until(now + 1)
    raku: (Bool::False, Bool::False, Bool::True)
  - name: sleep-timer gives the Duration that is left
    section: S32::Temporal/time
    source: 'Type/independent-routines#sub sleep-timer'
    eval: my $start = now; my $left = sleep-timer(0.05); $left.^name, $left < 0.05, now - $start > 0.04
    is: Duration True True
  - name: sleep gives Nil, and does not wait for a negative time
    section: S32::Temporal/time
    source: roast/S29-context/sleep.t
    eval: sleep(-100), sleep(0)
    raku: (Nil, Nil)
  - name: a version keeps the zeros that it was written with
    section: S02/Version literals
    basis: observed
    eval: 'Version.new("1.02").Str'
    is: 1.02
  - name: a part of a version may be past 64 bits
    section: S02/Version literals
    source: Type/Version
    eval: 'Version.new("1.18446744073709551617") cmp Version.new("1.18446744073709551616")'
    is: More
  - name: DateTimes are sorted by their moments, not by their texts
    section: S32::Temporal/DateTime
    source: 'Type/DateTime#sub infix:<cmp>'
    eval: '<2000-01-01T03:00:00Z 2000-01-01T05:00:00+04:00>.map({ DateTime.new($_) }).sort.map(*.hour)'
    is: 5 3
  - name: a hyperoperator moves each Date of a list
    source: 'Type/Date#sub infix:<+>'
    eval: Date.new(2000, 2, 28) <<+<< (1, 2)
    is: 2000-02-29 2000-03-01
  - name: a copy of a Date stays when the original variable is stepped
    source: Type/Date
    eval: 'my $a = Date.new(2000, 1, 2); my @kept = $a; my $b = $a; $a++; $a .= later(:1day); $a.day, $b.day, @kept[0].day'
    is: 4 2 2
  - name: a role of a Date subclass gets its attribute defaults
    source: roast/S32-temporal/Date.t
    eval: 'role Tagged { has @.tags = 4, 5 }; class Day is Date does Tagged { }; Day.new(2000, 1, 2).tags'
    raku: '[4, 5]'
  - name: a DateTime is made from a POSIX time past 64 bits
    section: S32::Temporal/DateTime
    source: roast/S32-temporal/DateTime.t
    eval: DateTime.new(146097 * 86400 * 10 ** 10)
    is: +4000000001970-01-01T00:00:00Z
