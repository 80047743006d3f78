title: Autovivification
section: S09/Autovivification
source: Language/subscripts#Autovivification
cases:
  - name: an undefined variable becomes the collection that its subscript asks for
    each:
      - { code: 'my $x; $x[1] = 7; $x.^name, $x.gist', want: 'Array [(Any) 7]' }
      - { code: 'my $x; $x<k> = 7; $x.^name, $x.gist', want: 'Hash {k => 7}' }
      - { code: 'my $x; $x[0]<k>[0] = 7; $x.^name, $x.gist', want: 'Array [{k => [7]}]' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a modifying operator creates the path to its element
    source: roast/S09-autovivification/autoincrement.t
    each:
      - { change: += 2, want: '{a => {b => 2}}' }
      - { change: '*= 3', want: '{a => {b => 3}}' }
      - { change: "~= 'x'", want: '{a => {b => x}}' }
      - { change: //= 4, want: '{a => {b => 4}}' }
      - { change: max= -5, want: '{a => {b => -5}}' }
    eval: my %h; %h<a><b> {{change}}; %h.gist
    is: '{{want}}'
  - name: incrementing a missing element counts from zero
    source: roast/S09-autovivification/autoincrement.t
    each:
      - { code: 'my %h; %h<a><b>++, %h<a><b>', want: 0 1 }
      - { code: 'my @a; --@a[1][1], @a[1].^name', want: '-1 Array' }
      - { code: 'my %h; %h{.chars}{$_}++ for <a bb a>; %h.gist', want: '{1 => {a => 2}, 2 => {bb => 1}}' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: push makes an array of an undefined value
    source: Type/Any#method push
    features: [Any.push]
    each:
      - { code: 'my $x; $x.push(4, (5, 6)); $x.gist', want: '[4 (5 6)]' }
      - { code: my %h; %h<a><b>.push(4); %h.gist, want: '{a => {b => [4]}}' }
      - { code: 'my @a; push @a[1], 4; @a.gist', want: '[(Any) [4]]' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: append makes an array of an undefined value and flattens into it
    source: Type/Any#method append
    features: [Any.append]
    each:
      - { code: 'my $x; $x.append((4, 5)); $x.gist', want: '[4 5]' }
      - { code: my $x; $x.append; $x.gist, want: '[]' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: unshift makes an array of an undefined value
    source: Type/Any#method unshift
    features: [Any.unshift]
    eval: my %h; %h<k>.unshift((4, 5)); %h<k>.gist
    is: '[(4 5)]'
  - name: prepend makes an array of an undefined value and flattens into it
    source: Type/Any#method prepend
    features: [Any.prepend]
    eval: my %h; %h<k>.prepend((4, 5)); %h<k>.gist
    is: '[4 5]'
  - name: a typed element comes to life as its own type
    source: Type/Any#method push
    eval: my Array[Int] %h; %h<k>.push(4); %h<k>.^name
    is: Array[Int]
  - name: a defined value is not turned into an array
    source: roast/S32-array/push.t
    eval: my $x = 7; $x.push(4)
    throws: { type: X::Multi::NoMatch, phase: run }
  - name: a binding to a missing element creates it only when it is assigned to
    source: roast/S09-autovivification/autovivification.t
    each:
      - { code: 'my %h; my $x := %h<a><b>; my $before = +%h; $x = 7; $before, %h.gist', want: '0 {a => {b => 7}}' }
      - { code: 'my @a; my $x := @a[1][0]; my $before = +@a; $x = 7; $before, @a.gist', want: '0 [(Any) [7]]' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: passing a missing element creates it only if the routine assigns to it
    source: roast/S09-autovivification/autovivification.t
    each:
      - { parameter: $x, body: $x, want: '{}' }
      - { parameter: $x is rw, body: $x.defined, want: '{}' }
      - { parameter: $x is rw, body: $x = 7, want: '{a => [7]}' }
      - { parameter: \x, body: x = 7, want: '{a => [7]}' }
    eval: sub touch({{parameter}}) { {{body}} }; my %h; touch(%h<a>[0]); %h.gist
    is: '{{want}}'
  - name: a path can be walked by rebinding and created by one assignment
    eval: my %h; my $at := %h; $at := $at{$_} for <a b>; $at = 7; %h.gist
    is: '{a => {b => 7}}'
