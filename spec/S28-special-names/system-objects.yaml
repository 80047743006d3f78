title: The kernel, the machine and the compiler
section: S28/$?KERNEL / $*KERNEL
source: Type/Kernel
cases:
  - name: signal gives the number of a signal from its name, its value or its number
    source: Type/Kernel#method signal
    features: [Kernel.signal]
    each:
      - { given: '"INT"', number: '2' }
      - { given: '"SIGKILL"', number: '9' }
      - { given: SIGTERM, number: '15' }
      - { given: '1', number: '1' }
    eval: Kernel.new.signal({{given}})
    raku: '{{number}}'
  - name: signals lists the signals that the kernel has
    source: Type/Kernel#method signals
    features: [Kernel.signals]
    eval: Kernel.new.signals.grep(Signal).grep({ $_ == 2 | 9 })
    is: SIGINT SIGKILL
  - name: archname joins the hardware and the name
    source: Type/Kernel#method archname
    features: [Kernel.archname]
    eval: |
      my $kernel = Kernel.new;
      $kernel.archname.subst($kernel.hardware, "H").subst($kernel.name, "N")
    is: H-N
  - name: bits is the word size of the processor
    source: Type/Kernel#method bits
    features: [Kernel.bits]
    eval: Kernel.new.bits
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
  - name: the kernel describes itself as uname does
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
  - name: the machine's class and its instance name the same operating system
    section: S28/$?VM / $*VM
    source: Type/VM#method osname
    features: [VM.osname]
    eval: VM.osname ~ " " ~ VM.new.osname
    is: { matches: ^(linux|darwin|mswin32|\w*bsd|solaris) \1$ }
  - name: asking for a garbage collection keeps what can be reached
    section: S28/$?VM / $*VM
    source: Type/VM#method request-garbage-collection
    features: [VM.request-garbage-collection]
    eval: |
      my @kept = [1, 2], { a => 3 };
      VM.request-garbage-collection, @kept
    raku: (Nil, [[1, 2], {:a(3)}])
  - name: the language object stringifies to its name
    section: S28/$?PERL / $*PERL
    source: Type/Systemic#method Str
    features: [Systemic.Str]
    eval: Raku.new.Str
    raku: '"Raku"'
  - name: the gist of the language object has its name and version
    section: S28/$?PERL / $*PERL
    source: Type/Systemic#method gist
    features: [Systemic.gist]
    eval: Raku.new.gist
    is: { matches: '^Raku \(6\.[c-z]\)$' }
  - name: the language is named Raku
    section: S28/$?PERL / $*PERL
    source: Type/Systemic#method name
    features: [Systemic.name]
    eval: Raku.new.name
    raku: '"Raku"'
  - name: the version of the language is a Version
    section: S28/$?PERL / $*PERL
    source: Type/Systemic#method version
    features: [Systemic.version]
    eval: Raku.new.version
    raku:
      matches: ^v6\.[c-z]$
  - name: the compiler is an object with a name of its own
    section: S28/$?PERL / $*PERL
    source: Type/Raku#method compiler
    features: [Raku.compiler]
    eval: |
      my $compiler = Raku.new.compiler;
      $compiler.^name, $compiler.version.^name, $compiler.gist.starts-with($compiler.name ~ " (")
    is: Compiler Version True
  - name: the compiler's id is a long hexadecimal string
    section: S28/$?PERL / $*PERL
    source: Type/Compiler#method id
    features: [Compiler.id]
    eval: Raku.new.compiler.id ~ " " ~ Compiler.id
    is: { matches: '^([0-9A-Fa-f]{16,}\S*) \1$' }
  - name: the compiler's backend is one of the machines that the language knows
    section: S28/$?VM / $*VM
    source: Type/Compiler#method backend
    features: [Compiler.backend, Raku.VMnames]
    eval: Raku.new.compiler.backend eq VM.new.name, Raku.VMnames.grep(VM.new.name).elems
    is: True 1
  - name: the language knows the running kernel by name
    section: S28/$?PERL / $*PERL
    source: Type/Raku#method KERNELnames
    features: [Raku.KERNELnames]
    eval: Raku.KERNELnames.grep(Kernel.new.name).elems
    raku: '1'
  - name: the language knows Windows among its distributions
    section: S28/$?PERL / $*PERL
    basis: observed
    features: [Raku.DISTROnames]
    eval: Raku.DISTROnames.grep("mswin32").elems
    raku: '1'
  - name: a description or a signature that is not known is a type object
    section: S28/SPECIAL VARIABLES MORE IN DEPTH
    source: Type/Systemic
    features: [Systemic.desc, Systemic.signature]
    eval: |
      class Gadget does Systemic { }
      Gadget.new.desc, Gadget.new.signature
    raku: (Str, Blob)
  - name: an authority that is not known is "unknown"
    section: S28/SPECIAL VARIABLES MORE IN DEPTH
    source: Type/Systemic#method auth
    features: [Systemic.auth]
    eval: |
      class Gadget does Systemic { }
      Gadget.new.auth
    raku: '"unknown"'
