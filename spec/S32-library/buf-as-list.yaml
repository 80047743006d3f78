title: Buffers in loops, variables and operators
section: S32::Containers/Buf
source: Type/Blob
cases:
  - name: a loop over a blob that is not an item goes over its elements
    each:
      - { code: 'for Blob.new(1, 2, 3) -> $x, $y = 0 { print $x + $y }' }
      - { code: 'my $b := Buf.new(3, 3); print $_ for $b' }
      - { code: 'sub f(Blob:D $b) { for $b -> $x { print $x } }; f("\x03\x03".encode)' }
    eval: '{{code}}'
    stdout: 33

  - name: the list methods work on the elements of a blob
    each:
      - { code: '$b.map(* + 1), $b.join("-")', want: '((8 9 10) 7-8-9)' }
      - { code: '$b.rotor(2, :partial), $b.batch(2)', want: '(((7 8) (9)) ((7 8) (9)))' }
      - { code: '$b.pairs, $b.kv, $b.keys', want: '((0 => 7 1 => 8 2 => 9) (0 7 1 8 2 9) (0 1 2))' }
      - { code: '$b.grep(* > 7), $b.first(* > 7), $b.head(2), $b.tail', want: '((8 9) 8 (7 8) 9)' }
      - { code: '$b.sum, $b.max, $b.min', want: '(24 9 7)' }
    eval: my $b = Blob.new(7, 8, 9); ({{code}}).gist
    is: '{{want}}'
  - name: an element of a buffer is assigned in place wherever the buffer is held
    source: Type/Buf
    each:
      - { code: 'my %h = b => Buf.new(1, 2); %h<b>[1] = 258; %h<b>[0]++; %h<b>' }
      - { code: 'my @a = Buf.new(1, 9),; @a[0][1] = 258; @a[0][0] += 1; @a[0]' }
      - { code: 'class A { has Buf $.b .= new(1, 9); method m { $!b[1] = 258; $!b[0]++; $!b } }; A.new.m' }
      - { code: 'sub f { state $b = Buf.new(0); $b[1] = 258; $b[0]++; $b }; f(); f()' }
    eval: '{{code}}'
    raku: Buf.new(2,2)
  - name: a bitwise operator on two buffers gives a buffer of their type
    section: S32::Containers/Buf Operators
    source: roast/S03-operators/buf.t
    eval: (Blob.new(6) ~^ Blob.new(3)).raku, (Buf.new(6) ~& Buf.new(3)).raku, ("a".encode ~| "b".encode).decode
    is: Blob.new(5) Buf.new(2) c

  - name: the string bitwise operators combine codepoints and not their encoding
    section: S03/Additive precedence
    source: 'Language/operators#infix ~^'
    basis: observed
    eval: ("A" ~^ "\xFF").ords, ("\x100" ~| "\x01").ords, ("\x3B1" ~& "\xFF").ords
    is: 190 257 177

  - name: a native type before a declared list gives each variable its width
    section: S02/Native types
    source: 'Language/nativetypes#Types with native representation and size'
    eval: my uint8 ($a, $b) = 257, 2; ($a, $b) = $b + 255, $a + 259; $a, $b
    is: 1 4

  - name: the text of a literal is normalized in every kind of quote
    section: S15/NFG
    source: 'Language/unicode#Normalization'
    eval: ('Ω', "Ω", q[Ω], <Ω>).map(*.ord)
    is: 937 937 937 937
