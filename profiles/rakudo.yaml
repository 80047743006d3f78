format: 1
name: rakudo
command: raku
version:
  args: [--version]
  pattern: 'Rakudo[^\d\n]*(\d{4}\.\d\d(?:[\w.-]*\w)?)'
fudge: rakudo.moar
worker: rakudo
