title: Arity, definedness, rw and coercion in multi dispatch
section: S12/Multisub Resolution
cases:
  - name: the number of arguments selects a candidate
    source: S12/Multisub Resolution
    forms: dispatch
    dispatch:
      candidates:
        none: ()
        one: ($x)
        two: ($x, $y)
      calls:
        - { args: '', picks: none }
        - { args: '1', picks: one }
        - { args: '1, 2', picks: two }
        - { args: '1, 2, 3', fails: no-match }
  - name: an exact arity beats an optional parameter
    id: an-exact-arity-beats-an-optional-parameter-declared-before-it
    source: roast/S06-multi/syntax.t
    forms: dispatch
    dispatch:
      candidates:
        optional: ($x, $y?)
        exact: ($x)
      calls:
        - { args: '1', picks: exact }
        - { args: '1, 2', picks: optional }
  - name: a narrower type beats an exact arity
    source: roast/S06-multi/syntax.t
    forms: dispatch.basic
    dispatch:
      candidates:
        exact: (Any $x)
        optional: (Int $x, $y?)
      calls:
        - { args: '1', picks: optional }
        - { args: '"a"', picks: exact }
  - name: optional parameters of unrelated types are ambiguous when the argument is left out
    source: S12/Multisub Resolution
    forms: dispatch.basic
    dispatch:
      candidates:
        int: (Int $x?)
        str: (Str $x?)
      calls:
        - { args: '1', picks: int }
        - { args: '"a"', picks: str }
        - { args: '', fails: ambiguous }
  - name: a slurpy takes only what no fixed arity takes
    id: a-slurpy-declared-first-takes-only-what-no-fixed-arity-takes
    source: roast/S06-multi/syntax.t
    forms: dispatch.basic
    dispatch:
      candidates:
        slurpy: (*@rest)
        none: ()
        one: ($x)
      calls:
        - { args: '', picks: none }
        - { args: '1', picks: one }
        - { args: '1, 2', picks: slurpy }
  - name: in methods a slurpy declared last loses even to an optional parameter
    source: roast/S06-multi/syntax.t
    dispatch:
      form: method
      candidates:
        optional: ($x, $y?)
        slurpy: ($x, *@rest)
      calls:
        - { args: '1', picks: optional }
        - { args: '1, 2', picks: optional }
        - { args: '1, 2, 3', picks: slurpy }
  - name: a capture parameter catches every call that the other candidates leave
    source: roast/S06-multi/syntax.t
    forms: dispatch.subs
    dispatch:
      candidates:
        rest: (|c)
        int: (Int $x)
      calls:
        - { args: '1', picks: int }
        - { args: '"a"', picks: rest }
        - { args: '1, :loud', picks: rest }
        - { args: '', picks: rest }
  - name: a candidate with an rw parameter takes variables and leaves values to the plain one
    source: Language/functions#Multi-dispatch
    forms: dispatch
    setup: my $variable = 1;
    dispatch:
      candidates:
        plain: ($x)
        rw: ($x is rw)
      calls:
        - { args: '$variable', picks: rw }
        - { args: '1', picks: plain }
  - name: in methods an rw candidate declared first still refuses a value
    source: Language/functions#Multi-dispatch
    setup: my $variable = 1; my @array = 1, 2;
    dispatch:
      form: method
      candidates:
        rw: ($x is rw)
        plain: ($x)
      calls:
        - { args: '$variable', picks: rw }
        - { args: '@array[0]', picks: rw }
        - { args: '$variable + 1', picks: plain }
  - name: a narrower type beats an rw parameter of a wider type
    source: S12/Multisub Resolution
    forms: dispatch.basic
    setup: my $number = 1; my $text = "a";
    dispatch:
      candidates:
        rw: (Any $x is rw)
        int: (Int $x)
      calls:
        - { args: '$number', picks: int }
        - { args: '$text', picks: rw }
        - { args: '"a"', fails: no-match }
  - name: is copy does not rank a candidate
    source: S12/Multisub Resolution
    forms: dispatch.basic
    dispatch:
      candidates:
        copy: (Int $x is copy)
        plain: (Int $x)
        str: (Str $x is copy)
        any: ($x)
      calls:
        - { args: '1', fails: ambiguous }
        - { args: '"a"', picks: str }
        - { args: '1.5', picks: any }
  - name: a coercion parameter ranks as its source type for an argument that needs coercing
    source: roast/S06-multi/type-based.t
    forms: dispatch.basic
    dispatch:
      candidates:
        coerce: (Int(Cool) $x)
        str: (Str $x)
      calls:
        - { args: '"3"', picks: str }
        - { args: '3.5', picks: coerce }
        - { args: 'Any.new', fails: no-match }
  - name: a coercion parameter ranks as its target type for an argument that already has it
    source: roast/S06-multi/type-based.t
    forms: dispatch.basic
    dispatch:
      candidates:
        cool: (Cool $x)
        coerce: (Str() $x)
      calls:
        - { args: '"a"', picks: coerce }
        - { args: '3', picks: cool }
        - { args: 'Any.new', picks: coerce }
  - name: coercions to one target are told apart by their source types
    source: roast/S06-multi/type-based.t
    forms: dispatch.basic
    dispatch:
      candidates:
        from-str: (Int(Str) $x)
        from-rat: (Int(Rat) $x)
      calls:
        - { args: '"3"', picks: from-str }
        - { args: '3.5', picks: from-rat }
        - { args: '3e0', fails: no-match }
  - name: return types do not rank candidates
    source: S12/Multisub Resolution
    forms: dispatch.basic
    dispatch:
      candidates:
        wide: (Int $x --> Any)
        narrow: (Int $x --> Int)
        str: (Str $x --> Int)
        any: ($x --> Int)
      calls:
        - { args: '1', fails: ambiguous }
        - { args: '"a"', picks: str }
        - { args: '1.5', picks: any }
  - name: definedness separates the instances of a type from its type object
    section: S12/Abstract vs Concrete types
    source: S12/Abstract vs Concrete types
    forms: dispatch
    dispatch:
      candidates:
        instance: (Int:D $x)
        type: (Int:U $x)
      calls:
        - { args: '0', picks: instance }
        - { args: 'Int', picks: type }
        - { args: 'Str', fails: no-match }
  - name: a narrower type of the wrong definedness gives way to a wider type
    section: S12/Abstract vs Concrete types
    source: S12/Abstract vs Concrete types
    forms: dispatch.basic
    dispatch:
      candidates:
        int: (Int:D $x)
        any: (Any $x)
      calls:
        - { args: '1', picks: int }
        - { args: 'Int', picks: any }
  - name: a narrower type beats a definedness constraint on a wider type
    section: S12/Abstract vs Concrete types
    source: S12/Abstract vs Concrete types
    forms: dispatch.basic
    dispatch:
      candidates:
        defined: (Any:D $x)
        int: (Int $x)
      calls:
        - { args: '1', picks: int }
        - { args: '"a"', picks: defined }
        - { args: 'Str', fails: no-match }
  # S12 likens a smiley to a subset, which would rank; roast and the docs are silent.
  - name: a definedness constraint does not outrank its bare type
    section: S12/Abstract vs Concrete types
    basis: observed
    forms: dispatch.basic
    dispatch:
      candidates:
        defined: (Int:D $x)
        bare: (Int $x)
        str: (Str:D $x)
      calls:
        - { args: '1', fails: ambiguous }
        - { args: 'Int', picks: bare }
        - { args: '"a"', picks: str }
  - name: dispatch on definedness ignores what the defined method says
    section: S12/Abstract vs Concrete types
    source: S12/Abstract vs Concrete types
    forms: dispatch.basic
    setup: class Shy { method defined { False } }
    dispatch:
      candidates:
        type: (Shy:U $x)
        instance: (Shy:D $x)
      calls:
        - { args: 'Shy.new', picks: instance }
        - { args: 'Shy', picks: type }
