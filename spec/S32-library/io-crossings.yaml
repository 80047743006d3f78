title: Paths and handles among other features
section: S32::IO/IO::Path
cases:
  - name: a path is coerced to any numeric type by its base name
    source: roast/S32-io/io-path.t
    each:
      - { code: Rat, want: 30.0 }
      - { code: Num, want: 30e0 }
      - { code: FatRat, want: 'FatRat.new(30, 1)' }
    eval: '"9/3e1".IO.{{code}}'
    raku: '{{want}}'
  - name: an allomorph makes a path of its text
    source: 'Type/Cool#method IO'
    eval: '<007>.IO.Str, IO::Path.new(<0>).Str'
    raku: '("007", "0")'
  - name: path gives the string that a path was made from
    source: 'Type/IO/Path#attribute path'
    eval: '"./a//b".IO.path'
    raku: '"./a//b"'
  - name: the CWD of a path is a string, even if it was given as a path
    basis: observed
    eval: 'IO::Path.new("a", CWD => "/base".IO).CWD'
    raku: '"/base"'
  - name: a Cygwin path takes backslashes and volumes and gives slashes
    section: S32::IO/Subclasses
    source: roast/S32-io/io-path-cygwin.t
    each:
      - { code: 'Q[E:\a\b]).volume', want: 'E:' }
      - { code: 'Q[\a\b\c]).dirname', want: '/a/b' }
      - { code: 'Q[E:\a]).is-absolute', want: True }
    eval: 'IO::Path::Cygwin.new({{code}}'
    is: '{{want}}'
  - name: a path keeps its methods under a mixin
    section: S14/Run-time Mixins
    source: 'Language/objects#Mixins'
    eval: 'spurt "f", "ink"; my $p = "f".IO but role { method tag { 4 } }; $p.tag, $p.slurp, slurp($p)'
    is: 4 ink ink
  - name: a variable of a type with a compound name starts as that type
    section: S02/Variables Containing Undefined Values
    source: Type/IO/Path
    eval: my IO::Path $p; my IO::Handle $h; $p.^name, $h.^name
    is: IO::Path IO::Handle
  - name: paths are equivalent if they have the same text and directory
    basis: observed
    eval: '"a".IO eqv "a".IO, "a".IO eqv "b".IO, "a".IO eqv IO::Path.new("a", CWD => "/base")'
    is: True False False
  - name: add takes a path as its fragment
    section: S32::IO/.child
    source: 'Type/IO/Path#method add'
    features: ['IO::Path.add']
    eval: '"a".IO.add("b/c".IO).Str'
    raku: '"a/b/c"'
  - name: the file functions take paths as well as strings
    section: S32::IO/Functions
    source: 'Type/IO/Path#routine copy'
    eval: 'mkdir "d".IO; spurt "a".IO, "ink"; copy "a".IO, "d/b".IO; unlink "a".IO; slurp("d/b".IO), "a".IO.e'
    is: ink False
  - name: the file functions work in the directory of indir
    section: S16/$*CWD and chdir()
    source: 'Type/independent-routines#sub indir'
    each:
      - { code: 'spurt "b", ""' }
      - { code: 'mkdir "b"' }
      - { code: 'open("b", :w).close' }
      - { code: 'copy "a", "b"' }
      - { code: 'rename "a", "b"' }
    eval: 'mkdir "d"; spurt "d/a", ""; indir "d", { {{code}} }; "d/b".IO.e, "b".IO.e'
    is: True False
  - name: a file name may have any Unicode character
    section: S32::IO/.dir
    source: 'Type/IO/Path#routine dir'
    eval: 'mkdir "d"; spurt "d/å ☃", "ink"; dir("d")[0].basename, dir("d")[0].slurp'
    is: 'å ☃ ink'
  - name: a link to a directory can be listed and removed without harm to it
    section: S32::IO/symlink()
    source: 'Type/IO/Path#routine symlink'
    eval: 'mkdir "d/e"; symlink "d", "l"; my @seen = dir("l"); unlink "l"; @seen, "d/e".IO.d'
    is: l/e True
  - name: a write after a read goes where the read stopped
    section: S32::IO/IO::Handle
    source: 'Type/IO/Handle#method open'
    eval: 'spurt "f", "abc"; my $h = open "f", :rw, :bin; $h.read(1); $h.write(Blob.new(88)); $h.close; slurp "f"'
    is: aXc
  - name: a handle is one object wherever it is stored or passed
    section: S32::IO/IO::Handle
    source: 'Type/IO/Handle#routine get'
    eval: 'spurt "f", "a\nb\nc\nd"; my @h = open "f"; sub line($h) { $h.get }; class A { has $.h; method line { $!h.get } }; my $o = A.new(h => @h[0]); @h[0].get, line(@h[0]), $o.line, $o.h.get'
    is: a b c d
  - name: two handles of one file keep their own places
    section: S32::IO/IO::Handle
    source: 'Type/IO/Handle#routine get'
    eval: 'spurt "f", "a\nb"; my ($x, $y) = open("f"), open("f"); $x.get, $y.get, $x.get'
    is: a a b
  - name: the slurp function can close the handle that it reads
    section: S32::IO/slurp()
    source: roast/S32-io/slurp.t
    eval: 'spurt "f", "ink"; my $h = open "f"; slurp($h, :close), $h.opened'
    is: ink False
  - name: the encoding bin switches a handle to bytes
    section: S32::IO/.encoding
    source: roast/S32-io/io-handle.t
    features: ['IO::Handle.encoding']
    eval: 'spurt "f", "a"; my $h = open "f"; $h.encoding("bin"), $h.slurp.list.Str'
    raku: '(Nil, "97")'
  - name: a handle can be closed after it failed to decode
    section: S32::IO/IO::Handle
    source: roast/S32-io/io-handle.t
    eval: 'spurt "f", "aø"; my $h = open "f", enc => "ascii"; try $h.slurp; $!.defined, $h.close, $h.opened'
    is: True True False
  - name: characters are read from UTF-16 by its byte order mark, surrogates included
    section: S32::IO/IO::Handle
    source: roast/S32-io/utf16.t
    eval: 'spurt "f", Blob.new(255, 254, 97, 0, 61, 216, 0, 222, 98, 0); open("f", enc => "utf16").readchars(2)'
    is: a😀
  - name: a handle in UTF-16 writes one byte order mark
    section: S32::IO/IO::Handle
    source: roast/S32-io/utf16.t
    eval: 'my $h = open "f", :w, enc => "utf16"; $h.print("a"); $h.print("b"); $h.close; "f".IO.s'
    is: 6
  - name: a handle is combed by a size or a string, up to a limit
    section: S32::IO/IO::Handle
    source: roast/S16-io/comb.t
    features: ['IO::Handle.comb']
    each:
      - { code: 2, want: ab ca b }
      - { code: '"ab"', want: ab ab }
      - { code: '/\w/, 2', want: a b }
    eval: 'spurt "f", "abcab"; open("f").comb({{code}})'
    is: '{{want}}'
  - name: a loop can take the lines of a handle two at a time
    section: S32::IO/.lines
    source: roast/S16-filehandles/io_in_for_loops.t
    eval: 'spurt "f", "a\n1\nb\n2\n"; for open("f").lines -> $k, $v { print "$k=$v;" }'
    stdout: a=1;b=2;
  - name: a line ending that is not chomped is read as a plain newline
    section: S32::IO/.get
    source: Language/newline
    eval: 'spurt "f", "a\r\nb"; open("f", :!chomp).get.ords'
    is: 97 10
  - name: a cat handle reports its writing methods as not implemented
    features: ['IO::CatHandle']
    section: S32::IO/IO::Handle
    source: roast/APPENDICES/A02-some-day-maybe/io-cathandle.t
    each:
      - { code: say }
      - { code: flush }
      - { code: 'write(Blob.new)' }
    eval: 'IO::CatHandle.new.{{code}}'
    throws: { type: X::NYI, phase: run }
  - name: a redirected standard output reaches a file from a nested call, and comes back
    section: S32::IO/print()
    source: 'Language/variables#Special filehandles: STDIN, STDOUT and STDERR'
    eval: 'sub tell { 1.say; printf "%d", 2 }; { my $*OUT = open "f", :w; tell; $*OUT.close }; print 3; slurp "f"'
    stdout: 3
    raku: '"1\n2"'
