title: What code tells of its signature
section: S06/Signature Introspection
cases:
  - name: a method tells its return type
    source: Type/Signature#method returns
    eval: class A { method m(--> Str:D) { } }; A.^lookup("m").returns.^name, A.^lookup("m").signature.returns.^name
    is: Str:D Str:D

  - name: a routine with a return type does Callable of that type
    section: S06/Routine
    source: roast/S06-signature/types.t
    eval: sub f(--> Int) { }; &f ~~ Callable[Int], &f ~~ Callable[Str]
    is: True False

  - name: a built-in routine is a Sub or a Method
    section: S32::Callable/Sub
    source: Type/Sub
    eval: '&say.^name, Str.^lookup("uc").^name'
    is: Sub Method

  - name: a parameter is the same object each time that it is asked for
    basis: observed
    each:
      - { code: '&f' }
      - { code: A.^lookup("m") }
    eval: sub f($a, $b) { }; class A { method m($a) { } }; sub p($i) { {{code}}.signature.params[$i] }; p(0) === p(0), p(0) === p(1)
    is: True False

  - name: an untyped parameter is Any in a routine and Mu in a block
    source: Type/Parameter#method type
    eval: (sub ($a) { }, -> $a { }).map(*.signature.params[0].type.^name)
    is: Any Mu

  - name: the traits of a renamed parameter are reported
    source: roast/S06-signature/introspection.t
    eval: ':(:a($x)! is rw, :b($y) is copy).params.map({ .name ~ +.rw ~ +.copy ~ +.optional })'
    is: $x100 $y011

  - name: the signature of a bare block has one optional raw topic
    section: S06/Signature
    source: Type/Block
    eval: my @p = { $_ }.signature.params; +@p, @p[0].name, @p[0].optional, @p[0].raw
    is: 1 $_ True True

  - name: a sub without a signature gets a slurpy only for the @_ or %_ that it mentions
    section: S06/Signature
    source: roast/S06-signature/unspecified.t
    eval: (sub { 1 }, sub { @_ }, sub { %_ }, sub { @_, %_ }).map(*.signature.raku)
    is: ':() :(*@_) :(*%_) :(*@_, *%_)'
  - name: a signature prints {{what}} as it was written
    section: S06/Signature
    source: roast/S06-signature/introspection.t
    each:
      - { what: aliases, params: ':a(:b($c))' }
      - { what: a coercion, params: Int(Cool) $a }
      - { what: a type capture, params: '::T $a, T $b' }
      - { what: a plus slurpy, params: '$a, +@b' }
      - { what: a typed sigilless parameter, params: Int \a }
      - { what: anonymous named parameters, params: ':a($), :b(@)' }
    eval: ':({{params}}).raku.words.join(" ")'
    is: ':({{params}})'

  - name: a signature literal is equivalent to that of a block with the same parameters
    section: S06/Signature
    source: roast/S02-names-vars/signature.t
    eval: my $b = -> Num $a, $b?, *@c { }; :(Num $a, $b?, *@c) eqv $b.signature, :(Num $a) eqv $b.signature
    is: True False

  - name: a signature with a literal accepts only the same literal
    section: S06/Signature
    source: roast/S06-signature/outside-subroutine.t
    eval: ':("a") ~~ :("a"), :("b") ~~ :("a"), :(Str) ~~ :("a"), :(1) ~~ :(Int)'
    is: True False False True

  - name: a signature accepts another only if their return types agree
    section: S06/Signature
    source: roast/S03-smartmatch/signature-signature.t
    eval: ':(Int --> Str) ~~ :(Int --> Str), :(Int --> Int) ~~ :(Int --> Str)'
    is: True False

  - name: each candidate has its own signature
    section: S06/Routine
    source: Type/Routine#method candidates
    eval: multi f($a, $b) { }; multi f(Int $c) { }; &f.candidates.map(*.signature.gist).sort
    is: ($a, $b) (Int $c)

  - name: cando on a star expression counts its stars
    section: S06/Routine
    source: roast/S06-other/introspection.t
    eval: my $c = * ~ *; (\(1), \(1, 2), \(1, 2, 3)).map({ $c.cando($_).elems })
    is: 0 1 0

  - name: cando allows a typed named array to be left out, but not to be a single value
    section: S06/Routine
    source: roast/S06-other/introspection.t
    eval: sub f(Str :@a) { }; &f.cando(\()).elems, &f.cando(\(a => 1)).elems
    is: 1 0
