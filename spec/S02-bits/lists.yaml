title: Contexts, lists and pairs
section: S02/Lists
cases:
  - name: boolean, numeric and string context each call their own method
    section: S02/Context
    source: S02/Context
    eval: |
      class Probe { method Bool { False }; method Numeric { 7 }; method Str { "text" } }
      ?Probe.new, +Probe.new, ~Probe.new
    is: False 7 text
  - name: flattening an infinite list takes only what is asked for
    section: S02/Lazy flattening
    source: S02/Lazy flattening
    eval: flat(7, (8, 9), 1..*)[^5]
    is: 7 8 9 1 2
  - name: flat descends into lists but not into items
    section: S02/list, flat, item, and .tree
    source: Type/Iterable#method flat
    features: [independent-routines.flat]
    eval: flat(1, (2, (3, 4)), (5, 6).item).elems
    is: 5
  - name: a vertical bar turns a pair into a named argument
    section: S02/Forcing capture context
    source: S02/Forcing capture context
    eval: sub how($p?, :$k) { $k ?? "named" !! "positional" }; my @pairs = k => 1; how(@pairs[0]), how(|@pairs[0])
    is: positional named
  - name: eager computes a whole list at once
    section: S02/The eager operator
    source: S02/The eager operator
    eval: |
      my $n = 0; my $later = (1..3).map({ $n++ }); my $before = $n;
      my $now = eager (1..3).map({ $n++ }); $before, $n
    is: 0 3
  - name: the fat arrow makes a Pair and nests to the right
    section: S02/The => operator
    source: S02/The => operator
    eval: my $p = "a" => "b" => 3; $p.key, $p.value.key, $p.value.value
    is: a b 3
  - name: two dots make one Range object rather than a list
    section: S02/The .. operator
    source: S02/The .. operator
    eval: my $r = 1..10 ** 20; $r.^name, $r.elems
    is: Range 100000000000000000000
  - name: a hash is assigned any mix of pairs and alternating keys and values
    section: S02/Hash assignment
    source: S02/Hash assignment
    eval: my %h = "a", 1, b => 2, "c", 3; %h<a b c>
    is: 1 2 3
  - name: an anonymous enum numbers its keys on from the last given value
    section: S02/The anonymous enum function
    source: S02/The anonymous enum function
    eval: my %h = enum «:low(5) mid high»; %h<low mid high>
    is: 5 6 7
  - name: a hash variable can be bound only to something Associative
    section: S02/Hash binding
    source: S02/Hash binding
    eval: my %h := (k => 1); my $list = ("k", 1); print %h.^name; %h := $list
    stdout: Pair
    throws: { type: X::TypeCheck::Binding, phase: run }
