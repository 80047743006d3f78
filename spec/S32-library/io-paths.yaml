title: Paths and the rules that build them
section: S32::IO/IO::Path
cases:
  - name: a path does the IO role and a handle does not
    section: S32::IO/IO
    source: S32::IO/IO
    eval: IO::Path ~~ IO, IO::Handle ~~ IO
    is: True False
  - name: f tells a file from a directory
    id: the-file-tests-tell-files-from-directories-and-empty-files-from-full-ones
    section: S32::IO/File test methods
    source: Type/IO/Path#method f
    features: [IO::Path.f]
    eval: |
      spurt 'bare', ''; mkdir 'box';
      'bare'.IO.f, 'box'.IO.f
    raku: (Bool::True, Bool::False)
  - name: on a missing path the existence test is false and the other tests fail
    section: S32::IO/File test methods
    source: Type/IO/Path#method f
    features: [IO::Path.f]
    eval: print 'absent'.IO.e; 'absent'.IO.f
    stdout: "False"
    throws: { type: X::IO::DoesNotExist, phase: run }
  - name: extension reads one dotted part unless it is asked for more
    id: extension-reads-or-replaces-as-many-dotted-parts-as-it-is-asked-for
    section: S32::IO/IO::Path/.extension
    source: Type/IO/Path#method extension
    features: [IO::Path.extension]
    eval: |
      my $p = 'app.min.js'.IO;
      $p.extension, $p.extension(parts => 2)
    is: js min.js
  - name: child goes down from a path
    id: child-and-add-go-down-from-a-path-parent-goes-up-and-sibling-goes-across
    section: S32::IO/.child
    source: Type/IO/Path#method child
    features: [IO::Path.child]
    eval: "'/farm/barn'.IO.child('loft').gist"
    is: '"/farm/barn/loft".IO'
  - name: a path is relative unless it was written with a leading slash
    id: a-path-stays-absolute-or-relative-as-it-was-written
    section: S32::IO/.is-relative
    source: Type/IO/Path#method is-relative
    features: [IO::Path.is-relative]
    eval: "'/barn'.IO.is-relative, 'barn'.IO.is-relative"
    raku: (Bool::False, Bool::True)
  - name: absolute puts a base before a relative path and returns a string
    id: absolute-and-relative-convert-against-a-base-and-return-strings
    section: S32::IO/.absolute
    source: Type/IO/Path#method absolute
    features: [IO::Path.absolute]
    eval: "'loft'.IO.absolute('/barn'), '/farm/hay'.IO.absolute('/barn')"
    raku: ("/barn/loft", "/farm/hay")
  - name: succ steps the base name and leaves the directory alone
    id: succ-and-pred-step-the-base-name-and-leave-the-directory-alone
    section: S32::IO/.succ
    source: Type/IO/Path#method succ
    features: [IO::Path.succ]
    eval: "'v1/p19'.IO.succ.Str, 'v1/scan09.png'.IO.succ.basename"
    raku: ("v1/p20", "scan10.png")
  - name: resolve follows a symbolic link
    id: resolve-follows-a-symbolic-link-where-cleanup-only-tidies-the-text
    section: S32::IO/.resolve
    source: Type/IO/Path#method resolve
    features: [IO::Path.resolve]
    eval: |
      mkdir 'real'; symlink 'real', 'alias';
      'alias/.//a'.IO.resolve.parent.basename
    is: real
  - name: the lines of a path are those of the file and not of its name
    id: lines-and-words-of-a-path-read-the-file-and-not-its-name
    section: S32::IO/.lines
    source: Type/IO/Path#method lines
    features: [IO::Path.lines]
    eval: |
      spurt 'poem', "a b\n\nc\n\n";
      spurt 'note', "d\r\ne";
      spurt 'bare', '';
      'poem'.IO.lines, 'note'.IO.lines, 'bare'.IO.lines
    raku: (("a b", "", "c", "").Seq, ("d", "e").Seq, ().Seq)
  - name: a path subclass brings the rules of its platform
    section: S32::IO/Subclasses
    source: Type/IO/Path#method volume
    features: [IO::Path.volume]
    eval: IO::Path::Win32.new('E:\maps').volume, IO::Path::Unix.new('E:\maps').volume
    raku: ("E:", "")
  - name: canonpath drops doubled slashes, single dots and a trailing slash
    section: S32::IO/.canonpath
    source: Type/IO/Spec/Unix#method canonpath
    features: [IO::Spec::Unix.canonpath]
    eval: IO::Spec::Unix.canonpath('./farm//barn/./loft/')
    is: farm/barn/loft
  - name: catdir joins names canonically
    id: catdir-joins-names-canonically-where-splitdir-keeps-the-empty-ones
    section: S32::IO/.catdir
    source: Type/IO/Spec/Unix#method catdir
    features: [IO::Spec::Unix.catdir]
    eval: IO::Spec::Unix.catdir('farm/', './barn/')
    raku: '"farm/barn"'
  - name: rel2abs puts a base before a relative path only
    id: rel2abs-puts-a-base-before-a-relative-path-only-and-abs2rel-takes-it-off
    section: S32::IO/.rel2abs
    source: Type/IO/Spec/Unix#method rel2abs
    features: [IO::Spec::Unix.rel2abs]
    eval: IO::Spec::Unix.rel2abs('hay', '/barn'), IO::Spec::Unix.rel2abs('/hay', '/barn')
    raku: ("/barn/hay", "/hay")
  - name: after a trailing slash splitpath finds no file but split finds a base name
    section: S32::IO/Comparison of .splitpath and .split
    source: S32::IO/Comparison of .splitpath and .split
    features: [IO::Spec::Unix.splitpath]
    eval: IO::Spec::Unix.splitpath('farm/barn/').join('|'), IO::Spec::Unix.split('farm/barn/').basename
    is: "|farm/barn/| barn"
  - name: catpath keeps a directory that is just a dot and join drops it
    section: S32::IO/Comparison of .catpath and .join
    source: Type/IO/Spec/Unix#method join
    features: [IO::Spec::Unix.join]
    eval: IO::Spec::Unix.catpath('', '.', 'hay'), IO::Spec::Unix.join('', '.', 'hay')
    is: ./hay hay
  - name: the current directory is a dot
    id: the-unix-rules-name-the-current-parent-and-root-directories-and-the-null-device
    section: S32::IO/.curdir
    source: Type/IO/Spec/Unix#method curdir
    features: [IO::Spec::Unix.curdir]
    eval: IO::Spec::Unix.curdir
    raku: '"."'
  - name: the Unix null device is in the dev directory
    section: S32::IO/.devnull
    source: Type/IO/Spec/Unix#method devnull
    features: [IO::Spec::Unix.devnull]
    eval: IO::Spec::Unix.devnull
    raku: '"/dev/null"'
  - name: curupdir matches every name but those of the current and parent directories
    section: S32::IO/curupdir
    source: Type/IO/Spec/Unix#method curupdir
    features: [IO::Spec::Unix.curupdir]
    eval: <. .hay .. barn>.grep(IO::Spec::Unix.curupdir)
    is: .hay barn
  - name: parent climbs as many levels as it is given and stops at the root
    section: S32::IO/.parent
    source: Type/IO/Path#method parent
    features: [IO::Path.parent]
    eval: "'/farm/barn/loft'.IO.parent(2), '/farm'.IO.parent(3)"
    is: /farm /
  - name: the rmdir method fails on a directory that is not empty
    section: S32::IO/.rmdir
    source: Type/IO/Path#routine rmdir
    features: [IO::Path.rmdir]
    setup: mkdir 'full/inner'
    eval: "'full'.IO.rmdir"
    throws: { type: X::IO::Rmdir, phase: run }
  - name: the unlink method fails on a directory
    id: the-unlink-method-succeeds-on-a-missing-file-and-fails-on-a-directory
    section: S32::IO/.unlink
    source: Type/IO/Path#routine unlink
    features: ['IO::Path.unlink', 'X::IO::Unlink.path']
    setup: mkdir 'tree'
    eval: |
      my $error = ('tree'.IO.unlink orelse .exception);
      $error.^name, $error.path.IO.basename
    is: X::IO::Unlink tree
  - name: the unlink method succeeds whether or not the file is there
    section: S32::IO/.unlink
    source: Type/IO/Path#routine unlink
    features: [IO::Path.unlink]
    eval: spurt 'f', ''; 'f'.IO.unlink, 'f'.IO.e, 'f'.IO.unlink
    raku: (Bool::True, Bool::False, Bool::True)
  - name: the rename method fails with :createonly when the new name is taken
    section: S32::IO/.rename
    source: Type/IO/Path#routine rename
    features: [IO::Path.rename]
    setup: spurt 'a', 'x'; spurt 'b', 'y'
    eval: "'a'.IO.rename('b', :createonly)"
    throws: { type: X::IO::Rename, phase: run }
  - name: modified is the instant of the last write
    id: the-times-of-a-file-are-instants
    section: S32::IO/.modified
    source: Type/IO/Path#method modified
    features: [IO::Path.modified]
    eval: |
      spurt 'f', 'x';
      'f'.IO.modified.^name, 'f'.IO.changed - 3600 < 'f'.IO.modified <= 'f'.IO.changed
    is: Instant True
