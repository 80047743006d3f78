title: The conversions of a class, reached through metaoperators, formats and mixins
section: S13/Type Casting
cases:
  - name: a metaoperator over a string operator uses the Str of an object
    source: Language/contexts#String
    setup: class C { method Str { 'ab' } }; my $o = C.new;
    each:
      - { code: "my $s = '<'; $s ~= $o; my $t = $o; $t ~= '>'; $s, $t, $o R~ 1", want: <ab ab> 1ab }
      - { code: "($o, 1) »~» 2, (($o,) Z~ 3), (4 X~ $o), ~«($o,)", want: ab2 12 ab3 4ab ab }
      - { code: '&infix:<~>($o, 1), ([\~] 1, $o), ([eq] $o, ''ab''), $o !eq ''ab''', want: ab1 1 1ab True False }
    eval: "{{code}}"
    is: "{{want}}"
  - name: a metaoperator over a numeric operator uses the Numeric of an object
    source: Language/contexts#Number
    eval: class C { method Numeric { 6 } }; my $o = C.new; ($o, 1) »+» 1, (($o,) Z* 2), (1 X- $o), -«($o,), $o R- 1
    is: 7 2 12 -5 -6 -5
  - name: every way to format with %s uses the Str of an object
    source: Type/independent-routines#routine sprintf
    setup: class C { method Str { 'ab' } }; my $o = C.new;
    each:
      - { code: "($o, $o).fmt('<%s>'), (k => $o).fmt('%s=%s'), %(k => $o).fmt('%s:%s')", want: <ab> <ab> k=ab k:ab }
      - { code: "sprintf('%2$s%1$d', 1, $o), sprintf('%%%*s', 3, $o), '%s%s'.sprintf([$o, $o])", want: ab1 % ab abab }
    eval: "{{code}}"
    is: "{{want}}"
  - name: objects are ordered by their Str when nothing else orders them
    source: Type/Order#infix cmp
    eval: class C { has $.s; method Str { $!s } }; my @a = <b c a>.map({ C.new(s => $_) }); @a.sort».s, @a.min.s, @a.max.s, @a[0] cmp @a[2]
    is: a b c a c More
  - name: every kind of access to a plain hash takes an object by its Str
    source: Language/hashmap#Hash assignment
    eval: class C { method Str { 'ab' } }; my %h = C.new => 1; %h.keys, %h{C.new}:exists, %h{C.new, 'ab'}, %h{C.new}:delete, %h.elems
    is: ab True 1 1 1 0
  - name: an operator finds the Str of an object however the object came by it
    source: Language/contexts#String
    each:
      - { code: "role R { multi method Str(::?CLASS:D:) { 'ab' } }; class B does R { }; class C is B { }; my $o = C.new" }
      - { code: "class C { has $.Str = 'ab' }; my $o = C.new" }
      - { code: "class C { has $.s handles <Str> = 'ab' }; my $o = C.new" }
      - { code: "my $o = 7 but role { method Str { 'ab' } }" }
      - { code: "grammar G { method Str { 'ab' } }; my $o = G.new" }
      - { code: "role R { multi method Str(::?CLASS:D:) { 'ab' } }; my $o = R.new" }
    eval: '{{code}}; $o ~ 1, "$o", sprintf(''%s'', $o), ($o, 2).join, $o eq ''ab'''
    is: ab1 ab ab ab2 True
  - name: an accessor named like a conversion is that conversion
    source: Language/contexts#Number
    eval: class C { has $.Bool; has $.Numeric; has $.gist }; my $o = C.new(:!Bool, :Numeric(6), :gist<g>); ($o ?? 1 !! 0), $o + 1, [$o].gist
    is: 0 7 [g]
  - name: a write in a conversion that a built-in routine calls reaches the outer variable
    source: Language/functions#Closures
    each:
      - { code: "my $s = 0; my class C { has $.v; method Str { $s = $!v; '' } }; my $t = sprintf('%s', C.new(v => 1)); my $was = $s; $t = (C.new(v => 2), 0).join; $was, $s" }
      - { code: "my ($g, $r); my class C { method gist { $g = 1; '' }; method raku { $r = 2; '' } }; my $t = [C.new].gist ~ [C.new].raku; $g, $r" }
    eval: "{{code}}"
    is: 1 2
  - name: a method named WHICH or WHY replaces the built-in one in every form of call
    section: S12/Introspection
    basis: observed
    each:
      - { code: WHY }
      - { code: WHICH }
    eval: class C { method {{code}} { 'mine' } }; my $o = C.new; my $m = '{{code}}'; $o.{{code}}, C.{{code}}, $o."$m"(), ($o,).map(*.{{code}})
    is: mine mine mine mine
  - name: a quoted name calls the method that a metamethod macro would pass over
    section: S12/Introspection
    source: S12/Introspection
    eval: class C { method WHAT { 1 }; method HOW { 2 }; method VAR { 3 } }; my $o = C.new; my $m = 'HOW'; $o.'WHAT'(), $o."$m"(), $o.'VAR'()
    is: 1 2 3
