import type { AnyCase } from '../../cases/source.js';
import type { Language } from '../../probe/program.js';
import type { Claim } from './kinds/kind.js';

/** Which of a rule's cases this is. */
export interface Variant {
  /** The id of what was written. */
  readonly rule: string;
  readonly row?: string;
  readonly form?: string;
}

/** A case of a YAML spec. */
export interface SpecCase extends AnyCase {
  readonly form: 'spec';
  /** Absent for a case that is its own rule. */
  readonly variant?: Variant | undefined;
  /** The fixtures, the file's setup, the case's own and its form's, in that order. */
  readonly setup: string;
  readonly language: Language | undefined;
  readonly timeout: number | undefined;
  readonly claim: Claim;
}
