title: A collection that a parameter, a closure or another name shares
section: S09/Typed arrays
source: Language/containers#Binding
setup: sub see(Mu $x, :$k) { }
cases:
  - name: a shared native array takes slices and operators as before
    section: S09/Compact arrays
    each:
      - { edit: '@a[^2] = 7, 8; @a[*-1]++', want: '7, 8, 4' }
      - { edit: '@a = 4, 5; @a.push(6); @a.splice(0, 1)', want: '5, 6' }
      - { edit: '@a »+=» 1; @a .= reverse', want: '4, 3, 2' }
    eval: my int @a = 1, 2, 3; see(@a); my $get = { @a }; my @b := @a; {{edit}}; $get().raku
    is: array[int].new({{want}})
  - name: a shared typed array still refuses a wrong element
    each:
      - { edit: '@a = 2; @a = "x"' }
      - { edit: '@a[0, 1] = 2, "x"' }
      - { edit: '@a.unshift("x")' }
    eval: my Int @a = 1; see(@a); my $get = { @a }; my @b := @a; {{edit}}
    throws: { type: X::TypeCheck, phase: run }
  - name: a shared array keeps its default when it is refilled
    section: S07/Array
    source: Type/Variable#trait is default
    eval: my @a is default(7) = 1; see(@a); my $get = { @a }; my @b := @a; @a = 2, Nil, 3; @a[0]:delete; $get()[0, 1, 2, 5]
    is: 7 7 3 7
  - name: a shared shaped array keeps its shape when it is refilled
    section: S09/Fixed-size arrays
    eval: my @a[2;2]; see(@a); my $get = { @a }; my @b := @a; @a = (1, 2), (3, 4); @a[1;0]++; @b.shape, $get()[1;0]
    is: 2 2 4
  - name: a shared array stays lazy
    section: S09/Lazy lists
    eval: my @a = 1..*; see(@a); my $get = { @a }; my @b := @a; @a[1] = 9; @a.is-lazy, $get()[^3]
    is: True 1 9 3
  - name: a shared object hash keeps its keys as objects
    section: S09/Hashes
    source: Language/hashmap#Non-string keys (object hash)
    each:
      - { edit: '%h = 3 => 4', want: '(3,)' }
      - { edit: '%h{3}++; %h{1}:delete', want: '(3,)' }
      - { edit: '%h{3, 4} = 5, 6', want: '(1, 3, 4)' }
      - { edit: 'for %h, 0 -> %p, $ { %p = 3 => 4 }', want: '(3,)' }
    eval: my %h{Any} = 1 => 2; see(%h); my $get = -> { %h }; my %b := %h; {{edit}}; $get().keys.sort.List
    raku: '{{want}}'
  - name: a shared hash keeps the container that its declaration chose
    section: S02/Container Types
    eval: my %h is BagHash = <a a>; see(%h); my $get = -> { %h }; my %b := %h; %h = <b b c>; %h<c>--; %h<b>++; %b.^name, $get().kv
    is: BagHash b 3
  - name: a shared scalar that holds a SetHash is changed in place
    section: S32::Containers/SetHash
    source: Type/SetHash
    eval: my $s = SetHash.new(<a b>); see($s); my $get = { $s }; $s<c> = True; $s<a>--; $s<b>:delete; $s.set("d"); $get().keys.sort
    is: c d
  - name: a shared scalar that holds something immutable still refuses an element
    section: S02/Immutable types
    each:
      - { value: Blob.new(1), at: '[0]', twin: Buf.new(1) }
      - { value: 'Map.new("k", 1)', at: '<k>', twin: 'Hash.new("k", 1)' }
    eval: my $v = {{value}}; see($v); my $get = { $v }; $v{{at}} = 9
    refused: { unlike: 'my $v = {{twin}}; $v{{at}} = 9', is: 9, phase: run }
  - name: an array declared in parentheses is the array that its right side names
    section: S02/List assignment and binding
    source: Language/variables#The my declarator
    eval: ((my @a) = [4, @a]); @a[1][1][0], +@a
    is: 4 2
