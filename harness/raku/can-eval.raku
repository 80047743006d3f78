# Control: where EVAL is missing, or cannot see the scope around it, it throws whatever it is given.
my $roastery-evaluated;
sub roastery-can-eval($key) {
    my $six = 6;
    $roastery-evaluated = '$six * 7'.EVAL unless $roastery-evaluated;
    roastery-tell($key ~ '.can-eval', $roastery-evaluated)
}
