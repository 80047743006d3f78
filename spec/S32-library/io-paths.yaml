title: Paths and the rules that build them
section: S32::IO/IO::Path
cases:
  - name: a path does the IO role and a handle does not
    section: S32::IO/IO
    eval: IO::Path ~~ IO, IO::Handle ~~ IO
    is: True False
  - name: the file tests tell files from directories and empty files from full ones
    section: S32::IO/File test methods
    features: [IO::Path.f, IO::Path.d, IO::Path.z, IO::Path.s]
    eval: |
      spurt 'full', 'øl'; spurt 'bare', ''; mkdir 'box';
      'full'.IO.f, 'box'.IO.f, 'box'.IO.d, 'full'.IO.d, 'bare'.IO.z, 'full'.IO.z, 'full'.IO.s
    is: True False True False True False 3
  - name: on a missing path the existence test is false and the other tests fail
    section: S32::IO/File test methods
    features: [IO::Path.e, IO::Path.f]
    eval: print 'absent'.IO.e; 'absent'.IO.f
    stdout: 'False'
    throws: { type: X::IO::DoesNotExist, phase: run }
  - name: extension reads or replaces as many dotted parts as it is asked for
    section: S32::IO/IO::Path/.extension
    features: [IO::Path.extension]
    eval: |
      my $p = 'app.min.js'.IO;
      $p.extension, $p.extension(parts => 2), $p.extension('css').Str
    is: js min.js app.min.css
  - name: child and add go down from a path, parent goes up and sibling goes across
    section: S32::IO/.child
    features: [IO::Path.child, IO::Path.add, IO::Path.parent, IO::Path.sibling]
    eval: |
      my $p = '/farm/barn'.IO;
      $p.child('loft'), $p.add('loft/hay'), $p.parent, $p.sibling('shed')
    is: /farm/barn/loft /farm/barn/loft/hay /farm /farm/shed
  - name: a path stays absolute or relative as it was written
    section: S32::IO/.is-relative
    features: [IO::Path.is-absolute, IO::Path.is-relative]
    eval: "'/barn'.IO.is-absolute, 'barn'.IO.is-absolute, '/barn'.IO.is-relative, 'barn'.IO.is-relative"
    is: True False False True
  - name: absolute and relative convert against a base and return strings
    section: S32::IO/.relative
    features: [IO::Path.absolute, IO::Path.relative]
    eval: "'loft'.IO.absolute('/barn'), '/barn/loft'.IO.relative('/barn')"
    raku: ("/barn/loft", "loft")
  - name: succ and pred step the base name and leave the directory alone
    section: S32::IO/.succ
    features: [IO::Path.succ, IO::Path.pred]
    eval: "'v1/p19'.IO.succ, 'v1/p19'.IO.pred"
    is: v1/p20 v1/p18
  - name: resolve follows a symbolic link where cleanup only tidies the text
    section: S32::IO/.resolve
    features: [IO::Path.resolve, IO::Path.cleanup]
    eval: |
      mkdir 'real'; symlink 'real', 'alias';
      'alias/.//a'.IO.resolve.parent.basename, 'alias/.//a'.IO.cleanup
    is: real alias/a
  - name: lines and words of a path read the file and not its name
    section: S32::IO/.lines
    features: [IO::Path.lines, IO::Path.words, IO::Path.spurt]
    eval: |
      'poem'.IO.spurt("a b\nc\n");
      'poem'.IO.lines.join('|'), 'poem'.IO.words.join('|')
    is: a b|c a|b|c
  - name: a path subclass brings the rules of its platform
    section: S32::IO/Subclasses
    features: [IO::Path::Win32.new, IO::Path::Unix.new, IO::Path.volume]
    eval: IO::Path::Win32.new('E:\maps').volume, IO::Path::Unix.new('E:\maps').volume
    raku: ("E:", "")
  - name: canonpath drops doubled slashes, single dots and a trailing slash
    section: S32::IO/.canonpath
    features: [IO::Spec::Unix.canonpath]
    eval: IO::Spec::Unix.canonpath('./farm//barn/./loft/')
    is: farm/barn/loft
  - name: catdir joins names canonically where splitdir keeps the empty ones
    section: S32::IO/.catdir
    features: [IO::Spec::Unix.catdir, IO::Spec::Unix.splitdir]
    eval: IO::Spec::Unix.catdir('farm/', 'barn/'), IO::Spec::Unix.splitdir('/farm//barn').join('|')
    is: farm/barn |farm||barn
  - name: rel2abs puts a base before a relative path only and abs2rel takes it off
    section: S32::IO/.rel2abs
    features: [IO::Spec::Unix.rel2abs, IO::Spec::Unix.abs2rel]
    eval: |
      my $spec = IO::Spec::Unix;
      $spec.rel2abs('hay', '/barn'), $spec.rel2abs('/hay', '/barn'), $spec.abs2rel('/barn/hay', '/barn')
    is: /barn/hay /hay hay
  - name: after a trailing slash splitpath finds no file but split finds a base name
    section: S32::IO/Comparison of .splitpath and .split
    features: [IO::Spec::Unix.splitpath, IO::Spec::Unix.split]
    eval: IO::Spec::Unix.splitpath('farm/barn/').join('|'), IO::Spec::Unix.split('farm/barn/').basename
    is: '|farm/barn/| barn'
  - name: catpath keeps a directory that is just a dot and join drops it
    section: S32::IO/Comparison of .catpath and .join
    features: [IO::Spec::Unix.catpath, IO::Spec::Unix.join]
    eval: IO::Spec::Unix.catpath('', '.', 'hay'), IO::Spec::Unix.join('', '.', 'hay')
    is: ./hay hay
  - name: the Unix rules name the current, parent and root directories and the null device
    section: S32::IO/IO::Spec subclasses
    features: [IO::Spec::Unix.curdir, IO::Spec::Unix.updir, IO::Spec::Unix.rootdir, IO::Spec::Unix.devnull]
    eval: IO::Spec::Unix.curdir, IO::Spec::Unix.updir, IO::Spec::Unix.rootdir, IO::Spec::Unix.devnull
    is: . .. / /dev/null
  - name: curupdir matches every name but those of the current and parent directories
    section: S32::IO/curupdir
    features: [IO::Spec::Unix.curupdir]
    eval: <. .hay .. barn>.grep(IO::Spec::Unix.curupdir)
    is: .hay barn
  - name: parent climbs as many levels as it is given and stops at the root
    section: S32::IO/.parent
    features: [IO::Path.parent]
    eval: "'/farm/barn/loft'.IO.parent(2), '/farm'.IO.parent(3)"
    is: /farm /
  - name: the rmdir method fails on a directory that is not empty
    section: S32::IO/.rmdir
    features: [IO::Path.rmdir]
    setup: mkdir 'full/inner'
    eval: "'full'.IO.rmdir"
    throws: { type: X::IO::Rmdir, phase: run }
  - name: the unlink method succeeds on a missing file and fails on a directory
    section: S32::IO/.unlink
    features: [IO::Path.unlink]
    setup: mkdir 'tree'
    eval: print 'absent'.IO.unlink; 'tree'.IO.unlink
    stdout: 'True'
    throws: { type: X::IO::Unlink, phase: run }
  - name: the rename method fails with :createonly when the new name is taken
    section: S32::IO/.rename
    features: [IO::Path.rename]
    setup: spurt 'a', 'x'; spurt 'b', 'y'
    eval: "'a'.IO.rename('b', :createonly)"
    throws: { type: X::IO::Rename, phase: run }
  - name: the times of a file are instants
    section: S32::IO/.modified
    features: [IO::Path.modified, IO::Path.accessed, IO::Path.changed]
    eval: |
      spurt 'f', 'x';
      'f'.IO.modified.^name, 'f'.IO.accessed.^name, 'f'.IO.changed.^name
    is: Instant Instant Instant
