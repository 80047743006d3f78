import type { z } from 'zod';
import type { Observation } from '../../../probe/observation.js';
import type { SoleRecord } from '../../../probe/program.js';
import type { Finding } from '../../../results/model.js';
import type { Path } from '../../../support/yaml.js';

/** What one case says about the language: how to observe it, and how to judge what was observed. */
export interface Claim {
  readonly kind: string;
  /** The keys of the kind, as the author gave them. */
  readonly stated: object;
  /** The author's Raku. */
  readonly code: readonly string[];
  /** Routines that the kind calls on the author's behalf. */
  readonly uses: readonly string[];
  /** The kind itself changes an object's type. */
  readonly alters: boolean;
  /** A warm worker's standard error belongs to no one case. */
  readonly readsStderr: boolean;
  readonly sole?: SoleRecord | undefined;
  /** Statements to run after `setup`. */
  probe(setup: string): string;
  /** One finding for each thing that must hold. Missing evidence is a finding that does not. */
  judge(observation: Observation, setup: string): Finding[];
  /** Plain Raku for a bug report, with the expected result in comments. */
  repro(): string;
}

export interface Mistake {
  readonly path: Path;
  readonly message: string;
}

export interface Kind {
  /** The key that gives a case this kind. */
  readonly key: string;
  readonly shape: z.ZodRawShape;
  /** Keys that contradict each other or are missing. Only their presence is read, so it works on an invalid case. */
  mistakes(written: Readonly<Record<string, unknown>>): Mistake[];
  /** `parsed` has passed `shape`. */
  claim(parsed: Readonly<Record<string, unknown>>): Claim;
}

export type Parsed<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;

export function defineKind<Shape extends z.ZodRawShape>(definition: {
  readonly key: string;
  readonly shape: Shape;
  readonly mistakes: Kind['mistakes'];
  claim(body: Parsed<Shape>): Omit<Claim, 'kind' | 'stated'>;
}): Kind {
  return {
    ...definition,
    claim(parsed) {
      const stated = Object.fromEntries(Object.entries(parsed).filter(([key]) => key in definition.shape));
      return { kind: definition.key, stated, ...definition.claim(stated as Parsed<Shape>) };
    },
  };
}
