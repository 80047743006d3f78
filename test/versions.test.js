import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import t from 'tap';
import { DEBIAN_RELEASES, sourcesFor } from '../dist/dev/debian-sources.js';
import { onOtherRakudo } from '../dist/dev/other-rakudo.js';
import { readBaseline } from '../dist/gate/baseline.js';
import { ROOT, results } from './support.js';

const read = (name) => readFileSync(join(ROOT, name), 'utf8');
const supported = JSON.parse(read('package.json')).engines.node;

t.test(
  'engines promises no Node that a dependency refuses, and the documented workflow uses one of them',
  async (t) => {
    const needs = Object.entries(JSON.parse(read('package-lock.json')).packages)
      .filter(([name, { dev, engines }]) => name && !dev && engines?.node)
      .map(([name, { engines }]) => [name, engines.node]);
    t.ok(needs.length > 0);
    for (const [name, range] of needs) t.ok(semver.subset(supported, range), `${name} needs ${range}`);
    const documented = read('docs/ci-gate.md').match(/(?<=node-version: )\d+/g);
    for (const major of documented) t.ok(semver.subset(major, supported), major);
  },
);

t.test('on a Rakudo with no baseline, the differences are listed, and over 1% of losses fail', async (t) => {
  const verdict = (losses) => {
    const cases = Array.from({ length: 199 }, (_, n) => ({ id: `a/${n}`, status: n < losses ? 'fail' : 'pass' }));
    const run = results('rakudo 2025.01', [...cases, { id: 'a/gain', known: { status: 'fail' } }]);
    return onOtherRakudo(JSON.parse(run), '2024.09', 'my clone/rakudo-2025.01.yaml');
  };
  t.match(verdict(0), {
    isGood: true,
    explanation: /is 2025.01.*2024.09.*\n {2}a\/gain\n.*--baseline 'my clone\/rakudo-2025.01.yaml' --update-baseline$/s,
  });
  t.match(verdict(2), { isGood: true, explanation: 'Failing here but not there: 2 cases\n  a/0\n  a/1\n' });
  t.match(verdict(3), { isGood: false, explanation: 'More than 1% of the 200 cases' });
});

t.test("another Debian release comes from the machine's own mirror, signed by Debian", async (t) => {
  const debian = 'ID=debian\nVERSION_CODENAME=bookworm\n';
  const [vendor, security] = ['file:/vendor/ bookworm main', 'file:/security/ bookworm-security main'];
  const mirror = ['file:/mirror/ bookworm main', 'file:/mirror/ bookworm-updates main'];
  const expected = /^deb \[signed-by=\S+debian-archive-keyring.gpg\] file:\/mirror\/ trixie main\n$/;
  t.match(sourcesFor('trixie', [vendor, security, ...mirror].join('\n'), debian), expected);
  t.match(sourcesFor('trixie', [security, mirror[0]].join('\n'), debian), expected);
  t.equal(sourcesFor('trixie', security, debian), undefined);
  t.equal(sourcesFor('trixie', 'file:/u/ noble main', 'ID=ubuntu\nID_LIKE=debian\nVERSION_CODENAME=noble'), undefined);
});

t.test('each Rakudo that has a baseline can be fetched, and CI runs it', async (t) => {
  const versions = readdirSync(join(ROOT, 'baselines'))
    .filter((name) => /^rakudo(?:-[\d.]+)?\.yaml$/.test(name))
    .map((name) => readBaseline(join(ROOT, 'baselines', name)).engine.version)
    .sort();
  t.same([...DEBIAN_RELEASES.keys()], versions);
  t.match(read('.ci/run'), `for version in ${versions.join(' ')};`);
});
