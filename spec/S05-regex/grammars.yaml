title: Grammars and actions
section: S05/Grammars
cases:
  - name: a derived grammar overrides the rules that its parent calls
    source: S05/Grammars
    eval: |
      grammar Base { token TOP { <unit>+ }; token unit { \d } }
      grammar Wide is Base { token unit { \d\d } }
      Base.parse('1234')<unit>.elems, Wide.parse('1234')<unit>.elems
    is: 4 2
  - name: a rule matches whitespace with the grammar's own ws
    source: Language/grammars#ws
    features: [grammars.ws]
    eval: |
      grammar G { rule TOP { a b }; token ws { '_'* } }
      so(G.parse('a__b')), so(G.parse('a b'))
    is: True False
  - name: sym matches the name of its candidate
    source: Language/grammars#sym
    eval: |
      grammar G { proto token TOP {*}; token TOP:sym<+> { <sym> \d } }
      G.parse('+4')<sym>
    is: +
  - name: actions pass values up the tree with make and made
    section: S05/Action objects
    source: S05/Action objects
    features: [Match.made]
    eval: |
      grammar G { token TOP { <n> ',' <n> }; token n { \d+ } }
      class Product {
          method n($/) { make $/.Int }
          method TOP($/) { $/.make($<n>[0].made * $<n>[1].made) }
      }
      G.parse('6,7', actions => Product).made
    is: 42
  - name: an action runs once its rule has matched, so inner ones run first
    section: S05/Action objects
    source: Language/grammars#Action objects
    eval: |
      grammar G { token TOP { <leaf>+ % <gap> }; token leaf { \w }; token gap { ',' } }
      class Log { method TOP($/) { say 'top' }; method leaf($/) { say ~$/ }; method gap($/) { say 'gap' } }
      G.parse('x,y', actions => Log)
    stdout: "x\ngap\ny\ntop\n"
  - name: augmenting the regex slang adds a backslash sequence
    section: S05/Syntactic categories
    source: S05/Syntactic categories
    eval: |
      use MONKEY-TYPING;
      augment slang Regex { token backslash:sym<J> { jam } }
      'toast and jam' ~~ / \J /
    is: jam
