title: Holes, and elements that no longer fit, on their way into another array
section: S09/Typed arrays
cases:
  - name: a hole is assigned to a native array as its zero
    section: S09/Compact arrays
    source: roast/S09-typed-arrays/native-int.t
    each:
      - { type: int, value: 7, want: '0,7' }
      - { type: num, value: 7e0, want: '0,7' }
      - { type: str, value: '"x"', want: ',x' }
    eval: 'my @a = {{value}} xx 2; @a[0]:delete; my {{type}} @n = @a; @n.join(",")'
    is: '{{want}}'
  - name: a hole is handed on as the default by a routine that copies, combines or removes elements
    section: S07/Array
    source: Type/Variable#trait is default
    each:
      - { id: regrouped, code: '@a.rotate.join, @a.tail(2).join, @a.batch(2)[0].join, @a.pairs[0].value', want: 17 71 71 7 }
      - { id: crossed, code: '@a.combinations(2)[0].join, (@a X* 2)', want: 71 14 2 }
      - { id: operators, code: '(@a Z+ 1, 1), @a.min, @a.max, 7 ∈ @a', want: 8 2 1 7 True }
      - { id: reduced, code: '[+] @a', want: 8 }
      - { id: appended, code: '[0].append(@a).join, [0].prepend(@a).join', want: 071 710 }
      - { id: cloned, code: '@a.clone.join', want: 71 }
      - { id: popped, code: '@a.pop ~ @a.pop', want: 17 }
    eval: 'my @a is default(7); @a[1] = 1; {{code}}'
    is: '{{want}}'
  - name: deepmap of a typed array gives an untyped list when the results do not fit
    source: roast/S32-list/deepmap.t
    eval: 'my Int @a = 1, 2; @a.deepmap(* / 4)'
    raku: (0.25, 0.5)
