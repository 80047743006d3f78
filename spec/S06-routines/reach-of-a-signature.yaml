title: What a signature declares for its body, and what it leaves alone
section: S06/Signatures
cases:
  - name: what follows the arrow does not apply to the blocks inside the routine
    source: roast/S02-literals/string-interpolation.t
    each: [{ returns: 9 }, { returns: Nil }, { returns: Bool }]
    eval: 'sub f(--> {{returns}}) { print "{1}", do { 2 }, 3.map({ $_ }), (-> { 4 })(), (sub { 5 })(), "a".subst(/a/, { 6 }), S/a/{7}/ given "a" }; f'
    stdout: '1234567'
  - name: a parameter with a shape is declared under its bare name
    section: S09/Fixed-size arrays
    source: roast/S06-signature/shape.t
    eval: 'my @v[2] = 4, 5; my @m[1;2] = (6, 7),; sub f(@a[2]) { @a[1] }; f(@v), (-> @b[1,2] { @b[0;1] })(@m), (for (@v,) -> @c[*] { @c[0] })'
    is: 5 7 4
  - name: an omitted typed array or hash can be passed on to a parameter of its type
    section: S06/Optional parameters
    source: 'Language/signatures#Optional and mandatory arguments'
    each:
      - { params: 'Int :@a, Str :%h' }
      - { params: 'Int @a?, Str %h?' }
    eval: 'sub g(Int @a, Str %h) { @a.^name, %h.^name, @a + %h }; sub f({{params}}) { g(@a, %h) }; f'
    is: Array[Int] Hash[Str] 0
  - name: wrapping the clone of a routine leaves the original as it was
    section: S06/Wrapping
    basis: observed
    source: 'Type/Routine#method wrap'
    eval: 'class A { method m { "m" } }; my $c = A.^lookup("m").clone; $c.wrap(-> | { callsame().uc }); A.$c, A.m'
    is: M m
