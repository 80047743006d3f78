title: The parts of a path, and paths of other platforms
section: S32::IO/Subclasses
cases:
  - name: the increment operator steps a path
    section: S32::IO/.succ
    source: Type/IO/Path#method succ
    eval: my $p = 'v1/page-a'.IO; $p++; $p.gist
    is: '"v1/page-b".IO'
  - name: pred steps the base name back, with a borrow
    section: S32::IO/.pred
    source: Type/IO/Path#method pred
    features: [IO::Path.pred]
    eval: "'v1/scan10.png'.IO.pred.gist"
    is: '"v1/scan09.png".IO'
  - name: the IO method of a path gives the same object, with its CWD
    section: S32::IO/.IO
    source: Type/IO/Path#method IO
    features: [IO::Path.IO]
    eval: |
      my $p = IO::Path.new('a', CWD => '/base');
      $p.IO === $p, $p.IO.absolute
    raku: (Bool::True, "/base/a")
  - name: a null character is refused wherever a path is made
    section: S32::IO/.IO
    source: roast/S32-io/null-char.t
    each:
      - { code: '"a\0b".IO' }
      - { code: "'a'.IO.add(\"b\\0\")" }
      - { code: 'open "a\0b", :w' }
    eval: "{{code}}"
    throws: { type: X::IO::Null, phase: run }
  - name: parts holds the volume, the directory and the base name
    section: S32::IO/IO::Path
    source: Type/IO/Path#method parts
    features: [IO::Path.parts]
    eval: IO::Path::Win32.new('E:/farm/hay.txt').parts
    raku: IO::Path::Parts.new("E:","/farm","hay.txt")
  - name: the parts of a path can be read by name, by key and by position
    section: S32::IO/IO::Path
    source: Type/IO/Path/Parts
    features: [IO::Path::Parts.new]
    each:
      - { code: .dirname, want: '"/farm"' }
      - { code: <basename>, want: '"hay"' }
      - { code: "[0]", want: :volume("E:") }
    eval: IO::Path::Parts.new('E:', '/farm', 'hay'){{code}}
    raku: "{{want}}"
  - name: the parts of a path iterate as three pairs in order
    section: S32::IO/IO::Path
    source: Type/IO/Path/Parts
    features: [IO::Path::Parts.new]
    eval: print .key, '=', .value, ';' for IO::Path::Parts.new('E:', '/farm', 'hay')[]
    stdout: volume=E:;dirname=/farm;basename=hay;
  - name: the parts of a path read back from .raku
    section: S32::IO/IO::Path
    source: Type/IO/Path#method parts
    features: [IO::Path::Parts.new]
    roundtrip: IO::Path::Parts.new('', 'a "b"', '$c')
    then:
      - { eval: $copy.dirname, is: a "b" }
      - { eval: $copy.basename, is: $c }
  - name: a platform's path class fixes its SPEC, whatever is passed
    source: Type/IO/Path/{{os}}#method new
    features: ["IO::Path::{{os}}.new"]
    each:
      - { os: Win32, other: Unix }
      - { os: Cygwin, other: Unix }
      - { os: QNX, other: Win32 }
      - { os: Unix, other: Win32 }
    eval: IO::Path::{{os}}.new('a', SPEC => IO::Spec::{{other}}).SPEC.^name
    is: IO::Spec::{{os}}
  - name: the raku of a platform's path names its class and CWD but no SPEC
    source: Type/IO/Path/{{os}}#method raku
    features: ["IO::Path::{{os}}.raku"]
    each:
      - { os: Win32 }
      - { os: Cygwin }
      - { os: QNX }
      - { os: Unix }
    eval: IO::Path::{{os}}.new('a/b', CWD => '/base').raku
    is: IO::Path::{{os}}.new("a/b", :CWD("/base"))
  - name: a SPEC alone changes how a path string is parsed
    source: Type/IO/Path#method new
    features: [IO::Path.new]
    eval: IO::Path.new('E:\farm\hay', SPEC => IO::Spec::Win32).basename
    raku: '"hay"'
  - name: a Windows path is joined with backslashes
    source: roast/S32-io/io-path-win.t
    features: [IO::Path.add]
    eval: IO::Path::Win32.new('E:\farm').add('hay').Str
    is: E:\farm\hay
  - name: a Windows path is cleaned up with backslashes
    source: Type/IO/Path#method cleanup
    features: [IO::Path.cleanup]
    eval: IO::Path::Win32.new('a/.//b').cleanup.Str
    is: a\b
  - name: the root of a drive is its own parent
    source: Type/IO/Path#method parent
    features: [IO::Path.parent]
    eval: IO::Path::Win32.new('E:/').parent.Str
    is: E:/
  - name: the base name of a Windows share is a backslash
    source: Type/IO/Path#method basename
    features: [IO::Path.basename]
    eval: IO::Path::Win32.new('//host/share').basename
    is: \
  - name: a path derived from a subclass of IO::Path is of that subclass
    basis: observed
    setup: class Track is IO::Path { }
    each:
      - { code: add('d') }
      - { code: parent }
      - { code: sibling('d') }
      - { code: cleanup }
    eval: Track.new('a/b1.c').{{code}}.^name
    is: Track
