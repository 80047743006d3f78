title: How formatting codes are parsed
section: S26/Pod/Formatting codes
source: Language/pod#Formatting codes
setup: |
  sub shape($n) {
      return $n if $n ~~ Str;
      my $inside = $n.contents.map(&shape).join;
      $n ~~ Pod::FormattingCode ?? $n.type ~ "[" ~ $inside ~ "]" !! $inside
  }
  sub code-in($block) { $block.contents[0].contents.first(Pod::FormattingCode) }
cases:
  - name: a code parts the text around it and keeps the spaces
    section: S26/Significance indicators
    source: roast/S26-documentation/08-formattingcodes.t
    each:
      - { letter: B }
      - { letter: I }
      - { letter: U }
    eval: |
      =para very {{letter}}<hot> tea

      $=pod[0].contents[0].contents.map(&shape).join("|")
    is: very |{{letter}}[hot]| tea
  - name: K, T and R codes recognize the codes inside them
    section: S26/Example specifiers
    source: S26/Example specifiers
    features: [Pod::FormattingCode.type]
    each:
      - { letter: K }
      - { letter: T }
      - { letter: R }
    eval: |
      =para {{letter}}<a B<b>>

      shape $=pod[0]
    is: '{{letter}}[a B[b]]'
  - name: a code may be delimited by several angles or by guillemets
    each:
      - { text: B<<a > b>> }
      - { text: B<<<a > b>>> }
      - { text: B«a > b» }
    eval: |
      =para {{text}}

      shape $=pod[0]
    is: B[a > b]
  - name: balanced angles inside a code are text
    source: roast/S26-documentation/08-formattingcodes.t
    each:
      - { letter: B }
      - { letter: C }
    eval: |
      =para {{letter}}<%h<key> too> end

      shape $=pod[0]
    is: '{{letter}}[%h<key> too] end'
  - name: only a capital letter right before an angle starts a code
    each:
      - { text: b<hot> }
      - { text: B <hot> }
      - { text: 1 < 2 > 0 }
    eval: |
      =para {{text}} I<tea>

      shape $=pod[0]
    is: '{{text}} I[tea]'
  - name: a code may start in the middle of a word, and two may touch
    eval: |
      =para unB<believ>I<able>s

      shape $=pod[0]
    is: unB[believ]I[able]s
  - name: a code may span the lines of a paragraph
    source: S26/Pod/Formatting codes
    eval: |
      =para B<very
      hot> tea

      shape $=pod[0]
    is: B[very hot] tea
  - name: codes are recognized in headings, items and named blocks
    each:
      - { name: head1 }
      - { name: item }
      - { name: TITLE }
    eval: |
      ={{name}} a I<b>

      shape $=pod[0]
    is: a I[b]
  - name: a V code inside another code keeps the outer one
    section: S26/Verbatim text
    source: Language/pod#Verbatim text
    eval: |
      =para B<V<I<x>>>

      shape $=pod[0]
    is: B[I<x>]
  - name: a Z code is kept apart from the text
    section: S26/Inline comments
    source: Language/pod#Comments
    eval: |
      =para tea Z<check this> time

      shape $=pod[0]
    is: tea Z[check this] time
  - name: a note can hold other codes
    section: S26/Annotations
    source: Language/pod#Notes
    eval: |
      =para teaN<see I<Leaves>>.

      shape $=pod[0]
    is: teaN[see I[Leaves]].
  - name: an S code keeps its spaces
    section: S26/Space-preserving text
    source: S26/Space-preserving text
    eval: |
      =para a   S<b   c>

      shape($=pod[0]).subst("\x[A0]", " ", :g)
    is: a S[b   c]
  - name: a D code lists synonyms after a bar
    section: S26/Definitions
    source: S26/Definitions
    features: [Pod::FormattingCode.meta]
    eval: |
      =para D<tea|chai;cha>

      shape($=pod[0]), code-in($=pod[0]).meta.join("/")
    is: D[tea] chai/cha
  - name: a P code holds the address of what is placed
    section: S26/Placement links
    source: Language/pod#Placement links
    eval: |
      =para P<file:notice.txt>

      shape $=pod[0]
    is: P[file:notice.txt]
  - name: a link with no bar has its target as its text
    section: S26/Links
    source: Language/pod#Links
    eval: |
      =para L<file:menu.txt>

      shape $=pod[0]
    is: L[file:menu.txt]
  - name: the text of a link can hold codes, and a bar inside them parts nothing
    section: S26/Links
    source: roast/S26-documentation/08-formattingcodes.t
    features: [Pod::FormattingCode.meta]
    eval: |
      =para L<C<a|b> op|#Bars>

      shape($=pod[0]), code-in($=pod[0]).meta[0]
    is: 'L[C[a|b] op] #Bars'
  - name: an E code takes a number in any base, a Unicode name or an HTML name
    section: S26/Entities
    source: Language/pod#Unicode
    each:
      - { entity: '171' }
      - { entity: 0b10101011 }
      - { entity: '0o253' }
      - { entity: 0d171 }
      - { entity: laquo }
      - { entity: LEFT-POINTING DOUBLE ANGLE QUOTATION MARK }
    eval: |
      =para E<{{entity}}>

      shape $=pod[0]
    is: E[«]
  - name: an E code takes several entities with semicolons between
    section: S26/Entities
    source: Language/pod#Unicode
    eval: |
      =para E<171;amp;0x1F375>

      code-in($=pod[0]).contents.join.ords
    is: 171 38 127861
  - name: an index entry may have no text
    section: S26/Indexing terms
    source: Language/pod#Indexing terms
    eval: |
      =para X<|drinks>tea

      shape $=pod[0]
    is: X[]tea
