title: Named parameters and the double semicolon in multi dispatch
section: S12/Parameter Constraint Exclusion
cases:
  - name: required named parameters act as a switch between subs
    source: S12/Parameter Constraint Exclusion
    forms: dispatch.subs
    dispatch:
      candidates:
        width: (:$width!)
        height: (:$height!)
      calls:
        - { args: ':width(1)', picks: width }
        - { args: ':height(1)', picks: height }
        - { args: '', fails: no-match }
        - { args: ':width(1), :height(1)', fails: no-match }
  - name: methods ignore surplus named arguments, so the first switch that is satisfied wins
    source: Language/functions#multi resolution by order of definition
    dispatch:
      form: method
      candidates:
        width: (:$width!)
        height: (:$height!)
      calls:
        - { args: ':height(1)', picks: height }
        - { args: ':height(1), :width(1)', picks: width }
        - { args: '', fails: no-match }
  - name: a sub that requires more named arguments is reached though declared last
    source: Language/functions#multi resolution by order of definition
    forms: dispatch.subs
    dispatch:
      candidates:
        one: (:$x!)
        two: (:$x!, :$y!)
      calls:
        - { args: ':x(1)', picks: one }
        - { args: ':x(1), :y(2)', picks: two }
  - name: a method that requires more named arguments is shadowed when declared last
    source: Language/functions#multi resolution by order of definition
    dispatch:
      form: method
      candidates:
        none: ()
        one: (:$x!)
        two: (:$x!, :$y!)
      calls:
        - { args: ':x(1), :y(2)', picks: one }
        - { args: ':y(2)', picks: none }
  - name: a required named parameter asks for presence, not truth
    source: S12/Parameter Constraint Exclusion
    forms: dispatch.basic
    dispatch:
      candidates:
        plain: (Int $x)
        flag: (Int $x, :$flag!)
      calls:
        - { args: '1, :!flag', picks: flag }
        - { args: '1', picks: plain }
  - name: an optional named parameter outranks a candidate without one even when it is not passed
    source: Language/functions#Multi-dispatch
    forms: dispatch.basic
    dispatch:
      candidates:
        plain: (Int $x)
        named: (Int $x, :$flag)
        any: ($x)
      calls:
        - { args: '1', picks: named }
        - { args: '"a"', picks: any }
  - name: the type of a named parameter must fit
    source: Language/signatures#Constraining named arguments
    forms: dispatch.basic
    dispatch:
      candidates:
        int: (Int :$x!)
        str: (Str :$x!)
      calls:
        - { args: ':x(1)', picks: int }
        - { args: ':x("a")', picks: str }
        - { args: ':x(1.5)', fails: no-match }
  - name: the types of named parameters do not rank, so a wider one declared first wins
    source: Language/functions#multi resolution by order of definition
    forms: dispatch.ordered
    dispatch:
      candidates:
        cool: (Cool :$x!)
        int: (Int :$x!)
        any: (Any :$x!)
      calls:
        - { args: ':x(1)', picks: cool }
        - { args: ':x(Any.new)', picks: any }
  - name: a named argument steers a sub call away from a narrower candidate that lacks it
    source: Language/functions#Multi-dispatch
    forms: dispatch.subs
    dispatch:
      candidates:
        int: (Int $x)
        named: (Any $x, :$flag!)
      calls:
        - { args: '1, :flag', picks: named }
        - { args: '1', picks: int }
  - name: a named argument does not steer a method call away from a narrower candidate
    source: Language/signatures#Slurpy parameters
    dispatch:
      form: method
      candidates:
        int: (Int $x)
        named: (Any $x, :$flag!)
      calls:
        - { args: '1, :flag', picks: int }
        - { args: '"a", :flag', picks: named }
  - name: a slurpy hash takes the calls that no required named parameter claims
    source: S12/Parameter Constraint Exclusion
    forms: dispatch.subs
    dispatch:
      candidates:
        rest: (*%options)
        mode: (:$mode!)
      calls:
        - { args: ':mode(1)', picks: mode }
        - { args: ':size(1)', picks: rest }
        - { args: ':mode(1), :size(1)', picks: rest }
  - name: a leading double semicolon leaves nothing to rank but the arity
    source: S12/Parameter Constraint Exclusion
    forms: dispatch.basic
    dispatch:
      candidates:
        any: (;; Any $x)
        int: (;; Int $x)
        two: (;; $x, $y)
      calls:
        - { args: '1', fails: ambiguous }
        - { args: '1, 2', picks: two }
  - name: role parameters after a double semicolon do not rank the variants of the role
    source: S12/Parameter Constraint Exclusion
    eval: |
      role Side[Any $x;; Int $y] { method which { "right" } }
      role Side[Int $x;; Any $y] { method which { "left" } }
      (Side[1, 1].new.which, Side["a", 1].new.which)
    is: left right
