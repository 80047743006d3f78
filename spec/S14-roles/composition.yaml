title: Composing roles into classes
section: S14/Compile-time Composition
source: S14/Compile-time Composition
cases:
  - name: composed roles give their methods to the class without becoming its parents
    eval: |
      role Swims { method swim { 'swim' } }
      role Dives { method dive { 'dive' } }
      class Seal does Swims does Dives { }
      Seal.swim, Seal.dive, Seal.^mro.map({ .^name })
    is: swim dive Seal Any Mu
  - name: a class's own method overrides that of a role
    eval: |
      role Swims { method move { 'swim' }; method rest { 'float' } }
      class Seal does Swims { method move { 'flop' } }
      Seal.move, Seal.rest
    is: flop float
  - name: a role's method overrides an inherited one, which callsame reaches
    eval: |
      class Beast { method move { 'walk' } }
      role Swims { method move { 'swim, ' ~ callsame } }
      class Seal is Beast does Swims { }
      Seal.move
    is: swim, walk
  - name: two roles with one method name do not compose
    setup: |
      role Swims { method move { 'swim' } }
      role Flies { method move { 'fly' } }
      role Dives { }
    eval: class Duck does Swims does Flies { }
    refused:
      unlike: class Seal does Swims does Dives { }; Seal.move
      is: swim
      phase: compile
  - name: a class resolves a conflict with its own method, which can call each role's by name
    source: roast/S14-roles/conflicts.t
    eval: |
      role Swims { method move { 'swim' } }
      role Flies { method move { 'fly' } }
      class Duck does Swims does Flies { method move { self.Flies::move, self.Swims::move } }
      Duck.new.move
    is: fly swim
  - name: an inherited method does not resolve a conflict
    setup: |
      role Swims { method move { 'swim' } }
      role Flies { method move { 'fly' } }
      role Dives { }
      class Beast { method move { 'walk' } }
    eval: class Duck is Beast does Swims does Flies { }
    refused:
      unlike: class Seal is Beast does Swims does Dives { }; Seal.move
      is: swim
      phase: compile
  - name: a role can resolve a conflict between the roles that it does
    source: S14/Roles
    eval: |
      role Swims { method move { 'swim' } }
      role Flies { method move { 'fly' } }
      role Fowl does Swims does Flies { method move { 'paddle' } }
      class Duck does Fowl { }
      Duck.move
    is: paddle
  - name: a role that arrives by two routes does not conflict with itself
    source: S14/Roles
    eval: |
      role Moves { method move { 'go' } }
      role Swims does Moves { }
      role Flies does Moves { }
      class Duck does Swims does Flies { }
      Duck.move
    is: go
  - name: private methods of one name conflict too
    source: roast/S14-roles/conflicts.t
    setup: |
      role Swims { method !fuel { 'fish' } }
      role Flies { method !fuel { 'seed' } }
      role Dives { }
    eval: class Duck does Swims does Flies { }
    refused:
      unlike: class Seal does Swims does Dives { method eat { self!fuel } }; Seal.eat
      is: fish
      phase: compile
  - name: a class cannot declare an attribute that its role has
    setup: |
      role Swims { has $.speed = 3 }
    eval: class Duck does Swims { has $.speed }
    refused:
      unlike: class Seal does Swims { has $.depth }; Seal.new.speed
      is: 3
      phase: compile
  - name: multi candidates from roles and the class are merged
    eval: |
      role ByNumber { multi method find(Int $n) { 'number' } }
      role ByName { multi method find(Str $s) { 'name' } }
      class Index does ByNumber does ByName { multi method find(Rat $r) { 'ratio' } }
      Index.find(1), Index.find('a'), Index.find(0.5)
    is: number name ratio
  - name: multi candidates with one signature conflict unless the class has its own
    source: roast/S14-roles/composition.t
    setup: |
      role Fast { multi method find(Int $n) { 'fast' } }
      role Slow { multi method find(Int $n) { 'slow' } }
    eval: class Torn does Fast does Slow { }
    refused:
      unlike: class Own does Fast does Slow { multi method find(Int $n) { 'own' } }; Own.find(1)
      is: own
      phase: compile
  - name: roles lists the roles of roles too, unless told not to be transitive
    section: S12/Introspection
    source: roast/S12-introspection/roles.t
    eval: |
      role Moves { }
      role Swims does Moves { }
      class Seal does Swims { }
      say Seal.^roles;
      say Seal.^roles(:!transitive)
    stdout: "((Swims) (Moves))\n((Swims))\n"
