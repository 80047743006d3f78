S22/TERMINOLOGY: The section is a glossary.
S22/meta-version: Only an installer, such as zef, acts on it; the language keeps the key as data, which S22/meta covers.
S22/:from<bin>: Only an installer, such as zef, acts on it; the language keeps the key as data, which S22/meta covers.
S22/:from<native>: Only an installer, such as zef, acts on it; the language keeps the key as data, which S22/meta covers.
S22/System specific values: Only an installer, such as zef, acts on it; the language keeps the key as data, which S22/meta covers.
S22/Dependency hints: Only an installer, such as zef, acts on it; the language keeps the key as data, which S22/meta covers.
S22/build-depends: Only an installer, such as zef, acts on it; the language keeps the key as data, which S22/meta covers.
S22/test-depends: Only an installer, such as zef, acts on it; the language keeps the key as data, which S22/meta covers.
S22/license: It informs people and search tools; the language keeps the key as data, which S22/meta covers.
S22/tags: It informs people and search tools; the language keeps the key as data, which S22/meta covers.
S22/emulates: The design was never implemented, and is in neither roast nor the Raku docs.
S22/supersedes: The design was never implemented, and is in neither roast nor the Raku docs.
S22/superseded-by: The design was never implemented, and is in neither roast nor the Raku docs.
S22/excludes: The design was never implemented, and is in neither roast nor the Raku docs.
S22/hooks: The design was never implemented, and is in neither roast nor the Raku docs.
S22/Distribution::Local::Tar: The design was never implemented, and is in neither roast nor the Raku docs.
S22/t: An installer runs these tests; the language does nothing with the folder.
S22/CompUnit::Repository/new: The repository became a role with no constructor; a specification is read by the registry instead.
S22/precomp: The method was abandoned; a repository precompiles on its own.
