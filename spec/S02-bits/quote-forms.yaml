title: Delimiters, adverbs, escapes and word quoting
section: S02/Delimiters of quoting forms
source: Language/quoting#The Q lang
cases:
  - name: almost any punctuation delimits a quote
    each:
      - { code: q!a b! }
      - { code: 'q,a b,' }
      - { code: q|a b| }
      - { code: q (a b) }
      - { code: q«a b» }
      - { code: q<<a b>> }
      - { code: Q^a b^ }
    eval: '{{code}}'
    raku: '"a b"'
  - name: a bracket delimiter nests inside its quote
    source: roast/S02-literals/quoting.t
    eval: q{a{b}c}, q<a<b>c>, qq[a[b]c]
    is: a{b}c a<b>c a[b]c
  - name: a hash sign or a colon cannot delimit a quote
    source: S02/Delimiters of quoting forms
    each:
      - { code: q#a# }
      - { code: 'q:a:' }
    eval: '{{code}}'
    refused: { unlike: q/a/, is: a, phase: compile }
  - name: a declared type hides the quote word of its name
    section: S02/Overriding the definitions of quoting keywords
    source: S02/Overriding the definitions of quoting keywords
    eval: my class Q { }; my $type = Q; my $n = 1; $type.^name
    is: Q
  - name: typographic quotes act like their ASCII kin
    source: Language/unicode_ascii#Other acceptable single codepoints
    each:
      - { code: ‘$n’, value: $n }
      - { code: “$n”, value: 1 }
      - { code: „$n“, value: 1 }
      - { code: ｢$n\\｣, value: $n\\ }
      - { code: “a“b”c”, value: a“b”c }
    eval: my $n = 1; {{code}}
    is: '{{value}}'
  - name: a quote that is never closed is refused
    source: roast/S02-literals/quoting.t
    each:
      - { open: '"', close: '"' }
      - { open: 'q[', close: ']' }
    eval: '{{open}}a'
    refused: { unlike: '{{open}}a{{close}}', is: a, phase: compile }
  - name: single quotes unescape only a backslash and their delimiter
    section: S02/Q forms
    source: 'Language/quoting#Escaping: q'
    each:
      - { code: '''a\nb''', value: a\nb }
      - { code: '''a\\b''', value: a\b }
      - { code: '''a\''b''', value: a'b }
      - { code: '''a\"b''', value: a\"b }
      - { code: 'q[a\]b\[]', value: 'a]b[' }
      - { code: q/a\/b/, value: a/b }
    eval: '{{code}}'
    is: '{{value}}'
  - name: Q may end with a backslash
    section: S02/Q forms
    source: 'Language/quoting#Literal strings: Q'
    eval: Q[a\] ~ Q/\/
    is: a\\
  - name: a string keeps the line ends and hash signs in it
    section: S02/Q forms
    source: 'Language/quoting#Escaping: q'
    eval: |
      'a # b
        c'.lines
    raku: '("a # b", "  c").Seq'
  - name: each interpolation adverb turns on only its own kind
    section: S02/Adverbs on quotes
    each:
      - { quote: 'Q:s', value: '1 @a[0] %h<k> &f() {5} \x36' }
      - { quote: 'Q:a', value: '$s 2 %h<k> &f() {5} \x36' }
      - { quote: 'Q:h', value: '$s @a[0] 3 &f() {5} \x36' }
      - { quote: 'Q:f', value: '$s @a[0] %h<k> 4 {5} \x36' }
      - { quote: 'Q:b', value: '$s @a[0] %h<k> &f() {5} 6' }
      - { quote: 'Q:scalar:closure', value: '1 @a[0] %h<k> &f() 5 \x36' }
      - { quote: Qc, value: '$s @a[0] %h<k> &f() 5 \x36' }
      - { quote: 'Q:qq', value: 1 2 3 4 5 6 }
    eval: my $s = 1; my @a = 2; my %h = k => 3; sub f { 4 }; {{quote}}/$s @a[0] %h<k> &f() {5} \x36/
    is: '{{value}}'
  - name: an unknown adverb on a quote is refused
    section: S02/Adverbs on quotes
    eval: q:z/a/
    refused: { unlike: 'q:w/a/', is: a, phase: compile }
  - name: a q escape stops interpolation inside double quotes
    section: S02/Adverbs on quotes
    source: roast/S02-literals/quoting.t
    eval: my $n = 1; "$n \q[$n]"
    is: 1 $n
  - name: an escaped quote may take adverbs
    section: S02/Interpolating into a single-quoted string
    source: Language/quoting#Unquoting
    eval: my $n = 1; '\q:s[$n {2}] \qqw[$n   b]'
    is: 1 {2} 1 b
  - name: each word quote splits, protects and interpolates in its own way
    section: S02/Angle quotes (quote words)
    source: Language/quoting#Word quoting with quote protection
    each:
      - { quote: qw, value: $v|"a|b"|'$v' }
      - { quote: qww, value: $v|a b|$v }
      - { quote: qqw, value: x|y|"a|b"|'x|y' }
      - { quote: qqww, value: x|y|a b|$v }
    eval: my $v = "x y"; {{quote}}[$v "a b" '$v'].join("|")
    is: '{{value}}'
  - name: punctuation in angle brackets is just text
    section: S02/Angle quotes (quote words)
    source: 'Language/quoting#Word quoting: < >'
    each:
      - { code: '<a, b;>', value: 'a,|b;' }
      - { code: '<'' # {>', value: '''|#|{' }
      - { code: <a<b> c>, value: a<b>|c }
      - { code: <\> \\>, value: '>|\' }
      - { code: <=>, value: = }
      - { code: '<:a(1)>', value: ':a(1)' }
    eval: '{{code}}.join("|")'
    is: '{{value}}'
  - name: words may span lines
    section: S02/Angle quotes (quote words)
    source: 'Language/quoting#Word quoting: qw'
    eval: |
      <
        a	b
        c
      >
    raku: ("a", "b", "c")
  - name: a word quote with only space in it is an empty list
    section: S02/Angle quotes (quote words)
    source: 'Language/quoting#Word quoting: < >'
    eval: < >.elems, qw[].elems, « ».elems
    is: 0 0 0
  - name: doubled ASCII angles are the same as French quotes
    section: S02/Relationship between <> and «»
    source: Language/quoting#Word quoting with interpolation and quote protection
    eval: my $v = "x y"; <<a $v "$v" {1 + 1}>>.join("|")
    is: a|x|y|x y|2
  - name: an interpolated value is a word apart from the text that touches it
    section: S02/Relationship between <> and «»
    source: Language/traps#Word splitting in « »
    eval: my $v = "b"; «a$v "a$v"».join("|")
    is: a|b|ab
  - name: an empty variable gives no word, and empty quotes give one
    section: S02/Relationship between <> and «»
    source: Language/quoting#Word quoting with interpolation and quote protection
    eval: my $none = ""; «a $none b "" c».join("|")
    is: a|b||c
  - name: quotes in an interpolated value protect nothing
    section: S02/Relationship between <> and «»
    source: Language/quoting#Word quoting with interpolation and quote protection
    eval: my $v = '"a b"'; «$v».elems
    is: 2
  - name: a colon pair in French quotes is a Pair
    section: S02/Relationship between <> and «»
    source: S02/Relationship between <> and «»
    eval: «a :k(1) :!b»
    raku: ("a", :k(1), :!b)
  - name: French quotes may hold a comment
    section: S02/Relationship between <> and «»
    source: S02/Relationship between <> and «»
    eval: |
      «a # not a word
       b»
    raku: ("a", "b")
  - name: French quotes as a subscript interpolate and slice
    section: S02/Relationship between <> and «»
    source: roast/S02-literals/hash-interpolation.t
    eval: my %h = a => 1, "b c" => 2; my $k = "a"; %h«$k "b c"»
    raku: (1, 2)
  - name: a numeric escape takes as many digits as it can, or those in its brackets
    section: S02/Radix interpolation
    source: roast/S02-literals/char-by-number.t
    each:
      - { escape: \x41g, value: 65 103 }
      - { escape: \x41b, value: 1051 }
      - { escape: '\x[41]b', value: 65 98 }
      - { escape: '\x[ 41, 1F600 ]', value: 65 128512 }
      - { escape: \o101x, value: 65 120 }
      - { escape: \c65x, value: 65 120 }
      - { escape: '\c[65, 66]', value: 65 66 }
    eval: '"{{escape}}".ords'
    is: '{{value}}'
  - name: a character may be named by an alias or a sequence, in any case
    section: S02/Unicode codepoints
    source: roast/S02-literals/char-by-name.t
    each:
      - { name: latin small letter a, value: 97 }
      - { name: LF, value: 10 }
      - { name: NBSP, value: 160 }
      - { name: woman gesturing OK, value: 128582 8205 9792 65039 }
    eval: '"\c[{{name}}]".ords'
    is: '{{value}}'
  - name: a control escape takes a letter or an at sign
    section: S02/Unicode codepoints
    source: S02/Unicode codepoints
    eval: '"\cA\cZ\c@".ords'
    is: 1 26 0
  - name: an unknown character name is refused
    section: S02/Unicode codepoints
    source: S02/Unicode codepoints
    eval: '"\c[NO SUCH LETTER]"'
    refused: { unlike: '"\c[DIGIT ONE]"', is: 1, phase: compile }
  - name: a backslash before punctuation gives that character
    section: S02/Backslashing
    source: S02/Backslashing
    eval: '"\"\@\%\&\<\ \."'
    is: '"@%&< .'
  - name: a backslash before a digit is refused
    section: S02/Backslashing
    source: S02/Backslashing
    eval: '"\1"'
    throws: { type: X::Backslash::UnrecognizedSequence, phase: compile }
