title: Declaring a name that its scope has already used
section: S04/The Relationship of Blocks and Declarations
source: roast/S02-names-vars/variables-and-packages.t
cases:
  - name: no form of declaration may follow a use of the outer variable of that name
    each:
      - { name: $n, late: 'my ($m, $n)' }
      - { name: '@n', late: 'my ($m, @n) := 1, []' }
      - { name: '%n', late: state %n }
    eval: 'my {{name}}; { {{name}}.so; {{late}} }'
    throws: { type: X::Redeclaration::Outer, phase: compile }
