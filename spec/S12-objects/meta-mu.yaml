title: What every object inherits from Mu
section: S32::Basics/Mu
source: Type/Mu
cases:
  - name: an instance is true and a type object is false
    features: [Mu.Bool]
    eval: |
      class Scarf { }
      Scarf.new.Bool, Scarf.Bool, Mu.new.Bool, Mu.Bool
    is: True False True False
  - name: a type object accepts its instances and subclasses but not its parent
    section: S03/Smart matching
    features: [Mu.ACCEPTS]
    eval: |
      class Cloth { }
      class Scarf is Cloth { }
      Cloth.ACCEPTS(Scarf.new), Scarf.ACCEPTS(Cloth.new)
    is: True False
  - name: WHICH differs between equal objects
    id: which-differs-between-equal-objects-and-self-is-the-very-same-object
    section: S02/The .WHICH Method for Value Types
    features: [Mu.WHICH]
    eval: |
      class Scarf { }
      my $scarf = Scarf.new; $scarf.WHICH eq $scarf.WHICH, $scarf.WHICH eq Scarf.new.WHICH
    is: True False
  - name: Capture holds the public attributes as named arguments
    features: [Mu.Capture]
    eval: |
      class Scarf { has $.length = 2; has $!holes = 1 }
      Scarf.new.Capture.hash.kv
    is: length 2
  - name: the say method of a type object writes its name in parentheses
    id: the-say-method-uses-gist-while-put-and-print-use-str
    section: S02/The .gist method
    features: [Mu.say]
    eval: |
      class Scarf { }
      Scarf.say
    stdout: "(Scarf)\n"
  - name: a type object's own gist and Str are used in place of the defaults
    id: a-type-object-has-its-name-in-parentheses-as-gist-and-is-empty-as-a-string
    section: S02/The .gist method
    source: Language/classtut#Overriding default gist method
    eval: |
      class Scarf { method gist { "gist" }; method Str { "str" } }
      (Scarf,).gist, "{Scarf}"
    is: (gist) str
