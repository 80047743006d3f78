title: Modules and what they offer for export
section: S11/Exportation
source: Language/using-modules/code#UNIT::EXPORT::*
timeout: 30
cases:
  - name: is export files a symbol under ALL and under each of its tags
    features: [using-modules::code.is export]
    each:
      - { trait: is export, tags: ALL DEFAULT }
      - { trait: is export(:DEFAULT), tags: ALL DEFAULT }
      - { trait: is export(:sharp), tags: ALL sharp }
      - { trait: 'is export(:sharp, :DEFAULT)', tags: ALL DEFAULT sharp }
      - { trait: is export(:sharp :steel), tags: ALL sharp steel }
      - { trait: is export(:MANDATORY), tags: ALL MANDATORY }
      - { trait: is export(:ALL), tags: ALL }
    eval: |
      module Tools { sub saw {{trait}} { } }
      Tools::EXPORT.WHO.grep({ .value.WHO<&saw>:exists }).map({ .key }).sort
    is: '{{tags}}'
  - name: any kind of declaration can be exported, under its name with its sigil
    source: Language/using-modules/code#is export
    features: [using-modules::code.is export]
    each:
      - { declared: our $size is export = 3, names: $size }
      - { declared: our @sizes is export, names: '@sizes' }
      - { declared: constant SIZE is export = 3, names: SIZE }
      - { declared: constant %sizes is export = a => 1, names: '%sizes' }
      - { declared: 'class Saw is export { }', names: Saw }
      - { declared: 'my role Sharp is export { }', names: Sharp }
      - { declared: 'grammar Plan is export { }', names: Plan }
      - { declared: subset Small of Int is export where * < 5, names: Small }
      - { declared: enum Grit is export <fine rough>, names: Grit fine rough }
      - { declared: 'sub infix:<cut>($a, $b) is export { }', names: '&infix:<cut>' }
      - { declared: 'my token blade is export { b }', names: '&blade' }
    eval: |
      module Tools { {{declared}}; sub hidden { } }
      Tools::EXPORT::DEFAULT.WHO.keys.sort
    is: '{{names}}'
  - name: exporting a proto or one candidate exports every candidate
    source: Language/using-modules/code#is export
    each:
      - { first: 'proto cut(|) is export {*}; multi cut(Int) { "int" }' }
      - { first: 'multi cut(Int) is export { "int" }' }
    eval: |
      module Tools { {{first}}; multi cut(Str) { "str" } }
      Tools::EXPORT::DEFAULT::cut(1), Tools::EXPORT::DEFAULT::cut("a")
    is: int str
  - name: an exported sub is not thereby in its package
    source: roast/S11-modules/export.t
    eval: |
      module Tools { sub saw is export { 1 }; our sub glue is export { 2 } }
      Tools.WHO<&saw>:exists, Tools.WHO<&glue>:exists
    is: False True
  - name: every tag holds the very same routine
    source: roast/S11-modules/export.t
    eval: |
      module Tools { sub count is export(:a, :b) { state $n = 0; ++$n } }
      Tools::EXPORT::a::count(), Tools::EXPORT::b::count(), Tools::EXPORT::ALL::count()
    is: 1 2 3
  - name: an export of an inner module is an export of the outer one too
    source: S11/Exportation
    eval: |
      module Shed { module Tools { sub saw is export { 3 } } }
      Shed::EXPORT::DEFAULT::saw(), Shed::Tools::EXPORT::DEFAULT::saw()
    is: 3 3
  - name: an exported sub keeps the variables and helpers of its module
    source: Language/using-modules/code#Lexical module loading
    eval: |
      module Tools { my $size = 2; sub twice($n) { $n * 2 }; sub saw is export { twice $size } }
      my $size = 100; sub twice($n) { 0 }
      Tools::EXPORT::DEFAULT::saw()
    raku: '4'
  - name: a method sees the lexical names of the module around its class
    section: S11/Modules
    source: Language/variables#The my declarator
    features: [making-modules::introduction.module]
    each:
      - { declared: 'sub size { 3 }', used: size() }
      - { declared: 'sub size is export(:extra) { 3 }', used: size() }
      - { declared: 'constant \size = [1, 2, 3].elems', used: size }
      - { declared: my $size = 3, used: $size }
      - { declared: enum Size (wide => 3), used: +wide }
    eval: |
      module Tools { {{declared}}; class Saw { method m { {{used}} } } }
      Tools::Saw.m
    raku: '3'
  - name: a module's own type hides a built-in one inside the module only
    section: S11/Modules
    source: Language/packages#Looking up names
    features: [making-modules::introduction.class]
    eval: |
      module Tools { class Date { method tag { "own" } }; class Due is Date { } }
      Tools::Due.tag, Tools::Due.^parents[0].^name, Date.new(2020, 1, 2).day
    is: own Tools::Date 2
  - name: a grammar in a module parses under its full name
    section: S11/Modules
    source: Language/packages#Package-qualified names
    features: [making-modules::introduction.grammar]
    eval: |
      module Tools { my token digits { \d+ }; grammar Size { token TOP { <n=digits> mm } } }
      ~Tools::Size.parse("12mm")<n>, Tools::Size.^name
    is: 12 Tools::Size
  - name: a package holds names as a module does, with another metaobject
    section: S11/Modules
    source: Language/making-modules/introduction#package
    features: [making-modules::introduction.package]
    eval: |
      package Shed { our sub size { 1 } }; module Tools { our sub size { 2 } }
      Shed::size(), Tools::size(), Shed.HOW ~~ Metamodel::PackageHOW, Tools.HOW ~~ Metamodel::ModuleHOW
    is: 1 2 True True
  - name: a unit declarator puts the rest of its unit in the package
    section: S11/Units
    source: Language/making-modules/code#The unit keyword
    features: [making-modules::code.unit]
    each:
      - { kind: module }
      - { kind: package }
      - { kind: class }
      - { kind: grammar }
    eval: EVAL 'unit {{kind}} Tools; class Saw { }; print Saw.^name'
    stdout: Tools::Saw
  - name: a package with no block needs the unit declarator
    section: S11/Units
    source: roast/S32-exceptions/misc.t
    eval: EVAL 'module Tools; our sub size { 1 }'; Tools::size()
    refused: { unlike: "EVAL 'unit module Shed; our sub size { 1 }'; Shed::size()", is: '1', phase: run }
  - name: a unit declarator is refused inside a block or after another one
    section: S11/Units
    source: roast/S10-packages/basic.t
    each:
      - { code: 'if 1 { unit module Tools; }', error: Invalid }
      - { code: unit module Tools; unit module Shed;, error: TooLate }
    eval: EVAL '{{code}}'
    throws: { type: 'X::UnitScope::{{error}}', phase: run }
  - name: a module or a grammar takes a version, an authority and an API
    section: S11/Versioning
    source: S11/Versioning
    each:
      - { kind: module }
      - { kind: grammar }
    eval: |
      {{kind}} Tools:api<2>:ver<1.10.3>:auth<zef:ada> { }
      Tools.^name, Tools.^ver, Tools.^auth, Tools.^api.Str
    raku: ("Tools", v1.10.3, "zef:ada", "2")
  - name: a language version must be the first statement of its unit
    section: S11/Versioning
    source: Language/pragmas#v6.x
    eval: EVAL 'my $n = 1; use v6.c; $n'
    throws: { type: X::Language::TooLate, phase: run }
