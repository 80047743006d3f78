import { describeEnding, type Ending, type Outcome } from '../engine/adapter.js';
import type { SpecCase } from '../load/case.js';
import { Stream } from '../probe/observation.js';
import type { Finding, Status, Verdict } from '../results/model.js';
import { LIMITS } from '../support/limits.js';
import { clip } from '../support/text.js';
import { lastWords } from './excerpts.js';

export function statusOfFault(ending: Ending): Status {
  return ending.kind === 'crash' || ending.kind === 'timeout' ? ending.kind : 'fail';
}

/** A pass needs every finding to hold, the probe's last record, and a clean exit. */
export function judgeSpecCase({ claim, setup }: SpecCase, { ending, ...printed }: Outcome, mark: string): Verdict {
  const observation = { stdout: new Stream(printed.stdout, mark), stderr: new Stream(printed.stderr, mark) };
  const findings = claim.judge(observation, setup).map(shortened);
  const finished = observation.stdout.text('done') !== undefined;
  const ranWell = finished && ending.kind === 'exit' && ending.code === 0;
  if (ranWell && findings.length > 0 && findings.every(({ ok }) => ok)) return { status: 'pass', findings };
  const stdout = observation.stdout.output();
  const isShown = ranWell && findings.some(({ ok, got }) => !ok && got === stdout.toString());
  const early = ending.kind === 'exit' && !finished ? ' before the case finished' : '';
  return {
    status: statusOfFault(ending),
    findings,
    ...(ranWell ? {} : { reason: `the engine ${describeEnding(ending)}${early}` }),
    ...lastWords(ending, observation.stderr.output(), isShown ? undefined : stdout),
  };
}

/** Cuts long texts to a part that still shows where they first differ. */
function shortened(finding: Finding): Finding {
  const { expected, got } = finding;
  const most = LIMITS.shownCharacters;
  if (expected.length <= most && got.length <= most) return finding;
  let same = 0;
  while (!finding.ok && same < got.length && got[same] === expected[same]) same++;
  const from = same > most / 2 ? same - most / 2 : 0;
  // Copied, or the part would keep the whole text in memory.
  const part = (text: string): string =>
    Buffer.from((from > 0 ? `(${from} characters) …` : '') + clip(text.slice(from), most)).toString();
  return { ...finding, expected: part(expected), got: part(got) };
}
