title: The raku and the gist of what a collection holds
section: S02/The .perl method
cases:
  - name: the raku of a Seq, a capture, a set or a junction writes an object in it as a constructor call
    source: Type/Mu#method raku
    setup: class P { has $.x }; my $o = P.new(x => 1);
    each:
      - { code: "($o,).Seq.raku, slip($o, 2).raku", want: "(P.new(x => 1),).Seq slip(P.new(x => 1), 2)" }
      - { code: '\($o, :k($o)).raku', want: '\(P.new(x => 1), :k(P.new(x => 1)))' }
      - { code: "set($o).raku, any($o, 2).raku, Array[P].new($o).raku", want: "Set.new(P.new(x => 1)) any(P.new(x => 1), 2) Array[P].new(P.new(x => 1))" }
    eval: "{{code}}"
    is: "{{want}}"
  - name: a built-in object inside a collection is written by its own raku
    source: Type/Mu#method raku
    eval: "[Date.new(2021, 3, 4), Buf.new(7), v1.2, More].raku, %(k => Date.new(2021, 3, 4)).raku"
    is: "[Date.new(2021,3,4), Buf.new(7), v1.2, Order::More] {:k(Date.new(2021,3,4))}"
  - name: an object without a gist of its own shows its attributes inside a collection
    section: S02/The .gist method
    source: Type/Mu#routine gist
    eval: class P { has $.x }; my $o = P.new(x => 1); [$o].gist, %(k => [$o]).gist, (k => $o).gist
    is: "[P.new(x => 1)] {k => [P.new(x => 1)]} k => P.new(x => 1)"
  - name: a built-in object inside a collection is shown by its own gist
    section: S02/The .gist method
    source: Type/List#method gist
    eval: "[Buf.new(7), 'a'.IO, v1.2, bag('b', 'b'), 'c'.match(/c/)].gist"
    is: '[Buf:0x<07> "a".IO v1.2 Bag(b(2)) ｢c｣]'
  - name: a value that is held twice is written twice, and not as a cycle
    source: Type/Mu#method raku
    each:
      - { code: "my $a = [1]; my $h = %(k => 2); [$a, $a, $h, $h].raku, [$a, $a].gist", want: "[[1], [1], {:k(2)}, {:k(2)}] [[1] [1]]" }
      - { code: "class P { has $.l; has $.r }; my $o = P.new(l => 1, r => 2); P.new(l => $o, r => $o).raku", want: "P.new(l => P.new(l => 1, r => 2), r => P.new(l => 1, r => 2))" }
    eval: "{{code}}"
    is: "{{want}}"
  - name: the gist of a structure that contains itself comes to an end
    basis: observed
    section: S02/The .gist method
    source: Language/containers#Self-referential data
    each:
      - { code: "my @a = 'oak'; @a[1] = @a; @a.gist.comb('oak').elems" }
      - { code: "my %h = k => 'oak'; %h<me> = [%h,]; %h.gist.comb('oak').elems" }
      - { code: "class N { has $.v; has @.kids }; my $n = N.new(v => 'oak'); $n.kids.push(N.new(v => 1, kids => $n)); $n.gist.comb('oak').elems" }
    eval: "{{code}}"
    is: 1
  - name: a subclass of a collection has the gist and the text of its contents
    section: S02/The .gist method
    source: Language/objects#Inheritance
    each:
      - { code: 'class A is Array { }; my $a = A.new(1, 2); $a.gist, "$a", ($a,).gist', want: "[1 2] 1 2 ([1 2])" }
      - { code: "class H is Hash { }; my $h = H.new; $h<k> = 1; $h.gist, ~$h.Str.words, ($h,).gist", want: "{k => 1} k 1 ({k => 1})" }
    eval: "{{code}}"
    is: "{{want}}"
  - name: the gist that a subclass of a built-in type declares is used inside a collection
    section: S02/The .gist method
    source: Type/List#method gist
    each:
      - { code: Int }
      - { code: Array }
      - { code: Exception }
    eval: class C is {{code}} { method gist { 'mine' } }; my $o = C.new; $o.gist, [0, $o].gist, (k => $o).gist
    is: mine [0 mine] k => mine
  - name: an Instant is shown with its type
    section: S32::Temporal/time
    source: Type/Instant#method Date
    eval: Instant.from-posix(5.5).gist
    is: Instant:15.5
  - name: dd writes the raku of its argument, a custom one included
    basis: observed
    source: Programs/01-debugging#dd
    eval: class P { has $.x }; class R { method raku { 'mine' } }; dd P.new(x => 'a'); dd R.new
    stderr: "P.new(x => \"a\")\nmine\n"
