# Begins a program that is measured. A `roastery-at-` sub marks MoarVM's coverage log by being called:
# harness/depth/trace-log.ts knows each by its line.
sub roastery-at-begin() { Nil }
sub roastery-at-end() { Nil }
sub roastery-at-zero() { Nil }
sub roastery-at-one() { Nil }
sub roastery-at-done() { Nil }

my int $roastery-logging;
sub roastery-log(int $on) { use nqp; $roastery-logging = $on; nqp::coveragecontrol($on); Nil }

# The compiler would log millions of lines for each EVAL, and what it calls is not what the case calls.
{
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
    Nil
}

sub roastery-trace() { roastery-log(1); roastery-at-begin() }

# Ends a case's part of the log with its number, in binary. The log is buffered, and a worker may be killed:
# the last loop pushes those lines out.
sub roastery-untrace(int $number) {
    use nqp;
    roastery-log(1);
    roastery-at-end();
    my int $count = 1;
    nqp::while(nqp::isle_i($count, $number), nqp::stmts(
        nqp::if(nqp::bitand_i($number, $count), roastery-at-one(), roastery-at-zero()),
        ($count = nqp::add_i($count, $count))
    ));
    roastery-at-done();
    $count = 250;
    nqp::while($count, $count = nqp::sub_i($count, 1));
    roastery-log(0)
}
