title: Functions that print and that work on files and directories
section: S32::IO/Functions
cases:
  - name: print joins the strings of its arguments and adds nothing
    section: S32::IO/print()
    source: Type/independent-routines#sub print
    features: [independent-routines.print]
    eval: print 'a', [1, 2]; print 'b'
    stdout: a1 2b
  - name: say writes the gist of a value where put writes its string
    section: S32::IO/say()
    source: Type/independent-routines#sub say
    features: [independent-routines.say]
    eval: say [1, 2]; put [1, 2]
    stdout: "[1 2]\n1 2\n"
  - name: opening with :w replaces the contents of a file
    id: opening-with-w-empties-a-file-and-opening-with-a-adds-to-its-end
    section: S32::IO/open()
    source: Type/independent-routines#sub open
    features: [independent-routines.open]
    eval: |
      spurt 'log', 'stale';
      my $h = open 'log', :w; $h.print('a'); $h.close;
      slurp 'log'
    is: a
  - name: opening with :a adds to the end of a file
    section: S32::IO/open()
    source: Type/independent-routines#sub open
    features: [independent-routines.open]
    eval: |
      spurt 'log', 'a';
      my $h = open 'log', :a; $h.print('b'); $h.close;
      slurp 'log'
    is: ab
  - name: opening with :rw keeps the contents and writes over their beginning
    section: S32::IO/open()
    source: Type/independent-routines#sub open
    features: [independent-routines.open]
    eval: |
      spurt 'word', 'cart';
      my $h = open 'word', :rw; $h.print('d'); $h.close;
      slurp 'word'
    is: dart
  - name: an exclusive open creates a new file but refuses one that exists and leaves it whole
    section: S32::IO/open()
    source: Type/IO/Handle#method open
    features: [independent-routines.open]
    eval: |
      my $h = open 'claim', :x; $h.print('mine'); $h.close;
      open('claim', :x).defined, slurp('claim')
    is: False mine
  - name: the exclusive flag is what makes a creating open refuse a file that exists
    section: S32::IO/.open
    source: Type/IO/Handle#method open
    features: [IO::Path.open]
    eval: |
      spurt 'claim', 'mine';
      'claim'.IO.open(:mode<rw>, :create).slurp(:close), 'claim'.IO.open(:mode<rw>, :create, :exclusive).defined,
      'claim'.IO.open(:rx).defined, slurp('claim')
    is: mine False False mine
  - name: opening a missing file for reading returns a Failure instead of throwing
    section: S32::IO/open()
    source: Type/independent-routines#sub open
    features: [independent-routines.open]
    eval: |
      my $h = open 'absent';
      $h.defined, $h.^name
    is: False Failure
  - name: dir lists the entries whose names match its test, each under the given directory
    section: S32::IO/dir()
    source: Type/IO/Path#routine dir
    features: [IO::Path.dir]
    eval: |
      mkdir 'box'; spurt 'box/nut', 'x'; spurt 'box/bolt', 'x';
      dir('box').sort.join(','), dir('box', test => 'nut').join(',')
    is: box/bolt,box/nut box/nut
  - name: slurp decodes UTF-8 unless it is given another encoding or :bin
    section: S32::IO/slurp()
    source: Type/independent-routines#sub slurp
    features: [independent-routines.slurp]
    eval: |
      spurt 'text', Blob.new(195, 184);
      slurp('text'), slurp('text', enc => 'latin-1').chars, slurp('text', :bin).list
    is: ø 2 195 184
  - name: the spurt function replaces the text of a file unless it is told to append
    id: spurt-replaces-a-file-adds-to-it-with-append-and-refuses-it-with-createonly
    section: S32::IO/spurt()
    source: Type/independent-routines#sub spurt
    features: [independent-routines.spurt]
    eval: |
      spurt 'log', 'a'; spurt 'log', 'b';
      spurt('log', 'c', :append), slurp('log')
    is: True bc
  - name: the spurt function with :createonly leaves a file that exists whole
    section: S32::IO/spurt()
    source: Type/independent-routines#sub spurt
    features: [independent-routines.spurt]
    eval: |
      spurt 'log', 'a', :createonly;
      spurt('log', 'b', :createonly).defined, slurp('log')
    is: False a
  - name: mkdir creates missing parents and returns the path
    section: S32::IO/mkdir()
    source: Type/independent-routines#sub mkdir
    features: [independent-routines.mkdir]
    eval: |
      my $made = mkdir 'barn/loft';
      $made.^name, $made.basename, 'barn'.IO.d
    is: IO::Path loft True
  - name: mkdir accepts a directory that exists and keeps its entries
    id: mkdir-accepts-a-directory-that-exists-but-fails-where-a-file-has-the-name
    section: S32::IO/.mkdir
    source: Type/IO/Path#method mkdir
    features: [IO::Path.mkdir]
    eval: |
      mkdir 'barn'; spurt 'barn/hay', 'x';
      'barn'.IO.mkdir.basename, slurp('barn/hay')
    is: barn x
  - name: the rmdir function removes only empty directories and returns those
    section: S32::IO/rmdir()
    source: Type/IO/Path#routine rmdir
    features: [IO::Path.rmdir]
    eval: |
      mkdir 'bare'; mkdir 'full/inner';
      rmdir('bare', 'full').join(','), 'bare'.IO.e, 'full'.IO.e
    is: bare False True
  - name: the copy function duplicates a file
    id: copy-duplicates-a-file-and-with-createonly-fails-on-a-target-that-exists
    section: S32::IO/copy()
    source: Type/IO/Path#routine copy
    features: [IO::Path.copy]
    eval: |
      spurt 'a', 'ink';
      copy('a', 'b'), slurp('a'), slurp('b')
    is: True ink ink
  - name: copy with :createonly leaves a target that exists whole
    section: S32::IO/copy()
    source: Type/IO/Path#routine copy
    features: [IO::Path.copy]
    eval: |
      spurt 'a', 'ink'; spurt 'b', 'older';
      (copy('a', 'b', :createonly) orelse .exception).^name, slurp('b')
    is: X::IO::Copy older
  - name: rename gives a directory a new name along with its contents
    section: S32::IO/rename()
    source: Type/IO/Path#routine rename
    features: [IO::Path.rename]
    eval: |
      mkdir 'old'; spurt 'old/a', 'ink';
      rename 'old', 'new';
      slurp('new/a'), 'old'.IO.e
    is: ink False
  - name: the move function removes the original
    id: move-removes-the-original-and-fails-to-move-a-file-onto-itself
    section: S32::IO/move()
    source: Type/IO/Path#routine move
    features: [IO::Path.move]
    eval: |
      spurt 'a', 'ink';
      move('a', 'b'), slurp('b'), 'a'.IO.e
    is: True ink False
  - name: a file cannot be moved onto itself, and is left whole
    section: S32::IO/move()
    source: Type/IO/Path#routine move
    features: [IO::Path.move]
    eval: |
      spurt 'a', 'ink';
      (move('a', 'a') orelse .exception).^name, slurp('a')
    is: X::IO::Move ink
  - name: unlink removes files but not directories and returns what it removed
    section: S32::IO/unlink()
    source: Type/IO/Path#routine unlink
    features: [IO::Path.unlink]
    eval: |
      spurt 'leaf', 'x'; mkdir 'tree';
      unlink('leaf', 'tree').join(','), 'leaf'.IO.e, 'tree'.IO.e
    is: leaf False True
  - name: chmod sets the permissions and returns the files that it changed
    section: S32::IO/chmod()
    source: Type/independent-routines#sub chmod
    features: [independent-routines.chmod]
    eval: |
      spurt 'key', 'x';
      chmod(0o604, 'key', 'absent').join(','), 'key'.IO.mode.Int.base(8)
    is: key 604
  - name: a hard link shares the contents of its target and outlives it
    section: S32::IO/link()
    source: Type/IO/Path#routine link
    features: [IO::Path.link]
    eval: |
      spurt 'a', 'old'; link 'a', 'b';
      spurt 'a', 'er', :append; unlink 'a';
      slurp 'b'
    is: older
  - name: a symbolic link reads as its target and tests as a link
    section: S32::IO/symlink()
    source: Type/IO/Path#routine symlink
    features: [IO::Path.symlink]
    eval: |
      spurt 'a', 'ink'; symlink 'a', 'b';
      slurp('b'), 'b'.IO.l, 'a'.IO.l
    is: ink True False
