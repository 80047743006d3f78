title: BUILD and TWEAK
section: S12/Semantics of bless
source: Language/objects#Object construction
cases:
  - name: BUILD receives the named arguments, whether or not they name attributes
    setup: class Oven { has $.kelvin; submethod BUILD(:$celsius) { $!kelvin = $celsius + 273 } }
    forms: made
    with: { class: Oven, args: celsius => 200 }
    eval: '{{made}}.kelvin'
    is: 473
  - name: an attribute as a parameter of BUILD is set directly, whatever its sigil or privacy
    forms: member.declared
    with:
      body: |
        has $!one; has @!many; has %!named;
        submethod BUILD(:$!one, :@!many, :%!named) { }
        method show { $!one, @!many[1], %!named<k> }
    eval: '{{type}}.new(one => 1, many => (0, 2), named => { k => 3 }).show'
    is: 1 2 3
  - name: BUILD takes the place of setting public attributes from arguments
    forms: member.declared
    with: { body: 'has $.heat; has $.fan = "off"; submethod BUILD(:$!heat) { }' }
    eval: 'my $oven = {{type}}.new(heat => 200, fan => "on"); $oven.heat, $oven.fan'
    is: 200 off
  - name: BUILD runs before the defaults and cannot see them
    forms: member.basic
    with: { body: 'has $.heat = 180; submethod BUILD { print $!heat.defined }' }
    eval: '{{obj}}.heat'
    stdout: "False"
    is: 180
  - name: a default is not applied to an attribute that BUILD has set
    forms: member.declared
    with: { body: 'has $.heat = 180; submethod BUILD(:$hot) { $!heat = 250 if $hot }' }
    eval: '{{type}}.new(hot => True).heat, {{obj}}.heat'
    is: 250 180
  - name: an attribute parameter of BUILD defeats the default even with no argument
    eval: |
      class Oven { has $.heat = 180; has $.fan = 'off'; submethod BUILD(:$!heat) { } }
      Oven.new.heat.^name, Oven.new.fan
    is: Any off
  - name: a fail in BUILD makes new return the Failure
    source: roast/S12-construction/BUILD.t
    eval: |
      class Oven { submethod BUILD { fail 'no gas' } }
      my $oven = Oven.new;
      $oven.^name, $oven.defined, $oven.exception.message
    is: Failure False no gas
  - name: the BUILD of a parent leaves a child's attributes to be set as usual
    eval: |
      class Oven { has $.heat; submethod BUILD { $!heat = 180 } }
      class Kiln is Oven { has $.clay }
      my $kiln = Kiln.new(heat => 900, clay => 'red');
      $kiln.heat, $kiln.clay
    is: 180 red
  - name: the BUILD of a child leaves a parent's attributes to be set as usual
    eval: |
      class Oven { has $.heat }
      class Kiln is Oven { has $.clay = 'grey'; submethod BUILD { } }
      my $kiln = Kiln.new(heat => 900, clay => 'red');
      $kiln.heat, $kiln.clay
    is: 900 grey
  - name: every BUILD of a hierarchy gets all the arguments, the parent's first
    eval: |
      class Oven { submethod BUILD(:$heat) { print "oven $heat, " } }
      class Kiln is Oven { submethod BUILD(:$heat) { print "kiln $heat" } }
      Kiln.new(heat => 900)
    stdout: "oven 900, kiln 900"
  - name: each class finishes BUILD, defaults and TWEAK before its child begins
    setup: |
      class Oven { has $.a = print(2); submethod BUILD { print 1 }; submethod TWEAK { print 3 } }
      class Kiln is Oven { has $.b = print(5); submethod BUILD { print 4 }; submethod TWEAK { print 6 } }
    forms: made.basic
    with: { class: Kiln }
    eval: '{{made}}'
    stdout: "123456"
  - name: a diamond is built in reverse method resolution order, the shared parent once
    eval: |
      class Top { submethod BUILD { print 'top ' } }
      class Left is Top { submethod BUILD { print 'left ' } }
      class Right is Top { submethod BUILD { print 'right ' } }
      class Low is Left is Right { submethod BUILD { print 'low' } }
      Low.new
    stdout: "top right left low"
  - name: TWEAK sees both the arguments and the defaults already in place
    forms: member.declared
    with: { body: 'has $.wide; has $.deep = 5; has $.area; submethod TWEAK { $!area = $!wide * $!deep }' }
    eval: '{{type}}.new(wide => 4).area'
    is: 20
  - name: an exception in TWEAK stops the construction
    eval: |
      class Plot { has $.wide; submethod TWEAK { die 'too narrow' if $!wide < 1 } }
      say Plot.new(wide => 1).wide;
      Plot.new(wide => 0)
    stdout: "1\n"
    throws: { type: X::AdHoc, message: too narrow, phase: run }
  - name: what BUILD and TWEAK return is not what new returns
    eval: |
      class Plot { submethod BUILD { print 'a'; 1 }; submethod TWEAK { print 'b'; 2 } }
      Plot.new
    type: Plot
    stdout: "ab"
  - name: the BUILD of a role sets the role's attributes in the composing class
    source: roast/S12-construction/BUILD.t
    eval: |
      role Keyed { has $!key; submethod BUILD(:$!key) { }; method key { $!key } }
      class Safe does Keyed { has $.spare; submethod TWEAK { $!spare = $!key + 1 } }
      my $safe = Safe.new(key => 71); $safe.key, $safe.spare
    is: 71 72
  - name: in 6.e a role's BUILD and TWEAK each run just before those of the class
    source: roast/S12-construction/roles-6e.t
    language: 6.e
    eval: |
      role Part { submethod BUILD { print 1 }; submethod TWEAK { print 3 } }
      class Whole does Part { submethod BUILD { print 2 }; submethod TWEAK { print 4 } }
      Whole.new
    stdout: "1234"
