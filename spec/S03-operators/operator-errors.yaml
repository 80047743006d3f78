title: Operators that are refused
section: S03/Meta operators
cases:
  - name: a conditional cannot be the base of a metaoperator
    source: roast/S03-operators/ternary.t
    each:
      - { code: 'my $n; $n R?? "y" !! "n"' }
      - { code: 'my @a; @a Z?? "y" !! "n"' }
    eval: '{{code}}'
    throws: X::Syntax::CannotMeta
  - name: the dotty infix cannot be the base of a metaoperator
    source: roast/S03-metaops/reverse.t
    eval: my $s = "a"; $s R. uc
    throws: X::Syntax::CannotMeta
  - name: a comparison has no assignment form
    section: S03/Assignment operators
    source: roast/S03-operators/assign.t
    eval: my $n = 6; $n >== 2
    throws: X::Syntax::CannotMeta
  - name: range operators do not associate with each other
    section: S03/Nonchaining binary precedence
    source: roast/S03-operators/precedence.t
    each:
      - { id: same, code: 1 .. 2 .. 3 }
      - { id: different, code: 1 ^.. 2 ..^ 3 }
    eval: '{{code}}'
    throws: { type: X::Syntax::NonAssociative, phase: compile }
  - name: an operator cannot have an empty name
    section: S06/Operator overloading
    source: roast/S32-exceptions/misc2.t
    eval: sub infix:< >($a, $b) { }
    throws: X::Syntax::Extension::Null
  - name: a string that is not a number is refused under a metaoperator too
    source: Type/X/Str/Numeric
    each:
      - { code: '([+] 1, "x", 2).Str' }
      - { code: '((1, "x") »*» 2).join' }
      - { code: my $n = 1; $n += "x"; $n.Str }
    eval: '{{code}}'
    throws: { type: 'X::Str::Numeric', phase: run }
