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
