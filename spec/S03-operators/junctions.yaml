title: Junctions
section: S03/Junctive operators
source: Type/Junction
cases:
  - name: each kind of junction collapses by its own count of true values
    features: [Junction.Bool]
    eval: any(0, 1, 1).Bool, all(0, 1, 1).Bool, one(0, 1, 1).Bool, one(0, 1).Bool, none(0, 0).Bool
    is: True False False True True
  - name: a negated comparison negates the collapsed result
    section: S03/Negated relational operators
    source: S03/Negated relational operators
    eval: so(1 != 1 | 2), so(3 != 1 | 2)
    is: False True
  - name: Str threads over a junction
    id: str-and-concatenation-thread-over-a-junction
    source: Type/Junction#method Str
    features: [Junction.Str]
    eval: (1 | 2).Str
    raku: any("1", "2")
