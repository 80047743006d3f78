title: The special variables of a scope
section: S28/Named variables
source: Language/variables#Pre-defined lexical variables
cases:
  - name: a method has a topic, a match and an error variable of its own
    section: S28/Special Variables
    eval: |
      $_ = "outer"; "a" ~~ /a/; try die "first";
      class Other { method m { $_ = "inner"; "b" ~~ /b/; try die "second"; "$_ $/ {$!.message}" } }
      my $inside = Other.m;
      $inside, $_, ~$/, $!.message
    is: inner b second outer a first
  - name: a special variable can be declared in a block, and hides the outer one
    source: Language/variables#The $/ variable
    eval: |
      "a" ~~ /a/;
      { my $/; "b" ~~ /b/; print ~$/ }
      print ~$/
    stdout: ba
  - name: a try block that succeeds clears the error of an earlier try
    source: Language/variables#The $! variable
    each:
      - { form: 'try { 1 }' }
      - { form: 'try { try die "inner"; 1 }' }
    eval: try die "first"; print $!.defined; {{form}}; print $!.defined
    stdout: TrueFalse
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
  - name: a compile-time variable of a class or role is undeclared outside one
    source: Language/variables#Compile-time variables
    setup: role Lid { method home { $?CLASS.^name, $?ROLE.^name } }; class Pot does Lid { }; Pot.home;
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
    features: ['X::Syntax::Perl5Var']
    section: S28/Perl 5 to Perl 6 special variable translation
    source: roast/S32-exceptions/misc2.t
    each:
      - { id: match, variable: $& }
      - { id: flush, variable: $| }
      - { id: eval-error, variable: $@ }
      - { id: status, variable: '$?' }
      - { id: system, variable: $^O }
      - { id: warnings, variable: $^W }
      - { id: starts, variable: '@-' }
      - { id: ends, variable: '@+' }
      - { id: record-end, variable: '$\' }
    eval: '{{variable}} = 1'
    throws: { type: X::Syntax::Perl5Var, phase: compile }
