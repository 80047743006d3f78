title: Methods of Mu, Any and the collection roles on unusual invocants
section: S32::Basics/Any
cases:
  - name: serial gives back a value that is not parallel
    section: S07/HyperSeq
    source: Type/Any#method serial
    features: [Any.serial]
    eval: '"oak".serial, Int.serial'
    raku: ("oak", Int)
  - name: a single value coerces to a {{type}} of one
    source: 'Type/Any#method {{type}}'
    features: ['Any.{{type}}']
    each:
      - { type: Set, want: Set(7) }
      - { type: Bag, want: Bag(7) }
      - { type: Mix, want: Mix(7) }
      - { type: SetHash, want: SetHash(7) }
      - { type: BagHash, want: BagHash(7) }
      - { type: MixHash, want: MixHash(7) }
    eval: 7.{{type}}.gist
    is: '{{want}}'
  - name: the type Bool lists its entries where another type object has none
    section: S12/Built-in Enumerations
    source: roast/S12-enums/basic.t
    features: ['Any.{{method}}']
    each:
      - { method: keys, want: False True }
      - { method: values, want: 0 1 }
      - { method: kv, want: 0 1 False True }
      - { method: pairs, want: False => 0 True => 1 }
      - { method: antipairs, want: 0 => False 1 => True }
      - { method: invert, want: 0 => False 1 => True }
    eval: Bool.{{method}}.map(*.gist).sort
    is: '{{want}}'
  - name: a type object is the {{method}} of itself
    source: 'Type/Any#routine {{method}}'
    features: ['Any.{{method}}']
    each:
      - { method: head }
      - { method: tail }
    eval: Int.{{method}}, Int.{{method}}(2).List
    raku: (Int, (Int,))
  - name: are gives a type object its own type
    source: Type/Any#method are
    features: [Any.are]
    eval: Rat.are
    raku: Rat
  - name: the iterator of Mu gives Mu once
    section: S32::Basics/Mu
    source: Type/Mu#method iterator
    features: [Mu.iterator]
    eval: my $i = Mu.iterator; $i.pull-one.raku, $i.pull-one =:= IterationEnd
    is: Mu True
  - name: a type object threads over a junction that it is asked to accept
    section: S32::Basics/Mu
    source: Type/Mu#method ACCEPTS
    features: [Mu.ACCEPTS]
    eval: so(Int.ACCEPTS(4 | "a")), so(Int.ACCEPTS(4 & "a"))
    is: True False
  - name: the WHICH of a type object tells it from other types and from its instances
    section: S32::Basics/Mu
    source: Type/Mu#method WHICH
    features: [Mu.WHICH]
    eval: class Oak { }; class Elm { }; Oak.WHICH eq Oak.WHICH, Oak.WHICH eq Elm.WHICH, Oak.WHICH eq Oak.new.WHICH
    is: True False False
  - name: the sub {{sub}} gives the truth of a Bool, a type object or any value
    section: S32::Basics/Mu
    source: 'Type/Mu#{{sub}}'
    features: ['Mu.{{sub}}']
    each:
      - { sub: so, want: '(Bool::True, Bool::False, Bool::False, Bool::True, Bool::False)' }
      - { sub: not, want: '(Bool::False, Bool::True, Bool::True, Bool::False, Bool::True)' }
    eval: (True, False, Bool, "0", 0).map({ &{{sub}}($_) }).List
    raku: '{{want}}'
  - name: a parameterized collection type knows its element type without an instance
    section: S09/Typed arrays
    source: 'Type/{{type}}#method of'
    features: ['{{type}}.of']
    each:
      - { type: Array }
      - { type: Hash }
    eval: '{{type}}.of, {{type}}[Rat].of, {{type}}.new.of'
    raku: (Mu, Rat, Mu)
  - name: a list does not accept an iterable type object
    section: S32::Containers/List
    source: Type/List#method ACCEPTS
    features: [List.ACCEPTS]
    eval: (4, 5).ACCEPTS(List), (4, 5).ACCEPTS([4, 5])
    is: False True
  - name: a Map accepts another with the same entries
    section: S32::Containers/EnumMap
    source: Language/operators#infix ~~
    basis: observed
    features: [Map.ACCEPTS]
    eval: my $m = Map.new((k => 4)); $m.ACCEPTS(Map.new((k => 4))), $m.ACCEPTS(Map.new((k => 5)))
    is: True False
  - name: a Map accepts any other object that names one of its keys
    section: S32::Containers/EnumMap
    source: Type/Map#method ACCEPTS
    features: [Map.ACCEPTS]
    eval: my $m = Map.new("1.2", 4); $m.ACCEPTS(v1.2), $m.ACCEPTS(v1.3)
    is: True False
  - name: a class that does Sequence numifies to its length, and can still be read
    section: S07/Seq
    source: Type/Sequence#method Numeric
    features: [Sequence.Numeric]
    eval: |
      class Trio does Sequence { method iterator { (4, 5, 6).iterator } }
      my $s = Trio.new; $s.Numeric, $s[2]
    is: 3 6
  - name: a sequence or a range is indexed by an unsigned native integer
    section: S07/Seq
    source: 'Type/{{type}}#method {{method}}'
    features: ['{{type}}.{{method}}']
    each:
      - { type: Sequence, method: AT-POS, value: '(4, 5).Seq', want: '(5, Nil)' }
      - { type: Sequence, method: EXISTS-POS, value: '(4, 5).Seq', want: '(Bool::True, Bool::False)' }
      - { type: Range, method: AT-POS, value: (4..5), want: '(5, Nil)' }
      - { type: Range, method: EXISTS-POS, value: (4..5), want: '(Bool::True, Bool::False)' }
    eval: my uint $in = 1; my uint $out = 2; {{value}}.{{method}}($in), {{value}}.{{method}}($out)
    raku: '{{want}}'
  - name: the Iterator role supplies {{method}} from pull-one
    section: S07/The Iterator API and Implementation Types
    source: 'Type/Iterator#method {{method}}'
    features: ['Iterator.{{method}}']
    setup: 'class Down does Iterator { has $.n = 2; method pull-one { $!n ?? $!n-- !! IterationEnd } }'
    each:
      - { method: push-exactly, use: '$i.push-exactly(@t, 1), @t', want: 1 2 }
      - { method: skip-at-least-pull-one, use: '$i.skip-at-least-pull-one(1)', want: 1 }
      - { method: push-all, use: '$i.push-all(@t) =:= IterationEnd, @t', want: True 2 1 }
      - { method: sink-all, use: '$i.sink-all =:= IterationEnd, $i.n', want: True 0 }
      - { method: skip-one, use: '?$i.skip-one, ?$i.skip-one, ?$i.skip-one', want: True True False }
    eval: my $i = Down.new; my @t; {{use}}
    is: '{{want}}'
  - name: a callable count for {{method}} of a BagHash is given the number of keys
    section: S32::Containers/BagHash
    source: roast/S02-types/baghash.t
    features: ['Baggy.{{method}}']
    each:
      - { method: pickpairs, left: 4 }
      - { method: grabpairs, left: 2 }
    eval: my $b = (<a b c d> X=> 3).BagHash; $b.{{method}}(* / 2).map(*.value).join(" "), $b.elems
    is: 3 3 {{left}}
  - name: a callable count for {{method}} of a Set is given its size
    section: S32::Containers/Set
    basis: observed
    features: ['Setty.{{method}}']
    each:
      - { method: pickpairs, count: '* - 1', want: 2 }
      - { method: roll, count: '* + 1', want: 4 }
    eval: set(<oak elm ash>).{{method}}({{count}}).elems
    is: '{{want}}'
  - name: the type {{type}} accepts only what is one
    section: S32::Containers/Classes and Roles
    source: 'Type/{{role}}#method ACCEPTS'
    features: ['{{role}}.ACCEPTS']
    each:
      - { role: Setty, type: Set, want: True False }
      - { role: Baggy, type: Bag, want: False True }
    eval: '{{type}}.ACCEPTS(set(4)), {{type}}.ACCEPTS(bag(4))'
    is: '{{want}}'
  - name: the sub {{sub}} gives True as the value of each member of a Set
    section: S32::Containers/Set
    source: 'Type/Setty#method {{sub}}'
    features: ['Setty.{{sub}}']
    each:
      - { sub: values, want: (True) }
      - { sub: kv, want: (oak True) }
    eval: '{{sub}}(set("oak")).gist'
    is: '{{want}}'
  - name: mix without arguments is the empty Mix
    section: S32::Containers/MixHash
    source: Type/Mix#sub mix
    features: [Mix.mix]
    eval: mix().^name, mix().elems, mix().total
    is: Mix 0 0
  - name: a class that does {{role}} can get its STORE from another role
    section: S32::Containers/Function Roles
    source: 'Type/{{role}}#method STORE'
    features: ['{{role}}.STORE']
    each:
      - { role: Positional, name: '@c' }
      - { role: Associative, name: '%c' }
    eval: |
      role Logged { has @.log; method STORE(\values) { @!log.push(values.join); self } }
      class Shelf does Logged does {{role}} { }
      my {{name}} is Shelf = 4, 5; {{name}} = 6, 7; {{name}}.log
    is: 45 67
