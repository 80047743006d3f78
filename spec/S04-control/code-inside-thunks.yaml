title: Code that stands where no block is written
section: S04/When is a closure not a closure
cases:
  - name: a primed expression under a statement modifier sees the modifier's topic
    section: S02/Autopriming of Unary and Binary Operators with Whatever
    source: S02/Autopriming of Unary and Binary Operators with Whatever
    eval: ((* + $_)(10) for 1, 2), ((* ~ $_)(3) given 4), ((5, 6).first(* > $_) with 5)
    is: 11 12 34 6
  - name: a primed expression in the topic of a statement modifier sees the variables of each call
    section: S02/Autopriming of Unary and Binary Operators with Whatever
    source: S02/Autopriming of Unary and Binary Operators with Whatever
    each:
      - { statement: '$_ + 1 for (10,).map(* + $n)' }
      - { statement: '.(10) + 1 given * + $n' }
      - { statement: '$_ + 1 with (* + $n)(10)' }
    eval: sub f($n) { ({{statement}}) }; f(1), f(2)
    is: 12 13
  - name: andthen calls a primed expression with the value
    section: S03/Loose and precedence
    source: Language/operators#infix andthen
    eval: sub f($n) { $n andthen *.succ andthen * * $n }; f(2), f(3)
    is: 6 12
  - name: a placeholder in a pattern or an assigned replacement belongs to the block around the substitution
    section: S06/Placeholder variables
    source: roast/S05-substitution/subst.t
    each:
      - { code: 's/$^p/$^r/', want: a-c }
      - { code: 's[b] = $^p.uc ~ $^r', want: aB-c }
    eval: my $s = "abc"; my &f = { $s ~~ {{code}} }; f("b", "-"); $s, &f.arity
    is: '{{want}} 2'
  - name: the return method leaves the routine that is written around it
    section: S06/The return function
    source: Type/Mu#routine return
    each:
      - { code: 'for 1..3 { .return if $_ > 1 }' }
      - { code: '(2, 3).map({ .return }).sink' }
      - { code: 'sub g(&c --> Str) { c(2); "g" }; g({ .return })' }
    eval: sub f(--> Int) { {{code}}; 0 }; f()
    is: 2
  - name: once gives a value and not a container
    section: S04/Other do-like forms
    source: roast/S04-statements/once.t
    eval: sub g { my @a = once (1, 2); +@a }; my \v = once 3; print g, g; v = 4
    stdout: 22
    throws: { type: X::Assignment::RO, phase: run }
  - name: a supply with one whenever is done once, though both it and its source end
    section: S17/Supplies
    source: Language/concurrency#Supplies
    eval: |
      sub watch($s, $id) { (supply whenever $s { done }).tap(done => { print $id }) }
      my $in = Supplier.new; watch $in.Supply, "a"; watch (supply emit 1), "b";
      $in.emit(1); $in.done
    stdout: ba
