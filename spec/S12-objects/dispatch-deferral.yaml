title: Deferring with callsame, nextwith, samewith, nextcallee and lastcall
section: S12/Calling sets of methods
source: Language/functions#Re-dispatching
cases:
  - name: callsame visits a class, then its role, then Any, then Mu
    source: Language/functions#sub callsame
    forms: dispatch.chained
    setup: role Edible { }; class Plum does Edible { }
    dispatch:
      candidates:
        mu: (Mu $x)
        role: (Edible $x)
        any: (Any $x)
        plum: (Plum $x)
      calls:
        - { args: Plum.new, chain: [plum, role, any, mu] }
        - { args: 1, chain: [any, mu] }
  - name: callsame skips the candidates whose arity, definedness or constraint does not fit
    source: Language/functions#sub callsame
    forms: dispatch.chained
    dispatch:
      candidates:
        int: (Int $x)
        type: (Real:U $x)
        two: (Real $x, $y)
        big: (Real $x where * > 9)
        any: ($x)
      calls:
        - { args: 1, chain: [int, any] }
        - { args: 10, chain: [int, big, any] }
  - name: callsame goes from a fixed arity to a slurpy
    source: Language/functions#sub callsame
    forms: dispatch.basic
    dispatch:
      candidates:
        slurpy: (*@x)
        int: (Int $x)
      calls:
        - { args: 1, chain: [int, slurpy] }
        - { args: '"a"', chain: [slurpy] }
  - name: callsame goes from a sub-signature to the plain parameter
    source: roast/S06-multi/unpackability.t
    forms: dispatch.basic
    dispatch:
      candidates:
        list: (@x)
        pair: ([$a, $b])
      calls:
        - { args: '[1, 2]', chain: [pair, list] }
        - { args: '[1]', chain: [list] }
  - name: callwith passes new arguments to the next candidate of a multi sub
    eval: |
      multi f(Int $x) { "<" ~ callwith($x + 1) ~ ">" }
      multi f(Any $x) { "any $x" }
      f(1)
    is: <any 2>
  - name: with no next candidate {{tool}} gives Nil and comes back
    source: roast/S12-methods/defer-call.t
    each:
      - { tool: callsame() }
      - { tool: callwith(2) }
    eval: |
      class A { method m($x) { {{tool}}.raku ~ " back" } }
      class B is A { method m($x) { "b " ~ {{tool}} } }
      A.m(1), B.m(1)
    is: Nil back b Nil back
  - name: with no next candidate {{tool}} makes the routine return Nil
    source: roast/S12-methods/defer-next.t
    each:
      - { tool: nextsame() }
      - { tool: nextwith(2) }
    eval: |
      class A { method m($x) { print "a"; {{tool}}; "back" } }
      class B is A { method m($x) { {{tool}}; "back" } }
      A.m(1), B.m(1)
    stdout: "aa"
    raku: (Nil, Nil)
  - name: callsame passes named arguments on to the next candidate of a multi sub
    source: Language/functions#sub callsame
    eval: |
      multi f(Int $x, *%) { "int " ~ callsame }
      multi f(Any $x, :$k = "none") { "k=$k" }
      f(1, k => 5)
    is: int k=5
  - name: callsame passes the original arguments and not a changed copy
    source: Language/functions#sub callsame
    each:
      - { id: multi, declare: 'multi f(Int $x is copy, :$k is copy) { $x++; $k++; callsame }; multi f(Any $x, :$k) { "$x $k" }', call: f }
      - { id: method, declare: 'class A { method m($x, :$k) { "$x $k" } }; class B is A { method m($x is copy, :$k is copy) { $x++; $k++; callsame } }', call: B.new.m }
    eval: '{{declare}}; {{call}}(1, k => 5)'
    is: 1 5
  - name: the next candidate uses its own default for an argument that was left out
    source: Language/functions#sub callsame
    eval: |
      class A { method m($x = "a") { $x } }
      class B is A { method m($x = "b") { $x ~ callsame } }
      B.m
    is: ba
  - name: a container passes through callsame to an rw parameter
    source: Language/functions#sub callsame
    each:
      - { id: multi, declare: 'multi f(Int $x is rw) { $x++; callsame }; multi f(Any $x is rw) { $x *= 10 }', call: f }
      - { id: method, declare: 'class A { method m($x is rw) { $x *= 10 } }; class B is A { method m($x is rw) { $x++; callsame } }', call: B.new.m }
    eval: '{{declare}}; my $n = 1; {{call}}($n); $n'
    is: 20
  - name: a plain method defers to the fitting multi method of the parent
    source: roast/S06-advanced/dispatching.t
    eval: |
      class A { multi method m(Int $x) { "int" }; multi method m(Str $x) { "str" } }
      class B is A { method m($x) { "plain " ~ callsame } }
      B.m(1), B.m("a")
    is: plain int plain str
  - name: callsame works from inside {{where}} of the routine
    source: Language/functions#sub callsame
    each:
      - { where: a conditional, code: 'if $x { callsame }' }
      - { where: a loop, code: 'for 1 { return callsame }' }
      - { where: a try, code: 'try { callsame }' }
      - { where: a string, code: '"{callsame}"' }
    eval: |
      multi f(Int $x) { {{code}} }
      multi f(Any $x) { "any" }
      f(1)
    is: any
  - name: an exception from the next candidate comes back through callsame
    source: Language/functions#sub callsame
    each:
      - { id: multi, declare: 'multi f(Int $x) { CATCH { default { return "caught " ~ .message } }; callsame }; multi f(Any $x) { die "deep" }', call: f(1) }
      - { id: method, declare: 'class A { method m { die "deep" } }; class B is A { method m { callsame; CATCH { default { return "caught " ~ .message } } } }', call: B.new.m }
    eval: '{{declare}}; {{call}}'
    is: caught deep
  - name: nextsame runs the LEAVE phaser of the routine that it leaves
    source: Language/functions#sub nextsame
    eval: |
      multi f(Int $x) { LEAVE print "leave"; nextsame; print "never" }
      multi f(Any $x) { 5 }
      f(1)
    is: 5
    stdout: "leave"
  - name: samewith passes named arguments
    source: Language/functions#sub samewith
    eval: |
      multi f(Int $x) { samewith(size => $x + 1) }
      multi f(:$size!) { "size $size" }
      f(1)
    is: size 2
  - name: samewith works from a closure inside the routine
    source: roast/S06-multi/redispatch.t
    eval: |
      multi f(@x) { @x.map({ samewith($_) }).join("+") }
      multi f(Int $x) { $x * 2 }
      f([1, [2, 3]])
    is: 2+4+6
  - name: what nextcallee gives can be called after the routine has returned
    source: Language/functions#sub nextcallee
    eval: |
      multi f(Int $x) { my $next = nextcallee; -> { $next($x) } }
      multi f(Any $x) { "any$x" }
      f(1)()
    is: any1
  - name: nextcallee in a method gives a method that needs the invocant
    source: roast/S12-methods/defer-call.t
    eval: |
      class A { has $.n = "n"; method m($x) { $!n ~ $x } }
      class B is A { method m($x) { my $next = nextcallee; $next(self, 7) } }
      B.new.m(1)
    is: n7
  - name: a lexical sub named callsame hides the built-in one
    source: Language/functions#Subroutines
    eval: |
      multi f(Int $x) { my sub callsame { "mine" }; callsame() }
      multi f(Any $x) { "any" }
      f(1)
    is: mine
