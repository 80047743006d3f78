title: Named parameters and named arguments
section: S06/Named arguments
source: S06/Named arguments
cases:
  - name: every alias of a parameter shares its type
    section: S06/Named parameters
    source: roast/S06-signature/named-renaming.t
    forms: signature.basic
    with: { params: Int :n(:$number), body: print $number }
    eval: '{{call}}(n => 1); {{late-call}}(n => "a")'
    stdout: "1"
    throws: { type: '{{mismatch}}', phase: run }
  - name: an alias may stand for an array, a hash or code
    section: S06/Named parameters
    source: Language/signatures#Argument aliases
    eval: |
      sub f(:l(:@list), :h(%map), :c(:&code)) { @list[1], %map<k>, code("a") }
      f(l => (1, 2), h => {k => 3}, c => &uc)
    is: 2 3 A
  - name: a renamed parameter may take the name that another one uses for its variable
    section: S06/Named parameters
    source: S06/Named parameters
    eval: |
      sub f(:a($b), :b($a)) { "$a $b" }
      f(a => 1, b => 2)
    is: 2 1
  - name: a required named parameter accepts an undefined argument
    section: S06/Named parameters
    source: S06/Named parameters
    forms: signature.basic
    with: { params: :$x!, body: $x.raku }
    eval: '{{call}}(x => Str)'
    is: Str
  - name: an omitted named parameter is the type object of its type
    section: S06/Named parameters
    source: roast/S06-signature/named-parameters.t
    forms: signature.basic
    with: { params: 'Bool :$flag, Str :$text', body: $flag.raku ~ " " ~ $text.raku }
    eval: '{{call}}(:flag, :text<a>) for ^3; {{call}}()'
    is: Bool Str
  - name: the last of several named arguments with one name wins
    forms: signature.basic
    with: { params: :$x, body: $x }
    eval: '{{call}}(x => 1, x => 2)'
    is: 2
  - name: a flattened hash overrides a named argument written before it
    eval: |
      sub f(:$x) { $x }
      my %late = x => 2;
      f(x => 1, |%late)
    is: 2
  - name: named arguments may stand before and between the positional ones
    source: S06/Named parameters
    forms: signature.basic
    with: { params: '$a, $b, :$x, :$y', body: '"$a$b$x$y"' }
    eval: '{{call}}(:y<Y>, 1, x => "X", 2)'
    is: 12XY
  - name: named arguments may be chained without commas
    source: Language/functions#Arguments
    each:
      - { call: 'f(1, :x(2) :y(3))' }
      - { call: 'f(1, :2x:3y)' }
      - { call: f(1) :x(2) :y(3) }
      - { call: 'f 1, :x(2) :y(3)' }
    eval: |
      sub f($a, :$x, :$y) { "$a$x$y" }
      {{call}}
    is: 123
  - name: a colon before a variable of any sigil passes it under its own name
    eval: |
      my $s = 1; my @a = 2, 3; my %h = k => 4; my &c = { 5 };
      sub f(:$s, :@a, :%h, :&c) { $s, @a[1], %h<k>, c() }
      f(:$s, :@a, :%h, :&c)
    is: 1 3 4 5
  - name: a colon before a variable with a twigil passes it under the bare name
    source: roast/S06-signature/named-parameters.t
    eval: |
      sub f(:$p, :$q, :$r, :$s) { "$p$q$r$s" }
      class A { has $!p = 1; has $.q = 2; method m { my $*r = 3; { f(:$!p, :$.q, :$*r, :$^s) }(4) } }
      A.new.m
    is: 1234
  - name: a named array parameter takes a list however the pair is written
    source: roast/S06-signature/named-parameters.t
    each:
      - { arg: ':a(1, 2)' }
      - { arg: ':a[1, 2]' }
      - { arg: :a<1 2> }
      - { arg: a => 1..2 }
      - { arg: 'a => $(1, 2)' }
    eval: |
      sub f(:@a) { @a.join("-") }
      f({{arg}})
    is: 1-2
  - name: a named array parameter refuses a single value
    section: S06/Named parameters
    source: Language/signatures#Constraining named arguments
    forms: signature.basic
    with: { params: :@a, body: print @a.elems }
    eval: '{{call}}(a => (1,)); {{late-call}}(a => 1)'
    stdout: "1"
    throws: { type: '{{mismatch}}', phase: run }
  - name: the name of an argument may be any identifier, even a keyword or a sub's name
    each:
      - { name: if }
      - { name: dry-run }
      - { name: größe }
      - { name: uc }
      - { name: Int }
    eval: |
      sub f(:{{name}}($x)) { $x }
      f({{name}} => 7)
    is: 7
  - name: a pair that is computed is positional
    each:
      - { arg: 1 => 2 }
      - { arg: $key => 2 }
      - { arg: pair() }
      - { arg: '%h<k>:p' }
      - { arg: '%h.head' }
      - { arg: '|[k => 2]' }
    eval: |
      my $key = "k"; my %h = k => 2; sub pair { k => 2 }
      sub f(*@pos, *%named) { @pos[0].value, %named.elems }
      f({{arg}})
    is: 2 0
  - name: a bar turns any kind of map into named arguments
    section: S06/Flattening argument lists
    source: S06/Flattening argument lists
    each:
      - { arg: 'Map.new("k", 2)' }
      - { arg: (my Int % = k => 2) }
      - { arg: ("k" => 2) }
      - { arg: \(k => 2) }
    eval: |
      sub f(:$k) { $k }
      f(|{{arg}})
    is: 2
  - name: a bar opens one level of a list
    section: S06/Flattening argument lists
    source: S06/Flattening argument lists
    each:
      - { arg: '(1, (2, 3))', count: 2 }
      - { arg: (1..3), count: 3 }
      - { arg: '$[1, 2]', count: 2 }
      - { arg: '(1, 2).Seq', count: 2 }
      - { arg: '@a[0, 1]', count: 2 }
      - { arg: (), count: 0 }
      - { arg: 5, count: 1 }
    eval: |
      my @a = 1, 2, 3;
      sub f(|c) { c.elems }
      f(|{{arg}})
    is: '{{count}}'
  - name: a hash without a bar is one positional argument
    eval: |
      sub f($pos?, :$k) { $pos.^name, $k.defined }
      my %h = k => 1;
      f(%h)
    is: Hash False
  - name: a named rw parameter writes to the variable in the pair
    section: S06/Parameter traits
    source: Language/signatures#Parameter traits and modifiers
    eval: |
      sub f(:$n! is rw) { $n++ }
      my $n = 1;
      f(:$n);
      f(n => $n);
      $n
    is: 3
  - name: two named parameters cannot have one name
    section: S06/Parameters and arguments
    source: S06/Parameters and arguments
    each:
      - { params: ':$a, :@a' }
      - { params: ':a($x), :a($y)' }
    eval: sub f({{params}}) { }
    throws: { type: X::Signature::NameClash, phase: compile }
  - name: parameters may share a name when their sigils differ
    section: S06/Parameters and arguments
    source: S06/Parameters and arguments
    eval: |
      sub f($a, @a, %a, &a) { $a, @a[0], %a<k>, a() }
      f(1, [2], {k => 3}, { 4 })
    is: 1 2 3 4
