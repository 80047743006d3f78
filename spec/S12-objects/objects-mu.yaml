title: The routines of Mu
section: S32::Basics/Mu
source: Type/Mu
cases:
  - name: isa follows inheritance, for an object and for its class
    section: S12/Introspection
    features: [Mu.isa]
    each:
      - { type: Dog, want: True }
      - { type: Beast, want: True }
      - { type: Mu, want: True }
      - { type: Pug, want: False }
    setup: class Beast { }; class Dog is Beast { }; class Pug is Dog { }
    eval: 'Dog.new.isa({{type}}), Dog.isa({{type}})'
    is: '{{want}} {{want}}'
  - name: isa takes the name of a class as a string
    section: S12/Introspection
    features: [Mu.isa]
    eval: |
      class Beast { }; class Zoo::Dog is Beast { }
      my $o = Zoo::Dog.new; $o.isa("Zoo::Dog"), $o.isa("Beast"), $o.isa("Dog"), $o.isa("Int")
    is: True True False False
  - name: does is true of classes and roles alike, inherited ones too
    section: S12/Introspection
    features: [Mu.does]
    eval: |
      role Tame { }; role Wild { }; class Dog does Tame { }; class Pug is Dog { }
      Pug.new.does(Tame), Pug.does(Dog), Pug.new.does(Wild), Dog.does(Pug)
    is: True True False False
  - name: so gives the truth of an object as a Bool
    features: [Mu.so]
    eval: |
      class Off { method Bool { False } }
      Off.new.so, Any.new.so, Any.so, (0 | 1).so
    raku: (Bool::False, Bool::True, Bool::False, Bool::True)
  - name: not gives the opposite of what a class's own Bool says
    features: [Mu.not]
    eval: |
      class Off { method Bool { False } }
      class On { method Bool { True } }
      Off.new.not, On.not
    raku: (Bool::True, Bool::False)
  - name: the method self gives its invocant
    features: [Mu.self]
    eval: |
      class Cell { }
      my $o = Cell.new; $o.self === $o, Cell.self.^name, 5.self
    is: True Cell 5
  - name: item makes a list or hash one element
    features: [Mu.item]
    each:
      - { value: '1, 2', want: '$(1, 2)' }
      - { value: '%(k => 1)', want: '${:k(1)}' }
    forms: call.routine
    eval: '{{result}}.raku'
    is: '{{want}}'
    with: { invocant: '{{value}}', method: item }
  - name: the sub item makes one list of several arguments
    features: [Mu.item]
    eval: my @got = item(1, 2, 3); @got.elems, @got[0].elems
    is: 1 3
  - name: the sub gist gives the gist of one argument, or of the list of several
    section: S02/The .gist method
    features: [Mu.gist]
    eval: |
      class Peg { method gist { "peg" } }
      gist(Peg.new), gist(Peg.new, Int)
    is: peg (peg (Int))
  - name: the method print writes the Str, with no newline, and gives True
    features: [Mu.print]
    eval: |
      class Peg { method gist { "gist" }; method Str { "str" } }
      my $got = Peg.new.print; print "|"; $got
    stdout: "str|"
    is: True
  - name: the method put writes the Str and a newline, and gives True
    features: [Mu.put]
    eval: |
      class Peg { method gist { "gist" }; method Str { "str" } }
      my $got = Peg.new.put; print "|"; $got
    stdout: "str\n|"
    is: True
  - name: the method say writes the gist and a newline, and gives True
    features: [Mu.say]
    eval: |
      class Peg { method gist { "gist" }; method Str { "str" } }
      my $got = Peg.new.say; print "|"; $got
    stdout: "gist\n|"
    is: True
  - name: the method return-rw leaves the routine with a container
    section: S06/The return function
    features: [Mu.return-rw]
    eval: |
      my $n = 1; sub slot { $n.return-rw; 0 }
      slot() = 5; $n
    is: 5
  - name: take hands its object to gather and also returns it
    features: [Mu.take]
    forms: call.routine
    eval: 'my $back; my @got = gather { $back = {{result}} }; @got, $back'
    raku: ([4], 4)
    with: { invocant: '4', method: take }
  - name: the method emit sends its invocant to the supply around it
    features: [Mu.emit]
    eval: my @got; (supply { .emit for 1, "a" }).tap({ @got.push($_) }); @got
    raku: '[1, "a"]'
  - name: a type object accepts an object of a class that does its role
    section: S03/Smart matching
    features: [Mu.ACCEPTS]
    eval: |
      role Tame { }; class Dog does Tame { }
      Tame.ACCEPTS(Dog.new), Tame.ACCEPTS(Dog), Tame.ACCEPTS(1), Mu.ACCEPTS(Mu)
    is: True True False True
