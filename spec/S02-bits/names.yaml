title: Names, packages and dynamic variables
section: S02/Names
source: S02/Names
cases:
  - name: a package variable is reachable by its full name
    section: S02/Package-qualified names
    source: S02/Package-qualified names
    eval: package Shop { our $stock = 4 }; $Shop::stock++; $Shop::stock
    is: 5
  - name: OUR reaches a package variable that a lexical one hides
    section: S02/Pseudo-packages
    source: S02/Pseudo-packages
    eval: |
      package Shop { our $v = "package"; our sub both { my $v = "lexical"; $v, $OUR::v } }
      Shop::both()
    is: lexical package
  - name: a computed name may span several packages
    section: S02/Interpolating into names
    source: S02/Interpolating into names
    eval: |
      package Shop { package Till { our $cash = 30 } }
      my $path = "Shop::Till"; $::($path)::cash
    is: 30
  - name: an unqualified variable is never looked up in the package
    section: S02/Strict lookup
    source: S02/Strict lookup
    setup: '{ our $hidden = 1 }'
    eval: $hidden
    throws: { type: X::Undeclared, phase: compile }
  - name: a package is subscripted by the name with its sigil
    section: S02/Direct lookup
    source: S02/Direct lookup
    eval: |
      package Shop { our $item = "one"; our @item = <two three> }
      Shop::<$item>, Shop::<@item>[1]
    is: one three
  - name: MY is a writable table of the current scope
    section: S02/Symbol tables
    source: S02/Symbol tables
    eval: my $n = 1; MY::<$n> = 6; $n
    is: 6
  - name: the error variable is dynamic, so CALLER sees it without a declaration
    section: S02/Dynamic lookup
    source: S02/Dynamic lookup
    eval: |
      sub peek { CALLER::<$!>.message }
      sub risky { try die "spilt"; my $seen = peek(); $seen }
      risky()
    is: spilt
  - name: a dynamic variable comes from the nearest caller that declares it
    section: S02/DYNAMIC
    source: S02/DYNAMIC
    eval: |
      sub level { $*level }
      sub relay { level() }
      sub inner { my $*level = 3; relay() }
      sub outer { my $*level = 2; inner(), relay() }
      my $*level = 1;
      outer(), relay()
    is: 3 2 1
  - name: a trailing double colon gives the symbol table of a package
    section: S02/Package lookup
    source: S02/Package lookup
    eval: package Shop { our $a; our sub b { }; my $c; sub d { }; class E { }; my class F { } }; Shop::.keys.sort
    is: $a &b E
  - name: a dynamic variable that no caller declares is found in GLOBAL
    section: S02/Globals
    source: S02/Globals
    eval: $GLOBAL::shade = "teal"; @GLOBAL::row = 1, 2; $*shade ~= "!"; $GLOBAL::shade, @*row[1]
    is: teal! 2
  - name: dynamic lookup tries the callers, then GLOBAL, then PROCESS
    section: S02/The PROCESS package
    source: S02/The PROCESS package
    eval: |
      sub tone { print $*tone }
      PROCESS::<$tone> = "p"; tone();
      GLOBAL::<$tone> = "g"; tone();
      { my $*tone = "c"; tone() }
    stdout: pgc
  - name: assignment does not create a dynamic variable
    section: S02/Dynamic variable creation
    source: S02/Dynamic variable creation
    features: ['X::Dynamic::NotFound.name']
    eval: try $*never-declared = 1; $!.^name, $!.name
    is: X::Dynamic::NotFound $*never-declared
  - name: the compiler knows the enclosing package
    id: the-compiler-knows-the-enclosing-package-and-routine
    section: S02/Magical lexically scoped values
    source: S02/Magical lexically scoped values
    eval: module Shop { constant home = $?PACKAGE.^name }; Shop::home
    is: Shop
  - name: the Pod of a program is available to its code
    section: S02/Magical access to documentation
    source: S02/Magical access to documentation
    eval: |
      =begin pod
      Opening hours
      =end pod
      class Shop { method sign { $=pod[0].contents[0].contents[0] } }
      Shop.sign
    is: Opening hours
  - name: colon pairs extend a name, whichever brackets spell them
    section: S02/Extended identifiers
    source: Language/syntax#Extended identifiers
    eval: my $size:<min> = 1; my $size:<max> = 9; $size:«min», $size:['max']
    is: 1 9
