title: Captures as values
section: S32::Callable/Capture
source: Type/Capture
cases:
  - name: list gives the positional arguments only
    features: [Capture.list]
    eval: \(1, (2, 3), k => 4).list, \(k => 4).list
    raku: ((1, (2, 3)), ())
  - name: hash gives the named arguments only
    features: [Capture.hash]
    eval: \(1, "p" => 2, k => 3, :j).hash.sort.List, \(1).hash.elems
    raku: ((:j, :k(3)), 0)
  - name: exists looks only in the part of a capture that its subscript names
    eval: |
      my $c = \("a", k => "b");
      $c[0]:exists, $c[1]:exists, $c<k>:exists, $c<a>:exists
    is: True False True False
  - name: a capture prints as the literal that makes it
    source: Language/signatures#Capture parameters
    each:
      - { literal: \() }
      - { literal: '\(1, "a", :k(2))' }
      - { literal: '\((1, 2), [3])' }
      - { literal: '\(:a(1), :b(2))' }
    eval: '{{literal}}.raku'
    is: '{{literal}}'
  - name: a value in a capture cannot be assigned to
    source: S06/Parameters and arguments
    eval: |
      my $c = \(1);
      $c[0] = 2
    throws: { type: X::Assignment::RO, phase: run }
  - name: a capture can be built from a list and a hash
    source: Language/create-cli#sub ARGS-TO-CAPTURE
    eval: |
      sub f($a, $b, :$k) { "$a$b$k" }
      f(|Capture.new(list => (1, 2), hash => {k => 3}))
    is: 123
  - name: a capture literal flattens the captures, arrays and hashes that have a bar
    eval: |
      my $c = \(1, k => 2); my @a = 3, 4; my %h = j => 5;
      \(|$c, |@a, |%h)
    raku: \(1, 3, 4, :j(5), :k(2))
  - name: captures are eqv when both parts are, in any order of names
    source: roast/S02-types/capture.t
    eval: \(1, :a, :b) eqv \(:b, 1, :a), \(1, :a) eqv \(1, :!a), \(1, 2) eqv \(2, 1)
    is: True False False
  - name: a capture is neither Positional nor Associative
    eval: \(1, :k) ~~ Positional, \(1, :k) ~~ Associative, \(1, :k) ~~ Capture
    is: False False True
  - name: a backslash before a single term captures it
    eval: |
      my @a = 1, 2;
      (\@a).elems, (\@a)[0].elems, (\5)[0]
    is: 1 2 5
