title: Where an attribute or method lives
# body: the declarations. {{type}} is the type that has them, and {{obj}} a new object of it.
takes: [body]
gives: { type: Host, obj: Host.new }
plain: class
groups:
  basic: [class, role, parent, mixin]
  # For a rule that passes arguments to new, or needs a type with a name.
  declared: [class, role, parent]
  roles: [role, punned-role, parametric-role, nested-role, mixin]
forms:
  class:
    setup: |
      class Host {
      {{body}}
      }
  role:
    setup: |
      role HostRole {
      {{body}}
      }
      class Host does HostRole { }
  punned-role:
    setup: |
      role Host {
      {{body}}
      }
  parametric-role:
    setup: |
      role HostRole[::HostParameter] {
      {{body}}
      }
      class Host does HostRole[Int] { }
  nested-role:
    setup: |
      role HostInner {
      {{body}}
      }
      role HostRole does HostInner { }
      class Host does HostRole { }
  parent:
    setup: |
      class HostParent {
      {{body}}
      }
      class Host is HostParent { }
  mixin:
    setup: |
      role HostRole {
      {{body}}
      }
      class Host { }
    gives: { type: (Host but HostRole), obj: (Host.new but HostRole) }
  anonymous:
    setup: |
      my $host := class {
      {{body}}
      };
    gives: { type: $host, obj: $host.new }
  lexical:
    setup: |
      my class Host {
      {{body}}
      }
  grammar:
    setup: |
      grammar Host {
      {{body}}
      }
