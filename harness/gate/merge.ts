import { fileIdOf } from '../cases/ids.js';
import { engineLabel, isRerun, type Known, partialBecause, type Results, type Scope } from '../results/model.js';
import { RoasteryError } from '../support/errors.js';
import { against, asRecorded, goneScope, staleEntries } from './apply.js';
import type { Ledger } from './baseline.js';
import { goneFiles, type Seen } from './seen.js';

export interface Part {
  readonly file: string;
  readonly results: Results;
}

/** One run's results from all of its shards, and from nothing else. */
export function mergeShards(parts: readonly Part[]): Results {
  const shards = parts.map(({ file, results }) => {
    if (!results.scope) throw new RoasteryError(`${file} does not say which suite it ran, so it cannot be merged`);
    if (isRerun(results))
      throw new RoasteryError(`${file} is a rerun of earlier failures, so it cannot be gated as a run`);
    return { file, results, scope: results.scope, ...(results.scope.shard ?? { index: 1, count: 1 }) };
  });
  const [first] = shards;
  if (!first) throw new RoasteryError('nothing to merge');
  const fileOf = new Map<number, string>();
  for (const shard of shards) {
    const differ = (what: string): never => {
      throw new RoasteryError(`${first.file} and ${shard.file} are ${what}`);
    };
    const [ours, theirs] = [first, shard].map(({ results }) => engineLabel(results.engine));
    if (ours !== theirs) differ(`from different engines: ${ours} and ${theirs}`);
    if (shard.scope.digest !== first.scope.digest) differ('from different suites: their cases or filters differ');
    if (shard.count !== first.count) differ(`from different splits: ${first.count} and ${shard.count} shards`);
    if (shard.scope.strict !== first.scope.strict) differ('from runs with and without --strict');
    const earlier = fileOf.get(shard.index);
    if (earlier !== undefined)
      throw new RoasteryError(`shard ${shard.index}/${shard.count} is repeated: ${earlier} and ${shard.file}`);
    fileOf.set(shard.index, shard.file);
  }
  const missing = Array.from({ length: Math.min(first.count, 10_000) }, (_, at) => at + 1).filter(
    (index) => !fileOf.has(index),
  );
  if (missing.length > 0)
    throw new RoasteryError(`missing shard ${missing.map((index) => `${index}/${first.count}`).join(', ')}`);

  const cases = shards.flatMap(({ results }) => results.cases).sort((a, b) => a.index - b.index);
  const { shard: _, ...scope } = first.scope;
  if (cases.length !== scope.selected || new Set(cases.map(({ id }) => id)).size !== cases.length) {
    throw new RoasteryError(`the shards do not hold each of the run's ${scope.selected} cases exactly once`);
  }
  return { format: 1, engine: first.results.engine, scope, cases };
}

/** Stored results, gated anew: against the ledger as it is, or as it will be once they are recorded. */
export function againstBaseline(results: Results, ledger: Ledger, isRecording = false): Results {
  const cases = results.cases.map((each) => (isRecording ? asRecorded : against)(each, ledger));
  if (!results.scope) return { ...results, cases };
  const { gone: _, dropped: _dropped, ...scope } = results.scope;
  const stale = staleAfter(results, scope, ledger.entries);
  return { ...results, scope: { ...scope, stale, ...goneScope(goneFrom(results, ledger.seen), isRecording) }, cases };
}

/** The recorded files that a stored run lacks. If it was partial, only the run itself could tell which are gone. */
export function goneFrom(results: Results, seen: Seen | undefined): string[] {
  const { gone = [], dropped = [] } = results.scope ?? {};
  const missing = goneFiles(seen, results.cases, new Set());
  return partialBecause(results).length === 0 ? missing : missing.filter((id) => [...gone, ...dropped].includes(id));
}

/** After a partial run, results alone cannot tell a case that is gone from one that was not selected. */
function staleAfter({ cases }: Results, scope: Scope, entries: ReadonlyMap<string, Known>): string[] {
  const unmatched = staleEntries(
    entries.keys(),
    cases.map(({ id }) => id),
    new Set(),
  );
  if (scope.partial.length === 0) return unmatched;
  const filtered = scope.partial.some((why) => why.startsWith('--'));
  const files = new Set(cases.map(({ id }) => fileIdOf(id)));
  return unmatched.filter((id) => scope.stale.includes(id) || (!filtered && files.has(fileIdOf(id))));
}
