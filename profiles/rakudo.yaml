format: 1
name: rakudo
command: raku
# A case ends before MoarVM's specializer pays off, and its thread takes a third of the process's time.
case-env:
  MVM_SPESH_DISABLE: 1
  # Half of a start is page faults. Where the C library is glibc, huge pages avoid them.
  GLIBC_TUNABLES: glibc.malloc.hugetlb=1:glibc.malloc.top_pad=16777216
version:
  args: [--version]
  pattern: 'Rakudo[^\d\n]*(\d{4}\.\d\d(?:[\w.-]*\w)?)'
fudge: rakudo.moar
worker: rakudo
