title: Interpolation in strings
section: S02/Interpolation rules
source: S02/Interpolation rules
cases:
  - name: an array interpolates only with a subscript
    section: S02/Arrays
    source: S02/Arrays
    eval: my @a = 1, 2, 3; "me@a.org @a[] @a[1]"
    is: me@a.org 1 2 3 2
  - name: a hash interpolates only with a subscript
    section: S02/Hashes
    source: S02/Hashes
    eval: my %h = k => 1; "%h %h<k> %h{'k'}"
    is: '%h 1 1'
  - name: a sub call interpolates only with its sigil and parentheses
    section: S02/Sub calls
    source: S02/Sub calls
    eval: sub twice($n) { $n * 2 }; "&twice(4) &twice twice(4)"
    is: 8 &twice twice(4)
  - name: a method call interpolates only with parentheses
    section: S02/Method calls
    source: S02/Method calls
    eval: my $s = "ab"; "$s.uc() $s.uc"
    is: AB ab.uc
  - name: a chain of postfixes interpolates up to its last bracket
    section: S02/Multiple dereferencers
    source: S02/Multiple dereferencers
    eval: my %h = k => ["ab", "cd"]; "%h<k>[1].flip.uc().lc"
    is: DC.lc
  - name: a block interpolates its value and takes no postfix
    section: S02/Closures
    source: S02/Closures
    eval: '"{ 1 + 1, 5 }[0]"'
    is: 2 5[0]
  - name: a variable with a twigil interpolates like any other
    section: S02/Interpolation rules/Twigils
    source: S02/Interpolation rules/Twigils
    eval: my $*who = "me"; my $f = { "$*who and $^other" }; $f("you")
    is: me and you
  - name: a method call on a type name interpolates only inside a block
    section: S02/Class methods
    source: S02/Class methods
    eval: '"Int.new() {Int.new()}"'
    is: Int.new() 0
  - name: the Perl form with braces around a name is refused
    section: S02/Old disambiguation
    source: S02/Old disambiguation
    eval: my $n = 1; "${n}th"
    throws: { type: X::Obsolete, phase: compile }
  - name: a method call on the topic interpolates only inside a block
    section: S02/Topical methods
    source: S02/Topical methods
    eval: $_ = "ab"; ".uc() {.uc}"
    is: .uc() AB
  - name: the Perl case-changing escapes are gone in favour of a block
    section: S02/Other functions
    source: S02/Other functions
    setup: my $word = "ab"; "{uc $word}".chars;
    eval: '"\U$word"'
    throws: { type: X::Backslash::UnrecognizedSequence, phase: compile }
  - name: backslash letters stand for control characters
    section: S02/Backslash sequences
    source: S02/Backslash sequences
    eval: '"\0\a\b\t\f\e".ords'
    is: 0 7 8 9 12 27
  - name: a character can be written by its name or decimal number
    section: S02/Unicode codepoints
    source: S02/Unicode codepoints
    eval: '"\c[GREEK SMALL LETTER PI, DIGIT TWO]\c[33]"'
    is: π2!
  - name: a backslash protects whatever would start an interpolation
    section: S02/Backslashing
    source: S02/Backslashing
    eval: my $n = 1; "\$n \{2} \\$n"
    is: $n {2} \1
