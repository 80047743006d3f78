title: What a path can tell of a file
section: S32::IO/File test methods
cases:
  - name: a question about a missing file returns a Failure
    source: roast/6.c/S32-io/file-tests.t
    features: ["IO::Path.{{method}}"]
    each:
      - { method: d }
      - { method: l }
      - { method: r }
      - { method: w }
      - { method: rw }
      - { method: x }
      - { method: rwx }
      - { method: s }
      - { method: z }
      - { method: modified }
      - { method: accessed }
      - { method: changed }
      - { method: mode }
    eval: ('absent'.IO.{{method}} orelse .exception).^name
    is: X::IO::DoesNotExist
  - name: a failed file test names its path and what it was trying
    source: Type/X/IO/DoesNotExist#method path
    features: ['X::IO::DoesNotExist.path', 'X::IO::DoesNotExist.trying']
    eval: |
      my $error = ('absent'.IO.z orelse .exception);
      $error.path.IO.basename, $error.trying
    is: absent z
  - name: smartmatching a missing path against a file test is false and does not throw
    source: roast/S16-filehandles/filetest.t
    each:
      - { code: :s }
      - { code: :l }
    eval: |
      spurt 'f', 'x'; symlink 'f', 'alias';
      so('absent'.IO ~~ {{code}}), so('alias'.IO ~~ {{code}})
    raku: (Bool::False, Bool::True)
  - name: a file is readable and writable by the owner that made it
    source: Type/IO/Path#{{method}}
    features: ["IO::Path.{{method}}"]
    each:
      - { method: r }
      - { method: w }
      - { method: rw }
    eval: |
      spurt 'f', 'x';
      'f'.IO.{{method}}, so 'absent'.IO.{{method}}
    raku: (Bool::True, Bool::False)
  - name: a file is executable only once its mode says so
    source: Type/IO/Path#{{method}}
    features: ["IO::Path.{{method}}"]
    each:
      - { method: x }
      - { method: rwx }
    eval: |
      spurt 'f', 'x'; chmod 0o600, 'f';
      my $before = 'f'.IO.{{method}};
      chmod 0o700, 'f';
      $before, 'f'.IO.{{method}}
    raku: (Bool::False, Bool::True)
  - name: a path does not remember the result of an earlier test
    source: Type/IO/Path#File test operators
    features: [IO::Path.e]
    eval: |
      my $p = 'f'.IO;
      my @seen = $p.e; spurt 'f', 'x'; @seen.push: $p.e; unlink 'f'; @seen.push: $p.e;
      @seen
    is: False True False
  - name: d tells a directory, or a link to one, from a file
    source: Type/IO/Path#method d
    features: [IO::Path.d]
    eval: |
      mkdir 'box'; spurt 'f', ''; symlink 'box', 'alias';
      'box'.IO.d, 'alias'.IO.d, 'f'.IO.d
    raku: (Bool::True, Bool::True, Bool::False)
  - name: s is the size in bytes, not in characters
    source: Type/IO/Path#method s
    features: [IO::Path.s]
    eval: |
      spurt 'f', 'ø€';
      'f'.IO.s
    raku: "5"
  - name: z is true of an empty file alone
    source: Type/IO/Path#method z
    features: [IO::Path.z]
    eval: |
      spurt 'bare', ''; spurt 'full', "\n";
      'bare'.IO.z, 'full'.IO.z
    raku: (Bool::True, Bool::False)
  - name: a dangling link is a link, though it does not exist
    source: roast/S32-io/io-path-symlink.t
    features: [IO::Path.l]
    eval: |
      symlink 'absent', 'alias';
      'alias'.IO.l, 'alias'.IO.e
    raku: (Bool::True, Bool::False)
  - name: a junction of pairs applies several file tests
    source: Type/IO/Path#File test operators
    eval: |
      spurt 'f', 'x';
      so('f'.IO ~~ :f & :r), so('f'.IO ~~ :f & :z), so('f'.IO ~~ :d | :s)
    is: True False True
  - name: when takes a file test as its condition
    source: Type/IO/Path#File test operators
    eval: |
      mkdir 'box'; spurt 'f', 'x';
      do for 'f'.IO, 'box'.IO { when :d { 'directory' }; when :f { 'file' } }
    is: file directory
  - name: mode is an allomorph of the permissions and their four octal digits
    section: S32::IO/.chmod
    source: Type/IO/Path#method mode
    features: [IO::Path.mode]
    eval: |
      spurt 'f', ''; chmod 0o640, 'f';
      'f'.IO.mode
    raku: IntStr.new(416, "0640")
  - name: chmod takes a number, a string that spells one, or the mode of another file
    section: S32::IO/.chmod
    source: Type/IO/Path#method chmod
    features: [IO::Path.chmod]
    each:
      - { code: "0o604" }
      - { code: "'0o604'" }
      - { code: "'g'.IO.mode" }
    eval: |
      spurt 'f', ''; spurt 'g', ''; chmod 0o604, 'g';
      'f'.IO.chmod({{code}}), ~'f'.IO.mode
    raku: (Bool::True, "0604")
  - name: the chmod method fails on a missing file
    section: S32::IO/.chmod
    source: Type/IO/Path#method chmod
    features: [IO::Path.chmod, X::IO::Chmod]
    eval: ('absent'.IO.chmod(0o600) orelse .exception).^name
    is: X::IO::Chmod
  - name: the chown method is true only if it could give the file to that user and group
    section: S32::IO/Path::Unix
    source: Type/IO/Path#routine chown
    features: [IO::Path.chown]
    eval: |
      spurt 'f', '';
      my %owner = uid => 'f'.IO.user, gid => 'f'.IO.group;
      'f'.IO.chown(|%owner), so 'absent'.IO.chown(|%owner)
    raku: (Bool::True, Bool::False)
  - name: the chown function returns the files that it could change
    section: S32::IO/Path::Unix
    source: Type/IO/Path#routine chown
    features: [IO::Path.chown]
    eval: |
      spurt 'f', '';
      chown('f', 'absent', uid => 'f'.IO.user, gid => 'f'.IO.group).join(',')
    is: f
  - name: a new file belongs to the user of the process
    section: S32::IO/Path::Unix
    source: Type/IO/Path#method user
    features: [IO::Path.user]
    eval: |
      spurt 'f', '';
      'f'.IO.user - +$*USER
    raku: "0"
  - name: a new file belongs to the group of the process
    section: S32::IO/Path::Unix
    source: Type/IO/Path#method group
    features: [IO::Path.group]
    eval: |
      spurt 'f', '';
      'f'.IO.group - +$*GROUP
    raku: "0"
  - name: a hard link has the inode of its target and a copy has another
    section: S32::IO/Path::Unix
    source: Type/IO/Path#method inode
    features: [IO::Path.inode]
    eval: |
      spurt 'f', ''; link 'f', 'same'; copy 'f', 'other';
      'f'.IO.inode == 'same'.IO.inode, 'f'.IO.inode == 'other'.IO.inode
    is: True False
  - name: a device has a device type and a plain file has none
    section: S32::IO/Path::Unix
    source: Type/IO/Path#method devtype
    features: [IO::Path.devtype]
    eval: |
      spurt 'f', '';
      'f'.IO.devtype, '/dev/null'.IO.devtype != 0
    is: 0 True
  - name: accessed is an instant, no later than the last change of a file that was never read
    section: S32::IO/.accessed
    source: Type/IO/Path#method accessed
    features: [IO::Path.accessed]
    eval: |
      spurt 'f', 'x';
      'f'.IO.accessed.^name, 'f'.IO.changed - 3600 < 'f'.IO.accessed <= 'f'.IO.changed
    is: Instant True
  - name: changed is an instant, no earlier than the last write
    section: S32::IO/.changed
    source: Type/IO/Path#method changed
    features: [IO::Path.changed]
    eval: |
      spurt 'f', 'x'; chmod 0o600, 'f';
      'f'.IO.changed.^name, 'f'.IO.modified <= 'f'.IO.changed < 'f'.IO.modified + 3600
    is: Instant True
  - name: created is an instant, no later than the last write
    section: S32::IO/IO::Path
    source: Type/IO/Path#method created
    features: [IO::Path.created]
    eval: |
      spurt 'f', 'x';
      'f'.IO.created.^name, 'f'.IO.created <= 'f'.IO.modified
    is: Instant True
  - name: resolve follows a link before it takes the step to the parent
    section: S32::IO/.resolve
    source: Type/IO/Path#method resolve
    features: [IO::Path.resolve]
    eval: |
      mkdir 'real/deep'; symlink 'real/deep', 'alias';
      'alias/..'.IO.resolve.basename
    is: real
  - name: resolve gives an absolute path and only tidies what does not exist
    section: S32::IO/.resolve
    source: Type/IO/Path#method resolve
    features: [IO::Path.resolve]
    eval: |
      my $p = 'absent//./a'.IO.resolve;
      $p.is-absolute, $p.parent.basename, $p.basename
    is: True absent a
  - name: with :completely only the last name may be missing
    section: S32::IO/.resolve
    source: Type/IO/Path#method resolve
    features: [IO::Path.resolve]
    eval: |
      mkdir 'box';
      'box/new'.IO.resolve(:completely).basename, ('absent/new'.IO.resolve(:completely) orelse .exception).^name
    is: new X::IO::Resolve
