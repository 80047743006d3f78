title: Stashes of callers, and quotes that change what is inside them
section: S02/Pseudo-packages
cases:
  - name: CALLER can be followed by another pseudo-package
    source: 'Language/packages#Pseudo-packages'
    eval: sub f { CALLER::MY::<$v>, CALLER::LEXICAL::<&infix:<+>>(1, 2) }; sub g { my $v is dynamic = 7; f }; g
    is: 7 3
  - name: a stash may be subscripted with a dot
    section: S02/Symbol tables
    source: S02/Symbol tables
    eval: package P { our $v = 1; our @r = OUR::.<$v> }; my $w = 2; @P::r, P::.<$v>, MY::.{'$w'}
    is: 1 1 2
  - name: braces as the delimiters of qq turn off the interpolation of blocks
    section: S02/Closures
    source: roast/S02-literals/misc-interpolation.t
    eval: my $n = 1; qq{$n {$n + 1}}, qq[{$n + 1}]
    is: 1 {1 + 1} 2
  - name: an anonymous slurpy in a declared list takes the rest
    section: S02/List assignment and binding
    source: roast/S03-operators/assign.t
    eval: my ($a, *@) := (1, 2, 3); my ($b, @) = 4..6; my ($c, *%) := \(7, :k); $a, $b, $c
    is: 1 4 7
