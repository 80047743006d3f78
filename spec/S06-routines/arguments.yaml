title: Required, optional and named arguments
section: S06/Required parameters
cases:
  - name: a missing positional argument is refused
    id: too-few-or-too-many-positional-arguments-are-refused
    source: S06/Required parameters
    setup: my $add = sub ($a, $b) { $a + $b };
    eval: $add(1)
    refused: { unlike: '$add(1, 2)', is: 3, phase: run }
  - name: a positional parameter cannot be passed by name
    source: Language/signatures#Positional vs. named arguments
    setup: my $echo = sub ($word!) { $word };
    eval: $echo(word => 'hi')
    refused: { unlike: $echo('hi'), is: hi, phase: run }
  - name: a required parameter cannot have a default
    source: roast/S32-exceptions/misc2.t
    eval: my $odd = -> :n($x)! = 1 { }
    throws: { type: X::Parameter::Default, phase: compile }
  - name: an omitted optional parameter holds the type object of its type
    section: S06/Optional parameters
    source: Language/signatures#Optional and mandatory arguments
    eval: |
      sub kinds($a?, Int $b?) { $a.raku, $b.raku }
      kinds()
    is: Any Int
  - name: a default may use an earlier parameter
    section: S06/Optional parameters
    source: S06/Optional parameters
    forms: signature
    with: { params: '$a = 2, $b = $a + 1, $c = $a * $b', body: '"$a $b $c"' }
    eval: '{{call}}(), {{call}}(4), {{call}}(4, 1)'
    is: 2 3 6 4 5 20 4 1 4
  - name: a default is evaluated at each call that needs it
    section: S06/Optional parameters
    source: Language/signatures#Optional and mandatory arguments
    eval: |
      my $last = 0;
      sub ticket($n = ++$last) { $n }
      ticket(), ticket(50), ticket()
    is: 1 50 2
  - name: an undefined argument does not trigger the default
    section: S06/Optional parameters
    source: S06/Optional parameters
    eval: |
      sub show($x = 'default', :$y = 9) { $x.raku ~ ',' ~ $y.raku }
      show(), show(Str, y => Int), show(Any, y => Any)
    is: '"default",9 Str,Int Any,Any'
  - name: a required parameter cannot follow an optional one
    section: S06/Optional parameters
    source: roast/S06-signature/optional.t
    eval: sub odd($a = 1, $b) { }
    throws: { type: X::Parameter::WrongOrder, phase: compile }
  - name: named parameters are optional and may be passed in any order
    section: S06/Named parameters
    source: S06/Named parameters
    eval: |
      sub cup(:$size = 'small', :$drink = 'tea') { "$size $drink" }
      cup(drink => 'milk', size => 'big'), cup(drink => 'rum')
    is: big milk small rum
  - name: a named parameter marked with ! must be passed
    section: S06/Named parameters
    source: S06/Named parameters
    setup: my $login = sub (:$user!) { $user };
    eval: $login()
    refused: { unlike: $login(user => 'kim'), is: kim, phase: run }
  - name: a renamed parameter answers to its outer name and not to its variable's
    section: S06/Named parameters
    source: S06/Named parameters
    setup: my $paint = sub (:colour($c)) { $c };
    eval: $paint(c => 'red')
    refused: { unlike: $paint(colour => 'red'), is: red, phase: run }
  - name: nested names are aliases of one parameter
    section: S06/Named parameters
    source: S06/Named parameters
    forms: signature.named
    with: { params: ':s(:sz(:$size)) = 5', body: $size }
    eval: '{{call}}(), {{call}}(:1s), {{call}}(:2sz), {{call}}(:3size)'
    is: 5 1 2 3
  - name: a pair with a quoted key, in parentheses or in a variable is positional
    section: S06/Named arguments
    source: S06/Named arguments
    features: ['operators.term:<( )>']
    eval: |
      sub how($pair?, :$k) { $k ?? 'named' !! 'positional' }
      my $pair = k => 1;
      how(k => 1), how('k' => 1), how((k => 1)), how($pair)
    is: named positional positional positional
  - name: each colon pair form passes a named argument
    section: S06/Named arguments
    source: Language/functions#Arguments
    eval: |
      sub get(:$n) { $n }
      my $n = 4;
      get(:n(1)), get(:n<two>), get(:3n), get(:$n), get(:n), get(:!n)
    is: 1 two 3 4 True False
  - name: a sub refuses a named argument that it does not declare
    source: S06/Required parameters
    setup: my $get = sub (:$n = 0) { $n };
    eval: $get(m => 1)
    refused: { unlike: $get(n => 1), is: 1, phase: run }
  - name: a named argument overrides one of its name that was flattened before it
    section: S06/Named arguments
    source: S06/Named arguments
    eval: |
      sub point(:$x, :$y) { "$x,$y" }
      my %usual = x => 1, y => 2;
      point(|%usual, x => 5)
    is: 5,2
  - name: a bar turns a hash or a pair into named arguments
    section: S06/Flattening argument lists
    source: S06/Flattening argument lists
    eval: |
      sub point(:$x, :$y) { "$x,$y" }
      my %part = x => 1;
      my $pair = y => 2;
      point(|%part, |$pair)
    is: 1,2
  - name: an array without a bar is one argument
    section: S06/Flattening argument lists
    source: S06/Flattening argument lists
    setup: my $add = sub ($a, $b) { $a + $b }; my @both = 1, 2;
    eval: $add(@both)
    refused: { unlike: $add(|@both), is: 3, phase: run }
  - name: a bar parameter captures all the arguments and can pass them on
    section: S06/Argument list binding
    source: S06/Argument list binding
    eval: |
      sub target($a, :$b) { "$a and $b" }
      sub relay(|args) { args.^name, target(|args) }
      relay(1, b => 2)
    is: Capture 1 and 2
  - name: a bar parameter after others gets only what is left
    section: S06/Argument list binding
    source: Language/signatures#Capture parameters
    eval: |
      sub rest($first, :$used, |more) { more }
      rest(1, 2, used => 3, spare => 4)
    raku: \(2, :spare(4))
  - name: a sub-signature after a bar parameter must fit the captured arguments
    section: S06/Argument list binding
    source: Language/signatures#Capture parameters
    eval: |
      my $check = sub (|args (Int $n)) { print args.elems + $n };
      $check(5);
      $check('five')
    stdout: "6"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a sigilless parameter is bound to the caller's container
    section: S06/Term binding
    source: S06/Term binding
    eval: |
      my ($n, $twin) = 4, 4;
      sub is-n(\target) { target =:= $n }
      is-n($n), is-n($twin)
    is: True False
  - name: a sigilless parameter does not make an item of a list
    section: S06/Term binding
    source: S06/Term binding
    eval: |
      sub as-term(\x) { my @all = x; @all.elems }
      sub as-item($x) { my @all = $x; @all.elems }
      as-term((1, 2, 3)), as-item((1, 2, 3))
    is: 3 1
  - name: a sigilless parameter bound to a value cannot be assigned to
    section: S06/Term binding
    source: Type/Parameter#method raw
    eval: |
      sub clear(\target) { target = 0 }
      my $n = 4;
      clear($n);
      say $n;
      clear(4)
    stdout: "0\n"
    throws: { type: X::Assignment::RO, phase: run }
