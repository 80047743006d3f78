// YAML files that stand among specs and test files without being specs.

import { basename, dirname, join } from 'node:path';
import { anchorOf, checkoutOf, SPEC_FILE } from '../../cases/ids.js';
import { collecting } from '../../support/errors.js';
import { readBytes, readText } from '../../support/files.js';
import { realPath } from '../../support/paths.js';
import { valueAt } from '../../support/schema.js';
import { isMapping, readYaml } from '../../support/yaml.js';
import { KINDS } from './kinds/all-kinds.js';

const LARGEST_DATA = 256 * 1024 * 1024;

/** Sought in the bare text, and any one is enough, so that no mistake in a spec makes it data. */
const SIGNS_OF_A_SPEC = [
  /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?["']?cases["']?[ \t]*:/im,
  /\bsection["']?[ \t]*[:=][ \t"']*S\d\d/i,
  new RegExp(`(?<![\\w-])(?:${KINDS.map(({ key }) => key).join('|')})["']?[ \\t]*:`),
];

/** A file of form definitions, which specs refer to. */
export function isFormsFile(path: string): boolean {
  if (!SPEC_FILE.test(path) || basename(dirname(path)) !== 'forms') return false;
  const data = collecting([], () => readYaml(path))?.data;
  return isMapping(data) && isMapping(data.forms) && !('cases' in data);
}

/** YAML in a folder of test files, with no sign of being a spec. In any other folder, every YAML file must be a spec. */
export function isData(path: string): boolean {
  if (!SPEC_FILE.test(path)) return false;
  if (!/^x?t$/.test(basename(anchorOf(path) ?? '')) && !checkoutOf(realPath(path))) return false;
  // Without its zero bytes, UTF-16 reads as ASCII.
  const text = collecting([], () => readBytes(path, LARGEST_DATA).toString('latin1').replaceAll('\0', ''));
  return text !== undefined && !SIGNS_OF_A_SPEC.some((sign) => sign.test(text));
}

/** For a YAML file that was not asked for: the path that gives it its id, if it is a spec. */
export function idPathIfSpec(path: string): string | undefined {
  return hasSection(path) && !isFormsFile(path) && !isData(path) ? byOwnId(path) : undefined;
}

/** A spec's `id` stands for its name. Few have one, so few are parsed. */
function byOwnId(path: string): string {
  const mayHaveOne = /^["']?id["']? *:/m.test(collecting([], () => readText(path)) ?? '');
  const id = mayHaveOne && collecting([], () => valueAt(readYaml(path).data, ['id']));
  return typeof id === 'string' ? join(dirname(path), id) : path;
}

function hasSection(path: string): boolean {
  return /^\W*section\W*:/m.test(collecting([], () => readText(path)) ?? '');
}
