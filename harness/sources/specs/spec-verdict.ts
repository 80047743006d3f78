import { lastWords, shortened, statusOfFault } from '../../cases/excerpts.js';
import { describeEnding, type Outcome } from '../../engine/adapter.js';
import { Stream } from '../../probe/observation.js';
import type { Verdict } from '../../results/model.js';
import type { SpecCase } from './spec-case.js';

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
    ...lastWords(ending, observation.stderr.output(), isShown ? undefined : stdout, stdout),
  };
}
