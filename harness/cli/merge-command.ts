import { otherEngineNotice } from '../gate/apply.js';
import { baselineByIdsOf } from '../gate/former-ids.js';
import { againstBaseline, mergeShards } from '../gate/merge.js';
import { clearReports } from '../report/report-files.js';
import { readResults } from '../results/store.js';
import { baselineOf, bundledBaselineOf, checkOutputs, conclude, type GateFlags } from './gating.js';
import { notice } from './output.js';
import { startReporter } from './reporters.js';
import { storedBy } from './rerun.js';

export function mergeCommand(files: readonly string[], flags: GateFlags): number {
  const named = baselineOf(flags);
  checkOutputs(flags);
  let results = mergeShards(files.map((file) => ({ file, results: readResults(file) })));
  if (flags.strict && results.scope) results = { ...results, scope: { ...results.scope, strict: true } };
  const baseline = flags.bundledBaseline ? bundledBaselineOf(results.engine, results.scope?.paths ?? []) : named;
  if (baseline) {
    const mismatch = otherEngineNotice(baseline, results.engine);
    if (mismatch) notice(mismatch);
    results = againstBaseline(results, baselineByIdsOf(results.cases, baseline), flags.updateBaseline);
  }
  clearReports(flags.out);
  const reporter = startReporter({ ...flags, stored: storedBy(flags) }, results, results.cases.length);
  for (const result of results.cases) reporter.result?.(result);
  return conclude(results, reporter, flags, named);
}
