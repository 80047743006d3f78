# Raku++ starts in milliseconds, so it needs no warm worker. Its own $*RAKU.compiler.version is not its release.
format: 1
name: rakupp
command: rakupp
version:
  args: [--version]
  pattern: 'rakupp\)? v?(\d+(?:\.\d+)+)'
fudge: rakupp
