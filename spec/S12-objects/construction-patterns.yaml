title: Constructors as programs write them
section: S12/Construction and Initialization
source: Language/objects#Object construction
cases:
  - name: a constructor can hand its whole capture to bless, after arguments of its own
    forms: member.declared
    with:
      body: has $.a; has $.b; method new(|c) { self.bless(b => 9, |c) }
    eval: my $o = {{type}}.new(a => 1); $o.a, $o.b, {{type}}.new(b => 2).b
    is: 1 9 2
  - name: a constructor that takes a slurpy list can fill an array attribute
    forms: member.declared
    with:
      body: has @.a; method new(*@a) { self.bless(:@a) }
    eval: '{{type}}.new(1, (2, 3), |(4, 5)).a.raku, {{type}}.new.a.raku'
    is: '[1, 2, 3, 4, 5] []'
  - name: a constructor can fill an object from CREATE through a private method
    source: Type/Mu#method CREATE
    setup: |
      class A { has $.n; has @.a; method !set($!n, @!a) { self }; method new($n, *@a) { self.CREATE!set($n, @a) } }
    eval: A.new(1, 2, 3).raku
    is: A.new(n => 1, a => [2, 3])
  - name: a multi new with a required named parameter is taken only when that is given
    setup: class A { has $.n; multi method new(:$half!) { self.bless(n => $half * 2) } }
    eval: A.new(half => 2).n, A.new(n => 3).n
    is: 4 3
  - name: samewith in a constructor starts again among the candidates, with the same invocant
    source: S12/Calling sets of methods
    setup: |
      class A { has $.n; multi method new(Str $s) { samewith $s.chars }; multi method new(Int $n) { self.bless(:$n) } }; class B is A { }
    each:
      - class: A
      - class: B
    eval: |
      {{class}}.new('abc').raku
    is: '{{class}}.new(n => 3)'
  - name: a constructor can make an object of a subclass
    source: Type/Mu#method bless
    setup: class B { ... }; class A { has $.n; method new($n) { ($n ?? B !! self).bless(:$n) } }; class B is A { }
    eval: A.new(0).raku, A.new(1).raku
    is: A.new(n => 0) B.new(n => 1)
  - name: a fail in a constructor gives a Failure to the caller
    source: Language/control#fail
    setup: class A { method new($ok) { $ok or fail 'no'; self.bless } }
    eval: my $f = A.new(0); $f.defined, $f.exception.message, A.new(1).defined
    is: False no True
  - name: an assignment operator can construct through a named constructor or a colon
    section: S12/Mutating methods
    source: Language/operators#infix .=
    setup: class A { has $.n; method of($n) { self.bless(:$n) } }
    eval: 'my A $a .= of(1); my A $b .= new: n => 2; my A:D $c .= new(:3n); $a.n, $b.n, $c.n'
    is: 1 2 3
  - name: a mutating new on an unset typed attribute constructs its type
    section: S12/Mutating methods
    source: Language/operators#infix .=
    setup: class N { has $.v }; class A { has N $.n; method go { $!n .= new(v => 2) without $!n; self } }
    eval: A.new.go.n.raku
    is: N.new(v => 2)
  - name: a mutating new on an element of a typed collection constructs the element type
    section: S12/Mutating methods
    source: Language/operators#infix .=
    setup: class N { has $.v }; class A { has N %.h; has N @.a }
    eval: my $o = A.new; $o.h<k> .= new(v => 1); $o.a[1] .= new(v => 2); $o.h<k>.v, $o.a.raku
    is: 1 Array[N].new(N, N.new(v => 2))
  - name: a default made with a mutating new can take earlier attributes as arguments
    section: S12/Attribute default values
    source: roast/S14-roles/basic.t
    setup: class P::N { has $.v }; class A { has $.v; has P::N $.n .= new(:$!v) }
    eval: A.new(v => 3).n.v, A.new(v => 4).n.v
    is: 3 4
  - name: a conditional argument that slips away leaves the default
    source: Type/Slip
    setup: class A { has $.n = 5 }; sub make($v) { A.new(|(n => $_ with $v)).n }
    eval: make(1), make(Int)
    is: 1 5
  - name: a Capture of one object constructs another with the same public attributes
    source: Type/Mu#method Capture
    setup: class A { has $.n; has @.a }; class B { has $.n; has @.a }
    eval: B.new(|A.new(n => 1, a => (2, 3)).Capture).raku
    is: B.new(n => 1, a => [2, 3])
  - name: a hash attribute is filled from a single pair, a Map or a flat list
    source: Type/Hash
    setup: class A { has %.h }
    eval: A.new(h => k => 1).h.raku, A.new(h => Map.new((k => 2))).h.raku, A.new(h => <k v>).h.raku
    is: '{:k(1)} {:k(2)} {:k("v")}'
  - name: a default can recurse into the constructor of its class
    section: S12/Attribute default values
    source: S12/Attribute default values
    setup: class A { has $.d; has $.kid = $!d ?? A.new(d => $!d - 1) !! 'end' }
    eval: my $o = A.new(d => 2); $o.d, $o.kid.d, $o.kid.kid.kid
    is: 2 1 end
  - name: a default can be a statement with do or gather
    section: S12/Attribute default values
    source: S12/Attribute default values
    setup: |
      class A { has $.n; has $.s = do given $!n { when 2 { 'two' }; 'other' }; has @.a = gather { take $_ for ^$!n } }
    eval: A.new(n => 2).raku
    is: A.new(n => 2, s => "two", a => [0, 1])
  - name: a default that reads a later attribute finds it unset
    section: S12/Attribute default values
    source: S12/Attribute default values
    setup: class A { has $.a = $!b // 'unset'; has $.b = 2 }
    eval: A.new.a
    is: unset
  - name: a hook can take the rest of the arguments into a hash attribute
    section: S12/Semantics of bless
    setup: class A { has $.n; has %.rest; submethod BUILD(:$!n, *%!rest) { } }
    eval: A.new(n => 1, k => 2).raku
    is: A.new(n => 1, rest => {:k(2)})
  - name: a hook reads the arguments that it does not name in the implicit hash
    section: S12/Semantics of bless
    source: Type/Method
    setup: class A { has $.extra; submethod TWEAK(:$n) { $!extra = %_.keys.sort.join } }
    eval: A.new(:n, :b, :a).extra
    is: ab
  - name: a hook can name its invocant
    section: S12/Semantics of bless
    source: roast/S12-attributes/instance.t
    setup: 'class A { has $.who; submethod BUILD($me: :$n) { $!who = $me.^name ~ $n } }; class B is A { }'
    eval: B.new(n => 1).who
    is: B1
  - name: a hook can declare that it returns Nil
    section: S12/Semantics of bless
    setup: |
      class A { has $.n; has $.m; submethod BUILD(Int:D :$!n = 3 --> Nil) { }; submethod TWEAK(--> Nil) { $!m = $!n + 1 } }
    eval: A.new.raku
    is: A.new(n => 3, m => 4)
  - name: a hook's parameter can be unpacked by a sub-signature
    section: S12/Semantics of bless
    source: Language/signatures#Destructuring arguments
    setup: class A { has $.x; has $.y; submethod BUILD(:@at ($x, $y)) { ($!x, $!y) = $x, $y } }
    eval: A.new(at => (1, 2)).raku
    is: A.new(x => 1, y => 2)
  - name: a where clause on an attribute parameter refuses the construction
    section: S12/Semantics of bless
    source: Language/signatures#Type constraints
    setup: class A { has $.n; submethod BUILD(:$!n where * > 0) { } }
    eval: print A.new(n => 1).n; A.new(n => 0)
    stdout: "1"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a hook writes to an outer variable, whoever makes the object
    section: S12/Semantics of bless
    setup: |
      my $n = 0; class A { submethod BUILD { $n++ }; submethod TWEAK { $n += 10 } }; class B { has $.a = A.new }
    eval: sub f { B.new }; f; (^2).map({ A.new }).eager; $n
    is: 33
  - name: a child's TWEAK can write an inherited attribute through its rw accessor
    section: S12/Semantics of bless
    setup: class A { has $.n is rw = 1; has @.a }; class B is A { submethod TWEAK { self.n += 1; self.a.push(5) } }
    eval: B.new.n, B.new.a
    is: 2 5
  - name: a role that TWEAK mixes into self is on the object that new returns
    section: S12/Semantics of bless
    source: Language/objects#Mixins of roles
    setup: role R { has $.r = 2 }; class A { has $.n; submethod TWEAK { self does R if $!n } }
    eval: A.new(n => 1).r, A.new(n => 0) ~~ R
    is: 2 False
  - name: a TWEAK declared as a method runs too
    section: S12/Semantics of bless
    source: roast/S12-construction/TWEAK.t
    setup: class A { has $.n = 1; method TWEAK { $!n += 4 } }
    eval: A.new.n
    is: 5
  - name: a submethod BUILD can be called again to reset an object
    section: S12/Semantics of bless
    source: S12/Submethods
    setup: class A { has $.n; submethod BUILD(:$!n = 0) { }; method reset { self.BUILD; self } }
    eval: my $o = A.new(n => 5); print $o.n; print $o.reset.n
    stdout: "50"
  - name: a clone of a mixed object has the role, and its own copy of the role's scalars
    section: S12/Cloning
    source: Type/Mu#method clone
    setup: role R { has $.r is rw = 1 }; class A { has $.n }
    eval: my $a = A.new(n => 5) but R; my $b = $a.clone(n => 6); $b.r = 2; $a.r, $b.r, $a.n, $b.n
    is: 1 2 5 6
  - name: a mutating clone replaces the object in the variable alone
    section: S12/Cloning
    source: Type/Mu#method clone
    setup: class A { has $.n }
    eval: my $a = A.new(n => 1); my $b = $a; $b .= clone(n => 2); $a.n, $b.n
    is: 1 2
  - name: a star after handles in a role reaches the class
    section: S12/Delegation
    source: roast/S14-roles/composition.t
    setup: class D { method hi { 1 } }; role R { has D $.d handles * }; class A does R { }
    eval: A.new.hi
    is: 1
  - name: a handled iterator makes an Iterable class loop over its attribute
    section: S12/Delegation
    source: Language/typesystem#trait handles
    setup: class A does Iterable { has @.a handles <iterator> }
    eval: my $s = ''; $s ~= "<$_>" for A.new(a => (1, 2)); $s
    is: <1><2>
  - name: a cautious call and a quoted call find a handled method
    section: S12/Delegation
    source: Language/typesystem#trait handles
    setup: class A { has $.s handles <flip> = 'ab' }
    eval: A.new.?flip, A.new."flip"(), (A.new,)».flip
    is: ba ba ba
