title: The options of a Pod block
section: S26/Standard configuration options
source: Language/pod#Configuration information
cases:
  - name: an option's value has the type of its literal
    features: [Pod::Block.config]
    each:
      - { option: :k, value: Bool::True }
      - { option: :!k, value: Bool::False }
      - { option: :k(False), value: Bool::False }
      - { option: ':k[True]', value: Bool::True }
      - { option: :k<str>, value: '"str"' }
      - { option: ":k('a, b')", value: '"a, b"' }
      - { option: :k("7"), value: '"7"' }
      - { option: :k(42), value: '42' }
      - { option: ':k[-42]', value: '-42' }
      - { option: :42k, value: '42' }
      - { option: :k(99999999999999999999), value: '99999999999999999999' }
    eval: |
      =for Memo {{option}}
      text

      $=pod[0].config<k><>
    raku: '{{value}}'
  - name: an option's value may be a fraction
    eval: |
      =for Memo :k(2.5)
      text

      $=pod[0].config<k> * 2, $=pod[0].config<k> ~~ Numeric
    is: 5 True
  - name: an option's value may be a list of mixed types
    each:
      - { option: ":k(1, 'b c', True)", items: 1|"b c"|Bool::True }
      - { option: ":k[1, 'b']", items: 1|"b" }
      - { option: :k<a b c>, items: '"a"|"b"|"c"' }
    eval: |
      =for Memo {{option}}
      text

      $=pod[0].config<k>.map({ .raku }).join("|")
    is: '{{items}}'
  - name: an option's value may be a hash
    eval: |
      =for Memo :k{a => 1, 'b c' => 'x', d => False}
      text

      my %k = $=pod[0].config<k>; %k.elems, %k<a>, %k{'b c'}, %k<d>
    raku: (3, 1, "x", Bool::False)
  - name: options go on in lines that start with an equals sign and a space
    each:
      - { head: =for Memo, tail: ' ' }
      - { head: =begin Memo, tail: =end Memo }
      - { head: =begin table, tail: =end table }
      - { head: =begin code, tail: =end code }
    eval: |
      {{head}} :a(1)
      =     :b(2)
      = :c(3)
      text
      {{tail}}
      $=pod[0].config.sort.map({ .key ~ .value })
    is: a1 b2 c3
  - name: an inner block does not have the options of the block around it
    eval: |
      =begin Box :a(1)
      =for Memo :b(2)
      text
      =end Box
      $=pod[0].config.keys, $=pod[0].contents[0].config.keys
    is: a b
  - name: a config directive can name a formatting code
    section: S26/Pre-configuring formatting codes
    source: S26/Pre-configuring formatting codes
    eval: |
      =begin pod
      =config C<> :allow<B>
      =para C<a B<b>>
      =end pod
      $=pod[0].contents[1].contents[0].contents.first(Pod::FormattingCode).contents.first(Pod::FormattingCode).type
    is: B
