title: Pointers, arrays and structs between Raku and C
section: S21/The OpaquePointer class
cases:
  - name: C stores a pointer through a Pointer parameter that is rw
    source: 'Language/nativecall#Basic use of pointers'
    eval: 'use NativeCall; sub posix_memalign(Pointer is rw, size_t, size_t --> int32) is native { * }; my $p = Pointer.new; print +$p; posix_memalign($p, 64, 8); +$p > 0, +$p % 64'
    stdout: 0
    is: True 0
  - name: a native method passes its invocant as the first argument
    section: S21/The CPointer REPR
    basis: observed
    eval: 'use NativeCall; class Text is repr("CPointer") { method strlen(--> size_t) is native { * } }; sub strdup(Str --> Text) is native { * }; strdup("tea").strlen'
    is: 3
  - name: add moves a typed pointer by whole elements
    source: 'Language/nativecall#Typed pointers'
    eval: 'use NativeCall; my $a = CArray[int32].new(4, 5, 6); my $p = nativecast(Pointer[int32], $a); $p.add(2).deref, +$p.add(2) - +$p, $a.elems'
    is: 6 8 3
  - name: a CArray that is bound to an array variable grows when it is assigned past its end
    section: S21/The CArray class
    source: 'Language/nativecall#Arrays'
    eval: 'use NativeCall; my @a := CArray[num64].new; @a[2] = 1.5e0; @a.elems, @a[0], @a[2]'
    raku: (3, 0e0, 1.5e0)
  - name: a struct binds its string and struct members in TWEAK
    section: S21/The CStruct REPR
    source: 'Language/nativecall#Structs'
    eval: 'use NativeCall; class In is repr("CStruct") { has int32 $.n }; class Out is repr("CStruct") { has Str $.s; has In $.in; submethod TWEAK { $!s := "a"; $!in := In.new(n => 4) } }; my $o = Out.new; $o.s, $o.in.n'
    is: a 4
