title: Writing to attributes
section: S12/Attributes
source: S12/Attributes
cases:
  - name: a method can change a scalar attribute with any operator that changes a variable
    each:
      - { write: $!n++, want: 6 }
      - { write: $!n *= 3, want: 15 }
      - { write: $!n .= succ, want: 6 }
      - { write: $!n max= 9, want: 9 }
      - { write: $!n := 8, want: 8 }
      - { write: $!n ~~ s/5/x/, want: x }
    eval: |
      class Cell { has $.n = 5; method change { {{write}}; self } }
      Cell.new.change.n
    is: '{{want}}'
  - name: a write to the topic reaches the attribute that it stands for
    each:
      - { topicalizer: with }
      - { topicalizer: given }
      - { topicalizer: for }
    eval: |
      class Cell { has $.n = 5; method change { {{topicalizer}} $!n { $_ = 7 }; self } }
      Cell.new.change.n
    is: 7
  - name: attributes can be the targets of a list assignment
    source: roast/S12-attributes/instance.t
    forms: member.basic
    with: { body: 'has $.a = 1; has $.b = 2; has @.rest; method swap { ($!a, $!b, @!rest) = $!b, $!a, 3, 4; self }' }
    eval: 'my $o = {{obj}}.swap; $o.a, $o.b, $o.rest'
    raku: (2, 1, [3, 4])
  - name: assigning to a whole array or hash attribute replaces its contents
    source: roast/S12-attributes/instance.t
    forms: member.basic
    with: { body: 'has @.a = (1, 2, 3); has %.h = old => 1; method reset { @!a = 8, 9; %!h = new => 2; self }' }
    eval: 'my $o = {{obj}}.reset; $o.a, $o.h'
    raku: ([8, 9], {:new(2)})
  - name: assigning to an array attribute keeps the array that others already hold
    eval: |
      class Cell { has @.a = (1, 2); method reset { @!a = 9 } }
      my $o = Cell.new; my @alias := $o.a; $o.reset; @alias
    raku: '[9]'
  - name: binding an array attribute makes it the caller's own array
    forms: member.basic
    with: { body: 'has @.a; method adopt(@given) { @!a := @given }; method add { @!a.push(2) }' }
    eval: 'my $o = {{obj}}; my @mine = 1; $o.adopt(@mine); $o.add; @mine.push(3); "@mine[] | $o.a()"'
    is: 1 2 3 | 1 2 3
  - name: an attribute bound to a variable follows it in both directions
    forms: member.basic
    with: { body: 'has $.n; method link($v is rw) { $!n := $v }; method bump { $!n++ }' }
    eval: 'my $o = {{obj}}; my $v = 1; $o.link($v); $v = 5; $o.bump; $v, $o.n'
    is: 6 6
  - name: a variable bound to an attribute writes to it
    eval: |
      class Cell { has $.n = 1; method change { my $alias := $!n; $alias = 4; self } }
      Cell.new.change.n
    is: 4
  - name: a parameter or variable named like an attribute is a different thing
    each:
      - { signature: $n is rw, code: $n = 9 }
      - { signature: $n is copy, code: $n++ }
      - { signature: $, code: my $n = 9; $n++ }
      - { signature: $, code: 'for 8, 9 -> $n { }' }
      - { signature: $v is raw, code: my $n := $v; $n = 9 }
    eval: |
      class Cell { has $.n = 1; method change({{signature}}) { {{code}}; self } }
      Cell.new.change(my $ = 5).n
    is: 1
  - name: a variable of the caller is not disturbed by an attribute of its name
    eval: |
      class Cell { has $.n = 1; has @.a; method change { $!n = 2; @!a.push(3); self } }
      my $n = 10; my @a = 20; my $o = Cell.new.change; $n, @a, $o.n, $o.a
    raku: (10, [20], 2, [3])
  - name: a variable in a method can hide an attribute that has no twigil
    source: roast/S12-attributes/instance.t
    eval: |
      class Cell { has $n = 1; method both { my $n = 2; $n, $!n } }
      Cell.new.both
    is: 2 1
  - name: an attribute without a twigil is written through either name, whatever its sigil
    source: Language/objects#Attributes
    eval: |
      class Cell { has @a; has %h; method fill { @a.push(1); @!a.push(2); %h<k> = 3; "@a[] %!h<k>" } }
      Cell.new.fill
    is: 1 2 3
  - name: a write is seen at once by a method that the writer calls, and the other way round
    forms: member.basic
    with: { body: 'has $!n = 1; method inner { $!n *= 10 }; method outer { $!n = 2; self.inner; $!n + 1 }' }
    eval: '{{obj}}.outer'
    is: 21
  - name: a closure that leaves a method goes on using the attributes of its own object
    forms: member
    with: { body: 'has $.n = 0; method counter { -> { ++$!n } }' }
    eval: |
      my ($one, $two) = {{obj}}, {{obj}};
      my ($f, $g) = $one.counter, $two.counter;
      $f(); $f(); $g(); $one.n, $two.n
    is: 2 1
  - name: a sub inside a method can use the attributes of the invocant
    eval: |
      class Cell { has $.n = 1; method change { sub add($k) { $!n += $k }; add(2); add(3); self } }
      Cell.new.change.n, Cell.new(n => 10).change.n
    is: 6 15
  - name: a lazy list made by a method reads the attribute when it is reified
    eval: |
      class Cell { has $.n is rw = 1; method feed { gather { loop { take $!n + 0 } } } }
      my $cell = Cell.new; my $feed = $cell.feed; $cell.n = 7; $feed[0]
    is: 7
  - name: recursion into other objects of the class leaves each with its own attributes
    eval: |
      class Node { has $.n; has $.next; method total { $!n += $!next.total if $!next; $!n } }
      my $list = Node.new(n => 1, next => Node.new(n => 2, next => Node.new(n => 4)));
      $list.total, $list.next.n, $list.next.next.n
    is: 7 6 4
  - name: temp restores an attribute when the method is left
    source: Language/variables#The temp keyword
    eval: |
      class Cell { has $.n = 1; method during { temp $!n = 5; self.n + 0 } }
      my $o = Cell.new; $o.during, $o.n
    is: 5 1
  - name: a phaser of a method can write an attribute as the method is left
    source: Language/phasers#LEAVE
    eval: |
      class Cell { has $.depth = 0; method work { $!depth++; LEAVE $!depth--; $!depth + 0 } }
      my $cell = Cell.new; $cell.work, $cell.depth
    is: 1 0
  - name: an attribute autovivifies like a variable
    source: Language/subscripts#Autovivification
    each:
      - { has: $.v, write: $!v.push(1), want: '$[1]' }
      - { has: $.v, write: $!v<k> = 1, want: '${:k(1)}' }
      - { has: '%.v', write: '%!v<a><b>++', want: '{:a(${:b(1)})}' }
      - { has: '%.v', write: '%!v<a>.push(2)', want: '{:a($[2])}' }
      - { has: '@.v', write: '@!v[1][0] = 3', want: '[Any, [3]]' }
    eval: |
      class Cell { has {{has}}; method change { {{write}}; {{has}}.raku } }
      Cell.new.change
    is: '{{want}}'
  - name: a defined-or assignment computes an attribute once for each object
    setup: my $calls = 0;
    eval: |
      class Cell { has $!cache; method value { $!cache //= ++$calls } }
      my ($one, $two) = Cell.new, Cell.new; $one.value, $one.value, $two.value
    is: 1 1 2
  - name: an rw accessor takes any operator that changes a variable
    source: Type/Attribute#trait is rw
    features: [Attribute.is rw]
    each:
      - { write: $o.n++, want: 6 }
      - { write: '--$o.n', want: 4 }
      - { write: $o.n -= 7, want: '-2' }
      - { write: $o.n .= succ, want: 6 }
      - { write: '($o.n, $) = 8, 9', want: 8 }
      - { write: .n = 3 with $o, want: 3 }
      - { write: $o.n ~~ s/5/x/, want: x }
      - { write: $_ = 2 for $o.n, want: 2 }
    eval: |
      class Cell { has $.n is rw = 5 }
      my $o = Cell.new; {{write}}; $o.n
    is: '{{want}}'
  - name: a read-only accessor refuses every operator that would change it
    source: Type/Attribute#trait is rw
    each:
      - { write: ++, want: 6 }
      - { write: += 2, want: 7 }
      - { write: .= pred, want: 4 }
    setup: |
      class Cell { has $.fixed = 5; has $.open is rw = 5 }
      my $o = Cell.new;
    eval: '$o.fixed{{write}}'
    refused: { unlike: '$o.open{{write}}; $o.open', is: '{{want}}', phase: run }
  - name: an rw accessor gives the container itself, which can be bound
    source: Type/Attribute#trait is rw
    features: [classtut.is rw]
    forms: member
    with: { body: has $.n is rw = 1 }
    eval: 'my $o = {{obj}}; my $alias := $o.n; $alias = 2; my $seen = $o.n; $o.n = 3; $seen, $alias'
    is: 2 3
  - name: an rw accessor writes to the object wherever that is held
    source: Type/Attribute#trait is rw
    each:
      - { holder: my $other = $cell, place: $other }
      - { holder: my @a = $cell, place: '@a[0]' }
      - { holder: my @a = $cell xx 2, place: '@a[1]' }
      - { holder: my %h = k => $cell, place: '%h<k>' }
      - { holder: 'sub get { $cell }', place: get() }
      - { holder: my $outer = Cell.new(n => $cell), place: $outer.n }
      - { holder: my $pair = k => $cell, place: $pair.value }
      - { holder: 'my \list = (0, $cell<>)', place: list.tail }
    eval: |
      class Cell { has $.n is rw }
      my $cell = Cell.new; {{holder}}; {{place}}.n = 4; $cell.n
    is: 4
  - name: assigning through an accessor evaluates the invocant once
    each:
      - { write: = 4, want: 4 }
      - { write: += 4, want: 5 }
      - { write: .= succ, want: 2 }
    eval: |
      class Cell { has $.n is rw = 1 }
      my $cell = Cell.new; my $calls = 0; sub get { $calls++; $cell }
      get().n {{write}}; $calls, $cell.n
    is: '1 {{want}}'
  - name: a read-only parameter does not protect the attributes of its object
    eval: |
      class Cell { has $.n is rw = 1 }
      sub change($cell) { $cell.n = 2 }
      my $mine = Cell.new; change($mine); $mine.n
    is: 2
  - name: the elements of an array attribute can be changed through its accessor
    source: roast/S12-class/attributes.t
    each:
      - { write: '$o.a[1] = 9', want: '[1, 9]' }
      - { write: $o.a.push(3), want: '[1, 2, 3]' }
      - { write: 'push $o.a, 3, 4', want: '[1, 2, 3, 4]' }
      - { write: $o.a.shift, want: '[2]' }
      - { write: $_++ for $o.a, want: '[2, 3]' }
      - { write: '$o.a[0, 1] = 5, 6', want: '[5, 6]' }
      - { write: '$o.a.splice(1, 0, 7)', want: '[1, 7, 2]' }
    eval: |
      class Cell { has @.a = (1, 2) }
      my $o = Cell.new; {{write}}; $o.a
    raku: '{{want}}'
  - name: the entries of a hash attribute can be changed through its accessor
    source: roast/S12-class/attributes.t
    each:
      - { write: $o.h<k> = 9, want: '{:k(9)}' }
      - { write: $o.h<k>++, want: '{:k(2)}' }
      - { write: $o.h<k>:delete, want: '{}' }
      - { write: $o.h.push((k => 2)), want: '{:k($[1, 2])}' }
    eval: |
      class Cell { has %.h = k => 1 }
      my $o = Cell.new; {{write}}; $o.h
    raku: '{{want}}'
  - name: assigning to an rw array or hash accessor is a list assignment
    source: roast/S12-attributes/instance.t
    eval: |
      class Cell { has @.a is rw; has %.h is rw }
      my $o = Cell.new; $o.a = 1, 2, 3; $o.h = "k", 4; $o.a, $o.h
    raku: ([1, 2, 3], {:k(4)})
  - name: assigning what an accessor gives to an array makes a copy
    source: roast/S12-class/attributes.t
    eval: |
      class Cell { has @.a = (1, 2) }
      my $o = Cell.new; my @copy = $o.a; @copy.push(3); $o.a[0] = 9; @copy, $o.a
    raku: ([1, 2, 3], [9, 2])
  - name: a qualified accessor reaches the parent's attribute of a shared name
    source: roast/S12-methods/accessors.t
    eval: |
      class Base { has $.n is rw = 1 }
      class Derived is Base { has $.n is rw = 2 }
      my $o = Derived.new; $o.Base::n = 5; $o.n, $o.Base::n
    is: 2 5
  - name: a slurpy parameter that names an attribute fills it
    section: S06/Attributive parameters
    source: roast/S12-methods/attribute-params.t
    eval: |
      class Cell { has @.a; has %.h; method set(*@!a, *%!h) { self } }
      my $o = Cell.new.set(1, (2, 3), k => 4); $o.a, $o.h
    raku: ([1, 2, 3], {:k(4)})
  - name: a block inside a method can have an attribute as its parameter
    section: S06/Attributive parameters
    source: roast/S12-methods/attribute-params.t
    eval: |
      class Cell { has $.n; method keep(@all) { for @all -> $!n { }; self } }
      Cell.new.keep((4, 5)).n
    is: 5
