title: Exceptions and warnings from code that the language calls by itself
section: S04/Exception handlers
cases:
  - name: an exception in a class's Str leaves whatever asked for the text
    source: 'Language/exceptions#Catching exceptions'
    setup: class E is Exception { }; class C { method Str { E.new.throw } }; my $o = C.new;
    each:
      - { code: put $o }
      - { code: '"<$o>"' }
      - { code: '(1, $o).join("-")' }
      - { code: 'my %h; %h{$o} = 1' }
    eval: '{{code}}'
    throws: { type: E, phase: run }
  - name: an exception in a class's gist leaves whatever showed the object
    source: 'Language/exceptions#Catching exceptions'
    setup: class E is Exception { }; class C { method gist { E.new.throw } };
    each:
      - { code: say C.new }
      - { code: '[1, C.new].gist' }
    eval: '{{code}}'
    throws: { type: E, phase: run }
  - name: an exception in a deferred map leaves the routine that shows the list
    section: S07/Seq
    source: 'Type/List#routine map'
    setup: class E is Exception { }; my $s = (1, 2).map({ E.new.throw });
    each:
      - { code: say $s }
      - { code: print $s }
      - { code: '"<$s>"' }
      - { code: $s.raku }
    eval: '{{code}}'
    throws: { type: E, phase: run }
  - name: the warning for an undefined operand reaches a CONTROL block
    section: S04/Control Exceptions
    source: 'Language/phasers#CONTROL'
    each:
      - { code: '"a" ~ ("b" x Int)', want: a True }
      - { code: '(1, $u, 2).join("-")', want: 1--2 True }
      - { code: ($u < 1), want: True True }
    eval: my ($u, $n); CONTROL { when CX::Warn { $n++; .resume } }; my $r = {{code}}; "$r " ~ ?$n
    is: '{{want}}'
