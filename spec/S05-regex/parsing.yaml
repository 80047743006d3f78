title: Parsing and actions
section: S32::Rules/Grammar
source: Type/Grammar
cases:
  - name: parse backtracks into a regex TOP to reach the end
    features: [Grammar.parse]
    each:
      - code: grammar G { regex TOP { \d+? } }; G.parse('123')
        is: 123
      - { code: "grammar G { regex TOP { a || ab } }; G.parse('ab')", is: ab }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the empty string can be parsed
    features: [Grammar.parse]
    eval: grammar G { token TOP { <digit>* } }; my $m = G.parse(''); $m.Bool, $m.to, $m<digit>.elems, G.parse(' ').Bool
    is: True 0 0 False
  - name: parse sets the match variable
    features: [Grammar.parse]
    eval: grammar G { token TOP { (\d) <alpha> } }; G.parse('1a'); $0, $<alpha>
    is: 1 a
  - name: parse matches a number as its text
    features: [Grammar.parse]
    eval: grammar G { token TOP { (\d)+ } }; G.parse(123)[0].join('|')
    is: 1|2|3
  - name: parse works on an instance of the grammar
    features: [Grammar.parse]
    eval: grammar G { token TOP { (\d)+ } }; G.new.parse('123')[0].join('|')
    is: 1|2|3
  - name: the arguments for the first rule may be a Capture
    features: [Grammar.parse]
    eval: grammar G { token TOP($a, :$b) { $a $b } }; G.parse('xy', :args(\('x', :b<y>)))
    is: xy
  - name: a grammar can override parse and defer to the inherited one
    features: [Grammar.parse]
    each:
      - { code: "grammar G { token TOP { a }; method parse($s, |c) { nextwith($s.lc, |c) } }; G.parse('A')", is: a }
      - code: grammar G { token TOP { a }; method parse(|) { callsame() // 'no' } }; G.parse('b'), G.parse('a')
        is: no a
    eval: '{{code}}'
    is: '{{is}}'
  - name: parsing from a rule that does not exist is an error
    source: roast/S05-grammar/parse_and_parsefile-6e.t
    setup: grammar G { token a { a } }; G.parse('a', :rule<a>);
    eval: G.parse('a')
    throws: { type: X::Method::NotFound, phase: run }
  - name: a failed subparse gives a false match, and never searches ahead
    features: [Grammar.subparse]
    eval: grammar G { token TOP { \d+ } }; my $m = G.subparse('x1'); $m.defined, $m.Bool, $m ~~ Match
    is: True False True
  - name: subparse takes a rule, its arguments and actions
    features: [Grammar.subparse]
    setup: |
      grammar G { token t($c) { $c+ } }
      class A { method t($/) { make $/.chars } }
    eval: G.subparse('zzy', :rule<t>, :args(\('z')), :actions(A)).made
    is: 2
  - name: subparse can start at a position
    features: [Grammar.subparse]
    eval: grammar G { token TOP { \d+ } }; G.subparse('ab12c', :pos(2))
    is: 12
  - name: parsefile reads in the encoding given and passes the other options on
    features: [Grammar.parsefile]
    eval: grammar G { token w { \w+ } }; spurt 'in.txt', Blob.new(99, 233); G.parsefile('in.txt', :enc<latin-1>, :rule<w>)
    is: cé
  - name: an action object keeps its state between calls
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { <n>+ % ',' }; token n { \d } }
      class A { has @.seen; method n($/) { @!seen.push(+$/) } }
    eval: my $a = A.new; G.parse('3,1,2', :actions($a)); $a.seen
    is: 3 1 2
  - name: a subrule's action runs however the subrule is called
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token n { \d }; token dot { <.n> }; token alias { <x=n> }; token both { <x=.n> }; token group { ( <n> ) } }
      my $log;
      class A { method n($/) { $log ~= "n$/" }; method x($/) { $log ~= 'x' } }
    each:
      - { code: "G.parse('1', :rule<dot>, :actions(A)); $log", is: n1 }
      - { code: "G.parse('2', :rule<alias>, :actions(A)); $log", is: n2 }
      - { code: "G.parse('3', :rule<both>, :actions(A)); $log", is: n3 }
      - { code: "G.parse('4', :rule<group>, :actions(A)); $log", is: n4 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: what an action makes is found under an alias too
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { <l=n> <r=.n> }; token n { \d } }
      class A { method n($/) { make $/ * 2 } }
    eval: my $m = G.parse('34', :actions(A)); $m<l>.made, $m<n>.made, $m<r>.made
    is: 6 6 8
  - name: an action has run even if its match is later given up
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { <n> x || <n> y }; token n { \d } }
      my $calls = 0;
      class A { method n($/) { $calls++ } }
    each:
      - code: G.parse('1y', :actions(A)); $calls
      - code: G.parse('1z', :actions(A)); $calls
    eval: '{{code}}'
    is: 2
  - name: what an action makes is seen by the rest of the calling rule
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { <n> <?{ $<n>.made > 10 }> }; token n { \d } }
      class A { method n($/) { make $/ * 2 } }
    eval: so(G.parse('6', :actions(A))), so(G.parse('5', :actions(A)))
    is: True False
  - name: the action of a proto's candidate has the candidate's name
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { <t>+ }; proto token t {*}; token t:sym<+> { <sym> }; token t:sym<n> { \d } }
      class A { method TOP($/) { make $<t>».made }; method t:sym<+>($/) { make 'plus' }; method t:sym<n>($/) { make -$/ } }
    eval: G.parse('1+2', :actions(A)).made
    is: '-1 plus -2'
  - name: nothing is made for a rule with no action
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { <n> }; token n { \d } }
      class A { method n($/) { make 1 } }
    eval: my $m = G.parse('7', :actions(A)); $m.made.defined, $m<n>.made
    is: False 1
  - name: an action sees only the captures of its own rule
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { (a) <n> }; token n { \d } }
      class A { method n($/) { make $0.defined }; method TOP($/) { make "$0 $<n>.made()" } }
    eval: G.parse('a1', :actions(A)).made
    is: a False
  - name: an action's parameter may have any name
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { (\w+) } }
      class A { method TOP($m) { $m.make($m[0].subst(/a/, 'o')) } }
    eval: G.parse('cat', :actions(A)).made
    is: cot
  - name: actions are found by ordinary method dispatch
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { <n> }; token n { \d } }
      role R { method TOP($/) { make $<n>.made + 1 } }
      class A { method n($/) { make +$/ } }
      class B is A does R { method n($/) { callsame; make $/.made * 10 } }
    eval: G.parse('4', :actions(B)).made
    is: 41
  - name: multi actions choose by what the match holds
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { <digit> | <alpha> } }
      class A { multi method TOP($/ where $<digit>) { make 'd' }; multi method TOP($/) { make 'a' } }
    eval: G.parse('1', :actions(A)).made, G.parse('x', :actions(A)).made
    is: d a
  - name: an action sees the dynamic variables of the rules in progress
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { :my @*all; <n>+ }; token n { \d } }
      class A { method n($/) { @*all.unshift(~$/) }; method TOP($/) { make @*all.join } }
    eval: G.parse('123', :actions(A)).made
    is: 321
  - name: make in a token's own block is kept on that token's match
    section: S05/Action objects
    source: Language/grammars#Action objects
    eval: grammar G { token TOP { <n>+ { make $<n>».made.sum } }; token n { \d { make $/ * 2 } } }; G.parse('123').made
    is: 12
  - name: an action runs after the rule's own blocks
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { a { make 1 } } }
      class A { method TOP($/) { make $/.made + 1 } }
    eval: G.parse('a', :actions(A)).made
    is: 2
  - name: an exception in an action ends the parse
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { <n> || . }; token n { \d } }
      class A { method n($/) { die "bad $/" } }
    eval: try G.parse('1', :actions(A)); $!.message
    is: bad 1
  - name: an action may run another parse
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { <w>+ % ',' }; token w { \w+ }; token d { (\d)+ } }
      sub digits($s) { G.parse($s, :rule<d>)[0].elems }
      class A { method w($/) { make digits(~$/) }; method TOP($/) { make $<w>».made } }
    eval: G.parse('12,345', :actions(A)).made
    is: 2 3
  - name: a match knows the actions that it was parsed with
    section: S05/Action objects
    source: Type/Match#method actions
    features: [Match.actions]
    setup: |
      grammar G { token TOP { a } }
      class A { has $.id }
    eval: G.parse('a', :actions(A.new(id => 7))).actions.id
    is: 7
