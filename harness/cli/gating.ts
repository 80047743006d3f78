// What `run` and `merge` share: their flags, the checks before they start, and their end.
import { type Baseline, readBaseline } from '../gate/baseline.js';
import { bundledBaseline } from '../gate/bundled-baselines.js';
import { passesGate } from '../gate/standing.js';
import { updateBaseline } from '../gate/update.js';
import { acceptedLines, knownFailureLines, olderBaselineLine } from '../report/baseline-news.js';
import { wrapped } from '../report/columns.js';
import { matrixOf } from '../report/matrix.js';
import { slowestLines } from '../report/pretty.js';
import { checkReportFolder, writeReports } from '../report/report-files.js';
import type { EngineName, Results } from '../results/model.js';
import { RoasteryError } from '../support/errors.js';
import { assertWritable } from '../support/overwrite.js';
import { EXIT, notice } from './output.js';
import { type Reporter, type ReporterFlags, reporterName } from './reporters.js';

export interface GateFlags extends ReporterFlags {
  readonly out: string;
  readonly baseline?: string;
  readonly bundledBaseline?: boolean;
  readonly updateBaseline?: boolean;
  readonly strict?: boolean;
}

export function baselineOf({
  baseline,
  updateBaseline,
}: Pick<GateFlags, 'baseline' | 'updateBaseline'>): Baseline | undefined {
  if (baseline !== undefined) return readBaseline(baseline, updateBaseline);
  if (updateBaseline) throw new RoasteryError('--update-baseline needs --baseline FILE');
  return undefined;
}

/** Its `seen` is of the bundled suite alone, so for other paths only its entries hold. */
export function bundledBaselineOf(engine: EngineName, paths: readonly string[]): Baseline {
  const found = bundledBaseline(engine);
  if (found) return { ...readBaseline(found.file), ...(paths.length > 0 && { seen: undefined }) };
  throw new RoasteryError(
    `--bundled-baseline: the package has no baseline for ${engine.name}; record one with --baseline FILE --update-baseline`,
  );
}

/** Finds what would otherwise stop the command only after its work was done. */
export function checkOutputs({ out, baseline, updateBaseline }: GateFlags): void {
  if (updateBaseline && baseline !== undefined) assertWritable(baseline);
  checkReportFolder(out);
}

function isBrief(flags: GateFlags): boolean {
  return reporterName(flags) === 'pretty' && !flags.verbose;
}

function baselineNews(results: Results, flags: GateFlags, baseline: Baseline | undefined): string[] {
  if (baseline && flags.updateBaseline) {
    const isFirst = !baseline.seen && !baseline.engine && baseline.entries.size === 0;
    return [...acceptedLines(updateBaseline(baseline.file, results), isFirst), `Recorded this run in ${baseline.file}`];
  }
  if (baseline) return baseline.seen ? [] : [olderBaselineLine(baseline)];
  const isPlain = !flags.bundledBaseline && results.scope?.paths.length === 0;
  const found = isPlain && !passesGate(results) && bundledBaseline(results.engine);
  return found ? knownFailureLines(results, readBaseline(found.file), isBrief(flags)) : [];
}

/** Writes the reports of a finished run, and gives its exit status. `baseline` is the one that `--baseline` names. */
export function conclude(
  results: Results,
  reporter: Reporter | undefined,
  flags: GateFlags,
  baseline: Baseline | undefined,
): number {
  const matrix = matrixOf(results);
  writeReports(flags.out, results, matrix);
  const news = [
    ...(reporterName(flags) === 'pretty' ? [] : slowestLines(results, flags.slowest)),
    ...baselineNews(results, flags, baseline).flatMap((line) => (isBrief(flags) ? wrapped(line) : line)),
  ];
  reporter?.finish(results, matrix);
  if (news.length > 0) notice(news.join('\n'));
  return passesGate(results) ? EXIT.good : EXIT.fellShort;
}
