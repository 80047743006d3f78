title: What every object inherits from Mu
section: S12/Introspection
cases:
  - name: an instance is true and a type object is false
    features: [Mu.Bool, Mu.so, Mu.not]
    eval: |
      class Scarf { }
      Scarf.new.Bool, Scarf.Bool, Scarf.new.so, Scarf.not
    is: True False True True
  - name: a type object accepts its instances and subclasses but not its parent
    features: [Mu.ACCEPTS]
    eval: |
      class Cloth { }
      class Scarf is Cloth { }
      Cloth.ACCEPTS(Scarf.new), Scarf.ACCEPTS(Cloth.new)
    is: True False
  - name: WHICH differs between equal objects, and self is the very same object
    features: [Mu.WHICH, Mu.self]
    eval: |
      class Scarf { }
      my $scarf = Scarf.new;
      $scarf.WHICH eq $scarf.self.WHICH, $scarf.WHICH eq Scarf.new.WHICH
    is: True False
  - name: Capture holds the public attributes as named arguments
    features: [Mu.Capture]
    eval: |
      class Scarf { has $.length = 2; has $!holes = 1 }
      Scarf.new.Capture.hash.kv
    is: length 2
  - name: the say method uses gist, while put and print use Str
    features: [Mu.say, Mu.put, Mu.print]
    eval: |
      class Scarf { method gist { 'gist' }; method Str { 'str' } }
      Scarf.new.say;
      Scarf.new.put;
      Scarf.new.print
    stdout: "gist\nstr\nstr"
  - name: a type object has its name in parentheses as gist and is empty as a string
    features: [Mu.gist, Mu.Str]
    eval: |
      class Scarf { }
      Scarf.gist ~ '|' ~ (quietly Scarf.Str) ~ '|'
    is: (Scarf)||
