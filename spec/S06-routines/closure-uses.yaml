title: A closure keeps a variable however it mentions it
section: S04/When is a closure not a closure
source: Language/functions#Closures
cases:
  - name: a closure shares a collection that it mentions only in {{what}}
    each:
      - { what: a prefix increment, use: '++%h<k>; ++@a[0]' }
      - { what: a postfix increment, use: '%h<k>++; @a[0]++' }
      - { what: a deletion or a push, use: '%h<k>:delete; @a.push(3)' }
      - { what: a slice assignment, use: '%h<k j> = 2, 0; @a[0, 1] = 2, 0' }
      - { what: an element binding, use: '%h<k> := 2; @a[0] := 2' }
      - { what: a hyper operator, use: '%h»++; @a »+=» 1' }
      - { what: a mutating call, use: '%h<k> .= succ; @a[0] .= succ' }
    eval: sub make { my %h = k => 1; my @a = 1; -> { {{use}} }, -> { %h.values.sum + @a.sum } }; my ($set, $get) = make(); $set(); $get()
    is: 4
  - name: a closure keeps a variable that it mentions only in {{what}}
    each:
      - { what: a regex, code: '-> { ~("cba" ~~ /$v/) }' }
      - { what: a replacement, code: '-> { S/x/$v/ given "x" }' }
      - { what: a phaser, code: '-> { my $r; { LEAVE $r = $v }; $r }' }
      - { what: a handler, code: 'sub { die; CATCH { default { return $v } } }' }
      - { what: the default of an inner sub, code: '-> { sub in($x = $v) { $x }; in() }' }
    eval: sub make($v) { {{code}} }; my $f = make("a"); make("b"); my $v = "c"; $f()
    is: a
  - name: a closure keeps a variable that was also an argument, though its caller has a parameter of that name
    each:
      - { op: ':=' }
      - { op: '=' }
    eval: sub use-it($) { }; sub call($path, &c) { c() }; sub f { my $path {{op}} "mine"; use-it($path); call("theirs", { $path }) }; f()
    is: mine
