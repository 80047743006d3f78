import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { basename, dirname, join, posix, relative } from 'node:path';
import type { FoundFile } from '../support/discover.js';
import { isInside, realPath, statOf, withSlashes } from '../support/paths.js';
import { byCodeUnit } from '../support/text.js';

export const SPEC_FILE = /\.ya?ml$/i;
export const TEST_FILE_NAME = /\.(?:t|rakutest)$/i;

const SYNOPSIS = /^S\d\d(?:$|-)/;
const SUITE = /^(?:specs?|t)$/;
const PROJECT_FILES = ['.git', '.hg', 'META6.json', 'package.json'];

export function* ancestors(path: string): Generator<string> {
  for (let folder = dirname(path), below = path; folder !== below; below = folder, folder = dirname(folder))
    yield folder;
}

/** Those above the file itself, then those above the link by which it was reached. */
export function foldersAbove(path: string): string[] {
  return [...new Set([...ancestors(realPath(path)), ...ancestors(path)])];
}

/** The folder that a file's id starts from, and a glob for the files whose ids start there too. */
export interface Root {
  readonly folder: string;
  readonly members: string;
}

function isAnchor(folder: string): boolean {
  return SYNOPSIS.test(basename(folder)) || SUITE.test(basename(folder));
}

function isProjectTop(folder: string): boolean {
  return PROJECT_FILES.some((name) => statOf(join(folder, name)));
}

/** Tells a suite's own `t` from a folder of that name into which a project was checked out. */
function isInUse(folder: string): boolean {
  try {
    return (
      isProjectTop(dirname(folder)) ||
      readdirSync(folder).some((name) => SPEC_FILE.test(name) || TEST_FILE_NAME.test(name))
    );
  } catch {
    return false;
  }
}

/** Whether the file's project starts below this folder. Where nothing marks a project's top, the working folder does. */
function isAboveProject(folder: string, path: string): boolean {
  const above = [...ancestors(path)];
  const between = above.slice(0, above.indexOf(folder));
  const isWorkedIn = !SYNOPSIS.test(basename(folder)) && between.slice(1).map(realPath).includes(process.cwd());
  return (isWorkedIn || between.some(isProjectTop)) && !isInUse(folder);
}

/** The nearest synopsis, `spec` or `t` folder in the file's project, or else the nearest `xt`. */
export function anchorOf(path: string): string | undefined {
  const above = [...ancestors(path)];
  return [above.find(isAnchor), above.find((folder) => basename(folder) === 'xt')].find(
    (folder) => folder !== undefined && !isAboveProject(folder, path),
  );
}

function rootAt(anchor: string | undefined, path: string): Root {
  if (anchor === undefined) return { folder: dirname(path), members: '*' };
  return SYNOPSIS.test(basename(anchor))
    ? { folder: dirname(anchor), members: 'S[0-9][0-9]*/**/*' }
    : { folder: anchor, members: '**/*' };
}

/** Ids start inside `t`, but before `xt`, so that the two can hold files of one name. */
export function rootOf(path: string): Root {
  const anchor = anchorOf(path);
  const root = rootAt(anchor, path);
  return anchor && basename(root.folder) === 'xt' ? { folder: dirname(root.folder), members: 'xt/**/*' } : root;
}

/** The root that Roastery 0.1 took, by which its baselines and results name cases. */
export function formerRootOf(path: string): Root {
  return rootAt([...ancestors(path)].find(isAnchor), path);
}

/** `t` and `xt` are halves of one suite. */
export function otherHalfOf({ folder, members }: Root): Root[] {
  if (members.startsWith('xt/')) return [{ folder: join(folder, 't'), members: '**/*' }];
  return basename(folder) === 't' ? [{ folder: dirname(folder), members: 'xt/**/*' }] : [];
}

/** The path that gives a file its id. A link counts as what it stands for, unless it only leads elsewhere in its root. */
export function idPathOf({ path, routes }: FoundFile): string {
  const anchored = routes.filter((route) => route !== path && anchorOf(route));
  const [route] = anchored.sort((a, b) => a.length - b.length || byCodeUnit(a, b));
  if (route === undefined || (routes.includes(path) && anchorOf(path))) return path;
  const { folder } = rootOf(route);
  const within = join(folder, relative(realPath(folder), path));
  return isInside(realPath(folder), path) && anchorOf(within) ? within : route;
}

export function fileId(path: string, root: string): string {
  return withSlashes(relative(root, path)).replace(SPEC_FILE, '').normalize('NFC');
}

/** Gives the id that Roastery 0.1 had for a case of this file. Nothing if the ids are the same. */
export function formerIds(idPath: string, path: string): ((id: string) => string) | undefined {
  const now = fileId(idPath, rootOf(idPath).folder);
  const then = fileId(path, formerRootOf(path).folder);
  if (now === then) return undefined;
  // A file may have an `id` in place of its name, and then only its folder counts.
  return (id) =>
    id === now || id.startsWith(`${now}/`)
      ? then + id.slice(now.length)
      : posix.join(posix.dirname(then), posix.relative(`/${posix.dirname(now)}`, `/${id}`));
}

/** The id of the file that a case id belongs to. */
export function fileIdOf(caseId: string): string {
  return TEST_FILE_NAME.test(caseId) ? caseId : caseId.slice(0, caseId.lastIndexOf('/'));
}

export function digestOf(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 16);
}

export function slug(name: string): string {
  const words = name
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu);
  return words?.join('-') ?? digestOf(name).slice(0, 8);
}

/** The roast checkout that holds a file. */
export function checkoutOf(path: string): string | undefined {
  return [...ancestors(path)].find((folder) =>
    ['spectest.data', 'fudge'].some((name) => statOf(join(folder, name))?.isFile()),
  );
}
