import { failsRun, type Gated, standings } from '../gate/standing.js';
import { fileIdOf } from '../load/ids.js';
import { type Results, runLabel } from '../results/model.js';
import { groupBy, visible } from '../support/text.js';
import { failureLines } from './failure.js';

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

function counts(cases: readonly Gated[]): Record<string, number> {
  const having = (name: string): number => cases.filter((each) => elementFor(each) === name).length;
  return { tests: cases.length, failures: having('failure'), errors: having('error'), skipped: having('skipped') };
}

function testcase(each: Gated, run: Results): string {
  const { result, standing } = each;
  const open = `    <testcase${attributes({ name: result.name, classname: fileIdOf(result.id), file: result.file, line: result.line })}`;
  const element = elementFor(each);
  if (!element || standing.kind === 'passed') return `${open}/>\n`;
  const detail = standing.kind === 'broken' ? failureLines(result, run).map(xml).join('\n') : '';
  return `${open}>\n      <${element}${attributes({ message: standing.note })}>${detail}</${element}>\n    </testcase>\n`;
}

export function junitXml(results: Results): string {
  const all = standings(results);
  const suites = [...groupBy(all, ({ result }) => [fileIdOf(result.id)])].map(
    ([name, cases]) =>
      `  <testsuite${attributes({ name, ...counts(cases) })}>\n${cases.map((each) => testcase(each, results)).join('')}  </testsuite>\n`,
  );
  const root = `<testsuites${attributes({ name: runLabel(results), ...counts(all) })}>\n${suites.join('')}</testsuites>\n`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n<!-- format: 1 -->\n${root}`;
}
