title: Atomic operations on native integers
section: S17/Atomic Compare and Swap
setup: |
  my atomicint $n = 10;
cases:
  - name: atomic-assign stores an integer and returns it
    source: Type/atomicint#sub atomic-assign
    features: [atomicint.atomic-assign]
    each:
      - { code: $native }
      - { code: "3" }
      - { code: "3.5" }
    eval: |
      my int $native = 3;
      atomic-assign($n, {{code}}), $n + 0
    raku: (3, 3)
  - name: the atomic assignment operator stores an integer and returns it
    source: Type/atomicint#infix ⚛=
    features: [atomicint.infix:<⚛=>]
    each:
      - { code: $native }
      - { code: "-3" }
      - { code: "-3.5" }
    eval: |
      my int $native = -3;
      ($n ⚛= {{code}}), $n + 0
    raku: (-3, -3)
  - name: atomic-fetch reads the present value
    source: Type/atomicint#sub atomic-fetch
    features: [atomicint.atomic-fetch]
    eval: |
      $n = 2 ** 40;
      atomic-fetch($n)
    raku: "1099511627776"
  - name: the atom prefix reads the present value
    source: Type/atomicint#prefix ⚛
    features: [atomicint.prefix:<⚛>]
    eval: |
      $n = -1;
      ⚛$n
    raku: "-1"
  - name: atomic-fetch-dec returns the old value
    source: Type/atomicint#sub atomic-fetch-dec
    features: [atomicint.atomic-fetch-dec]
    eval: atomic-fetch-dec($n), $n + 0
    raku: (10, 9)
  - name: an atomic step named fetch last returns the new value
    source: Type/atomicint#sub atomic-{{step}}-fetch
    features: ["atomicint.atomic-{{step}}-fetch"]
    each:
      - { step: inc, want: "(11, 11)" }
      - { step: dec, want: "(9, 9)" }
    eval: atomic-{{step}}-fetch($n), $n + 0
    raku: "{{want}}"
  - name: atomic-fetch-add adds and returns the old value
    source: Type/atomicint#sub atomic-fetch-add
    features: [atomicint.atomic-fetch-add]
    each:
      - { code: $native }
      - { code: "-3" }
      - { code: "-3.5" }
    eval: |
      my int $native = -3;
      atomic-fetch-add($n, {{code}}), $n + 0
    raku: (10, 7)
  - name: atomic-fetch-sub subtracts and returns the old value
    source: Type/atomicint#sub atomic-fetch-sub
    features: [atomicint.atomic-fetch-sub]
    each:
      - { code: $native }
      - { code: "13" }
      - { code: "13.5" }
    eval: |
      my int $native = 13;
      atomic-fetch-sub($n, {{code}}), $n + 0
    raku: (10, -3)
  - name: the atomic prefix increment returns the new value, which wraps at the largest integer
    source: Type/atomicint#prefix ++⚛
    features: [atomicint.prefix:<++⚛>]
    each:
      - { from: "10", want: "(11, 11)" }
      - { from: "2 ** 63 - 1", want: "(-9223372036854775808, -9223372036854775808)" }
    eval: |
      $n = {{from}};
      ++⚛$n, $n + 0
    raku: "{{want}}"
  - name: the atomic prefix decrement returns the new value
    source: Type/atomicint#prefix --⚛
    features: [atomicint.prefix:<--⚛>]
    eval: --⚛$n, $n + 0
    raku: (9, 9)
  - name: the atomic postfix decrement returns the old value
    source: Type/atomicint#postfix ⚛--
    features: [atomicint.postfix:<⚛-->]
    eval: $n⚛--, $n + 0
    raku: (10, 9)
  - name: atomic addition returns the new value
    source: Type/atomicint#infix ⚛+=
    features: [atomicint.infix:<⚛+=>]
    each:
      - { code: $native }
      - { code: "3" }
      - { code: "3.5" }
    eval: |
      my int $native = 3;
      ($n ⚛+= {{code}}), $n + 0
    raku: (13, 13)
  - name: atomic subtraction returns the new value
    source: Type/atomicint#infix ⚛-=
    features: [atomicint.infix:<⚛-=>]
    each:
      - { code: $native }
      - { code: "3" }
      - { code: "3.5" }
    eval: |
      my int $native = 3;
      ($n ⚛-= {{code}}), $n + 0
    raku: (7, 7)
  - name: atomic subtraction may be written with a minus sign
    source: Type/atomicint#infix ⚛−=
    features: [atomicint.infix:<⚛−=>]
    each:
      - { code: $native }
      - { code: "3" }
      - { code: "3.5" }
    eval: |
      my int $native = 3;
      ($n ⚛−= {{code}}), $n + 0
    raku: (7, 7)
  - name: an attribute, an element and an rw parameter can be changed atomically
    source: Type/atomicint#postfix ⚛++
    features: [atomicint.postfix:<⚛++>]
    each:
      - { code: "class Tally { has atomicint $.count = 10; method up { $!count⚛++ } }; my $t = Tally.new; $t.up, $t.count" }
      - { code: "my atomicint @counts = 0, 10; @counts[1]⚛++, @counts[1]" }
      - { code: "sub up(atomicint $count is rw) { $count⚛++ }; up($n), $n" }
    eval: "{{code}}"
    is: 10 11
  - name: an atomic variable is apart from another of its name
    source: Type/atomicint
    features: [atomicint.postfix:<⚛++>]
    eval: |
      sub other { my atomicint $n = 0; $n⚛++ }
      $n⚛++; other; $n⚛++;
      ⚛$n
    raku: "12"
  - name: an atomic increment needs a native integer
    source: Type/atomicint#postfix ⚛++
    features: [atomicint.postfix:<⚛++>]
    setup: my $plain = 10
    eval: $plain⚛++
    refused: { unlike: $n⚛++, is: "10", phase: run }
  - name: cas compares and stores native or coerced integers
    source: Type/atomicint#sub cas
    features: [atomicint.cas]
    each:
      - { code: "$ten, $two", want: "(10, 2)" }
      - { code: "$two, $ten", want: "(10, 10)" }
      - { code: "10.0, 2.0", want: "(10, 2)" }
    eval: |
      my int $ten = 10; my int $two = 2;
      cas($n, {{code}}), $n + 0
    raku: "{{want}}"
  - name: cas with a code stores and returns what the code makes of the value
    source: Type/atomicint#sub cas
    features: [atomicint.cas]
    eval: cas($n, * * 3), $n + 0
    raku: (30, 30)
