title: Binding where two features meet
section: S06/Parameters and arguments
cases:
  - name: a named $ parameter holds a list as one item
    section: S06/Named parameters
    source: Language/containers#Flattening, items and containers
    forms: signature.basic
    with: { params: ':$x', body: $x.raku }
    eval: '{{call}}(x => (1, 2, 3))'
    is: $(1, 2, 3)
  - name: the where clause of a required named parameter refuses an argument
    section: S06/Named parameters
    source: Language/signatures#Constraining named arguments
    setup: |
      class Plain { }
      my $cool = sub (:$x! where Cool) { 'taken' };
    eval: $cool(x => Plain.new)
    refused: { unlike: $cool(x => 1), is: taken, phase: run }
  - name: a junction threads through a routine that unpacks another argument
    section: S06/Unpacking array parameters
    source: Type/Junction
    setup: sub add($list ($head, *@tail), $n) { $head + $n }
    eval: add([1, 2], any(10, 20))
    raku: any(11, 21)
