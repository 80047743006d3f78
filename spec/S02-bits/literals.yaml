title: Number, word, pair and version literals
section: S02/Literals
source: S02/Literals
cases:
  - name: single underscores may separate digits
    section: S02/Underscores
    source: S02/Underscores
    eval: 1_2_3.4_5
    is: 123.45
  - name: a prefix selects binary, octal, decimal or hexadecimal
    section: S02/Radix markers
    source: S02/Radix markers
    eval: 0b110, 0o17, 0d19, 0xfE
    is: 6 15 19 254
  - name: a literal may name its radix and have a fraction or a list of digits
    section: S02/General radices
    source: S02/General radices
    eval: ':36<z1>, :4<1.2>, :60[2, 5]'
    is: 1261 1.5 125
  - name: a literal with an exponent is a Num, even when it is whole
    section: S02/Exponentials
    source: S02/Exponentials
    eval: 25e2
    is: 2500
    type: Num
  - name: a radix with parentheses converts a string, which may override the radix
    section: S02/Conversion functions
    source: S02/Conversion functions
    eval: my $digits = "21"; :8($digits), :8("0x21"), :2("1.1")
    is: 17 33 1.5
  - name: a fraction in angle brackets is one Rat term
    section: S02/Rational literals
    source: S02/Rational literals
    eval: <2/3> ** 2 * 9, <2/3>.^name
    is: 4 Rat
  - name: a complex number in angle brackets is one term
    section: S02/Complex literals
    source: S02/Complex literals
    eval: 2 * <3+4i>, <3+4i>.^name
    is: 6+8i Complex
  - name: a string takes characters by hexadecimal or octal number
    section: S02/Radix interpolation
    source: S02/Radix interpolation
    eval: '"\x52\o141\x[6b,75]1"'
    is: Raku1
  - name: angle brackets split on whitespace and interpolate nothing
    section: S02/Angle quotes (quote words)
    source: S02/Angle quotes (quote words)
    eval: <a   $b "c d">.join("|")
    is: a|$b|"c|d"
  - name: the comma makes a list, not the parentheses
    section: S02/Explicit List construction
    source: S02/Explicit List construction
    eval: ("a").^name, ("a",).^name, <a>.^name
    is: Str List Str
  - name: empty parentheses are a defined list with no elements
    section: S02/Empty List
    source: S02/Empty List
    eval: ().^name, ().elems, ().defined
    is: List 0 True
  - name: empty angle brackets are refused as a term
    section: S02/Disallowed forms
    source: S02/Disallowed forms
    eval: my $line = <>
    throws: { type: X::Obsolete, phase: compile }
  - name: double angles split after interpolating, except inside quotes
    section: S02/Relationship between <> and «»
    source: S02/Relationship between <> and «»
    eval: my $two = "a b"; «x $two "$two"».join("|")
    is: x|a|b|a b
  - name: a colon pair has short forms for truth, numbers, words and variables
    section: S02/Adverbial Pair forms
    source: S02/Adverbial Pair forms
    eval: my $v = 4; (:on, :!off, :3n, :w<x>, :$v).map({ .key ~ "=" ~ .value })
    is: on=True off=False n=3 w=x v=4
  - name: an undeclared bare word is a call, never a string
    section: S02/Bare identifiers
    source: S02/Bare identifiers
    setup: sub known { 1 }; known;
    eval: my $word = unheard-of
    throws: { type: X::Undeclared::Symbols, phase: compile }
  - name: a string is never taken as the name of a variable
    section: S02/Dereferences
    source: S02/Dereferences
    eval: my @items = 1, 2, 3; my $name = "items"; my $ref = @items; @($name), @($ref)
    is: items 1 2 3
  - name: a bare word is called in a subscript but quoted before a fat arrow
    section: S02/Hash subscripts and bare keys
    source: S02/Hash subscripts and bare keys
    eval: sub key { "called" }; my %h = key => 1, called => 2; %h{key}, %h<key>
    is: 2 1
  - name: a compile-time variable replaces the double-underscore name of the package
    section: S02/Double-underscore forms
    source: S02/Double-underscore forms
    eval: |
      module Shop { our sub modern { $?PACKAGE.^name } }
      print Shop::modern(); EVAL '__PACKAGE__'
    stdout: Shop
    throws: { type: X::Comp, phase: run }
  - name: a version literal is made of the parts between its dots
    id: a-version-literal-compares-part-by-part
    section: S02/Version literals
    source: Type/Version#method parts
    features: [Version.parts]
    eval: (v2.10.01.rc3).parts
    raku: (2, 10, 1, "rc", 3)
  - name: a numeric word is both its number and its original text
    section: S02/Allomorphic value semantics
    source: S02/Allomorphic value semantics
    eval: my $w = <0x1F>; $w.^name, $w + 1, $w.Str
    is: IntStr 32 0x1F
