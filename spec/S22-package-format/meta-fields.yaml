title: What a distribution says about itself
section: S22/meta
source: Type/Distribution/Path#method meta
setup: |
  sub meta-of($fields) {
      spurt 'META6.json', '{ "provides": {}, ' ~ $fields ~ ' }';
      Distribution::Path.new('.'.IO).meta
  }
cases:
  - name: a name is kept with its package separators and escapes decoded
    section: S22/name
    features: [Distribution::Path.meta]
    eval: 'meta-of(''"name": "Th\u00e9::Pot"'')<name>'
    raku: '"Thé::Pot"'
  - name: a version stays the text that was written
    section: S22/version
    eval: 'meta-of(''"version": "1.10"'')<version>'
    raku: '"1.10"'
  - name: the least language version is kept when the distribution is installed
    section: S22/perl
    eval: |
      meta-of('"name": "Tea", "version": "1", "perl": "6.d"');
      my $repo = CompUnit::Repository::Installation.new(prefix => mkdir('repo').absolute);
      $repo.install(Distribution::Path.new('.'.IO), :!precompile);
      $repo.installed.head.meta<perl>
    raku: '"6.d"'
  - name: a description may hold quotes and characters beyond the basic plane
    section: S22/description
    eval: 'meta-of(''"description": "a \"hot\" \ud83c\udf75"'')<description>'
    is: a "hot" 🍵
  - name: the authors are a list in their order, even if there is one
    section: S22/authors
    eval: 'meta-of(''"authors": ["B", "A"]'')<authors>.join("|"), meta-of(''"authors": ["B"]'')<authors> ~~ Positional'
    is: B|A True
  - name: dependencies keep their phases and alternatives
    section: S22/depends
    eval: |
      my $needs = meta-of('"depends": { "runtime": { "requires": ["Cup:ver<1+>", { "any": ["Pot", "Urn"] }] } }')<depends><runtime><requires>;
      $needs[0], $needs[1]<any>[1]
    raku: ("Cup:ver<1+>", "Urn")
  - name: support is a hash of addresses
    section: S22/support
    eval: 'meta-of(''"support": { "source": "file:\/tea.git" }'')<support><source>'
    raku: '"file:/tea.git"'
  - name: the production flag is a Bool
    section: S22/production
    eval: 'meta-of(''"production": true'')<production>, meta-of(''"production": false'')<production>'
    raku: (Bool::True, Bool::False)
  - name: a META6.json that is no JSON is refused
    section: S22/META6.json
    source: Type/Distribution/Path#method new
    eval: 'meta-of(''"name": '')<name>'
    refused: { unlike: 'meta-of(''"name": "Tea"'')<name>', is: Tea, phase: run }
  - name: a folder with no META6.json is no distribution
    section: S22/DISTRIBUTION
    source: Type/Distribution/Path#method new
    features: [Distribution::Path.new]
    setup: 'mkdir ''bare''; mkdir ''full''; spurt ''full/META6.json'', ''{ "name": "Tea" }'';'
    eval: Distribution::Path.new('bare'.IO).meta<name>
    refused: { unlike: Distribution::Path.new('full'.IO).meta<name>, is: Tea, phase: run }
  - name: meta-file names another file for the metadata
    section: S22/Distribution
    source: Type/Distribution/Path#method new
    features: [Distribution::Path.new]
    eval: |
      spurt 'META6.json', '{ "name": "Usual" }'; spurt 'other.json', '{ "name": "Other" }';
      Distribution::Path.new('.'.IO, meta-file => 'other.json'.IO).meta<name>
    raku: '"Other"'
  - name: a distribution made from a hash needs no META6.json
    source: Type/Distribution/Hash#method meta
    features: [Distribution::Hash.meta]
    eval: Distribution::Hash.new({ name => 'Tea', tags => <hot wet> }, prefix => '.'.IO).meta<name tags>
    is: Tea hot wet
  - name: a distribution made from a hash finds its files below its prefix
    section: S22/Distribution
    source: Type/Distribution/Hash#method new
    features: ['Distribution::Hash.new', 'Distribution::Hash.content']
    eval: |
      mkdir 'dist'; spurt 'dist/a.txt', 'inner'; spurt 'a.txt', 'outer';
      Distribution::Hash.new({ name => 'Tea' }, prefix => 'dist'.IO).content('a.txt').open.slurp(:close)
    is: inner
  - name: content reads a listed resource by its path below the resources folder
    section: S22/resources
    source: Type/Distribution/Path#method content
    features: [Distribution::Locally.content]
    eval: |
      mkdir 'resources/data'; spurt 'resources/data/menu.txt', 'sencha';
      my $name = meta-of('"resources": ["data/menu.txt"]')<resources>[0];
      Distribution::Path.new('.'.IO).content("resources/$name").open.slurp(:close)
    is: sencha
  - name: prefix is the folder of a local distribution
    section: S22/Distribution
    source: Type/Distribution/Locally#method prefix
    features: [Distribution::Locally.prefix]
    eval: |
      mkdir 'dist'; spurt 'dist/META6.json', '{ "name": "Tea" }';
      Distribution::Path.new('dist'.IO).prefix.basename
    raku: '"dist"'
  - name: a class that does Distribution must have its {{needed}} method
    section: S22/Distribution
    source: Type/Distribution#Required Methods
    features: ['Distribution.{{needed}}']
    each:
      - { needed: meta, other: content }
      - { needed: content, other: meta }
    eval: my class Mine does Distribution { method {{other}}(|) { 1 } }; Mine.{{other}}
    refused: { unlike: 'my class Mine does Distribution { method {{other}}(|) { 1 }; method {{needed}}(|) { 2 } }; Mine.{{needed}}', is: '2', phase: compile }
