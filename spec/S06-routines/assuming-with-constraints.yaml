title: Priming a routine whose parameters are more than names
section: S06/Priming
source: 'Type/Code#method assuming'
cases:
  - name: a parameter that priming leaves open binds as it did before
    each:
      - { param: 'Int() $b', arg: '"5"', want: '5', body: $b }
      - { param: '[$, $b]', arg: '(4, 5)', want: '5', body: $b }
      - { param: '$b where * > $a', arg: '5', want: '5', body: $b }
      - { param: '$b = $a + 4', arg: '', want: '5', body: $b }
      - { param: '**@c', arg: '(4, 5), 6', want: '2', body: '+@c' }
    eval: 'sub f($a, {{param}}) { {{body}} }; &f.assuming(1)({{arg}})'
    raku: '{{want}}'
  - name: an undefined value can be primed
    eval: 'sub f(Mu $a, $b, :$c = 1) { $a, $b, $c }; &f.assuming(Mu, Int, c => Str)()'
    raku: (Mu, Int, Str)
