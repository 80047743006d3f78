import type { Executor, Outcome } from '../engine/adapter.js';
import type { Engine } from '../engine/engine.js';
import type { Probe } from '../probe/program.js';
import type { CaseResult, Verdict } from '../results/model.js';
import type { FoundFile } from '../support/discover.js';
import type { Place, Problem } from '../support/errors.js';
import type { Root } from './ids.js';

/** What the stages know of any case. */
export interface AnyCase {
  /** Names its source. */
  readonly form: string;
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
  /** A likely slip in how it is written, told whenever it is loaded. */
  readonly warning?: Problem | undefined;
}

export interface CaseOptions {
  /** Seconds for each case that sets no timeout of its own. */
  readonly timeout?: number | undefined;
}

/** The part of a result that only the case's source can give. */
export type Description = Pick<CaseResult, 'kind' | 'digest'> & Partial<CaseResult>;

/** Where the rest of a file's suite is, so that a part of a suite can be told from the whole. */
export interface Neighbours {
  readonly roots: readonly Root[];
  /** Where Roastery 0.1 started the ids, if that is elsewhere. */
  readonly formerRoot?: Root | undefined;
}

/** How cases are tried in a warm worker. Only a pass is taken from there. */
export interface Sharing<C> {
  /** Completes "it …". */
  whyIsolated(each: C): string | undefined;
  probeOf(each: C): Probe;
  timeoutMsOf(each: C, options: CaseOptions): number;
  judge(each: C, outcome: Outcome, mark: string): Verdict;
  /** Runs a case in a fork. Nothing if only a fresh process will do. `isKnown` says that it is expected to fail. */
  runInFork?(each: C, forks: Executor, options: CaseOptions, isKnown: boolean): Promise<Verdict> | undefined;
}

/** Finds, loads, runs and judges one form of case. The stages know no more of a source than this. */
export interface Source<C extends AnyCase, Options extends CaseOptions = CaseOptions> {
  readonly form: C['form'];
  /** The endings of its files, in lower case. */
  readonly endings: readonly string[];
  /** What a baseline calls its files, if not `form`. */
  readonly recordedAs?: string;
  /** Its files are passed over in a folder that holds another source's too, as a README among tests is. */
  readonly onlyAlone?: boolean;
  /** For a file with such an ending that is none of its own, perhaps with a word to the user. */
  passOver?(file: FoundFile): { readonly notice?: string } | undefined;
  /** Is given all its files at once. Cases with mistakes are left out, and the mistakes added to `problems`. */
  load(files: readonly FoundFile[], problems: Problem[]): C[];
  /** What to do when two files give the same id. */
  readonly clashAdvice?: string;
  /** By default, the files whose ids start where this one's does. */
  neighboursOf?(file: FoundFile): Neighbours;
  /** The path that gives a neighbour its id; nothing if it holds no cases. By default, its own. */
  idPathOfNeighbour?(path: string): string | undefined;

  /** Whatever can change its verdict. */
  contentOf(each: C): unknown;
  /** The sections that it belongs to besides its own. */
  otherSectionsOf?(each: C): readonly string[];
  /** Mistakes that do not stop a run. */
  lint?(cases: readonly C[]): Problem[];
  /** Weaknesses that `lint` points at, and does not fail for. */
  advise?(cases: readonly C[]): Problem[];

  /** Throws, before any engine starts, if its cases cannot be run. */
  checkReady?(): void;
  run(each: C, engine: Engine, options: Options): Promise<Verdict>;
  readonly sharing?: Sharing<C>;
  describe(each: C): Description;
  /** A standalone program for a bug report. */
  repro(each: C): string;
}
