# Begins a program that is measured. A `roastery-at-` sub marks MoarVM's coverage log by being called:
# harness/depth/trace-log.ts knows each by its line.
my int $roastery-logging;
my int $roastery-hooked;
sub roastery-log(int $on) { use nqp; $roastery-logging = $on; nqp::coveragecontrol($on); Nil }

# The compiler would log millions of lines for each EVAL, and what it calls is not what the case calls.
sub roastery-silence-compiler() {
    use nqp;
    my Mu $compiler := nqp::getcomp('Raku');
    my Mu $compile := nqp::findmethod($compiler, 'compile');
    my $silent := sub (|arguments) is raw {
        my int $was = $roastery-logging;
        roastery-log(0);
        LEAVE roastery-log($was);
        $compile(|arguments)
    };
    $compiler.HOW.add_method($compiler, 'compile', nqp::getattr($silent, Code, '$!do'));
    $roastery-hooked = 1;
}

# Starts a case's part of the log with its number, in binary.
sub roastery-trace(int $number) {
    use nqp;
    roastery-silence-compiler() unless $roastery-hooked;
    roastery-log(1);
    roastery-at-begin();
    my int $place = 1;
    nqp::while(nqp::isle_i($place, $number), nqp::stmts(
        nqp::if(nqp::bitand_i($number, $place), roastery-at-one(), roastery-at-zero()),
        ($place = nqp::add_i($place, $place))
    ));
    roastery-at-go()
}

# The log is buffered, and a worker may be killed: the padding pushes the case's lines out.
sub roastery-untrace() {
    use nqp;
    my int $left = 400;
    nqp::while(($left = nqp::sub_i($left, 1)), roastery-at-end());
    roastery-log(0)
}

sub roastery-at-begin() { Nil }
sub roastery-at-zero() { Nil }
sub roastery-at-one() { Nil }
sub roastery-at-go() { Nil }
sub roastery-at-end() { Nil }
