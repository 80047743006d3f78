import { DOMParser } from '@xmldom/xmldom';
import t from 'tap';
import { annotations } from '../dist/report/github.js';
import { junitXml } from '../dist/report/junit.js';
import { resultsSchema } from '../dist/results/model.js';
import { invocation } from '../dist/support/invocation.js';
import { failing, passing, ROOT, results, spec, workspace } from './support.js';

const stored = (cases) => resultsSchema.parse(JSON.parse(results('my-raku 1.0', cases)));
const errorsOf = (cases) => annotations(stored(cases)).match(/^::error .*/gm);

t.test('every case that runs has a duration, warm or not', async (t) => {
  const w = workspace(t, {
    'a.yaml': spec([passing('warm'), passing('too'), failing('alone'), passing('slow', { setup: 'sleep 0.3' })]),
  });
  w.cli('run a.yaml --jobs 1');
  const times = w.json('reports/results.json').cases.map(({ ms }) => ms);
  t.ok(times.every((ms) => ms > 0) && times[3] >= 300, times.join());
});

t.test("junit.xml has times and unique names, and only the attributes of Jenkins' schema", async (t) => {
  const xml = junitXml(
    stored([
      { id: 'a/x', name: 'same', ms: 1500, file: 'a.yaml' },
      { id: 'a/y', name: 'same', ms: 4, file: 'a.yaml', line: 7, status: 'fail' },
      { id: 'a/z', name: 'same (a/x)', status: 'skip' },
      { id: 'b/x', name: 'same', ms: 1_234_567, status: 'crash' },
    ]),
  );
  const all = (tag) => [...new DOMParser().parseFromString(xml, 'text/xml').getElementsByTagName(tag)];
  const values = (tag, name) => all(tag).map((each) => each.getAttribute(name));
  for (const [tag, allowed] of Object.entries({
    testsuites: 'errors failures name tests time',
    testsuite: 'errors failures file name skipped tests time',
    testcase: 'classname name time',
  })) {
    const used = new Set(all(tag).flatMap((each) => [...each.attributes].map(({ name }) => name)));
    t.equal([...used].sort().join(' '), allowed);
  }
  t.same(values('testcase', 'time'), ['1.500', '0.004', '0.000', '1234.567']);
  t.same(values('testsuite', 'time'), ['1.504', '1234.567']);
  t.same(values('testcase', 'name'), ['same (a/x) (a/x)', 'same (a/y)', 'same (a/x)', 'same']);
  t.match(all('failure')[0].textContent, /^at a.yaml:7\n/);
});

t.test("annotations put regressions first, within GitHub's limits", async (t) => {
  const gains = Array.from({ length: 12 }, (_, n) => ({ id: `a/gain-${n}`, known: { status: 'fail' } }));
  const finding = { what: 'is', expected: '%\n'.repeat(2000), got: 'x\n'.repeat(2000), ok: false };
  const loss = { id: 'a/loss', name: `loss${':'.repeat(300)}`, status: 'fail', file: 'a.yaml', findings: [finding] };
  const errors = errorsOf([...gains, loss]);
  const [, title, message] = /^::error file=a.yaml,line=1,title=(loss.*?)::(.*)/.exec(errors[0]);
  t.equal(errors.length, 10);
  t.ok(title.length <= 255 && message.length <= 4096);
  t.match(message, /^failed%0A.*roastery repro a\/loss a.yaml$/);
  t.match(annotations(stored([...gains, loss])), /^::notice .*no room for 3 more annotations/m);
});

t.test('an annotation never points into node_modules', async (t) => {
  for (const file of ['node_modules/roastery/spec/a.yaml', '/usr/lib/node_modules/roastery/spec/a.yaml'])
    t.match(errorsOf([{ id: 'a/b', status: 'fail', file }]), [/^::error title=a\/b::/]);
});

t.test('a printed command begins with npx wherever roastery is not on PATH', async (t) => {
  t.equal(invocation({}, '/usr/bin/roastery', '/'), 'roastery');
  t.equal(invocation({ npm_execpath: 'npm-cli.js' }, 'main.js', '/'), 'npx roastery');
  t.equal(invocation({}, '/mine/node_modules/.bin/roastery', '/'), 'npx roastery');
  t.equal(invocation({}, 'dist/cli/main.js', ROOT), 'npx roastery');
});
