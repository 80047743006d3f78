import { createHash } from 'node:crypto';
import { basename, dirname, relative } from 'node:path';
import { withSlashes } from '../support/paths.js';

export const SPEC_FILE = /\.ya?ml$/i;
export const TEST_FILE_NAME = /\.(?:t|rakutest)$/i;

export function* ancestors(path: string): Generator<string> {
  for (let folder = dirname(path), below = path; folder !== below; below = folder, folder = dirname(folder))
    yield folder;
}

/** The folder that a file's id starts from, and a glob for the files whose ids start there too. */
export interface Root {
  readonly folder: string;
  readonly members: string;
}

/**
 * Found from the file's own path, so that neither the arguments, the working directory nor the name of the checkout
 * changes an id: the parent of the nearest synopsis folder, the nearest `spec` or `t` folder, or the file's folder.
 */
export function rootOf(path: string): Root {
  for (const folder of ancestors(path)) {
    if (/^S\d\d(?:$|-)/.test(basename(folder))) return { folder: dirname(folder), members: 'S[0-9][0-9]*/**/*' };
    if (/^(?:specs?|t)$/.test(basename(folder))) return { folder, members: '**/*' };
  }
  return { folder: dirname(path), members: '*' };
}

export function fileId(path: string, root: string): string {
  return withSlashes(relative(root, path)).replace(SPEC_FILE, '').normalize('NFC');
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
