title: Enumerations with traits and roles, and Bool
section: S12/Built-in Enumerations
cases:
  - name: mixing in a key adds a method named after its enumeration
    section: S12/Anonymous Mixin Roles using but or does
    eval: |
      enum Gear <Low High>;
      my $x = "ride" but High;
      ($x, $x.Gear.key)
    is: ride High
  - name: mixing in an enumeration with a value adds a test for each key
    section: S12/Anonymous Mixin Roles using but or does
    eval: |
      enum Gear <Low High>;
      class Bike { }
      my $bike = Bike.new but Gear(High);
      (so($bike.High), so($bike.Low))
    is: True False
  - name: the accessor of a mixed-in key cannot be assigned to
    section: S12/Anonymous Mixin Roles using but or does
    eval: |
      enum Gear <Low High>;
      my $x = "ride" but High;
      ((try { $x.Gear = Low; "changed" }) // "refused", $x.Gear.key)
    is: refused High
  - name: a trait between the name and the keys is applied to the enumeration
    section: S12/Adding Traits
    eval: |
      multi trait_mod:<is>(Mu:U $type, :$marked!) { print $type.^name }
      enum Gear is marked <Low High>;
    stdout: Gear
  - name: a trait on an enumeration can take an argument
    section: S12/Adding Traits
    eval: |
      multi trait_mod:<is>(Mu:U $type, :$measured!) { print $measured }
      enum Gear is measured("teeth") <Low High>;
    stdout: teeth
  - name: an unknown trait on an enumeration is refused
    section: S12/Adding Traits
    eval: |
      module Bike { enum Fine is export <Low High> }
      (+Bike::High, (try EVAL 'enum Broken is shiny <Dull>; "accepted"') // "refused")
    is: 1 refused
  - name: exporting an enumeration exports its name and its keys
    section: S12/Exporting
    eval: |
      module Bike { enum Gear is export <Low High> }
      import Bike;
      (High.value, Gear(0).key)
    is: 1 Low
  - name: an enumeration exported under a tag is imported with that tag
    section: S12/Exporting
    eval: |
      module Bike { enum Gear is export(:parts) <Low High> }
      import Bike :parts;
      High.value
    is: 1
  - name: the keys of an enumeration that is not exported are not imported
    section: S12/Exporting
    setup: module Bike { enum Gear is export <Low High>; enum Bell <Ding Dong> }; import Bike; High.value;
    eval: Dong.value
    throws: { type: X::Undeclared::Symbols, phase: compile }
  - name: the keys of an enumeration have the methods of its role
    section: S12/Implying a Role
    eval: |
      role Doubled { method twice { self.value * 2 } }
      enum Gear does Doubled <Low Mid High>;
      High.twice
    is: 4
  - name: only the enumeration that names a role does it
    section: S12/Implying a Role
    eval: |
      role Marked { }
      enum Gear does Marked <Low High>;
      enum Bell <Ding Dong>;
      (High ~~ Marked, Gear ~~ Marked, Dong ~~ Marked)
    is: True True False
  - name: an enumeration cannot do a class
    section: S12/Implying a Role
    eval: |
      class Marked { }
      enum Gear does Marked <Low High>;
    throws: { type: X::Composition::NotComposable, phase: compile }
  - name: the keys of Bool are False and True, for zero and one
    features: [Bool.enums, Bool.Int, Bool.Numeric]
    eval: (Bool.enums.keys.sort, False.Int, True.Numeric, True.Numeric.^name, True ~~ Int)
    is: False True 0 1 Int True
  - name: a Bool as a matcher answers with itself, whatever it is given
    features: [Bool.ACCEPTS]
    eval: (True.ACCEPTS(0), False.ACCEPTS(False))
    is: True False
  - name: pick on Bool runs out after two values and roll does not
    features: [Bool.pick, Bool.roll]
    eval: (Bool.pick(5).sort, Bool.roll(5).elems)
    is: False True 5
  - name: a key of Bool cannot be assigned to
    eval: |
      my $flag = True;
      $flag = False;
      say $flag;
      True = False
    stdout: "False\n"
    throws: { type: X::Assignment::RO, phase: run }
