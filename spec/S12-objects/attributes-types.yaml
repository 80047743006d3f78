title: Typed and native attributes
section: S12/Attributes
source: roast/S12-attributes/instance.t
cases:
  - name: a typed attribute refuses another type, from inside the class and from outside
    source: roast/S12-methods/typed-attributes.t
    each:
      - { write: $o.n = "x" }
      - { write: $o.spoil }
    forms: member.basic
    with: { body: 'has Int $.n is rw; method spoil { $!n = "x" }' }
    eval: 'my $o = {{obj}}; {{write}}'
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a refused write leaves the attribute as it was
    source: roast/S12-methods/typed-attributes.t
    eval: |
      class Cell { has Int $.n is rw = 1 }
      my $o = Cell.new; try $o.n = 2.5; $!.^name, $o.n
    is: X::TypeCheck::Assignment 1
  - name: binding to an attribute checks its type
    source: Type/X/TypeCheck/Binding
    eval: |
      class Cell { has Int $!n; method link($v) { $!n := $v } }
      print Cell.new.link(1); Cell.new.link("x")
    stdout: "1"
    throws: { type: X::TypeCheck::Binding, phase: run }
  - name: a typed array or hash attribute checks every way of adding an element
    each:
      - { write: $o.a.push("x") }
      - { write: '$o.a[0] = "x"' }
      - { write: '$o.a = 1, "x"' }
      - { write: $o.h<k> = "x" }
      - { write: 'Cell.new(a => (1, "x"))' }
      - { write: 'Cell.new(h => { k => "x" })' }
    eval: |
      class Cell { has Int @.a is rw; has Int %.h is rw }
      my $o = Cell.new; {{write}}
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a typed array attribute keeps its type however it is filled
    setup: class Cell { has Int @.a }
    forms: made
    with: { class: Cell, args: 'a => [1, 2]' }
    eval: 'my $a := {{made}}.a; $a.^name, $a[1], $a[5].raku'
    is: Array[Int] 2 Int
    except:
      flattened: a hash holds the array as one item
  - name: a typed array or hash attribute binds to a parameter of that type
    setup: sub total(Int @a, Int %h) { @a.sum + %h<k> }
    eval: |
      class Cell { has Int @.a = (1, 2); has Int %.h = k => 4 }
      my $o = Cell.new; total($o.a, $o.h)
    is: 7
  - name: of gives an attribute its type, as a prefix does
    source: roast/S12-class/attributes.t
    eval: |
      class Cell { has $.s of Str; has @.a of Int }
      Cell.new.s, Cell.new.a.of
    raku: (Str, Int)
  - name: a hash attribute with a key type refuses other keys
    source: Language/hashmap#Non-string keys
    eval: |
      class Cell { has %.h{Int} }
      Cell.new.h{"x"} = 1
    throws: { type: X::TypeCheck::Binding, phase: run }
  - name: is with a type chooses the container of a hash or array attribute
    source: Language/variables#Sigils
    each:
      - { has: '%.seen is SetHash', write: '%!seen<a>++', at: '<a>', want: SetHash True }
      - { has: '%.seen is BagHash', write: '%!seen<a>++', at: '<a>', want: BagHash 2 }
      - { has: '@.seen is Buf', write: '@!seen.push(2)', at: '[1]', want: Buf 2 }
    eval: |
      class Tally { has {{has}}; method see { {{write}}; self } }
      my $seen := Tally.new.see.see.seen; $seen.^name, $seen{{at}}
    is: '{{want}}'
  - name: new fills an attribute's chosen container from the argument
    source: Language/variables#Sigils
    each:
      - { has: '%.v is BagHash', value: <a b a>, want: BagHash 2 }
      - { has: '%.v is Set', value: <a b a>, want: Set 2 }
      - { has: '@.v is List', value: '(1, 2, 3)', want: List 3 }
      - { has: '@.v is Buf', value: '(1, 2, 3)', want: Buf 3 }
    eval: |
      class Cell { has {{has}} }
      my $v := Cell.new(v => {{value}}).v; $v.^name, $v.elems
    is: '{{want}}'
  - name: a user's class can be the container of an attribute
    source: Language/variables#Sigils
    each:
      - { has: '@.a is Stack', use: '$o.a.push(1, 2); $o.a.top, Cell.new.a.elems', want: 2 0 }
      - { has: '%.h is Upper', use: '$o.h<a>, $o.h.^name', want: A Upper }
    setup: |
      class Stack is Array { method top { self[*-1] } }
      class Upper does Associative { method AT-KEY($key) { $key.uc } }
    eval: |
      class Cell { has {{has}} }
      my $o = Cell.new; {{use}}
    is: '{{want}}'
  - name: Nil puts a typed attribute back to its type object
    source: Type/Nil
    forms: member.basic
    with: { body: 'has Int $.n is rw = 1; has Str $.s = "a"; method clear { $!s = Nil }' }
    eval: 'my $o = {{obj}}; $o.n = Nil; $o.clear; $o.n, $o.s'
    raku: (Int, Str)
  - name: an attribute with a definite type refuses Nil and type objects
    source: roast/S12-attributes/smiley.t
    each:
      - { value: Nil }
      - { value: Int }
    eval: |
      class Cell { has Int:D $.n is rw = 1 }
      Cell.new.n = {{value}}
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a subset as an attribute's type is checked on every write
    source: S12/Types and Subtypes
    setup: subset Small of Int where * < 3;
    eval: |
      class Cell { has Small $.n = 1; method bump { print ++$!n } }
      my $o = Cell.new; $o.bump; $o.bump
    stdout: "2"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: the where clause of an attribute is checked on later writes
    source: roast/S12-class/attributes.t
    eval: |
      class Cell { has $.n is rw where 1..3 = 1 }
      my $o = Cell.new; print $o.n = 3; $o.n = 4
    stdout: "3"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a built-in role or enum can be the type of an attribute
    source: roast/S12-methods/typed-attributes.t
    each:
      - { type: Positional, good: 1..2, bad: 1 }
      - { type: Order, good: Less, bad: '-1' }
      - { type: Callable, good: '&uc', bad: '"uc"' }
    eval: |
      class Cell { has {{type}} $.v }
      print Cell.new(v => {{good}}).v ~~ {{type}}; Cell.new(v => {{bad}})
    stdout: "True"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a coercion type on an attribute converts what is stored
    source: S02/Coercive type declarations
    eval: |
      class Cell { has Int() $.n is rw }
      my $o = Cell.new(n => "4"); my $first = $o.n; $o.n = 7.5; $first, $o.n
    raku: (4, 7)
  - name: a class can be the type of its own attributes
    source: roast/S12-attributes/recursive.t
    eval: |
      class Tree { has Tree $.up; has Tree @.kids }
      my $tree = Tree.new(kids => Tree.new(up => Tree.new)); $tree.up, $tree.kids[0].up.defined, $tree.kids[1]
    raku: (Tree, Bool::True, Tree)
  - name: the class variable as an attribute's type means the declaring class
    source: roast/S12-attributes/recursive.t
    eval: |
      class Node { has ::?CLASS $.next }
      class Leaf is Node { }
      Leaf.new.next.^name, Leaf.new(next => Node.new).next.defined
    is: Node True
  - name: a lexical class inside a class can be the type of its attribute
    source: roast/S12-class/lexical.t
    eval: |
      class Cart { my class Item { has $.n }; has Item @.items; method add($n) { @!items.push(Item.new(:$n)); @!items[*-1].n } }
      print Cart.new.add(3); Cart.new.items.push(3)
    stdout: "3"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an untyped attribute holds a Junction or Mu as it is
    source: Language/typesystem#Default types
    eval: |
      class Cell { has $.v }
      my $o = Cell.new(v => 1 | 2); $o.^name, $o.v.raku, Cell.new(v => Mu).v.^name
    is: Cell any(1, 2) Mu
  - name: a native number attribute starts as zero
    source: Language/nativetypes#Types with native representation
    eval: |
      class Cell { has int $.i; has num $.n; has uint8 $.u }
      my $o = Cell.new; $o.i, $o.n, $o.u
    raku: (0, 0e0, 0)
  - name: new sets native attributes
    source: roast/S12-attributes/native.t
    forms: member.declared
    with: { body: has int $.i = 1; has num $.n = 1e0; has str $.s = "a" }
    eval: 'my $o = {{type}}.new(i => -2, s => "b"); $o.i, $o.n, $o.s'
    raku: (-2, 1e0, "b")
  - name: a native attribute can be written through an rw accessor
    source: roast/S12-attributes/native.t
    each:
      - { type: int, first: 1, write: += 4, want: 5 }
      - { type: num, first: 1e0, write: /= 4e0, want: 0.25e0 }
      - { type: str, first: '"a"', write: '~= "b"', want: '"ab"' }
    eval: |
      class Cell { has {{type}} $.v is rw = {{first}} }
      my $o = Cell.new; $o.v {{write}}; my $got = $o.v; $got
    raku: '{{want}}'
  - name: a native attribute refuses a value of another kind
    source: roast/S12-attributes/native.t
    each:
      - { type: int, good: 2, bad: '"x"' }
      - { type: str, good: '"b"', bad: 2 }
      - { type: int, good: 3, bad: Int }
    setup: 'class Cell { has {{type}} $.v }'
    eval: 'Cell.new(v => {{bad}})'
    refused: { unlike: 'Cell.new(v => {{good}}).v eq {{good}}', is: True, phase: run }
  - name: a sized native attribute wraps around
    source: Language/numerics#Overflow/Underflow
    each:
      - { type: uint8, top: 255, want: 0 }
      - { type: int8, top: 127, want: '-128' }
      - { type: int16, top: 32767, want: '-32768' }
    eval: |
      class Cell { has {{type}} $.v = {{top}}; method bump { $!v++; self } }
      Cell.new.v, Cell.new.bump.v
    is: '{{top}} {{want}}'
  - name: a parameter can name a native attribute
    section: S06/Attributive parameters
    source: roast/S12-methods/attribute-params.t
    eval: |
      class Cell { has int $.i; has str $.s; method set($!i, :$!s) { self } }
      my $o = Cell.new.set(4, s => "a"); $o.i, $o.s
    raku: (4, "a")
  - name: an array attribute of a native type is a native array
    source: roast/S12-class/attributes.t
    eval: |
      class Cell { has int @.a }
      my $o = Cell.new(a => (1, 2)); $o.a.push(3); $o.a.^name, $o.a.sum
    is: array[int] 6
