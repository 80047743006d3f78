title: An object of a pun or a mixin is an object like any other
section: S14/Roles
source: Language/objects#Automatic role punning
cases:
  - name: the hook of a punned role sees the role's arguments
    section: S14/Parametric Roles
    source: Language/objects#Parameterized roles
    each:
      - { code: 'role R[%d] { has %.h; submethod BUILD(*%o) { %!h{$_} = %o{$_} // %d{$_} for %d.keys } }; R[%(a => 1, b => 2)].new(b => 3).h<a b>', want: 1 3 }
      - { code: 'role R[::T, :$n = 2] { has $.v; submethod TWEAK { $!v = T.^name x $n } }; R[Int].new.v, R[Str, :1n].new.v', want: IntInt Str }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a pun or a mixin type coerces the arguments for its attributes
    eval: role R { has Int() $.n; has @.l; has %.h }; (for R, class { } but R { my $o = .new(n => "4", l => 1..2, h => (k => 3,)); $o.n.raku, $o.l.raku, $o.h.raku })
    is: 4 [1, 2] {:k(3)} 4 [1, 2] {:k(3)}
  - name: a qualified call on a mixed object keeps the mixin
    section: S14/Run-time Mixins
    source: roast/S12-methods/qualified.t
    eval: role R { method m { "r" } }; class P { has $!n; method m { ++$!n } }; class C is P { method go { self does R; self.P::m, self.R::m, self.P::m, self.m } }; my $o = C.new; $o.go, $o.m
    is: 1 r 2 r r
  - name: the hook of a mixed-in role writes to outer variables
    section: S14/Run-time Mixins
    source: roast/S14-roles/mixin-6e.t
    eval: my $n = 0; my @l; role R { submethod TWEAK { $n++; @l.push($n) } }; sub f($v) { my $x = $v but R; Nil }; f(1); my $o = Any.new; $o does R; $n, @l
    is: 2 1 2
  - name: a default is computed only for an attribute that BUILD has left alone
    section: S12/Attribute default values
    source: Language/objects#Object construction
    eval: my $n = 0; role R { has @.a = ++$n; has %.h = k => ++$n; has $.s = @!a.sum; submethod BUILD { @!a = 4, 5; %!h = k => 6 } }; my $o = R.new; $o.s, $o.h<k>, $n
    is: 9 6 0
  - name: the default of a role's attribute can be its type parameter, and Nil restores it
    section: S14/Parametric Roles
    source: roast/S02-names/is_default.t
    eval: role R[::T] { has $.v is rw is default(T); method clear { $!v = Nil } }; class A does R[Int] { }; class B does R[Str] { }; my $a = A.new(v => 9); my $b = B.new(v => 9); $a.clear; $b.v = Nil; $a.v.raku, $b.v.raku
    is: Int Str
  - name: an edit in place through the topic reaches a role's attribute
    section: S12/Attributes
    source: Language/control#with orwith without
    eval: role R { has $.s = "a"; method m { .=uc with $!s; s/A/Ay/ given $!s; self } }; R.new.m.s
    is: Ay
