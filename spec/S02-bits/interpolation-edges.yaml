title: Where an interpolation starts and ends
section: S02/Interpolation rules
source: Language/quoting#Interpolating variables
cases:
  - name: a variable's name ends where an identifier would
    each:
      - { text: $n-b, value: 2 }
      - { text: $n-1, value: 1-1 }
      - { text: $n', value: 1' }
      - { text: $n$n, value: 11 }
      - { text: '$n: x', value: '1: x' }
      - { text: $n., value: 1. }
      - { text: '$n [0]', value: '1 [0]' }
      - { text: '$n\[0]', value: '1[0]' }
      - { text: $n++, value: 1++ }
    eval: my $n = 1; my $n-b = 2; "{{text}}"
    is: '{{value}}'
  - name: a sigil that starts no variable is text
    source: roast/S02-literals/misc-interpolation.t
    eval: my $n = 1; "$n 100% a & b @ c a@b.c %d &amp;"
    is: 1 100% a & b @ c a@b.c %d &amp;
  - name: a lone variable in quotes becomes a Str
    each:
      - { value: 1, text: 1 }
      - { value: '[1, [2, 3]]', text: 1 2 3 }
      - { value: 1..3, text: 1 2 3 }
      - { value: (k => 1), text: k\t1 }
      - { value: Less, text: Less }
    eval: my $v = {{value}}; "$v"
    raku: '"{{text}}"'
  - name: an interpolated value is not interpolated again
    eval: my $n = 1; my $v = '$n {2} \n'; "<$v>"
    is: <$n {2} \n>
  - name: the parts of a string are evaluated from left to right
    eval: my @q = 1..3; "@q.shift() {@q.shift} $(@q.shift)"
    is: 1 2 3
  - name: captures and the match interpolate
    eval: '"abc" ~~ /((.) $<r>=.) $<n>=((.))/; "$/ $0 $0[0] $0<r> $<n> $/<n> $<n>[0] $<n>.uc()"'
    is: abc ab a b c c c C
  - name: a qualified variable interpolates
    eval: package Shop { our $n = 1; our @a = 2, 3 }; "$Shop::n @Shop::a[1]"
    is: 1 3
  - name: attributes and accessors interpolate
    section: S02/Interpolation rules/Twigils
    source: S02/Interpolation rules/Twigils
    each:
      - { text: $!n $.n, value: 1 1 }
      - { text: '@!a[] @.a[0] @!a', value: 2 3 2 @!a }
      - { text: '%!h<k> %.h{''k''}', value: 4 4 }
      - { text: $.m(5), value: 5 }
      - { text: '&!f(5)', value: 6 }
    eval: my class C { has $.n = 1; has @.a = 2, 3; has %.h = k => 4; has &!f = * + 1; method m($x) { $x }; method s { "{{text}}" } }; C.new.s
    is: '{{value}}'
  - name: any array subscript interpolates
    section: S02/Arrays
    source: S02/Arrays
    each:
      - { text: '@a[*-1]', value: c }
      - { text: '@a[$i + 1]', value: c }
      - { text: '@a[0, 2]', value: a c }
      - { text: '@a[1..*]', value: b c }
      - { text: '@a.[0]', value: a }
      - { text: '$r[0]$r[1]', value: ab }
      - { text: '@$r[]', value: a b c }
      - { text: '$r[*-2] $r.[1] @$r[0]', value: b b a }
    eval: my @a = <a b c>; my $i = 1; my $r = @a; "{{text}}"
    is: '{{value}}'
  - name: any hash subscript interpolates
    section: S02/Hashes
    source: roast/S02-literals/hash-interpolation.t
    each:
      - { text: '%h<a b>', value: 1 2 }
      - { text: '%h{$k}', value: 2 }
      - { text: '%h{"a"}', value: 1 }
      - { text: '%h«$k»', value: 2 }
      - { text: '$r<a>$r{$k}', value: 12 }
    eval: my %h = a => 1, b => 2; my $k = "b"; my $r = %h; "{{text}}"
    is: '{{value}}'
  - name: a whole hash interpolates as lines of key, tab and value
    section: S02/Hashes
    source: S02/Hashes
    eval: my %h = k => 1; my %two = a => 1, b => 2; "%h{}|%h<>", "%two{}".lines.elems
    raku: '("k\t1|k\t1", 2)'
  - name: a tag right after a variable is taken as a subscript
    section: S02/Hashes
    source: Language/traps#Quotes and interpolation
    eval: my $s = "text"; my $html = "<b>$s</b>"
    refused: { unlike: 'my $s = "text"; "<b>{$s}</b>"', is: <b>text</b>, phase: run }
  - name: any method call that ends in brackets interpolates
    section: S02/Method calls
    each:
      - { text: $s.uc.flip(), value: BA }
      - { text: '$s.comb()[1]', value: b }
      - { text: '$s.subst("a", ")")', value: )b }
      - { text: $s.^name() $s.^name, value: Str ab.^name }
      - { text: $s.?uc(), value: AB }
      - { text: $s.&twice(), value: abab }
      - { text: $s.'uc'(), value: AB }
      - { text: '@a.join("-") @a.elems', value: 1-2 @a.elems }
      - { text: '%h.keys()', value: k }
      - { text: '@a.map({ $_ * 2 })', value: 2 4 }
    eval: my $s = "ab"; my @a = 1, 2; my %h = k => 1; sub twice($x) { $x x 2 }; "{{text}}"
    is: '{{value}}'
  - name: parentheses after a variable call it
    section: S02/Multiple dereferencers
    source: S02/Multiple dereferencers
    eval: my $f = { $_ + 1 }; "$f(1) $f.(2)"
    is: 2 3
  - name: a block in a string may hold any code
    section: S02/Closures
    source: Language/quoting#Interpolating closures
    each:
      - { text: '{ my $v = 2; $v * 3 }', value: 6 }
      - { text: '{ "a{ "b" ~ "}" }" }', value: 'ab}' }
      - { text: '{ if 0 { 1 } else { 2 } }', value: 2 }
      - { text: '{ () }', value: '' }
    eval: '"<{{text}}>"'
    is: <{{value}}>
  - name: a block in a string has its own scope
    section: S02/Closures
    source: roast/S02-literals/misc-interpolation.t
    eval: my $v = 1; "{ my $v = 2; $v } $v"
    is: 2 1
  - name: a block in a string can change outer variables
    section: S02/Closures
    source: Language/quoting#Interpolating closures
    eval: my $n = 0; my $s = "{ ++$n }{ ++$n }"; $s, $n
    is: 12 2
  - name: operators in a string are text, except in a contextualizer
    section: S02/Other expressions
    source: S02/Other expressions
    eval: my $n = 2; "$n * 3 = $($n * 3)"
    is: 2 * 3 = 6
  - name: a call without a sigil interpolates only inside a block
    section: S02/Function calls
    source: S02/Function calls
    eval: my $n = -2; "abs($n) {abs $n}"
    is: abs(-2) 2
