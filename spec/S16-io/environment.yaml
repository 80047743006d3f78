title: Standard handles, the working directory and path semantics
section: S16/IO
cases:
  - name: note writes to the handle that its caller has declared
    id: say-and-note-write-to-the-handles-that-their-callers-have-declared
    section: S16/Overridable IO handles
    source: Type/independent-routines#routine note
    features: [independent-routines.note]
    eval: |
      sub report { note 'odd' }
      { my $*ERR = open 'err', :w; report; $*ERR.close }
      slurp 'err'
    raku: '"odd\n"'
  - name: the IO method makes a path of a string or a number
    features: ['Cool.IO']
    id: the-io-method-makes-a-path-of-a-string-or-number-and-returns-a-path-as-it-is
    section: S16/Path Names and the .IO coercer
    source: Type/Cool#method IO
    eval: "'barn'.IO.gist, 404.IO.gist"
    is: '"barn".IO "404".IO'
  - name: a path keeps the semantics that were current when it was made
    section: S16/$*SPEC
    source: S16/$*SPEC
    eval: |
      my $p = do { my $*SPEC = IO::Spec::Win32; 'farm'.IO };
      $p.add('barn').Str
    is: farm\barn
  - name: indir moves relative paths into a directory for its block alone
    section: S16/$*CWD and chdir()
    source: Type/independent-routines#sub indir
    features: [independent-routines.indir]
    eval: |
      mkdir 'barn'; spurt 'barn/sign', 'inside'; spurt 'sign', 'outside';
      indir('barn', { slurp 'sign' }), slurp('sign')
    is: inside outside
  - name: indir returns a Failure without calling its block when the directory is missing
    id: indir-fails-without-calling-its-block-when-the-directory-is-missing
    section: S16/$*CWD and chdir()
    source: Type/independent-routines#sub indir
    features: [independent-routines.indir]
    eval: |
      my $called = False;
      my $result = indir 'absent', { $called = True };
      $result.defined, $result.exception.^name, $called
    is: False X::IO::Chdir False
  - name: path semantics can be chosen in the constructor but not in the IO method
    section: S16/System dependent path semantics and IO::Spec
    source: S16/System dependent path semantics and IO::Spec
    eval: |
      my $plain = 'a'.IO.SPEC;
      IO::Path.new('a', SPEC => IO::Spec::QNX).SPEC.^name, 'a'.IO(SPEC => IO::Spec::QNX).SPEC === $plain
    is: IO::Spec::QNX True
  - name: select picks the path semantics of an operating system by its name
    section: S16/IO::Spec Class
    source: S16/IO::Spec Class
    eval: IO::Spec.select('MSWin32').^name, IO::Spec.select('linux').^name
    is: IO::Spec::Win32 IO::Spec::Unix
  - name: smartmatching a path against a pair applies that file test
    section: S16/IO::Path Class
    source: S16/IO::Path Class
    eval: |
      mkdir 'barn';
      so('barn'.IO ~~ :d), so('barn'.IO ~~ :f), so('absent'.IO ~~ :!e)
    is: True False True
  - name: a handle made with new is closed until it is opened
    section: S16/IO::Handle Class
    source: Type/IO/Handle#method open
    features: ['IO::Handle.open', 'IO::Handle.slurp', 'IO::Handle.opened']
    eval: |
      spurt 'f', 'ink';
      my $h = IO::Handle.new(path => 'f');
      $h.opened, $h.open.slurp, $h.opened, $h.close, $h.opened
    is: False ink True True False
