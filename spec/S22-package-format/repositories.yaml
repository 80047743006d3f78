title: Repositories and compilation units
section: S22/CompUnit::Repository
source: Type/CompUnit/Repository
setup: |
  sub dist($version) {
      mkdir "$version/bin";
      spurt "$version/bin/brew", '';
      spurt "$version/tea.rakumod", "no precompilation; print 'loaded $version ';";
      spurt "$version/META6.json", '{ "name": "Tea", "auth": "zef:ada", "api": "1", "version": "' ~ $version ~ '", "provides": { "Tea": "tea.rakumod" } }';
      Distribution::Path.new($version.IO)
  }
  sub folder($version) { CompUnit::Repository::FileSystem.new(prefix => dist($version).prefix.absolute) }
  sub installed(*@versions) {
      my $repo = CompUnit::Repository::Installation.new(prefix => mkdir('repo').absolute);
      $repo.install(dist($_), :!precompile) for @versions;
      $repo
  }
  sub tea(*%matchers) { CompUnit::DependencySpecification.new(short-name => 'Tea', |%matchers) }
cases:
  - name: a folder offers its distribution only if name, version, authority and API match
    section: S22/candidates
    source: Type/CompUnit/Repository/FileSystem#method candidates
    features: [CompUnit::Repository::FileSystem.candidates]
    eval: |
      my $repo = folder '1.2';
      $repo.candidates(tea).head.meta<version>,
      (\('Tea', :ver<1+>, :auth<zef:ada>, :api<1>), \('Tea', :ver<2+>), \('Tea', :auth<zef:bo>), \('Tea', :api<2>), \('Cup')).map({ $repo.candidates(|$_).grep(*.defined).elems })
    is: 1.2 1 0 0 0 0
  - name: files finds the distribution of a folder by a script in its bin
    section: S22/bin
    source: Type/CompUnit/Repository/FileSystem#method files
    features: [CompUnit::Repository::FileSystem.files]
    eval: |
      my $repo = folder '1.2';
      (\('bin/brew', :ver<1+>, :auth<zef:ada>, :api<1>), \('bin/brew', :name<Tea>), \('bin/brew', :ver<2+>), \('bin/pour')).map({ $repo.files(|$_).head<name> // '-' })
    is: Tea Tea - -
  - name: resolve describes a module in a folder without loading it
    section: S22/CompUnit::Repository::FileSystem
    source: Type/CompUnit/Repository/FileSystem#method resolve
    features: [CompUnit::Repository::FileSystem.resolve]
    eval: |
      my $unit = folder('1.2').resolve(tea);
      $unit.short-name, $unit.distribution.meta<version>
    is: Tea 1.2
    stdout: ''
  - name: need loads a module from a folder only once, into the list of loaded units
    section: S22/loaded
    source: Type/CompUnit/Repository/FileSystem#method need
    features: [CompUnit::Repository::FileSystem.need, CompUnit::Repository::FileSystem.loaded]
    eval: |
      my $repo = folder '1.2';
      $repo.loaded.elems, $repo.need(tea).short-name, $repo.need(tea).short-name, $repo.loaded.map({ .short-name })
    is: 0 Tea Tea Tea
    stdout: 'loaded 1.2 '
  - name: an installation hands the loading of a file to the next repository
    section: S22/load
    source: Type/CompUnit/Repository/FileSystem#method load
    features: [CompUnit::Repository::FileSystem.load, CompUnit::Repository::Installation.load]
    eval: |
      my $repo = CompUnit::Repository::Installation.new(prefix => mkdir('repo').absolute, next-repo => folder '1.2');
      $repo.load('tea.rakumod'.IO).repo.short-id
    is: file
    stdout: 'loaded 1.2 '
  - name: a specification's short-id picks the kind of repository
    section: S22/Specifying a CompUnit::Repository
    source: S22/Specifying a CompUnit::Repository
    features: [CompUnit::Repository::FileSystem.short-id, CompUnit::Repository::Installation.short-id]
    eval: |
      ('file#', 'inst#', '').map({ CompUnit::RepositoryRegistry.repository-for-spec($_ ~ mkdir('repo').absolute).short-id })
    is: file inst file
  - name: one version is installed twice only by force
    section: S22/CompUnit::Repository::Installation/install
    source: Type/CompUnit/Repository/Installation#method install
    features: [CompUnit::Repository::Installation.install]
    eval: |
      my $repo = installed '1.2';
      my $again = $repo.install(dist('1.2'), :!precompile) ~~ Failure;
      my $changed = dist '1.2'; spurt '1.2/tea.rakumod', 'changed';
      $repo.install($changed, :force, :!precompile);
      $again, $repo.candidates('Tea').map({ .content('tea.rakumod').open.slurp(:close) })
    is: True changed
  - name: candidates picks among the versions that are installed
    section: S22/CompUnit::Repository::Installation
    source: Type/CompUnit/Repository/Installation#method candidates
    features: [CompUnit::Repository::Installation.candidates]
    eval: |
      my $repo = installed '1.2', '2.0';
      ($repo.candidates(tea), $repo.candidates('Tea', :ver<2+>, :auth<zef:ada>, :api<1>), $repo.candidates('Tea', :auth<zef:bo>)).map({ .map({ .meta<ver> }).sort.join(',') }).join('|')
    is: 1.2,2.0|2.0|
  - name: uninstall removes one distribution and leaves the others
    section: S22/uninstall
    source: Type/CompUnit/Repository/Installation#method uninstall
    features: [CompUnit::Repository::Installation.uninstall]
    eval: |
      my $repo = installed '1.2', '2.0';
      $repo.uninstall($repo.candidates('Tea', :ver<2.0>).head);
      $repo.candidates('Tea').map({ .meta<ver> })
    is: '1.2'
  - name: files finds an installed distribution by a script in its bin
    section: S22/bin
    source: Type/CompUnit/Repository/Installation#method files
    features: [CompUnit::Repository::Installation.files]
    eval: |
      my $repo = installed '1.2';
      (\('bin/brew', :ver<1+>, :auth<zef:ada>, :api<1>), \('bin/brew', :name<Tea>), \('bin/brew', :ver<2+>), \('bin/pour')).map({ $repo.files(|$_).head<name> // '-' })
    is: Tea Tea - -
  - name: the highest installed version that matches is resolved
    section: S11/Tie-breaking
    source: Type/CompUnit/Repository/Installation#method resolve
    features: [CompUnit::Repository::Installation.resolve]
    eval: |
      my $repo = installed '1.10', '1.9';
      $repo.resolve(tea).version, $repo.resolve(tea version-matcher => '1.9').version
    is: 1.10 1.9
  - name: need loads the installed copy of a module into the list of loaded units
    section: S22/Installation
    source: Type/CompUnit/Repository/Installation#method need
    features: [CompUnit::Repository::Installation.need, CompUnit::Repository::Installation.loaded]
    eval: |
      my $repo = installed '1.2'; unlink '1.2/tea.rakumod';
      $repo.loaded.elems, $repo.need(tea).version, $repo.loaded.map({ .short-name })
    is: 0 1.2 Tea
    stdout: 'loaded 1.2 '
  - name: a repository of one's own passes what it does not handle to the next
    features: [CompUnit::Repository.resolve, CompUnit::Repository.load]
    eval: |
      class Mine does CompUnit::Repository { method id { 'mine' }; method need(|) { }; method loaded { () } }
      my $repo = Mine.new(next-repo => folder '1.2');
      $repo.resolve(tea).short-name, $repo.load('tea.rakumod'.IO).repo.short-id
    is: Tea file
  - name: a CompUnit reports what it was created with
    section: S22/CompUnit
    source: Type/CompUnit
    features: [CompUnit.short-name, CompUnit.version, CompUnit.auth, CompUnit.repo, CompUnit.repo-id, CompUnit.precompiled, CompUnit.distribution, CompUnit.from]
    eval: |
      my $unit = CompUnit.new(short-name => 'Tea', version => v1.2, auth => 'zef:ada', from => 'Perl5', repo => folder('1.2'), repo-id => 'x1', distribution => dist('1.2'));
      $unit.short-name, $unit.version, $unit.auth, $unit.from, $unit.repo.short-id, $unit.repo-id, $unit.precompiled, $unit.distribution.meta<name>
    is: Tea 1.2 zef:ada Perl5 file x1 False Tea
  - name: use lib puts a repository at the head of the chain
    section: S22/$*REPO
    source: Language/pragmas#lib
    features: [pragmas.lib]
    eval: |
      use lib 'first';
      use lib 'second'.IO;
      $*REPO.prefix.basename, $*REPO.next-repo.prefix.basename
    is: second first
  - name: a module reads the resources of its own distribution
    section: S22/%?RESOURCES
    source: Type/Distribution/Resource#method IO
    features: [Distribution::Resource.IO]
    eval: |
      mkdir 'dist/resources/data'; spurt 'dist/resources/data/menu.txt', 'sencha';
      spurt 'dist/tea.rakumod', 'sub menu is export { %?RESOURCES<data/menu.txt> }';
      spurt 'dist/META6.json', '{ "name": "Tea", "resources": ["data/menu.txt"], "provides": { "Tea": "tea.rakumod" } }';
      my $menu = EVAL 'use lib "dist"; use Tea; menu()';
      $menu.slurp, $menu.IO ~~ IO::Path, $menu.IO.slurp
    is: sencha True sencha
  - name: repo-chain lists the repositories from the head on, with an installation among them
    source: Language/compilation
    eval: |
      my @all = $*REPO.repo-chain;
      @all[0] === $*REPO, @all[1] === $*REPO.next-repo, so @all.first(CompUnit::Repository::Installation)
    is: True True True
