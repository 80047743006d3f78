import type { CaseOptions } from '../cases/source.js';
import { endedWith } from '../engine/adapter.js';
import type { WarmPool } from '../engine/warm.js';
import { newMark } from '../probe/program.js';
import type { Verdict } from '../results/model.js';
import { type Case, sourceOf } from '../sources/all-sources.js';

/** A warm worker can only say "pass". Every other verdict must come from a process that ran nothing else. */
export async function passesWhenWarm(
  cases: readonly Case[],
  pool: WarmPool,
  optionsOf: (each: Case) => CaseOptions,
): Promise<Map<Case, Verdict>> {
  const jobs = cases.flatMap((each) => {
    const { sharing } = sourceOf(each);
    if (!sharing) return [];
    return {
      each,
      sharing,
      probe: sharing.probeOf(each),
      mark: newMark(),
      timeoutMs: sharing.timeoutMsOf(each, optionsOf(each)),
    };
  });
  const outputs = await pool.run(jobs);
  const passes = new Map<Case, Verdict>();
  for (const [at, { each, sharing, mark }] of jobs.entries()) {
    const output = outputs[at];
    if (!output) continue;
    const verdict = sharing.judge(each, { ...endedWith({ kind: 'exit', code: 0 }), stdout: output.stdout }, mark);
    if (verdict.status === 'pass') passes.set(each, { ...verdict, ms: output.ms });
  }
  return passes;
}
