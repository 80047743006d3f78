title: Built-in routines that change with 6.e
section: S32::Numeric/Numeric
cases:
  - name: from 6.e the square root of a negative number is Complex
    source: 'Type/Numeric#routine sqrt'
    language: 6.e
    eval: my $r = (-9).sqrt; $r.^name, $r.im
    is: Complex 3
  - name: from 6.e rotor is a sub that takes its cycle first and its list last
    section: S32::Containers/List
    source: 'Type/List#routine rotor'
    language: 6.e
    eval: 'rotor(1, 2 => 1, 1..6, :partial).join("|")'
    is: 1|2 3|5|6
  - name: a sub of 6.e is unknown to 6.d
    section: S11/Versioning
    source: 'Type/Any#routine snip'
    language: 6.d
    eval: snip(Int, 1, "a")
    throws: { type: X::Undeclared::Symbols, phase: compile }
