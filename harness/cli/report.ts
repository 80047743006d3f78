import { join, resolve } from 'node:path';
import { writeBadges } from '../coverage/badges.js';
import { combine } from '../coverage/combine.js';
import { coverageOf } from '../coverage/coverage.js';
import { checkSiteFolder } from '../report/site-files.js';
import { readResults } from '../results/store.js';
import { siteHtml } from '../site/page.js';
import { writeAtomically } from '../support/files.js';
import { EXIT } from './output.js';

export function reportCommand(files: readonly string[], { out }: { readonly out: string }): number {
  const combined = combine(files.map(readResults));
  const coverage = coverageOf(combined);
  checkSiteFolder(out, coverage);
  writeBadges(out, coverage);
  writeAtomically(join(out, 'coverage.json'), `${JSON.stringify(coverage)}\n`);
  writeAtomically(join(out, 'index.html'), siteHtml(combined, coverage));
  console.log(`Coverage site: ${resolve(out, 'index.html')}`);
  return EXIT.good;
}
