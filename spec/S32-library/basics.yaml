title: What every object can do
section: S32::Basics/Mu
cases:
  - name: a type object is undefined and an instance is defined, even a false one
    features: [Mu.defined, Mu.so, Mu.not]
    eval: (Int.defined, 0.defined, 0.so, 0.not)
    is: False True False True
  - name: isa follows classes only, while does also sees roles
    section: S32::Basics/Any
    features: [Mu.isa, Mu.does]
    eval: (7.isa(Cool), 7.isa(Real), 7.does(Real), 7.does(Positional))
    is: True False True False
  - name: smartmatching asks the ACCEPTS method of the pattern
    section: S32::Basics/Pattern
    features: [Mu.ACCEPTS]
    eval: |
      class Short { method ACCEPTS($word) { $word.chars < 4 } }
      ('elm' ~~ Short.new, 'birch' ~~ Short.new)
    is: True False
  - name: assignment keeps a value in a Scalar and binding does without one
    section: S32::Basics/Scalar
    eval: my $held = 7; my $bound := 7; ($held.VAR.^name, $bound.VAR.^name)
    is: Scalar Int
  - name: a single value acts as a list of one element
    section: S32::Basics/Any
    features: [Any.elems, Any.end, Any.list]
    eval: (70.elems, 70.end, 70.list.raku)
    is: 1 0 (70,)
