import type { Claim } from '../kinds/kind.js';
import type { Language } from '../probe/program.js';
import type { Place } from '../support/errors.js';

interface Common {
  readonly id: string;
  /** Its id in the baselines and results of Roastery 0.1, if that is another. */
  readonly formerId?: string | undefined;
  readonly name: string;
  readonly section: string;
  readonly features: readonly string[];
  readonly basis: 'spec' | 'observed';
  readonly place: Place;
  /** Where its promise is made. */
  readonly source?: string | undefined;
}

/** Which of a rule's cases this is. */
export interface Variant {
  /** The id of what was written. */
  readonly rule: string;
  readonly row?: string;
  readonly form?: string;
}

/** A case of a YAML spec. */
export interface SpecCase extends Common {
  readonly form: 'spec';
  /** Absent for a case that is its own rule. */
  readonly variant?: Variant | undefined;
  /** The fixtures, the file's setup, the case's own and its form's, in that order. */
  readonly setup: string;
  readonly language: Language | undefined;
  readonly timeout: number | undefined;
  readonly claim: Claim;
}

/** A `.t` or `.rakutest` file, which judges itself. */
export interface TestFile extends Common {
  readonly form: 'test-file';
  readonly path: string;
  /** The roast checkout that holds it. */
  readonly checkout: string | undefined;
  readonly sections: readonly string[];
  /** Its markers in spectest.data, and `unlisted` if that leaves it out. None for a file that was named outright. */
  readonly markers: readonly string[];
  /** Whether spectest.data gives it more time, even when it was named outright. */
  readonly slow?: boolean;
  /** How many assertions its text declares; null if it gives no count. */
  readonly declared?: number | null;
  readonly digest: string;
}

export type Case = SpecCase | TestFile;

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
