title: Assigning to Nil
section: S02/Nil
source: 'Type/Nil'
cases:
  - name: Nil cannot be assigned to, however it was come by
    each:
      - { target: Nil }
      - { target: f() }
    eval: 'sub f is raw { Nil }; {{target}} = 1'
    throws: { type: X::Assignment::RO, phase: run }
