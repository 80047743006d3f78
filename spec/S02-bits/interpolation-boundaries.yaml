title: Where an interpolated expression ends
section: S02/Apostrophe separator
cases:
  - name: a hyphen or an apostrophe extends an interpolated name only before a letter or an underscore
    source: 'Language/syntax#Ordinary identifiers'
    setup: my ($n, $n-a, $n-_b) = 5, 6, 7;
    each:
      - { code: '"$n-1 $n-a $n-_b $n''2 $n-"' }
      - { code: 'qq[$n-1 $n-a $n-_b $n''2 $n-]' }
      - { code: S/x/$n-1 $n-a $n-_b $n'2 $n-/ given "x" }
    eval: '{{code}}'
    is: 5-1 6 7 5'2 5-
  - name: a hyphen before a digit ends a name with a twigil
    source: 'Language/syntax#Ordinary identifiers'
    eval: my $*d = 1; class C { has $.a = 2; method m { "$*d-1 $!a-1 $.a-1" } }; C.new.m, { "$^p-1" }(3)
    is: 1-1 2-1 2-1 3-1
  - name: a hyphen before a digit ends the name of a variable in a regex
    section: S05/Variable (non-)interpolation
    source: 'Language/syntax#Ordinary identifiers'
    eval: my $n = 5; ~("4 5-1" ~~ / "$n-1" /)
    is: 5-1
  - name: a quoted brace does not end a block in a string
    section: S02/Closures
    source: 'Language/quoting#Interpolating closures'
    each:
      - { code: '"<{ ''}'' }|{ ''{'' ~ 1 }|{ "\}" }>"', want: '<}|{1|}>' }
      - { code: '"<{ ''a}''.subst(/''}''/, ''{'') }>"', want: '<a{>' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a quoted bracket does not end a subscript or a call in a string
    section: S02/Interpolation rules
    source: 'Language/quoting#Interpolating variables'
    eval: my %h = '}' => 1; my @a = 4, 5; sub f($s) { $s }; "%h{'}'} @a[']'.chars] &f(')') $(')' x 2)"
    is: 1 5 ) ))
  - name: a dynamic variable or a placeholder takes subscripts and calls in a string
    section: S02/Interpolation rules/Twigils
    source: 'Language/quoting#Interpolating variables'
    eval: 'my %*h = k => 1; my $*r = [2]; { "%*h<k> $*r[0] @^a[1] %^b.keys()" }([3, 4], { :z })'
    is: 1 2 4 z
  - name: a hyper method call interpolates
    section: S02/Method calls
    source: S02/Method calls
    eval: my @a = <a b>; "@a».uc() @a>>.uc().join('-')"
    is: A B A-B
  - name: a heredoc interpolates all that a string does
    section: S02/Heredocs
    source: 'Language/quoting#Heredocs: :to'
    eval: |
      my %h = k => [1, 2]; sub f($v) { $v }; my $n = 5;
      qq:to/E/.chomp
      %h<k>[1] %h.keys() &f("}") { '}' } $n-1 \x41\o102\c[DIGIT ONE] "$n"
      E
    is: 2 k } } 5-1 AB1 "5"
  - name: an angle subscript takes any characters that an angle quote does
    section: S02/Hash subscripts and bare keys
    source: 'Language/operators#postcircumfix < >'
    setup: 'my %h = <(a) a<b> a=b a,b a/b a;b [a] a#b a''b ü€> Z=> 1..*;'
    each:
      - { code: '%h<(a)>, %h<[a]>, %h<a<b>>', want: 1 7 2 }
      - { code: '%h<a=b>, %h<a,b>, %h<a/b>, %h<a;b>', want: 3 4 5 6 }
      - { code: '%h<a#b>, %h<a''b>, %h<ü€>', want: 8 9 10 }
      - { code: '"%h<(a)> %h<a=b> %h<a/b a,b>"', want: 1 3 5 4 }
      - { code: 'my %z; %z<*;{}[]> = 1; %z.keys', want: '*;{}[]' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a subscript follows a contextualizer without a dot
    section: S02/Subscripts
    source: 'Language/subscripts#Applying subscripts'
    eval: '%(a => 1){"a"}, %(b => 2)<b>, @(3, 4)[1], ${ c => 5 }{"c"}, $[6][0]'
    is: 1 2 4 5 6
  - name: a quote word before parentheses is a call of the sub of that name
    section: S02/Delimiters of quoting forms
    source: 'Language/quoting#The Q lang'
    each:
      - { code: 'sub tr($n) { $n }; sub rx($n) { $n }; sub ss($n) { $n }; sub S($n) { $n }; tr(1), rx(2), ss(3), S(4)', want: 1 2 3 4 }
      - { code: 'sub s($x) { $x + 1 }; sub m($x) { $x * 2 }; s(1), m(3)', want: 2 6 }
      - { code: 'sub q($n) { -$n }; sub qw($n) { -$n }; sub Q($n) { -$n }; q(1), qw(2), Q(3)', want: '-1 -2 -3' }
      - { code: 'try EVAL "q(1)"; $! ~~ X::Undeclared::Symbols, q (1)', want: True 1 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a keyword can be the name of a colon pair with a value
    section: S02/Adverbial Pair forms
    source: S02/Adverbial Pair forms
    eval: sub f(*%n) { %n.sort.map(*.kv) }; f :if(1), :when<a>, :for[2], :else(3)
    is: else 3 for 2 if 1 when a
  - name: the parts of a rational in angles may have a radix
    section: S02/Rational literals
    source: roast/S02-literals/numeric.t
    eval: '<0x0A/0x04>.nude, <0b11/0o10>.nude'
    is: 5 2 3 8
  - name: any character may stand in a string in parentheses
    section: S02/Unicode Semantics
    source: S02/Unicode Semantics
    eval: ("😀").ord, ('𝄞').ord, ("∪").ord, ["¬"][0].ord
    is: 128512 119070 8746 172
