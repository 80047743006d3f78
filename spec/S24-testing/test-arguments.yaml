title: What the assertions of Test accept
section: S24/Test functions
cases:
  - name: an assertion that runs a block shares its variables and leaves the topic alone
    section: S24/dies-ok(), lives-ok(), throws-like()
    source: 'Type/Test#sub lives-ok'
    eval: 'use Test; $_ = "t"; my $n = 0; my %h; lives-ok { $n++; %h<k> = 4 }; dies-ok { $n++; die }; print "# $_ $n %h<k>"'
    stdout: { matches: '\n# t 2 4$' }
  - name: is-deeply threads over a junction and counts as one test
    source: roast/S24-testing/9-is_deeply.t
    features: [Test.is-deeply]
    eval: 'use Test; is-deeply any(1, 2), none(3, 4), "a"; pass "b";'
    stdout: "ok 1 - a\nok 2 - b\n"
  - name: a plan of skip-all leaves a subtest that is a sub, and the file goes on
    section: S24/subtest()
    source: 'Type/Test#sub plan'
    features: [Test.plan]
    eval: 'use Test; subtest "a" => sub { plan skip-all => "no tea"; flunk "x" }; pass "b";'
    stdout: { matches: '^(#.*\n)?    1\.\.0 # Skipped: no tea\nok 1 - a\nok 2 - b\n$' }
  - name: a sub of the program hides an assertion of the same name
    section: S06/Named subroutines
    source: 'Language/variables#The my declarator'
    each:
      - { code: 'use Test; { sub is($a, $b) { say "own" }; is 1, 2 }; is 1, 1, "a";', want: "own\nok 1 - a\n" }
      - { code: 'sub ok($x) { say "o$x" }; sub plan($x) { say "p$x" }; plan 1; ok 0;', want: "p1\no0\n" }
    eval: '{{code}}'
    stdout: '{{want}}'
