import { setTimeout as sleep } from 'node:timers/promises';
import { wrapped } from '../report/columns.js';
import { type CaseResult, isFailure, type Results } from '../results/model.js';
import { readResults } from '../results/store.js';
import { collecting, RoasteryError } from '../support/errors.js';
import { shown, statOf } from '../support/paths.js';
import { count } from '../support/text.js';
import { notice } from './output.js';
import { hasResults, stillOpen } from './rerun.js';
import { type RunFlags, type RunHooks, runOnce } from './run-once.js';
import { firstChange, snapshot } from './watched-files.js';

const POLL_MS = 300;
/** A large checkout is looked at less often, so that watching takes this share of a core at most. */
const MOST_LOAD = 1 / 20;

/** Gives the file that changed, once nothing has for a moment: a linker writes its output in parts. */
async function settledChange(look: () => Map<string, string>, onChange: () => void): Promise<string> {
  let [before, pauseMs] = [look(), POLL_MS];
  let changed: string | undefined;
  for (;;) {
    await sleep(pauseMs);
    const began = performance.now();
    const after = look();
    pauseMs = Math.max(POLL_MS, (performance.now() - began) / MOST_LOAD);
    const file = firstChange(before, after);
    if (changed !== undefined && file === undefined) return changed;
    if (changed === undefined && file !== undefined) onChange();
    [before, changed] = [after, changed ?? file];
  }
}

/** Says how the earlier failures went as soon as they have all run, while the rest still does. */
function tellingOf(first: ReadonlySet<string>): NonNullable<RunHooks['onEnded']> {
  const ended: CaseResult[] = [];
  return (result) => {
    if (!first.has(result.id) || ended.push(result) < first.size) return undefined;
    const failing = ended.filter(isFailure).length;
    const passing = ended.filter(({ status }) => status === 'pass').length;
    return `Of the ${count(first.size, 'earlier failure')}, now passing: ${passing}; still failing: ${failing}`;
  };
}

/** Runs again whenever an input changes, and never returns. A run that cannot be trusted is reported, and waited out. */
export async function watch(
  given: readonly string[],
  flags: RunFlags,
  onReporter: RunHooks['onReporter'],
): Promise<never> {
  const from = flags.from ?? flags.out;
  let last: Results | undefined = hasResults(from) ? collecting([], () => readResults(from)) : undefined;
  const isRerun = flags.failed || flags.cause !== undefined;
  const paths = given.length === 0 && isRerun ? (last?.scope?.paths ?? []) : given;
  for (const path of flags.watchAlso ?? [])
    if (!statOf(path)) notice(`--watch-also: ${path} does not exist; it is watched in case it appears`);
  for (;;) {
    const stop = new AbortController();
    const change = settledChange(
      () => snapshot(paths, flags),
      () => stop.abort(new RoasteryError('an input changed')),
    );
    const open = last ? stillOpen(last) : [];
    const first = new Set(open.filter(isFailure).map(({ id }) => id));
    // Once `--failed` has nothing left, all is run, to see what the mending broke.
    const isDone = flags.failed && flags.from === undefined && (open.length === 0 || !hasResults(from));
    try {
      await runOnce(
        paths,
        { ...flags, failed: flags.failed && !isDone, first, signal: stop.signal },
        {
          onReporter,
          onEnded: tellingOf(first),
          onFinished(results) {
            last = results;
          },
        },
      );
    } catch (error) {
      if (!(error instanceof RoasteryError)) throw error;
      if (!stop.signal.aborted) notice(error.message);
    }
    if (!stop.signal.aborted) notice('Watching for changes. Ctrl-C stops.');
    notice(`\n${wrapped(`${shown(await change)} changed; running again.`).join('\n')}`);
  }
}
