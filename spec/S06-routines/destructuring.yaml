title: Sub-signatures
section: S06/Unpacking array parameters
source: Language/signatures#Destructuring arguments
cases:
  - name: brackets unpack any kind of list
    each:
      - { arg: '(1, 2)' }
      - { arg: '(1, 2).Seq' }
      - { arg: '$[1, 2]' }
      - { arg: 'Buf.new(1, 2)' }
    eval: |
      sub f([$a, $b]) { "$b$a" }
      f({{arg}})
    is: 21
  - name: a sub-signature may stand between other parameters
    forms: signature
    with: { params: '$a, ($b, ($c, $d)), $e', body: '"$a$b$c$d$e"' }
    eval: '{{call}}(1, (2, (3, 4)), 5)'
    is: 12345
  - name: a sub-signature may have optional parameters and defaults
    source: Language/signatures#Sub-signatures
    forms: signature.basic
    with: { params: '[$a, $b = $a * 2, Int $c?]', body: '"$a $b {$c.raku}"' }
    eval: '{{call}}([1]), {{call}}([1, 5, 6])'
    is: 1 2 Int 1 5 6
  - name: a sub-signature checks the types of the parts
    source: Language/signatures#Sub-signatures
    forms: signature.basic
    with: { params: '(Int $a, Str $b)', body: 'print $a, $b' }
    eval: '{{call}}((1, "a")); {{late-call}}((1, 2))'
    stdout: "1a"
    throws: { type: '{{mismatch}}', phase: run }
  - name: an rw parameter in a sub-signature writes to the element
    source: Language/signatures#Sub-signatures
    eval: |
      sub f([$a is rw, $b is copy]) { $a++; $b++ }
      my @a = 1, 1;
      f(@a);
      @a
    raku: '[2, 1]'
  - name: a pair in an unpacked list becomes a named argument
    source: Language/signatures#Sub-signatures
    eval: |
      sub f(($a, :$k)) { "$a $k" }
      f((1, k => 2))
    is: 1 2
  - name: a later default can use a part of a sub-signature
    source: Language/signatures#Sub-signatures
    eval: |
      sub f([$a, $b], $sum = $a + $b) { $sum }
      f([1, 2])
    is: 3
  - name: a Pair unpacks into key and value
    section: S06/Unpacking tree node parameters
    forms: signature.basic
    with: { params: '(:$key, :value($v))', body: '"$key=$v"' }
    eval: '{{call}}("a" => 1)'
    is: a=1
  - name: the value of a Pair can be unpacked further
    section: S06/Unpacking tree node parameters
    eval: |
      sub f((:$key, :value(($x, $y)))) { "$key $y $x" }
      f("p" => (1, 2))
    is: p 2 1
  - name: a key that a hash lacks takes its default
    section: S06/Unpacking tree node parameters
    forms: signature.basic
    with: { params: '% (:$a, :$b = 9, *%rest)', body: '"$a $b {%rest.keys}"' }
    eval: '{{call}}({a => 1, z => 2})'
    is: 1 9 z
  - name: a required key that a hash lacks is refused
    section: S06/Unpacking tree node parameters
    setup: sub f(% (:$a!, :$b)) { $a }
    eval: f({b => 1})
    refused: { unlike: 'f({a => 1})', is: 1, phase: run }
  - name: an object unpacks its inherited and composed attributes but not its private ones
    section: S06/Unpacking tree node parameters
    source: Type/Mu#method Capture
    eval: |
      role R { has $.r = 1 }
      class A { has $.a = 2; has $!hidden = 0 }
      class B is A does R { has @.b = 3, 4 }
      sub f((:$r, :$a, :@b, :$hidden = "none")) { $r, $a, @b.join, $hidden }
      f(B.new)
    is: 1 2 34 none
  - name: a sub-signature reaches into an object held by an attribute
    section: S06/Unpacking tree node parameters
    source: S06/Unpacking tree node parameters
    eval: |
      class Node { has $.value; has $.next }
      sub f((:$value, :$next (:value($second), *%))) { "$value $second" }
      f(Node.new(value => 1, next => Node.new(value => 2)))
    is: 1 2
  - name: a Rat unpacks into numerator and denominator
    section: S06/Unpacking tree node parameters
    source: roast/S02-types/capture.t
    eval: |
      sub f((:$numerator, :$denominator)) { "$numerator/$denominator" }
      f(0.75)
    is: 3/4
  - name: a Match unpacks into its captures
    section: S06/Unpacking tree node parameters
    source: roast/S02-types/capture.t
    eval: |
      sub f(($first, :$last)) { "$last$first" }
      f("ab" ~~ /(.) $<last>=./)
    is: ba
  - name: a number cannot be unpacked
    source: Type/Int#method Capture
    eval: |
      my $f = sub (($a)) { print $a };
      $f((1,));
      $f(1)
    stdout: "1"
    throws: { type: X::Cannot::Capture, phase: run }
  - name: the block of {{construct}} can unpack its argument
    each:
      - { construct: a map, code: '((1, 2),).map(-> ($a, $b) { "$b$a" })' }
      - { construct: a given, code: 'do given [1, 2] -> [$a, $b] { "$b$a" }' }
      - { construct: a with, code: 'do with 1 => 2 -> (:$key, :$value) { "$value$key" }' }
    eval: '{{code}}'
    is: 21
  - name: binding to a declared list uses the whole signature
    section: S03/Declarators
    source: Language/variables#The my declarator
    eval: |
      my ($a, ($b, $c), *@rest) := 1, (2, 3), 4, 5;
      $a, $c, @rest.join
    is: 1 3 45
  - name: binding to a declared list demands the right number of values
    section: S03/Declarators
    source: Language/variables#The my declarator
    eval: my ($a, $b) := (1, 2, 3); $b
    refused: { unlike: 'my ($c, $d) := (1, 2); $d', is: 2, phase: run }
