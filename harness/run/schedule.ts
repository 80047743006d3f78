import { digestOf } from '../cases/ids.js';
import type { Case } from '../load/case.js';
import { inBatches } from '../probe/batching.js';
import type { Probe } from '../probe/program.js';
import type { Known } from '../results/model.js';
import { sourceOf } from '../sources/all-sources.js';
import { byCodeUnit } from '../support/text.js';

export interface Task {
  readonly case: Case;
  /** Its place in the whole selection. */
  readonly index: number;
  /** Its place in this run's results. */
  readonly at: number;
}

/** A task's probe, if a warm worker is to try it first. */
export type SharedProbe = (task: Task) => Probe | undefined;

/** Beyond this a larger compilation unit saves little. */
const LARGEST_BATCH = 48;

/** A known failure would only have to be confirmed, so it goes straight to a process of its own. */
export function sharedProbes(known: ReadonlyMap<string, Known>): SharedProbe {
  const decided = new Map<Case, Probe | undefined>();
  return ({ case: each }) => {
    if (!decided.has(each)) {
      const { sharing } = sourceOf(each);
      decided.set(each, known.has(each.id) || sharing?.whyIsolated(each) ? undefined : sharing?.probeOf(each));
    }
    return decided.get(each);
  };
}

/** The groups in which tasks are handed out, in the order that they start. The cases of `first` lead. */
export function schedule(
  tasks: readonly Task[],
  sharedProbe: SharedProbe,
  jobs: number,
  seed: number | undefined,
  first: ReadonlySet<string> = new Set(),
): Task[][] {
  const size = Math.min(LARGEST_BATCH, Math.ceil(tasks.length / (jobs * 4)));
  const ordered = seed === undefined ? tasks : shuffled(tasks, seed);
  const part = (isFirst: boolean): Task[] => ordered.filter((task) => first.has(task.case.id) === isFirst);
  return [true, false].flatMap((isFirst) => inBatches(part(isFirst), sharedProbe, size));
}

function shuffled<T>(items: readonly T[], seed: number): T[] {
  const keyed = items.map((item, at) => ({ item, key: digestOf(`${seed} ${at}`) }));
  return keyed.sort((a, b) => byCodeUnit(a.key, b.key)).map(({ item }) => item);
}
