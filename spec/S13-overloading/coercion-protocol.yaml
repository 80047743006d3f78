title: Coercing to and from a user's class
section: S13/Type Casting
source: roast/S12-coercion/coercion-methods.t
cases:
  - name: coercion tries the value's method, then COERCE, then new
    eval: |
      class T {
          has $.by;
          multi method COERCE(Cool) { self.bless(by => 'COERCE') }
          multi method new(Any $) { self.bless(by => 'new') }
      }
      my $own = 1 but role { method T { T.bless(by => 'method') } };
      T($own).by, T(1).by, T(Date.new(2020, 1, 1)).by
    is: method COERCE new
  - name: COERCE is called wherever it is declared
    forms: member.basic
    with:
      body: has $.n; method COERCE(Int $n) { self.new(n => $n + 1) }
    eval: "{{type}}(1).n"
    is: 2
    except:
      mixin: a mixin type has no name to call
  - name: the candidates of COERCE are chosen by the value's type
    eval: |
      class T { has $.by; multi method COERCE(Int) { self.new(by => 'int') }; multi method COERCE(Str) { self.new(by => 'str') } }
      print T(1).by, T('a').by; T(1.5)
    stdout: "intstr"
    throws: { type: X::Coerce::Impossible, phase: run }
  - name: a role can be the target of a coercion
    eval: |
      role R { has $.n; method COERCE($n) { self.new(:$n) } }
      R(3).n, R(3) ~~ R
    is: 3 True
  - name: an object of the target type is not coerced again
    eval: |
      class T { method COERCE($) { print 'coerced '; self.new } }
      sub f(T() $x) { $x }
      my $o = T.new;
      print f($o) === $o; print f(1).^name
    stdout: "Truecoerced T"
  - name: a coercion that gives another type is refused
    each:
      - { decl: "class T { method COERCE($) { 1 } }; class Other { }" }
      - { decl: "class T { }; class Other { method T { 1 } }" }
    eval: |
      {{decl}}
      sub f(T() $x) { }
      f(Other.new)
    throws: { type: X::Coerce::Impossible, phase: run }
  - name: an exception from a coercion method reaches the caller unchanged
    each:
      - { decl: "class T { method COERCE($) { Oops.new.throw } }; class Other { }" }
      - { decl: "class T { }; class Other { method T { Oops.new.throw } }" }
    eval: |
      class Oops is Exception { method message { 'oh' } }
      {{decl}}
      T(Other.new)
    throws: { type: Oops, phase: run }
  - name: calling {{type}} on a user's object uses the object's method of that name
    source: roast/S13-type-casting/methods.t
    each:
      - { type: Int, value: 4 }
      - { type: Str, value: '"four"' }
      - { type: Num, value: 4e0 }
      - { type: Bool, value: Bool::False }
      - { type: List, value: "(4, 5)" }
    eval: |
      class C { method {{type}} { {{value}} } }
      {{type}}(C.new)
    raku: "{{value}}"
  - name: a type in a package is called by its short or long name to coerce
    eval: |
      package P { class T { has $.n; method COERCE($n) { self.new(:$n) } }; our sub make { T(1) } }
      P::make().n, P::T(2).n
    is: 1 2
