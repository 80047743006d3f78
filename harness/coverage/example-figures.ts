import { fileIdOf } from '../cases/ids.js';
import { catalogFeatures } from '../catalog/features.js';
import { classOf } from '../results/figures.js';
import { groupBy } from '../support/text.js';
import type { Combined, CombinedCase } from './combine.js';
import type { Coverage, ExampleFigure } from './coverage-model.js';
import { ratesOf } from './rates.js';

type Keys = (each: CombinedCase) => Iterable<string>;

/** The figures of the doc examples, which no other figure counts. */
export function exampleFiguresOf({ engines, cases }: Combined): Coverage['examples'] {
  const all = cases.filter((each) => classOf(each) === 'example');
  if (all.length === 0) return undefined;
  const figure = (its: readonly CombinedCase[]): ExampleFigure => ({
    examples: its.length,
    skipped: its.filter(({ runs }) => runs.every((run) => !run || run.status === 'skip')).length,
    engines: ratesOf(its, engines),
  });
  const by = <T>(its: readonly CombinedCase[], keys: Keys, of: (its: CombinedCase[]) => T): Record<string, T> =>
    Object.fromEntries([...groupBy(its, keys)].map(([key, group]) => [key, of(group)]));
  const withTypes: Keys = ({ features }) =>
    new Set(features.flatMap((id) => [id, catalogFeatures().get(id)?.type ?? id]));
  return {
    overall: figure(all),
    features: by(all, withTypes, figure),
    pages: by(
      all,
      ({ id }) => [fileIdOf(id)],
      (its) => ({
        ...figure(its),
        headings: by(its, ({ heading }) => (heading === undefined ? [] : [heading]), figure),
      }),
    ),
  };
}
