import { basename, dirname, join } from 'node:path';
import { globSync } from 'glob';
import type { TestFileIndex } from '../roast/test-file.js';
import { type FoundFile, NOT_SEARCHED } from '../support/discover.js';
import { collecting } from '../support/errors.js';
import { readText } from '../support/files.js';
import { realPath } from '../support/paths.js';
import { valueAt } from '../support/schema.js';
import { readYaml } from '../support/yaml.js';
import type { Suite } from './case.js';
import { fileId, formerRootOf, idPathOf, otherHalfOf, type Root, rootOf, SPEC_FILE, TEST_FILE_NAME } from './ids.js';
import { isData, isFormsFile } from './yaml-role.js';

/** Tells a part of a suite from a whole one, and a baseline entry for a file not asked for from one whose case is gone. */
export function leftOutBeside(
  loaded: readonly FoundFile[],
  index: TestFileIndex,
): Pick<Suite, 'leftOut' | 'leftOutFiles'> {
  const have = new Set(loaded.map(({ path }) => path));
  const isLeftOut = (path: string): boolean =>
    !have.has(realPath(path)) &&
    (!SPEC_FILE.test(path) || (hasSection(path) && !isFormsFile(path) && !isData(path, index)));

  const now = new Roots();
  const formerly = new Roots();
  for (const file of loaded) {
    const ending = SPEC_FILE.test(file.path) ? SPEC_FILE : TEST_FILE_NAME;
    const checkout = ending === TEST_FILE_NAME && index.checkoutOf(file.path);
    if (checkout) {
      now.add({ folder: checkout, members: '**/*' }, ending);
      continue;
    }
    const root = withLooseFiles(rootOf(idPathOf(file)));
    for (const each of [root, ...otherHalfOf(root)]) now.add(each, ending);
    const former = formerRootOf(file.path);
    if (former.folder !== root.folder) formerly.add(former, ending);
  }
  const leftOutFiles = now.idsOf(isLeftOut);
  return { leftOutFiles, leftOut: new Set([...leftOutFiles, ...formerly.idsOf(isLeftOut)]) };
}

/** Roots to look through, each once for each form of file. */
class Roots {
  private readonly all = new Map<string, Root & { readonly ending: RegExp }>();

  add(root: Root, ending: RegExp): void {
    this.all.set(`${ending} ${root.folder} ${root.members}`, { ...root, ending });
  }

  idsOf(wanted: (path: string) => boolean): string[] {
    const ids = [...this.all.values()].flatMap(({ folder, members, ending }) =>
      globSync(members, { cwd: realPath(folder), nodir: true, ignore: NOT_SEARCHED })
        .map((path) => join(folder, path))
        .filter((path) => ending.test(path) && wanted(path))
        .map((path) => fileId(byOwnId(path), folder)),
    );
    return [...new Set(ids)];
  }
}

/** In a `spec` or `t` folder, the files beside the synopsis folders belong to the same suite. */
function withLooseFiles(root: Root): Root {
  return /^(?:specs?|t)$/.test(basename(root.folder)) && root.members.startsWith('S')
    ? { ...root, members: '**/*' }
    : root;
}

/** A spec's `id` stands for its name. Few have one, so few are parsed. */
function byOwnId(path: string): string {
  const mayHaveOne = SPEC_FILE.test(path) && /^["']?id["']? *:/m.test(collecting([], () => readText(path)) ?? '');
  const id = mayHaveOne && collecting([], () => valueAt(readYaml(path).data, ['id']));
  return typeof id === 'string' ? join(dirname(path), id) : path;
}

function hasSection(path: string): boolean {
  return /^\W*section\W*:/m.test(collecting([], () => readText(path)) ?? '');
}
