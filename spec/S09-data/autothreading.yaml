title: Autothreading
section: S09/Junctions
cases:
  - name: a routine is called once for each value of a junction
    eval: my @seen; sub visit($n) { @seen.push($n) }; visit(4 | 5); @seen.sort
    is: 4 5
  - name: a Mu parameter takes a junction whole
    eval: sub kind(Mu $n) { $n.^name }; kind(4 | 5)
    is: Junction
  - name: an all junction is threaded outside an any junction
    eval: so((1 | 2) == (1 & 2)), so((1 | 2) == (1 & 3))
    is: True False
