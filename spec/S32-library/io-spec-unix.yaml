title: The Unix rules for path strings
section: S32::IO/IO::Spec subclasses
cases:
  - name: canonpath keeps a step to the parent, except at the root
    section: S32::IO/.canonpath
    source: roast/S32-io/io-spec-unix.t
    features: [IO::Spec::Unix.canonpath]
    each:
      - { code: "'a/../b'", want: '"a/../b"' }
      - { code: "'/../b'", want: '"/b"' }
    eval: IO::Spec::Unix.canonpath({{code}})
    raku: "{{want}}"
  - name: canonpath reduces a path with no names to the root, a dot or nothing
    section: S32::IO/.canonpath
    source: roast/S32-io/io-spec-unix.t
    features: [IO::Spec::Unix.canonpath]
    each:
      - { code: "'///'", want: '"/"' }
      - { code: "'./.'", want: '"."' }
      - { code: "''", want: '""' }
    eval: IO::Spec::Unix.canonpath({{code}})
    raku: "{{want}}"
  - name: with :parent, canonpath cancels a name against the step that leaves it
    section: S32::IO/.canonpath
    source: Type/IO/Spec/Unix#method canonpath
    features: [IO::Spec::Unix.canonpath]
    each:
      - { code: "'a/b/../../c'", want: '"c"' }
      - { code: "'a/../../c'", want: '"../c"' }
      - { code: "'/a/../..'", want: '"/"' }
    eval: IO::Spec::Unix.canonpath({{code}}, :parent)
    raku: "{{want}}"
  - name: the QNX rules keep the two slashes that start a node name
    section: S32::IO/.canonpath
    source: roast/S32-io/io-spec-qnx.t
    features: [IO::Spec::QNX.canonpath]
    eval: IO::Spec::QNX.canonpath('//node/a//./b/')
    raku: '"//node/a/b"'
  - name: the QNX rules cancel parent steps on request
    section: S32::IO/.canonpath
    source: Type/IO/Spec/QNX#method canonpath
    features: [IO::Spec::QNX.canonpath]
    eval: IO::Spec::QNX.canonpath('a/b/../c', :parent)
    raku: '"a/c"'
  - name: catdir of nothing is empty, and an empty first name is the root
    section: S32::IO/.catdir
    source: roast/S32-io/io-spec-unix.t
    features: [IO::Spec::Unix.catdir]
    each:
      - { code: IO::Spec::Unix.catdir(), want: '""' }
      - { code: IO::Spec::Unix.catdir(''), want: '"/"' }
      - { code: "IO::Spec::Unix.catdir('', 'a', 'b')", want: '"/a/b"' }
    eval: "{{code}}"
    raku: "{{want}}"
  - name: catfile joins a list of names canonically
    section: S32::IO/.catdir
    source: Type/IO/Spec/Unix#method catfile
    features: [IO::Spec::Unix.catfile]
    eval: IO::Spec::Unix.catfile(<./a/ b hay>)
    raku: '"a/b/hay"'
  - name: catpath ignores the volume and adds a slash only where one is missing
    section: S32::IO/.catpath
    source: Type/IO/Spec/Unix#method catpath
    features: [IO::Spec::Unix.catpath]
    each:
      - { code: "'E:', 'a', 'b'", want: '"a/b"' }
      - { code: "'', 'c/', 'd'", want: '"c/d"' }
      - { code: "'', '', 'e'", want: '"e"' }
    eval: IO::Spec::Unix.catpath({{code}})
    raku: "{{want}}"
  - name: join gives one slash for the root, and joins other parts with one
    section: S32::IO/.join
    source: Type/IO/Spec/Unix#method join
    features: [IO::Spec::Unix.join]
    each:
      - { code: "'/', '/'", want: '"/"' }
      - { code: "'/', 'a'", want: '"/a"' }
      - { code: "'a', 'b'", want: '"a/b"' }
    eval: IO::Spec::Unix.join('', {{code}})
    raku: "{{want}}"
  - name: abs2rel climbs from the base to the directory that both share
    section: S32::IO/.abs2rel
    source: roast/S32-io/io-spec-unix.t
    features: [IO::Spec::Unix.abs2rel]
    each:
      - { code: "'/a/b', '/a/c/d'", want: '"../../b"' }
      - { code: "'/a', '/a'", want: '"."' }
      - { code: "'/', '/a/b'", want: '"../.."' }
    eval: IO::Spec::Unix.abs2rel({{code}})
    raku: "{{want}}"
  - name: rel2abs tidies its result but leaves parent steps
    section: S32::IO/.rel2abs
    source: Type/IO/Spec/Unix#method rel2abs
    features: [IO::Spec::Unix.rel2abs]
    each:
      - { code: "'./'", want: '"/base"' }
      - { code: "'a/../b/'", want: '"/base/a/../b"' }
    eval: IO::Spec::Unix.rel2abs({{code}}, '/base')
    raku: "{{want}}"
  - name: split gives the root and the dot as both directory and base name
    section: S32::IO/.split
    source: Type/IO/Spec/Unix#method split
    features: [IO::Spec::Unix.split]
    each:
      - { code: "'//'", want: 'IO::Path::Parts.new("","/","/")' }
      - { code: "'.'", want: 'IO::Path::Parts.new("",".",".")' }
    eval: IO::Spec::Unix.split({{code}})
    raku: "{{want}}"
  - name: split finds no volume under the Unix rules
    section: S32::IO/.split
    source: Type/IO/Spec/Unix#method split
    features: [IO::Spec::Unix.split]
    eval: IO::Spec::Unix.split('E:/farm/hay')
    raku: IO::Path::Parts.new("","E:/farm","hay")
  - name: splitdir splits on every slash and on nothing else
    section: S32::IO/.splitdir
    source: Type/IO/Spec/Unix#method splitdir
    features: [IO::Spec::Unix.splitdir]
    each:
      - { code: "'/a\\b//c/'", want: '("", "a\\b", "", "c", "")' }
      - { code: "''", want: '("",)' }
    eval: IO::Spec::Unix.splitdir({{code}})
    raku: "{{want}}"
  - name: splitpath leaves the slash on the directory
    section: S32::IO/.splitpath
    source: Type/IO/Spec/Unix#method splitpath
    features: [IO::Spec::Unix.splitpath]
    eval: IO::Spec::Unix.splitpath('/farm/hay')
    raku: ("", "/farm/", "hay")
  - name: with :nofile, splitpath takes the whole path as the directory
    section: S32::IO/.splitpath
    source: Type/IO/Spec/Unix#method splitpath
    features: [IO::Spec::Unix.splitpath]
    eval: IO::Spec::Unix.splitpath('/farm/hay', :nofile)[1]
    raku: '"/farm/hay"'
  - name: the extension of a string is all that follows its last dot, slashes included
    section: S32::IO/IO::Spec subclasses/.extension
    source: Type/IO/Spec/Unix#method extension
    features: [IO::Spec::Unix.extension]
    each:
      - { code: "'a.b.c'", want: '"c"' }
      - { code: "'a.d/hay'", want: '"d/hay"' }
      - { code: "'hay'", want: '""' }
    eval: IO::Spec::Unix.extension({{code}})
    raku: "{{want}}"
  - name: a leading slash makes a path absolute, even under a combining mark
    section: S32::IO/IO::Spec subclasses/.is-absolute
    source: Type/IO/Spec/Unix#method is-absolute
    features: [IO::Spec::Unix.is-absolute]
    each:
      - { code: '"/\x[301]a"', want: Bool::True }
      - { code: "'E:/a'", want: Bool::False }
    eval: IO::Spec::Unix.is-absolute({{code}})
    raku: "{{want}}"
  - name: the basename of a string is what follows its last slash, which may be nothing
    source: Type/IO/Spec/Unix#method basename
    features: [IO::Spec::Unix.basename]
    each:
      - { code: "'farm/hay'", want: '"hay"' }
      - { code: "'farm/'", want: '""' }
    eval: IO::Spec::Unix.basename({{code}})
    raku: "{{want}}"
  - name: the Unix separator is a slash
    source: Type/IO/Spec/Unix#method dir-sep
    features: [IO::Spec::Unix.dir-sep]
    eval: IO::Spec::Unix.dir-sep
    raku: '"/"'
  - name: the Unix root is a slash
    section: S32::IO/.rootdir
    source: Type/IO/Spec/Unix#method rootdir
    features: [IO::Spec::Unix.rootdir]
    eval: IO::Spec::Unix.rootdir
    raku: '"/"'
  - name: the parent directory is two dots
    section: S32::IO/.updir
    source: Type/IO/Spec/Unix#method updir
    features: [IO::Spec::Unix.updir]
    eval: IO::Spec::Unix.updir
    raku: '".."'
  - name: the search path is split on colons, and an empty part is the dot
    section: S32::IO/.PATH
    source: Type/IO/Spec/Unix#method path
    features: [IO::Spec::Unix.path]
    eval: |
      %*ENV<PATH> = ':a:b/c::';
      IO::Spec::Unix.path
    raku: (".", "a", "b/c", ".", ".").Seq
  - name: tmpdir is the usable directory that the environment names
    section: S32::IO/.tmpdir
    source: Type/IO/Spec/{{os}}#method tmpdir
    features: ["IO::Spec::{{os}}.tmpdir"]
    each:
      - { os: Unix }
      - { os: Cygwin }
      - { os: Win32 }
    eval: |
      mkdir 'spare';
      %*ENV<TMPDIR> = 'spare';
      IO::Spec::{{os}}.tmpdir.basename
    raku: '"spare"'
  - name: select knows Cygwin and QNX by name
    section: S32::IO/.select
    source: S32::IO/.select
    features: [IO::Spec]
    each:
      - { code: "'cygwin'", want: '"IO::Spec::Cygwin"' }
      - { code: "'qnx'", want: '"IO::Spec::QNX"' }
    eval: IO::Spec.select({{code}}).^name
    raku: "{{want}}"
  - name: every set of path rules is an IO::Spec built on the Unix one
    section: S32::IO/IO::Spec
    source: Type/IO/Spec/Win32
    features: [IO::Spec]
    eval: IO::Spec::Win32.^mro.head(3).map(*.^name)
    is: IO::Spec::Win32 IO::Spec::Unix IO::Spec
