title: Captures and lists
section: S08/Introduction
cases:
  - name: a capture holds arguments for any number of later calls
    source: Type/Capture
    features: [Capture]
    eval: |
      sub sum-of($a, $b, :$scale) { ($a + $b) * $scale }
      sub product-of($a, $b, :$scale) { $a * $b * $scale }
      my $args = \(3, 4, scale => 10);
      sum-of(|$args), product-of(|$args)
    is: 70 120
  - name: a capture without a bar is one argument
    source: Type/Capture
    features: [Capture]
    eval: |
      sub first-kind($x, *@) { $x.^name }
      my $args = \(3, 4);
      first-kind($args), first-kind(|$args)
    is: Capture Int
  - name: an object with its own Capture method decides how it unpacks
    source: Language/signatures#Destructuring arguments
    eval: |
      class Interval { method Capture { \(2, 9) } }
      sub width($ ($from, $to)) { $to - $from }
      width(Interval.new)
    is: 7
  - name: a pair keeps its place in a list but leaves the positions of a capture
    section: S08/Capture or List
    source: S08/Capture or List
    eval: |
      my $list = ('a', k => 'b', 'c');
      my $capture = \('a', k => 'b', 'c');
      $list[1].^name, $capture[1], $capture<k>
    is: Pair c b
  - name: a pair with a quoted key is positional in a capture
    section: S08/Capture or List
    source: Type/Capture
    eval: |
      my $capture = \('k' => 1, j => 2);
      $capture[0].key, $capture.hash.keys.join
    is: k j
  - name: turning a list into a capture makes its pairs named
    section: S08/Capture or List
    source: Type/List
    features: [List.Capture]
    eval: (1, k => 2, 3).Capture
    raku: \(1, 3, :k(2))
  - name: a capture keeps a list argument whole
    section: S08/Multidimensionality
    source: Type/Capture
    eval: |
      my $args = \((1, 2, 3), 4);
      $args.elems, $args[0][2]
    is: 2 3
  # The synopsis flattened here; the docs say that assignment keeps sublists.
  - name: assigning nested lists to an array does not flatten them
    section: S08/Multidimensionality
    source: Language/list
    eval: |
      my @nested = 'a', ('b', ('c', 'd'));
      @nested.elems, @nested[1;1;0]
    is: 2 c
  - name: a container can be written to through a capture
    section: S08/Context deferral
    source: Type/Capture
    eval: |
      sub bump($x is rw) { $x++ }
      my $n = 1;
      my $args = \($n);
      bump(|$args);
      $n
    is: 2
  - name: the routine that gets a capture decides whether its arrays flatten
    section: S08/Context deferral
    source: Language/signatures#Types of slurpy array parameters
    eval: |
      sub flattened(*@all) { @all.elems }
      sub kept(**@all) { @all.elems }
      my @three = 1, 2, 3;
      my $args = \(@three, 4);
      flattened(|$args), kept(|$args)
    is: 4 2
