title: Packages
section: S10/Packages
source: S10/Packages
cases:
  - name: a package body runs where it stands
    eval: say 'before'; package Shop { say 'body' }; say 'after'
    stdout: "before\nbody\nafter\n"
  - name: a package declared with my hides an outer one until its block ends
    eval: |
      my package Shop { our $stock = 'outer' }
      { my package Shop { our $stock = 'inner' }; say $Shop::stock }
      say $Shop::stock
    stdout: "inner\nouter\n"
  - name: a nested package is named after the one around it
    section: S10/Package nesting
    source: S10/Package nesting
    eval: package Town { package Shop { } }; Town::Shop.^name
    is: Town::Shop
  - name: a package implied by a long name can later be declared as a class
    section: S10/Package nesting
    source: Language/packages#Names
    eval: |
      class Town::Shop { method kind { 'shop' } }
      class Town { method kind { 'town' } }
      Town.kind, Town::Shop.kind
    is: town shop
  - name: an inner package is found by its short name from inside the outer one
    section: S10/Package nesting
    source: S10/Package nesting
    eval: |
      package Town { package Shop { our sub stock { 12 } }; our sub total { Shop::stock() + 1 } }
      Town::total()
    is: 13
