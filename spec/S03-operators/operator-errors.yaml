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
  - name: a comma in the middle of a conditional is reported as too loose
    section: S03/Conditional operator precedence
    source: roast/S03-operators/ternary.t
    eval: EVAL '1 ?? 2, 3 !! 4'; CATCH { when X::Syntax::ConditionalOperator::PrecedenceTooLoose { print .operator } }
    stdout: ','
  - name: the dotty infix cannot be the base of a metaoperator
    source: roast/S03-metaops/reverse.t
    eval: my $s = "a"; $s R. uc
    throws: X::Syntax::CannotMeta
  - name: a comparison has no assignment form
    section: S03/Assignment operators
    source: roast/S03-operators/assign.t
    eval: my $n = 6; $n >== 2
    throws: X::Syntax::CannotMeta
  - name: different range operators do not associate with each other
    section: S03/Nonchaining binary precedence
    source: roast/S03-operators/precedence.t
    eval: 1 ^.. 2 ..^ 3
    throws: X::Syntax::NonAssociative
  - name: stringifying only the start of a range is a worry
    section: S03/Range and RangeIter semantics
    source: roast/S03-operators/range.t
    eval: use fatal; ~1 ..^ 9
    throws: X::Worry::Precedence::Range
  - name: a hyper operator reports that both of its sides are endless
    section: S03/Binary hyper operators
    source: roast/S03-metaops/hyper.t
    eval: my @r = (1..*) »+« (1..*); CATCH { when X::HyperOp::Infinite { print .side } }
    stdout: both
  - name: an operator cannot have an empty name
    section: S06/Operator overloading
    source: roast/S32-exceptions/misc2.t
    eval: sub infix:< >($a, $b) { }
    throws: X::Syntax::Extension::Null
  - name: a bitwise operator throws a Failure that is its operand
    section: S03/Multiplicative precedence
    source: Type/Failure
    each:
      - { code: 'my $f = Failure.new(X::NYI.new(feature => "f")); (1 +| $f).Str' }
      - { code: 'my $f = Failure.new(X::NYI.new(feature => "f")); ($f +> 1).Str' }
    eval: '{{code}}'
    throws: { type: 'X::NYI', phase: run }
  - name: a comparison throws a Failure that is its operand
    section: S03/Chaining binary precedence
    source: Type/Failure
    each:
      - { code: 'my $f = Failure.new(X::NYI.new(feature => "f")); so $f < 1' }
      - { code: 'my $f = Failure.new(X::NYI.new(feature => "f")); so "a" eq $f' }
    eval: '{{code}}'
    throws: { type: 'X::NYI', phase: run }
  - name: a string that is not a number is refused under a metaoperator too
    source: Type/X/Str/Numeric
    each:
      - { code: '([+] 1, "x", 2).Str' }
      - { code: '((1, "x") »*» 2).join' }
      - { code: my $n = 1; $n += "x"; $n.Str }
    eval: '{{code}}'
    throws: { type: 'X::Str::Numeric', phase: run }
