title: Formatting codes
section: S26/Pod/Formatting codes
source: S26/Pod/Formatting codes
cases:
  - name: formatting codes nest
    section: S26/Significance indicators
    source: Language/pod#Formatting codes
    features: [Pod::FormattingCode.type]
    eval: |
      =para B<I<hot>>

      my $outer = $=pod[0].contents[0].contents.first(Pod::FormattingCode);
      $outer.type, $outer.contents.first(Pod::FormattingCode).type
    is: B I
  - name: a C code keeps other codes as text
    section: S26/Example specifiers
    source: S26/Example specifiers
    eval: |
      =para C<B<hot>>

      $=pod[0].contents[0].contents.first(Pod::FormattingCode).contents.join
    is: B<hot>
  - name: a V code leaves plain text in the paragraph
    section: S26/Verbatim text
    source: S26/Verbatim text
    eval: |
      =para very V<B<hot>> tea

      $=pod[0].contents[0].contents.join
    is: very B<hot> tea
  - name: a bar separates a link's text from its target
    section: S26/Links
    source: S26/Links
    features: [Pod::FormattingCode.meta]
    eval: |
      =para L<the menu|file:menu.txt>

      my $link = $=pod[0].contents[0].contents.first(Pod::FormattingCode);
      $link.contents[0], $link.meta[0]
    is: the menu file:menu.txt
  - name: an E code stands for the character with that number
    section: S26/Entities
    source: S26/Entities
    eval: |
      =para E<0xA7>

      $=pod[0].contents[0].contents.first(Pod::FormattingCode).contents[0]
    is: §
  - name: an X code lists its index entries after a bar
    section: S26/Indexing terms
    source: S26/Indexing terms
    basis: observed
    eval: |
      =para X<sencha|tea,green;drinks>

      $=pod[0].contents[0].contents.first(Pod::FormattingCode).meta.map({ .join('/') })
    is: tea/green drinks
