title: Loading and importing
section: S11/Compile-time Importation
source: Language/using-modules/code#use
timeout: 30
cases:
  - name: imported types, constants and operators can be parsed at once
    section: S11/Importing without loading
    source: Language/using-modules/code#is export
    features: [Mu.is export]
    eval: |
      module Tools {
          class Saw is export { }; enum Grit is export <fine rough>; constant SIZE is export = 3;
          sub infix:<cut>($a, $b) is export is tighter(&infix:<*>) { $a - $b }
      }
      import Tools;
      my Grit $grit = rough;
      Saw.^name, +$grit, SIZE - 1, 2 * 5 cut 1
    is: Tools::Saw 1 2 8
  - name: an imported variable is the module's own container
    section: S11/Importing without loading
    source: roast/S11-modules/import.t
    eval: |
      module Tools { our $size is export = 1; our @log is export; sub grow is export { @log.push($size++) } }
      import Tools;
      $size = 5; grow();
      $size, $Tools::size, @log
    is: 6 6 5
  - name: imported candidates join those of other modules and local ones
    section: S11/Importing without loading
    source: roast/S11-modules/import-multi.t
    eval: |
      module Wood { multi infix:<+>(Str $a, Str $b) is export { "wood" } }
      module Cloth { multi cut(Int) is export { "int" } }
      import Wood; import Cloth;
      multi cut(Str) { "str" }
      cut(1), cut("a"), "a" + "b", 1 + 2
    is: int str wood 3
  - name: an import cannot replace a routine of the same scope
    section: S11/Importing without loading
    source: roast/S11-modules/import-multi.t
    eval: |
      module Tools { sub saw is export { } }
      sub saw { }
      import Tools;
    throws: { type: X::Import::Redeclaration, phase: compile }
  - name: a tag that the module lacks is refused
    source: roast/S11-modules/import-tag.t
    eval: |
      spurt 'Tools.rakumod', 'unit module Tools; sub saw is export(:sharp) { }';
      EVAL 'use lib "."; use Tools :blunt'
    throws: { type: X::Import::NoSuchTag, phase: run }
  - name: a module that cannot be found stops the compilation
    eval: print "ran"; use No::Such::Kettle;
    stdout: ''
    throws: { type: X::CompUnit::UnsatisfiedDependency, phase: compile }
  - name: a second use of a module imports its tags without running it again
    source: Language/using-modules/code#is export
    features: [using-modules::code.use]
    eval: |
      spurt 'Tools.rakumod', 'no precompilation; print "loaded "; sub saw is export { "saw " }; sub glue is export(:wet) { "glue" }';
      EVAL 'use lib "."; use Tools; print saw; use Tools :wet; print glue'
    stdout: loaded saw glue
  - name: only what a module exports hides a built-in
    source: Language/using-modules/code#Lexical module loading
    eval: |
      spurt 'Tools.rakumod', 'unit module Tools; sub flip($s) is export { uc $s }; sub uc($s) { "own" }; sub infix:<+>($a, $b) { 0 }';
      EVAL 'use lib "."; use Tools; flip("ab"), uc("ab"), 1 + 2'
    is: own AB 3
  - name: a module's file-scoped variable is not the user's variable of that name
    source: Language/using-modules/code#Lexical module loading
    eval: |
      spurt 'Tools.rakumod', 'unit module Tools; my $size = 1; my @log; my %seen; sub grow is export { @log.push(0); %seen<k>++; ++$size }';
      EVAL 'use lib "."; use Tools; my $size = 50; my @log; my %seen; grow(), grow(), $size, @log.elems, %seen.elems'
    is: 2 3 50 0 0
  - name: a routine keeps its module's helpers after the scope that loaded it has ended
    source: Language/using-modules/code#Lexical module loading
    eval: |
      spurt 'Tools.rakumod', 'my class Box { has $.n }; sub twice($n) { Box.new(n => $n * 2).n }; sub saw($n) is export { twice $n }';
      my &kept = EVAL 'use lib "."; use Tools; &saw';
      kept(4), EVAL 'use Tools; saw(5)'
    is: 8 10
  - name: what a module imports is not passed on to its user
    source: Language/using-modules/code#Lexical module loading
    eval: |
      spurt 'Blade.rakumod', 'sub edge is export { "inner" }';
      spurt 'Tools.rakumod', 'use Blade; sub saw is export { edge }';
      sub edge { "mine" }
      EVAL 'use lib "."; use Tools; saw(), edge()'
    is: inner mine
  - name: need loads a module's packages and imports nothing
    section: S11/Loading without importing
    source: Language/using-modules/code#need
    features: [using-modules::code.need]
    eval: |
      mkdir 'Shed'; spurt 'Shed/Tools.rakumod', 'unit module Shed::Tools; class Saw { }; our sub glue is export { "theirs" }';
      sub glue { "mine" }
      EVAL 'use lib "."; need Shed::Tools; Shed::Tools::Saw.^name, Shed::Tools::glue(), glue()'
    is: Shed::Tools::Saw theirs mine
  - name: EXPORT can give symbols of any sigil
    section: S11/Dynamic exportation
    source: Language/using-modules/code#EXPORT
    features: [using-modules::code.EXPORT]
    eval: |
      spurt 'Maker.rakumod', 'sub EXPORT($a, $b, $type) { Map.new(q[$sum] => $a + $b, q[@both] => ($a, $b), "Kind" => $type) }';
      EVAL 'use lib "."; use Maker 1, 2, Rat; $sum, @both[1], Kind'
    raku: (3, 2, Rat)
  - name: what is bound in an EXPORT package is imported
    section: S11/Dynamic exportation
    source: Language/using-modules/code#UNIT::EXPORT::*
    eval: |
      spurt 'Maker.rakumod', 'my package EXPORT::DEFAULT { for 2, 3 -> $n { OUR::{"&times$n"} := sub ($x) { $x * $n } } }';
      EVAL 'use lib "."; use Maker; times2(5), times3(5)'
    is: 10 15
  - name: require loads a module by a computed name when it is reached
    section: S11/Runtime Importation
    source: Language/using-modules/code#require
    features: [using-modules::code.require]
    eval: |
      use lib '.';
      BEGIN spurt 'Late.rakumod', 'no precompilation; unit class Late; print "loaded "; my $size = 3; method size { $size }';
      sub load($name) { require ::($name); ::($name) }
      print "before "; my $type = load("La" ~ "te"); print $type.size
    stdout: before loaded 3
  - name: a require that fails can be caught, and leaves no symbol
    section: S11/Runtime Importation
    source: Language/using-modules/code#require
    features: [using-modules::code.require]
    eval: |
      my $loaded = try require ::("No::Such::Kettle");
      $loaded.defined, $!.^name, ::("No::Such::Kettle") ~~ Failure
    is: False X::CompUnit::UnsatisfiedDependency True
  - name: use passes over a distribution whose version does not match
    section: S11/Versioning
    source: roast/S11-modules/versioning.t
    eval: |
      for 1, 2 -> $n {
          mkdir "v$n";
          spurt "v$n/tea.rakumod", "sub which is export \{ $n }";
          spurt "v$n/META6.json", '{ "name": "Tea", "version": "' ~ $n ~ '.0", "provides": { "Tea": "tea.rakumod" } }';
      }
      EVAL 'use lib "v2"; use lib "v1"; use Tea:ver<1.5+>; which()'
    raku: '2'
