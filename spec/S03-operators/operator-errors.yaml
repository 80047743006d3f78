title: Operators that are refused
section: S03/Meta operators
cases:
  - name: a conditional cannot be the base of a metaoperator
    source: roast/S03-operators/ternary.t
    each:
      - { code: '1 R?? 2 !! 3' }
      - { code: '1 Z?? 2 !! 3' }
    eval: '{{code}}'
    throws: X::Syntax::CannotMeta
  - name: a list operator in the middle of a conditional swallows its second part
    section: S03/Conditional operator precedence
    source: roast/S03-operators/ternary.t
    eval: sub f(|) { }; 1 ?? f !! 2
    throws: X::Syntax::ConditionalOperator::SecondPartGobbled
  - name: a comma in the middle of a conditional is reported as too loose
    section: S03/Conditional operator precedence
    source: roast/S03-operators/ternary.t
    eval: EVAL '1 ?? 2, 3 !! 4'; CATCH { when X::Syntax::ConditionalOperator::PrecedenceTooLoose { print .operator } }
    stdout: ','
  - name: the dotty infix cannot be the base of a metaoperator
    source: roast/S03-metaops/reverse.t
    eval: 3 R. abs
    throws: X::Syntax::CannotMeta
  - name: a comparison has no assignment form
    section: S03/Assignment operators
    source: S03/Assignment operators
    eval: my $n = 6; $n >== 2
    throws: X::Syntax::CannotMeta
  - name: a doubled prefix is reported with its characters
    section: S03/Symbolic unary precedence
    source: roast/S03-operators/misc.t
    each:
      - { code: 'EVAL ''1 + ^^1''; CATCH { when X::Syntax::DuplicatedPrefix { print .prefixes } }', want: ^^ }
      - { code: 'EVAL ''1 + ~~1''; CATCH { when X::Syntax::DuplicatedPrefix { print .prefixes } }', want: ~~ }
    eval: '{{code}}'
    stdout: '{{want}}'
  - name: different structural operators do not associate with each other
    section: S03/Nonchaining binary precedence
    source: roast/S03-operators/precedence.t
    each:
      - { code: 1 ^.. 2 ..^ 3 }
      - { code: 1 cmp 2 leg 3 }
    eval: '{{code}}'
    throws: X::Syntax::NonAssociative
  - name: a prefix that takes only the start of a range is a worry
    section: S03/Range and RangeIter semantics
    source: roast/S03-operators/range.t
    each:
      - { code: use fatal; |4 .. 5 }
      - { code: use fatal; ~4 ..^ 5 }
    eval: '{{code}}'
    throws: X::Worry::Precedence::Range
  - name: an endpoint that is refused is held by the exception
    section: S03/Range and RangeIter semantics
    source: roast/S03-operators/range.t
    eval: my $r = ^3; (1 .. $r).sink; CATCH { when X::Range::InvalidArg { print .got.raku } }
    stdout: ^3
  - name: a mismatch of lengths is reported with both lengths
    section: S03/Binary hyper operators
    source: roast/S03-metaops/hyper.t
    eval: my @r = (1, 2, 3) »+« (1, 2); CATCH { when X::HyperOp::NonDWIM { print .left-elems, .right-elems } }
    stdout: 32
  - name: a mismatch of lengths is reported with the operator's routine
    section: S03/Binary hyper operators
    source: roast/S32-exceptions/misc2.t
    eval: my @r = (1, 2, 3) »*« (1, 2); CATCH { when X::HyperOp::NonDWIM { print .operator.name } }
    stdout: infix:<*>
  - name: a mismatch of lengths in a sublist is refused
    section: S03/Binary hyper operators
    source: roast/S03-metaops/hyper.t
    eval: (1, (2, 3)) »+« (1, (2, 3, 4))
    throws: { type: 'X::HyperOp::NonDWIM', phase: run }
  - name: an endless operand of a hyper operator is reported with its side
    section: S03/Binary hyper operators
    source: roast/S03-metaops/hyper.t
    each:
      - { code: 'my @r = (1, 2) «+» (1..*); CATCH { when X::HyperOp::Infinite { print .side } }', want: right }
      - { code: 'my @r = (1..*) »+« (1..*); CATCH { when X::HyperOp::Infinite { print .side } }', want: both }
    eval: '{{code}}'
    stdout: '{{want}}'
  - name: seeds that cannot be continued are reported
    section: S03/List infix precedence
    source: roast/S03-sequence/misc.t
    eval: (1, 3, 4 ... 20).eager; CATCH { when X::Sequence::Deduction { print .from } }
    stdout: 1,3,4
  - name: the result of a call cannot be bound
    section: S03/List prefix precedence
    source: roast/S32-exceptions/misc2.t
    eval: sub f is rw { my $ }; f() := 2
    throws: X::Bind
  - name: an element of an immutable list cannot be bound
    section: S03/List prefix precedence
    source: roast/S32-exceptions/misc2.t
    eval: my $l := (1, 2); $l[0] := 3
    throws: { type: 'X::Bind', phase: run }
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
