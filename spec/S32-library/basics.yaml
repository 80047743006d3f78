title: What every object can do
section: S32::Basics/Mu
cases:
  - name: a type object is undefined and an instance is defined, even a false one
    source: Type/Mu#routine defined
    features: [Mu.defined]
    eval: Int.defined, 0.defined, Mu.defined, Mu.new.defined, Nil.defined, defined(Mu), defined(0)
    is: False True False True False False True
  - name: isa follows classes and not roles
    id: isa-follows-classes-only-while-does-also-sees-roles
    section: S32::Basics/Any
    source: Type/Mu#method isa
    features: [Mu.isa]
    eval: 7.isa(Cool), 7.isa(Real)
    is: True False
  - name: smartmatching asks the ACCEPTS method of the pattern
    section: S32::Basics/Pattern
    source: Type/Mu#method ACCEPTS
    eval: |
      class Short { method ACCEPTS($word) { $word.chars < 4 } }
      ('elm' ~~ Short.new, 'birch' ~~ Short.new)
    is: True False
  - name: assignment keeps a value in a Scalar and binding does without one
    section: S32::Basics/Scalar
    source: Language/containers#Binding
    eval: my $held = 7; my $bound := 7; ($held.VAR.^name, $bound.VAR.^name)
    is: Scalar Int
  - name: a number has one element however many digits it has
    id: a-single-value-acts-as-a-list-of-one-element
    section: S32::Basics/Any
    source: Type/Any#routine elems
    features: [Any.elems]
    eval: 70.elems
    is: 1
