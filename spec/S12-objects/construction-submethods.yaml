title: Submethods
section: S12/Submethods
source: Language/objects#Submethods
cases:
  - name: a submethod is called like a method and can use attributes
    eval: |
      class Lamp { has $!watts = 40; submethod scaled($n) { $!watts * $n } }
      Lamp.new.scaled(2)
    is: 80
  - name: a submethod is not inherited
    eval: |
      class Lamp { submethod wiring { 'copper' } }
      class Torch is Lamp { }
      say Lamp.new.wiring;
      Torch.new.wiring
    stdout: "copper\n"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a call from a child passes over a submethod to a method further up
    source: S12/Submethods
    eval: |
      class Light { method kind { 'light' } }
      class Lamp is Light { submethod kind { 'lamp' } }
      class Torch is Lamp { }
      Lamp.kind, Torch.kind
    is: lamp light
  - name: being submethods, the BUILD and TWEAK of a parent run once for a child that has none
    eval: |
      class Lamp { submethod BUILD { print 'build ' }; submethod TWEAK { print 'tweak' } }
      class Torch is Lamp { }
      Torch.new
    stdout: "build tweak"
