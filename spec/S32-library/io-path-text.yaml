title: What a path computes from its text alone
section: S32::IO/IO::Path
cases:
  - name: basename is the last name in a path, whatever slashes follow it
    section: S32::IO/.basename
    source: Type/IO/Path#method basename
    features: [IO::Path.basename]
    each:
      - { code: "'farm/barn.txt'", want: '"barn.txt"' }
      - { code: "'/farm//'", want: '"farm"' }
      - { code: "'/'", want: '"/"' }
    eval: "{{code}}.IO.basename"
    raku: "{{want}}"
  - name: dirname ends in a slash only when it is the root, and is a dot for a bare name
    section: S32::IO/.dirname
    source: roast/S32-io/io-path-unix.t
    features: [IO::Path.dirname]
    each:
      - { code: "'/farm'", want: '"/"' }
      - { code: "'/farm/barn/'", want: '"/farm"' }
      - { code: "'hay'", want: '"."' }
    eval: "{{code}}.IO.dirname"
    raku: "{{want}}"
  - name: a Windows volume is a drive or a share
    section: S32::IO/.volume
    source: roast/S32-io/io-path-win.t
    features: [IO::Path.volume]
    each:
      - { code: "'E:hay'", want: '"E:"' }
      - { code: "'//host/share/hay'", want: '"//host/share"' }
      - { code: "'/hay'", want: '""' }
    eval: IO::Path::Win32.new({{code}}).volume
    raku: "{{want}}"
  - name: the extension is what follows the last dot of the base name
    section: S32::IO/IO::Path/.extension
    source: Type/IO/Path#method extension
    features: [IO::Path.extension]
    each:
      - { code: "'v1.d/notes'", want: '""' }
      - { code: "'.profile'", want: '"profile"' }
      - { code: "'draft.'", want: '""' }
    eval: "{{code}}.IO.extension"
    raku: "{{want}}"
  - name: an extension of more parts than the name has is empty
    section: S32::IO/IO::Path/.extension
    source: Type/IO/Path#method extension
    features: [IO::Path.extension]
    each:
      - { code: "2", want: '"b.c"' }
      - { code: "3", want: '""' }
      - { code: "0", want: '""' }
    eval: "'a.b.c'.IO.extension(parts => {{code}})"
    raku: "{{want}}"
  - name: a range of parts takes the longest extension that fits it
    section: S32::IO/IO::Path/.extension
    source: Type/IO/Path#method extension
    features: [IO::Path.extension]
    each:
      - { code: 1..Inf, want: '"b.c.d"' }
      - { code: ^3, want: '"c.d"' }
      - { code: -5..1, want: '"d"' }
      - { code: 4..9, want: '""' }
    eval: "'a.b.c.d'.IO.extension(parts => {{code}})"
    raku: "{{want}}"
  - name: a range of parts cannot have a NaN end
    section: S32::IO/IO::Path/.extension
    source: Type/IO/Path#method extension
    features: [IO::Path.extension]
    eval: "'a.b'.IO.extension(parts => 0..NaN)"
    refused: { unlike: "'a.b'.IO.extension(parts => 0..1)", is: b, phase: run }
  - name: replacing an extension with nothing removes its dot too
    section: S32::IO/IO::Path/.extension
    source: Type/IO/Path#method extension
    features: [IO::Path.extension]
    eval: "'box/a.b.c'.IO.extension('').gist"
    is: '"box/a.b".IO'
  - name: a new extension replaces as many parts as are asked for, if the name has them
    section: S32::IO/IO::Path/.extension
    source: Type/IO/Path#method extension
    features: [IO::Path.extension]
    each:
      - { code: "0", want: '"a.b.c.x"' }
      - { code: "2", want: '"a.x"' }
      - { code: "3", want: '"a.b.c"' }
      - { code: 0..7, want: '"a.x"' }
    eval: "'a.b.c'.IO.extension('x', parts => {{code}}).Str"
    raku: "{{want}}"
  - name: joiner stands between the name and its new extension
    section: S32::IO/IO::Path/.extension
    source: Type/IO/Path#method extension
    features: [IO::Path.extension]
    each:
      - { code: "'x', :joiner<->", want: '"a.b-x"' }
      - { code: "'', :joiner<+>", want: '"a.b+"' }
      - { code: "'x', :joiner(''), :parts(1..2)", want: '"ax"' }
    eval: "'a.b.c'.IO.extension({{code}}).Str"
    raku: "{{want}}"
  - name: a base name that replacement leaves empty becomes a dot
    section: S32::IO/IO::Path/.extension
    source: Type/IO/Path#method extension
    features: [IO::Path.extension]
    eval: "'.rc'.IO.extension('').Str"
    raku: '"."'
  - name: add puts one slash between a path and a fragment
    section: S32::IO/.child
    source: Type/IO/Path#method add
    features: [IO::Path.add]
    each:
      - { code: "'farm/'.IO.add('barn')", want: '"farm/barn"' }
      - { code: "'/'.IO.add('barn/loft')", want: '"/barn/loft"' }
      - { code: "'farm'.IO.add(7)", want: '"farm/7"' }
    eval: "{{code}}.Str"
    raku: "{{want}}"
  - name: add takes several parts, or a list of them
    section: S32::IO/.child
    source: Type/IO/Path#method add
    features: [IO::Path.add]
    each:
      - { code: "'barn', 'loft'", want: '"farm/barn/loft"' }
      - { code: <shed roof>, want: '"farm/shed/roof"' }
    eval: "'farm'.IO.add({{code}}).Str"
    raku: "{{want}}"
  - name: an absolute fragment is still added below the path
    section: S32::IO/.child
    source: Type/IO/Path#method add
    features: [IO::Path.add]
    eval: "'/farm'.IO.add('/barn').cleanup.Str"
    raku: '"/farm/barn"'
  - name: a derived path keeps the CWD of its origin
    source: Type/IO/Path#method {{method}}
    features: ["IO::Path.{{method}}"]
    each:
      - { method: add, args: "'c'", want: '"/base/a/b1/c"' }
      - { method: child, args: "'c'", want: '"/base/a/b1/c"' }
      - { method: sibling, args: "'c'", want: '"/base/a/c"' }
      - { method: parent, args: "1", want: '"/base/a"' }
    eval: IO::Path.new('a/b1', CWD => '/base').{{method}}({{args}}).absolute
    raku: "{{want}}"
  - name: sibling replaces the base name, even after a trailing slash
    source: Type/IO/Path#method sibling
    features: [IO::Path.sibling]
    each:
      - { code: "'/farm/'.IO.sibling('mill')", want: '"/mill"' }
      - { code: "'hay'.IO.sibling('straw')", want: '"straw"' }
      - { code: "'a/b'.IO.sibling('c/d')", want: '"a/c/d"' }
    eval: "{{code}}.Str"
    raku: "{{want}}"
  - name: cleanup gives a path without doubled slashes and single dots, but keeps parent steps
    source: Type/IO/Path#method cleanup
    features: [IO::Path.cleanup]
    eval: "'./a/.//b/../c/'.IO.cleanup.gist"
    is: '"a/b/../c".IO'
  - name: a path stringifies exactly as it was written
    source: Type/IO/Path#method Str
    features: [IO::Path.Str]
    eval: "'./a//b/'.IO.Str"
    raku: '"./a//b/"'
  - name: the gist of a path is its quoted text, unescaped, and the IO method
    source: Type/IO/Path#method gist
    features: [IO::Path.gist]
    eval: "'a \"b\"/$c'.IO.gist"
    is: '"a "b"/$c".IO'
  - name: a path matches whatever has the same absolute form
    source: Type/IO/Path#method ACCEPTS
    features: [IO::Path.ACCEPTS]
    each:
      - { code: "'./a//b'", want: Bool::True }
      - { code: "'a/b'.IO.absolute.IO", want: Bool::True }
      - { code: "'a/c/../b'.IO", want: Bool::False }
      - { code: "IO::Path.new('a/b', CWD => '/elsewhere')", want: Bool::False }
    eval: "'a/b'.IO.ACCEPTS({{code}})"
    raku: "{{want}}"
  - name: a path numifies by its base name
    source: Type/IO/Path#method Numeric
    features: [IO::Path.Numeric]
    eval: "'9/2.5'.IO.Numeric"
    raku: "2.5"
  - name: Int truncates the number that a base name spells
    source: Type/IO/Path#method Int
    features: [IO::Path.Int]
    eval: "'9/2.5'.IO.Int"
    raku: "2"
  - name: a base name that is no number fails to numify
    source: Type/IO/Path#method Numeric
    features: [IO::Path.Numeric]
    eval: ('12/hay'.IO.Numeric orelse .exception).^name
    is: X::Str::Numeric
  - name: a path is Cool, so string methods work on its text
    source: Type/IO/Path
    features: [IO::Path]
    eval: "'farm/barn'.IO.uc, 'farm/barn'.IO.chars"
    raku: ("FARM/BARN", 9)
  - name: a number is a path too when it is given to new
    basis: observed
    features: [IO::Path.new]
    eval: IO::Path.new(42, CWD => '/base').absolute
    raku: '"/base/42"'
  - name: the raku of a path names its SPEC and its CWD
    source: Type/IO/Path#method raku
    features: [IO::Path.raku]
    eval: IO::Path.new('a', SPEC => IO::Spec::Unix, CWD => '/base').raku
    is: IO::Path.new("a", :SPEC(IO::Spec::Unix), :CWD("/base"))
  - name: the parent of a relative path climbs through the dot
    section: S32::IO/.parent
    source: Type/IO/Path#method parent
    features: [IO::Path.parent]
    each:
      - { code: "'hay'", want: '"."' }
      - { code: "'./'", want: '".."' }
      - { code: "'a/b/'", want: '"a"' }
    eval: "{{code}}.IO.parent.Str"
    raku: "{{want}}"
  - name: the level of a parent cannot be negative
    section: S32::IO/.parent
    source: Type/IO/Path#method parent
    features: [IO::Path.parent]
    eval: "'a/b'.IO.parent(-1)"
    refused: { unlike: "'a/b'.IO.parent(1)", is: a, phase: run }
  - name: with no base, absolute joins the CWD and the path canonically
    section: S32::IO/.absolute
    source: Type/IO/Path#method absolute
    features: [IO::Path.absolute]
    eval: IO::Path.new('./a//b/', CWD => '/base').absolute
    raku: '"/base/a/b"'
  - name: relative climbs out of a base that is no ancestor
    section: S32::IO/.relative
    source: Type/IO/Path#method relative
    features: [IO::Path.relative]
    each:
      - { code: "'/farm/shed'", want: '"../barn/hay"' }
      - { code: "'/farm/barn/hay'", want: '"."' }
      - { code: "'/farm/ba'", want: '"../barn/hay"' }
      - { code: "'/'", want: '"farm/barn/hay"' }
    eval: "'/farm/barn/hay'.IO.relative({{code}})"
    raku: "{{want}}"
  - name: a relative base is taken from the working directory, as the path is
    section: S32::IO/.relative
    source: Type/IO/Path#method relative
    features: [IO::Path.relative]
    eval: "'farm/hay'.IO.relative('farm')"
    raku: '"hay"'
  - name: with no base, relative undoes absolute
    section: S32::IO/.relative
    source: Type/IO/Path#method relative
    features: [IO::Path.relative]
    eval: "'farm/hay'.IO.absolute.IO.relative"
    raku: '"farm/hay"'
  - name: a Windows path is absolute when a slash follows its volume, if any
    section: S32::IO/IO::Path/.is-absolute
    source: Type/IO/Path#method is-absolute
    features: [IO::Path.is-absolute]
    each:
      - { code: "'/hay'", want: Bool::True }
      - { code: "'E:\\hay'", want: Bool::True }
      - { code: "'E:hay'", want: Bool::False }
    eval: IO::Path::Win32.new({{code}}).is-absolute
    raku: "{{want}}"
