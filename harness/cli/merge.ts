import { otherEngineNotice, recorded } from '../gate/apply.js';
import { againstBaseline, mergeShards } from '../gate/merge.js';
import { clearReports } from '../report/files.js';
import { readResults } from '../results/store.js';
import { notice } from './output.js';
import { startReporter } from './reporters.js';
import { baselineOf, conclude, type GateFlags } from './run.js';

export function mergeCommand(files: readonly string[], flags: GateFlags): number {
  const baseline = baselineOf(flags);
  let results = mergeShards(files.map((file) => ({ file, results: readResults(file) })));
  if (flags.strict && results.scope) results = { ...results, scope: { ...results.scope, strict: true } };
  if (baseline) {
    const mismatch = otherEngineNotice(baseline, results.engine);
    if (mismatch) notice(mismatch);
    results = againstBaseline(
      results,
      flags.updateBaseline ? recorded(baseline.entries, results.cases) : baseline.entries,
    );
  }
  clearReports(flags.out);
  const reporter = startReporter(flags.reporter, results, results.cases.length);
  for (const result of results.cases) reporter.result?.(result);
  return conclude(results, reporter, flags);
}
