title: Enumerations with traits and roles, and Bool
section: S12/Built-in Enumerations
source: S12/Adding Traits
cases:
  - name: mixing in a key adds a method named after its enumeration
    section: S12/Anonymous Mixin Roles using but or does
    source: S12/Anonymous Mixin Roles using but or does
    eval: |
      enum Gear <Low High>;
      my $x = "ride" but High;
      ($x, $x.Gear.key)
    is: ride High
  - name: mixing in an enumeration with a value adds a test for each key
    section: S12/Anonymous Mixin Roles using but or does
    source: roast/S12-enums/as-role.t
    eval: |
      enum Gear <Low High>;
      class Bike { }
      my $bike = Bike.new but Gear(High);
      (so($bike.High), so($bike.Low))
    is: True False
  - name: the accessor of a mixed-in key cannot be assigned to
    section: S12/Anonymous Mixin Roles using but or does
    source: S12/Anonymous Mixin Roles using but or does
    setup: |
      enum Gear <Low High>;
      my $x = 'ride' but High;
    eval: $x.Gear = Low
    refused:
      unlike: $x.Gear.key
      is: High
      phase: run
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
    eval: enum Broken is shiny <Dull>
    refused:
      unlike: module Bike { enum Fine is export <Low High> }; +Bike::High
      is: 1
      phase: compile
  - name: exporting an enumeration exports its name and its keys
    section: S12/Exporting
    source: roast/S12-enums/misc.t
    eval: |
      module Bike { enum Gear is export <Low High> }
      import Bike;
      (High.value, Gear(0).key)
    is: 1 Low
  - name: an enumeration exported under a tag is imported with that tag
    section: S12/Exporting
    source: S12/Exporting
    eval: |
      module Bike { enum Gear is export(:parts) <Low High> }
      import Bike :parts;
      High.value
    is: 1
  - name: the keys of an enumeration that is not exported are not imported
    section: S12/Exporting
    source: S12/Exporting
    setup: module Bike { enum Gear is export <Low High>; enum Bell <Ding Dong> }; import Bike; High.value;
    eval: Dong.value
    throws: { type: X::Undeclared::Symbols, phase: compile }
  - name: the keys of an enumeration have the methods of its role
    section: S12/Implying a Role
    source: Language/typesystem#Typing Enums
    eval: |
      role Doubled { method twice { self.value * 2 } }
      enum Gear does Doubled <Low Mid High>;
      High.twice
    is: 4
  - name: only the enumeration that names a role does it
    section: S12/Implying a Role
    source: Language/typesystem#Typing Enums
    eval: |
      role Marked { }
      enum Gear does Marked <Low High>;
      enum Bell <Ding Dong>;
      (High ~~ Marked, Gear ~~ Marked, Dong ~~ Marked)
    is: True True False
  - name: an enumeration cannot do a class
    section: S12/Implying a Role
    source: Type/X/Composition/NotComposable
    eval: |
      class Marked { }
      enum Gear does Marked <Low High>;
    throws: { type: X::Composition::NotComposable, phase: compile }
  - name: the keys of Bool are False and True, for zero and one
    source: Type/Bool
    eval: (False.key, False + 0, True.key, True + 0, True ~~ Int)
    is: False 0 True 1 True
  - name: a Bool as a matcher answers with itself, whatever it is given
    source: Type/Bool
    features: [Bool.ACCEPTS]
    eval: my ($yes, $no) = True, False; True.ACCEPTS(0), False.ACCEPTS(False), 0 ~~ $yes, False ~~ $no
    is: True False True False
  - name: pick on Bool runs out after two values
    id: pick-on-bool-runs-out-after-two-values-and-roll-does-not
    source: Type/Bool
    features: [Bool.pick]
    eval: Bool.pick(5).sort, Bool.pick(*).sort
    is: False True False True
  - name: a key of Bool cannot be assigned to
    source: S12/Built-in Enumerations
    eval: |
      my $flag = True;
      $flag = False;
      say $flag;
      True = False
    stdout: "False\n"
    throws: { type: X::Assignment::RO, phase: run }
