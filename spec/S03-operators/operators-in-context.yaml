title: Operators meeting closures, containers, other types and other spellings
section: S03/Meta operators
source: roast/S03-operators/assign.t
cases:
  - name: a star makes a closure of an increment or an assignment operator
    section: S02/Autopriming of Unary and Binary Operators with Whatever
    source: roast/S02-types/whatever.t
    each:
      - { code: 'my @a = 1, 2; @a.map(* += 10).eager; @a', want: '[11, 12]' }
      - { code: 'my @a = 1, 2; @a.map(++*).eager; @a', want: '[2, 3]' }
      - { code: 'my $bump = *++; my $n = 1; $bump($n); $n', want: 2 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a metaoperator works inside an interpolated block
    source: 'Language/quoting#Interpolation: qq'
    eval: my @a = 1, 2; "{[+] @a} {@a »*» 2} {@a Z~ @a}"
    is: 3 2 4 11 22
  - name: a metaoperator works on native arrays
    source: S03/Meta operators
    each:
      - { code: '[+] @a', want: 3 }
      - { code: '@a »*« @a', want: 1 4 }
      - { code: '@a Z- 10, 20', want: '-9 -18' }
      - { code: '@a »+=» 1; @a', want: 2 3 }
    eval: my int @a = 1, 2; {{code}}
    is: '{{want}}'
  - name: a zip takes the elements of a buffer that is listed
    section: S03/Zip operators
    source: S03/Zip operators
    eval: my $key = Blob.new(1, 2); @$key Z[+^] 3 xx *
    raku: (2, 1).Seq
  - name: a metaoperator keeps the operator's own result type
    source: S03/Meta operators
    each:
      - { code: 'Date.new(2020, 2, 28) X+ 1, 2', want: 2020-02-29 2020-03-01 }
      - { code: '([+] FatRat.new(1, 3), 1).^name', want: FatRat }
      - { code: '([~] Buf.new(1), Buf.new(2)).raku', want: 'Buf.new(1,2)' }
      - { code: '[*] 1..25', want: 15511210043330985984000000 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a metaoperator threads over a junction among its elements
    source: Type/Junction
    each:
      - { code: '[+] 1, 2 | 3', want: 'any(3, 4)' }
      - { code: '(1 | 2, 3) Z* 10, 10', want: '(any(10, 20), 30).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a Seq is a list to every metaoperator
    source: S03/Meta operators
    each:
      - { code: '(1, 2).map(* + 1) »*» 2', want: 4 6 }
      - { code: '[-] gather { take 9; take 2 }', want: 7 }
      - { code: '"ab".comb X~ "cd".comb', want: ac ad bc bd }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a reduction of a Range with an excluded end leaves that end out
    section: S03/Reduction operators
    source: Type/Range
    eval: ([+] 1..^5), ([*] 1^..4), ([+] 5..1)
    raku: (10, 24, 0)
  - name: a reduction takes a hash as its pairs
    section: S03/Reduction operators
    source: Language/list#Single Argument Rule
    eval: ([max] %(a => 9, b => 1))
    raku: ':b(1)'
  - name: a reduction of composition applies the functions from the right
    section: S03/Reduction operators
    source: Language/operators#infix o
    eval: ([o] * ~ "a", * ~ "b", * ~ "c")("")
    is: cba
  - name: brackets round a signed term are an array and not a reduction
    section: S03/Reduction operators
    source: S03/Reduction operators
    eval: my $n = 2; [-$n], [+$n], [~$n]
    raku: ([-2], [2], ["2"])
  - name: an assignment operator stores into a Proxy once
    section: S03/Assignment operators
    source: Type/Proxy
    eval: my $held = 5; my @stored; my $p := Proxy.new(FETCH => -> $ { $held }, STORE => -> $, $v { @stored.push($v); $held = $v }); $p += 2; $p++; @stored
    raku: '[7, 8]'
  - name: an assignment operator works on native variables
    section: S03/Assignment operators
    source: S03/Assignment operators
    each:
      - { code: my int $n = 7; $n div= 2; $n +<= 1; $n, want: 6 }
      - { code: my num $n = 1e0; $n /= 4e0; $n, want: 0.25e0 }
      - { code: my str $s = "a"; $s ~= "b"; $s x= 2; $s, want: '"abab"' }
      - { code: my uint8 $n = 250; $n += 10; $n, want: 4 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: an assignment operator replaces the value, and leaves other holders of it alone
    section: S03/Assignment operators
    source: roast/S03-operators/assign-is-not-binding.t
    each:
      - { code: 'my $a = "x"; my $b = $a; $a ~= "y"; $a, $b', want: '("xy", "x")' }
      - { code: 'my $a = Buf.new(1); my $b = $a; $a ~= Buf.new(2); $a.elems, $b.elems', want: '(2, 1)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: an assignment operator may follow a declaration
    source: S03/Assignment operators
    section: S03/Declarators
    eval: my $n -= 3; my $s ~= 1; $n, $s
    raku: (-3, "1")
  - name: an assignment operator starts an unset attribute from its identity
    section: S03/Assignment operators
    eval: 'class Tally { has $.n; has %.h; method add { $!n -= 2; %!h<k> ~= "x"; self } }; my $t = Tally.new.add.add; $t.n, $t.h<k>'
    raku: (-4, "xx")
  - name: a short-circuit assignment to an array tests the whole array
    section: S03/Assignment operators
    eval: my @a; @a ||= (1, 2); my @b = 0; @b ||= (1, 2); @a, @b
    raku: ([1, 2], [0])
  - name: a short-circuit assignment that does not store leaves no key behind
    section: S03/Assignment operators
    eval: my %h; %h<a> &&= 1; %h<b> //= 2; %h
    raku: '{:b(2)}'
  - name: a set operator in an assignment starts from the empty set
    section: S03/Assignment operators
    source: Language/operators#Identity
    eval: my $s; $s ∪= "a"; $s ∪= <b c>; $s.^name, $s.keys.sort
    is: Set a b c
  - name: numeric comparisons take a collection as its size
    section: S03/Comparison semantics
    source: Language/contexts#Number
    eval: '[1, 2, 3] > [9], %(a => 5) == 1, (1..4) == 4, set(7, 8) < 3, [5] == 5, () > 0'
    is: True True True True False False
  - name: an allomorph is equal both to its number and to its text
    section: S03/Comparison semantics
    source: Language/numerics#Allomorphs
    eval: '<01> == 1, <01> eq "01", <01> eq "1", <01> === 1'
    is: True True False False
  - name: strings are ordered by codepoint, not by UTF-16 unit or by alphabet
    section: S03/Comparison semantics
    source: Language/operators#infix cmp
    each:
      - { low: '"\x[FF21]"', high: '"\x[1F600]"' }
      - { low: '"z"', high: '"é"' }
      - { low: '"Z"', high: '"a"' }
    eval: '{{low}} cmp {{high}}, {{low}} leg {{high}}, {{high}} lt {{low}}'
    is: Less Less False
  - name: a return may be the right side of a short circuit
    section: S03/Sequence points
    source: S03/Sequence points
    eval: 'sub f($x) { $x // return "none"; $x || return "zero"; "some" }; f(Any), f(0), f(1)'
    is: none zero some
