import type { Case, SpecCase } from '../load/case.js';
import { digestOf } from '../load/ids.js';
import type { Selection } from '../load/select.js';
import { inBatches } from '../probe/batching.js';
import { byCodeUnit } from '../support/text.js';
import { probeOf } from './spec-case.js';

type IsShareable = (each: Case) => each is SpecCase;

export interface Task {
  readonly case: Case;
  /** Its place in the whole selection, and in this run's results. */
  readonly index: number;
  readonly at: number;
  /** The case again, if a warm worker is to try it first. */
  readonly warm: SpecCase | undefined;
}

/** A worker costs about as much to start as this many cases do in processes of their own. */
const CASES_WORTH_A_WORKER = 2;
/** Beyond this a larger compilation unit saves little. */
const LARGEST_BATCH = 32;

export function workersFor(cases: Selection['cases'], isShareable: IsShareable, jobs: number): number {
  let shareable = 0;
  for (const each of cases) if (isShareable(each.case) && ++shareable >= jobs * CASES_WORTH_A_WORKER) break;
  return Math.floor(shareable / CASES_WORTH_A_WORKER);
}

/** The groups in which cases are handed out, in the order that they start. */
export function schedule(
  cases: Selection['cases'],
  isShareable: IsShareable | undefined,
  jobs: number,
  seed: number | undefined,
): Task[][] {
  const tasks = cases.map(
    (each, at): Task => ({ ...each, at, warm: isShareable?.(each.case) ? each.case : undefined }),
  );
  const size = Math.min(LARGEST_BATCH, Math.ceil(tasks.length / (jobs * 4)));
  return inBatches(seed === undefined ? tasks : shuffled(tasks, seed), ({ warm }) => warm && probeOf(warm), size);
}

function shuffled<T>(items: readonly T[], seed: number): T[] {
  const keyed = items.map((item, at) => ({ item, key: digestOf(`${seed} ${at}`) }));
  return keyed.sort((a, b) => byCodeUnit(a.key, b.key)).map(({ item }) => item);
}
