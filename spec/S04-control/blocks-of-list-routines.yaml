title: The block of a list routine is a block like any other
section: S04/When is a closure not a closure
cases:
  - name: a when gives the value of the block of any list routine
    section: S04/Switch statements
    source: Language/control#default and when
    each:
      - { code: "(1, 2, 3).first({ when 2 { True }; default { False } }), first({ when 3 { True } }, 1, 3)", want: 2 3 }
      - { code: "(1, 2, 3).sort({ when 1 { 9 }; default { $_ } }), (1, 2).classify({ when 1 { 'a' }; 'b' })<a>", want: 2 3 1 1 }
      - { code: "map({ when 1 { 'a' }; 'b' }, 1, 2), grep({ when 1 { False }; True }, 1, 2)", want: a b 2 }
      - { code: "[1, [2]].deepmap({ when 1 { 'a' }; 'b' }), 'xy'.subst(/./, { given ~$/ { when 'x' { 1 }; 2 } }, :g)", want: a b 12 }
      - { code: "(4, 5, 6).max({ when 5 { 9 }; default { 2 } })", want: 5 }
      - { code: "(1..4).grep({ when 2 | 4 { True } })", want: 2 4 }
    eval: "{{code}}"
    is: "{{want}}"
  - name: proceed and succeed work in the block of a list routine
    section: S04/Switch statements
    source: Language/control#proceed
    eval: (1, 2).map({ when 1 { proceed }; when 2 { succeed 'b'; 'no' }; 'a' }), (1, 2).grep({ when 1 { succeed False; True }; default { proceed }; True })
    is: a b 2
  - name: each block of a list routine has its own state, which lasts over its calls
    section: S02/Scope declarators
    source: Language/variables#The state declarator
    each:
      - { code: "grep({ ++(state $n) > 1 }, <a b c>), grep({ ++(state $n) > 2 }, <a b c>)", want: b c c }
      - { code: "<a b c>.first({ ++(state $n) == 2 }), <a b c>.first({ ++(state $n) == 3 })", want: b c }
      - { code: "<a b c>.sort({ --$ }), (1, 1, 1).reduce({ $^a + $^b + 10 * ++$ }), <a b c>.classify({ $++ % 2 }){0}", want: c b a 33 a c }
    eval: "{{code}}"
    is: "{{want}}"
  - name: code has one state, whether it is called directly or by a list routine
    section: S02/Scope declarators
    source: Language/variables#The state declarator
    each:
      - { code: "sub f($) { ++(state $n) }" }
      - { code: "my &f = { ++(state $n) }" }
    eval: "{{code}}; f(0), (0, 0).map(&f).join, (0,).grep(&f).elems, f(0)"
    is: 1 23 1 5
  - name: once runs a single time over all calls of a list routine's block
    section: S04/Other do-like forms
    source: Language/control#once
    eval: eager (1, 2).map({ once print 'm'; $_ }); eager (1, 2).grep({ once print 'g'; $_ }); (1, 2).first({ once print 'f'; 0 })
    stdout: mgf
  - name: ENTER and LEAVE run around each call of a matcher or a key
    section: S04/Phasers
    source: Language/phasers#Block phasers
    each:
      - { code: grep }
      - { code: first }
      - { code: classify }
    eval: my $s; eager (1, 2).{{code}}({ ENTER $s ~= '<'; LEAVE $s ~= '>'; $s ~= $_; 0 }); $s
    is: <1><2>
  - name: a CATCH in a callback makes only that element fail
    section: S04/Exception handlers
    source: Language/exceptions#Catching exceptions
    features: [phasers.CATCH]
    each:
      - { call: 'grep(&t).List', want: '(2, 3)' }
      - { call: 'first(&t)', want: 2 }
      - { call: 'map(&t).eager.List', want: '(Nil, 2, 3)' }
    eval: my &t = { CATCH { default { } }; die 'x' if $_ == 1; $_ }; (1, 2, 3).{{call}}
    raku: '{{want}}'
  - name: return in a sub that a list routine calls ends only that call
    section: S06/The return function
    source: Language/control#return
    eval: sub f { (1, 2).map(sub ($n) { return -$n }), (1, 2).grep(sub ($n) { return $n > 1 }), (1, 2).first(sub ($n) { return $n > 1 }), (1, 2).sort(sub ($n) { return -$n }) }; f()
    is: "-1 -2 2 2 2 1"
  - name: next in the block of first passes over the element
    basis: observed
    section: S04/Loop statements
    source: Type/List#routine first
    eval: "my @r; for 1, 2 { @r.push: (5, 6).first({ next if $_ == 5; True }) }; @r"
    is: 6 6
  - name: loop control works in the block of grep and of the sub map
    section: S04/Loop statements
    source: Type/List#routine map
    features: [control.last]
    each:
      - { code: 'map({ next if $_ == 2; last if $_ == 5; $_ }, 1..9)' }
      - { code: 'grep({ next if $_ == 2; last if $_ == 5; True }, 1..9)' }
      - { code: '(1..9).grep({ next if $_ == 2; last if $_ == 5; True })' }
    eval: '{{code}}'
    is: 1 3 4
  - name: the topic of a matcher is the element itself
    section: S32::Containers/List
    source: roast/S32-list/grep.t
    eval: my @a = 1, 2, 3; eager @a.grep({ $_ *= 2 }); @a.first({ $_++ > 2 }); @a
    is: 3 5 6
  - name: a closure made in a matcher or a key keeps the variables of that call
    source: Language/functions#Closures
    eval: "my @c; eager (1, 2).grep({ my $v = $_; @c.push: { $v } }); (3, 4).first(-> $v { @c.push: { $v }; 0 }); @c.map({ .() })"
    is: 1 2 3 4
