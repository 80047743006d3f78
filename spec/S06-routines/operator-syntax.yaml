title: How user-defined operators parse
section: S06/Operator overloading
source: Language/functions#Defining operators
timeout: 30
cases:
  - name: a new infix has the precedence and associativity of addition
    section: S06/Subroutine traits
    source: S06/Subroutine traits
    eval: |
      sub infix:<j>($a, $b) { $a * 10 + $b }
      1 j 2 * 3, 1 + 2 j 5, 1 j 9 + 1, 1 j 2 j 3
    is: 16 35 20 123
  - name: is equiv gives an operator the precedence of another
    section: S06/Subroutine traits
    source: Language/functions#Precedence
    eval: |
      sub infix:<less>($a, $b) is equiv(&infix:<*>) { $a - $b }
      2 * 5 less 1, 5 less 1 * 2, 20 - 5 less 1
    is: 9 8 16
  - name: is tighter makes a level between two built-in ones
    section: S06/Subroutine traits
    source: Language/functions#Precedence
    eval: |
      sub infix:<cat>($a, $b) is tighter(&infix:<+>) { +"$a$b" }
      1 + 2 cat 3, 2 * 2 cat 3, 1 cat 2 * 3
    is: 24 43 16
  - name: an operator can be placed relative to another user-defined one
    section: S06/Subroutine traits
    source: Language/functions#Precedence
    eval: |
      sub infix:<p>($a, $b) { "($a p $b)" }
      sub infix:<t>($a, $b) is looser(&infix:<p>) { "($a t $b)" }
      1 t 2 p 3
    is: (1 t (2 p 3))
  - name: a list-associative operator gets all its operands in one call
    section: S06/Subroutine traits
    source: Language/functions#Associativity
    eval: |
      sub infix:<all-of>(*@x) is assoc<list> { "(" ~ @x.join(",") ~ ")" }
      1 all-of 2 all-of 3
    is: (1,2,3)
  - name: an operator that is equiv to a comparison does not chain
    section: S06/Subroutine traits
    source: roast/S06-operator-overloading/infix.t
    eval: |
      sub infix:<divides>($a, $b) is equiv(&infix:<==>) { $b %% $a }
      2 divides 4 divides 6, 2 divides 1 + 2
    is: True False
  - name: a new postfix binds tighter than a new prefix
    section: S06/Subroutine traits
    source: S06/Subroutine traits
    eval: |
      sub prefix:<¬>($x) { "pre($x)" }
      sub postfix:<°>($x) { "post($x)" }
      ¬1°
    is: pre(post(1))
  - name: a prefix that is looser than an infix takes the whole operation
    section: S06/Subroutine traits
    source: roast/S06-traits/precedence.t
    eval: |
      sub prefix:<half>($x) is looser(&infix:<+>) { $x / 2 }
      half 4 + 6
    is: 5
  - name: a postfix that is looser than a prefix applies after it
    section: S06/Subroutine traits
    source: roast/S06-traits/precedence.t
    eval: |
      sub postfix:<!>($x) is looser(&prefix:<->) { "($x)" }
      -3!, 4!
    is: (-3) (4)
  - name: an operator can use itself in its own body
    eval: |
      sub postfix:<!>($n) { $n < 2 ?? 1 !! $n * ($n - 1)! }
      3!!
    is: 720
  - name: a new infix works with the metaoperators
    source: roast/S06-operator-overloading/infix.t
    eval: |
      sub infix:<j>($a, $b) { "$a$b" }
      my $x = 1;
      $x j= 2;
      $x, 1 Rj 2, ([j] 1, 2, 3), ((1, 2) Zj (3, 4)), ((1, 2) >>j>> 5), (1 Xj (6, 7))
    is: 12 21 123 13 24 15 25 16 17
  - name: the longest operator wins over a built-in one that starts it
    source: roast/S06-operator-overloading/infix.t
    eval: |
      sub infix:<+++>($a, $b) { "new" }
      sub infix:<%%%>($a, $b) { "newer" }
      1 +++ 2, 4 %%% 2, 4 %% 2
    is: new newer True
  - name: a postcircumfix gets the term before it and what it encloses
    eval: |
      sub postcircumfix:<⟦ ⟧>($text, $at) { $text.substr($at, 1) }
      "abc"⟦1 + 1⟧.uc
    is: C
  - name: a circumfix gets a comma list as one argument
    source: roast/S06-operator-overloading/circumfix.t
    eval: |
      sub circumfix:<⟨ ⟩>($list) { $list.join("-") }
      ⟨1, ⟨2, 3⟩⟩
    is: 1-2-3
  - name: each use of a new term is a call without arguments
    source: roast/S06-operator-overloading/term.t
    eval: |
      my $n = 0;
      sub term:<tick> { ++$n }
      tick + 10, tick -1
    is: 11 1
  - name: an operator can be declared as a variable that holds code
    eval: |
      my &infix:<j> = -> $a, $b { "$b$a" };
      1 j 2
    is: 21
  - name: an operator can change its operand through an rw parameter
    eval: |
      sub postfix:<°>($x is rw) { $x *= $x }
      my @a = 3;
      @a[0]°;
      @a[0]
    is: 9
  - name: the name of an operator may be quoted in any way
    source: S06/Operator overloading
    eval: |
      sub infix:["j"]($a, $b) { "$a$b" }
      1 j 2, &infix:<j>(3, 4), &infix:«j»(5, 6)
    is: 12 34 56
  - name: an operator's name must have as many parts as its category
    source: roast/S06-operator-overloading/sub.t
    each:
      - { name: circumfix:<ab>, error: X::Syntax::AddCategorical::TooFewParts }
      - { name: infix:<a b>, error: X::Syntax::AddCategorical::TooManyParts }
    eval: sub {{name}}(|) { }
    throws: { type: '{{error}}', phase: compile }
