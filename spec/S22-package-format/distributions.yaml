title: Distributions
section: S22/provides
source: S22/provides
cases:
  - name: a folder's META6.json maps module names to files
    features: [Distribution::Path.meta]
    eval: |
      mkdir 'dist';
      spurt 'dist/META6.json', '{ "name": "Tea", "provides": { "Tea::Pot": "pot.rakumod" } }';
      Distribution::Path.new('dist'.IO).meta<provides><Tea::Pot>
    is: pot.rakumod
  - name: content gives a handle on a file of the distribution
    section: S22/content
    source: Type/Distribution/Path#method content
    features: [Distribution::Path.content]
    eval: |
      mkdir 'dist';
      spurt 'dist/META6.json', '{ "name": "Tea", "provides": { "Tea::Pot": "pot.rakumod" } }';
      spurt 'dist/pot.rakumod', 'unit module Tea::Pot;';
      Distribution::Path.new('dist'.IO).content('pot.rakumod').open.slurp(:close)
    is: unit module Tea::Pot;
