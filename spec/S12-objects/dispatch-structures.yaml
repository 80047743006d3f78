title: Multi dispatch on the structure of an argument, and on coercions
section: S12/Constrained Type Candidates
source: Language/signatures#Type constraints
cases:
  - name: a signature after an & parameter selects by the signature of the code
    source: roast/S06-signature/closure-parameters.t
    forms: dispatch.basic
    dispatch:
      candidates:
        one: (&f:($))
        two: (&f:($, $))
      calls:
        - { args: 'sub ($a) { }', picks: one }
        - { args: 'sub ($a, $b) { }', picks: two }
        - { args: 'sub () { }', fails: no-match }
  - name: a shape after an array parameter selects by the declared shape
    source: roast/S06-signature/shape.t
    forms: dispatch.basic
    setup: my @line[2]; my @grid[2;2];
    dispatch:
      candidates:
        line: (@x[2])
        grid: (@x[2,2])
        list: (@x)
      calls:
        - { args: '@line', picks: line }
        - { args: '@grid', picks: grid }
        - { args: '[1, 2]', picks: list }
  - name: a sub-signature selects by the types and values inside a list
    source: roast/S06-multi/unpackability.t
    forms: dispatch.ordered
    dispatch:
      candidates:
        add: (["add", $a, $b])
        ints: ([Int $a, Int $b])
        rest: ([$head, *@tail])
      calls:
        - { args: '("add", 1, 2)', picks: add }
        - { args: '(1, 2)', picks: ints }
        - { args: '(1, "a")', picks: rest }
        - { args: '("sub", 1, 2)', picks: rest }
        - { args: (), fails: no-match }
  - name: a sub-signature selects by a list nested in a list
    source: roast/S06-multi/unpackability.t
    forms: dispatch.ordered
    dispatch:
      candidates:
        deep: ([$a, [$b, $c]])
        flat: ([$a, $b])
      calls:
        - { args: '[1, [2, 3]]', picks: deep }
        - { args: '[1, [2]]', picks: flat }
        - { args: '[1, 2]', picks: flat }
  - name: a sub-signature selects by the keys of a hash
    source: Language/signatures#Destructuring arguments
    forms: dispatch.ordered
    dispatch:
      candidates:
        circle: (% (:$r!))
        box: (% (:$w!, :$h!))
        other: (%x)
      calls:
        - { args: '{r => 1}', picks: circle }
        - { args: '{w => 1, h => 2}', picks: box }
        - { args: '{w => 1}', picks: other }
        - { args: '{r => 1, z => 2}', picks: other }
  - name: a sub-signature selects by the key and value of a Pair
    source: Language/signatures#Destructuring arguments
    forms: dispatch.basic
    dispatch:
      candidates:
        ints: (Pair (Int :key($k), :value($v)))
        strs: (Pair (Str :key($k), :value($v)))
      calls:
        - { args: 1 => "a", picks: ints }
        - { args: '"a" => 1', picks: strs }
        - { args: 1.5 => 1, fails: no-match }
  - name: a sub-signature selects by the attributes of an object
    source: Language/signatures#Destructuring arguments
    forms: dispatch.basic
    setup: class Spot { has $.x; has $.y }
    dispatch:
      candidates:
        axis: (Spot (:$x where 0, :$y))
        spot: (Spot $s)
      calls:
        - { args: 'Spot.new(x => 0, y => 1)', picks: axis }
        - { args: 'Spot.new(x => 1, y => 0)', picks: spot }
  - name: a sub-signature on a capture parameter selects like a signature of its own
    source: roast/S06-multi/subsignature.t
    forms: dispatch.basic
    dispatch:
      candidates:
        int: (|c (Int $x))
        go: (|c ("go", $y))
      calls:
        - { args: 1, picks: int }
        - { args: '"go", 1', picks: go }
        - { args: '"no", 1', fails: no-match }
        - { args: '"go"', fails: no-match }
  - name: a coercion from Any loses to a candidate for the argument's own type
    section: S12/Multisub Resolution
    source: roast/S06-multi/type-based.t
    forms: dispatch.basic
    dispatch:
      candidates:
        coerce: (Str() $x)
        blob: (Blob $x)
      calls:
        - { args: Buf.new(1), picks: blob }
        - { args: 1, picks: coerce }
        - { args: '"a"', picks: coerce }
  - name: only the candidate that is chosen coerces its argument
    section: S12/Multisub Resolution
    source: Language/functions#Coercion types
    eval: |
      class Probe { method Int { print "Int"; 1 }; method Str { print "Str"; "s" } }
      multi f(Int() $x, Int $y) { $x }
      multi f(Str() $x, Str $y) { $x }
      f(Probe.new, "a")
    is: s
    stdout: "Str"
