title: The compiler's warning about a value that nothing uses
section: S02/Context
source: roast/S32-exceptions/misc.t
cases:
  - name: the compiler warns of {{what}} in sink context
    each:
      - { what: a literal, code: '"tea"', shown: tea }
      - { what: a variable, code: $n, shown: '\$n' }
      - { what: the statement of a loop modifier, code: 678 for 1, shown: 678 }
    eval: my $n = 1; {{code}}; Nil
    stderr: { matches: 'Useless use.*{{shown}}' }
  - name: the compiler warns of a program whose statement ends in an unused result
    each:
      - { code: '$n * 2' }
      - { code: '$n = 2, 345' }
    eval: run($*EXECUTABLE, "-e", 'my $n = 1; {{code}}', :err).err.slurp(:close).contains("Useless use")
    is: True
  - name: only a statement without effect is called useless
    each:
      - { code: '$n++; $n ~= 1; $n or @a.push(1); @a[0]:delete' }
      - { code: 'sub f { $n + 1 }; my $v = do if 1 { 2 }; @a = ($_ with 3)' }
    eval: my ($n, @a); {{code}}; 678; Nil
    stderr: { matches: '^WARNINGS.*\nUseless use.*678.*\n$' }
  - name: the last statement of an EVAL is not called useless
    source: Type/independent-routines#routine EVAL
    eval: print EVAL '345; 678'
    stdout: 678
    stderr: { matches: '^(?![^]*integer 678)[^]*Useless use.*345' }
