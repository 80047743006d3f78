title: Parametric roles
section: S14/Parametric Roles
source: S14/Parametric Roles
cases:
  - name: each composition has its own value for a role parameter
    eval: |
      role Sounds[$noise] { method speak { $noise } }
      class Cow does Sounds['moo'] { }
      class Ewe does Sounds['baa'] { }
      Cow.speak, Sounds['oink'].speak, (1 but Sounds['hiss']).speak, Ewe.speak, Cow.speak
    is: moo oink hiss baa moo
  - name: a type parameter constrains the role's attributes
    source: Language/objects#Parameterized roles
    eval: |
      role Holder[::T] { has T $.item }
      class Purse does Holder[Int] { }
      say Purse.new(item => 5).item;
      Purse.new(item => 'five')
    stdout: "5\n"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a role parameter can have a default
    eval: |
      role Holder[::T = Str] { method holds { T.^name } }
      class Folder does Holder { }
      class Purse does Holder[Int] { }
      Folder.holds, Purse.holds
    is: Str Int
  - name: a role can take named parameters, and use them as attribute defaults
    source: roast/S14-roles/parameterized-mixin.t
    eval: |
      role Sized[:$size] { has $.size = $size }
      class Crate does Sized[size => 8] { }
      Crate.new.size, Crate.new(size => 2).size
    is: 8 2
  - name: roles of one name are chosen by multiple dispatch on their arguments
    source: roast/S14-roles/parameterized-basic.t
    eval: |
      role Shown[Int $n] { method kind { 'int' } }
      role Shown[Str $s] { method kind { 'str' } }
      role Shown[$a, $b] { method kind { 'two' } }
      Shown[1].kind, Shown['a'].kind, Shown[1, 2].kind
    is: int str two
  - name: arguments that fit no role of the name are refused
    source: roast/S14-roles/parameterized-basic.t
    eval: |
      role Shown[Int $n] { }
      class Sign does Shown['a'] { }
    throws: { type: X::Role::Parametric::NoSuchCandidate, phase: compile }
  - name: a role parameter after a double semicolon must still bind
    setup: |
      role Tagged[::T;; Int $tag] { method tag { $tag } }
    eval: class Crate does Tagged[Str, 'x'] { }
    refused:
      unlike: class Pouch does Tagged[Str, 7] { }; Pouch.tag
      is: 7
      phase: compile
  - name: a role can pass its parameter on to a role that it does
    source: roast/S14-roles/parameterized-basic.t
    eval: |
      role Holder[::T] { method holds { T.^name } }
      role Locker[::T] does Holder[T] { }
      class Vault does Locker[Rat] { }
      Vault.holds
    is: Rat
  - name: one class can compose a role twice with different types
    eval: |
      role Takes[::T] { multi method hold(T $item) { T.^name } }
      class Bin does Takes[Int] does Takes[Str] { }
      Bin.hold(1), Bin.hold('a')
    is: Int Str
  - name: a parametric role can be mixed in with arguments known only at run time
    source: roast/S14-roles/parameterized-mixin.t
    eval: |
      role Sounds[$noise] { method speak { $noise } }
      <moo baa>.map(-> $noise { (1 but Sounds[$noise]).speak })
    is: moo baa
