import type { Executor } from '../../engine/adapter.js';
import { declaresGlobally } from '../../probe/batching.js';
import { Stream } from '../../probe/observation.js';
import { forFork, newMark, type Probe, standalone } from '../../probe/program.js';
import { altersObjects, canShareSetup, whyUnforkable, whyUnshareable } from '../../probe/sharing.js';
import type { Verdict } from '../../results/model.js';
import type { SpecCase } from './spec-case.js';
import { located, withMilestones } from './spec-stop.js';
import { judgeSpecCase } from './spec-verdict.js';

const DEFAULT_TIMEOUT_SECONDS = 10;

/** Names that Rakudo numbers in order of compilation, so that they depend on what a worker ran before. */
const NUMBERED_BY_PROCESS = /<anon\W*\d|EVAL_\d/;

function textOf({ setup, claim }: SpecCase): string {
  return [setup, ...claim.code].join('\n;\n');
}

/** Why a case could tell a fork of a started Rakudo from a fresh process. */
export function whyFresh(spec: SpecCase): string | undefined {
  if (spec.language) return 'sets a language version';
  if (NUMBERED_BY_PROCESS.test(JSON.stringify(spec.claim.stated)))
    return 'expects a name that depends on what was compiled before';
  return whyUnforkable(textOf(spec));
}

/** Why a case is never given to a warm worker. */
export function whyIsolated(spec: SpecCase): string | undefined {
  return whyFresh(spec) ?? (spec.claim.readsStderr ? 'reads standard error' : whyUnshareable(textOf(spec)));
}

export function probeOf({ setup, claim, language }: SpecCase): Probe {
  return { setup, statements: claim.probe(setup), sole: claim.sole, language };
}

/** The probe, with what a warm worker needs to know of it. */
export function warmProbeOf(spec: SpecCase): Probe {
  const { setup, claim } = spec;
  const probe = probeOf(spec);
  const code = claim.code.join('\n;\n');
  const alters = claim.alters || altersObjects(`${setup}\n${code}`);
  const sharesSetup = setup !== '' && !alters && !declaresGlobally(code) && canShareSetup(setup, probe.statements);
  return { ...probe, alters, sharesSetup };
}

export function timeoutMsOf(spec: SpecCase, timeoutSeconds: number | undefined): number {
  return (spec.timeout ?? timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS) * 1000;
}

export function runIsolated(spec: SpecCase, engine: Executor, timeoutSeconds: number | undefined): Promise<Verdict> {
  return verdictOf(spec, engine, timeoutSeconds, (mark) => standalone(withMilestones(probeOf(spec)), mark));
}

/** Milestones only explain a failure, so a case has them only if its failure would be taken from the fork. */
export function runForked(
  spec: SpecCase,
  forks: Executor,
  timeoutSeconds: number | undefined,
  isKnown: boolean,
): Promise<Verdict> {
  const probe = isKnown ? withMilestones(probeOf(spec)) : probeOf(spec);
  return verdictOf(spec, forks, timeoutSeconds, (mark) => forFork(probe, mark));
}

async function verdictOf(
  spec: SpecCase,
  engine: Executor,
  timeoutSeconds: number | undefined,
  programWith: (mark: string) => string,
): Promise<Verdict> {
  const mark = newMark();
  const source = programWith(mark);
  const outcome = await engine.execute({ source, timeoutMs: timeoutMsOf(spec, timeoutSeconds) });
  const verdict = judgeSpecCase(spec, outcome, mark);
  if (verdict.status === 'pass') return verdict;
  return located(verdict, spec, { source, ending: outcome.ending, records: new Stream(outcome.stdout, mark) });
}
