import { load } from '../load/suite.js';
import { sourceOf } from '../sources/all-sources.js';
import { RoasteryError } from '../support/errors.js';
import { didYouMean } from '../support/text.js';
import { EXIT } from './output.js';

export function reproCommand(id: string, paths: readonly string[]): number {
  const { cases } = load(paths);
  const wanted = id.normalize('NFC');
  const [only, another] = cases.filter((each) => each.id.endsWith(`/${wanted}`));
  const found = cases.find((each) => each.id === wanted) ?? (another ? undefined : only);
  if (!found) {
    const advice =
      didYouMean(
        wanted,
        cases.map((each) => each.id),
      ) || (only ? '; give its full id' : '; name its spec file or folder after the id');
    throw new RoasteryError(`no case "${id}" in ${paths.join(', ') || 'the bundled suite'}${advice}`);
  }
  process.stdout.write(sourceOf(found).repro(found));
  return EXIT.good;
}
