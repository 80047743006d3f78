title: Parameters of statements, pointy blocks and placeholder blocks
section: S06/"Pointy blocks"
source: Language/functions#Blocks and lambdas
cases:
  - name: the parameter of a statement's block checks its type
    each:
      - { code: 'my $v = "a"; if $v' }
      - { code: 'my $v = "a"; with $v' }
      - { code: 'my $v = "a"; given $v' }
      - { code: 'my @v = "a"; while @v.shift' }
    eval: '{{code}} -> Int $n { print $n }'
    throws: { type: 'X::TypeCheck::Binding::Parameter', phase: run }
  - name: the parameter of a given or an if checks its where clause
    each:
      - { head: given }
      - { head: if }
    eval: for 6, 3 -> $v { {{head}} $v -> $n where * > 5 { print $n } }
    stdout: 6
    throws: { type: 'X::TypeCheck::Binding::Parameter', phase: run }
  - name: a copy parameter of a conditional or a while leaves the tested variable alone
    eval: my $v = 1; my $s; if $v -> $n is copy { $s ~= ++$n }; while $v -> $n is copy { $s ~= $n += 2; last }; $s, $v
    is: 23 1
  - name: the parameter of a conditional may have any sigil
    eval: my $s; if [1, 2] -> @a { $s ~= +@a }; if %(k => 3) -> %h { $s ~= %h<k> }; if &uc -> &f { $s ~= f "a" }; if 4 -> \n { $s ~= n }; $s
    is: 23A4
  - name: a loop can mix plain and unpacking parameters
    section: S06/Unpacking array parameters
    source: Language/signatures#Destructuring arguments
    each:
      - { code: '(for ((1, 2), (3, 4)).kv -> $i, [$a, $b] { "$i$b$a" })', want: 021 143 }
      - { code: '(for 1, %(k => 2), (3, (4, 5)) -> \n, % (:$k, :$z = 9), ($a, [$b, *@c]) { n ~ "$k$z$a$b@c[]" })', want: 129345 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a pointy block in an expression takes aliased, required and anonymous parameters
    eval: '(-> $, @, Int $?, :n(:$name)!, *% { $name })(1, [2], :3n, :z)'
    is: 3
  - name: a conditional can have an attribute as its parameter
    section: S06/Attributive parameters
    source: roast/S12-methods/attribute-params.t
    eval: class C { has ($.a, $.b, $.c); method m { with 1 -> $!a { }; if 2 -> $!b { }; given 3 -> $!c { }; self } }; my $o = C.new.m; $o.a, $o.b, $o.c
    is: 1 2 3
  - name: a placeholder is a parameter when it is only the target of a change
    section: S06/Placeholder variables
    source: Language/variables#The ^ twigil
    each:
      - { code: 'my (@a, %h, @m); my $b = { $^a[0] += 2; $^b<k>++; $^c[0;1] = 3 }; $b(@a, %h, @m); @a, %h<k>, @m[0][1]', want: 2 1 3 }
      - { code: 'my %h = k => 1; my @a; my $p = k => my $; my $b = { $^a<k>:delete; @^b[0] := 4; $^c.value = 5 }; $b(%h, @a, $p); +%h, @a, $p.value', want: 0 4 5 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a placeholder is a parameter when it is only an operand of a special form
    section: S06/Placeholder variables
    source: Language/variables#The ^ twigil
    each:
      - { code: 'my $b = { ([+] $^a, 1), ($^b »+» 1), ($^c Z~ 1), ($^d ... 2), ($^e R- 1) }; $b(1, (2,), 3, 1, 5)', want: '2 3 31 1 2 -4' }
      - { code: 'my $b = { 1.$^a, "a"."$^b"(), $^c(2), ($^d,)».succ, \($^e)[0] }; $b(&sqrt, "uc", * + 1, 3, 5)', want: 1 A 3 4 5 }
      - { code: 'my $b = { my ($x) = $^a; my $y := $^b; my $z = 0; $z max= $^c; $x, $y, $z, %(k => $^d)<k>, (gather take $^e) }; $b(1, 2, 3, 4, 5)', want: 1 2 3 4 5 }
    eval: '{{code}}'
    is: '{{want}}'
