title: A class's own methods that have the names of built-in ones
section: S12/Method calls
source: S12/Method calls
cases:
  - name: a method named like a built-in mutator changes only what its body changes
    each:
      - { a: pop, b: shift }
      - { a: append, b: splice }
      - { a: close, b: flush }
    eval: class A { has $.n = ""; method {{a}} { $!n ~= "a" }; method {{b}}($x) { $!n ~= $x } }; my $o = A.new; my @a = $o; $o.{{a}}; @a[0].{{b}}("b"); $o.n
    is: ab

  - name: a method named like a built-in that takes code gets the code uncalled
    each:
      - { a: grep, b: sort }
      - { a: tap, b: then }
      - { a: protect, b: wrap }
      - { a: reduce, b: classify }
    eval: class A { method {{a}}(&c) { c(1) }; method {{b}}(&c) { c(2) } }; my $o = A.new; $o.{{a}}({ $_ + 5 }), $o.{{b}}(* * 4)
    is: 6 8

  - name: a method named like a string method is called on the object and not on its text
    each:
      - { a: split, b: comb }
      - { a: match, b: subst }
      - { a: contains, b: index }
    eval: role R { method {{a}}($x) { "r$x" } }; class A does R { method {{b}}($x) { "a$x" } }; class B is A { }; B.new.{{a}}("x"), B.new.{{b}}("y")
    is: rx ay

  - name: a method named like a control routine transfers no control
    each:
      - { a: emit, b: done }
      - { a: take, b: fail }
      - { a: next, b: resume }
    eval: class A { method {{a}}($x) { print $x }; method {{b}} { print "b" } }; for 1, 2 { A.new.{{a}}($_); A.new.{{b}}; print "." }
    stdout: 1b.2b.

  - name: a method named like an output method writes nothing by itself
    eval: class A { has $.s; method print { $!s ~= 1 }; method put { $!s ~= 2 }; method say { $!s ~= 3 } }; my $o = A.new; $o.print; $o.put; $o.say; $o.s
    is: 123
