format: 1
name: mine
command: raku
case-env:
  MVM_SPESH_DISABLE: 1
version: "1.0"
fudge: rakudo.moar
worker: rakudo
