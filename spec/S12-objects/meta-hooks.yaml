title: The hooks that a metaclass is built from
section: S12/Custom Meta-objects
cases:
  - name: pretend_to_be sets the types that a metaclass pretends to be
    source: Type/Metamodel/TypePretense#method pretend_to_be
    features: [Metamodel::TypePretense.pretend_to_be]
    eval: |
      class MaskHOW does Metamodel::TypePretense { }
      MaskHOW.pretend_to_be([Rat, Str]);
      MaskHOW.pretending_to_be.map(*.^name)
    is: Rat Str
  - name: a metaclass finds methods on the type that it delegates to
    source: Type/Metamodel/MethodDelegation#method delegate_methods_to
    features: [Metamodel::MethodDelegation.delegate_methods_to]
    eval: |
      class Helper { method greet { "hello" } }
      class RelayHOW does Metamodel::MethodDelegation { }
      RelayHOW.delegate_methods_to(Helper);
      RelayHOW.delegating_methods_to.^name, RelayHOW.find_method(Mu, "greet")(Helper)
    is: Helper hello
  - name: the composalizer makes the role that stands for an enumeration in a mixin
    source: Type/Metamodel/EnumHOW#method set_composalizer
    features: [Metamodel::EnumHOW.set_composalizer]
    eval: |
      role Marked { method mark { "marked" } }
      my $asked;
      my $made := Metamodel::EnumHOW.new_type(name => "Tone", base_type => Int);
      $made.^add_role(NumericEnumeration); $made.^compose;
      $made.HOW.set_composalizer(-> $type, $name, $values { $asked = $name; Marked });
      (4 but $made).mark, $asked
    is: marked Tone
  - name: composalizer gives the routine that was set
    source: Type/Metamodel/EnumHOW#method composalizer
    features: [Metamodel::EnumHOW.composalizer]
    eval: |
      sub maker($type, $name, @values) { }
      enum Tone <Low High>;
      Tone.HOW.set_composalizer(&maker);
      Tone.^composalizer.name
    is: maker
  - name: a method cache serves the calls on a type whose metaobject has no methods
    source: Type/Metamodel/Primitives#method install_method_cache
    features: [Metamodel::Primitives.install_method_cache]
    eval: |
      class BareHOW { method name(Mu) { "Bare" } }
      my $type := Metamodel::Primitives.create_type(BareHOW.new, "Uninstantiable");
      Metamodel::Primitives.install_method_cache($type, { greet => method (Mu:) { "hello" } }, :authoritative);
      $type.greet
    is: hello
  - name: configure_destroy gives back the type that it configured
    basis: observed
    features: [Metamodel::Primitives.configure_destroy]
    eval: class Jar { }; Metamodel::Primitives.configure_destroy(Jar, True).^name
    is: Jar
  - name: ForeignCode without a name gives <anon> as its {{method}}
    section: S32::Callable/Code
    source: 'Type/ForeignCode#method {{method}}'
    features: ['ForeignCode.{{method}}']
    each:
      - { method: name, id: name }
      - { method: gist, id: gist }
      - { method: Str, id: str }
    eval: sub f() { }; &f.^methods.first(*.^name eq "ForeignCode").{{method}}
    is: <anon>
  - name: by its {{method}}, ForeignCode takes any arguments
    section: S32::Callable/Code
    features: ['ForeignCode.{{method}}']
    basis: observed
    each:
      - { method: arity, want: 0 }
      - { method: count, want: Inf }
      - { method: signature, want: (|) }
    eval: sub f() { }; &f.^methods.first(*.^name eq "ForeignCode").{{method}}.gist
    is: '{{want}}'
  - name: a longer routine has more bytecode
    section: S32::Callable/Code
    source: Type/Code#method bytecode-size
    features: [Code.bytecode-size]
    eval: |
      sub short($n) { $n }
      sub long($n) { $n.abs.succ.sqrt.floor.pred.Str.flip.chars + $n.abs.succ.sqrt.floor }
      0 < &short.bytecode-size < &long.bytecode-size, &short.bytecode-size.^name
    is: True Int
