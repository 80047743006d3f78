title: EVAL among other features
section: S29/Context
source: Type/independent-routines#routine EVAL
cases:
  - name: EVAL can be called as a method
    source: Type/Cool#method EVAL
    eval: my $n = 2; '$n * 3'.EVAL, 12.EVAL
    is: 6 12
  - name: EVAL takes its code as a buffer of UTF-8
    source: roast/S29-context/eval.t
    eval: use MONKEY-SEE-NO-EVAL; EVAL "'é'.ord".encode
    is: 233
  - name: EVAL sees the dynamic variables of its callers
    eval: sub f { EVAL '$*v++' }; my $*v = 1; f; $*v
    is: 2
  - name: EVAL knows which outer names are terms
    eval: my \n = 8; my enum E (k => 2); EVAL 'n /k/ 2'
    is: 2
  - name: an assignment in EVAL is checked against the variable's type
    eval: my Int $n; EVAL '$n = "x"'
    throws: { type: 'X::TypeCheck::Assignment', phase: run }
  - name: a BEGIN runs though the text after it does not compile
    section: S04/Phasers
    source: roast/S04-phasers/begin.t
    eval: EVAL 'BEGIN print "ran"; $nowhere'
    stdout: ran
    throws: { type: 'X::Undeclared', phase: run }
  - name: a CATCH in EVAL handles what the EVAL throws
    eval: EVAL 'die "x"; CATCH { default { print "caught " } }'; print "after"
    stdout: caught after
  - name: a multi declared in EVAL joins the outer candidates there only
    eval: multi f(Int) { "int" }; multi f($) { "any" }; EVAL('multi f(Str) { "str" }; f(1), f("a")'), f("a")
    is: int str any
