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
  - name: zip applies its operator by that operator's associativity
    section: S32::Containers/List
    source: roast/S32-container/zip.t
    eval: zip((1,), (3,), (2,), with => &[<]), zip((2,), (3,), (2,), with => &[**])
    is: False 512
