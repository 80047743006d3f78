import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { makeBadge } from 'badge-maker';
import { digestOf } from '../cases/ids.js';
import { writing } from '../support/files.js';
import { visible } from '../support/text.js';
import type { Coverage, Figure } from './coverage-model.js';
import { figureText, hasThinEvidence } from './figure-text.js';

/** Lower-case ASCII, so safe on any disk and in any URL. The digest keeps `Int` from `int`, and `+` from `-`. */
export function badgePath(folder: string, id: string): string {
  const words = id.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  return `badges/${folder}/${[words.join('-').slice(0, 80), digestOf(id).slice(0, 8)].filter(Boolean).join('-')}`;
}

/** Grey is untested. Otherwise the colour is that of the engine that does worst; green takes evidence too. */
function colorOf(figure: Figure): string {
  const { cases, engines, depth } = figure;
  if (cases === 0) return 'lightgrey';
  const worst = Math.min(...Object.values(engines).map(({ percent }) => percent));
  if (worst === 100) return hasThinEvidence(figure) || (depth && depth.percent < 50) ? 'lightblue' : 'brightgreen';
  return worst >= 50 ? 'yellow' : worst > 0 ? 'orange' : 'red';
}

/** Writes an SVG and a shields.io endpoint file for every figure. */
export function writeBadges(out: string, coverage: Coverage): void {
  for (const figures of [coverage.overall, coverage.features, coverage.routines, coverage.sections]) {
    for (const [label, figure] of Object.entries(figures)) {
      const path = join(out, figure.badge ?? '');
      const badge = { label, message: visible(figureText(figure, coverage.engines)), color: colorOf(figure) };
      writing(path, () => {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(`${path}.svg`, makeBadge(badge));
        // No `format` key: shields.io refuses a key that it does not know.
        writeFileSync(`${path}.json`, `${JSON.stringify({ schemaVersion: 1, ...badge })}\n`);
      });
    }
  }
}
