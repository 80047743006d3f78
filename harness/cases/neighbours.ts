import { basename } from 'node:path';
import type { FoundFile } from '../support/discover.js';
import { formerRootOf, idPathOf, otherHalfOf, type Root, rootOf } from './ids.js';
import type { Neighbours } from './source.js';

/** The files whose ids start where this one's does. */
export function neighboursByRoot(file: FoundFile): Neighbours {
  const root = withLooseFiles(rootOf(idPathOf(file)));
  const former = formerRootOf(file.path);
  return { roots: [root, ...otherHalfOf(root)], formerRoot: former.folder === root.folder ? undefined : former };
}

/** In a `spec` or `t` folder, the files beside the synopsis folders belong to the same suite. */
function withLooseFiles(root: Root): Root {
  return /^(?:specs?|t)$/.test(basename(root.folder)) && root.members.startsWith('S')
    ? { ...root, members: '**/*' }
    : root;
}
