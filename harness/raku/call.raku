# Which call is under way, and which candidates it reaches.
my $roastery-call-key = '';
my $roastery-chained = False;
sub roastery-visit($candidate) {
    roastery-tell($roastery-call-key ~ '.visit', $candidate)
}
sub roastery-chains() { $roastery-chained }
sub roastery-call($key, $chained, $code) {
    $roastery-call-key = $key;
    $roastery-chained = $chained;
    roastery-catch($key, $code)
}
# Passed as a call's last argument, where it adds nothing, to show that the others were made without fault.
sub roastery-ready() {
    roastery-tell($roastery-call-key ~ '.ready', '');
    ()
}
