// What the bundled suite promises of itself.
import { readFileSync } from 'node:fs';
import t from 'tap';
import { catalogSections, withAncestors } from '../dist/catalog/sections.js';
import { load, readBaseline } from '../dist/index.js';
import { ROOT, workspace } from './support.js';

const { cases } = load();
const promised = cases.filter(({ basis }) => basis === 'spec');
const testable = [...catalogSections().values()].filter(({ depth, untestable }) => depth > 0 && !untestable);
const within = (synopses) => testable.filter(({ id }) => synopses.split(' ').includes(id.slice(0, 3)));
const covered = new Set(promised.flatMap(({ section }) => withAncestors(section)));
const ids = (sections) => sections.map(({ id }) => id);

t.test('it passes lint, with every baseline', async (t) => {
  t.match(
    workspace(t).cli([
      'lint',
      '--baseline',
      `${ROOT}/baselines/rakudo.yaml`,
      '--baseline',
      `${ROOT}/baselines/rakupp.yaml`,
      '--baseline',
      `${ROOT}/baselines/rakudo-2024.09.yaml`,
      '--baseline',
      `${ROOT}/baselines/rakudo-rakuast-2024.09.yaml`,
    ]),
    { status: 0, stderr: /^$/ },
  );
  t.same(
    [...readBaseline(`${ROOT}/baselines/rakudo.yaml`).entries].filter(([, { reason }]) => !reason),
    [],
    "each of Rakudo's failures has its reason",
  );
});

t.test('depth: three cases for each testable section of the object model and routines', async (t) => {
  const deep = within('S06 S12 S13 S14');
  t.ok(deep.length >= 115);
  t.same(ids(deep.filter(({ id }) => promised.filter(({ section }) => section === id).length < 3)), []);
});

t.test(
  'breadth: cases for each top-level section of the core synopses, and for every synopsis that can have any',
  async (t) => {
    const core = within('S02 S03 S04 S05 S07 S09 S10 S11 S15 S16 S17 S26 S29 S32').filter(({ depth }) => depth === 1);
    t.same(ids(core.filter(({ id }) => !covered.has(id))), []);
    t.same(
      [...new Set(testable.map(({ synopsis }) => synopsis))].filter((id) => !covered.has(id)),
      [],
    );
    t.same(ids(cases.filter(({ section }) => catalogSections().get(section).untestable)), []);
  },
);

t.test('size, and the constructors that it must state', async (t) => {
  const tagged = new Set(promised.flatMap(({ features }) => features.filter((id) => id.includes('.'))));
  t.ok(cases.length >= 10_000);
  t.ok(new Set(cases.map(({ id, variant }) => variant?.rule ?? id)).size >= 4500);
  t.ok(tagged.size >= 2000);
  const types =
    'Mu Backtrace Blob Complex ComplexStr Date DateTime Rational Map IO::Path IO::Socket::INET IO::Special IntStr NumStr RatStr Uni Nil Proc Proc::Async Proxy Semaphore Seq Supplier Thread Version';
  t.same(
    types.split(' ').filter((type) => !tagged.has(`${type}.new`)),
    [],
  );
});

t.test('every promised rule names its source', async (t) => {
  t.same(ids(promised.filter(({ source }) => !source)), []);
});

t.test('no released id has disappeared', async (t) => {
  const released = readFileSync(`${ROOT}/test/released/ids.txt`, 'utf8').trimEnd().split('\n');
  const now = new Set(ids(cases));
  t.equal(released.length, 1639);
  t.same(
    released.filter((id) => !now.has(id)),
    [],
  );
});
