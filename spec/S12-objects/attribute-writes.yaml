title: A write to an attribute from a nested call or a closure
section: S12/Attributes
source: Language/objects#Attributes
cases:
  - name: a method sees what a method that it calls did to an attribute without a twigil
    source: S12/Attributes
    eval: class C { has $v = 1; has @a; method in { $v *= 5; @a.push(2) }; method out { $v++; self.in; $v++; $v, @a } }; C.new.out
    is: 11 2
  - name: a method can assign a whole collection through its accessor
    eval: class C { has @.a = 1; has %.h = j => 1; method m { @.a = 2, 3; %.h = k => 4; print @!a, %!h.kv; self } }; my $o = C.new.m; $o.a, $o.h
    raku: ([2, 3], {:k(4)})
    stdout: 2 3k 4
  - name: a closure that a method returned writes to the collections of its object
    each:
      - { edit: '%!h{$k} = 5; @!a[$k] = 6', want: '([6, 6], {"0" => 5, "1" => 5})' }
      - { edit: '%!h = k => $k; @!a = |@!a, $k', want: '([0, 1], {:k(1)})' }
    eval: class C { has %.h; has @.a; method m { -> $k { {{edit}} } } }; my $o = C.new; my $f = $o.m; $f(0); $f(1); $o.a, $o.h
    raku: '{{want}}'
  - name: a method sees what an attributive parameter of its callee stored
    section: S06/Attributive parameters
    source: S06/Attributive parameters
    eval: class C { has $.n = 1; has @.a; method set($!n, @!a) { }; method m { self.set(5, [6]); $!n, @!a } }; C.new.m
    is: 5 6
  - name: a write to an attribute stays when the method dies
    eval: class C { has $.n = 1; has @.a; method m { $!n = 2; @!a = 3; die "x" } }; my $o = C.new; try $o.m; $o.n, $o.a
    is: 2 3
  - name: a write in a parent's BUILD survives an object that the child's BUILD makes
    section: S12/Semantics of bless
    source: Language/objects#Object construction
    eval: my $n = 0; class S { }; class A { submethod BUILD { $n++ } }; class B is A { submethod BUILD { S.new } }; B.new; B.new; $n
    is: 2
