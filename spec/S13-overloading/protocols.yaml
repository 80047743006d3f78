title: How built-ins reach the Str, gist, Numeric, Bool, ACCEPTS and WHICH of a class
section: S13/Type Casting
source: Language/contexts
cases:
  - name: an object's Str is its text in {{what}}
    source: Language/contexts#String
    each:
      - { what: concatenation, use: "~$o, $o ~ 1, 1 ~ $o", want: ab ab1 1ab }
      - { what: interpolation, use: '"$o {$o}"', want: ab ab }
      - { what: an interpolated array, use: 'my @a = $o, $o; "@a[]"', want: ab ab }
      - { what: string comparison, use: "$o eq 'ab', $o lt 'aa', $o leg 'b'", want: True False Less }
      - { what: repetition, use: $o x 2, want: abab }
      - { what: a join, use: "($o, [$o]).join('-'), [~] $o, $o", want: ab-ab abab }
      - { what: a format, use: "sprintf('|%3s|', $o)", want: "| ab|" }
      - { what: a hash key, use: "my %h; %h{$o} = 1; %h.keys", want: ab }
      - { what: a match against a string, use: "$o ~~ 'ab', $o ~~ 'b'", want: True False }
      - { what: a regex match, use: ~($o ~~ /b/), want: b }
      - { what: a replacement, use: "'xy'.subst('x', { $o })", want: aby }
      - { what: the text of a pair, use: (k => $o).Str.words, want: k ab }
    eval: |
      class C { method Str { 'ab' } }
      my $o = C.new;
      {{use}}
    is: "{{want}}"
  - name: print and put use an object's Str, and say its gist, wherever they are declared
    section: S16/Functions
    source: Type/Mu#routine gist
    forms: member.basic
    with:
      body: method Str { 'str' }; method gist { 'gist' }
    eval: my $o = {{obj}}; print $o; put $o; say $o; $o.say; $o.put
    stdout: "strstr\ngist\ngist\nstr\n"
  - name: the gist of a collection uses the gist of its elements
    section: S02/The .gist method
    source: Type/Mu#routine gist
    each:
      - { value: "[$o, ($o,)]", want: "[mine (mine)]" }
      - { value: "%(k => $o)", want: "{k => mine}" }
      - { value: ($o => $o), want: mine => mine }
      - { value: set($o), want: Set(mine) }
      - { value: any($o), want: any(mine) }
    eval: |
      class C { method gist { 'mine' } }
      my $o = C.new;
      {{value}}.gist
    is: "{{want}}"
  - name: concatenation and interpolation prefer Stringy to Str
    basis: observed
    eval: |
      class C { method Str { 'str' }; method Stringy { 'stringy' } }
      my $o = C.new;
      $o ~ '', "$o"
    is: stringy stringy
  - name: an object's Numeric is its number in {{what}}
    source: Language/contexts#Number
    each:
      - { what: a prefix, use: "+$o, -$o", want: 6 -6 }
      - { what: arithmetic, use: "$o + 1, 1 - $o, $o * $o, $o / 4, $o ** 2", want: 7 -5 36 1.5 36 }
      - { what: equality, use: "$o == 6, $o != 6", want: True False }
      - { what: a reduction, use: "[+] $o, $o", want: 12 }
      - { what: a sum, use: "($o, 1).sum", want: 7 }
      - { what: an assignment operator, use: my $n = 1; $n += $o, want: 7 }
      - { what: a match against a number, use: "$o ~~ 6, $o ~~ 7", want: True False }
    eval: |
      class C { method Numeric { 6 } }
      my $o = C.new;
      {{use}}
    is: "{{want}}"
  - name: a subscript uses the Int of an object
    basis: observed
    eval: |
      class C { method Int { 1 } }
      <a b c>[C.new]
    is: b
  - name: ++ and -- use the succ and pred of an object
    section: S03/Autoincrement precedence
    source: Language/operators#prefix ++
    forms: member.basic
    with:
      body: has $.n = 0; method succ { self.new(n => $!n + 10) }; method pred { self.new(n => $!n - 1) }
    eval: my $o = {{obj}}; my $old = $o++; --$o; $old.n, $o.n
    is: 0 9
  - name: an object's Bool decides {{what}}
    section: S02/Context
    source: Language/contexts#Boolean
    each:
      - { what: the prefixes, use: "?$o, !$o, (so $o), (not $o)", want: False True False True }
      - { what: if and unless, use: "(do if $o { 1 } else { 2 }), (3 unless $o)", want: 2 3 }
      - { what: a ternary, use: $o ?? 1 !! 2, want: 2 }
      - { what: the logical operators, use: "($o || 1), ($o && 1).^name, ($o xor 2)", want: 1 C 2 }
      - { what: "||=", use: $o ||= 5; $o, want: 5 }
      - { what: a filter, use: "(1, 2).grep({ $o }).elems", want: 0 }
      - { what: a junction, use: "so(any($o, 0)), so(none($o))", want: False True }
      - { what: a where clause, use: "subset Fit where { $o }; 1 ~~ Fit", want: False }
    eval: |
      class C { method Bool { False } }
      my $o = C.new;
      {{use}}
    is: "{{want}}"
  - name: a loop asks an object's Bool anew before each turn
    section: S02/Context
    source: Language/contexts#Boolean
    forms: member.basic
    with:
      body: has $.left is rw = 2; method Bool { $!left > 0 }
    eval: my $o = {{obj}}; while $o { print $o.left-- }; $o.left = -1; repeat { print ++$o.left } until $o
    stdout: "2101"
  - name: a false object is still defined
    section: S02/Context
    source: Type/Mu#routine defined
    eval: |
      class C { method Bool { False } }
      ?C.new, (C.new // 'other').^name, do with C.new { 'with' }
    is: False C with
  - name: the default Bool of an object follows its defined
    section: S02/Context
    source: Type/Mu#routine Bool
    eval: |
      class C { method defined { False } }
      ?C.new, C.new // 'other'
    is: False other
  - name: an object's ACCEPTS is the test in {{what}}
    section: S03/Smart matching
    source: Language/operators#infix ~~
    each:
      - { what: grep and first, use: "(1..4).grep($even), (1..4).first($even, :k)", want: 2 4 1 }
      - { what: a where clause, use: "multi f($ where $even) { 'y' }; multi f($) { 'n' }; f(2), f(3)", want: y n }
      - { what: a junction, use: "so(4 ~~ $even | 3), so(5 ~~ $even | 3)", want: True False }
      - { what: a list pattern, use: "(2, 1) ~~ ($even, 1), (1, 1) ~~ ($even, 1)", want: True False }
      - { what: the end of a sequence, use: "(1, * + 3 ... $even)", want: 1 4 }
    eval: |
      class Even { method ACCEPTS($n) { $n %% 2 } }
      my $even = Even.new;
      {{use}}
    is: "{{want}}"
  - name: an ACCEPTS for instances leaves the type object its type check
    section: S03/Smart matching
    source: Language/operators#infix ~~
    forms: member.basic
    with:
      body: "multi method ACCEPTS(::?CLASS:D: Int $n) { $n > 0 }"
    eval: 1 ~~ {{obj}}, 1 ~~ {{type}}, {{obj}} ~~ {{type}}
    is: True False True
  - name: a smartmatch asks only the object on its right
    section: S03/Smart matching
    source: Language/operators#infix ~~
    eval: |
      class C { method ACCEPTS($) { True } }
      1 ~~ C.new, C.new ~~ Int
    is: True False
  - name: an object's WHICH is its identity in {{what}}
    section: S02/The .WHICH Method for Value Types
    source: Type/ValueObjAt
    features: [mop.WHICH]
    each:
      - { what: ===, use: "$a === $same, $a === $other", want: True False }
      - { what: unique and squish, use: "($a, $other, $same).unique.elems, ($a, $same, $other).squish.elems", want: 2 2 }
      - { what: a bag, use: "bag($a, $same, $other){$a}", want: 2 }
      - { what: an object hash, use: "my %h{Any}; %h{$a} = 1; %h{$same}++; %h{$a}, %h{$other}:exists", want: 2 False }
      - { what: classify, use: "($a, $same, $other).classify({ $_ }).elems", want: 2 }
    eval: |
      class C { has $.n; method WHICH { ValueObjAt.new("C|$!n") } }
      my ($a, $same, $other) = C.new(n => 1), C.new(n => 1), C.new(n => 2);
      {{use}}
    is: "{{want}}"
  - name: objects with one Str are still different members of a set
    section: S02/The .WHICH Method for Value Types
    source: Type/Mu#method WHICH
    eval: |
      class C { method Str { 'same' } }
      my ($a, $b) = C.new, C.new;
      set($a, $b, $a).elems, $a eq $b
    is: 2 True
  - name: the candidates of CALL-ME are chosen by the arguments
    source: roast/S13-overloading/typecasting-long.t
    features: [Callable.CALL-ME]
    eval: |
      class C { multi method CALL-ME() { 'none' }; multi method CALL-ME(Int $) { 'int' }; multi method CALL-ME(Str $) { 'str' } }
      my $o = C.new;
      $o(), $o(1), $o.(|['a'])
    is: none int str
  - name: a CALL-ME of the type object takes the place of coercion
    source: roast/S13-overloading/typecasting-long.t
    each:
      - { kind: class }
      - { kind: role }
    eval: |
      {{kind}} T { method CALL-ME($n) { $n + 1 }; method COERCE($) { self.new } }
      T(1), T.(2)
    is: 2 3
