title: Listing, making, copying and linking
section: S32::IO/IO::Path
cases:
  - name: dir gives paths, hidden ones included, without the two dot entries
    section: S32::IO/.dir
    source: Type/IO/Path#routine dir
    features: [IO::Path.dir]
    eval: |
      mkdir 'box/sub'; spurt 'box/.hid', '';
      'box'.IO.dir.sort.map(*.gist)
    is: '"box/.hid".IO "box/sub".IO'
  - name: the test of dir is smartmatched against each bare name
    section: S32::IO/.dir
    source: Type/IO/Path#routine dir
    features: [IO::Path.dir]
    each:
      - { code: /^ b/, want: b.txt }
      - { code: "*.ends-with('txt')", want: a.txt b.txt }
      - { code: any(<c.md a.txt>), want: a.txt c.md }
    eval: |
      mkdir 'box'; spurt "box/$_", '' for <a.txt b.txt c.md>;
      'box'.IO.dir(test => {{code}}).map(*.basename).sort
    is: "{{want}}"
  - name: a test that takes everything lets the two dot entries through
    section: S32::IO/.dir
    source: Type/IO/Path#routine dir
    features: [IO::Path.dir]
    eval: |
      mkdir 'box'; spurt 'box/a', '';
      'box'.IO.dir(test => *).map(*.basename).sort
    is: . .. a
  - name: the entries of an absolute path are absolute
    section: S32::IO/.dir
    source: Type/IO/Path#routine dir
    features: [IO::Path.dir]
    eval: |
      mkdir 'box'; spurt 'box/a', '';
      'box'.IO.absolute.IO.dir[0].is-absolute, 'box'.IO.dir[0].is-absolute
    is: True False
  - name: the entries of a directory keep its CWD
    section: S32::IO/.dir
    source: roast/S32-io/dir.t
    features: [IO::Path.dir]
    eval: |
      mkdir 'farm/box'; spurt 'farm/box/a', 'ink';
      IO::Path.new('box', CWD => 'farm'.IO.absolute).dir[0].slurp
    is: ink
  - name: dir-with-entries tells whether a directory holds anything
    section: S32::IO/.dir
    source: Type/IO/Path#method dir-with-entries
    features: [IO::Path.dir-with-entries]
    eval: |
      mkdir 'bare'; mkdir 'full/a';
      'bare'.IO.dir-with-entries, 'full'.IO.dir-with-entries
    raku: (Bool::False, Bool::True)
  - name: dir-with-entries counts only the entries that pass its test
    section: S32::IO/.dir
    basis: observed
    features: [IO::Path.dir-with-entries]
    eval: |
      mkdir 'full/a';
      'full'.IO.dir-with-entries(test => 'a'), 'full'.IO.dir-with-entries(test => 'b')
    raku: (Bool::True, Bool::False)
  - name: dir with no argument lists the working directory by bare names
    section: S32::IO/dir()
    source: Type/IO/Path#routine dir
    features: [IO::Path.dir]
    eval: |
      mkdir 'box'; spurt 'box/a', '';
      indir 'box', { dir.map(*.Str).eager }
    is: a
  - name: a trailing slash on the directory is not doubled in its entries
    section: S32::IO/dir()
    source: roast/S32-io/dir.t
    features: [IO::Path.dir]
    eval: |
      mkdir 'box'; spurt 'box/a', '';
      dir('box/')[0].Str
    raku: '"box/a"'
  - name: only a directory can be listed
    section: S32::IO/dir()
    source: Type/X/IO/Dir
    features: ['IO::Path.dir', 'X::IO::Dir', 'X::IO::Dir.path']
    each:
      - { code: absent }
      - { code: f }
    eval: |
      spurt 'f', '';
      try dir('{{code}}').eager;
      $!.^name, $!.path.IO.basename
    is: X::IO::Dir {{code}}
  - name: mkdir gives the directory the mode that it is asked for
    section: S32::IO/.mkdir
    source: Type/IO/Path#method mkdir
    features: [IO::Path.mkdir]
    eval: "'box'.IO.mkdir(0o700).mode.Str"
    raku: '"0700"'
  - name: a failed mkdir names its path and its mode
    section: S32::IO/.mkdir
    source: Type/X/IO/Mkdir#method path
    features: ['IO::Path.mkdir', 'X::IO::Mkdir.path', 'X::IO::Mkdir.mode']
    each:
      - { path: f, base: f }
      - { path: f/box, base: box }
    eval: |
      spurt 'f', '';
      my $error = ('{{path}}'.IO.mkdir(0o750) orelse .exception);
      $error.^name, $error.path.IO.basename, $error.mode
    is: X::IO::Mkdir {{base}} 488
  - name: the mkdir function takes the mode after the path
    section: S32::IO/mkdir()
    source: Type/independent-routines#sub mkdir
    features: [independent-routines.mkdir]
    eval: mkdir('box', 0o700).mode.Str
    raku: '"0700"'
  - name: rmdir removes an empty directory and returns True
    section: S32::IO/.rmdir
    source: Type/IO/Path#routine rmdir
    features: [IO::Path.rmdir]
    eval: |
      mkdir 'a/b';
      'a/b'.IO.rmdir, 'a/b'.IO.e, 'a'.IO.e
    raku: (Bool::True, Bool::False, Bool::True)
  - name: rmdir fails on a file, and leaves it
    section: S32::IO/.rmdir
    source: Type/IO/Path#routine rmdir
    features: [X::IO::Rmdir.path]
    eval: |
      spurt 'f', '';
      my $error = ('f'.IO.rmdir orelse .exception);
      $error.^name, $error.path.IO.basename, 'f'.IO.e
    is: X::IO::Rmdir f True
  - name: unlink removes a link and not its target
    section: S32::IO/.unlink
    source: Type/IO/Path#routine unlink
    features: [IO::Path.unlink]
    eval: |
      spurt 'f', 'ink'; symlink 'f', 'alias';
      'alias'.IO.unlink, 'alias'.IO.e, slurp('f')
    raku: (Bool::True, Bool::False, "ink")
  - name: the unlink function counts a missing file as removed
    section: S32::IO/unlink()
    source: Type/IO/Path#routine unlink
    features: [IO::Path.unlink]
    eval: |
      spurt 'a', '';
      unlink(<a absent>).join(',')
    is: a,absent
  - name: the copy method replaces its target with a file of its own
    section: S32::IO/.copy
    source: Type/IO/Path#routine copy
    features: [IO::Path.copy]
    eval: |
      spurt 'a', 'ink'; spurt 'b', 'older';
      my $result = 'a'.IO.copy('b');
      spurt 'a', 'new';
      $result, slurp('b')
    raku: (Bool::True, "ink")
  - name: a file cannot be copied onto itself, and is left whole
    section: S32::IO/.copy
    source: Type/IO/Path#routine copy
    features: [IO::Path.copy]
    eval: |
      spurt 'a', 'ink';
      ('a'.IO.copy('./a') orelse .exception).^name, slurp('a')
    is: X::IO::Copy ink
  - name: a failed transfer names both of its ends
    section: S32::IO/.{{method}}
    source: Type/X/IO/{{type}}#{{end}}
    features: ["X::IO::{{type}}.{{end}}"]
    each:
      - { type: Move, method: move, end: from, want: absent }
      - { type: Move, method: move, end: to, want: goal }
      - { type: Rename, method: rename, end: from, want: absent }
      - { type: Rename, method: rename, end: to, want: goal }
      - { type: Copy, method: copy, end: to, want: goal }
    eval: |
      my $error = ('absent'.IO.{{method}}('goal') orelse .exception);
      $error.^name, $error.{{end}}.IO.basename
    is: X::IO::{{type}} {{want}}
  - name: the move method replaces its target and returns True
    section: S32::IO/.move
    source: Type/IO/Path#routine move
    features: [IO::Path.move]
    eval: |
      spurt 'a', 'ink'; spurt 'b', 'older';
      'a'.IO.move('b'), 'a'.IO.e, slurp('b')
    raku: (Bool::True, Bool::False, "ink")
  - name: move with :createonly leaves both files when the target exists
    section: S32::IO/.move
    source: Type/IO/Path#routine move
    features: [IO::Path.move]
    each:
      - { code: "'a'.IO.move('b', :createonly)" }
      - { code: "move('a', 'b', :createonly)" }
    eval: |
      spurt 'a', 'ink'; spurt 'b', 'older';
      ({{code}} orelse .exception).^name, slurp('a'), slurp('b')
    is: X::IO::Move ink older
  - name: rename replaces its target and returns True
    section: S32::IO/.rename
    source: Type/IO/Path#routine rename
    features: [IO::Path.rename]
    each:
      - { code: "'a'.IO.rename('b')" }
      - { code: "rename('a', 'b')" }
    eval: |
      spurt 'a', 'ink'; spurt 'b', 'older';
      {{code}}, 'a'.IO.e, slurp('b')
    raku: (Bool::True, Bool::False, "ink")
  - name: a symbolic link holds the absolute path of its target unless told otherwise
    section: S32::IO/symlink()
    source: Type/IO/Path#routine symlink
    features: [IO::Path.symlink]
    each:
      - { code: "'f'.IO.symlink('box/alias')", want: True outside }
      - { code: "'f'.IO.symlink('box/alias', :!absolute)", want: True inside }
      - { code: "symlink('f', 'box/alias', :!absolute)", want: True inside }
    eval: |
      mkdir 'box'; spurt 'f', 'outside'; spurt 'box/f', 'inside';
      {{code}}, slurp('box/alias')
    is: "{{want}}"
  - name: a symbolic link cannot take a name that is in use
    section: S32::IO/symlink()
    source: Type/X/IO/Symlink#{{part}}
    features: ["X::IO::Symlink.{{part}}"]
    each:
      - { part: name, want: taken }
      - { part: target, want: f }
    eval: |
      spurt 'f', ''; spurt 'taken', '';
      my $error = (symlink('f', 'taken') orelse .exception);
      $error.^name, $error.{{part}}.IO.basename
    is: X::IO::Symlink {{want}}
  - name: a hard link is a plain file and no symbolic link
    section: S32::IO/link()
    source: Type/IO/Path#routine link
    features: [IO::Path.link]
    each:
      - { code: "'f'.IO.link('twin')" }
      - { code: "link('f', 'twin')" }
    eval: |
      spurt 'f', 'ink';
      {{code}}, 'twin'.IO.l, slurp('twin')
    raku: (Bool::True, Bool::False, "ink")
  - name: a hard link needs a target that exists
    section: S32::IO/link()
    source: Type/X/IO/Link#{{part}}
    features: ["X::IO::Link.{{part}}"]
    each:
      - { part: name, want: twin }
      - { part: target, want: absent }
    eval: |
      my $error = (link('absent', 'twin') orelse .exception);
      $error.^name, $error.{{part}}.IO.basename
    is: X::IO::Link {{want}}
  - name: an error of the file system does the X::IO role
    section: S32::IO/IO
    source: Type/X/IO
    features: [X::IO]
    eval: ('absent'.IO.rmdir orelse .exception) ~~ X::IO, X::AdHoc.new ~~ X::IO
    is: True False
