import { realpathSync, type Stats, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const PACKAGE_ROOT = fileURLToPath(new URL('../../', import.meta.url));

/** A file that ships with Roastery. */
export function bundled(...parts: string[]): string {
  return join(PACKAGE_ROOT, ...parts);
}

export function withSlashes(path: string): string {
  return path.split(sep).join('/');
}

export function isInside(folder: string, path: string): boolean {
  const below = relative(folder, path);
  return below.split(sep)[0] !== '..' && !isAbsolute(below);
}

/** A path as messages show it: relative when it is below the working directory. */
export function shown(path: string): string {
  return isInside(process.cwd(), path) ? withSlashes(relative(process.cwd(), path)) : path;
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}
