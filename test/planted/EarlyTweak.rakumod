# A fault to plant in Rakudo: TWEAK runs before its class's defaults are set.
use nqp;

my class Hasty is Metamodel::ClassHOW {
    # A plan holds submethods and lists. A list's first item says what it does: 400 and a little more set a default.
    method create_BUILDPLAN(Mu \type) {
        callsame;
        my Mu $plan := nqp::getattr(self, Metamodel::ClassHOW, '@!BUILDALLPLAN');
        loop (my int $at = 1; $at < nqp::elems($plan); $at++) {
            my Mu $step := nqp::atpos($plan, $at);
            next if nqp::islist($step) || $step.name ne 'TWEAK';
            loop (my int $to = $at; $to > 0; $to--) {
                my Mu $before := nqp::atpos($plan, $to - 1);
                last unless nqp::islist($before) && 400 <= nqp::atpos($before, 0) < 500;
                nqp::bindpos($plan, $to, $before);
                nqp::bindpos($plan, $to - 1, $step);
            }
        }
    }
}

# The first is for code that is compiled by EVAL, and the second for the program.
CORE::<EXPORTHOW>.WHO<class> := Hasty;
my package EXPORTHOW { package SUPERSEDE { constant class = Hasty } }
