title: Every bundled form, with a rule that holds in it
section: S12/Classes
cases:
  - name: true member
    forms: member
    with: { body: 'has $.n is rw = 3; method twice { 2 * $!n }' }
    eval: 'my $o = {{obj}}; $o.n++; $o.twice, {{type}}.new(n => 1).twice'
    is: 8 2
  - name: true signature
    forms: signature
    with: { params: 'Int $a, $b = 2', body: $a + $b }
    eval: '{{call}}(1)'
    is: 3
  - name: true signature mismatch
    forms: signature.basic
    with: { params: Int $a, body: $a }
    eval: '{{late-call}}("x")'
    throws: { type: '{{mismatch}}', phase: run }
  - name: true named signature
    forms: signature.named
    with: { params: ':$a = 5', body: $a + 1 }
    eval: '{{call}}(a => 1), {{call}}()'
    is: 2 6
  - name: true method signature
    forms: signature.methods
    with: { params: $a, body: $a + 1 }
    eval: '{{call}}(1)'
    is: 2
  - name: true call of {{method}}
    forms: call.all
    each:
      - { method: index, args: '"b"', want: 1 }
      - { method: flip, args: '', want: cba }
    with: { invocant: '"abc"' }
    eval: '{{result}}'
    is: '{{want}}'
  - name: true made
    setup: class P { has $.x; has $.y = 2 }
    forms: made
    with: { class: P, args: x => 1 }
    roundtrip: '{{made}}'
    raku: P.new(x => 1, y => 2)
    except:
      subclass: { reason: it names its own class, raku: 'Heir.new(x => 1, y => 2)' }
  - name: true bare
    forms: held.bare
    with: { value: '1, 2' }
    eval: my @all = {{it}}; @all.elems
    is: 2
  - name: true item
    forms: held.item
    with: { value: '1, 2' }
    eval: my @all = {{it}}; @all.elems
    is: 1
  - name: true dispatch
    forms: dispatch
    dispatch:
      candidates: { 2: '(Int $a, Any $b)', 1: '(Any $a, Int $b)', 0: '(Any $a, Any $b)' }
      calls:
        - { args: '1, "x"', chain: [2, 0] }
        - { args: '1, 1', fails: ambiguous }
    except:
      parents:
        reason: callsame would visit each parent's candidates again
        dispatch: { calls: [{ args: '1, "x"', picks: 2 }, { args: '1, 1', fails: ambiguous }] }
  - name: true ordered dispatch
    forms: dispatch.ordered
    dispatch:
      candidates: { 2: '($a where * > 0)', 1: '($a where * > 1)' }
      calls: [{ args: 5, picks: 2 }]
  - name: true reversed dispatch
    dispatch:
      order: reversed
      candidates: { first: '($a where * > 0)', second: '($a where * > 1)' }
      calls: [{ args: 5, picks: second }]
  - name: true rebless
    setup: role R { }
    each: [{ base: 'class B { }' }, { base: 'class B { has $.x }' }]
    rebless: { object: '{{base}}; B.new', to: B but R }
    outcome: accepted
  - name: true refusal
    setup: class P { has $.x }
    eval: P.new(1)
    refused: { unlike: P.new(x => 1).x, is: 1, phase: run }
  - name: true refusal while compiling
    eval: my class A { has $!x; has $!x }
    refused: { unlike: 'my class A { has $!x; has $!y }; A.^attributes.elems', is: 2, phase: compile }
  - name: false refusal of legal code
    eval: 1 + 1
    refused: { unlike: 1 + 2, is: 3 }
  - name: false refusal whose twin throws
    eval: die 1
    refused: { unlike: die 2, is: { matches: '.*' } }
  - name: false refusal whose twin is wrong
    eval: die 1
    refused: { unlike: 1 + 2, is: 4 }
  - name: false refusal by a missing {{what}}
    each: [{ what: method, code: 1.no-such }, { what: sub, code: no-such(1) }]
    eval: '{{code}}'
    refused: { unlike: 1, is: 1 }
