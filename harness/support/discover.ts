import { readdirSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { globSync, hasMagic } from 'glob';
import { causeOf, fileError, type Problem, RoasteryError } from './errors.js';
import { realPath, shown, statOf } from './paths.js';

export interface FoundFile {
  /** The real, absolute path. */
  readonly path: string;
  /** Each absolute path by which it was reached, with its links kept. */
  readonly routes: readonly string[];
  /** Given by its own name, rather than found in a folder or by a glob. */
  readonly named: boolean;
}

export const NOT_SEARCHED = ['**/node_modules/**'];

/** Which files are wanted, and how a message names their endings. */
export interface Wanted {
  readonly matches: (path: string) => boolean;
  readonly names: string;
}

/** Follows each link once, and refuses a folder that it cannot list: passing over one would quietly shrink the suite. */
function filesIn(
  folder: string,
  wanted: Wanted,
  problems: Problem[],
  followed = new Set<string>(),
  above: readonly string[] = [],
): string[] {
  const real = realPath(folder);
  if (above.includes(real)) return [];
  try {
    return readdirSync(real, { withFileTypes: true }).flatMap((entry) => {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
      const path = join(folder, entry.name);
      if (entry.isSymbolicLink() && statOf(path)?.isDirectory()) {
        const link = join(real, entry.name);
        if (followed.has(link)) return [];
        followed.add(link);
      } else if (!entry.isDirectory()) return wanted.matches(path) ? [path] : [];
      return filesIn(path, wanted, problems, followed, [...above, real]);
    });
  } catch (error) {
    problems.push(...fileError(shown(folder), `cannot read: ${causeOf(error)}`).problems);
    return [];
  }
}

/** An absolute path that keeps its links, even one by which the shell entered the working folder. */
function routeTo(given: string): string {
  const real = realPath(given);
  const entered = process.env.PWD ?? '';
  const routes = [...(isAbsolute(entered) ? [resolve(entered, given)] : []), resolve(given)];
  return routes.find((route) => realPath(route) === real) ?? real;
}

/** The files that paths name. A path that exists is taken as it is, even if it looks like a glob. */
export function discover(paths: readonly string[], wanted: Wanted, problems: Problem[]): FoundFile[] {
  const found = new Map<string, FoundFile>();
  const add = (route: string, named: boolean): void => {
    const path = realPath(route);
    const before = found.get(path);
    found.set(path, { path, routes: [...(before?.routes ?? []), route], named: named || (before?.named ?? false) });
  };
  const missing: string[] = [];
  for (const given of paths) {
    const stats = statOf(given);
    if (stats && !stats.isDirectory()) {
      if (wanted.matches(given)) add(routeTo(given), true);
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
    const files = matches
      .map(routeTo)
      .flatMap((match) =>
        statOf(match)?.isDirectory() ? filesIn(match, wanted, problems) : [match].filter(wanted.matches),
      );
    if (files.length === 0 && problems.length === before) {
      missing.push(`${given}: ${stats || isGlob ? `no ${wanted.names} files there` : 'no such file or folder'}`);
    }
    for (const route of files) add(route, false);
  }
  if (missing.length > 0) throw new RoasteryError(missing.join('\n'));
  return [...found.values()];
}
