# A record on standard error, to show where a check's output begins and ends there.
my $roastery-err = $*ERR;
sub roastery-note($key) {
    $roastery-err.print($roastery-mark ~ $key ~ '|Str|' ~ $roastery-mark);
    Nil
}
