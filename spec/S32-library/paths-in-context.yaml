title: Paths, their subclasses and the directory they were made in
section: S32::IO/IO::Path
cases:
  - name: a subclass of IO::Path is smartmatched as a path
    section: S32::IO/Subclasses
    source: 'Type/IO::Path#method ACCEPTS'
    eval: my \P = IO::Path::Unix; spurt "f", "x"; P.new("a").add("b") ~~ P.new("a/b"), "a" ~~ P.new("b"), P.new("f") ~~ :f, P.new("f") ~~ :d
    is: True False True False
  - name: a file operation resolves a path against the path's own directory
    source: 'Type/IO::Path#attribute CWD'
    setup: mkdir "d"; sub at($n) { IO::Path.new($n, :CWD("d".IO.absolute)) }; spurt "d/a", "x";
    each:
      - { code: 'at("a").s, at("a").lines, at("a").f, at("a").open.slurp(:close), at("a").slurp', want: 1 x True x x }
      - { code: at("a").copy(at("b")); at("b").rename(at("c")); at("a").unlink; at("e").mkdir; dir("d")».basename.sort, want: c e }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an exception of the file system can be made by hand
    section: S32::Exception/X::IO
    basis: observed
    eval: my $e = X::IO::Copy.new(:from<a>, :to<b>, :os-error<z>); $e ~~ X::IO, $e.from, $e.to, $e.os-error, X::IO::Mkdir.new(:path<p>, :mode(1), :os-error<z>).path
    is: True a b z p
