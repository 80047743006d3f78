title: What run-time exceptions tell
section: S32::Exception/Dispatch errors
cases:
  - name: a missing method says whether it was private
    section: S32::Exception/X::Method::NotFound
    source: Type/X/Method/NotFound#method private
    features: ['X::Method::NotFound.private']
    eval: class Tree { method hide($name) { self!"$name"() } }; try Tree.hide("sap"); my $hidden = $!; try Tree.sap; $hidden.private, $!.private
    is: True False
  - name: a missing method names the type of a container's value, or of the array
    section: S32::Exception/X::Method::NotFound
    source: Type/X/Method/NotFound#method typename
    features: ['X::Method::NotFound.typename']
    each:
      - { variable: $one, expected: Rat }
      - { variable: '@many', expected: Array }
    eval: my {{variable}} = 1.5; try {{variable}}.sprout; $!.typename
    is: '{{expected}}'
  - name: the addendum of a missing method is part of its message
    section: S32::Exception/X::Method::NotFound
    source: Type/X/Method/NotFound#method addendum
    features: ['X::Method::NotFound.addendum']
    eval: my $e = X::Method::NotFound.new(method => "sap", typename => "Int", invocant => 1, addendum => "try spring"); $e.addendum, $e.message.contains("try spring")
    is: try spring True
  - name: a call with a wrong qualifier holds its invocant
    section: S32::Exception/X::Method::InvalidQualifier
    source: Type/X/Method/InvalidQualifier#method invocant
    features: ['X::Method::InvalidQualifier.invocant']
    eval: try 7.5.List::join; $!.invocant
    raku: 7.5
  - name: an index past a lone value is out of range, with its {{part}}
    section: S32::Exception/X::OutOfRange
    source: roast/S32-exceptions/misc2.t
    features: ['X::OutOfRange.{{part}}']
    each:
      - { part: what, expected: 'X::OutOfRange index' }
      - { part: got, expected: 'X::OutOfRange 3' }
      - { part: range, expected: 'X::OutOfRange 0..0' }
    eval: my $at = 3; try "oak"[$at]; $!.^name, $!.{{part}}.lc
    is: '{{expected}}'
  - name: a day out of range is reported with the days of that month
    section: S32::Exception/X::OutOfRange
    source: roast/S32-exceptions/misc2.t
    features: ['X::OutOfRange.range']
    eval: try Date.new(1988, 2, 30); ~$!.range
    is: 1..29
  - name: the comment of X::OutOfRange is part of its message
    section: S32::Exception/X::OutOfRange
    source: Type/X/OutOfRange#method comment
    features: ['X::OutOfRange.comment']
    eval: my $e = X::OutOfRange.new(what => "Tray", got => 9, range => "1..3", comment => "count again"); $e.comment, $e.message.contains("count again")
    is: count again True
  - name: pack names a directive that it does not know
    section: S32::Exception/X::Buf::Pack
    source: S32::Exception/X::Buf::Pack
    eval: use experimental :pack; try pack("y", 1); $!.^name, $!.directive
    is: X::Buf::Pack y
  - name: pack names a character that an ASCII field cannot hold
    section: S32::Exception/X::Buf::Pack::NonASCII
    source: S32::Exception/X::Buf::Pack::NonASCII
    eval: use experimental :pack; try pack("A2", "né"); $!.^name, $!.char
    is: X::Buf::Pack::NonASCII é
  - name: the result of a call cannot be bound to
    section: S32::Exception/X::Bind
    source: Type/X/Bind
    features: ['X::Bind']
    eval: sub seed { }; seed() := 2
    throws: { type: X::Bind, phase: compile }
  - name: an element of something immutable cannot be bound to
    section: S32::Exception/X::Bind
    source: roast/S32-exceptions/misc.t
    features: ['X::Bind']
    each:
      - { code: '(Int)[0] := 1' }
      - { code: '(1, 2)[1] := 3' }
      - { code: '"oak"[0] := 3' }
    eval: '{{code}}'
    throws: { type: X::Bind, phase: run }
  - name: binding to an index counted from the end is refused as a slice, with the type of the container
    section: S32::Exception/X::Bind::Slice
    source: roast/S02-types/array.t
    features: ['X::Bind::Slice.type']
    eval: my @a; try @a[*-1] := 1; $!.^name, $!.type.^name
    is: X::Bind::Slice Array
  - name: binding to a zen slice is reported with the type of the container
    section: S32::Exception/X::Bind::ZenSlice
    source: roast/S32-exceptions/misc2.t
    each:
      - { slice: '@a[]', expected: 'X::Bind::ZenSlice Array' }
      - { slice: '%h{}', expected: 'X::Bind::ZenSlice Hash' }
    eval: my (@a, %h); try {{slice}} := (1, 2); $!.^name, $!.type.^name
    is: '{{expected}}'
  - name: mixing into a type object in place is reported with the type
    section: S32::Exception/X::Does::TypeObject
    source: Type/X/Does/TypeObject#method type
    features: ['X::Does::TypeObject.type']
    eval: role Bark { }; my Str $name; try $name does Bark; $!.^name, $!.type.^name
    is: X::Does::TypeObject Str
  - name: a value for a role without exactly one public attribute is reported with the role
    section: S32::Exception/X::Role::Initialization
    source: Type/X/Role/Initialization#method role
    features: ['X::Role::Initialization.role']
    each:
      - { body: has $!hidden }
      - { body: 'method m { }' }
    eval: role Bark { {{body}} }; try 7 but Bark(1); $!.^name, $!.role.^name
    is: X::Role::Initialization Bark
  - name: a positional argument of the default constructor is reported with the class
    section: S32::Exception/X::Constructor::Positional
    source: roast/S32-exceptions/misc2.t
    features: ['X::Constructor::Positional']
    eval: class Tree { }; class Oak is Tree { }; try Oak.new(1); $!.^name, $!.type.^name
    is: X::Constructor::Positional Oak
  - name: a key without a value cannot be stored in a hash
    section: S32::Exception/X::Hash::Store::OddNumber
    source: S32::Exception/X::Hash::Store::OddNumber
    each:
      - { code: 'my %h = "a", 1, "b"' }
      - { code: 'my %h = a => 1, "b"' }
    eval: '{{code}}'
    throws: { type: X::Hash::Store::OddNumber, phase: run }
  - name: a failed PRE holds the source of its condition
    section: S32::Exception/X::Phaser::PrePost
    source: Type/X/Phaser/PrePost#method condition
    features: ['X::Phaser::PrePost.condition']
    eval: sub grow($n) { PRE { $n > 5 }; $n }; try grow(3); $!.phaser, $!.condition.contains('$n > 5')
    is: PRE True
  - name: a string that is no number is given a reason, which its message has too
    section: S32::Exception/X::Str::Numeric
    source: Type/X/Str/Numeric#method reason
    features: ['X::Str::Numeric.reason']
    eval: try "12kg".Numeric; my $late = $!; try "kg".Numeric; $late.reason eq $!.reason, $late.message.contains($late.reason)
    is: False True
  - name: the place where a number stops counts leading white space
    section: S32::Exception/X::Str::Numeric
    source: Type/X/Str/Numeric#method pos
    features: ['X::Str::Numeric.pos']
    eval: try "  12kg".Numeric; $!.pos
    raku: 4
  - name: trans refuses a key that it cannot search for
    section: S32::Exception/X::Str::Trans::IllegalKey
    source: S32::Exception/X::Str::Trans::IllegalKey
    eval: class Tree { }; print "oak".trans(["o"] => ["x"]); "oak".trans([Tree.new] => ["x"])
    stdout: xak
    throws: { type: X::Str::Trans::IllegalKey, phase: run }
  - name: '{{word}} outside a loop is reported by its name'
    section: S32::Exception/X::ControlFlow
    source: Type/X/ControlFlow#method illegal
    features: ['X::ControlFlow.illegal']
    each:
      - { word: next, expected: 'X::ControlFlow next' }
      - { word: last, expected: 'X::ControlFlow last' }
      - { word: redo, expected: 'X::ControlFlow redo' }
    eval: sub leap { {{word}} }; try leap; $!.^name, $!.illegal
    is: '{{expected}}'
  - name: stray control flow names the construct that it lacks
    section: S32::Exception/X::ControlFlow
    source: roast/S32-exceptions/misc2.t
    features: ['X::ControlFlow.enclosing']
    each:
      - { word: last, expected: loop construct }
      - { word: take 1, expected: gather }
    eval: sub leap { {{word}} }; try leap; $!.enclosing
    is: '{{expected}}'
  - name: '{{word}} outside any dispatch is reported by its name'
    section: S32::Exception/X::NoDispatcher
    source: Type/X/NoDispatcher#method redispatcher
    features: ['X::NoDispatcher.redispatcher']
    each:
      - { word: nextsame, expected: 'X::NoDispatcher nextsame' }
      - { word: callsame, expected: 'X::NoDispatcher callsame' }
    eval: proto sow(|) { {{word}} }; try sow(); $!.^name, $!.redispatcher
    is: '{{expected}}'
  - name: '{{word}} needs a container'
    section: S32::Exception/X::Localizer::NoContainer
    source: S32::Exception/X::Localizer::NoContainer
    each:
      - { word: temp, expected: 'X::Localizer::NoContainer temp' }
      - { word: let, expected: 'X::Localizer::NoContainer let' }
    eval: sub seed { 1 }; sub sow { {{word}} seed() }; try sow; $!.^name, $!.localizer
    is: '{{expected}}'
  - name: any lone object now coerces to a Set of one element
    section: S32::Exception/X::Set::Coerce
    source: Type/Any#method Set
    eval: class Tree { }; Set(Tree.new).keys.map(*.^name)
    is: Tree
  - name: EVAL names a language that it has no compiler for
    section: S32::Exception/X::Eval::NoSuchLang
    source: Type/X/Eval/NoSuchLang#method lang
    features: ['X::Eval::NoSuchLang.lang']
    eval: print '6 * 7'.EVAL(lang => 'Raku'); try '1'.EVAL(lang => "Elvish"); $!.^name, $!.lang
    stdout: '42'
    is: X::Eval::NoSuchLang Elvish
  - name: the argument of a stub is its message
    section: S32::Exception/X::StubCode
    source: Type/X/StubCode#method message
    features: ['X::StubCode.message']
    each:
      - { stub: '!!!' }
      - { stub: ... }
    eval: sub sow { {{stub}} "not yet" }; try sow; $!.^name, $!.message
    is: X::StubCode not yet
