title: Modules, exports and imports
section: S11/Importing without loading
source: S11/Importing without loading
timeout: 30
cases:
  - name: a string given to EVAL is a unit that a unit declarator can name
    section: S11/Units
    source: S11/Units
    eval: |
      EVAL 'unit module Tools; our sub saw { 3 }; say Tools::saw()';
      EVAL 'unit module Shed; say $?PACKAGE.^name'
    stdout: "3\nShed\n"
  - name: a module knows itself as the current module
    section: S11/Modules
    source: Language/variables#Compile-time variables
    eval: module Tools { our sub home { $?MODULE.^name } }; Tools::home()
    is: Tools
  - name: a tagged export is imported only by its tag
    section: S11/Exportation
    source: Language/using-modules/code#is export
    eval: |
      module Tools { sub saw is export(:sharp) { 'imported' } }
      sub saw { 'local' }
      { import Tools; say saw }
      { import Tools :sharp; say saw }
    stdout: "local\nimported\n"
  - name: the ALL tag imports every export
    section: S11/Exportation
    source: Language/using-modules/code#is export
    eval: |
      module Tools { sub saw is export(:sharp) { 1 }; sub glue is export { 2 } }
      sub saw { 'local' }; sub glue { 'local' }
      saw(), glue(), do { import Tools :ALL; saw(), glue() }
    is: local local 1 2
  - name: a mandatory export comes with any tag
    section: S11/Exportation
    source: Language/using-modules/code#is export
    eval: |
      module Tools { sub saw is export(:sharp) { 1 }; sub gloves is export(:MANDATORY) { 2 }; sub glue is export { 3 } }
      sub gloves { 'local' }; sub glue { 'local' }
      say gloves;
      { import Tools :sharp; say gloves, ' ', glue }
    stdout: "local\n2 local\n"
  - name: an import lasts to the end of its block
    eval: |
      module Tools { sub saw is export { 'imported' } }
      sub saw { 'local' }
      { import Tools; say saw }
      say saw
    stdout: "imported\nlocal\n"
  - name: one name cannot be exported twice from a unit
    section: S11/Exportation
    source: Type/X/Export/NameClash
    eval: |
      module Wood { sub cut is export { 1 } }
      module Cloth { sub cut is export { 2 } }
    throws: { type: X::Export::NameClash, phase: compile }
  - name: an EXPORT sub computes the exports from the arguments of use
    section: S11/Dynamic exportation
    source: Language/using-modules/code#EXPORT
    eval: |
      spurt 'Maker.rakumod', 'sub EXPORT($n) { Map.new("&answer" => sub { $n * 2 }) }';
      EVAL 'use lib "."; (do { use Maker 21; answer() }), (do { use Maker 4; answer() })'
    is: 42 8
  - name: require loads a file at run time and imports the names listed
    section: S11/Runtime Importation
    source: Language/using-modules/code#require
    eval: |
      spurt 'Late.rakumod', 'sub greet is export { "loaded" }';
      my $path = 'Late.rakumod'.IO.absolute;
      require $path <&greet>;
      greet()
    is: loaded
  - name: a declaration carries its version, authority and API
    section: S11/Versioning
    source: S11/Versioning
    eval: class Tool:ver<2.4>:auth<zef:ada>:api<3> { }; Tool.^ver, Tool.^auth, Tool.^api
    is: 2.4 zef:ada 3
  - name: asking for 6.c keeps the rule that an empty $() is the match's payload
    section: S11/Versioning
    source: Language/variables#The $/ variable
    language: 6.c
    eval: '''x'' ~~ / x { make ''payload'' } /; $()'
    is: payload
  - name: variables must be declared unless strictness is turned off
    section: S11/Forcing Perl 6
    source: Language/pragmas#strict
    eval: |
      say EVAL 'no strict; $lax = 5; $lax + 1';
      EVAL '$tight = 5'
    stdout: "6\n"
    throws: X::Undeclared
  - name: EVAL parses with the operators in scope where it is called
    section: S11/Tool use vs language changes
    source: Type/independent-routines#routine EVAL
    eval: sub infix:<avg>($a, $b) { ($a + $b) / 2 }; EVAL '4 avg 10'
    is: 7
