title: Declared operators among other features
section: S06/Operator overloading
timeout: 30
cases:
  - name: a block that begins a statement can be the left operand of a declared infix
    source: Language/functions#Defining operators
    eval: sub infix:<times>(&c, $n) { c() for ^$n }; my $n = 0; { $n++ } times 3; $n
    is: 3
  - name: a declared operator is known in an interpolated block
    source: Language/functions#Defining operators
    eval: sub postfix:<!>($n) { [*] 1..$n }; sub infix:<avg>($a, $b) { ($a + $b) / 2 }; "{ 3! } { 2 avg 4 }"
    is: 6 3
  - name: a declared operator closes over the variables of each call
    source: Language/functions#Defining operators
    eval: sub make($k) { sub infix:<by>($a, $b) { ($a + $b) * $k }; -> { 1 by 2 } }; my ($f, $g) = make(2), make(10); $f(), $g()
    is: 6 30
  - name: one symbol may be a prefix and an infix
    source: Language/functions#Defining operators
    eval: sub prefix:<§>($a) { "p$a" }; sub infix:<§>($a, $b) { "$a-$b" }; §1 § §2
    is: p1-p2
  - name: a declared postfix leaves the built-in operators that begin like it
    source: Language/functions#Defining operators
    eval: sub postfix:<!>($n) { [*] 1..$n }; 3! != 6, 3! !== 5, (0 ?? 1! !! 3!)
    is: False True 6
  - name: a declared postfix follows a subscript or a call, and may be repeated
    source: Language/functions#Defining operators
    eval: sub postfix:<!>($n) { [*] 1..$n }; my @a = 3; @a[0]!, 2.succ!, 3!!, 3!.succ
    is: 6 6 720 7
  - name: a word can be a postfix on a number
    source: Language/functions#Defining operators
    eval: sub postfix:<k>($n) { $n * 1000 }; my $n = 2; 4.5k, ($n)k, $n\k
    is: 4500 2000 2000
  - name: a declared operator may return a container
    source: Language/functions#Defining operators
    eval: sub infix:<at>(@a, $i) is rw { @a[$i] }; my @a = 1, 2; (@a at 1) = 5; @a
    is: 1 5
  - name: a precedence trait may name its operator as a string
    section: S06/Subroutine traits
    source: roast/S06-traits/precedence.t
    eval: sub infix:<op>($a, $b) is equiv<*> { "$a$b" }; 1 + 2 op 3
    is: 24
  - name: an operator that is equiv to Z takes whole comma lists
    section: S06/Subroutine traits
    source: Language/functions#Precedence
    eval: sub infix:<op>(@a, @b) is equiv(&[Z]) { "@a[]|@b[]" }; 1, 2 op 3, 4
    is: 1 2|3 4
  - name: a hypered declared operator keeps its precedence
    section: S06/Subroutine traits
    source: S03/Hyper operators
    eval: sub infix:<op>($a, $b) is tighter(&[*]) { $a + $b }; (1, 2) »*» 3 »op» 4
    is: 7 14
  - name: an operator that is looser than a comparison takes whole comparisons as operands
    section: S06/Subroutine traits
    source: Language/functions#Precedence
    eval: sub infix:<op>($a, $b) is looser(&[==]) { "($a $b)" }; 1 == 1 op 2 == 3
    is: (True False)
  - name: a parameter that is named as an operator replaces that operator in its routine
    source: roast/S06-advanced/lexical-subs.t
    each:
      - { code: 'sub infix:<op>($a, $b) { $a + $b }; sub f(&infix:<op>) { 7 op 2 }; f(&[-]), 7 op 2' }
      - { code: 'sub f(&infix:<+>) { 7 + 2 }; f(&[-]), 7 + 2' }
    eval: '{{code}}'
    is: 5 9
