title: The special variables of a scope
section: S28/Named variables
source: Language/variables#Pre-defined lexical variables
cases:
  - name: each routine has a topic, a match and an error variable of its own
    section: S28/Special Variables
    eval: |
      $_ = "outer"; "a" ~~ /a/; try die "first";
      sub other { $_ = "inner"; "b" ~~ /b/; try die "second" }
      other();
      $_, ~$/, $!.message
    is: outer a first
  - name: a routine starts with its special variables undefined
    eval: |
      $_ = "outer"; "a" ~~ /a/; try die "first";
      sub fresh { $_.defined, $/.defined, $!.defined }
      fresh()
    is: False False False
  - name: a block shares the match and the error variable of its routine
    each:
      - { open: '{', close: '}' }
      - { open: 'if True {', close: '}' }
      - { open: 'for 1 {', close: '}' }
      - { open: '-> {', close: '}()' }
    eval: |
      sub outer {
          {{open}} "b" ~~ /b/; try die "inner" {{close}};
          ~$/, $!.message
      }
      outer()
    is: b inner
  - name: a match or an error variable can be a parameter
    source: Language/variables#The $/ variable
    eval: |
      sub show($/, $!) { $0, $<k>, $! }
      show(\("first", k => "named"), "error")
    is: first named error
  - name: a special variable can be declared in a block, and hides the outer one
    source: Language/variables#The $/ variable
    eval: |
      "a" ~~ /a/;
      { my $/; "b" ~~ /b/; print ~$/ }
      print ~$/
    stdout: ba
  - name: a try that succeeds clears the error of an earlier one, in any form
    source: Language/variables#The $! variable
    each:
      - { form: try 1 }
      - { form: 'try { 1 }' }
      - { form: 'try { try die "inner"; 1 }' }
    eval: try die "first"; print $!.defined; {{form}}; print $!.defined
    stdout: TrueFalse
  - name: the current routine is the innermost routine, not a block
    section: S28/Secondary Sigils (also known as "twigils")
    source: Language/variables#&?ROUTINE
    eval: |
      sub outer { sub inner { for 1 { return &?ROUTINE.name } }; inner(), &?ROUTINE.name }
      outer()
    is: inner outer
  - name: an anonymous routine or block can call itself
    section: S28/Secondary Sigils (also known as "twigils")
    source: Language/variables#Compile-time variables
    each:
      - { head: sub ($n), itself: '&?ROUTINE' }
      - { head: -> $n, itself: '&?BLOCK' }
    eval: |
      my $sum = {{head}} { $n ?? $n + {{itself}}($n - 1) !! 0 };
      $sum(4)
    raku: '10'
  - name: the current package is the innermost one of any kind
    source: Language/variables#Compile-time variables
    each:
      - { kind: package }
      - { kind: module }
      - { kind: class }
    eval: |
      module Shed { {{kind}} Tools { our sub home { $?PACKAGE.^name } }; our sub home { $?PACKAGE.^name } }
      Shed::Tools::home(), Shed::home()
    is: Shed::Tools Shed
  - name: in a role, the current class is the one that composes it
    source: Language/variables#Compile-time variables
    eval: |
      role Named { method names { $?CLASS.^name, $?ROLE.^name } }
      class Pot does Named { }; class Teapot is Pot { }
      Teapot.names
    is: Pot Named
  - name: a compile-time variable of a class or role is undeclared outside one
    source: Language/variables#Compile-time variables
    each:
      - { variable: $?CLASS }
      - { variable: $?ROLE }
      - { variable: $?KETTLE }
    eval: '{{variable}}'
    throws: { type: X::Undeclared, phase: compile }
  - name: a compile-time variable cannot be declared
    section: S28/Secondary Sigils (also known as "twigils")
    source: roast/S32-exceptions/misc2.t
    eval: my $?size = 1
    throws: { type: X::Syntax::Variable::Twigil, phase: compile }
  - name: a punctuation variable of Perl is refused
    section: S28/Perl 5 to Perl 6 special variable translation
    source: roast/S32-exceptions/misc2.t
    each:
      - { id: match, variable: $& }
      - { id: flush, variable: $| }
      - { id: eval-error, variable: $@ }
      - { id: status, variable: $? }
      - { id: system, variable: $^O }
      - { id: warnings, variable: $^W }
      - { id: starts, variable: '@-' }
      - { id: ends, variable: '@+' }
      - { id: last-index, variable: $#list }
    eval: my @list; {{variable}} = 1
    throws: { type: X::Syntax::Perl5Var, phase: compile }
