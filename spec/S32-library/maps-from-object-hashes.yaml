title: A Map that is filled from an object hash
section: S32::Containers/EnumMap
cases:
  - name: a Map takes the pairs of an object hash that stands among other pairs
    source: roast/S32-hash/map.t
    eval: 'my %o{Int} = 1 => 2; my %m is Map = %o, b => 3; %m.sort.list, Map.new((%o, b => 3)).sort.list'
    raku: '(("1" => 2, :b(3)), ("1" => 2, :b(3)))'
