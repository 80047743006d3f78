import t from 'tap';
import { excerptOf } from '../dist/cases/excerpts.js';
import { withRuntimeDeath } from '../dist/engine/deaths.js';
import { passing, RAKU, spec, workspace } from './support.js';

const RUST = "thread 'main' panicked at src/eval.rs:7:1:\nindex out of bounds\n";
const REPORTS = [
  ['a Rust panic', 101, RUST],
  ['a Rust panic', 101, "\nthread '<unnamed>' (4711) panicked at src/a.rs:1:1:\n"],
  ['a Go panic', 2, 'panic: runtime error: index out of range [1]\n\ngoroutine 1 [running]:\nmain.main()\n'],
  ['a Go panic', 2, 'fatal error: all goroutines are asleep - deadlock!\n\ngoroutine 1 [chan receive]:\n'],
  ['a sanitizer report', 1, '==71==\u001b[1m\u001b[31mERROR: AddressSanitizer: heap-use-after-free on address 0x6\n'],
  ['a sanitizer report', 23, '==71==ERROR: LeakSanitizer: detected memory leaks\n'],
  ['a sanitizer report', 66, 'WARNING: ThreadSanitizer: data race (pid=9)\n'],
  ['a sanitizer report', 1, 'src/add.cpp:3:5: runtime error: signed integer overflow\n'],
  ['an uncaught C++ exception', 3, "terminate called after throwing an instance of 'std::out_of_range'\n"],
  ['an uncaught C++ exception', 1, 'libc++abi: terminating due to uncaught exception of type int\n'],
  ['a MoarVM panic', 1, 'MoarVM panic: Memory allocation failed; could not allocate 8 bytes\n'],
  ['a MoarVM panic', 1, 'MoarVM oops in spesh thread: Spesh: failed to fix up handler\n'],
];
const exit = (code) => ({ kind: 'exit', code });
const ending = (given, said) => withRuntimeDeath(given, Buffer.from(said));

t.test("a runtime's report is a crash only together with its way of ending", async (t) => {
  for (const [name, code, said] of REPORTS) {
    const crash = { kind: 'crash', cause: `${name}, with exit status ${code}`, exit: code };
    t.same(ending(exit(code), `${'trace\n'.repeat(300_000)}${said}`), crash, name);
    t.same(ending(exit(0), said), exit(0));
    t.same(ending({ kind: 'timeout' }, said), { kind: 'timeout' });
    t.same(ending(exit(code), said.replace(/^/gm, '    # ')), exit(code), 'quoted in a diagnostic');
    t.same(ending(exit(code), 'Died\n  in block <unit>'), exit(code));
  }
  t.same(ending(exit(1), RUST), exit(1));
  t.same(ending(exit(2), 'panic: a word that Raku grammars use'), exit(2));
  t.same(ending(exit(1), 'case.raku:3:5: runtime error: no such method'), exit(1), "an engine's own error message");
  t.same(ending({ kind: 'crash', cause: 'killed by SIGABRT' }, RUST), {
    kind: 'crash',
    cause: 'a Rust panic, killed by SIGABRT',
  });
});

t.test('a long output keeps its start and its end', async (t) => {
  t.match(
    excerptOf(Buffer.from(`first${'🦋'.repeat(50_000)}last\n`)),
    /^first🦋+.? … \(\d+ characters left out\) … 🦋+last$/u,
  );
  t.equal(excerptOf(Buffer.from('\u001b[31mshort\u001b[0m\n')), 'short');
});

t.test('specs and test files crash alike, and keep both streams; a case that prints the words passes', async (t) => {
  const w = workspace(t, {
    'a.yaml': spec([passing('dies', { setup: '# doomed' }), passing('says so', { setup: `note Q[${RUST}]` })]),
    'b.t': '# doomed',
    engine: `#!/bin/sh\ngrep -qs doomed "$1" || exec '${RAKU}' "$@"\nseq 9000; echo last out; seq 9000 >&2; echo "${RUST}" >&2; exit 101`,
  });
  const { stdout } = w.cli('run a.yaml b.t --exec ./engine --jobs 1');
  const died = { status: 'crash', reason: /a Rust panic/, stderr: /^1\n.*out of bounds$/s, stdout: /^1\n.*last out$/s };
  t.match(w.json('reports/results.json').cases, [died, { status: 'pass' }, died]);
  t.match(stdout, /^ {2}stdout: ".*last out"$/m);
  t.match(w.read('reports/junit.xml'), /<error [^>]*>.*the engine printed.*last out.*the engine said/s);
});
