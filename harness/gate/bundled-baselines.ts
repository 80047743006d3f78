import { readdirSync } from 'node:fs';
import { parse } from 'yaml';
import type { EngineName } from '../results/model.js';
import { refuseConflictMarkers } from '../support/conflicts.js';
import { readText } from '../support/files.js';
import { bundled, shown } from '../support/paths.js';

export interface BundledBaseline {
  readonly file: string;
  /** What it was recorded on. */
  readonly engine: EngineName;
  readonly isExact: boolean;
}

/** Only the header is parsed: the entries of a young engine run to thousands of lines. */
function recordedOn(file: string): EngineName | undefined {
  const [header = ''] = readText(file).split(/^cases:/m);
  refuseConflictMarkers(file, header);
  return (parse(header, { schema: 'failsafe' }) as { engine?: EngineName } | null)?.engine;
}

/** A version as a number that keeps distances: for Rakudo's `2024.09`, months. */
function position(version: string): number {
  const [major = 0, minor = 0, patch = 0] = (/\d+(?:\.\d+)*/.exec(version)?.[0] ?? '').split('.').map(Number);
  return major * 12 + minor + patch / 100;
}

/** The package's baseline for this engine and version, or else for the nearest version of the same engine. */
export function bundledBaseline(wanted: EngineName, folder = bundled('baselines')): BundledBaseline | undefined {
  const distance = ({ engine, isExact }: BundledBaseline): number =>
    isExact ? -1 : Math.abs(position(engine.version) - position(wanted.version));
  return readdirSync(folder)
    .filter((name) => name.endsWith('.yaml'))
    .sort()
    .flatMap((name) => {
      const file = shown(`${folder}/${name}`);
      const engine = recordedOn(file);
      return engine?.name === wanted.name ? [{ file, engine, isExact: engine.version === wanted.version }] : [];
    })
    .sort((a, b) => distance(a) - distance(b))[0];
}
