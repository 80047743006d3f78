title: Snapshots of the running process
section: S28/Named variables
source: Type/Telemetry
setup: |
  use Telemetry;
cases:
  - name: two snapshots that T takes differ by a period
    source: Type/Telemetry#routine T
    features: [Telemetry.T]
    eval: |
      my $first = T; my $second = T;
      $first.^name, ($second - $first).^name, ($second - $first)<cpu> == $second<cpu> - $first<cpu>
    is: Telemetry Telemetry::Period True
  - name: periods gives one period for each gap between the snapshots that snap has added
    source: Type/Telemetry#routine periods
    features: [Telemetry.snap, Telemetry.periods]
    eval: |
      my @snaps; snap(@snaps) for 1..3;
      @snaps.elems, periods(@snaps).map({ .^name })
    is: 3 Telemetry::Period Telemetry::Period
  - name: a report has the columns that it is asked for
    source: Type/Telemetry#routine report
    features: [Telemetry.report]
    eval: |
      my @snaps; snap(@snaps) for 1..2;
      my $text = report(@snaps, :columns<wallclock cpu>, :!legend);
      so($text ~~ /wallclock \h+ cpu/), $text.contains('util%')
    is: True False
