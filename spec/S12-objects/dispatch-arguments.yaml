title: Multi dispatch and the way arguments are passed
section: S12/Multisub Resolution
source: Language/functions#Multi-dispatch
cases:
  - name: a named argument written first does not shift the positional ones
    source: S06/Parameters and arguments
    forms: dispatch
    dispatch:
      candidates:
        int-str: (Int $a, Str $b, :$k)
        str-int: (Str $a, Int $b, :$k)
      calls:
        - { args: ':k, 1, "a"', picks: int-str }
        - { args: '"a", :k, 1', picks: str-int }
        - { args: ':k, |\(1, "a")', picks: int-str }
  - name: arguments are flattened before a candidate is chosen
    source: S06/Flattening argument lists
    forms: dispatch.basic
    setup: my @two = 1, 2; my @none; my %named = k => 1;
    dispatch:
      candidates:
        none: ()
        one: ($a)
        two: ($a, $b)
        named: ($a, :$k!)
      calls:
        - { args: '@two', picks: one }
        - { args: '|@two', picks: two }
        - { args: '|@none', picks: none }
        - { args: '%named', picks: one }
        - { args: '1, |%named', picks: named }
  - name: a required named parameter is satisfied by any of its aliases
    source: Language/signatures#Argument aliases
    forms: dispatch
    dispatch:
      candidates:
        sort: (Int $n, :s(:sort(:$sorted))!)
        plain: (Int $n)
      calls:
        - { args: '1, :s', picks: sort }
        - { args: '1, :sort', picks: sort }
        - { args: '1, :sorted', picks: sort }
        - { args: 1, picks: plain }
  - name: the variable of a renamed parameter is no name for dispatch
    source: Language/signatures#Argument aliases
    forms: dispatch.basic
    dispatch:
      candidates:
        outer: (:size($n)!)
        inner: (:$n!)
      calls:
        - { args: :size(1), picks: outer }
        - { args: :n(1), picks: inner }
  - name: an anonymous required named parameter selects without binding a variable
    source: Language/signatures#Argument aliases
    forms: dispatch.basic
    dispatch:
      candidates:
        up: (:up($)!)
        down: (:down($)!)
      calls:
        - { args: :up, picks: up }
        - { args: :down, picks: down }
        - { args: '', fails: no-match }
  - name: the sigil of a named parameter must fit its argument
    source: Language/signatures#Constraining named arguments
    forms: dispatch.ordered
    dispatch:
      candidates:
        list: (:@x!)
        hash: (:%x!)
        code: (:&x!)
        item: (:$x!)
      calls:
        - { args: 'x => [1]', picks: list }
        - { args: 'x => {a => 1}', picks: hash }
        - { args: x => &uc, picks: code }
        - { args: x => 1, picks: item }
  - name: the smiley of a named parameter must fit its argument
    source: Language/signatures#Constraining argument definiteness
    forms: dispatch.basic
    dispatch:
      candidates:
        instance: (Int:D :$x!)
        type: (Int:U :$x!)
      calls:
        - { args: x => 0, picks: instance }
        - { args: x => Int, picks: type }
  - name: a named parameter outranks is default
    section: S12/Candidate Tiebreaking
    source: Type/Routine#trait is default
    forms: dispatch.basic
    dispatch:
      candidates:
        default: (Int $x) is default
        named: (Int $x, :$k)
        str: (Str $x)
        str-default: (Str $x) is default
      calls:
        - { args: 1, picks: named }
        - { args: '"a"', picks: str-default }
  - name: candidates tied but for their named parameters are tried in declaration order
    section: S12/Candidate Tiebreaking
    source: Language/functions#multi resolution by order of definition
    forms: dispatch.ordered
    dispatch:
      candidates:
        first: (Int $x, :$a)
        second: (Int $x, Int :$a)
      calls:
        - { args: 1, picks: first }
        - { args: '1, :a(2)', picks: first }
  - name: overlapping sub-signatures are tried in declaration order
    section: S12/Candidate Tiebreaking
    source: Language/functions#multi resolution by order of definition
    forms: dispatch.ordered
    dispatch:
      candidates:
        some: ([$a, *@rest])
        one: ([$a])
        none: ([])
      calls:
        - { args: '[1]', picks: some }
        - { args: '[]', picks: none }
  - name: an optional parameter is used only when no argument is there for a required one
    source: Language/signatures#Was an argument passed for a parameter?
    forms: dispatch.basic
    dispatch:
      candidates:
        omitted: (Int $x?)
        type: (Int:U $x)
        instance: (Int:D $x)
      calls:
        - { args: '', picks: omitted }
        - { args: Int, picks: type }
        - { args: 1, picks: instance }
  - name: an optional parameter that is passed must have its type
    source: roast/S06-multi/syntax.t
    forms: dispatch.basic
    dispatch:
      candidates:
        int: ($a, Int $b = 1)
        str: ($a, Str $b)
      calls:
        - { args: 0, picks: int }
        - { args: '0, 2', picks: int }
        - { args: '0, "a"', picks: str }
        - { args: '0, 1.5', fails: no-match }
  - name: the fixed parameters before a slurpy rank its candidate
    source: roast/S06-multi/type-based.t
    forms: dispatch.basic
    dispatch:
      candidates:
        any: ($a, *@rest)
        int: (Int $a, *@rest)
      calls:
        - { args: 1, picks: int }
        - { args: '1, 2, 3', picks: int }
        - { args: '"a", 2', picks: any }
        - { args: '', fails: no-match }
  - name: an @ parameter outranks each kind of slurpy for one list
    source: roast/S06-multi/syntax.t
    forms: dispatch.basic
    each:
      - { slurpy: '*@x' }
      - { slurpy: '**@x' }
      - { slurpy: +@x }
    dispatch:
      candidates:
        slurpy: ({{slurpy}})
        list: (@x)
      calls:
        - { args: '[1, 2]', picks: list }
        - { args: '1, 2', picks: slurpy }
        - { args: 1, picks: slurpy }
  - name: a typed parameter before a capture parameter ranks its candidate
    source: Language/signatures#Capture parameters
    forms: dispatch.basic
    dispatch:
      candidates:
        cool: (Cool $x, |c)
        int: (Int $x, |c)
      calls:
        - { args: '1, 2, :k', picks: int }
        - { args: '"a"', picks: cool }
        - { args: '', fails: no-match }
  - name: a parameter with only a type ranks like one with a variable
    source: Language/signatures#Type constraints
    forms: dispatch.basic
    dispatch:
      candidates:
        int: (Int, $)
        list: (@, $)
        any: ($, $)
      calls:
        - { args: '1, 0', picks: int }
        - { args: '[1], 0', picks: list }
        - { args: '"a", 0', picks: any }
  - name: an rw candidate takes any writable container
    source: roast/S06-multi/by-trait.t
    forms: dispatch.basic
    setup: my %hash = a => 1; class Cell { has $.open is rw; has $.shut }
    dispatch:
      candidates:
        rw: ($x is rw)
        plain: ($x)
      calls:
        - { args: '%hash<a>', picks: rw }
        - { args: '%hash<new>', picks: rw }
        - { args: (my $ = 1), picks: rw }
        - { args: Cell.new.open, picks: rw }
        - { args: Cell.new.shut, picks: plain }
        - { args: '(1, 2)[0]', picks: plain }
  - name: a read-only parameter that is passed on does not reach an rw candidate
    source: S06/Parameters and arguments
    eval: |
      multi f($x is rw) { "rw" }
      multi f($x) { "plain" }
      sub plain($x) { f($x) }
      sub raw(\x) { f(x) }
      my $n = 1;
      plain($n), raw($n), raw(1)
    is: plain rw plain
  - name: a native rw candidate takes a native variable and leaves a literal
    source: roast/S06-multi/by-trait.t
    eval: |
      multi f(int $x is rw) { $x = 9; "rw" }
      multi f(Int $x) { "value" }
      my int $n = 1;
      f($n), f(1), +$n
    is: rw value 9
  - name: the arguments are evaluated once, however many candidates are tried
    basis: observed
    eval: |
      multi f($x where 1) { "one" }
      multi f($x where 2) { "two" }
      multi f($x) { "other $x" }
      my $n = 5;
      f($n++), $n
    is: other 5 6
  - name: choosing a candidate does not use up a Seq
    source: roast/S06-multi/type-based.t
    eval: |
      multi f(Int $x) { "int" }
      multi f(Str $x) { "str" }
      multi f(Seq $x) { $x.join("-") }
      f((1, 2).map(* + 1))
    is: 2-3
  - name: choosing a candidate does not run through an endless list
    eval: |
      multi f(Int $x) { "int" }
      multi f(@x) { @x[2] }
      f(1..*), f((1, 2, 4 ... *))
    is: 3 4
  - name: a sub call whose literal arguments fit no candidate does not compile
    source: roast/S06-signature/errors.t
    setup: multi f(Int $x) { }; multi f(Rat $x) { }; f(1);
    eval: f("a")
    throws: { type: X::TypeCheck::Argument, phase: compile }
