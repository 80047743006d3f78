title: Junctions
section: S03/Junctive operators
cases:
  - name: each kind of junction collapses by its own count of true values
    features: [Junction.Bool]
    eval: any(0, 1, 1).Bool, all(0, 1, 1).Bool, one(0, 1, 1).Bool, one(0, 1).Bool, none(0, 0).Bool
    is: True False False True True
  - name: a negated comparison negates the collapsed result
    eval: so(1 != 1 | 2), so(3 != 1 | 2)
    is: False True
  - name: Str and concatenation thread over a junction
    features: [Junction.Str, 'Junction.infix:<~>']
    eval: (1 | 2).Str.^name, ("v" ~ (1 | 2)).gist
    is: Junction any(v1, v2)
