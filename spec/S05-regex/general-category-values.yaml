title: The general category as a property with a value
section: S05/Extensible metasyntax (<...>)
source: 'Language/regexes#Unicode properties'
cases:
  - name: the general category takes any name of a category as its value
    each:
      - { id: short, one: General_Category<Sc>, other: 'gc("Lu")', want: € B }
      - { id: long, one: General_Category<Currency_Symbol>, other: 'gc("Uppercase_Letter")', want: € B }
      - { id: group, one: General_Category<S>, other: 'gc("Letter")', want: €+ aB }
    eval: 'my $s = "a€B+1"; $s.comb(/<:{{one}}>/).join, $s.comb(/<:{{other}}>/).join'
    is: '{{want}}'
