title: Adding to a class that exists
section: S12/Open vs Closed Classes
source: Language/typesystem#Augmenting a class
cases:
  - name: augment reaches a lexical class
    source: roast/S12-class/augment-supersede.t
    eval: use MONKEY-TYPING; my class A { method a { 1 } }; augment class A { method b { self.a + 1 } }; A.b
    is: 2
  - name: a constructor that augment adds replaces the default one
    source: roast/S12-construction/construction.t
    eval: |
      use MONKEY-TYPING; class A { has $.n }; augment class A { method new($n) { self.bless(:$n) } }; A.new(3).n
    is: 3
  - name: augment cannot replace a method
    source: Language/variables#The augment declarator
    eval: use MONKEY-TYPING; class A { method m { 1 } }; augment class A { method m { 2 } }; A.m
    refused:
      unlike: use MONKEY-TYPING; class B { method m { 1 } }; augment class B { method n { 2 } }; B.n
      is: 2
      phase: compile
  - name: augment can compose a role into a class
    source: S12/Open vs Closed Classes
    eval: |
      use MONKEY-TYPING; role R { method r { self.a + 1 } }; class A { method a { 1 } }; augment class A does R { }; A.r, A ~~ R
    is: 2 True
  - name: a method that augment adds overrides the parent's and can defer to it
    eval: |
      use MONKEY-TYPING; class P { method m { 'p' } }; class A is P { }; augment class A { method m { 'a' ~ callsame } }; A.m, P.m
    is: ap p
  - name: a method added to Array is found on variables and literals, and not on a List
    source: roast/S12-class/extending-arrays.t
    eval: |
      use MONKEY-TYPING; augment class Array { method ends { self[0] ~ self[*-1] } }; my @a = 1, 2, 3; @a.ends, [4, 5].ends, (6, 7).can('ends').elems
    is: 13 45 0
  - name: a method added to Str works in every form of call
    source: roast/S12-class/open.t
    eval: |
      use MONKEY-TYPING; augment class Str { method dup { self x 2 } }; my $s = 'a'; $s .= dup; $s, <b c>».dup, 'd'.?dup, ('e',).map(*.dup)
    is: aa bb cc dd ee
  - name: a candidate added to a built-in multi stands beside the old ones
    eval: |
      use MONKEY-TYPING; augment class Date { multi method new(Range $r) { self.new($r.min, 1, $r.max) } }; Date.new(5..9), Date.new(2001, 2, 3)
    is: 0005-01-09 2001-02-03
  - name: the name after augment cannot carry an adverb
    source: roast/S12-class/open.t
    eval: use MONKEY-TYPING; class A { }; augment class A:ver<2> { }
    throws: { type: X::Syntax::Augment::Adverb, phase: compile }
