title: The general category as a property with a value
section: S05/Extensible metasyntax (<...>)
source: S05/Extensible metasyntax (<...>)
cases:
  - name: the general category takes the short name of a category as its value
    eval: 'my $s = "a€B+1"; $s.comb(/<:General_Category<Sc>>/).join, $s.comb(/<:gc("Lu")>/).join'
    is: € B
