title: Objects that act as routines, containers and other types
section: S13/Type Casting
source: roast/S12-coercion/coercion-methods.t
cases:
  - name: an object with a CALL-ME method can be called like a routine
    source: Type/Callable#method CALL-ME
    features: [Callable.CALL-ME]
    forms: member.basic
    with:
      body: has $.n = 1; method CALL-ME($a, :$b = 0, *@rest) { $!n + $a + $b + @rest.sum }
    eval: my $o = {{obj}}; $o(10, 1000, b => 100), $o.(5)
    is: 1111 6
  - name: an object with an AT-POS method can be indexed and sliced
    source: Language/subscripts#Custom types
    eval: |
      class Squares { method AT-POS($i) { $i * $i } }
      (Squares.new[3], Squares.new[4, 5])
    is: 9 16 25
  - name: angle brackets and braces both reach the AT-KEY method
    source: Language/subscripts#Custom types
    eval: |
      class Upper { method AT-KEY($key) { $key.uc } }
      (Upper.new<ab>, Upper.new{"cd"})
    is: AB CD
  - name: calling a type uses the argument's method of that name
    source: Language/signatures#Coercion type
    eval: |
      class Label { has $.text }
      class Coin { method Label { Label.new(text => "dime") } }
      Label(Coin.new).text
    is: dime
  - name: calling a type falls back to its constructor
    eval: |
      class Label { has $.text; method new(Str $text) { self.bless(text => $text) } }
      Label("dime").text
    is: dime
  - name: calling a type that has no way to coerce the argument is refused
    eval: |
      class Label { }
      Label(5)
    throws: { type: X::Coerce::Impossible, phase: run }
