title: Callable, Code, Block, Signature and Capture
section: S32::Callable/Callable
cases:
  - name: an & variable takes an object only if it does Callable
    source: Type/Callable
    features: [Callable.CALL-ME]
    eval: |
      class With does Callable { method CALL-ME { 'called' } }
      class Without { method CALL-ME { 'called' } }
      my &code = With.new;
      say code();
      &code = Without.new
    stdout: "called\n"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: arity counts only the required positional parameters
    section: S32::Callable/Code
    source: Type/Code
    features: [Code.arity]
    eval: |
      sub sample($a, $b, $c?, :$d!) { }
      &sample.arity
    is: 2
  - name: count includes optional positional parameters and is infinite with a slurpy
    section: S32::Callable/Code
    source: Type/Code
    features: [Code.count]
    eval: |
      sub bounded($a, $b?, :$c) { }
      sub endless($a, *@b) { }
      &bounded.count, &endless.count
    is: 2 Inf
  - name: smartmatching against code calls it with the topic
    section: S32::Callable/Code
    source: Type/Code
    features: [Code.ACCEPTS]
    eval: |
      my $double = -> $n { $n * 2 };
      $double.ACCEPTS(21)
    is: 42
  - name: cando on a block gives the block or nothing
    section: S32::Callable/Code
    source: Type/Code
    features: [Code.cando]
    eval: |
      my $block = -> $a, $b { $a + $b };
      $block.cando(\(1, 2))[0](3, 4), $block.cando(\(1)).elems
    is: 7 0
  - name: the string form of a sub is its name
    section: S32::Callable/Code
    source: Type/Code
    features: [Code.Str]
    eval: |
      sub lantern { 1 }
      quietly &lantern.Str
    is: lantern
  - name: line is the line on which code was declared
    id: file-and-line-tell-where-code-was-declared
    section: S32::Callable/Code
    source: Type/Code
    features: [Code.line]
    eval: |
      sub upper { 1 }
      my $between = 0;
      sub lower { 2 }
      &lower.line - &upper.line, $?LINE - &lower.line
    is: 2 1
  - name: file is the file in which code was declared
    section: S32::Callable/Code
    source: Type/Code
    features: [Code.file]
    eval: |
      sub mine { 1 }
      &mine.file.chars > 0 && $?FILE.ends-with(&mine.file), &mine.file eq &say.file
    is: True False
  - name: is-implementation-detail is true only for code with that trait
    section: S32::Callable/Code
    source: Type/Code
    features: ['traits.is-implementation-detail', Code.is-implementation-detail]
    eval: |
      sub inner is implementation-detail { 1 }
      sub public { 1 }
      &inner.is-implementation-detail, &public.is-implementation-detail
    is: True False
  - name: a block is Code but not a Routine
    section: S32::Callable/Block
    source: Type/Block
    features: [Block]
    eval: |
      my $block = -> { 1 };
      $block.^name, $block ~~ Code, $block ~~ Routine
    is: Block True False
  - name: the argument of a bare block is optional and defaults to the outer topic
    section: S06/Blocks
    source: S06/Placeholder variables
    features: [Block]
    eval: |
      $_ = 'outer';
      my $block = { .uc };
      $block('given'), $block()
    is: GIVEN OUTER
  - name: returns is the type after the arrow, and Mu without one
    section: S32::Callable/Signature
    source: Type/Signature
    features: [Signature.returns]
    eval: :($a --> Str).returns.^name, :($a).returns.^name
    is: Str Mu
  - name: a signature accepts a capture that would bind to it
    section: S32::Callable/Signature
    source: Type/Signature
    features: [Signature.ACCEPTS]
    eval: |
      my $signature = :(Int $n, :$fast);
      $signature.ACCEPTS(\(1, :fast)), $signature.ACCEPTS(\('a')), $signature.ACCEPTS(\(1, :slow))
    is: True False False
  - name: a signature accepts another that is at most as permissive
    section: S32::Callable/Signature
    source: Type/Signature
    features: [Signature.ACCEPTS]
    eval: :(Numeric $a).ACCEPTS(:(Int $b)), :(Int $a).ACCEPTS(:(Numeric $b))
    is: True False
  - name: elems counts only the positional arguments
    id: elems-and-numeric-count-only-the-positional-arguments
    section: S32::Callable/Capture
    source: Type/Capture
    features: [Capture.elems]
    eval: \('a', 'b', size => 9).elems, \(size => 9).elems
    is: 2 0
  - name: a capture as a number is the count of its positional arguments
    section: S32::Callable/Capture
    source: Type/Capture
    features: [Capture.Numeric]
    eval: \('a', 'b', size => 9).Numeric, \().Numeric
    is: 2 0
  - name: keys gives the indices before the names
    id: keys-and-values-give-the-positional-arguments-before-the-named-ones
    section: S32::Callable/Capture
    source: Type/Capture
    features: [Capture.keys]
    eval: \(size => 9, 'a', 'b').keys
    raku: (0, 1, "size").Seq
  - name: values gives the positional values before the named ones
    section: S32::Callable/Capture
    source: Type/Capture
    features: [Capture.values]
    eval: \(size => 9, 'a', 'b').values
    raku: ("a", "b", 9).Seq
  - name: kv alternates each index or name with its value
    section: S32::Callable/Capture
    source: Type/Capture
    features: [Capture.kv]
    eval: \('a', 'b', size => 9).kv
    is: 0 a 1 b size 9
  - name: pairs keys each argument by its index or its name
    id: pairs-keys-a-positional-argument-by-its-index-and-antipairs-turns-each-pair-round
    section: S32::Callable/Capture
    source: Type/Capture
    features: [Capture.pairs]
    eval: \('a', size => 9).pairs
    raku: (0 => "a", :size(9)).Seq
  - name: antipairs makes each argument the key of its index or name
    section: S32::Callable/Capture
    source: Type/Capture
    features: [Capture.antipairs]
    eval: \('a', size => 9).antipairs
    raku: (:a(0), 9 => "size").Seq
  - name: a capture is true when it has any argument, even a false or a named one
    section: S32::Callable/Capture
    source: Type/Capture
    features: [Capture.Bool]
    eval: \().Bool, \(0).Bool, \(size => 0).Bool
    is: False True True
  - name: the Capture of a capture keeps both of its parts
    section: S32::Callable/Capture
    source: Type/Capture
    features: [Capture.Capture]
    eval: \(1, size => 9).Capture
    raku: \(1, :size(9))
