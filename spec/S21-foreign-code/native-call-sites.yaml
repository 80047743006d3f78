title: The places and forms of a native call
section: S21/Calling foreign code
cases:
  - name: a native sub runs when its call is a statement of its own
    source: 'Language/nativecall#Getting started'
    eval: use NativeCall; sub memset(Buf, int32, size_t) is native { ... }; my $b = Buf.new(0, 0); memset($b, 7, 1); $b.list
    is: 7 0
  - name: integer and floating arguments may be mixed in any order
    section: S21/Numeric types
    source: 'Language/nativecall#Passing and returning values'
    eval: use NativeCall; constant LIB = Str; sub ldexp(num64, int32 --> num64) is native(LIB) { * }; sub ldexpf(num32, int32 --> num32) is native(LIB) { * }; ldexp(1.5e0, 2), ldexpf(0.5e0, 3)
    is: 6 4
