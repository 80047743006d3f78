title: Dates, durations and versions as arguments and elements
section: S32::Temporal/Date
source: Type/Date
cases:
  - name: a range of dates answers the list methods
    eval: 'my $d = Date.new(2000, 2, 28); my $r = $d ..^ $d + 3; $r.elems, $r[1].day, $r.map(*.day), $r.first(*.month == 3), $r.tail.day'
    is: 3 29 28 29 1 2000-03-01 1
  - name: the parts of a Date or a DateTime may be captures
    section: S32::Temporal/Constructors
    basis: observed
    eval: '"2001 2 3" ~~ /(\d+) " " (\d) " " (\d)/; Date.new($0, $1, $2), DateTime.new($0, $1, $2, "4", "5", "6.5")'
    is: '2001-02-03 2001-02-03T04:05:06.500000Z'
  - name: a DateTime has the calendar methods of its day
    section: S32::Temporal/Accessors
    source: Type/Dateish
    eval: 'my $t = DateTime.new("2000-02-29T23:00:00-05:00"); $t.day-of-year, $t.days-in-month, $t.is-leap-year, $t.day-of-week, $t.weekday-of-month, $t.days-in-year'
    is: 60 29 True 2 5 366
  - name: instants and durations are ordered as numbers by list routines
    section: S32::Temporal/time
    source: Type/Duration
    eval: 'my @d = (10, 9).map({ Duration.new($_) }); @d.sort, @d.max, (10, 9).map({ Instant.from-posix($_) }).min.to-posix[0]'
    is: 9 10 10 9
  - name: a list of durations can be added up
    section: S32::Temporal/time
    source: Type/Duration
    eval: 'my @d = (10, 9).map({ Duration.new($_) }); @d.sum, ([+] @d)'
    is: 19 19
  - name: a version tells whether it has a star
    section: S02/Version literals
    source: Type/Version
    basis: observed
    eval: '(v1.*).whatever, (v1.2).whatever'
    is: True False
  - name: a type knows the language revision that it was declared under
    section: S12/Introspection
    basis: observed
    language: 6.d
    eval: 'class C { }; C.^language-revision, Int.^language-revision'
    is: d c
