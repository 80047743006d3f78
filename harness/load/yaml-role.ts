// YAML files that stand among specs and test files without being specs.
import { basename, dirname } from 'node:path';
import { KINDS } from '../kinds/index.js';
import type { TestFileIndex } from '../roast/test-file.js';
import { collecting } from '../support/errors.js';
import { readBytes } from '../support/files.js';
import { realPath } from '../support/paths.js';
import { isMapping, readYaml } from '../support/yaml.js';
import { anchorOf, SPEC_FILE } from './ids.js';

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
export function isData(path: string, index: TestFileIndex): boolean {
  if (!SPEC_FILE.test(path)) return false;
  if (!/^x?t$/.test(basename(anchorOf(path) ?? '')) && !index.checkoutOf(realPath(path))) return false;
  // Without its zero bytes, UTF-16 reads as ASCII.
  const text = collecting([], () => readBytes(path, LARGEST_DATA).toString('latin1').replaceAll('\0', ''));
  return text !== undefined && !SIGNS_OF_A_SPEC.some((sign) => sign.test(text));
}
