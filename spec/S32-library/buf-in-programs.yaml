title: Buffers as programs combine them
section: S32::Containers/Buf
source: Type/Buf
cases:
  - name: a buffer can be appended to itself
    eval: my $b = Buf.new(1, 2); $b.append($b); $b.list
    is: 1 2 1 2
  - name: blobs of wide elements are joined by element
    section: S32::Containers/Buf Operators
    source: Language/operators#infix ~
    eval: (buf16.new(300) ~ buf16.new(400, 1)).list
    is: 300 400 1
  - name: a buffer binds to an array parameter, which writes to it
    eval: sub f(@b) { @b[0] = 7 }; my $b = Buf.new(1, 8); f($b); $b.list
    is: 7 8
  - name: only an encoded blob knows an encoding
    source: roast/S32-container/buf.t
    eval: Blob.new.encoding.defined, 'a'.encode.encoding
    is: False utf-8
  - name: a character cut between two blobs decodes once they are joined
    source: Type/Blob#method decode
    eval: my $b = 'é'.encode; ($b.subbuf(0, 1) ~ $b.subbuf(1)).decode
    is: 'é'
  - name: a variable of a sized buffer type is constructed by a mutating call
    eval: my buf32 $b .= new(70000); $b.push(1); $b.list, $b.bytes
    is: 70000 1 8
  - name: a buffer is built from a native array, an encoded blob or several lists
    each:
      - code: my uint8 @a = 2, 4; Buf.new(@a).list
      - code: Buf.new("\x02".encode).append("\x04".encode).list
      - code: Buf.new(|(2,), 4 xx 1).list
    eval: '{{code}}'
    is: 2 4
  - name: arithmetic on an element of a buffer wraps at its width
    each:
      - code: my $b = buf8.new(255, 0); $b[0]++; $b[1] -= 1; $b.list
        is: 0 255
      - code: my $b = buf32.new(0xFFFFFFFF); $b[0] += 2; $b[0]
        is: 1
    eval: '{{code}}'
    is: '{{is}}'
  - name: an element of a 64-bit buffer keeps its top bit
    eval: buf64.new(2 ** 64 - 1)[0]
    is: 18446744073709551615
  - name: splice on a wide buffer counts elements
    source: Type/Buf#method splice
    eval: my $b = buf16.new(300, 400, 500); $b.splice(1, 1, buf16.new(600, 700)); $b.list
    is: 300 600 700 500
  - name: a sized blob type accepts only blobs of that width
    source: Type/Blob
    eval: buf8.new ~~ blob8, buf16.new ~~ blob8, 'a'.encode ~~ blob8, blob8.new ~~ buf8
    is: True False True False
  - name: a blob is one element of a list that is flattened
    source: Type/Blob
    eval: flat(Blob.new(1, 2), Blob.new(3)).map(*.elems)
    is: 2 1
