title: Autothreading
section: S09/Junctions
source: S09/Junctions
cases:
  - name: an all junction is threaded outside an any junction
    eval: so((1 | 2) == (1 & 2)), so((1 | 2) == (1 & 3))
    is: True False
