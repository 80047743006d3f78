title: Declaring subs and blocks
section: S06/Subroutines and other code objects
cases:
  - name: a block sees the outer topic, while a sub starts with an undefined one
    source: S06/Subroutines and other code objects
    eval: |
      $_ = 'outer';
      sub in-sub { $_ // 'fresh' }
      my $block = -> { $_ };
      $block(), in-sub()
    is: outer fresh
  - name: a try inside a sub leaves the caller's error variable alone
    source: S06/Subroutines and other code objects
    eval: |
      sub inner { try die 'b'; $!.message }
      try die 'a';
      inner(), $!.message
    is: b a
  - name: a sub declared in a class cannot be called as a method
    section: S12/Method call vs. Subroutine call
    source: S12/Method call vs. Subroutine call
    forms: member.basic
    with: { body: 'sub helper($n) { $n * 2 }; method m { helper(4) }' }
    eval: print {{obj}}.m; {{obj}}.helper
    stdout: "8"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a sub may be called above its declaration
    section: S06/Named subroutines
    source: S06/Named subroutines
    eval: |
      my $early = triple 5;
      sub triple($n) { $n * 3 }
      $early
    is: 15
  - name: a named sub declaration is an expression that gives the sub
    section: S06/Named subroutines
    source: S06/Named subroutines
    eval: |
      my $code = sub half($n) { $n div 2 };
      $code(8), half(6)
    is: 4 3
  - name: a sub is not visible outside the block that declares it
    section: S06/Named subroutines
    source: S06/Named subroutines
    setup: '{ sub hidden { 1 }; hidden() }'
    eval: hidden()
    throws: { type: X::Undeclared::Symbols, phase: compile }
  - name: return leaves an anonymous sub early
    id: an-anonymous-sub-takes-a-signature-and-can-return-early
    section: S06/Anonymous subroutines
    source: S06/Anonymous subroutines
    eval: |
      sub outer {
          my $sign = sub ($n) { return 'minus' if $n < 0; 'plus' };
          $sign(-1), $sign(1)
      }
      outer()
    is: minus plus
  - name: an anon sub knows its name but does not install it
    features: ['variables.anon']
    section: S06/Anonymous subroutines
    source: Language/variables#The anon declarator
    eval: |
      sub pick-me { 'installed' }
      my $code = anon sub pick-me { 'anon' };
      $code.name, $code(), pick-me()
    is: pick-me anon installed
  - name: a return type between anon and sub is enforced
    section: S06/Anonymous subroutines
    source: S06/Anonymous subroutines
    eval: |
      my $code = anon Int sub ($x) { $x };
      say $code(3);
      $code('three')
    stdout: "3\n"
    throws: { type: X::TypeCheck::Return, phase: run }
  - name: a sub without a signature gets its positional arguments in @_
    section: S06/Perl5ish subroutine declarations
    source: S06/Perl5ish subroutine declarations
    eval: |
      sub joined { @_.join('-') }
      joined(1, (2, 3))
    is: 1-2-3
  - name: a sub without a signature gets its named arguments in %_
    section: S06/Perl5ish subroutine declarations
    source: S06/Perl5ish subroutine declarations
    eval: |
      sub colour { %_<hue> }
      colour(hue => 'teal')
    is: teal
  - name: a sub with no signature and no mention of @_ takes no arguments
    section: S06/Perl5ish subroutine declarations
    source: S06/Perl5ish subroutine declarations
    setup: sub bare { 'ran' }; my @one = 1;
    eval: bare(|@one)
    refused: { unlike: bare(), is: ran, phase: run }
  - name: a block in term position is a value that waits to be called
    section: S06/Blocks
    source: S06/Blocks
    eval: |
      my $block = { say 'inside' };
      say 'before';
      $block()
    stdout: "before\ninside\n"
  - name: a bare block takes at most one argument
    section: S06/Blocks
    source: S06/Placeholder variables
    setup: my $block = { $_ * 2 };
    eval: $block(4, 5)
    refused: { unlike: $block(4), is: 8, phase: run }
  - name: a pointy block takes a signature without parentheses
    section: S06/"Pointy blocks"
    source: S06/"Pointy blocks"
    eval: |
      my $power = -> $base, $exp = 2 { $base ** $exp };
      $power(3), $power(2, 5)
    is: 9 32
  - name: a double-pointy block can assign to all of its arguments
    section: S06/"Pointy blocks"
    source: S06/"Pointy blocks"
    eval: |
      my ($x, $y) = 1, 2;
      my $bump = <-> $a, $b { $a += 10; $b += 20 };
      $bump($x, $y);
      $x, $y
    is: 11 22
  - name: the parameter of a pointy block is read-only
    section: S06/"Pointy blocks"
    source: S06/"Pointy blocks"
    setup: my $n = 1;
    eval: (-> $x { $x = 2 })($n)
    refused: { unlike: '(-> $x is copy { $x = 2 })($n)', is: 2, phase: run }
  - name: a stubbed sub may be defined later in the same scope
    section: S06/Stub declarations
    source: S06/Stub declarations
    eval: |
      sub later { ... }
      sub later { 'defined' }
      later()
    is: defined
  - name: a sub stubbed with three dots returns a Failure
    section: S06/Stub declarations
    source: S06/Stub declarations
    eval: |
      sub todo { ... }
      my $result = todo();
      $result.defined, $result.^name, $result.exception.^name
    is: False Failure X::StubCode
  - name: a forward declaration without a block is refused
    section: S06/Stub declarations
    source: S06/Stub declarations
    eval: try EVAL 'sub later; 1'; $! ~~ X::UnitScope::Invalid, $!.what
    is: True sub
