title: Typed arrays and hashes, and object hashes
section: S09/Typed arrays
source: Language/list#Typing
cases:
  - name: every way into a typed array checks the type
    source: Type/Array#method of
    each:
      - { store: '@a = 2, $s' }
      - { store: '@a.push($s)' }
      - { store: '@a.unshift(2, $s)' }
      - { store: '@a.append((2, $s))' }
      - { store: '@a.prepend($s)' }
      - { store: '@a.splice(0, 1, $s)' }
      - { store: '@a[0, 1] = 2, $s' }
      - { store: '@a[0] /= 2' }
    eval: my Int @a = 1; my $s = 'x'; {{store}}
    throws: { type: X::TypeCheck, phase: run }
  - name: the element type holds through every alias of an array
    each:
      - { store: my @b := @a; @b = 'x' }
      - { store: my $x = @a; $x.push('x') }
      - { store: "sub fill(@p) { @p[1] = 'x' }; fill(@a)" }
      - { store: $_ = 'x' for @a }
      - { store: "@a.clone.push('x')" }
    eval: my Int @a = 1; {{store}}
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a copy of a typed array has no element type
    eval: my Int @a = 1; my @b = @a; @b.push('x'); @a.of, @b
    raku: '(Int, [1, "x"])'
  - name: every spelling of a typed array gives the same type
    features: [Array.of]
    each:
      - { array: '(my @b of Int = 4, 5)' }
      - { array: '(my @b is Array[Int] = 4, 5)' }
      - { array: 'Array[Int].new(4, 5)' }
      - { array: 'Array[Int](4, 5)' }
    eval: my \a = {{array}}; a.^name, a.of.^name, a
    is: Array[Int] Int 4 5
  - name: a typed array takes the values of any iterable
    each:
      - { source: 'gather { take 4; take 5 }' }
      - { source: 4..5 }
      - { source: 'slip(4, 5)' }
    eval: my Int @a = {{source}}; @a.of.^name, @a
    is: Int 4 5
  - name: an array matches a typed role by its declaration and not by its contents
    each:
      - { test: '@typed ~~ Positional[Int]', want: True }
      - { test: '@typed ~~ Positional[Cool]', want: True }
      - { test: '@typed ~~ Positional[Str]', want: False }
      - { test: '[1] ~~ Array[Int]', want: False }
      - { test: '@typed eqv [1]', want: False }
    eval: my Int @typed = 1; {{test}}
    is: '{{want}}'
  - name: a typed array variable can be bound only to an array of that type
    each:
      - { code: 'my Int @a; @a := [1, 2]' }
      - { code: 'my Int %h; %h := { a => 1 }' }
    eval: '{{code}}'
    throws: { type: X::TypeCheck::Binding, phase: run }
  - name: a typed array survives being written and read back
    source: roast/S09-typed-arrays/arrays.t
    eval: my Int @a = 4, 5; my $copy = @a.raku.EVAL; $copy.^name, $copy
    is: Array[Int] 4 5
  - name: every way into a typed hash checks the type of the value
    section: S09/Hashes
    source: roast/S09-typed-arrays/hashes.t
    each:
      - { store: '%h<b> = $s' }
      - { store: '%h = b => $s' }
      - { store: '%h<a b> = 2, $s' }
      - { store: "%h.push('b' => $s)" }
      - { store: $_ = $s for %h.values }
    eval: my Int %h = a => 1; my $s = 'x'; {{store}}
    throws: { type: X::TypeCheck, phase: run }
  - name: of gives the declared type of the values of a hash
    section: S09/Hashes
    source: Type/Hash#method of
    features: [Hash.of]
    each:
      - { code: (my Int %h).of, want: Int }
      - { code: (my %h of Str).of, want: Str }
      - { code: 'Hash[Rat, Int].new.of', want: Rat }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a missing key of a typed hash reads as the type
    section: S09/Hashes
    source: Language/subscripts#Nonexistent elements
    each:
      - { code: my Int %h; %h<k>, want: Int }
      - { code: 'my Str %h{Int}; %h{1}', want: Str }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: the key type of a plain hash is a coercion to Str
    section: S09/Hashes
    source: Type/Hash#method keyof
    features: [Hash.keyof]
    eval: '%().keyof.raku'
    is: Str(Any)
  - name: an object hash gives back its keys as the objects they were
    section: S09/Hashes
    source: Language/hashmap#Non-string keys
    each:
      - { call: keys, want: '(1.5,).Seq' }
      - { call: kv, want: '(1.5, "v").Seq' }
      - { call: pairs, want: '(1.5 => "v",).Seq' }
      - { call: invert, want: '(:v(1.5),).Seq' }
      - { call: antipairs, want: '(:v(1.5),).Seq' }
      - { call: clone.keys, want: '(1.5,).Seq' }
    eval: my %h{Any} = 1.5 => 'v'; %h.{{call}}
    raku: '{{want}}'
  - name: an object hash finds a value type by its value
    section: S09/Hashes
    source: Language/hashmap#Non-string keys
    each:
      - { stored: 0.5, sought: 1/2, want: True }
      - { stored: 2**70, sought: 4**35, want: True }
      - { stored: 1, sought: 1.0, want: False }
      - { stored: 1, sought: <1>, want: False }
      - { stored: Int, sought: Int, want: True }
      - { stored: Int, sought: Str, want: False }
    eval: my %h{Any}; %h{ {{stored}} } = 1; %h{ {{sought}} }:exists
    is: '{{want}}'
  - name: an object hash finds any other object by its identity
    section: S09/Hashes
    source: Language/hashmap#Non-string keys
    each:
      - { code: 'my %h{Any}; my $k = [1]; %h{$k} = 7; $k.push(2); %h{$k}, (%h{$[1, 2]}:exists)' }
      - { code: 'class Key { }; my %h{Key}; my $k = Key.new; %h{$k} = 7; %h{$k}, (%h{Key.new}:exists)' }
    eval: '{{code}}'
    is: 7 False
  - name: copying an object hash into a plain one turns the keys into strings
    section: S09/Hashes
    source: Language/hashmap#Hash assignment
    eval: my %o{Int} = 1 => 'a'; my %h = %o; %h.keys
    raku: ("1",).Seq
  - name: adverbs on an object hash work with the key objects
    section: S09/Hashes
    source: roast/S32-hash/adverbs.t
    each:
      - { use: '%h{1, 3}:k', want: '(1,)' }
      - { use: '%h{2}:p', want: 2 => "b" }
      - { use: '%h{1}:delete; %h.keys', want: '(2,).Seq' }
    eval: my %h{Int} = 1 => 'a', 2 => 'b'; {{use}}
    raku: '{{want}}'
  - name: an attribute can be an object hash
    section: S09/Hashes
    source: Language/hashmap#Non-string keys
    forms: member.basic
    with: { body: 'has %.index{Int}' }
    eval: my $o = {{obj}}; $o.index{4} = 'v'; $o.index.keys
    raku: (4,).Seq
