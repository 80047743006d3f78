title: Where a signature lives
# params: the parameters, without parentheses. body: the code that uses them.
# Write {{call}}(…) for a call, and {{late-call}}(…) for one that the compiler must not judge beforehand.
# {{mismatch}} is what the form throws for an argument of the wrong type.
takes: [params, body]
gives: { call: probed, late-call: '{{call}}', mismatch: X::TypeCheck::Binding }
plain: sub
groups:
  usual: [sub, method, submethod, multi, pointy, destructuring]
  basic: [sub, method, multi, pointy]
  methods: [method, submethod, multi-method, role-method, private-method]
  # BUILD and TWEAK get named arguments only.
  named: [sub, method, multi, pointy, build, tweak]
forms:
  sub:
    setup: |
      sub probed({{params}}) {
      {{body}}
      }
    gives: { late-call: '(my $ = &probed)' }
  method:
    setup: |
      class Caller { method probed({{params}}) {
      {{body}}
      } }
    gives: { call: Caller.new.probed }
  submethod:
    setup: |
      class Caller { submethod probed({{params}}) {
      {{body}}
      } }
    gives: { call: Caller.new.probed }
  multi:
    setup: |
      multi probed({{params}}) {
      {{body}}
      }
    gives: { late-call: '(my $ = &probed)', mismatch: X::Multi::NoMatch }
  multi-method:
    setup: |
      class Caller { multi method probed({{params}}) {
      {{body}}
      } }
    gives: { call: Caller.new.probed, mismatch: X::Multi::NoMatch }
  role-method:
    setup: |
      role CallerRole { method probed({{params}}) {
      {{body}}
      } }
      class Caller does CallerRole { }
    gives: { call: Caller.new.probed }
  private-method:
    setup: |
      class Caller { method !probed({{params}}) {
      {{body}}
      }
      method probed(|arguments) is raw { self!probed(|arguments) } }
    gives: { call: Caller.new.probed }
  pointy:
    setup: |
      my $probed = -> {{params}} {
      {{body}}
      };
    gives: { call: $probed }
  destructuring:
    setup: |
      sub probed(|arguments ({{params}})) {
      {{body}}
      }
  build:
    setup: |
      my $built;
      class Caller { submethod BUILD({{params}}) { $built := do {
      {{body}}
      }; Nil } }
      sub probed(|arguments) { Caller.new(|arguments); $built }
  tweak:
    setup: |
      my $built;
      class Caller { submethod TWEAK({{params}}) { $built := do {
      {{body}}
      }; Nil } }
      sub probed(|arguments) { Caller.new(|arguments); $built }
