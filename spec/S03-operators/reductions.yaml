title: Reductions, plain and triangular
section: S03/Reduction operators
source: roast/S03-metaops/reduce.t
timeout: 30
cases:
  - name: a reduction takes a whole comma list, or what its parentheses hold
    eval: ([+] 1, 2, 3), ([+](1, 2), 3), [~](<a b>).uc
    raku: (6, (3, 3), "AB")
  - name: a reduction iterates a single argument, and does not flatten several
    eval: my @a = 5, 6; ([+] @a), ([+] @a, 1), ([+] |@a, 1)
    raku: (11, 3, 12)
  - name: a reduction of one value applies the operator's coercion
    eval: ([+] "5"), ([~] 5), ([*] "1/2")
    raku: (5, "5", 0.5)
  - name: a reduction numifies strings as its infix does
    eval: '[+] " 1 ", "0x10", "1e0"'
    raku: 18e0
  - name: a reduced comparison chains
    each:
      - { op: '<=', holds: '1, 1, 2', fails: '1, 2, 1' }
      - { op: '==', holds: '2, 2.0, "2"', fails: '0, 1, 0' }
      - { op: '!=', holds: '1, 2, 1', fails: '1, 2, 2' }
      - { op: '!eq', holds: '<a b a>', fails: '<a a b>' }
      - { op: '≥', holds: '3, 2, 2', fails: '3, 2, 3' }
      - { op: eqv, holds: '[1], [1], [1]', fails: '[1], [1], (1,)' }
    eval: ([{{op}}] {{holds}}), ([{{op}}] {{fails}})
    is: True False
  - name: a reduced short-circuit operator gives the deciding value
    each:
      - { op: '&&', values: '1, "", 2', want: '""' }
      - { op: '||', values: '0, "", 3, 4', want: 3 }
      - { op: '//', values: 'Any, 0, 1', want: 0 }
      - { op: '^^', values: '0, 5, ""', want: 5 }
      - { op: '^^', values: '1, 2, 3', want: Nil }
      - { op: orelse, values: 'Int, 0, 1', want: 0 }
      - { op: andthen, values: '0, 1, 2', want: 2 }
    eval: '[{{op}}] {{values}}'
    raku: '{{want}}'
  - name: a reduced short-circuit operator leaves later operands unevaluated
    each:
      - { op: '&&', head: '1, 0', open: '1, 2' }
      - { op: '||', head: '0, 1', open: '0, 0' }
      - { op: '//', head: 'Any, 0', open: 'Any, Int' }
    eval: my ($n, $m) = 0, 0; my $r = [{{op}}] {{head}}, ++$n; my $s = [{{op}}] {{open}}, ++$m; $n, $m
    raku: (0, 1)
  - name: a reversed operator reduces the reversed list
    source: Language/operators#Reversed operators
    each:
      - { op: '-', values: '1, 2, 10', want: 7 }
      - { op: '/', values: '100, 10, 2', want: 0.002 }
      - { op: '~', values: '<a b c>', want: '"cba"' }
      - { op: ',', values: '1, 2, 3', want: '(3, 2, 1)' }
    eval: '[R{{op}}] {{values}}'
    raku: '{{want}}'
  - name: a reduced pair constructor nests to the right
    eval: '[=>] 1, 2, 3'
    raku: 1 => 2 => 3
  - name: a reduced list infix gets all of its operands at once
    each:
      - { code: '[Z] (1, 2), (3, 4), (5, 6)', want: '((1, 3, 5), (2, 4, 6)).Seq' }
      - { code: '[X] (1, 2), (3,), (4,)', want: '((1, 3, 4), (2, 3, 4)).Seq' }
      - { code: '[,] 1, (2, 3), 4', want: '(1, (2, 3), 4)' }
      - { code: '[|] 1, 2, 3', want: 'any(1, 2, 3)' }
      - { code: '[minmax] 3, 1, 2', want: 1..3 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: reducing a matrix with Z transposes it
    source: roast/S03-metaops/zip.t
    eval: my @m = [1, 2], [3, 4], [5, 6]; ([Z] @m).gist
    is: ((1 3 5) (2 4 6))
  - name: a metaoperator can be reduced
    section: S03/Nesting of metaoperators
    each:
      - { code: '[Z+] (1, 2), (10, 20), (100, 200)', want: 111 222 }
      - { code: '[X~] <a b>, <c>, <d e>', want: acd ace bcd bce }
      - { code: '[»*«] (1, 2), (3, 4), (5, 6)', want: 15 48 }
      - { code: '([!eq] <a b a>), ([!eq] <a b b>), ([!=:=] Int, Str)', want: True False True }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a sub is reduced with double brackets, and single ones make an array
    source: Language/operators#Reduction metaoperators
    eval: sub glue($a, $b) { "($a$b)" }; ([[&glue]] 1, 2, 3), [&glue].^name
    is: ((12)3) Array
  - name: a declared list-associative operator is reduced in one call
    source: S03/Reduction operators
    eval: sub infix:<to>(*@a) is assoc<list> { "(@a.join())" }; [to] 1, 2, 3
    is: (123)
  - name: a declared chaining operator is reduced pair by pair
    source: S03/Reduction operators
    eval: sub infix:<near>($a, $b) is assoc<chain> { abs($a - $b) < 2 }; ([near] 5, 6, 7), ([near] 5, 6, 9)
    is: True False
  - name: a declared operator gives its identity by a candidate with no parameters
    source: S03/Reduction operators
    eval: multi infix:<glue>() { "none" }; multi infix:<glue>($a, $b) { "$a$b" }; ([glue] ()), ([glue] 1, 2)
    is: none 12
  - name: a reduced assignment gives every variable the last value
    eval: my ($a, $b); [=] $a, $b, 7; $a, $b
    raku: (7, 7)
  - name: an operator that does not associate cannot be reduced
    each:
      - { op: '<=>' }
      - { op: '..' }
    eval: '[{{op}}] 1, 2, 3'
    throws: { type: X::Syntax::CannotMeta, phase: compile }
  - name: a triangular reduction of a right-associative operator starts at the right
    eval: '[\**] 2, 3, 2'
    is: 2 9 512
  - name: a triangular comparison stays false once it has failed
    eval: '[\<] 1, 2, 1, 5'
    is: True True False False
  - name: a triangular comma gives every prefix
    eval: ([\,] 1..3).gist
    is: ((1) (1 2) (1 2 3))
  - name: a triangular short-circuit operator keeps the deciding value
    eval: ([\||] 0, 2, 3), ([\&&] 1, 0, 3)
    is: 0 2 2 1 0 0
  - name: a triangular reduction of an endless list is lazy
    eval: my $sums = [\+] 1..*; $sums.is-lazy, $sums[^4]
    is: True 1 3 6 10
  - name: a triangular reduction of a reversed operator starts at the right
    source: Language/operators#Reversed operators
    eval: '[\R~] <a b c>'
    is: c cb cba
