import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { globSync, hasMagic } from 'glob';
import { causeOf, fileError, type Problem, RoasteryError } from './errors.js';
import { realPath, statOf } from './paths.js';

export interface FoundFile {
  /** The real, absolute path. */
  readonly path: string;
  /** Given by its own name, rather than found in a folder or by a glob. */
  readonly named: boolean;
}

export const NOT_SEARCHED = ['**/node_modules/**'];

/** Which files are wanted, and how a message names their endings. */
export interface Wanted {
  readonly matches: (path: string) => boolean;
  readonly names: string;
}

/** Follows links, and refuses a folder that it cannot list: passing over one would quietly shrink the suite. */
function filesIn(folder: string, wanted: Wanted, problems: Problem[], seen = new Set<string>()): string[] {
  const real = realPath(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  try {
    return readdirSync(real, { withFileTypes: true }).flatMap((entry) => {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
      const path = resolve(real, entry.name);
      if (entry.isDirectory() || (entry.isSymbolicLink() && statOf(path)?.isDirectory()))
        return filesIn(path, wanted, problems, seen);
      return wanted.matches(path) ? [path] : [];
    });
  } catch (error) {
    problems.push(...fileError(folder, `cannot read: ${causeOf(error)}`).problems);
    return [];
  }
}

/** The files that paths name. A path that exists is taken as it is, even if it looks like a glob. */
export function discover(paths: readonly string[], wanted: Wanted, problems: Problem[]): FoundFile[] {
  const found = new Map<string, boolean>();
  const missing: string[] = [];
  for (const given of paths) {
    const stats = statOf(given);
    if (stats && !stats.isDirectory()) {
      if (wanted.matches(given)) found.set(realPath(given), true);
      else missing.push(`${given}: not a ${wanted.names} file`);
      continue;
    }
    const isGlob = !stats && hasMagic(given, { magicalBraces: true });
    const matches = isGlob
      ? globSync(given, { ignore: given.includes('node_modules') ? [] : NOT_SEARCHED })
      : stats
        ? [given]
        : [];
    const before = problems.length;
    const files = matches.flatMap((match) =>
      statOf(match)?.isDirectory() ? filesIn(match, wanted, problems) : [match].filter(wanted.matches),
    );
    if (files.length === 0 && problems.length === before) {
      missing.push(`${given}: ${stats || isGlob ? `no ${wanted.names} files there` : 'no such file or folder'}`);
    }
    for (const path of files.map(realPath)) found.set(path, found.get(path) ?? false);
  }
  if (missing.length > 0) throw new RoasteryError(missing.join('\n'));
  return [...found].map(([path, named]) => ({ path, named }));
}
