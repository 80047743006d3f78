import { join, resolve } from 'node:path';
import { writeBadges } from '../coverage/badges.js';
import { combine } from '../coverage/combine.js';
import { coverageOf } from '../coverage/coverage.js';
import { coverageJson } from '../coverage/coverage-model.js';
import { readMeasurement } from '../depth/measurement.js';
import { defaultMeasurement } from '../depth/reach.js';
import { readResults } from '../results/store.js';
import { siteHtml } from '../site/page.js';
import { checkSiteFolder } from '../site/site-files.js';
import { writeAtomically } from '../support/files.js';
import { EXIT } from './output.js';

export function reportCommand(
  files: readonly string[],
  { out, depth }: { readonly out: string; readonly depth?: string },
): number {
  const all = files.map(readResults);
  const measurement = depth === undefined ? defaultMeasurement(all) : readMeasurement(depth);
  const combined = combine(all);
  const coverage = coverageOf(combined, measurement);
  checkSiteFolder(out, coverage);
  writeBadges(out, coverage);
  writeAtomically(join(out, 'coverage.json'), coverageJson(coverage));
  writeAtomically(join(out, 'index.html'), siteHtml(combined, coverage, measurement));
  console.log(`Coverage site: ${resolve(out, 'index.html')}`);
  return EXIT.good;
}
