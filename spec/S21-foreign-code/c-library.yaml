title: Calling the C library
section: S21/Marshalling and demarshalling of Perl 6 data
source: Language/nativecall#Passing and returning values
setup: |
  use NativeCall;
cases:
  - name: a native sub with no library calls the C function of its own name
    section: S21/The is native trait
    source: Language/nativecall#Calling into the standard library
    eval: |
      sub toupper(int32 --> int32) is native { * }
      sub tolower(int32 --> int32) is native(Str) { * }
      toupper(97), tolower(65)
    raku: (65, 97)
  - name: a missing library is an error when the sub is called, not when it is declared
    section: S21/Calling foreign code
    source: Language/nativecall#Getting started
    eval: |
      sub brew() is native('no-such-kettle') { * }
      print "declared"; brew()
    stdout: declared
    throws: { type: Exception, phase: run, message: { contains: no-such-kettle } }
  - name: a number is marshalled as the native type that the signature names
    source: S21/Numeric types
    section: S21/Numeric types
    eval: |
      sub atoi(Str --> int32) is native { * }
      sub llabs(longlong --> longlong) is native { * }
      sub ldexp(num64, int32 --> num64) is native { * }
      sub ldexpf(num32, int32 --> num32) is native { * }
      atoi("-5"), llabs(-2**40), ldexp(1.5e0, 3), ldexpf(0.25e0, 1)
    raku: (-5, 1099511627776, 12e0, 0.5e0)
  - name: an unsigned result with its top bit set is positive
    section: S21/Numeric types
    source: S21/Numeric types
    eval: |
      sub strtoull(Str, Pointer, int32 --> uint64) is native { * }
      strtoull("ffffffffffffffff", Pointer, 16)
    raku: '18446744073709551615'
  - name: C writes through a numeric parameter that is rw
    section: S21/Numeric types
    source: Language/nativecall#Basic use of pointers
    eval: |
      sub frexp(num64, int32 is rw --> num64) is native { * }
      my int32 $exponent = 0; my $fraction = frexp(24e0, $exponent);
      $fraction, $exponent
    is: 0.75 5
  - name: the Str type object stands for a null pointer both ways
    section: S21/Strings
    source: S21/Marshalling and demarshalling of Perl 6 data
    eval: |
      sub getenv(Str --> Str) is native { * }
      sub strtol(Str, Str, int32 --> long) is native { * }
      getenv("NO_SUCH_KETTLE"), strtol("12", Str, 10)
    raku: (Str, 12)
  - name: a string is passed in the encoding that its parameter names
    section: S21/The is encoded trait
    source: S21/The is encoded trait
    eval: |
      sub memcmp(Str is encoded('utf16'), Blob, size_t --> int32) is native { * }
      sub bcmp(Str is encoded('utf8'), Blob, size_t --> int32) is native { * }
      memcmp("é", utf16.new(233), 2), bcmp("é", blob8.new(195, 169), 2), memcmp("é", blob8.new(195, 169), 2).sign.abs
    raku: (0, 0, 1)
  - name: an explicitly managed string outlives the call
    section: S21/Strings
    source: Language/nativecall#Explicit memory management
    features: [nativecall.explicitly-manage]
    eval: |
      sub putenv(Str --> int32) is native { * }
      sub getenv(Str --> Str) is native { * }
      my $setting = "KETTLE=thé"; explicitly-manage($setting); putenv($setting);
      getenv("KETTLE")
    raku: '"thé"'
  - name: C reads and changes a CArray in place
    section: S21/The CArray class
    source: Language/nativecall#Arrays
    eval: |
      sub memcpy(CArray[int32], CArray[int32], size_t --> Pointer) is native { * }
      my @from = -1, 2, 3; my $to = CArray[int32].allocate(4);
      memcpy($to, CArray[int32].new(@from), 12);
      $to.elems, $to[0], $to[1], $to[2], $to[3]
    raku: (4, -1, 2, 3, 0)
  - name: C writes into a buffer, wherever it is stored
    source: Language/nativecall#Buffers and blobs
    eval: |
      sub memset(Buf, int32, size_t --> Pointer) is native { * }
      my %held = key => [buf8.allocate(3)];
      memset(%held<key>[0], 255, 2);
      %held<key>[0].list
    is: 255 255 0
  - name: a CStruct has the layout of a C struct
    section: S21/The CStruct REPR
    source: Language/nativecall#Structs
    eval: |
      class Pair32 is repr('CStruct') { has int32 $.a is rw; has int32 $.b }
      sub memcpy(Pair32, CArray[int32], size_t --> Pointer) is native { * }
      my $pair = Pair32.new; memcpy($pair, CArray[int32].new(7, -8), 8); $pair.a++;
      $pair.a, $pair.b, Pair32.REPR
    is: 8 -8 CStruct
  - name: nativesizeof gives the size that a type has in C
    section: S21/Complex data value types
    source: Language/nativecall#sub nativesizeof
    features: [nativecall.nativesizeof]
    eval: |
      class Padded is repr('CStruct') { has int8 $.a; has int32 $.b }
      class Outer is repr('CStruct') { HAS Padded $.inner; has int32 $.c }
      class Either is repr('CUnion') { has int16 $.a; has int32 $.b }
      nativesizeof(int16), nativesizeof(Padded), nativesizeof(Outer), nativesizeof(Either)
    raku: (2, 8, 12, 4)
  - name: a CPointer class stands for a pointer, with its type object for null
    section: S21/The CPointer REPR
    source: Language/nativecall#Basic use of pointers
    eval: |
      class Text is repr('CPointer') {
          sub strlen(Text --> size_t) is native { * }
          method size { strlen(self) }
      }
      sub strdup(Str --> Text) is native { * }
      sub strchr(Text, int32 --> Text) is native { * }
      my $text = strdup("teapot");
      $text.size, strchr($text, ord "p").size, strchr($text, ord "z") === Text
    is: 6 3 True
  - name: nativecast reads the memory behind an opaque pointer as another type
    section: S21/The OpaquePointer class
    source: Language/nativecall#sub nativecast
    features: [nativecall.nativecast]
    eval: |
      sub strdup(Str --> Pointer) is native { * }
      my $pointer = strdup("tea");
      nativecast(Str, $pointer), nativecast(CArray[uint8], $pointer)[1], nativecast(Pointer[int8], $pointer).deref
    raku: ("tea", 101, 116)
  - name: C calls back a closure with the arguments of its signature
    section: S21/Callable objects
    source: Language/nativecall#Function arguments
    eval: |
      sub qsort(CArray[int32], size_t, size_t, &order (Pointer[int32], Pointer[int32] --> int32)) is native { * }
      my $numbers = CArray[int32].new(2, 3, 1); my $sign = -1;
      qsort($numbers, 3, 4, sub ($a, $b) { $sign * ($a.deref - $b.deref) });
      $numbers.list
    is: 3 2 1
  - name: cglobal reads a variable of a library
    section: S21/Global variables
    source: Language/nativecall#sub cglobal
    features: [nativecall.cglobal]
    eval: |
      my $next := cglobal(Str, 'optind', int32);
      $next + 0
    raku: '1'
