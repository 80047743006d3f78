import { chmodSync } from 'node:fs';
import t from 'tap';
import { rakudoFudgeName } from '../dist/engine/identity.js';
import { anchoredArguments, anchoredVariables } from '../dist/engine/relative-paths.js';
import { load, run } from '../dist/index.js';
import { passing, RAKU, spec, workspace } from './support.js';

t.test('a wrapper that cannot start its engine is named before the run, with the cause', async (t) => {
  const w = workspace(t, {
    'a.yaml': spec([passing('one')]),
    relative: '#!/bin/sh\nexec ./build/raku "$@"',
    interpreter: '#!/no/such/shell\n',
    windows: '#!/bin/sh\r\nexec raku "$@"\r\n',
    deaf: '#!/bin/sh\nexec true',
    plain: '#!/bin/sh\n',
    'versioned.yaml': 'command: ./relative\nversion: { pattern: Rakudo }',
  });
  chmodSync(w.path('plain'), 0o644);
  const suite = load([w.path('a.yaml')]);
  const onStart = () => t.fail('the run began');
  for (const [name, message] of Object.entries({
    relative: /build\/raku.*\n.*relative is a script that cannot start its engine.*dirname/,
    interpreter: /interpreter: its #! line names \/no\/such\/shell, which does not exist/,
    windows: /windows: .*Unix line endings/,
    deaf: /deaf is a script that does not pass its arguments on/,
    plain: /not executable; run: chmod \+x .*plain$/,
    tmp: /it is a folder/,
  }))
    await t.rejects(run(suite, { engine: { exec: w.path(name) }, onStart }), message, name);
  await t.rejects(run(suite, { engine: w.path('versioned.yaml'), onStart }), /relative is a script that cannot start/);
});

t.test('library paths are taken from where the user stands', async (t) => {
  const w = workspace(t, {
    'lib/Greet.rakumod': 'unit module Greet; sub hi is export { "hi" }',
    'more/Part.rakumod': 'unit module Part; sub bye is export { "bye" }',
    'a.yaml': spec([{ name: 'mine', setup: 'use Greet; use Part;', eval: 'hi() ~ bye', is: 'hibye' }]),
  });
  const [lib, more] = [w.path('lib'), w.path('more')];
  t.same(anchoredArguments(['-Ilib', '-I', 'lib', '-I=lib', '-I.', '-Ilib,inst#more', '-Iabsent', 'lib'], w.dir), [
    ...[`-I${lib}`, '-I', lib, `-I=${lib}`, `-I${w.dir}`, `-I${lib},inst#${more}`],
    ...['-Iabsent', 'lib'],
  ]);
  t.same(anchoredVariables({ RAKULIB: 'file#lib, more', PERL6LIB: 'lib', OTHER: 'lib' }, w.dir), {
    RAKULIB: `file#${lib},${more}`,
    PERL6LIB: lib,
    OTHER: 'lib',
  });
  t.equal(w.cli(['run', 'a.yaml', '--exec', `'${RAKU}' -Ilib`], { env: { RAKULIB: 'more' } }).status, 0);
});

t.test("a slow start is not charged to a case, and does not cost the engine's version", async (t) => {
  const w = workspace(t, {
    'a.yaml': spec([passing('one', { timeout: 3 })]),
    slow: `#!/bin/sh\nsleep 4\nexec '${RAKU}' "$@"`,
  });
  t.equal(w.cli('run a.yaml --exec ./slow').status, 0);
  t.match(w.json('reports/results.json').engine.version, /^20\d\d\.\d\d/);
});

t.test('any command that greets as Rakudo gets its fudges and its backend', async (t) => {
  for (const [banner, name] of [
    ['Welcome to Rakudo™ v2024.09.\nImplementing Raku® v6.d.\nBuilt on MoarVM version 2024.09.', 'rakudo.moar'],
    ['Welcome to 𝐑𝐚𝐤𝐮𝐝𝐨™ v2022.02.\nBuilt on JVM version 11.', 'rakudo.jvm'],
    ['Welcome to \u001b[32mRakudo\u001b[0m™ Star v2025.01.\nBuilt on MoarVM version 2025.01.', 'rakudo.moar'],
    ['This is Rakudo version 2020.05 built on MoarVM version 2020.05', 'rakudo.moar'],
    ['my-raku 0.4, compatible with Rakudo v2024.09 built on MoarVM', undefined],
  ])
    t.equal(rakudoFudgeName(banner), name, banner);
  const w = workspace(t, {
    'roast/S12-class/a.t': 'print "1..1\\nok 1\\n";',
    'roast/S12-class/b.t': 'print "1..1\\nok 1\\n";',
    'roast/spectest.data': 'S12-class/a.t # moar\nS12-class/b.t # jvm\n',
    mine: `#!/bin/sh\nexec '${RAKU}' "$@"`,
  });
  w.cli('run roast --exec ./mine');
  t.same(Object.values(w.statuses()), ['pass', 'skip']);
});

t.test('rakudo-rakuast runs on RakuAST, or not at all', async (t) => {
  const code = 'use nqp; nqp::getcomp("Raku").parsegrammar.^name';
  const w = workspace(t, { 'a.yaml': spec([{ name: 'front end', eval: code, is: 'Raku::Grammar' }]) });
  const isNewer = /v20(?:2[3-9]|[3-9]\d)\./.test(w.exec(RAKU, ['--version']).stdout);
  t.match(
    w.cli('run a.yaml --engine rakudo-rakuast'),
    isNewer ? { status: 0 } : { status: 2, stdout: /^$/, stderr: /^cannot run as .*has no RakuAST/ },
  );
});
