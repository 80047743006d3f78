format: 1
name: rakudo
command: raku
# A case ends before MoarVM's specializer pays off, and its thread takes a third of the process's time.
case-env:
  MVM_SPESH_DISABLE: 1
version:
  args: [--version]
  pattern: 'Rakudo[^\d\n]*(\d{4}\.\d\d(?:[\w.-]*\w)?)'
fudge: rakudo.moar
worker: rakudo
