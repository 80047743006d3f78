title: One expression that is evaluated for operands of several kinds
section: S03/Additive precedence
cases:
  - name: an infix dispatches anew each time that it is evaluated
    source: 'Language/operators#infix +'
    each:
      - { code: 'sub f($n) { $n + 1 }; (1, 2, 0.5, 1e0, "4", True, [7, 8], 1i, Date.new(2020, 1, 31)).map({ f($_).gist })', want: 2 3 1.5 2 5 2 3 1+1i 2020-02-01 }
      - { code: 'my @r; for 1, 2, 1.5, "a", 3, v1, v2 -> $v { my $w = 2; @r.push($v ~~ Version ?? $v cmp v2 !! $v cmp $w) }; @r', want: Less Same Less More More Less Same }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a subscript dispatches anew each time that it is evaluated
    section: S02/Subscripts
    source: 'Language/subscripts#Basics'
    eval: sub f(@a, $i) { @a[$i] }; my @d is default(9); f([4, 5], 1), f(1..*, 2), f(@d, 0), f(Buf.new(6), 0), f([7, 8], *-1), f([1, 2], "1"), f([3, 4], 0.9)
    is: 5 3 9 6 8 2 3
  - name: an operand or an index that is a Proxy is fetched each time
    section: S06/Lvalue subroutines
    source: Type/Proxy
    eval: my $v; my $p := Proxy.new(FETCH => { $v }, STORE => -> $, $ { }); my @a = <a b>; my @r; for 0, 1 { $v = $_; @r.push($p + 1, $p < 1, @a[$p]) }; @r
    is: 1 True a 2 False b
