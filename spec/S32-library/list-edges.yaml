title: List routines on flat lists and type objects
section: S32::Containers/List
cases:
  - name: hash pairs up consecutive values and takes a Pair whole
    source: 'Type/Any#method hash'
    each:
      - { code: '(1, "a", (k => 2), 3, "b").hash', want: '{"1" => "a", "3" => "b", :k(2)}' }
      - { code: '<a b>.kv.reverse.hash', want: '{:a(0), :b(1)}' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: reduce gives Nil for a type object
    source: 'Type/Any#routine reduce'
    eval: Int.reduce(&[*]), Array.reduce(&[~])
    raku: (Nil, Nil)
  - name: a collection keeps its default when it is assigned to again
    section: S09/Hashes
    source: 'Type/Variable#trait is default'
    eval: my %h is default(7) = a => 1; %h = b => 2; my $x = %h<a>; %h = (); my @a is default(8) = 1; @a = (); $x, %h<b>, @a[0]
    is: 7 7 8
