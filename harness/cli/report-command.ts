import { join, resolve, sep } from 'node:path';
import { writeBadges } from '../coverage/badges.js';
import { combine } from '../coverage/combine.js';
import { coverageOf } from '../coverage/coverage.js';
import { coverageJson } from '../coverage/coverage-model.js';
import { readMeasurement } from '../depth/measurement.js';
import { defaultMeasurement } from '../depth/reach.js';
import { historyText, readHistory } from '../history/history-file.js';
import { type Recorded, whyNotRecorded, withRuns } from '../history/recording.js';
import type { Results } from '../results/model.js';
import { readResults } from '../results/store.js';
import { backlogOf } from '../site/backlog.js';
import { siteHtml } from '../site/page.js';
import { checkSiteFolder } from '../site/site-files.js';
import { RoasteryError } from '../support/errors.js';
import { writeAtomically } from '../support/files.js';
import { realPath } from '../support/paths.js';
import { EXIT, notice } from './output.js';
import { storedAt } from './rerun.js';

export interface ReportFlags {
  readonly out: string;
  readonly depth?: string;
  readonly history?: string;
  readonly label?: string;
  readonly date?: string;
}

function historyWith(all: readonly Results[], { out, history, label, date }: ReportFlags): Recorded | undefined {
  if (history === undefined) {
    if (label !== undefined || date !== undefined) throw new RoasteryError('--label and --date need --history FILE');
    return undefined;
  }
  const file = realPath(history);
  const isOfSite = ['index.html', 'coverage.json', 'badges'].some((name) =>
    (file + sep).startsWith(realPath(join(out, name)) + sep),
  );
  if (isOfSite || file === realPath(out))
    throw new RoasteryError(`--history: ${history} is a file of the site; choose another`);
  return withRuns(readHistory(history), all, { at: date ?? new Date().toISOString(), label });
}

export function reportCommand(files: readonly string[], flags: ReportFlags): number {
  const { out, depth } = flags;
  const runs = files.map((file) => ({ file, results: readResults(file), stored: storedAt(file) }));
  const all = runs.map(({ results }) => results);
  const measurement = depth === undefined ? defaultMeasurement(all) : readMeasurement(depth);
  const history = historyWith(all, flags);
  const combined = combine(all);
  const coverage = coverageOf(combined, measurement);
  checkSiteFolder(out, coverage);
  writeBadges(out, coverage);
  writeAtomically(join(out, 'coverage.json'), coverageJson(coverage));
  writeAtomically(
    join(out, 'index.html'),
    siteHtml(combined, coverage, backlogOf(combined, runs, history), measurement),
  );
  if (history && flags.history !== undefined) {
    if (history.records.length > 0) writeAtomically(flags.history, historyText(history.records));
    for (const { file, results } of runs.filter((each) => !history.recordOf.has(each.results)))
      notice(
        `${file} is a partial run (${whyNotRecorded(results).join(', ')}), so it is not added to ${flags.history}`,
      );
  }
  console.log(`Coverage site: ${resolve(out, 'index.html')}`);
  return EXIT.good;
}
