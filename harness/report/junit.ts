import { fileIdOf } from '../cases/ids.js';
import { failsRun, type Gated, standings } from '../gate/standing.js';
import { type Results, runLabel } from '../results/model.js';
import { groupBy, visible } from '../support/text.js';
import { failureLines, placeOf } from './failure.js';

/** XML 1.0 has no way to write most control characters, so they are spelled out. */
function xml(text: string): string {
  return visible(text, '\n\t').replace(
    /[&<>"\n\t]/g,
    (char) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' })[char] ?? `&#${char.charCodeAt(0)};`,
  );
}

function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${xml(String(value))}"`)
    .join('');
}

function elementFor({ result, standing }: Gated): 'failure' | 'error' | 'skipped' | undefined {
  if (!failsRun(standing)) return standing.kind === 'passed' ? undefined : 'skipped';
  return result.status === 'crash' || result.status === 'timeout' ? 'error' : 'failure';
}

function time(cases: readonly Gated[]): { time: string } {
  return { time: (cases.reduce((sum, { result }) => sum + (result.ms ?? 0), 0) / 1000).toFixed(3) };
}

function counts(cases: readonly Gated[]): Record<'tests' | 'failures' | 'errors' | 'skipped', number> {
  const having = (name: string): number => cases.filter((each) => elementFor(each) === name).length;
  return { tests: cases.length, failures: having('failure'), errors: having('error'), skipped: having('skipped') };
}

/** CI servers know a test by its class and name, and merge those that share both. An id tells them apart. */
function uniquelyNamed(cases: readonly Gated[]): [string, Gated][] {
  const asShown = ({ result }: Gated): string => visible(result.name).replace(/\s+/g, ' ').trim();
  const byName = groupBy(cases, (each) => [asShown(each)]);
  const taken = new Set(byName.keys());
  return cases.map((each) => {
    if (byName.get(asShown(each))?.length === 1) return [each.result.name, each];
    let name = asShown(each);
    while (taken.has(name)) name += ` (${each.result.id})`;
    taken.add(name);
    return [name, each];
  });
}

function testcase(name: string, each: Gated, run: Results): string {
  const { result, standing } = each;
  const open = `    <testcase${attributes({ name, classname: fileIdOf(result.id), ...time([each]) })}`;
  const element = elementFor(each);
  if (!element || standing.kind === 'passed') return `${open}/>\n`;
  const lines = standing.kind === 'broken' && result.file ? [`at ${placeOf(result)}`] : [];
  const detail = standing.kind === 'broken' ? [...lines, ...failureLines(result, run)].map(xml).join('\n') : '';
  return `${open}>\n      <${element}${attributes({ message: standing.note })}>${detail}</${element}>\n    </testcase>\n`;
}

function testsuite(name: string, cases: readonly Gated[], run: Results): string {
  const file = cases[0]?.result.file;
  const head = attributes({ name, ...counts(cases), ...time(cases), ...(file ? { file } : {}) });
  const body = uniquelyNamed(cases).map(([unique, each]) => testcase(unique, each, run));
  return `  <testsuite${head}>\n${body.join('')}  </testsuite>\n`;
}

/** Keeps to Jenkins' junit-10.xsd, which has no `skipped` on the root, and no `file` or `line` on a test case. */
export function junitXml(results: Results): string {
  const all = standings(results);
  const suites = [...groupBy(all, ({ result }) => [fileIdOf(result.id)])].map(([name, cases]) =>
    testsuite(name, cases, results),
  );
  const { tests, failures, errors } = counts(all);
  const head = attributes({ name: runLabel(results), tests, failures, errors, ...time(all) });
  return `<?xml version="1.0" encoding="UTF-8"?>\n<!-- format: 1 -->\n<testsuites${head}>\n${suites.join('')}</testsuites>\n`;
}
