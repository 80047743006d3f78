// npm run catalog -- synopses|docs CHECKOUT
import { execFileSync } from 'node:child_process';
import { importDocs, importLanguagePages } from '#harness/catalog/import-docs.js';
import { importSynopses } from '#harness/catalog/import-synopses.js';
import { RoasteryError } from '#harness/support/errors.js';
import { writeAtomically } from '#harness/support/files.js';
import { bundled } from '#harness/support/paths.js';

function commitOf(checkout: string): string {
  try {
    return execFileSync('git', ['-C', checkout, 'rev-parse', 'HEAD'], { encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch {
    throw new RoasteryError(`${checkout} is not a git checkout, so its commit cannot be recorded`);
  }
}

/** Keeps each innermost object on one line, so that a diff shows a line per name. */
function store(name: string, source: string, checkout: string, content: object): void {
  const json = JSON.stringify({ format: 1, source, commit: commitOf(checkout), ...content }, null, 1);
  const listed = json.replace(/"named": \[\n[^\]]*\]/g, (list) => list.replace(/\n +/g, ' '));
  const compact = listed.replace(/\{\n(?: +"\w+": .*[^[{\n]\n)+ +\}/g, (leaf) => leaf.replace(/\n +/g, ' '));
  writeAtomically(bundled('catalog', name), `${compact}\n`);
  console.log(`wrote catalog/${name}`);
}

try {
  const [what, checkout] = process.argv.slice(2);
  if (what === 'synopses' && checkout)
    store('sections.json', 'Raku/old-design-docs', checkout, { synopses: importSynopses(checkout) });
  else if (what === 'docs' && checkout)
    store('features.json', 'Raku/doc', checkout, {
      types: importDocs(checkout),
      language: importLanguagePages(checkout),
    });
  else throw new RoasteryError('usage: npm run catalog -- synopses|docs CHECKOUT');
} catch (error) {
  if (!(error instanceof RoasteryError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
