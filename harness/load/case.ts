import type { Case } from '../sources/all-sources.js';

export type { Case };

export interface Suite {
  /** In suite order: by file id, then as written. */
  readonly cases: readonly Case[];
  /** The paths as given; none for the bundled suite. */
  readonly paths: readonly string[];
  /** Ids of the files that stand beside the loaded ones and were left out, with their former ids. */
  readonly leftOut: ReadonlySet<string>;
  /** The same files, once each. */
  readonly leftOutFiles?: readonly string[];
  /** What a person should be told of how the paths were read. */
  readonly notices?: readonly string[];
}
