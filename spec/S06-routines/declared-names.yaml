title: A declaration means the same in any company
section: S02/Names
cases:
  - name: the type of an outer variable does not constrain a new one of the same name
    section: S04/The Relationship of Blocks and Declarations
    source: Language/variables#The my declarator
    each:
      - { inner: 'for 1, "a" -> $k, $v { $got = $v }' }
      - { inner: 'for ((1, "a"),) -> ($k, $v) { $got = $v }' }
      - { inner: 'if "b" -> $v is copy { $v = "a"; $got = $v }' }
      - { inner: '{ my ($k, $v) = 1, "a"; $got = $v }' }
      - { inner: '(1, "a").map({ $^k; $got = $^v }).eager' }
      - { inner: 'sub f(:$v is copy) { $v = "a"; $got = $v }; f()' }
    eval: 'my Int $v = 4; my $got; {{inner}}; $v = Nil; $got, $v.raku'
    is: a Int
  - name: a variable named like a type or a constant leaves the bare name alone
    source: Language/variables#Sigils
    each:
      - { declare: 'class Oak { }', want: Oak }
      - { declare: 'role Oak { }', want: Oak }
      - { declare: constant Oak = 9, want: 9 }
      - { declare: 'enum Tree <Oak>', want: 'Tree::Oak' }
    eval: '{{declare}}; my $Oak = 4; $Oak++; $Oak, Oak.raku'
    is: 5 {{want}}
  - name: the default of a coercing parameter is coerced like an argument
    section: S06/Optional parameters
    source: Language/signatures#Coercion type
    each:
      - { params: Int(Str) $n = "4" }
      - { params: 'Int(Str) :$n = "4"' }
    forms: signature.basic
    with: { body: $n }
    eval: '{{call}}()'
    raku: 4
  - name: an attribute's default can name the class that is being declared
    section: S12/Attribute default values
    source: Language/variables#Compile-time variables
    forms: member.declared
    with: { body: 'has $.kind = ::?CLASS.^name' }
    eval: '{{obj}}.kind'
    is: Host
    except:
      parent: { reason: the class that declares the attribute is the parent, is: HostParent }
  - name: an enumeration value with a qualified name is a value as a role's argument
    section: S14/Parametric Roles
    source: Language/typesystem#Parameterized
    eval: |
      enum Suit <Club Heart>;
      role Card[Suit $suit] { method suit { $suit.key } }
      class Ace does Card[Suit::Heart] { }
      Ace.suit
    is: Heart
  - name: a method's parameter may be typed with, or coerced to, an enumeration in a package
    section: S12/Enumerations
    source: Language/typesystem#enum
    setup: module Deck { our enum Suit <Club Heart> }
    eval: |
      role Player { method plain(Deck::Suit $s) { $s.key }; method coerced(Deck::Suit(Int) $s) { $s.key } }
      class Host does Player { }
      Host.plain(Deck::Suit::Club), Host.coerced(1)
    is: Club Heart
  - name: a type that has gone out of scope does not answer for a later one of its name
    section: S10/Packages
    source: Language/packages
    each:
      - { second: 'class Oak { }', want: ClassHOW }
      - { second: 'package Oak { }', want: PackageHOW }
      - { second: subset Oak of Int, want: SubsetHOW }
    eval: '{ my class Oak { method old { } } }; my {{second}}; Oak.HOW.^name.split("::").tail, so Oak.^find_method("old")'
    is: '{{want}} False'
