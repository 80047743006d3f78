title: Sums
section: S03/Additive precedence
features: [Int]
cases:
  - { name: right, eval: 1 + 1, is: 2 }
  - { name: wrong, eval: 1 + 1, is: 3 }
  - { name: left out, eval: 1 + 2, is: 3 }
  - { name: racy, eval: 2 + 2, is: 4 }
  - { name: only seen, basis: observed, eval: 2 + 3, is: 6 }
