title: A collection that is reached by another route is still the same collection
section: S07/Array
source: Language/containers
cases:
  - name: an array in a scalar parameter is changed for the caller from any block
    source: Language/signatures#Parameter traits and modifiers
    forms: block.basic
    with: { body: '$list.push(6); $list.shift' }
    eval: 'sub change($list) { {{block}}; Nil }; my $mine = [4, 5]; change($mine); $mine'
    is: 5 6
  - name: an array that was passed to a routine can be emptied and refilled afterwards
    source: Language/signatures
    forms: signature.basic
    with: { params: '@list, :$extra', body: '@list.push($extra); Nil' }
    eval: my @a = 4; my $peek = { @a.join }; {{call}}(@a, extra => 5); my $then = $peek(); @a = (); @a.push(6); $then, $peek(), @a
    is: 45 6 6
  - name: a write below a bound element reaches the collection that was bound
    source: Language/subscripts#Binding
    each:
      - { code: 'my @in = 4, 5; my @out; @out[0] := @in; @out[0][1] = 9; @in' }
      - { code: 'my @in = 4; my %out; %out<k> := @in; %out<k>.push(9); @in' }
      - { code: 'my %in = a => 4; my @out; @out[0] := %in; @out[0]<b> = 9; %in<a b>' }
      - { code: 'my @in = 4, 5; my %out; %out<j><k> := @in; @in[1] = 9; %out<j><k>' }
    eval: '{{code}}'
    is: 4 9
  - name: every way of changing a variable works through a subscript with two dimensions
    section: S09/Multidimensional arrays
    source: Language/subscripts#Multiple dimensions
    each:
      - { declare: 'my @m = [0, 0], [4, 0]', cell: '@m[1;0]' }
      - { declare: 'my @m[2;2] = (0, 0), (4, 0)', cell: '@m[1;0]' }
    eval: '{{declare}}; {{cell}} += 2; {{cell}}++; {{cell}} ~= 0; {{cell}}'
    is: 70
  - name: a compound assignment evaluates each dimension of its subscript once
    section: S09/Multidimensional arrays
    source: Language/operators#Assignment operators
    eval: my @m = [1, 2], [3, 4]; my ($row, $column) = 0, 1; @m[$row++; $column--] *= 10; $row, $column, @m.gist
    is: 1 0 [[1 20] [3 4]]
  - name: a range or a sequence in one dimension is a slice, as a list is
    section: S09/The semicolon operator
    source: roast/S09-hashes/objecthash.t
    each:
      - { keys: '1, 2, 3' }
      - { keys: 1..3 }
      - { keys: (1 ... 3) }
    eval: 'my %h; %h{1}{2} = 4; %h{1; {{keys}} }:exists'
    is: False True False
  - name: map can write to the elements of a shaped or native array
    section: S09/Fixed-size arrays
    source: Type/List#routine map
    each:
      - { declare: 'my @a[2]', values: '4, 5' }
      - { declare: my int @a, values: '4, 5' }
      - { declare: 'my int @a[2]', values: '4, 5' }
      - { declare: 'my @a[2;1]', values: '(4,), (5,)' }
    eval: '{{declare}} = {{values}}; @a.map({ $_ *= 2 }).eager; @a.values'
    is: 8 10
  - name: the default of a collection outlasts a change of all its contents
    source: Type/Variable#trait is default
    each:
      - { code: 'my @a is default(7) = 1; @a = 2, 3; @a[5]' }
      - { code: 'my @a is default(7) = 1; @a = Nil; @a[5]' }
      - { code: 'my @a is default(7) = 1; my @b is default(8); @a = @b; @a[5]' }
      - { code: 'my @a is default(7) = 2, 1; @a .= sort; @a[5]' }
      - { code: 'my @a is default(7) = 1; @a.splice; @a[5]' }
      - { code: 'my @a is default(7) = 1; sub refill(@b) { @b = 2 }; refill(@a); @a[5]' }
      - { code: 'my %h is default(7) = a => 1; %h = b => 2; %h<a>' }
      - { code: 'my %h is default(7) = a => 1; %h = (); %h<a>' }
    eval: '{{code}}'
    raku: 7
  - name: an operation on any kind of collection gives a Seq
    section: S07/Design Overview
    source: Type/Seq
    eval: '[4].map(* + 1).^name, (4..5).grep(4).^name, slip(4).map(* + 1).^name, %(a => 1).grep(*.value).^name, set(4).map(*.key).^name'
    is: Seq Seq Seq Seq Seq
  - name: the list types are Positional, apart from Seq
    section: S07/User-level Types
    source: Language/list#Sequences
    eval: (List, Slip, Array, Seq).map({ $_ ~~ Positional })
    is: True True True False
  - name: sorting a set or a bag sorts its pairs by their own keys
    section: S32::Containers/QuantHash
    source: Type/Any#method sort
    each:
      - { value: 'set(10, 9)', want: (9 => True 10 => True) }
      - { value: 'bag(10, 9, 10)', want: (9 => 1 10 => 2) }
      - { value: '(10 => 0.5, 9 => 2).MixHash', want: (9 => 2 10 => 0.5) }
    eval: '{{value}}.sort.gist'
    is: '{{want}}'
  - name: delete combines with another adverb on a user's Associative
    section: S02/Combining subscript adverbs
    source: Language/subscripts#Custom types
    setup: |
      class Shelf does Associative { has %!items handles <AT-KEY EXISTS-KEY DELETE-KEY keys> = a => 4, b => 5 }
    eval: my %h := Shelf.new; (%h<a z>:delete:p).gist, %h.keys
    is: (a => 4) b
