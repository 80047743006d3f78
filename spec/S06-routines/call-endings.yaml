title: Where an argument list or a statement ends
section: S02/Optional Whitespace and Exclusions
source: Language/syntax#Implied separator rule
cases:
  - name: a method call on the line after a closing brace is a call on the topic
    section: S04/Statement-ending blocks
    each:
      - { value: 'do { 1 }', want: Int }
      - { value: 'supply { }', want: Supply }
      - { value: '{ k => 1 }', want: Hash }
    eval: |
      $_ = "t";
      my $v = {{value}}
      .print;
      $v.^name
    is: '{{want}}'
    stdout: t
  - name: a reduction with parentheses leaves the next argument to the call around it
    section: S03/Reduction operators
    source: Language/operators#Reduction metaoperators
    eval: sub f(*@a) { @a.join("|") }; f [+](1, 2), [*](3, 4), 5
    is: 3|12|5
  - name: semicolons separate the lists that zip is given
    section: S32::Containers/List
    source: roast/S32-container/zip.t
    eval: zip(1, 2; 3, 4; 5, 6).gist
    is: ((1 3 5) (2 4 6))
  - name: zip applies its operator by that operator's associativity
    section: S32::Containers/List
    source: roast/S32-container/zip.t
    eval: zip((1,), (3,), (2,), with => &[<]), zip((2,), (3,), (2,), with => &[**])
    is: False 512
  - name: a block whose only parameter is a literal refuses another value
    section: S06/"Pointy blocks"
    source: Language/signatures#Type constraints
    eval: (-> "go" { 1 })("stop")
    refused: { unlike: '(-> "go" { 1 })("go")', is: 1, phase: run }
