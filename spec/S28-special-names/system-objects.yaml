title: The kernel, the machine and the compiler
section: S28/$?KERNEL / $*KERNEL
source: Type/Kernel
cases:
  - name: signal gives the number of a signal from its name, its value or its number
    source: Type/Kernel#method signal
    features: [Kernel.signal]
    eval: ("INT", "SIGKILL", SIGTERM, 1).map({ $*KERNEL.signal($_) }).List
    raku: (2, 9, 15, 1)
  - name: signals lists the signals that the kernel has
    source: Type/Kernel#method signals
    features: [Kernel.signals]
    eval: $*KERNEL.signals.grep(Signal).grep({ $_ == 2 | 9 })
    is: SIGINT SIGKILL
  - name: archname joins the hardware and the name
    source: Type/Kernel#method archname
    features: [Kernel.archname]
    eval: |
      my $kernel = $*KERNEL;
      $kernel.archname.subst($kernel.hardware, "H").subst($kernel.name, "N")
    is: H-N
  - name: bits is the word size of the processor
    source: Type/Kernel#method bits
    features: [Kernel.bits]
    eval: $*KERNEL.bits
    raku:
      matches: ^(32|64)$
  - name: endian is the order in which native numbers are stored
    source: Type/Kernel#method endian
    features: [Kernel.endian]
    eval: |
      my $bytes = blob8.new(1, 2);
      Kernel.endian ~~ LittleEndian | BigEndian, $bytes.read-uint16(0, Kernel.endian) - $bytes.read-uint16(0, NativeEndian)
    is: True 0
  - name: '{{method}} is a positive integer'
    source: Type/Kernel#method {{method}}
    features: ['Kernel.{{method}}']
    each:
      - { method: cpu-cores }
      - { method: cpu-usage }
    eval: Kernel.{{method}}.raku
    is: { matches: '^[1-9]\d*$' }
  - name: the free memory is a part of the total memory
    source: Type/Kernel#method free-memory
    features: [Kernel.free-memory, Kernel.total-memory]
    eval: Kernel.free-memory.^name, Kernel.total-memory.^name, 2 ** 16 < Kernel.free-memory < Kernel.total-memory
    is: Int Int True
  - name: what the kernel says of itself is what uname prints
    features: [Kernel.hardware, Kernel.hostname, Kernel.release, Kernel.arch]
    eval: |
      sub uname($option) { run('uname', $option, :out).out.slurp(:close).chomp }
      $*KERNEL.hardware eq uname('-m'), $*KERNEL.hostname eq uname('-n'), so($*KERNEL.release eq uname('-r') | uname('-v')), so($*KERNEL.arch eq uname('-p') | uname('-m'))
    is: True True True True
  - name: the distribution's path separator goes with its being Windows
    section: S28/$?DISTRO / $*DISTRO
    source: Type/Distro
    features: [Distro.is-win, Distro.path-sep]
    eval: $*DISTRO.is-win.raku ~ " " ~ $*DISTRO.path-sep
    is: { matches: ^(Bool::False :|Bool::True ;)$ }
  - name: osname names the operating system of the running machine
    section: S28/$?VM / $*VM
    source: Type/VM#method osname
    features: [VM.osname]
    eval: VM.osname
    is: { matches: ^(linux|darwin|mswin32|\w*bsd|solaris)$ }
  - name: asking for a garbage collection keeps what can be reached
    section: S28/$?VM / $*VM
    source: Type/VM#method request-garbage-collection
    features: [VM.request-garbage-collection]
    eval: |
      my @kept = [1, 2], { a => 3 };
      VM.request-garbage-collection, @kept
    raku: (Nil, [[1, 2], {:a(3)}])
  - name: the language object stringifies to its name, which is Raku
    section: S28/$?PERL / $*PERL
    source: Type/Systemic#method Str
    features: [Systemic.Str, Systemic.name]
    eval: $*RAKU.Str, $*RAKU.name
    raku: ("Raku", "Raku")
  - name: the gist of the language object shows its version after its name
    section: S28/$?PERL / $*PERL
    source: Type/Systemic#method gist
    features: [Systemic.gist, Systemic.version]
    eval: $*RAKU.gist ~ " " ~ $*RAKU.version.raku
    is: { matches: '^Raku \((6\.[c-z])\) v\1$' }
  - name: the compiler is an object with a name of its own
    section: S28/$?PERL / $*PERL
    source: Type/Raku#method compiler
    features: [Raku.compiler]
    eval: |
      my $compiler = $*RAKU.compiler;
      $compiler.^name, $compiler.version.^name, $compiler.gist.starts-with($compiler.name ~ " (")
    is: Compiler Version True
  - name: the compiler's id is a long hexadecimal string
    section: S28/$?PERL / $*PERL
    source: Type/Compiler#method id
    features: [Compiler.id]
    eval: Compiler.id
    is: { matches: '^[0-9A-Fa-f]{16,}\S*$' }
  - name: the compiler's backend is one of the machines that the language knows
    section: S28/$?VM / $*VM
    source: Type/Compiler#method backend
    features: [Compiler.backend, Raku.VMnames]
    eval: Raku.VMnames.grep(Compiler.backend).elems, Raku.VMnames.grep("kettle").elems
    raku: (1, 0)
  - name: the language knows the running kernel by name
    section: S28/$?PERL / $*PERL
    source: Type/Raku#method KERNELnames
    features: [Raku.KERNELnames]
    eval: Raku.KERNELnames.grep(VM.osname).elems
    raku: '1'
  - name: the language knows Windows among its distributions
    section: S28/$?PERL / $*PERL
    basis: observed
    features: [Raku.DISTROnames]
    eval: Raku.DISTROnames.grep("mswin32").elems
    raku: '1'
  - name: a {{method}} that is not known is a type object
    section: S28/SPECIAL VARIABLES MORE IN DEPTH
    source: Type/Systemic#method {{method}}
    features: ['Systemic.{{method}}']
    each:
      - { method: desc, type: Str }
      - { method: signature, type: Blob }
    eval: |
      class Gadget does Systemic { }
      Gadget.new.{{method}}
    raku: '{{type}}'
  - name: an authority that is not known is "unknown"
    section: S28/SPECIAL VARIABLES MORE IN DEPTH
    source: Type/Systemic#method auth
    features: [Systemic.auth]
    eval: |
      class Gadget does Systemic { }
      Gadget.new.auth
    raku: '"unknown"'
