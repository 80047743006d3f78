title: The Windows and Cygwin rules for path strings
section: S32::IO/IO::Spec subclasses
cases:
  - name: either slash ends the directory of a Windows base name
    source: Type/IO/Spec/Win32#method basename
    features: [IO::Spec::Win32.basename]
    each:
      - { code: "'a/b\\hay'", want: '"hay"' }
      - { code: "'a\\b/'", want: '""' }
    eval: IO::Spec::Win32.basename({{code}})
    raku: "{{want}}"
  - name: the Windows separator is a backslash
    source: Type/IO/Spec/Win32#method dir-sep
    features: [IO::Spec::Win32.dir-sep]
    eval: IO::Spec::Win32.dir-sep
    is: \
  - name: the Windows root is a backslash
    section: S32::IO/.rootdir
    source: Type/IO/Spec/Win32#method rootdir
    features: [IO::Spec::Win32.rootdir]
    eval: IO::Spec::Win32.rootdir
    is: \
  - name: the Windows null device is nul
    section: S32::IO/.devnull
    source: Type/IO/Spec/Win32#method devnull
    features: [IO::Spec::Win32.devnull]
    eval: IO::Spec::Win32.devnull
    raku: '"nul"'
  - name: a canonical Windows path has backslashes and a capital drive letter
    section: S32::IO/.canonpath
    source: roast/S32-io/io-spec-win.t
    features: [IO::Spec::Win32.canonpath]
    each:
      - { code: "'e:/a//./b/'", want: E:\a\b }
      - { code: "'//host/share/a'", want: \\host\share\a }
    eval: IO::Spec::Win32.canonpath({{code}})
    is: "{{want}}"
  - name: with :parent, a Windows path cannot climb above its drive
    section: S32::IO/.canonpath
    source: Type/IO/Spec/Win32#method canonpath
    features: [IO::Spec::Win32.canonpath]
    eval: IO::Spec::Win32.canonpath('E:/a/../../b', :parent)
    is: E:\b
  - name: Windows names are joined canonically with backslashes
    section: S32::IO/.catdir
    source: Type/IO/Spec/Win32#{{method}}
    features: ["IO::Spec::Win32.{{method}}"]
    each:
      - { method: catdir }
      - { method: catfile }
    eval: IO::Spec::Win32.{{method}}('E:/a/', 'b/c', 'd')
    is: E:\a\b\c\d
  - name: catpath adds a backslash before the file and rewrites nothing
    section: S32::IO/.catpath
    source: Type/IO/Spec/Win32#method catpath
    features: [IO::Spec::Win32.catpath]
    each:
      - { code: "'E:', '/a/b', 'hay'", want: E:/a/b\hay }
      - { code: "'E:', '', 'hay'", want: E:hay }
    eval: IO::Spec::Win32.catpath({{code}})
    is: "{{want}}"
  - name: join drops a dot directory after a drive, and the root after a share
    section: S32::IO/.join
    source: Type/IO/Spec/Win32#method join
    features: [IO::Spec::Win32.join]
    each:
      - { code: "'E:', '.', 'hay'", want: '"E:hay"' }
      - { code: "'//host/share', '\\\\', '/'", want: '"//host/share"' }
    eval: IO::Spec::Win32.join({{code}})
    raku: "{{want}}"
  - name: a drive alone does not make a path absolute
    section: S32::IO/IO::Spec subclasses/.is-absolute
    source: Type/IO/Spec/{{os}}#method is-absolute
    features: ["IO::Spec::{{os}}.is-absolute"]
    each:
      - { os: Win32 }
      - { os: Cygwin }
    eval: ('E:a', 'E:/a', '\a', 'a').map({ IO::Spec::{{os}}.is-absolute($_) })
    is: False True True False
  - name: the Windows search path starts with the dot, splits on semicolons and loses its quotes
    section: S32::IO/.PATH
    source: Type/IO/Spec/Win32#method path
    features: [IO::Spec::Win32.path]
    eval: |
      %*ENV<PATH> = 'E:a;"b c"';
      IO::Spec::Win32.path
    raku: (".", "E:a", "b c").Seq
  - name: a rooted Windows path takes only the drive of the base
    section: S32::IO/.rel2abs
    source: Type/IO/Spec/Win32#method rel2abs
    features: [IO::Spec::Win32.rel2abs]
    each:
      - { code: "'a/b'", want: E:\base\a\b }
      - { code: "'/c'", want: E:\c }
    eval: IO::Spec::Win32.rel2abs({{code}}, 'E:\base')
    is: "{{want}}"
  - name: split takes a drive off as the volume
    section: S32::IO/.split
    source: Type/IO/Spec/Win32#method split
    features: [IO::Spec::Win32.split]
    eval: IO::Spec::Win32.split('E:/farm/hay/')
    raku: IO::Path::Parts.new("E:","/farm","hay")
  - name: splitdir splits a Windows path on either slash
    section: S32::IO/.splitdir
    source: Type/IO/Spec/Win32#method splitdir
    features: [IO::Spec::Win32.splitdir]
    eval: IO::Spec::Win32.splitdir('E:\a/b/')
    raku: ("E:", "a", "b", "")
  - name: splitpath gives the drive, the directory with its slash, and the file
    section: S32::IO/.splitpath
    source: Type/IO/Spec/Win32#method splitpath
    features: [IO::Spec::Win32.splitpath]
    eval: IO::Spec::Win32.splitpath('E:/farm/hay')
    raku: ("E:", "/farm/", "hay")
  - name: with :nofile, all that follows the drive is the directory
    section: S32::IO/.splitpath
    source: Type/IO/Spec/Win32#method splitpath
    features: [IO::Spec::Win32.splitpath]
    eval: IO::Spec::Win32.splitpath('E:/farm/hay', :nofile)[0, 1]
    raku: ("E:", "/farm/hay")
  - name: a relative Cygwin path is found by the Windows rules
    section: S32::IO/.abs2rel
    source: Type/IO/Spec/Cygwin#method abs2rel
    features: [IO::Spec::Cygwin.abs2rel]
    eval: IO::Spec::Cygwin.abs2rel('E:\farm\barn\hay', 'E:/farm')
    raku: '"barn/hay"'
  - name: a canonical Cygwin path has slashes
    section: S32::IO/.canonpath
    source: Type/IO/Spec/Cygwin#method canonpath
    features: [IO::Spec::Cygwin.canonpath]
    each:
      - { code: "'E:\\a\\.\\b'", want: '"E:/a/b"' }
      - { code: "'a\\b\\..\\c', :parent", want: '"a/c"' }
    eval: IO::Spec::Cygwin.canonpath({{code}})
    raku: "{{want}}"
  - name: Cygwin names are joined with slashes
    section: S32::IO/.catdir
    source: Type/IO/Spec/Cygwin#method catdir
    features: [IO::Spec::Cygwin.catdir]
    eval: IO::Spec::Cygwin.catdir('a/./b', 'c/', 'd')
    raku: '"a/b/c/d"'
  - name: the Cygwin catpath keeps the drive and turns backslashes round
    section: S32::IO/.catpath
    source: Type/IO/Spec/Cygwin#method catpath
    features: [IO::Spec::Cygwin.catpath]
    eval: IO::Spec::Cygwin.catpath('E:', '\a', 'hay')
    raku: '"E:/a/hay"'
  - name: the Cygwin join keeps the drive and turns backslashes round
    section: S32::IO/.join
    source: Type/IO/Spec/Cygwin#method join
    features: [IO::Spec::Cygwin.join]
    eval: IO::Spec::Cygwin.join('E:', '\a\b', 'hay')
    raku: '"E:/a/b/hay"'
  - name: an absolute Cygwin path is made with slashes
    section: S32::IO/.rel2abs
    source: Type/IO/Spec/Cygwin#method rel2abs
    features: [IO::Spec::Cygwin.rel2abs]
    eval: IO::Spec::Cygwin.rel2abs('a\b', '/base')
    raku: '"/base/a/b"'
  - name: the Cygwin split gives parts with slashes
    section: S32::IO/.split
    source: Type/IO/Spec/Cygwin#method split
    features: [IO::Spec::Cygwin.split]
    eval: IO::Spec::Cygwin.split('E:\a\b\hay')
    raku: IO::Path::Parts.new("E:","/a/b","hay")
  - name: the Cygwin splitpath gives parts with slashes
    section: S32::IO/.splitpath
    source: Type/IO/Spec/Cygwin#method splitpath
    features: [IO::Spec::Cygwin.splitpath]
    eval: IO::Spec::Cygwin.splitpath('E:\a\hay').join('|')
    is: E:|/a/|hay
