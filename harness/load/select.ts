import { digestOf } from '../cases/ids.js';
import { catalogFeatures, unknownFeature } from '../catalog/features.js';
import { catalogSections, unknownSection, withAncestors } from '../catalog/sections.js';
import { sourceOf } from '../sources/all-sources.js';
import { RoasteryError } from '../support/errors.js';
import { byCodeUnit, count, didYouMean } from '../support/text.js';
import type { Case, Suite } from './case.js';
import { caseGlob } from './case-globs.js';

export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
}

/** A case must match each kind of filter that is given, by any of its values. */
export interface Filters {
  readonly section?: readonly string[] | undefined;
  readonly feature?: readonly string[] | undefined;
  readonly grep?: readonly string[] | undefined;
  /** Ids, in full. */
  readonly case?: readonly string[] | undefined;
  /** Globs for the cases to leave out. */
  readonly exclude?: readonly string[] | undefined;
  /** Only these cases. `flag` labels the run as partial, and begins with `--`. */
  readonly only?: { readonly ids: ReadonlySet<string>; readonly flag: `--${string}` } | undefined;
  readonly shard?: Shard | undefined;
}

export interface Selection {
  /** This run's cases, each with its place among all that the filters select. */
  readonly cases: readonly { readonly case: Case; readonly index: number }[];
  readonly selected: number;
  readonly digest: string;
  readonly partial: string[];
}

const MOST_NAMED = 3;

export function select(suite: Suite, filters: Filters): Selection {
  const { section = [], feature = [], grep = [], case: ids = [], exclude = [], only, shard } = filters;
  const named = ids.map((id) => hasId(id, suite));
  const tests = [section.map(inSection), feature.map(hasFeature), grep.map(mentions), named].filter(
    (any) => any.length > 0,
  );
  const excluded = exclude.map(caseGlob);
  const chosen = suite.cases
    .filter((each) => (only?.ids.has(each.id) ?? true) && !excluded.some((names) => names(each)))
    .filter((each) => tests.every((any) => any.some((matches) => matches(each))));
  const given = [
    ...(only ? [only.flag] : []),
    ...Object.entries({ section, feature, grep, case: ids, exclude }).flatMap(([flag, values]) =>
      values.map((value) => `--${flag} ${value}`),
    ),
  ];
  if (only && !suite.cases.some(({ id }) => only.ids.has(id)))
    throw new RoasteryError(
      `nothing selected: ${only.flag}: no case that failed in the earlier run is in ${suite.paths.join(', ') || 'the bundled suite'}`,
    );
  if (chosen.length === 0)
    throw new RoasteryError(
      `nothing selected: none of ${count(suite.cases.length, 'case')} matches ${given.join(' ')}`,
    );

  const mine = shard ? dealt(chosen, shard) : undefined;
  const cases = chosen.map((each, index) => ({ case: each, index })).filter((each) => mine?.has(each.case.id) ?? true);
  if (cases.length === 0)
    throw new RoasteryError(`nothing selected: ${count(chosen.length, 'case')} cannot fill ${shard?.count} shards`);
  return {
    cases,
    selected: chosen.length,
    digest: digestOf(chosen.map((each) => digestOf(contentOf(each))).join('')),
    partial: [...leftOutText(suite.leftOutFiles ?? [...suite.leftOut]), ...given],
  };
}

function leftOutText(files: readonly string[]): string[] {
  const named = files.toSorted(byCodeUnit).slice(0, MOST_NAMED);
  const more = files.length - named.length;
  return files.length > 0
    ? [`${count(files.length, 'file')} left out: ${named.join(', ')}${more > 0 ? ` and ${more} more` : ''}`]
    : [];
}

/** Deals the cases out in order of id, so that shards differ by at most one case and share each slow file. */
function dealt(cases: readonly Case[], { index, count }: Shard): Set<string> {
  const ids = cases.map(({ id }) => id).sort(byCodeUnit);
  return new Set(ids.filter((_, at) => at % count === index - 1));
}

function contentOf(each: Case): string {
  const content = sourceOf(each).contentOf(each);
  return JSON.stringify([each.id, each.name, each.section, each.features, each.basis, content]);
}

function inSection(wanted: string): (each: Case) => boolean {
  const ids = [...catalogSections().keys()];
  const roots = new Set(ids.filter((id) => id === wanted || (id.startsWith(`${wanted}::`) && !id.includes('/'))));
  if (roots.size === 0) throw new RoasteryError(`--section: ${unknownSection(wanted)}`);
  return (each) =>
    [each.section, ...(sourceOf(each).otherSectionsOf?.(each) ?? [])]
      .flatMap(withAncestors)
      .some((id) => roots.has(id) || id === wanted);
}

function hasFeature(wanted: string): (each: Case) => boolean {
  if (!catalogFeatures().has(wanted)) throw new RoasteryError(`--feature: ${unknownFeature(wanted)}`);
  return ({ features }) => features.some((id) => id === wanted || catalogFeatures().get(id)?.type === wanted);
}

function hasId(given: string, { cases }: Suite): (each: Case) => boolean {
  const wanted = given.normalize('NFC');
  const ids = cases.map(({ id }) => id);
  if (!ids.includes(wanted)) throw new RoasteryError(`--case: no case "${given}"${didYouMean(wanted, ids)}`);
  return ({ id }) => id === wanted;
}

function mentions(wanted: string): (each: Case) => boolean {
  const fold = (text: string): string => text.normalize('NFC').toLowerCase();
  return ({ id, name }) => [id, name].some((text) => fold(text).includes(fold(wanted)));
}
