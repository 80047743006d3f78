title: Bindings of one name that are alive in several threads
section: S17/Promises
source: 'Type/Promise#method start'
cases:
  - name: started code sees the collection parameters of its own call
    eval: sub f(*@a, *%h) { start { @a.join ~ %h.keys } }; sub g(@a) { start { @a.join } }; await(f(1, :a)), await(f(2, :b)), await(g([3])), await(g([4]))
    is: 1a 2b 3 4

  - name: a callee's loop parameters do not reach the caller's namesakes across an await
    eval: sub f { for <a b>.kv -> $i, $v { await start { 1 }; print $v } }; my ($i, $v) = 7, 8; await start { $i + $v }; f(); await start { f() }; $i, $v
    is: 7 8
    stdout: abab

  - name: a method's parameter does not reach the caller's namesake when the method starts code
    eval: class A { method m($u) { print $u; await start { $u } } }; my $u = "a"; for 1, 2 { await start { A.m($u ~ "/") } }; $u
    is: a
    stdout: a/a/

  - name: a variable whose initializer starts code holds the value of its own round
    eval: for 1, 2, 3 -> $n { my $p = start { $n }; await start { 1 }; print await $p }
    stdout: 123

  - name: each thread has its own array and hash of a declaration in its code
    eval: 'await (1, 2).map: -> $n { start { my @a; my %h; await start { @a.push($n); %h{$n} = 1 }; @a.push($n); @a.join ~ %h.keys } }'
    is: 111 222

  - name: every way of changing an array works after a push in a thread
    eval: my @a; await start { push @a, 1; append @a, (2, 3, 4); @a.pop; @a.prepend(8, 9); @a.splice(1, 1); @a[0]++ }; @a
    is: 9 1 2 3

  - name: a parallel map sees the present value of a variable around it
    section: S07/HyperSeq
    source: 'Type/HyperSeq#method map'
    eval: sub f(@k, $s) { (0, 1).hyper(:1batch).map({ @k[$_] ~ $s }).join }; f(<a b>, 1), f(<c d>, 2)
    is: a1b1 c2d2

  - name: code that is started in a whenever writes to the variable outside the react
    section: S17/The Event Loop
    source: 'Language/concurrency#react'
    eval: my $n = 0; react whenever Supply.from-list(1, 2) -> $v { await start { $n += $v } }; $n
    is: 3

