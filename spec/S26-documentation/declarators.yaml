title: Declarator blocks
section: S26/Declarator blocks
source: S26/Declarator blocks
cases:
  - name: a leading comment documents the declaration after it
    features: [Mu.WHY]
    eval: |
      #| Boils water
      class Kettle { }
      Kettle.WHY
    is: Boils water
    type: Pod::Block::Declarator
  - name: leading and trailing comments are kept apart
    features: [Pod::Block::Declarator.leading, Pod::Block::Declarator.trailing]
    eval: |
      #| above
      sub brew { }
      #= below
      &brew.WHY.leading, &brew.WHY.trailing
    is: above below
  - name: consecutive comment lines are joined by a space
    source: roast/S26-documentation/multiline-leading.t
    eval: |
      #| Boils
      #| water
      sub brew { }
      &brew.WHY.Str
    is: Boils water
  - name: an attribute has a comment of its own
    eval: |
      #| outer
      class Kettle {
          has $.lid; has $.size; #= in litres
      }
      Kettle.^attributes[0].WHY.defined, Kettle.^attributes[1].WHY.Str
    is: False in litres
  - name: a parameter has a comment of its own
    eval: |
      sub brew(
          $tea,  #= which leaves
          $time, #= how long
      ) { }
      &brew.signature.params[1].WHY.Str
    is: how long
  - name: a declarator block is in the document and points back to its subject
    source: Type/Pod/Block/Declarator
    features: [Pod::Block::Declarator.WHEREFORE]
    eval: |
      #| Boils water
      class Kettle { }
      $=pod[0].WHEREFORE.^name
    is: Kettle
