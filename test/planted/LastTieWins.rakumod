# A fault to plant in Rakudo: of a class's tied multi methods, the one declared last wins.
use nqp;

my class Reversing is Metamodel::ClassHOW {
    method incorporate_multi_candidates(Mu \type) {
        my Mu $waiting := nqp::getattr(self, Metamodel::ClassHOW, '@!multi_methods_to_incorporate');
        my Mu $copy := nqp::clone($waiting);
        nqp::setelems($waiting, 0);
        nqp::while(nqp::elems($copy), nqp::push($waiting, nqp::pop($copy)));
        callsame
    }
}

# The first is for code that is compiled by EVAL, and the second for the program.
CORE::<EXPORTHOW>.WHO<class> := Reversing;
my package EXPORTHOW { package SUPERSEDE { constant class = Reversing } }
