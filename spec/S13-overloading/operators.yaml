title: Overloading operators and built-in routines
section: S13/Syntax
source: Language/functions#Defining operators
cases:
  - name: a candidate for an operator joins the built-in ones
    section: S13/Multiple dispatch
    source: S13/Multiple dispatch
    eval: |
      class Coin { has $.cents }
      multi infix:<+>(Coin $x, Coin $y) { $x.cents + $y.cents }
      (Coin.new(cents => 5) + Coin.new(cents => 20), 1 + 2)
    is: 25 3
  - name: both operands choose the candidate, and are never swapped
    section: S13/Multiple dispatch
    source: S13/Multiple dispatch
    eval: |
      class Coin { }
      multi infix:<*>(Coin $x, Int $y) { "coin first" }
      multi infix:<*>(Int $x, Coin $y) { "coin second" }
      (Coin.new * 2, 2 * Coin.new)
    is: coin first coin second
  - name: crossed candidates of an operator are ambiguous
    section: S13/Multiple dispatch
    source: S13/Multiple dispatch
    eval: |
      class Coin { }
      multi infix:<+>(Coin $x, $y) { "left" }
      multi infix:<+>($x, Coin $y) { "right" }
      say Coin.new + "a";
      my $sum = Coin.new + Coin.new
    stdout: "left\n"
    throws: { type: X::Multi::Ambiguous, phase: run }
  - name: an overload holds only in the scope that declares it
    source: S13/Syntax
    eval: |
      class Coin { method Str { "c" } }
      my $inner = do { multi infix:<~>(Coin $x, Coin $y) { "joined" }; Coin.new ~ Coin.new };
      ($inner, Coin.new ~ Coin.new)
    is: joined cc
  - name: an exported overload takes effect where it is imported
    source: S13/Syntax
    eval: |
      class Coin { }
      module Mint { multi infix:<+>(Coin $x, Coin $y) is export { "coins" } }
      import Mint;
      (Coin.new + Coin.new, 1 + 2)
    is: coins 3
  - name: an operator declared without multi hides the built-in candidates
    eval: |
      sub infix:<+>($x, $y) { "mine" }
      1 + 2
    is: mine
  - name: an operator must belong to a known syntactic category
    source: roast/S32-exceptions/misc2.t
    section: S32::Exception/X::Syntax::Extension::Category
    eval: try EVAL 'sub sidefix:<+>($x) { }'; $! ~~ X::Syntax::Extension::Category, $!.category
    is: True sidefix
  - name: overloading an infix gives its assignment form without any trait
    section: S13/Fallbacks
    source: roast/S13-overloading/metaoperators.t
    eval: |
      class Coin { has $.cents }
      multi infix:<+>(Coin $x, Int $y) { Coin.new(cents => $x.cents + $y) }
      my $coin = Coin.new(cents => 5);
      $coin += 3;
      $coin.cents
    is: 8
  - name: reversal and reduction use the overloaded candidate
    section: S13/Fallbacks
    source: roast/S13-overloading/metaoperators.t
    eval: |
      class Coin { has $.cents }
      multi infix:<->(Coin $x, Int $y) { Coin.new(cents => $x.cents - $y) }
      my $coin = Coin.new(cents => 9);
      ((2 R- $coin).cents, ([-] $coin, 1, 3).cents)
    is: 7 5
  - name: overloading one comparison does not define the others
    section: S13/Fallbacks
    source: S13/Fallbacks
    eval: |
      class Coin { method Real { 1 }; method Numeric { 1 } }
      multi infix:«<»(Coin $x, Coin $y) { "mine" }
      (Coin.new < Coin.new, Coin.new > Coin.new)
    is: mine False
  - name: an overload gives no fallback for its operands in the other order
    section: S13/Fallbacks
    source: S13/Fallbacks
    setup: |
      class Coin { }
      multi infix:<+>(Coin $x, Int $y) { 'mine' }
    eval: 1 + Coin.new
    refused:
      unlike: Coin.new + 1
      is: mine
      phase: run
