title: Priming, composition and code as a value
section: S06/Priming
source: Type/Code#method assuming
cases:
  - name: a primed routine can be primed again, and the first stays as it was
    features: [Code.assuming]
    eval: |
      sub f($a, $b, $c) { "$a$b$c" }
      my $one = &f.assuming(1);
      my $two = $one.assuming(2);
      $two(3), $one(8, 9), f(4, 5, 6)
    is: 123 189 456
  - name: any kind of code can be primed
    features: [Code.assuming]
    each:
      - { code: '(-> $a, $b { $a - $b })' }
      - { code: '({ $^a - $^b })' }
      - { code: (* - *) }
      - { code: '&infix:<->' }
    eval: |
      my $code = {{code}};
      $code.assuming(10)(3)
    is: 7
  - name: a star given to assuming leaves a method's invocant open
    features: [Code.assuming]
    eval: |
      my $wrap = method ($left, $right) { $left ~ self ~ $right };
      $wrap.assuming(*, "<")("x", ">")
    is: <x>
  - name: primed arguments go before the others into a slurpy
    source: roast/S06-currying/slurpy.t
    features: [Code.assuming]
    eval: |
      sub f(*@a, *%h) { @a.join ~ %h.keys.sort.join }
      &f.assuming(1, 2, :x)(3, :y)
    is: 123xy
  - name: a primed routine keeps the defaults of the other parameters
    source: roast/S06-currying/positional.t
    features: [Code.assuming]
    eval: |
      sub f($a, $b = 5, :$c = 6) { "$a$b$c" }
      my $primed = &f.assuming(1);
      $primed(), $primed(2, c => 3)
    is: 156 123
  - name: priming lowers arity and count
    source: roast/S06-signature/arity.t
    features: [Code.assuming]
    eval: |
      sub f($a, $b, $c?) { }
      my $primed = &f.assuming(1);
      $primed.arity, $primed.count
    is: 1 2
  - name: a primed list stays one argument
    features: [Code.assuming]
    eval: |
      sub f(@a, $b) { @a.elems ~ $b }
      &f.assuming([7, 8, 9])("!")
    is: 3!
  - name: a primed routine still checks the types of the other arguments
    features: [Code.assuming]
    eval: |
      my $primed = (sub (Int $a, Int $b) { print $a + $b }).assuming(1);
      $primed(2);
      $primed("a")
    stdout: "3"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a composition passes all its arguments to the right function
    section: S06/Advanced subroutine features
    source: Language/operators#infix o
    eval: |
      sub right($a, $b, :$k) { "$a$b$k" }
      (&flip o &right)(1, 2, k => 3)
    is: 321
  - name: a composition has the arity and count of its right function
    section: S06/Advanced subroutine features
    source: Language/operators#infix o
    eval: |
      my $both = (-> $x { $x }) o (-> $a, $b, $c? { $a });
      $both.arity, $both.count
    is: 2 3
  - name: the composition of no functions is the identity
    section: S06/Advanced subroutine features
    source: Language/operators#infix o
    eval: ([o] ())(5)
    raku: 5
  - name: code can be called wherever it is held
    section: S06/Calling conventions
    source: Language/functions#Functions are first-class objects
    each:
      - { call: '%h<f>(3)' }
      - { call: '@a[0].(3)' }
      - { call: '3.&(@a[0])' }
      - { call: get()(3) }
      - { call: '"&double(3)"' }
    eval: |
      sub double($n) { $n * 2 }; sub get { &double }
      my %h = f => &double; my @a = &double;
      {{call}}
    is: 6
  - name: an inner sub hides the outer one in its whole block
    section: S06/Named subroutines
    source: roast/S06-advanced/lexical-subs.t
    eval: |
      sub f { "outer" }
      sub g { f() }
      my @seen = do { my $early = f(); sub f { "inner" }; $early, g() };
      @seen, f()
    is: inner outer outer
  - name: a star expression closes over the variables in it
    section: S02/Autopriming of Unary and Binary Operators with Whatever
    source: Type/Whatever
    eval: |
      sub adder($n) { * + $n }
      my $one = adder(1);
      my $ten = adder(10);
      $one(5), $ten(5)
    is: 6 15
  - name: the Whatever type object accepts only a star
    section: S02/The Whatever Object
    source: Type/Whatever#method ACCEPTS
    features: [Whatever.ACCEPTS]
    eval: |
      my $star = *;
      Whatever.ACCEPTS(0), Whatever.ACCEPTS($star)
    is: False True
  - name: a star cannot be taken apart as a Capture
    section: S02/The Whatever Object
    source: Type/Whatever#method Capture
    features: [Whatever.Capture]
    eval: |
      my $star = *;
      $star.Capture
    throws: { type: X::Cannot::Capture, phase: run }
