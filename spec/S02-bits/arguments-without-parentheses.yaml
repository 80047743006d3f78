title: What starts and ends the arguments of a call without parentheses
section: S03/List prefix precedence
source: Language/syntax#Invoking subroutines or blocks
cases:
  - name: a numeral of any spelling starts an argument list
    each:
      - { code: '½', value: 2 }
      - { code: '.5', value: 2 }
      - { code: ':2<11>', value: 12 }
      - { code: '∞', value: Inf }
      - { code: '−1', value: '-4' }
    eval: sub f($x) { $x * 4 }; f {{code}}
    is: '{{value}}'
  - name: a quote of any spelling starts an argument list
    each:
      - { code: '｢a b｣' }
      - { code: '“a b”' }
      - { code: '«a b»' }
      - { code: '<<a b>>' }
      - { code: q:w/a b/ }
    eval: sub f($x) { "($x)" }; f {{code}}
    is: (a b)
  - name: a declaration starts an argument list
    each:
      - { code: my Int $n, value: Int }
      - { code: 'anon sub g { }', value: Sub }
      - { code: 'my class K { }', value: K }
      - { code: '-> $a { }', value: Block }
      - { code: 'method { }', value: Method }
    eval: sub f($x) { $x.^name }; f {{code}}
    is: '{{value}}'
  - name: a statement prefix starts an argument list
    each:
      - { code: 'do if 1 { 3 }' }
      - { code: try 3 }
      - { code: gather take 3 }
      - { code: BEGIN 3 }
      - { code: quietly 3 }
    eval: sub f($x) { "($x)" }; f {{code}}
    is: (3)
  - name: a term that starts with punctuation starts an argument list
    each:
      - { code: '\(1)', value: Capture }
      - { code: ':(Int)', value: Signature }
      - { code: '::Int', value: Int }
      - { code: '&[+](1, 2)', value: Int }
      - { code: '[+] 1, 2e0', value: Num }
      - { code: ':{ 1 => 2 }.keys[0]', value: Int }
    eval: sub f(\x) { x.^name }; f {{code}}
    is: '{{value}}'
  - name: an arrow pair starts the arguments of a sub that is declared later
    eval: my $v = later key => 3; sub later(:$key) { $key * 2 }; $v
    is: 6
  - name: a bare name starts the arguments of a sub that is declared later
    eval: my enum Hue <red blue>; my $v = later blue; sub later($x) { +$x }; $v
    is: 1
  - name: a built-in list function takes a word list without parentheses
    each:
      - { code: unique <a a b>, value: a b }
      - { code: squish <a a b a>, value: a b a }
      - { code: repeated <a a b>, value: a }
      - { code: 'roundrobin <a b>, <c d>', value: a c b d }
      - { code: 'head 1, <a b>', value: a }
      - { code: minmax <b a c>, value: a b c }
      - { code: 'zip <a b>, <c d>', value: a c b d }
      - { code: '(classify *.chars, <a b cc>){1}', value: a b }
    eval: '{{code}}'
    is: '{{value}}'
  - name: a built-in numeric function takes several arguments without parentheses
    each:
      - { code: 'round 7, 5', value: 5 }
      - { code: 'expmod 2, 5, 7', value: 4 }
      - { code: 'log 4, 2', value: 2 }
    eval: '{{code}}'
    is: '{{value}}'
  - name: a call with no arguments ends at whatever cannot start a term
    each:
      - { code: '(f, f).join', value: 11 }
      - { code: '[f][0]', value: 1 }
      - { code: (f if 1), value: 1 }
    eval: sub f(*@a) { @a.elems + 1 }; {{code}}
    is: '{{value}}'
  - name: a built-in list function may be called bare, with no arguments
    each:
      - { code: list }
      - { code: flat }
      - { code: slip }
      - { code: hash }
    eval: my $v = {{code}}; $v.elems
    is: 0
  - name: parentheses that touch an output routine end its arguments
    source: roast/S02-literals/sub-calls.t
    eval: note("a") ~ "b"
    stderr: "a\n"
  - name: a quote may not touch the name of a sub
    source: roast/S02-literals/sub-calls.t
    eval: sub f($x) { }; f"a"
    throws: { type: 'X::Syntax::Confused', phase: compile }
  - name: a colon pair that touches the name of a sub is part of the name
    section: S02/Extended identifiers
    source: roast/S02-literals/sub-calls.t
    eval: sub f(:$k) { }; f:k
    throws: { type: 'X::Undeclared::Symbols', phase: compile }
  - name: an argument list in parentheses may end in a comma
    section: S06/Calling conventions
    source: roast/S04-statements/terminator.t
    eval: sub f(*@a) { @a.elems }; f(1, 2,), (1, 2).map({ $_ * 3 },)
    is: 2 3 6
  - name: whitespace may follow the dot of a method call
    section: S02/Optional Whitespace and Exclusions
    source: roast/S02-lexical-conventions/minimal-whitespace.t
    eval: my $s = "ab"; $s. flip. uc
    is: BA
  - name: a postfix may not follow a space
    section: S02/Optional Whitespace and Exclusions
    source: roast/S02-lexical-conventions/minimal-whitespace.t
    eval: my $n = 4; $n ++; $n
    refused: { unlike: my $n = 4; $n++; $n, is: 5 }
  - name: an unspace joins any postfix to a bare or qualified name
    section: S02/Unspaces
    source: roast/S02-lexical-conventions/unspace.t
    each:
      - { code: 't\  [1]' }
      - { code: 't\[1]' }
      - { code: '%P::h\ <k>' }
      - { code: 'P::f\ (4)' }
    eval: my \t = [3, 4]; my package P { our %h = k => 4; our sub f($x) { $x } }; {{code}}
    is: 4
  - name: an unspace joins a colon pair to its value
    section: S02/Unspaces
    source: roast/S02-lexical-conventions/unspace.t
    eval: (:a\ (1), :b\ <x>)
    raku: '(:a(1), :b("x"))'
  - name: a quoted method name may be called on the topic
    section: S02/Implicit Topical Method Calls
    source: Language/objects#Using objects
    eval: my $m = "flip"; do given "ab" { if ."$m"() { ."$m"(), .'uc'() } }
    is: ba AB
  - name: any form of method call may be made on the topic
    section: S02/Implicit Topical Method Calls
    source: Language/syntax#Invoking methods on the topic
    each:
      - { code: '.$m', value: 2 }
      - { code: '.?nope.raku', value: Nil }
      - { code: '.^name', value: Array }
      - { code: '.List::elems', value: 2 }
    eval: sub f($x) { $x.elems }; my $m = &f; $_ = [3, 4]; {{code}}
    is: '{{value}}'
