import { join } from 'node:path';
import type { Coverage } from '../coverage/coverage-model.js';
import { assertOursToWrite, assertWritableFolder } from '../support/overwrite.js';

/** A badge has no room for a mark of ours. Its name, which ends in a digest of its label, does most of the telling. */
const BADGE_FORMS = [
  ['svg', /^<svg xmlns="http:\/\/www\.w3\.org\/2000\/svg"[^>]* role="img" aria-label=/],
  ['json', /^\{\s*"schemaVersion":\s*1,\s*"label":/],
] as const;

/** Refuses, before the first file is written, a folder in which `report` would replace someone else's. */
export function checkSiteFolder(out: string, { overall, features, routines, sections }: Coverage): void {
  const badges = [overall, features, routines, sections].flatMap((figures) =>
    Object.values(figures).flatMap(({ badge }) => badge ?? []),
  );
  assertWritableFolder(out);
  assertOursToWrite([
    [join(out, 'index.html'), /<meta name="roastery" content="format: \d+"/],
    [join(out, 'coverage.json'), /^\{\s*"format":\s*\d+,[\s\S]*"engines":/],
    ...badges.flatMap((badge) => BADGE_FORMS.map(([ending, form]) => [join(out, `${badge}.${ending}`), form] as const)),
  ]);
}
