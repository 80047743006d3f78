title: What a module's file gives to the code that uses it
section: S11/Compile-time Importation
source: Language/using-modules/code#use
timeout: 30
cases:
  - name: an imported term is followed by an infix
    each:
      - { code: 'sub term:<top> is export { 5 }' }
      - { code: constant top is export = 5 }
    eval: spurt 'Mt.rakumod', 'no precompilation; {{code}}'; EVAL 'use lib "."; use Mt; do if 1 < top { top - 1 } else { 0 }'
    is: 4
  - name: an imported operator of any category is parsed
    eval: |
      spurt 'Mo.rakumod', 'no precompilation; sub postfix:<!>($n) is export { $n * 2 }; sub circumfix:<⟦ ⟧>($n) is export { $n + 1 }; sub prefix:<¬>($n) is export { -$n }';
      EVAL 'use lib "."; use Mo; ¬⟦3⟧!'
    is: '-8'
  - name: a version literal after the module's name is an argument for EXPORT
    section: S11/Dynamic exportation
    source: Language/using-modules/code#EXPORT
    eval: |
      spurt 'Ma.rakumod', 'no precompilation; sub EXPORT(*@a) { Map.new: "&got" => { @a.map(*.^name) } }';
      EVAL 'use lib "."; use Ma v1.2, "s", 3; got'
    is: Version Str Int
  - name: a module calls its own tagged export that the user did not import
    section: S11/Exportation
    source: Language/using-modules/code#is export
    eval: |
      spurt 'Me.rakumod', 'no precompilation; sub a is export(:x) { 3 }; sub b is export { a() + 1 }';
      EVAL 'use lib "."; use Me; b'
    is: 4
  - name: a use in a class body imports for its methods
    eval: |
      spurt 'Mi.rakumod', 'no precompilation; sub f is export { 3 }';
      EVAL('use lib "."; my class C { use Mi; method m { f } }; C').m
    is: 3
  - name: require refuses a symbol that the module does not export
    section: S11/Runtime Importation
    source: roast/S11-modules/require.t
    eval: |
      spurt 'Mj.rakumod', 'no precompilation; sub f is export { }';
      EVAL 'use lib "."; require Mj <&g>'
    throws: { type: 'X::Import::MissingSymbols', phase: run }
  - name: require imports a class, a constant and a variable
    section: S11/Runtime Importation
    source: roast/S11-modules/require.t
    eval: |
      spurt 'Mk.rakumod', 'no precompilation; unit module Mk; class C is export { }; constant K is export = 2; our $v is export = 3';
      EVAL 'use lib "."; require Mk <C K $v>; C.^name, K, $v'
    is: Mk::C 2 3
  - name: EXPORT can hand out an operator that it declares inside itself
    section: S11/Dynamic exportation
    source: Language/using-modules/code#EXPORT
    eval: |
      spurt 'Mz.rakumod', 'no precompilation; sub EXPORT { sub infix:<mean>($a, $b) { ($a + $b) / 2 }; Map.new: "&infix:<mean>" => &infix:<mean> }';
      EVAL 'use lib "."; use Mz; 2 mean 8'
    is: 5
