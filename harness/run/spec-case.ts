import type { Engine } from '../engine/engine.js';
import { judgeSpecCase } from '../judge/spec-case.js';
import type { SpecCase } from '../load/case.js';
import { newMark, type Probe, standalone } from '../probe/program.js';
import { whyUnshareable } from '../probe/sharing.js';
import type { Verdict } from '../results/model.js';

export const DEFAULT_TIMEOUT_SECONDS = 10;

/** Names that Rakudo numbers in order of compilation, so that they depend on what a worker ran before. */
const NUMBERED_BY_PROCESS = /<anon\|\d|EVAL_\d/;

/** Why a case is never given to a warm worker. */
export function whyIsolated({ language, setup, claim }: SpecCase): string | undefined {
  if (language) return 'sets a language version';
  if (claim.readsStderr) return 'reads standard error';
  return whyUnshareable([setup, ...claim.code].join('\n;\n'), claim.changes);
}

/** A warm worker can only say "pass". Every other verdict comes from a process that ran nothing else. */
export async function runSpecCase(
  spec: SpecCase,
  engine: Engine,
  timeoutSeconds: number | undefined,
): Promise<Verdict> {
  const probe: Probe = { body: spec.setup + spec.claim.probe(spec.setup), language: spec.language };
  const timeoutMs = (spec.timeout ?? timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS) * 1000;
  if (engine.warm && whyIsolated(spec) === undefined) {
    const mark = newMark();
    const stdout = await engine.warm.run(probe, mark, timeoutMs);
    const verdict =
      stdout && judgeSpecCase(spec, { stdout, stderr: Buffer.alloc(0), ending: { kind: 'exit', code: 0 } }, mark);
    if (verdict?.status === 'pass' && !NUMBERED_BY_PROCESS.test(JSON.stringify(spec.claim.stated))) return verdict;
  }
  const mark = newMark();
  return judgeSpecCase(spec, await engine.execute({ source: standalone(probe, mark), timeoutMs }), mark);
}
