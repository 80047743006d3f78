# Rakudo with its RakuAST front end. An older Rakudo ignores the variable, and its results would pass for RakuAST's.
format: 1
name: rakudo-rakuast
command: raku
env:
  RAKUDO_RAKUAST: 1
case-env:
  MVM_SPESH_DISABLE: 1
  GLIBC_TUNABLES: glibc.malloc.hugetlb=1:glibc.malloc.top_pad=16777216
version:
  args: [--version]
  pattern: 'Rakudo[^\d\n]*(\d{4}\.\d\d(?:[\w.-]*\w)?)'
requires:
  program: use nqp; print nqp::getcomp('Raku').parsegrammar.^name
  prints: Raku::Grammar
  otherwise: this Rakudo has no RakuAST front end; put a newer one first on PATH, or use --engine rakudo
fudge: rakudo.moar
worker: rakudo
