title: The working directory, and watching a directory
section: S16/$*CWD and chdir()
setup: |
  mkdir 'barn/loft'; spurt 'barn/sign', 'inside'; spurt 'sign', 'outside';
cases:
  - name: the directory of a nested indir is relative to the outer one
    source: Type/independent-routines#sub indir
    features: [independent-routines.indir]
    eval: indir('barn', :d, :r, :w, :x, { indir 'loft', { 'f'.IO.absolute.IO.parent.basename } })
    is: loft
  - name: indir leaves the directory even when its code throws
    source: Type/independent-routines#sub indir
    features: [independent-routines.indir]
    eval: |
      try indir 'barn', { die slurp 'sign' };
      $!.message, slurp('sign')
    is: inside outside
  - name: a path keeps the directory in which it was made
    source: Type/IO/Path#attribute CWD
    features: [independent-routines.indir]
    eval: |
      my $early = 'sign'.IO;
      indir('barn', { $early.slurp }), indir('barn', { 'sign'.IO }).slurp
    is: outside inside
  - name: a file is no directory to work in, and the failure names it
    source: Type/X/IO/Chdir#method path
    features: [X::IO::Chdir.path]
    eval: |
      my $error = (indir('sign', { 1 }) orelse .exception);
      $error.^name, $error.path.IO.basename
    is: X::IO::Chdir sign
  - name: chdir sets the working directory and returns it
    section: S32::IO/chdir()
    source: Type/independent-routines#sub chdir
    features: [independent-routines.chdir]
    eval: |
      my $new = chdir 'barn', :d, :r, :w, :x;
      $new.basename, $*CWD.basename, slurp('sign')
    is: barn barn inside
  - name: the dynamic chdir moves the working directory too
    section: S32::IO/chdir()
    source: Type/independent-routines#sub &*chdir
    features: [independent-routines.&*chdir]
    eval: "&*chdir('barn').basename, $*CWD.basename, slurp('sign')"
    is: barn barn inside
  - name: the chdir method gives the joined path and changes no directory
    section: S32::IO/.chdir
    source: Type/IO/Path#method chdir
    features: [IO::Path.chdir]
    eval: "'barn'.IO.chdir('loft', :d, :r, :w, :x).basename, 'barn'.IO.chdir('barn/loft'.IO).basename, slurp('sign')"
    is: loft loft outside
  - name: the temporary directory is a path that can be changed for a scope
    section: S16/$*TMPDIR and tmpdir()
    source: roast/S16-io/tmpdir.t
    eval: |
      sub scratch { $*TMPDIR }
      scratch.^name, do { temp $*TMPDIR = 'barn'.IO; scratch.Str }, scratch.Str eq 'barn'
    is: IO::Path barn False
  - name: the home directory is the path that the environment names
    section: S16/$*HOME and homedir()
    source: Language/variables#$*HOME
    eval: |
      %*ENV<HOME> = 'barn';
      $*HOME.gist
    is: '"barn".IO'
  - name: a watched file reports its path when it is written
    section: S17/System events exposed as Supplies
    source: Type/IO/Notification/Change
    features: ["{{type}}.{{method}}"]
    each:
      - { type: IO::Path, method: watch, invocant: "'sign'.IO", args: "|()" }
      - { type: IO::Notification, method: watch-path, invocant: IO::Notification, args: "'sign'.IO.absolute, scheduler => $*SCHEDULER" }
    eval: |
      my $changes = {{invocant}}.{{method}}({{args}}).Channel;
      my $change;
      spurt 'sign', 'x', :append until $change = $changes.poll;
      $change.^name, $change.path.IO.basename
    is: IO::Notification::Change sign
  - name: a change gives its file as a path
    section: S17/System events exposed as Supplies
    source: Type/IO/Notification/Change#method IO
    features: [IO::Notification::Change.IO, IO::Notification::Change.path]
    eval: |
      my $change = IO::Notification::Change.new(path => 'sign', event => FileChanged);
      $change.path, $change.IO.slurp
    is: sign outside
  - name: the gist of a change has its path and its event
    section: S17/System events exposed as Supplies
    source: Type/IO/Notification/Change#method gist
    features: [IO::Notification::Change.gist, IO::Notification::Change.event]
    eval: |
      my $change = IO::Notification::Change.new(path => 'sign', event => FileRenamed);
      $change.event, $change.gist
    is:
      matches: ^FileRenamed sign[:;] ?FileRenamed$
