title: Where a program goes on after a warning or other control exception
section: S04/Control Exceptions
source: 'Language/exceptions#Control exceptions'
cases:
  - name: a warning that nobody handles lets every pending call finish
    eval: class A { method m { warn "w"; "in" } }; sub f { "[" ~ A.m ~ "]" }; (1, 2).map({ $_ ~ f() }).join
    is: 1[in]2[in]

  - name: a resumed warning goes on inside code that is called implicitly
    each:
      - { code: 'class A { has $.x; submethod TWEAK { warn "w"; $!x = 5 } }; A.new.x' }
      - { code: 'class A { method Str { warn "w"; "5" } }; "{A.new}"' }
      - { code: 'sub f($x = do { warn "w"; 5 }) { $x }; f()' }
      - { code: 'gather { warn "w"; take 5 }.join' }
    eval: CONTROL { when CX::Warn { print .message; .resume } }; {{code}}
    is: 5
    stdout: w

  - name: each undefined operand of a string operator warns once
    source: 'Type/Mu#method Str'
    each:
      - { code: '$u ~ $u', want: 'ww""' }
      - { code: '$u eq ""', want: 'wBool::True' }
      - { code: '$u lt "a"', want: 'wBool::True' }
      - { code: '"a{Nil}b$u"', want: 'ww"ab"' }
    eval: my Int $u; CONTROL { when CX::Warn { print "w"; .resume } }; print ({{code}}).raku
    stdout: '{{want}}'

  - name: an assignment operator starts an undefined variable without a warning
    section: S03/Assignment operators
    source: S03/Assignment operators
    eval: CONTROL { when CX::Warn { print "w"; .resume } }; my $s; $s ~= "a"; my %h; %h<k> ~= "b"; %h<n> += 1; print $s, %h<k n>; warn "x"
    stdout: ab 1w

  - name: a CONTROL that does not resume a warning leaves its block
    eval: sub f { warn "w"; print "never" }; { f(); print "never"; CONTROL { when CX::Warn { print .message } } }; print "."
    stdout: w.

  - name: try catches control flow that has no construct to go to
    section: S32::Exception/X::ControlFlow
    source: Type/X/ControlFlow
    features: [X::ControlFlow.illegal]
    each:
      - { code: take 1, word: take }
      - { code: emit 1, word: emit }
      - { code: done, word: done }
    eval: try { {{code}} }; $!.^name, $!.illegal
    is: X::ControlFlow {{word}}

  - name: a failed assignment to an attribute names the attribute
    section: S32::Exception/X::TypeCheck
    source: Type/X/TypeCheck/Assignment
    basis: observed
    each:
      - { code: 'A.new(n => "s")' }
      - { code: 'A.new.n = "s"' }
    eval: class A { has Int $.n is rw }; try { {{code}} }; $!.^name, $!.symbol, $!.expected.^name
    is: X::TypeCheck::Assignment $!n Int
