title: A topic that is a parameter or is declared with my
section: S04/The Relationship of Blocks and Declarations
source: Language/variables#The $_ variable
cases:
  - name: a construct that sets the topic hides a topic parameter only while it runs
    each:
      - { inner: 'for 1..2 { print $_ }' }
      - { inner: 'for (1..*).map(* + 0) { print $_; last if $_ == 2 }' }
      - { inner: 'given 1 { print $_ }; with 2 { print $_ }' }
      - { inner: (1 andthen print $_); print $_ given 2 }
      - { inner: '(1, 2).map({ print $_ }).eager' }
      - { inner: 'try { die 12; CATCH { default { print .message } } }' }
    eval: sub f($_) { {{inner}}; print $_ }; f("p")
    stdout: 12p
  - name: the right side of a smartmatch sees the left side and not a topic parameter
    section: S03/Smart matching
    source: Language/operators#infix ~~
    eval: sub f($_) { my $s = "ab"; $s ~~ s/a/x/; $s, (4 ~~ $_ + 0), $_ }; f(9)
    is: xb True 9
  - name: an edit of the topic reaches a topic that was declared
    each:
      - { code: 'sub f($_ is copy) { s/a/x/; tr/b/y/; .=uc; $_ }; f("ab")' }
      - { code: 'my $s = "ab"; sub f($_ is rw) { s/a/x/; tr/b/y/; .=uc }; f($s); $s' }
      - { code: 'do { my $_ = "ab"; s/a/x/; tr/b/y/; .=uc; $_ }' }
    eval: '{{code}}'
    is: XY
  - name: a block that binds the topic to its condition leaves the outer topic's element alone
    eval: my %h = k => 1; my @q = 3; given %h<k> { if 2 -> $_ { print $_ }; while @q.shift -> $_ { print $_ } }; %h<k>
    is: 1
    stdout: 23
