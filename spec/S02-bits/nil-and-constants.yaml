title: Nil under a name, and constants under a condition
section: S02/Nil
cases:
  - name: Nil converts with a warning however it is held
    features: ['Nil.Str']
    source: Type/Nil
    each:
      - { held: my $v := Nil, v: $v }
      - { held: my \v = Nil, v: v }
      - { held: 'sub v { }', v: v() }
    eval: '{{held}}; my $warned = 0; CONTROL { when CX::Warn { $warned++; .resume } }; {{v}}.Str, {{v}}.Numeric, $warned'
    raku: ("", 0, 2)
  - name: a constant has its value whatever a statement modifier decides
    section: S04/Statement parsing
    source: Language/terms#Constants
    each: [{ modifier: if False }, { modifier: unless False }, { modifier: for () }]
    eval: my constant $k = 6 {{modifier}}; $k
    is: 6
  - name: a name that the scope lacks does not exist in MY, though an outer scope has it
    section: S02/Pseudo-packages
    source: Language/packages#Pseudo-packages
    eval: 'my $far = 1; do { my $near = 2; MY::<$far>:exists, MY::<$near>:exists, MY::<$none>.defined }'
    is: False True False
  - name: an assignment in parentheses may end in a comma
    section: S03/Comma operator precedence
    source: Language/operators#infix ,
    each:
      - { code: 'my @a = 4, 5', want: '[4, 5]' }
      - { code: 'my @a = [4, 5]', want: '[[4, 5],]' }
      - { code: 'my %h = a => 4', want: '{:a(4)}' }
      - { code: 'my ($a, $b) = 4, 5', want: '(4, 5)' }
    eval: ({{code}},)
    raku: '{{want}}'
