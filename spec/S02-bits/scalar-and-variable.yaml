title: The routines of Scalar and Variable
section: S02/Container Types
source: Type/Scalar
cases:
  - name: of gives the type that a container was declared with, not that of its value
    features: [Scalar.of]
    each:
      - { decl: my $x = 1, place: $x, want: Mu }
      - { decl: my Cool $x = 1, place: $x, want: Cool }
      - { decl: my Int:D $x = 1, place: $x, want: Int:D }
      - { decl: my Real @a = 1, place: "@a[0]", want: Real }
      - { decl: "class C { has Str $.s is rw }; my $o = C.new", place: $o.s, want: Str }
    eval: "{{decl}}; {{place}}.VAR.of.^name"
    is: "{{want}}"
  - name: default gives what Nil would put into a container
    features: [Scalar.default]
    each:
      - { decl: my $x = 1, place: $x, want: Any }
      - { decl: my Int $x = 1, place: $x, want: Int }
      - { decl: my $x is default('a') = 1, place: $x, want: '"a"' }
      - { decl: my @a is default(5) = 1, place: "@a[0]", want: 5 }
    eval: "{{decl}}; {{place}}.VAR.default"
    raku: "{{want}}"
  - name: name gives the name that a container was declared with, through any alias
    features: [Scalar.name]
    eval: |
      my $first = 1; my $alias := $first;
      sub f($p is rw) { $p.VAR.name }
      $alias.VAR.name, f($first)
    is: $first $first
  - name: dynamic tells whether a container can be seen by callees
    features: [Scalar.dynamic]
    eval: |
      my $plain = 1; my $*wide = 1; my $marked is dynamic = 1;
      $plain.VAR.dynamic, $*wide.VAR.dynamic, $marked.VAR.dynamic
    is: False True True
  - name: "{{routine}} stores any value in a Scalar and gives it back"
    section: S17/Atomic Compare and Swap
    features: ["Scalar.{{routine}}"]
    each:
      - { routine: atomic-assign, use: "atomic-assign($x, 'new')" }
      - { routine: infix:<⚛=>, use: ($x ⚛= 'new') }
    eval: |
      my $x = 'old';
      my $result = {{use}};
      $result, $x
    is: new new
  - name: "{{routine}} reads the value of a Scalar"
    section: S17/Atomic Compare and Swap
    features: ["Scalar.{{routine}}"]
    each:
      - { routine: atomic-fetch, use: atomic-fetch($x) }
      - { routine: prefix:<⚛>, use: ⚛$x }
    eval: |
      my $x = 'old'; $x = 'new';
      {{use}}
    is: new
  - name: cas swaps only when the Scalar holds the very object expected, and gives what it saw
    section: S17/Atomic Compare and Swap
    features: [Scalar.cas]
    eval: |
      my ($old, $new) = [1], [2];
      my $x = $old;
      print cas($x, [1], $new), $x, ' '; print cas($x, $old, $new), $x
    stdout: "11 12"
  - name: cas with a routine stores what the routine makes of the value
    section: S17/Atomic Compare and Swap
    features: [Scalar.cas]
    eval: |
      my $x = 'a';
      my $result = cas($x, { $_ ~ 'b' });
      $result, $x
    is: ab ab
  - name: an atomic assignment is checked against the type of the Scalar
    section: S17/Atomic Compare and Swap
    features: [Scalar.atomic-assign]
    eval: |
      my Int $x = 1;
      print atomic-assign($x, 2); atomic-assign($x, 'a')
    stdout: "2"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a scalar with is default starts at it, and an increment goes on from there
    source: Type/Variable
    features: [Variable.is default]
    eval: my $x is default(7); print $x; $x++; print $x
    stdout: "78"
  - name: of sets the type of the elements of an array or a hash
    section: S02/Of types
    source: Type/Variable
    features: [Variable.of]
    each:
      - { decl: my @a of Int, place: "@a[0]" }
      - { decl: my %h of Int, place: "%h<k>" }
    eval: "{{decl}}; my $text = 'a'; print {{place}} = 1; {{place}} = $text"
    stdout: "1"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: the name of a Variable has its sigil and twigil
    section: S14/Traits
    source: Type/Variable
    features: [Variable.name]
    eval: |
      my @names;
      multi trait_mod:<is>(Variable $v, :$noted!) { @names.push($v.name) }
      my @a is noted; my %h is noted; my $*d is noted;
      @names
    is: "@a %h $*d"
