title: How a mixin type is made
# base: a class. role: a role. {{target}} is a subclass of the base that does the role, and that an object can be reblessed to.
takes: [base, role]
plain: but
groups:
  basic: [but, instance, new-type]
forms:
  but:
    gives: { target: '({{base}} but {{role}})' }
  instance:
    gives: { target: '({{base}}.new but {{role}}).WHAT' }
  does:
    gives: { target: '({{base}}.new does {{role}}).WHAT' }
  metamethod:
    gives: { target: '{{base}}.^mixin({{role}})' }
  constant:
    setup: constant Target = {{base}} but {{role}};
    gives: { target: Target }
  new-type:
    setup: |
      my $target := Metamodel::ClassHOW.new_type(name => 'Target', :is_mixin);
      $target.^add_parent({{base}});
      $target.^add_role({{role}});
      $target.^compose;
    gives: { target: $target }
