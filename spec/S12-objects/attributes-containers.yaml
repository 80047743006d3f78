title: The containers of attributes, in unusual places
section: S12/Attributes
source: Language/objects#Attributes
cases:
  - name: a shaped array attribute refuses an index beyond its shape
    source: S09/Fixed-size arrays
    setup: class A { has @!a[2]; method set($i) { @!a[$i] = 7 } }
    eval: A.new.set(2)
    refused:
      unlike: A.new.set(1)
      is: 7
      phase: run
  - name: an attribute can give the shape of a variable in a method
    source: roast/S12-construction/construction.t
    setup: class A { has $.n; method shape { my @a[$!n; 2]; @a.shape } }
    eval: A.new(n => 3).shape
    raku: (3, 2)
  - name: does on a hash or array attribute mixes into its container and not into the class
    source: roast/S03-binding/attributes.t
    setup: |
      role R { method hi { 'hi' } }
      class A { has @.a does R; has %.h does R }
    eval: A.new.a.hi, A.new.h.hi, A ~~ R
    is: hi hi False
  - name: a hash attribute keeps its key type when new fills it
    source: Language/hashmap#Non-string keys (object hash)
    setup: class A { has Str %.h{Int} }
    eval: my $h := A.new(h => (2 => 'x',)).h; $h.keys[0].^name, $h.keyof.^name, $h.of.^name
    is: Int Int Str
  - name: a subscript with an adverb works on a private attribute
    source: Language/subscripts#Adverbs
    setup: class A { has %!h = a => 1, b => 2; has @!a = 5, 6; method go { {{code}} } }
    each:
      - code: '%!h<a>:delete, %!h<a>:exists, %!h<b>:exists'
        is: (1, Bool::False, Bool::True)
      - code: '@!a[1]:delete, @!a.elems, @!a[0]:p'
        is: (6, 1, 0 => 5)
    eval: A.new.go
    raku: '{{is}}'
  - name: a list routine changes the private array that it is given
    source: Type/independent-routines#sub push
    forms: member.basic
    with:
      body: has @.a = 1, 2; method go { push @!a, 3; unshift @!a, 0; splice @!a, 1, 1; pop @!a; self }
    eval: '{{obj}}.go.a'
    raku: '[0, 2]'
  - name: a loop over the values of an accessor writes the attribute's entries
    source: Language/hashmap#In place editing of values
    setup: class A { has %.h = a => 1 }
    eval: my $o = A.new; $_ += 4 for $o.h.values; $o.h<a>
    is: 5
  - name: an attribute passed to a sub's array or hash parameter is the attribute itself
    source: Language/signatures#Parameter traits and modifiers
    setup: |
      sub fill(@a, :%h) { @a.push(1); %h<k> = 2 }
      class A { has @.a; has %.h; method go { fill(@!a, :%!h); self } }
    eval: my $o = A.new.go; $o.a[0], $o.h<k>, A.new.a.elems
    is: 1 2 0
  - name: passing an attribute by name to another class leaves that class's attribute of the name alone
    setup: |
      class B { has %.h = own => 1; method see(:$h) { $h.elems } }
      class A { has %.h = a => 1, b => 2; method go($b) { $b.see(:%!h), $b.see(:%!h), $b.h.keys } }
    eval: A.new.go(B.new)
    is: 2 2 own
  - name: an attribute can be bound to another attribute of its object
    source: roast/S03-binding/attributes.t
    setup: class A { has $.a = 1; has $.b; method go { $!b := $!a; $!a = 5; self } }
    eval: my $o = A.new.go; $o.b, $o.a
    is: 5 5
  - name: an attribute bound to a value can no longer be assigned to
    source: Language/containers#Binding
    setup: class A { has $!x; method fix { $!x := 3; self }; method set { $!x = 4 } }
    eval: A.new.fix.set
    refused:
      unlike: A.new.set
      is: 4
      phase: run
  - name: an attribute bound to an element of another attribute writes to that element
    source: Language/containers#Binding
    setup: |
      class A { has @.a = 1, 2; has $!at; method aim($i) { $!at := @!a[$i]; self }; method set($v) { $!at = $v; self } }
    eval: A.new.aim(0).set(7).aim(1).set(8).a
    raku: '[7, 8]'
  - name: two objects can share one container through their attributes
    source: Language/containers#Binding
    setup: class A { has $.n is rw; method tie(\c) { $!n := c; self } }
    eval: my $a = A.new(n => 1); my $b = A.new.tie($a.n); $b.n++; $a.n++; $a.n, $b.n
    is: 3 3
  - name: a pair made from an attribute holds its container
    source: Type/Pair
    setup: class A { has $.n = 1; method p { n => $!n }; method bump { $!n++ } }
    eval: my $o = A.new; my $p = $o.p; $o.bump; $p.value
    is: 2
  - name: a value that a method returned does not follow later writes to the attribute
    source: Language/functions#Return values
    forms: member.basic
    with:
      body: has $!n = 0; method next { $!n++; $!n }
    eval: my $o = {{obj}}; ($o.next, $o.next, $o.next)
    is: 1 2 3
  - name: a push through an rw accessor vivifies an undefined scalar attribute
    source: Language/subscripts#Autovivification
    setup: class A { has $.x is rw }
    eval: my $o = A.new; $o.x.push(1, 2); $o.x.raku, A.new.x.raku
    is: $[1, 2] Any
  - name: a subscript through an rw accessor vivifies an undefined scalar attribute
    source: Language/subscripts#Autovivification
    setup: class A { has $.x is rw }
    eval: my $o = A.new; $o.x<k>[1] = 5; $o.x.raku
    is: ${:k($[Any, 5])}
  - name: a list assignment can swap the accessors of two objects
    source: Type/Attribute#trait is rw
    setup: class A { has $.n is rw }
    eval: my ($a, $b) = A.new(n => 1), A.new(n => 2); ($a.n, $b.n) = $b.n, $a.n; $a.n, $b.n
    is: 2 1
  - name: an assignment through an accessor leaves the variable shared with its closures
    source: Type/Attribute#trait is rw
    setup: class A { has $.n is rw = 0 }
    eval: my $o = A.new; my &renew = { $o = A.new(n => 9) }; my &go = { $o.n = 1; renew(); $o.n }; go(), $o.n
    is: 9 9
  - name: writing an accessor of a subscripted object does not store into the collection
    source: Language/subscripts#Custom types
    setup: |
      class A { has $.n is rw }
      class Row { has $.c = A.new; method AT-KEY($) { $!c }; method ASSIGN-KEY(|) { print 'key' } }
    eval: my $r = Row.new; $r<k>.n = 3; print $r.c.n; $r<k> = 1
    stdout: "3key"
  - name: a variable that walks a chain of objects leaves the links alone
    source: Type/Attribute#trait is rw
    setup: class A { has $.n; has $.next is rw }
    eval: |
      my $h = A.new(n => 0); my $t = $h; $t = $t.next = A.new(n => $_) for 1, 2; $h.n, $h.next.n, $h.next.next.n, $t.n
    is: 0 1 2 2
  - name: a bound variable that walks rw accessors can write the last link
    source: Language/containers#Binding
    setup: class A { has $.n; has $.next is rw }
    eval: |
      my $h = A.new(n => 1, next => A.new(n => 2)); my $p := $h; $p := $p.next while $p; $p = A.new(n => 3); $h.next.next.n, $h.n
    is: 3 1
  - name: let puts an attribute back when its method fails
    source: Language/operators#prefix let
    setup: class A { has $.n = 1; method set($ok) { let $!n = 5; $ok ?? True !! Nil } }
    eval: my $o = A.new; $o.set(False); my $was = $o.n; $o.set(True); $was, $o.n
    is: 1 5
  - name: temp on an entry of a hash attribute lasts for the call
    source: Language/operators#prefix temp
    setup: class A { has %.h = k => 1; method get { +%!h<k> }; method go { temp %!h<k> = 2; self.get } }
    eval: my $o = A.new; $o.go, $o.get
    is: 2 1
  - name: a WhateverCode that names an attribute reads it when it is called
    source: Type/WhateverCode
    setup: class A { has $.n is rw = 1; method adder { * + $!n } }
    eval: my $o = A.new; my &f = $o.adder; $o.n = 10; f(1), A.new.adder.(1)
    is: 11 2
  - name: a variable bound to an attribute lets a regex's code block write to it
    source: Language/containers#Binding
    setup: class A { has @.seen; method go { my @s := @!seen; 'ab' ~~ / [ \w { @s.push(~$/) } ]+ /; self } }
    eval: A.new.go.seen
    is: a ab
  - name: a CATCH in a method writes to the attributes of the invocant
    forms: member.basic
    with:
      body: has $.err; method go { die 'bad'; CATCH { default { $!err = .message } } }
    eval: my $o = {{obj}}; $o.go; $o.err
    is: bad
  - name: a callback that re-enters the object is not undone when the outer method returns
    forms: member.basic
    with:
      body: has $.n = 0; method bump { $!n++ }; method run(&f) { $!n += 10; f(); $!n += 100 }
    eval: my $o = {{obj}}; $o.run({ $o.bump }); $o.n
    is: 111
  - name: a Failure stored in an attribute stays unthrown until it is used
    source: Type/Failure
    setup: |
      sub bad { fail 'no' }
      class A { has $.r }
    eval: my $o = A.new(r => bad); $o.r.defined, $o.r.exception.message
    is: False no
  - name: an attribute may be named like a special variable or term
    setup: |
      class A { has $.self = 1; has $.pi = 2; has $.i = 3; method go { $!self, $!pi, $!i, self.^name, pi.Int } }
    eval: A.new.go
    is: 1 2 3 A 3
  - name: a type on a code attribute is the return type that the code must declare
    source: S02/Container Types
    setup: class A { has Int &.f }
    eval: A.new(f => sub (--> Str) { 'a' }).f.()
    refused:
      unlike: A.new(f => sub (--> Int) { 1 }).f.()
      is: 1
      phase: run
  - name: a parameterized type on a scalar attribute refuses an untyped array
    source: Language/list#Typing
    setup: class A { has Array[Int] $.a }
    eval: print A.new(a => Array[Int].new(1)).a; A.new(a => [1])
    stdout: "1"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: the type of an array attribute's elements can be a subset
    source: Language/typesystem#subset
    setup: subset Pos of Int where * > 0; class A { has Pos @.a }
    eval: print A.new(a => (1, 2)).a; A.new(a => (1, 0))
    stdout: "1 2"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a definite element type needs no initializer, and refuses a type object
    source: roast/MISC/misc.t
    setup: class A { has Int:D @.a }
    eval: my $o = A.new; $o.a.push(1); print $o.a; $o.a.push(Int)
    stdout: "1"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a failed type check of an element names the array attribute
    basis: observed
    setup: class A { has Int @.a }
    eval: A.new.a.push('x')
    throws: { type: X::TypeCheck::Assignment, message: { contains: '@!a' }, phase: run }
  - name: an attribute's where clause can be a range, a junction or a regex
    source: roast/S12-class/attributes.t
    each:
      - where: 1..3
        good: 3
        bad: 4
      - where: 2 | 5
        good: 5
        bad: 3
      - where: /^7/
        good: 71
        bad: 17
    setup: class A { has $.n where {{where}} = {{good}} }
    eval: print A.new.n; A.new(n => {{bad}})
    stdout: "{{good}}"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an attribute's where clause cannot use another attribute
    source: roast/S12-attributes/class.t
    eval: class A { has $.lo; has $.hi where * > $!lo }
    throws: { type: X::Syntax::NoSelf, phase: compile }
  - name: a native attribute can be declared without a twigil
    source: roast/S12-attributes/native.t
    setup: class A { has int $n = 2; has str $s = 'a'; method go { $n += 3; $s ~= $n; $!s } }
    eval: A.new.go
    is: a5
  - name: a native attribute can be passed to a native rw parameter
    source: roast/S06-multi/by-trait.t
    setup: |
      sub bump(int $i is rw) { $i++ }
      class A { has int $.n; method go { bump($!n); bump($!n); self } }
    eval: A.new.go.n
    is: 2
  - name: the accessor of a native attribute is read-only
    source: roast/S12-attributes/native.t
    setup: class A { has int $.ro; has int $.rw is rw }
    eval: A.new.ro = 3
    refused:
      unlike: A.new.rw = 3
      is: 3
      phase: run
  - name: an unsigned attribute reads back its highest bit as positive
    source: roast/S12-attributes/native.t
    setup: class A { has uint8 $.b; has uint16 $.w; has uint32 $.d }
    eval: my $o = A.new(b => 200, w => 65535, d => 2**31); $o.b, $o.w, $o.d
    is: 200 65535 2147483648
  - name: a child's instance attribute hides a class attribute, even for the type object
    section: S12/Class attributes
    source: roast/S12-attributes/class.t
    setup: class A { our $.n = 1 }; class B is A { has $.n = 2 }
    eval: B.n
    refused:
      unlike: A.n, B.new.n
      is: 1 2
      phase: run
  - name: a typed class attribute checks what is assigned through its accessor
    section: S12/Class attributes
    source: roast/S12-attributes/recursive.t
    setup: class A { my Int $.n = 1 }
    eval: print A.n = 2; A.n = 'a'
    stdout: "2"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a class attribute is left out of an object's raku
    section: S12/Class attributes
    source: Type/Mu#method raku
    setup: class A { my $.k = 1; has $.n = 2 }
    eval: A.new.raku
    is: A.new(n => 2)
  - name: a write to a class's variable from a hook is seen by its subs and methods
    section: S12/Class attributes
    source: Language/classtut#Class variables
    setup: |
      class A { my @all; sub count { +@all }; submethod TWEAK { @all.push(self) }; method made { count } }
      class B is A { }
    eval: A.new; B.new; A.made, B.made
    is: 2 2
  - name: variables of one name in two class bodies are apart from each other and from the mainline
    section: S12/Class attributes
    source: Language/classtut#Class variables
    setup: my $n = 100; class A { my $n = 0; method up { ++$n } }; class B { my $n = 10; method up { A.up; ++$n } }
    eval: B.up, B.up, A.up, $n
    is: 11 12 3 100
