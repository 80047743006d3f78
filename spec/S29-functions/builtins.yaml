title: Built-in functions, present and gone
section: S29/Function Packages
source: S29/Function Packages
cases:
  - name: an operator can be called as a function by its full name
    section: S29/Operators vs. Functions
    source: S29/Operators vs. Functions
    eval: infix:<->(9, 2), prefix:<->(9)
    is: 7 -9
  - name: a new multi candidate joins those of a built-in function
    section: S29/Multis vs. Functions
    source: S29/Multis vs. Functions
    eval: |
      class Debt { }
      multi abs(Debt $d) { 'owed' }
      abs(Debt.new), abs(-3)
    is: owed 3
  - name: the grep function refuses a Bool as its matcher
    id: a-bool-is-refused-as-a-matcher
    section: S29/Type Declarations
    source: S29/Type Declarations
    eval: grep True, 4, 5
    throws: { type: X::Match::Bool, phase: run }
  - name: an ordering extracts a key when it takes one argument and compares when it takes two
    section: S29/Type Declarations
    source: S29/Type Declarations
    eval: |
      my @n = 18, 39, 25;
      sort({ $^n % 10 }, @n).join(','), sort({ $^b <=> $^a }, @n).join(',')
    is: 25,18,39 39,25,18
  - name: the sort function takes its values as separate arguments after an ordering
    section: S29/Default Functions
    source: S29/Default Functions
    eval: sort { -$_ }, 18, 39, 25
    is: 39 25 18
  - name: EVAL sees the variables around it and returns its last value
    section: S29/Context
    source: Type/independent-routines#routine EVAL
    features: [independent-routines.EVAL]
    eval: sub f($n) { my $m = 4; -> { EVAL '$m++; $m * $n' } }; f(2)()
    is: 10
  - name: EVAL lets an exception through
    section: S29/Context
    source: roast/S29-context/eval.t
    features: [independent-routines.EVAL]
    eval: EVAL 'die "sour"'; print 'after'
    throws: { type: X::AdHoc, message: sour, phase: run }
  - name: the ord function gives the first codepoint of a string
    section: S29/Conversions
    source: S29/Conversions
    id: ord-and-chr-convert-one-character-and-ords-and-chrs-convert-many
    features: [Cool.ord]
    eval: ord('øl')
    raku: 248
  - name: there is no fork function
    section: S29/Concurrency
    source: S29/Concurrency
    eval: print defined(&print); EVAL '&fork'
    stdout: 'True'
    throws: X::Undeclared::Symbols
  - name: the list functions need no import
    section: S29/Default Functions
    source: S29/Default Functions
    eval: join '-', reverse map { $_ * 2 }, grep { $_ > 1 }, 1, 2, 3
    is: 6-4
  - name: exists and delete are subscript adverbs and not functions
    section: S29/Container
    source: S29/Container
    eval: |
      my %h = a => 5;
      print %h<a>:delete, %h<a>:exists;
      EVAL 'delete(%h<a>)'
    stdout: 5False
    throws: X::Undeclared::Symbols
  - name: there is no length function, as a length must name its unit
    section: S29/Obsolete Functions
    source: S29/Obsolete Functions
    eval: print chars('fjord'); EVAL 'length("fjord")'
    stdout: 5
    throws: X::Undeclared::Symbols
  - name: there is no hex function, as a radix form does its work
    section: S29/Default Export Questions
    source: S29/Default Export Questions
    eval: print(:16('2f')); EVAL 'hex("2f")'
    stdout: 47
    throws: X::Undeclared::Symbols
  - name: there is no gmtime function, as DateTime does its work
    section: S29/Temporal
    source: S29/Temporal
    eval: print DateTime.new(0).year; EVAL 'gmtime(0)'
    stdout: 1970
    throws: X::Undeclared::Symbols
  - name: there is no ucfirst function, as tc does its work
    section: S29/String
    source: S29/String
    eval: print tc('fjord'); EVAL 'ucfirst("fjord")'
    stdout: Fjord
    throws: X::Undeclared::Symbols
  - name: a declarator is a keyword and no function
    section: S29/Keywords
    source: S29/Keywords
    each:
      - { word: my }
      - { word: sub }
    eval: print &print.name; EVAL '&{{word}}'
    stdout: print
    throws: { type: X::Undeclared::Symbols, phase: run }
  - name: Perl's functions for handles are gone, as methods do their work
    section: S29/IO
    source: S29/IO
    each:
      - { word: binmode }
      - { word: opendir }
    eval: print &open.name; EVAL '&{{word}}'
    stdout: open
    throws: { type: X::Undeclared::Symbols, phase: run }
