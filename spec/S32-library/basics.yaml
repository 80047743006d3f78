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
  - name: clone replaces the named attributes in the copy alone
    section: S32::Basics/Any
    features: [Mu.clone]
    eval: |
      class Tile { has $.w; has $.h }
      my $old = Tile.new(w => 2, h => 3);
      my $new = $old.clone(h => 9);
      ($new.w, $new.h, $old.h)
    is: 2 9 3
  - name: smartmatching asks the ACCEPTS method of the pattern
    section: S32::Basics/Pattern
    features: [Mu.ACCEPTS]
    eval: |
      class Short { method ACCEPTS($word) { $word.chars < 4 } }
      ('elm' ~~ Short.new, 'birch' ~~ Short.new)
    is: True False
  - name: VAR shows the Scalar that a variable holds its value in
    section: S32::Basics/Scalar
    eval: my $n = 7; ($n.VAR.^name, $n.^name)
    is: Scalar Int
  - name: a single value acts as a list of one element
    section: S32::Basics/Any
    features: [Any.elems, Any.end, Any.list]
    eval: (70.elems, 70.end, 70.list.raku)
    is: 1 0 (70,)
