title: Subclasses of Array, List, Hash and other collections
section: S12/Single inheritance
source: roast/S12-class/inheritance.t
cases:
  - name: an Array subclass has the list methods, working on its elements
    each:
      - { call: sort.join, want: 123 }
      - { call: minmax.gist, want: 1..3 }
      - { call: kv.join, want: 031122 }
      - { call: map(* * 2).sum, want: 12 }
      - { call: 'reduce(&[-])', want: 0 }
      - { call: 'first(* < 3, :k)', want: 1 }
      - { call: combinations(2).elems, want: 3 }
      - { call: tail, want: 2 }
    setup: |
      class Stack is Array { }
      my $s = Stack.new(3, 1, 2);
    eval: '$s.{{call}}'
    is: '{{want}}'
  - name: an Array subclass is changed in place and keeps its class
    each:
      - { write: $s.push(3), want: 1 2 3 }
      - { write: $s.shift, want: 2 }
      - { write: '$s.splice(1, 0, 7, 8)', want: 1 7 8 2 }
      - { write: '$s[2] = 5', want: 1 2 5 }
      - { write: '$s[*-1]++', want: 1 3 }
      - { write: '$s.ASSIGN-POS(0, 9)', want: 9 2 }
      - { write: '$s[1]:delete', want: 1 }
      - { write: $_ *= 2 for @$s, want: 2 4 }
    setup: |
      class Stack is Array { }
      my $s = Stack.new(1, 2);
    eval: '{{write}}; $s.^name, $s.join(" ")'
    is: 'Stack {{want}}'
  - name: the methods that add to an Array subclass return the same object
    source: Type/Array#method push
    each:
      - { method: push }
      - { method: append }
      - { method: unshift }
      - { method: prepend }
    eval: |
      class Stack is Array { method top { self[*-1] } }
      my $s = Stack.new; my $back = $s.{{method}}(4); $back === $s, $back.top
    is: True 4
  - name: an Array subclass is a list to the operators
    each:
      - { use: '+@s, ?@s, ?Stack.new', want: 2 True False }
      - { use: '"<@s[]>"', want: <4 5> }
      - { use: '[+] @s', want: 9 }
      - { use: '(0, |@s).elems', want: 3 }
      - { use: '@s Z+ 1, 1', want: 5 6 }
      - { use: '(-> [$a, $b] { $b - $a })(@s)', want: 1 }
      - { use: '@s ~~ (4, *), @s ~~ (5, *)', want: True False }
    setup: |
      class Stack is Array { }
      my @s := Stack.new(4, 5);
    eval: '{{use}}'
    is: '{{want}}'
  - name: the methods of an Array subclass can change self
    eval: |
      class Stack is Array { method double { self[$_] *= 2 for self.keys; self.push(0); self } }
      Stack.new(1, 2).double.join(" ")
    is: 2 4 0
  - name: an array variable can be declared as a subclass, and stays one when assigned to
    source: Language/variables#Sigils
    eval: |
      class Stack is Array { method top { self[*-1] } }
      my @s is Stack = 1, 2; @s = 7, 8, 9; @s.^name, @s.top
    is: Stack 9
  - name: assigning an Array subclass to a plain array copies the elements and not the class
    eval: |
      class Stack is Array { }
      my @s := Stack.new(1, 2); my @plain = @s; @plain.push(3); @s.^name, @plain.^name, +@plain, +@s
    is: Stack Array 3 2
  - name: an Array subclass can have attributes beside its elements
    eval: |
      class Stack is Array { has $.label is rw; has @.log; method note($t) { @!log.push($t) } }
      my $s = Stack.new(1, 2); $s.label = "a"; $s.note("b"); $s.label, $s.log.join, $s.join
    is: a b 12
  - name: an override in an Array subclass can defer to the built-in method
    source: Language/functions#Re-dispatching
    each:
      - { body: 'method push($n) { callwith($n * 2) }', use: '$s.push(1); $s.push(2); $s.join(" ")', want: 5 6 2 4 }
      - { body: 'method elems { "<" ~ callsame() ~ ">" }', use: $s.elems, want: <2> }
    eval: |
      class Own is Array { {{body}} }
      my $s = Own.new(5, 6); {{use}}
    is: '{{want}}'
  - name: a subscript on an Array subclass goes through its AT-POS
    source: Language/subscripts#method AT-POS
    eval: |
      class Ring is Array { method AT-POS($i) { callwith($i % self.elems) } }
      my @r := Ring.new(4, 5, 6); @r[4], @r[5]
    is: 5 6
  - name: a grandchild of Array is still an Array with the methods of both
    eval: |
      class Stack is Array { method top { self[*-1] } }
      class Pile is Stack { method bottom { self[0] } }
      my $p = Pile.new(1, 2); $p.push(3); $p.top, $p.bottom, $p ~~ Positional, $p ~~ List
    is: 3 1 True True
  - name: a subclass of a typed array checks its elements
    source: roast/S02-types/generics.t
    eval: |
      class Counts is Array[Int] { }
      my $c = Counts.new(1, 2); print $c.of.^name, $c.sum; $c.push("x")
    stdout: "Int3"
    throws: { type: X::TypeCheck, phase: run }
  - name: an Array subclass is not equivalent to a plain array
    source: Language/operators#infix eqv
    eval: |
      class Stack is Array { }
      Stack.new(1, 2) eqv Stack.new(1, 2), Stack.new(1, 2) eqv Stack.new(1, 3), Stack.new(1, 2) eqv [1, 2]
    is: True False False
  - name: a List subclass takes positional elements
    source: Type/List
    eval: |
      class Row is List { method second { self[1] } }
      my $r = Row.new(4, 5, 6); $r.^name, $r.second, $r.elems, $r.reverse.join
    is: Row 5 3 654
  - name: a List subclass is immutable
    source: Type/List
    eval: |
      class Row is List { }
      Row.new(4, 5).push(6)
    throws: { type: X::Immutable, phase: run }
  - name: a Hash subclass is changed in place and keeps its class
    source: Language/variables#Sigils
    each:
      - { write: $t<b> = 2, want: a 1 b 2 }
      - { write: $t<a>++, want: a 2 }
      - { write: '$t<b c> = 2, 3; $t<a>:delete', want: b 2 c 3 }
      - { write: $t.push((a => 5)), want: a 1 5 }
      - { write: $t<b><c> = 3; $t<b> .= keys, want: a 1 b c }
    setup: |
      class Table is Hash { }
      my $t = Table.new((a => 1));
    eval: '{{write}}; $t.^name, $t.sort.map(*.kv)'
    is: 'Table {{want}}'
  - name: a Hash subclass has the methods and adverbs of a hash
    source: Language/variables#Sigils
    each:
      - { use: '%t.elems, ?%t, ?Table.new', want: 2 True False }
      - { use: '%t.keys.sort', want: a b }
      - { use: '%t.values.sum', want: 3 }
      - { use: '(%t<a>:exists), (%t<z>:exists)', want: True False }
      - { use: '(-> :$a, :$b { $b - $a })(|%t)', want: 1 }
      - { use: '%t.invert.sort.map(*.value)', want: a b }
    setup: |
      class Table is Hash { }
      my %t is Table = a => 1, b => 2;
    eval: '{{use}}'
    is: '{{want}}'
  - name: the methods of a Hash subclass can subscript self and use attributes
    source: Language/variables#Sigils
    eval: |
      class Tally is Hash { has $.total; method see($k) { self{$k}++; $!total++; self } }
      my $t = Tally.new.see("a").see("b").see("a"); $t<a>, $t.total, $t.elems
    is: 2 3 2
  - name: a subscript on a Hash subclass goes through its AT-KEY, which can defer
    source: Language/subscripts#method AT-KEY
    eval: |
      class Loose is Hash { method AT-KEY($k) is rw { callwith($k.lc) } }
      my %h is Loose = name => 1; %h<NAME>++; %h<Name>, %h.keys
    is: 2 name
  - name: an assignment to an entry of a Hash subclass goes through its ASSIGN-KEY
    source: Language/subscripts#method ASSIGN-KEY
    eval: |
      class Doubler is Hash { method ASSIGN-KEY($k, $v) { callwith($k, $v * 2) } }
      my %h is Doubler; %h<a> = 4; %h<a>
    is: 8
  - name: a subclass instance at the end of a chain of calls can be written through a subscript
    source: Language/subscripts#Modifying elements
    each:
      - { parent: Hash, subscript: <k> }
      - { parent: Array, subscript: '[0]' }
    eval: |
      class Store is {{parent}} { }
      class Owner { has $.store = Store.new; method me { self } }
      my $o = Owner.new; $o.me.store{{subscript}} = 4; $o.store.^name, $o.store{{subscript}}
    is: Store 4
  - name: a clone of a collection subclass has the class and its own elements
    section: S12/Cloning
    source: Type/Array#method clone
    eval: |
      class Stack is Array { }
      my $old = Stack.new(1, 2); my $new = $old.clone; $new[0] = 9; $new.^name, $new.join, $old.join
    is: Stack 92 12
  - name: a Map subclass is read like a hash and refuses a write
    source: Type/Map
    setup: |
      class Table is Map { method total { self.values.sum } }
      my $t = Table.new("a", 1, "b", 2);
    eval: $t<a> = 5
    refused: { unlike: $t<a> ~ $t.total ~ $t.^name, is: 13Table, phase: run }
  - name: the sum of two objects of a Bag subclass is of that subclass
    source: roast/S02-types/bag.t
    eval: |
      class Mine is Bag { }
      my $sum = Mine.new("a", "a") (+) Mine.new("a", "b"); $sum.^name, $sum<a>
    is: Mine 3
  - name: a Pair subclass has a key and a value
    source: Type/Pair
    eval: |
      class Entry is Pair { method text { self.key ~ "=" ~ self.value } }
      my $e = Entry.new("k", 1); my %h = $e; $e.text, $e.^name, %h<k>
    is: k=1 Entry 1
