title: Grammars and actions as programs use them
section: S05/Grammars
source: Language/grammars#Creating grammars
cases:
  - name: the same text parsed twice runs the actions twice
    section: S05/Action objects
    source: Language/grammars#Action objects
    eval: grammar G { token TOP { a } }; my $n = 0; class A { method TOP($/) { make ++$n } }; G.parse('a', :actions(A)).made, G.parse('a', :actions(A)).made
    is: 1 2
  - name: a rule called by its full name finds its own subrules there
    eval: grammar A { token p { <t>+ }; token t { a } }; grammar B { token TOP { <A::p> <t> }; token t { b } }; B.parse('aab')<t>
    is: b
  - name: a grammar may have several parents
    source: Language/objects#Inheritance
    eval: grammar A { token a { a } }; grammar B { token b { b } }; grammar C is A is B { token TOP { <a> <b> } }; C.parse('ab')<b>
    is: b
  - name: a class that inherits from Grammar can parse
    eval: class C is Grammar { token TOP { \d+ } }; C.parse('12')
    is: 12
  - name: a role mixed into a grammar overrides its tokens
    eval: grammar G { token TOP { <t>+ }; token t { a } }; role R { token t { b } }; (G but R).subparse('bba'), G.subparse('aab')
    is: bb aa
  - name: a role's proto takes candidates from the grammar
    source: Language/grammars#Proto regexes
    eval: role R { proto token t {*}; token t:sym<a> { a } }; grammar G does R { token TOP { <t>+ }; token t:sym<b> { b } }; G.parse('ab')<t>.join('|')
    is: a|b
  - name: a token's name may hold an apostrophe or letters of any script
    eval: grammar G { token TOP { <isn't> <größe> }; token isn't { a }; token größe { b } }; G.parse('ab')<größe>
    is: b
  - name: a token's parameter may have a default that uses an earlier one
    source: Language/regexes#Regexes with signatures
    eval: grammar G { token TOP { <t('a')> }; token t($a, $b = $a.uc) { $a $b } }; G.parse('aA')
    is: aA
  - name: each level of a recursive token has its own parameter
    source: Language/regexes#Regexes with signatures
    eval: grammar G { token TOP { <t(1)> }; token t($n) { '(' <t($n + 1)>? $n } }; G.parse('(((321')
    is: (((321
  - name: a subrule with arguments can be aliased, repeated or looked ahead to
    section: S05/Regex Routines, Named and Anonymous
    source: Language/regexes#Regexes with signatures
    setup: |
      my token t($c) { $c }
    each:
      - code: "'aa' ~~ / <x=t('a')>+ /; $<x>.elems"
        is: 2
      - code: "'a,a' ~~ / <t('a')>+ % <t(',')> /; $<t>.join('|')"
        is: a|,|a
      - code: "'ab' ~~ / <!t('a')> . /"
        is: b
    eval: '{{code}}'
    is: '{{is}}'
  - name: an argument of a subrule keeps its type
    section: S05/Regex Routines, Named and Anonymous
    source: Language/regexes#Regexes with signatures
    setup: |
      my token t($v) { . { make $v.raku } }
    each:
      - code: ('a' ~~ / <t(1/2)> /)<t>.made
        is: 0.5
      - code: ('a' ~~ / <t({ k => 1 })> /)<t>.made
        is: ${:k(1)}
      - code: ('a' ~~ / <t(Int)> /)<t>.made
        is: Int
      - code: my $r = 1..3; ('a' ~~ / <t($r)> /)<t>.made
        is: 1..3
    eval: '{{code}}'
    is: '{{is}}'
  - name: a subrule can change an array that it is passed
    section: S05/Regex Routines, Named and Anonymous
    source: Language/regexes#Regexes with signatures
    eval: my @log; my token t(@l) { . { @l.push(~$/) } }; 'ab' ~~ / <t(@log)>+ /; @log
    is: a b
  - name: a multi token can be chosen by a literal or a where clause
    source: roast/integration/99problems-41-to-50.t
    each:
      - code: grammar G { token TOP { <t(2)> }; multi token t(0) { x }; multi token t($n) { a <t($n - 1)> } }; G.parse('aax')
        is: aax
      - code: grammar G { token TOP { <t(9)> <t(1)> }; multi token t($ where * > 5) { b }; multi token t($) { s } }; G.parse('bs')
        is: bs
    eval: '{{code}}'
    is: '{{is}}'
  - name: a parse may start at one candidate of a proto
    source: Language/grammars#Proto regexes
    eval: grammar G { proto token t {*}; token t:sym<a> { a }; token t:sym<b> { b } }; so(G.parse('a', :rule('t:sym<a>'))), so(G.parse('b', :rule('t:sym<a>')))
    is: True False
  - name: a proto without candidates fails to match
    source: Language/grammars#Proto regexes
    eval: grammar G { token TOP { <t> || b }; proto token t {*} }; G.parse('b')
    is: b
  - name: a candidate may call its own proto
    source: Language/grammars#Proto regexes
    eval: grammar G { proto token TOP {*}; token TOP:sym<n> { \d }; token TOP:sym<-> { <sym> <TOP> } }; G.parse('--1')<TOP><TOP>
    is: 1
  - name: sym can be repeated or aliased like any subrule
    source: Language/grammars#Proto regexes
    each:
      - code: grammar G { proto token TOP {*}; token TOP:sym<+> { <sym>+ } }; G.parse('+++')<sym>.elems
        is: 3
      - code: grammar G { proto token TOP {*}; token TOP:sym<+> { <op=sym> } }; G.parse('+')<op>
        is: '+'
    eval: '{{code}}'
    is: '{{is}}'
  - name: the sym of a candidate may be a bracket, a quote or a comment sign
    source: Language/grammars#Proto regexes
    eval: grammar G { token TOP { <t>+ }; proto token t {*}; token t:sym<{> { <sym> }; token t:sym<"> { <sym> }; token t:sym<#> { <sym> } }; G.parse('{"#')<t>.join('|')
    is: '{|"|#'
  - name: a subrule can assign to a dynamic variable of its caller
    source: Language/grammars#Dynamic variables in grammars
    eval: grammar G { token TOP { :my $*n = 0; <t>+ { make $*n } }; token t { a { $*n++ } } }; G.parse('aaa').made
    is: 3
  - name: a dynamic variable declared in a token ends with it
    source: Language/grammars#Dynamic variables in grammars
    eval: my $*v = 'o'; grammar G { token TOP { <t> $*v }; token t { :my $*v = 'i'; $*v } }; G.parse('io'), $*v
    is: io o
  - name: a token is matched anew at one place when a dynamic variable differs
    source: Language/grammars#Dynamic variables in grammars
    eval: grammar G { token TOP { <a> || <b> }; token a { :my $*c = 'x'; <t> }; token b { :my $*c = 'y'; <t> }; token t { $*c } }; G.parse('y').hash.keys
    is: b
  - name: a grammar's ws can depend on a dynamic variable
    source: Language/grammars#Dynamic variables in grammars
    eval: grammar G { rule TOP { a b }; token ws { $*sp* } }; my $*sp = '.'; so(G.parse('a..b')), so(G.parse('a b'))
    is: True False
  - name: a rule's match takes in its trailing whitespace
    source: Language/grammars#ws
    eval: grammar G { rule TOP { <w> <v> }; rule w { \w+ }; token v { \w+ } }; my $m = G.parse('ab  c '); $m<w>.chars, $m<v>.chars
    is: 4 1
  - name: the action of a subrule in a lookahead runs
    section: S05/Action objects
    source: Language/grammars#Action objects
    basis: observed
    eval: grammar G { token TOP { <?d> . }; token d { \d } }; my $n = 0; class A { method d($/) { $n++ } }; G.parse('1', :actions(A)); $n
    is: 1
  - name: a grammar's own ws has an action
    section: S05/Action objects
    source: Language/grammars#Action objects
    eval: grammar G { rule TOP {a b}; token ws { \s+ } }; my $s; class A { method ws($/) { $s = $/.chars } }; G.parse('a   b', :actions(A)); $s
    is: 3
  - name: a subrule that matches nothing has its action run
    section: S05/Action objects
    source: Language/grammars#Action objects
    eval: grammar G { token TOP { a <e> }; token e { x* } }; class A { method e($/) { make 'none' } }; G.parse('a', :actions(A))<e>.made
    is: none
  - name: what is made is found inside numbered captures
    section: S05/Action objects
    source: Language/grammars#Action objects
    eval: grammar G { token TOP { ( <d> ',' )+ }; token d { \d } }; class A { method d($/) { make $/ + 1 } }; G.parse('1,2,', :actions(A))[0].map(*<d>.made)
    is: 2 3
  - name: an action runs for a rule of another grammar that is called by its full name
    section: S05/Action objects
    source: Language/grammars#Action objects
    eval: grammar N { token d { \d } }; grammar G { token TOP { <x=N::d> } }; class A { method d($/) { make 'n' } }; G.parse('1', :actions(A))<x>.made
    is: n
  - name: an action may return early and keep what it made
    section: S05/Action objects
    source: Language/grammars#Action objects
    eval: grammar G { token TOP { <d> }; token d { \d } }; class A { method d($/) { make 1; return; make 2 }; method TOP($/) { make $<d>.made + 10 } }; G.parse('7', :actions(A)).made
    is: 11
  - name: the value that an action returns is not made
    section: S05/Action objects
    source: Language/grammars#Action objects
    eval: grammar G { token TOP { a } }; class A { method TOP($/) { 5 } }; my $m = G.parse('a', :actions(A)); $m.Str, $m.made.defined
    is: a False
  - name: make works from a block nested in an action
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { <digit>+ } }
    each:
      - code: class A { method TOP($/) { for $<digit> { make +$_ } } }; G.parse('12', :actions(A)).made
      - code: class A { method TOP($/) { with $<digit>[1] { make +$_ } } }; G.parse('12', :actions(A)).made
    eval: '{{code}}'
    is: 2
  - name: a closure made by an action keeps its own match
    section: S05/Action objects
    source: Language/grammars#Action objects
    eval: grammar G { token TOP { <d>+ }; token d { \d } }; class A { method d($/) { make -> { $/ * 2 } } }; G.parse('12', :actions(A))<d>.map({ .made.() })
    is: 2 4
  - name: a match made in a sub that an action calls leaves the action's match alone
    section: S05/Action objects
    source: Language/grammars#Action objects
    eval: grammar G { token TOP { (\w) (\w) } }; sub f { so 'zz' ~~ / (z) / }; class A { method TOP($/) { f; make "$1$0" } }; G.parse('ab', :actions(A)).made
    is: ba
  - name: an action can hand its match to a private method that makes the value
    section: S05/Action objects
    source: Language/grammars#Action objects
    eval: grammar G { token TOP { (\d) } }; class A { method TOP($/) { self!go($/) }; method !go($/) { make $0 + 1 } }; G.parse('1', :actions(A.new)).made
    is: 2
  - name: an action sees where its match lies in the whole text
    section: S05/Action objects
    source: Language/grammars#Action objects
    eval: grammar G { token TOP { \s* <w> }; token w { \w+ } }; class A { method w($/) { make $/.prematch.lines.elems ~ ':' ~ $/.from } }; G.parse("\n\nab", :actions(A))<w>.made
    is: 2:2
  - name: actions may be an anonymous class or a punned role
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { a } }
    each:
      - code: G.parse('a', actions => class { method TOP($/) { make 'ok' } }).made
      - code: role R { method TOP($/) { make 'ok' } }; G.parse('a', actions => R.new).made
    eval: '{{code}}'
    is: ok
  - name: a made list is one element among the values of a repeated rule
    section: S05/Action objects
    source: Language/grammars#Action objects
    eval: grammar G { token TOP { <r>+ % ';' }; token r { <digit>+ } }; class A { method r($/) { make $<digit>.map(+*).List } }; G.parse('12;3', :actions(A))<r>.map(*.made).List
    raku: ((1, 2), (3,))
  - name: an exception of the user's type passes through a parse unchanged
    source: Language/grammars#Methods in grammars
    setup: |
      class X::Mine is Exception { has $.at }
      grammar G { token TOP { a <t> }; token t { b || { X::Mine.new(at => $/.from).throw } } }
    eval: try G.parse('ax'); $!.^name, $!.at
    is: X::Mine 1
  - name: a grammar parses again after an exception ended a parse
    source: Language/grammars#Methods in grammars
    eval: grammar G { token TOP { a || <.no> }; method no { die 'no' } }; try G.parse('b'); $!.message, G.parse('a')
    is: no a
