title: Routines that return containers
section: S06/Lvalue subroutines
cases:
  - name: a call to an is rw sub can be assigned to
    source: Type/Routine
    features: [Routine.is rw]
    eval: |
      my $store = 1;
      sub slot is rw { $store }
      slot() = 5;
      slot()++;
      $store
    is: 6
  - name: a returned Proxy runs STORE on assignment and FETCH on reading
    source: S06/Lvalue subroutines
    features: [Proxy.new]
    eval: |
      my $cents = 0;
      sub euros is rw {
          Proxy.new(FETCH => sub ($) { $cents / 100 }, STORE => sub ($, $new) { $cents = $new * 100 })
      }
      euros() = 3;
      $cents, euros() + 1
    is: 300 4
  - name: a call to an ordinary sub cannot be assigned to
    source: S06/Processing of returned values
    eval: |
      my $store = 1;
      sub writable is rw { $store }
      sub ordinary { $store }
      writable() = 2;
      say $store;
      ordinary() = 3
    stdout: "2\n"
    throws: { type: X::Assignment::RO, phase: run }
  - name: an is raw sub hands back the container that it was given
    section: S06/Raw subroutines
    source: S06/Raw subroutines
    features: [Routine.is raw]
    eval: |
      sub same(\thing) is raw { thing }
      my @a = 1;
      my %h;
      same(@a[0]) = 8;
      same(%h<k>) = 9;
      @a[0], %h<k>
    is: 8 9
  - name: an is raw sub keeps an item an item and a list a list
    section: S06/Raw subroutines
    source: S06/Raw subroutines
    features: [Routine.is raw]
    eval: |
      sub same(\thing) is raw { thing }
      my $item = (1, 2, 3);
      my @from-item = same($item);
      my @from-list = same((1, 2, 3));
      @from-item.elems, @from-list.elems
    is: 1 3
  - name: a plain value from an is raw sub cannot be assigned to
    section: S06/Raw subroutines
    source: S06/Raw subroutines
    features: [Routine.is raw]
    eval: |
      sub same(\thing) is raw { thing }
      my $n;
      same($n) = 4;
      say $n;
      same(4) = 5
    stdout: "4\n"
    throws: { type: X::Assignment::RO, phase: run }
  - name: a returned variable is read at the time of the return
    section: S06/Processing of returned values
    source: S06/Processing of returned values
    eval: |
      my $n = 1;
      sub current { $n }
      my $bound := current();
      $n = 2;
      $bound
    is: 1
  - name: return-rw passes the container out
    section: S06/Processing of returned values
    source: S06/Processing of returned values
    features: [Mu.return-rw]
    eval: |
      my @cells = 0, 0;
      sub cell($i) { return-rw @cells[$i] }
      cell(1) = 9;
      @cells
    is: 0 9
  - name: a plain return is read-only even in an is rw sub
    section: S06/Processing of returned values
    source: Type/Routine#trait is rw
    features: [Routine.is rw]
    setup: my $n = 1; sub implicit is rw { $n }; sub explicit is rw { return $n }
    eval: explicit() = 3
    refused: { unlike: implicit() = 2; $n, is: 2, phase: run }
  - name: binding to a signature matches pairs up by name
    section: S06/Pairs as lvalues
    source: S06/Pairs as lvalues
    eval: |
      my ($w, $h);
      :(:width($w), :height($h)) := (height => 2, width => 7);
      $w, $h
    is: 7 2
  - name: a my declaration on the left of a binding acts as a signature
    section: S06/Pairs as lvalues
    source: S06/Pairs as lvalues
    eval: |
      my (:$city, :$zip = 'none') := \(city => 'Oslo');
      $city, $zip
    is: Oslo none
  - name: a Pair cannot be assigned to, though its value can
    section: S06/Pairs as lvalues
    source: S06/Pairs as lvalues
    eval: |
      my $size = 1;
      (size => $size).value = 2;
      say $size;
      (size => $size) = 3
    stdout: "2\n"
    throws: { type: X::Assignment::RO, phase: run }
