import { type CaseClass, classOf } from '../results/figures.js';
import { type CaseResult, engineLabel, partialBecause, type Results } from '../results/model.js';
import type { CoverageEngine } from './coverage-model.js';

/** A case, and how it went on each engine. An engine whose run left it out has no entry. */
export interface CombinedCase extends CaseResult {
  readonly runs: readonly (CaseResult | undefined)[];
}

export interface Combined {
  readonly engines: readonly (CoverageEngine & { readonly key: string })[];
  readonly cases: readonly CombinedCase[];
}

const OF_SPECS: readonly CaseClass[] = ['spec', 'observed'];

interface Column {
  readonly runs: Results[];
  readonly cases: Map<string, CaseResult>;
}

/** Runs of one engine and version that share no case (its specs, and its roast) make one column. */
function columnsOf(all: readonly Results[]): Column[] {
  const columns: Column[] = [];
  for (const results of all) {
    const fits = ({ runs, cases }: Column): boolean =>
      runs.every(({ engine }) => engineLabel(engine) === engineLabel(results.engine)) &&
      !results.cases.some(({ id }) => cases.has(id));
    const column: Column = columns.find(fits) ?? { runs: [], cases: new Map() };
    if (column.runs.length === 0) columns.push(column);
    column.runs.push(results);
    for (const each of results.cases) column.cases.set(each.id, each);
  }
  return columns;
}

/** Lines several runs up case by case, so that all engines' percentages share a denominator. */
export function combine(all: readonly Results[]): Combined {
  const columns = columnsOf(all);
  const firsts = new Map<string, CaseResult>();
  for (const each of all.flatMap(({ cases }) => cases)) if (!firsts.has(each.id)) firsts.set(each.id, each);
  const cases = [...firsts.values()].map((first) => ({
    ...first,
    runs: columns.map((column) => column.cases.get(first.id)),
  }));
  const specs = cases.filter((each) => OF_SPECS.includes(classOf(each)));

  const names = columns.flatMap(({ runs }) => runs[0]?.engine ?? []);
  const keys = new Set<string>();
  const engines = names.map((engine, at) => {
    const base =
      names.filter(({ name }) => name === engine.name).length > 1 ? `${engine.name}@${engine.version}` : engine.name;
    const key = keys.has(base) ? `${base}#${at + 1}` : base;
    keys.add(key);
    const ran = specs.filter(({ runs }) => runs[at]).length;
    // A part of roast or of the docs says nothing about the specs' figures, and is labelled apart.
    const because = (classes: readonly CaseClass[]): string[] => [
      ...new Set(
        columns[at]?.runs
          .filter((run) => run.cases.some((each) => classes.includes(classOf(each))))
          .flatMap(partialBecause),
      ),
    ];
    const examplesPartial = because(['example']);
    const missing =
      specs.length === 0 ? ['no spec cases'] : ran < specs.length ? [`${ran} of ${specs.length} cases`] : [];
    return {
      key,
      ...engine,
      partial: [...because(OF_SPECS), ...missing],
      roastPartial: because(['roast']),
      ...(examplesPartial.length > 0 ? { examplesPartial } : {}),
    };
  });
  return { engines, cases };
}
