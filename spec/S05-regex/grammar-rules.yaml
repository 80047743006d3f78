title: Grammars, protos and subrule arguments
section: S05/Grammars
source: Language/grammars
timeout: 30
cases:
  - name: the matches of a grammar are its instances
    source: Type/Grammar
    eval: grammar G { token TOP { <a> }; token a { a } }; G.parse('a') ~~ G, G.parse('a')<a> ~~ G, 'a'.match(/a/) ~~ G
    is: True True False
  - name: parsing starts at TOP, wherever that is declared
    features: [grammars.TOP]
    eval: grammar G { token a { a }; token TOP { <a> <b> }; token b { b } }; G.parse('ab')<b>
    is: b
  - name: a rule needs the pattern to say so before it skips leading whitespace
    source: Language/grammars#ws
    each:
      - code: grammar G { rule TOP { a b } }; so(G.parse("a b\n")), so(G.parse(' a b'))
      - code: grammar G { rule TOP { ^ a b } }; so(G.parse(' a b')), so(G.parse('ab'))
      - code: grammar G { rule TOP { <?> a b } }; so(G.parse(' a b')), so(G.parse('ab'))
    eval: '{{code}}'
    is: True False
  - name: a grammar's token overrides a predefined one
    each:
      - { code: "grammar G { token TOP { <digit>+ }; token digit { <[01]> } }; G.subparse('1012')", is: 101 }
      - { code: "grammar G { token TOP { <.ident> }; token ident { <[a..z-]>+ } }; G.subparse('a-b')", is: a-b }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a token may be named like a keyword or a built-in routine
    eval: grammar G { token TOP { <if> <die> <int> }; token if { a }; token die { b }; token int { c } }; G.parse('abc')<die>
    is: b
  - name: tokens may call each other recursively
    setup: grammar G { token TOP { <v> }; token v { \d | <l> }; token l { '[' <v>* % ',' ']' } }
    eval: G.parse('[1,[2,[]],3]')<v><l><v>[1]<l><v>.join('|')
    is: 2|[]
  - name: one token can be tried twice at one place
    eval: grammar G { token TOP { <n> x || <n> y }; token n { (\d)+ } }; G.parse('12y')<n>[0].join('|')
    is: 1|2
  - name: a derived grammar can call the rule that it overrides
    source: roast/S05-grammar/inheritance.t
    setup: |
      grammar A { token TOP { <x>+ }; token x { a } }
      grammar B is A { token x { b | <.A::x> } }
    eval: so(B.parse('ab')), so(A.parse('ab'))
    is: True False
  - name: a rule of another grammar is called by its full name, with its captures
    source: roast/S05-grammar/namespace.t
    setup: grammar N { token pair { (\d) <alpha> } }
    each:
      - { code: "'-1a' ~~ / <p=N::pair> /; $<p>[0], $<p><alpha>", is: 1 a }
      - { code: "'-1a' ~~ / <N::pair> /; $/{'N::pair'}", is: 1a }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an overridden ws applies to inherited rules
    source: roast/S05-grammar/ws.t
    setup: |
      grammar A { rule TOP { a b } }
      grammar B is A { token ws { '.'* } }
    eval: so(B.parse('a..b')), so(A.parse('a..b'))
    is: True False
  - name: a role can give tokens to a grammar, which may override them
    source: S05/Grammars
    setup: |
      role R { token TOP { <n> <u> }; token n { \d+ }; token u { m } }
      grammar G does R { token u { kg } }
    eval: G.parse('12kg')<n>, so G.parse('12m')
    is: 12 False
  - name: a token in a parametric role sees the parameter
    source: S05/Grammars
    setup: |
      role Sep[$s] { token TOP { \d+ % $s } }
      grammar A does Sep[','] { }
      grammar B does Sep[';'] { }
    eval: A.subparse('1,2;3'), B.subparse('1;2,3')
    is: 1,2 1;2
  - name: a grammar may be anonymous and held in a variable
    eval: my $g = grammar { token TOP { \d+ } }; $g.parse('12')
    is: 12
  - name: a token sees the lexical variables and regexes around it
    each:
      - { code: "my @k = <if else>; grammar G { token TOP { @k } }; G.parse('else')", is: else }
      - code: grammar G { my token d { \d }; token TOP { <d>+ } }; G.parse('12')<d>[1]
        is: 2
      - { code: "grammar G { my constant $c = 'k'; token TOP { $c+ } }; G.parse('kk')", is: kk }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a method can be called as a subrule and hand over to a token
    source: Language/grammars#Methods in grammars
    setup: grammar G { token TOP { <pick(1)> <pick(0)> }; method pick($d) { $d ?? self.digit !! self.alpha } }
    eval: G.parse('1a')<pick>.join('|'), so G.parse('a1')
    is: 1|a False
  - name: a method called as a subrule knows the position
    source: Language/grammars#Methods in grammars
    setup: grammar G { token TOP { a+ [ b || <.oops> ] }; method oops { die 'at ' ~ self.pos } }
    eval: try G.parse('aax'); $!.message
    is: at 2
  - name: self in a token's block is the grammar's cursor
    source: Language/grammars#Methods in grammars
    setup: grammar G { token TOP { a { make self.label } }; method label { 'mine' } }
    eval: G.parse('a').made
    is: mine
  - name: a dynamic variable declared in a token is seen by those that it calls
    source: Language/grammars#Dynamic variables in grammars
    setup: grammar G { token TOP { :my $*q; (.) { $*q = ~$0 } <body> $*q }; token body { [ <!before $*q> . ]* } }
    eval: G.parse('|a/b|')<body>, G.parse('/a|b/')<body>
    is: a/b a|b
  - name: each level of a recursive token has its own dynamic variable
    source: Language/grammars#Dynamic variables in grammars
    setup: |
      my @seen;
      my $*d = 0;
      grammar G { token TOP { <n($*d + 1)> }; token n($*d) { '(' <n($*d + 1)>? ')' { @seen.push($*d) } } }
    eval: G.parse('((()))'); @seen
    is: 3 2 1
  - name: a token sees the dynamic variables of the caller of parse
    source: Language/grammars#Dynamic variables in grammars
    setup: grammar G { token TOP { <?{ $*lax }> . | a } }
    eval: (True, False).map(-> $*lax { so G.parse('b') })
    is: True False
  - name: two tokens of one name are refused
    source: roast/S05-metasyntax/regex.t
    eval: grammar G { token a { a }; token a { b } }
    refused:
      unlike: grammar H { token TOP { a }; token a { b } }; H.parse('a')
      is: a
      phase: compile
  - name: a subrule takes arguments as a method does
    section: S05/Regex Routines, Named and Anonymous
    source: Language/regexes#Regexes with signatures
    setup: |
      grammar G {
          token t($c, $n = 1, :$end = '') { $c ** {$n} $end }
          token colon { <t: 'a', 2> }
          token default { <t('a')> }
          token named { <t('a', 3, :end<!>)> }
          token spread { <t(|('a', 2))> }
          token computed { <t('A'.lc, 1 + 1)> }
      }
    each:
      - { code: "G.subparse('aaa!', :rule<colon>)", is: aa }
      - { code: "G.subparse('aaa!', :rule<default>)", is: a }
      - { code: "G.subparse('aaa!', :rule<named>)", is: aaa! }
      - { code: "G.subparse('aaa!', :rule<spread>)", is: aa }
      - { code: "G.subparse('aaa!', :rule<computed>)", is: aa }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an argument may be a regex, a list or a string of punctuation
    section: S05/Regex Routines, Named and Anonymous
    source: Language/regexes#Regexes with signatures
    each:
      - code: my token w($r) { '[' $r ']' }; '[12]' ~~ / <w(/ \d+ /)> /
        is: '[12]'
      - { code: "my token w(@a) { @a+ }; 'xabx' ~~ / <w(['a', 'b'])> /", is: ab }
      - { code: "my token w($s) { $s }; 'a,)>b' ~~ / <w(',)>')> /", is: ',)>' }
      - { code: "my token w(*@a) { @a+ }; 'xabx' ~~ / <w('a', 'b')> /", is: ab }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an earlier capture can be an argument
    section: S05/Regex Routines, Named and Anonymous
    source: Language/regexes#Regexes with signatures
    eval: my token w($s) { $s }; 'ab cc' ~~ / (\w) {} <w(~$0)> /
    is: cc
  - name: one subrule called at one place with other arguments matches anew
    section: S05/Regex Routines, Named and Anonymous
    source: Language/regexes#Regexes with signatures
    eval: my token w($s) { $s }; 'b' ~~ / <w('a')> || <w('b')> /; $<w>
    is: b
  - name: a subrule's arguments are type-checked
    section: S05/Regex Routines, Named and Anonymous
    source: Language/regexes#Regexes with signatures
    eval: my token w(Int $n) { . }; my $v = 'x'; 'a' ~~ / <w($v)> /
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: multi tokens dispatch on their arguments
    section: S05/Regex Routines, Named and Anonymous
    source: S05/Regex Routines, Named and Anonymous
    setup: grammar G { token TOP { <t(1)> <t('s')> }; multi token t(Int) { \d }; multi token t(Str) { <.alpha> } }
    eval: so(G.parse('1a')), so(G.parse('a1'))
    is: True False
  - name: a proto takes its longest candidate whatever their order
    section: S05/Longest-token matching
    source: roast/S05-grammar/protoregex.t
    setup: |
      grammar G {
          token TOP { <op>+ }
          proto token op {*}
          token op:sym<*> { <sym> }
          token op:sym<**> { <sym> }
          token op:sym«<=» { <sym> }
          token op:sym('<') { <sym> }
      }
    eval: G.parse('***<<=')<op>.join(' ')
    is: '** * < <='
  - name: a proto falls back when its longest candidate fails later
    section: S05/Longest-token matching
    source: roast/S05-grammar/protoregex.t
    setup: grammar G { token TOP { <t> .* }; proto token t {*}; token t:sym<l> { abc <?{ False }> }; token t:sym<s> { a } }
    eval: G.parse('abc')<t>
    is: a
  - name: the candidates that lose run no code
    section: S05/Longest-token matching
    source: roast/S05-grammar/protoregex.t
    setup: |
      my $log;
      grammar G { token TOP { <t> }; proto token t {*}; token t:sym<s> { a { $log ~= 's' } }; token t:sym<l> { ab { $log ~= 'l' } } }
    eval: G.parse('ab'); $log
    is: l
  - name: a proto's match has the captures of its candidate
    source: S05/Subrule captures
    features: [grammars.sym]
    setup: grammar G { token TOP { <t> }; proto token t {*}; token t:sym<n> { <sym> (\d) }; token t:sym<q> { <.sym> <alpha> } }
    each:
      - { code: G.parse('n1')<t>.keys, is: 0 sym }
      - { code: G.parse('qa')<t>.keys, is: alpha }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a derived grammar adds and replaces candidates without changing its parent
    source: S05/Grammars
    setup: |
      grammar A { token TOP { <t>+ }; proto token t {*}; token t:sym<a> { a }; token t:sym<b> { b } }
      grammar B is A { token t:sym<c> { c }; token t:sym<b> { B } }
    eval: B.subparse('acBb'), A.subparse('abc')
    is: acB ab
  - name: several roles can add candidates to one proto
    source: S05/Grammars
    setup: |
      role R { token t:sym<r> { <sym> } }
      role S { token t:sym<rs> { <sym> } }
      grammar G does R does S { token TOP { <t>+ }; proto token t {*}; token t:sym<g> { <sym> } }
    eval: G.parse('grsr')<t>.join('|')
    is: g|rs|r
  - name: the candidates of one proto may be tokens, rules and multis
    source: roast/S05-grammar/protoregex.t
    setup: grammar G { proto rule TOP {*}; rule TOP:sym<let> { <sym> \w }; multi token TOP:sym<n> { \d } }
    eval: G.parse('let x')<sym>, G.parse('7')
    is: let 7
  - name: a candidate may be named without sym
    source: S05/Grammars
    setup: grammar G { proto token TOP {*}; token TOP:word { <.alpha>+ }; token TOP:number { \d+ } }
    eval: G.parse('ab'), G.parse('12')
    is: ab 12
  - name: the longest token is measured through the candidates of a proto
    section: S05/Longest-token matching
    source: roast/S05-metasyntax/proto-token-ltm.t
    setup: grammar G { token TOP { ab | <t> }; proto token t {*}; token t:sym<s> { a }; token t:sym<l> { abc } }
    eval: G.subparse('abcd')
    is: abc
  - name: a tie between repeated candidates goes by their order, not by their names
    section: S05/Longest-token matching
    source: S05/Longest-token matching
    eval: |
      my grammar G { token TOP { <t>+ }; proto token t {*}; token t:sym<z> { \w { make 'z' } }; token t:sym<a> { <[a..z]> { make 'a' } } }
      G.parse('pq')<t>.map(*.made)
    is: z z
