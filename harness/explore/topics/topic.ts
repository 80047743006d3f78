// A topic draws programs as plain data. Each leaf is a text, and the empty text is always the plainest choice,
// so fast-check can shrink any program, and a feature can be taken out of it by name.
import { Arbitrary, array, constantFrom, type Random, record, sample, type Value } from 'fast-check';

/** Declarations, and calls that print what they see. No call depends on another. */
export interface Generated {
  readonly setup: string;
  readonly calls: readonly string[];
}

/** A generated program, and the ways to make it less. */
export interface Specimen extends Generated {
  /** The parts of the language that it uses, sorted. */
  features(): string[];
  /** Each program that has one part, or one run of parts, less. */
  smaller(): Specimen[];
  without(feature: string): Specimen;
  only(call: number): Specimen;
}

export interface Topic {
  readonly name: string;
  readonly section: string;
  draw(seed: number, count: number): Specimen[];
}

interface Definition<P> {
  readonly name: string;
  readonly section: string;
  readonly programs: Arbitrary<P>;
  /** Takes out what is illegal, or has no effect. It never adds a part. */
  tidy(program: P): P;
  /** Programs that lack several parts which can only go together. */
  cuts(program: P): P[];
  render(program: P): Generated;
  /** Leaves that an engine is likely to treat alike have one feature. */
  featureOf(key: string, leaf: string): string | undefined;
  /** The plainest leaf of the same sort, so that a fault with all lists is not found once for each kind of list. */
  plainestOf(key: string, leaf: string): string;
}

class Steered<T> extends Arbitrary<T> {
  constructor(
    private readonly draws: Arbitrary<T>,
    private readonly shrinks: Arbitrary<T>,
  ) {
    super();
  }

  generate(random: Random): Value<T> {
    return this.draws.generate(random, undefined);
  }

  canShrinkWithoutContext(value: unknown): value is T {
    return this.shrinks.canShrinkWithoutContext(value);
  }

  shrink(value: T): ReturnType<Arbitrary<T>['shrink']> {
    return this.shrinks.shrink(value, undefined);
  }
}

/** Draws from the first, and shrinks as the second does: what makes a draw interesting must not limit its shrinking. */
export function steered<T>(draws: Arbitrary<T>, shrinks: Arbitrary<T>): Arbitrary<T> {
  return new Steered(draws, shrinks);
}

/** One of the choices, or the empty text, which has the weight of `plain` choices. */
export function leaf<const T extends string>(plain: number, choices: readonly T[]): Arbitrary<T | ''> {
  return steered<T | ''>(constantFrom<T | ''>(...Array<''>(plain).fill(''), ...choices), constantFrom<T | ''>(''));
}

export function list<T>(item: Arbitrary<T>, minLength: number, maxLength: number): Arbitrary<T[]> {
  return steered(array(item, { minLength, maxLength }), array(item));
}

export function parts<T>(model: { [K in keyof T]: Arbitrary<T[K]> }): Arbitrary<T> {
  return record(model, { noNullPrototype: true }) as Arbitrary<T>;
}

export function firstOfEach<T>(items: readonly T[], keyOf: (item: T) => unknown): T[] {
  return items.filter((item, at) => items.findIndex((other) => keyOf(other) === keyOf(item)) === at);
}

export function words(...all: readonly (string | false | undefined)[]): string {
  return all.filter(Boolean).join(' ');
}

function mapLeaves<P>(program: P, change: (key: string, text: string) => string): P {
  return JSON.parse(JSON.stringify(program), (key, value: unknown) =>
    typeof value === 'string' && value !== '' ? change(key, value) : value,
  ) as P;
}

export function textOf({ setup, calls }: Generated): string {
  return [setup, ...calls].join('\n\n');
}

export function defineTopic<P extends { readonly calls: readonly unknown[] }>(definition: Definition<P>): Topic {
  const { name, section, programs, tidy, cuts, render, featureOf, plainestOf } = definition;
  const specimen = (untidy: P): Specimen => {
    const program = tidy(untidy);
    const generated = render(program);
    return {
      ...generated,
      features() {
        const found = new Set<string | undefined>();
        mapLeaves(program, (key, text) => {
          found.add(featureOf(key, text));
          return text;
        });
        return [...found].filter((each) => each !== undefined).sort();
      },
      smaller() {
        const shrunk = [...programs.shrink(program, undefined)].map(({ value }) => value);
        const all = [...cuts(program), ...shrunk, mapLeaves(program, plainestOf)]
          .filter(({ calls }) => calls.length > 0)
          .map(specimen);
        return firstOfEach(all, textOf).filter((each) => textOf(each) !== textOf(generated));
      },
      without: (feature) => specimen(mapLeaves(program, (key, text) => (featureOf(key, text) === feature ? '' : text))),
      only: (call) => specimen({ ...program, calls: program.calls.slice(call, call + 1) }),
    };
  };
  return { name, section, draw: (seed, numRuns) => sample(programs, { seed, numRuns, unbiased: true }).map(specimen) };
}
