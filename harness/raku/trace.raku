
# Ends a program that is measured. Its subs write into MoarVM's coverage log by being called: the `#line` before each
# names the file that its hits show, which is what harness/depth/trace-log.ts reads.
#line 1 roastery:switch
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
    roastery-begin();
    my int $place = 1;
    nqp::while(nqp::isle_i($place, $number), nqp::stmts(
        nqp::if(nqp::bitand_i($number, $place), roastery-one(), roastery-zero()),
        ($place = nqp::add_i($place, $place))
    ));
    roastery-go()
}

# The log is buffered, and a worker may be killed: the padding pushes the case's lines out.
sub roastery-untrace() {
    use nqp;
    my int $left = 400;
    nqp::while(($left = nqp::sub_i($left, 1)), roastery-end());
    roastery-log(0)
}
#line 1 roastery:begin
sub roastery-begin() { Nil }
#line 1 roastery:0
sub roastery-zero() { Nil }
#line 1 roastery:1
sub roastery-one() { Nil }
#line 1 roastery:go
sub roastery-go() { Nil }
#line 1 roastery:end
sub roastery-end() { Nil }
