# Compiled by a forker, and never run. It has the common syntax once, and declares nothing outside its own scope.
my &tell := &*take('a b');
my role R { method m(Int:D $x = 1, :$y, *@rest) { $x + self.n } }
my class C is Cool does R { has Int $.a is rw = 1; has @!b; submethod TWEAK() { @!b.push: $!a++ }; multi method n(--> Str) { 'n' } }
multi f(Str $s where /^ (a+) \d <[b..c]> | 'e' $/) { -> \v { for 1, 2.5, 1e0 -> $n { .say if $_ && $n > 0 } } }
my sub g(&code, %h?, |c) { return code(|c) unless %h; my ($a, $b) = 1..^3; LEAVE $a ~= "$b {$a * 2}\n"; try die "x" }
{ my %h = a => [1]; tell('a', (do { %h<a>[*-1] ?? C.new(:a, :b(2), :!c).m !! <b c>.map(*.uc).join(' ') }).Str); CATCH { default { .^name } } }
my @list = gather { while True { take $++; last } }; given @list { when Int | Str { } }
if $*OUT.defined and not %*ENV{'a'} eq '' { await start { [+] @list».abs } } else { X::AdHoc.new ~~ Exception or 1 // Nil }
