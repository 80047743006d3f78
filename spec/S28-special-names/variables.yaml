title: Special variables
section: S28/Named variables
source: Language/variables#The $! variable
cases:
  - name: the error variable holds the exception of the latest try, or none
    eval: try die 'spilt'; my $first = $!.message; try 1; $first, $!.defined
    is: spilt False
  - name: a question-mark twigil gives what the compiler knows at that place
    section: S28/Secondary Sigils (also known as "twigils")
    source: Language/variables#Compile-time variables
    eval: class Pot { method home { $?CLASS.^name } }; class Teapot is Pot { }; Teapot.home
    is: Pot
  - name: a Perl punctuation variable is refused as obsolete
    section: S28/Perl 5 to Perl 6 special variable translation
    source: roast/S32-exceptions/misc2.t
    eval: say $];
    throws: X::Syntax::Perl5Var
