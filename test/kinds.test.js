import { join } from 'node:path';
import t from 'tap';
import { load, run } from '../dist/index.js';
import { specs } from '../dist/sources/specs/spec-source.js';
import { RAKU, ROOT, workspace } from './support.js';

const suite = load([join(ROOT, 'test/specs')]);

for (const isolate of [false, true]) {
  t.test(`true specs pass and false ones fail on Rakudo, ${isolate ? 'isolated' : 'warm'}`, async (t) => {
    const { cases } = await run(suite, { isolate, onNotice: (text) => t.fail(text) });
    t.equal(cases.length, suite.cases.length);
    for (const each of cases) t.equal(each.status, each.name.startsWith('true') ? 'pass' : 'fail', each.id, each);
    const wrong = cases.find(({ id }) => id === 'dispatch/false-two-wrong-calls').findings.filter(({ ok }) => !ok);
    t.match(wrong, [
      { what: 'call (0)', expected: 'int', got: 'zero' },
      { what: 'call (2)', expected: 'zero', got: 'int' },
    ]);
  });
}

t.test('repro prints plain Raku that shows the expected result', async (t) => {
  const w = workspace(t);
  const printed = {
    'eval/true-is': /^2\n$/,
    'eval/true-all-of-is-raku-and-type': /^1 2\n\[1, 2\]\nArray\n$/,
    'eval/true-a-heredoc-and-a-closing-comment': /^2!\n$/,
    'eval/true-language-6-c': /^6\.c\n$/,
    'eval/true-compile-phase': /^X::Undeclared: /,
    'eval/false-throws-nothing': /^nothing was thrown\n$/,
    'roundtrip/true-differs-though-eqv': /\(\$!n=1\)\n.*\(\$!n=0\)\nTrue\n$/,
    'roundtrip/true-throws': /^Polar.new\(r => 1\)\nX::AdHoc: /,
    'rebless/true-accepted': /^accepted\nTrue\n33\n$/,
    'dispatch/true-as-methods': /^zero\nint\nX::Multi::NoMatch: /,
  };
  for (const [id, output] of Object.entries(printed)) {
    const program = specs.repro(suite.cases.find((each) => each.id === id));
    t.notMatch(program, /roastery/i);
    t.match(program, /# expected/);
    t.match(w.exec(RAKU, [w.write('repro.raku', program)]).stdout, output, id);
  }
});
