title: Mapping and searching lists
section: S32::Containers/List
source: Type/List
cases:
  - name: map passes each sublist whole
    source: Type/List#routine map
    features: [List.map]
    each:
      - { code: '((1, 2), (3,), ()).map(*.elems)', want: '(2, 1, 0).Seq' }
      - { code: 'map({ ($_, 0) }, 1, 2)', want: '((1, 0), (2, 0)).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: map takes its batch size from any kind of code
    source: Type/List#routine map
    features: [List.map]
    each:
      - { code: '{ $^b - $^a }', want: '(1, 1).Seq' }
      - { code: '* + *', want: '(3, 7).Seq' }
      - { code: 'sub ($a, $b) { $a ~ $b }', want: '("12", "34").Seq' }
    eval: (1, 2, 3, 4).map({{code}})
    raku: '{{want}}'
  - name: map refuses an argument that is not code
    source: Type/Any#routine map
    features: [Any.map]
    each:
      - { code: '(1, 2).map([3])' }
      - { code: '(1, 2).map(%(a => 1))' }
    eval: '{{code}}'
    throws: { type: X::Cannot::Map, phase: run }
  - name: flatmap flattens what its block returns
    source: Type/List#method flatmap
    features: [List.flatmap]
    each:
      - { code: '(1, 2).flatmap({ $_, ($_ * 10,) })', want: '(1, 10, 2, 20).Seq' }
      - { code: '(1, 2).flatmap({ $($_, 0) }).elems', want: 2 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: grep smartmatches each element
    source: Type/List#routine grep
    features: [List.grep]
    each:
      - { matcher: Numeric, want: '(1, 2.5, 7).Seq' }
      - { matcher: '/^ <[eo]>/', want: '("oak", "elm").Seq' }
      - { matcher: "'elm'", want: '("elm",).Seq' }
      - { matcher: Rat | 'oak', want: '("oak", 2.5).Seq' }
      - { matcher: 'none(Str, Rat)', want: '(1, 7).Seq' }
      - { matcher: Complex, want: ().Seq }
    eval: (1, 'oak', 2.5, 7, 'elm').grep({{matcher}})
    raku: '{{want}}'
  - name: an adverb makes grep give indices, values or both
    source: Type/List#routine grep
    features: [List.grep]
    each:
      - { args: "'b', :k", want: '(1, 3)' }
      - { args: '/b/, :kv', want: '(1, "b", 3, "b")' }
      - { args: "* gt 'b', :p", want: '(2 => "c",)' }
      - { args: "'b', :v", want: '("b", "b")' }
    eval: <a b c b>.grep({{args}}).List
    raku: '{{want}}'
  - name: the grep and first subs take the same adverbs
    features: ['List.{{routine}}']
    each:
      - { routine: grep, want: 1 5 2 7 }
      - { routine: first, want: 1 5 }
    eval: '{{routine}}(* > 4, 3, 5, 7, :kv)'
    is: '{{want}}'
  - name: grep with a block of two parameters keeps or drops two elements at a time
    source: roast/S32-list/grep.t
    features: [List.grep]
    eval: (1, 2, 4, 3, 5, 6).grep({ $^a < $^b })
    is: 1 2 5 6
  - name: a Bool is refused as a matcher
    source: roast/S32-list/grep.t
    features: ['List.{{method}}', 'Any.{{method}}']
    each:
      - { method: grep }
      - { method: first }
    eval: my $test = True; (1, 2).{{method}}($test)
    throws: { type: X::Match::Bool, phase: run }
  - name: first gives Nil when nothing matches
    source: Type/List#routine first
    features: [List.first]
    each:
      - { code: '(1, 2).first(Str)' }
      - { code: ().first }
      - { code: '(1, 2).first(* > 5, :k)' }
      - { code: '(1, 2).first(/a/, :end)' }
    eval: '{{code}}'
    raku: Nil
  - name: an adverb makes first give the index, the value or both
    source: Type/List#routine first
    features: [List.first]
    each:
      - { args: "'b', :k", want: 1 }
      - { args: '/b/, :kv', want: '(1, "b")' }
      - { args: "* gt 'a', :p", want: 1 => "b" }
    eval: <a b c b>.first({{args}})
    raku: '{{want}}'
  - name: first can search from the end, and still counts from the start
    source: Type/List#routine first
    features: [List.first]
    each:
      - { args: "* gt 'a'", want: '"b"' }
      - { args: "'b', :k", want: 3 }
      - { args: '/c/, :p', want: 2 => "c" }
      - { args: "* gt 'a', :kv", want: '(3, "b")' }
    eval: <a b c b a>.first({{args}}, :end)
    raku: '{{want}}'
  - name: first without a matcher gives the element at that end, even a false one
    source: Type/List#routine first
    features: [List.first]
    eval: (0, 5).first, (5, 0).first(:end)
    raku: (0, 0)
  - name: first stops testing at the match
    source: Type/List#routine first
    features: [List.first]
    eval: my $n = 0; (first { $n++; $_ > 4 }, 3, 5, 7), $n
    is: 5 2
  - name: first refuses two adverbs that conflict
    source: roast/S32-list/first.t
    features: [List.first]
    eval: (1, 2).first(Int, :k, :p)
    throws: { type: X::Adverb, phase: run }
  - name: tail takes a count, all but some, or what there is
    source: Type/List#method tail
    features: [List.tail]
    each:
      - { count: 2, want: '(5, 6).Seq' }
      - { count: 1, want: '(6,).Seq' }
      - { count: 0, want: ().Seq }
      - { count: '-1', want: ().Seq }
      - { count: 9, want: '(4, 5, 6).Seq' }
      - { count: '*-1', want: '(5, 6).Seq' }
    eval: (4, 5, 6).tail({{count}})
    raku: '{{want}}'
  - name: head and tail without a count give one element and not a list
    features: ['List.{{method}}']
    each:
      - { method: head, want: '((4, 5), Nil)' }
      - { method: tail, want: '((7,), Nil)' }
    eval: ((4, 5), 6, (7,)).{{method}}, ().{{method}}
    raku: '{{want}}'
  - name: as subs, head, tail and skip take their count first
    source: Type/Any
    features: ['Any.{{routine}}']
    each:
      - { routine: head, want: '(4, 5)' }
      - { routine: tail, want: '(5, 6)' }
      - { routine: skip, want: '(6,)' }
    eval: '{{routine}}(2, 4, 5, 6).List'
    raku: '{{want}}'
  - name: head pulls no more than it needs
    source: Type/Any#routine head
    features: [Any.head]
    eval: my $n = 0; (1..9).map({ ++$n + 0 }).head(2).join, $n
    is: 12 2
  - name: skip takes a count, a star or code
    source: Type/Any#routine skip
    features: [Any.skip]
    each:
      - { count: 2, want: '(6,).Seq' }
      - { count: '*', want: ().Seq }
      - { count: '*-1', want: '(6,).Seq' }
      - { count: 0, want: '(4, 5, 6).Seq' }
    eval: (4, 5, 6).skip({{count}})
    raku: '{{want}}'
  - name: slice picks rising indices out of any list
    source: Type/Any#multi method slice
    features: [Any.slice]
    eval: <a b c d>.slice(0, 2..3)
    raku: ("a", "c", "d").Seq
  - name: toggle passes values while its switch is on
    source: Type/Any#method toggle
    features: [Any.toggle]
    each:
      - { conditions: '* < 5', want: '(1, 2).Seq' }
      - { conditions: '* < 5, * > 7', want: '(1, 2, 8, 9, 4).Seq' }
      - { conditions: '* > 5, :off', want: '(6, 3, 8, 9, 4).Seq' }
      - { conditions: '* > 5, * > 5, :off', want: '(6,).Seq' }
    eval: (1, 2, 6, 3, 8, 9, 4).toggle({{conditions}})
    raku: '{{want}}'
  - name: snip cuts a list where each matcher first fails
    source: Type/Any#routine snip
    features: [Any.snip]
    language: 6.e
    eval: (1, 2, 7, 3, 12, 4).snip(* < 5, * < 10).gist, (1, 'a', 2).snip(Int).gist
    is: ((1 2) (7 3) (12 4)) ((1) (a 2))
  - name: the sub snitch takes its code before the value
    source: Type/Any#routine snitch
    language: 6.e
    eval: my $seen; snitch({ $seen = $_ * 2 }, 4), $seen
    is: 4 8
  - name: snitch shows a value to its code and passes it on
    source: Type/Any#routine snitch
    features: [Any.snitch]
    language: 6.e
    eval: my $seen; (4, 5).snitch({ $seen = .sum }).join, $seen
    is: 45 9
  - name: unique compares by identity
    source: Type/Any#method unique
    features: [Any.unique]
    each:
      - { code: "(1, '1', 1.0, 1, <1>, 1e0).unique.map(*.^name)", want: Int Str Rat IntStr Num }
      - { code: '([1], [1]).unique.elems', want: 2 }
      - { code: 'unique(Int, Str, Int).elems', want: 2 }
      - { code: '(2**70, 4**35).unique.elems', want: 1 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: unique keeps the first of the values that as and with find equal
    source: Type/Any#method unique
    features: [Any.unique]
    each:
      - { args: ':as(&abs)', want: '(3, 4, 13, -14).Seq' }
      - { args: ':with({ ($^a - $^b) %% 10 })', want: '(3, -3, 4, -14).Seq' }
      - { args: ':as(&abs), :with({ ($^a - $^b) %% 10 })', want: '(3, 4).Seq' }
    eval: (3, -3, 4, 13, -14).unique({{args}})
    raku: '{{want}}'
  - name: repeated gives every occurrence after the first
    source: Type/Any#method repeated
    features: [Any.repeated]
    each:
      - { args: '', want: '(3, 3).Seq' }
      - { args: ':as(&abs)', want: '(-3, 3, 3).Seq' }
      - { args: ':with({ ($^a - $^b) %% 10 })', want: '(3, 13, 3).Seq' }
      - { args: ':as(&abs), :with({ ($^a - $^b) %% 10 })', want: '(-3, 3, 13, 3).Seq' }
    eval: (3, -3, 3, 13, 3).repeated({{args}})
    raku: '{{want}}'
  - name: squish keeps the first of each run
    source: Type/Any#method squish
    features: [Any.squish]
    each:
      - { code: "(1, 1, '1', 2, 2, 1).squish", want: '(1, "1", 2, 1).Seq' }
      - { code: <a A b a>.squish(:as(&lc)), want: '("a", "b", "a").Seq' }
      - { code: '(1, 1.0, 2).squish(:with(&[==]))', want: '(1, 2).Seq' }
      - { code: '(1, -1.0, 2).squish(:as(&abs), :with(&[==]))', want: '(1, 2).Seq' }
      - { code: squish(()), want: ().Seq }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: deepmap keeps the shape and the types of the collections that it goes through
    source: Type/Any#routine deepmap
    features: [Any.deepmap]
    each:
      - { code: '[1, [2, [3]]].deepmap(* * 2).gist', want: '[2 [4 [6]]]' }
      - { code: '(1, (2, 3)).deepmap(* * 2).gist', want: (2 (4 6)) }
      - { code: '%(a => 1, b => [2, 3]).deepmap(* * 2).gist', want: '{a => 2, b => [4 6]}' }
      - { code: 'deepmap(* * 2, [[1], 2]).gist', want: '[[2] 4]' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: duckmap applies its block where the type fits and descends where it does not
    source: Type/Any#routine duckmap
    features: [Any.duckmap]
    each:
      - { code: "(1, 'a', (2, 'b')).duckmap(-> Int $n { $n * 10 }).gist", want: (10 a (20 b)) }
      - { code: "%(k => 1, j => 'a').duckmap(-> Int $n { $n * 10 }).gist", want: '{j => a, k => 10}' }
      - { code: 'duckmap(-> List $l { $l.sum }, (1, (2, 3))).gist', want: (1 5) }
    eval: '{{code}}'
    is: '{{want}}'
  - name: tree applies one piece of code to each level
    source: Type/Any#method tree
    features: [Any.tree]
    each:
      - { code: "((1, 2), (3, 4)).tree(*.join('|'), *.join('-'))", want: 1-2|3-4 }
      - { code: "((1, 2), (3, 4)).tree([*.join('|'), *.sum])", want: 3|7 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: tree itemizes the levels that it is asked to
    source: Type/Any#method tree
    features: [Any.tree]
    each:
      - { depth: 1, want: 4 }
      - { depth: 2, want: 2 }
      - { depth: '*', want: 2 }
      - { depth: '', want: 2 }
    eval: (1, (2, (3, 4))).tree({{depth}}).flat.elems
    is: '{{want}}'
  - name: tree leaves what is not iterable alone
    source: Type/Any#method tree
    features: [Any.tree]
    eval: 7.tree, Int.tree
    raku: (7, Int)
