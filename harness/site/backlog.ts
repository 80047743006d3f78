// What the site tells an implementer: the causes of failure, and how things have gone over time.
import type { Combined } from '../coverage/combine.js';
import type { Recorded } from '../history/recording.js';
import { type FailingSince, failingSince, type Trend, trendsOf } from '../history/trends.js';
import { causeWords, type Stored } from '../report/causes-text.js';
import { type DeclaredTally, declaredTally } from '../results/declared-tally.js';
import type { CaseResult, Results } from '../results/model.js';
import { countRules } from '../results/rules.js';
import { groupBy, shellWord } from '../support/text.js';
import { largestFirst, smallestOf, triage } from '../triage/triage.js';

/** Cases are given by their place in the site's list. */
export interface SiteCause {
  readonly key: string;
  readonly text: string;
  readonly cases: readonly number[];
  readonly rules: number;
  readonly smallest: number;
  readonly command: string;
}

export interface EngineBacklog {
  readonly causes: readonly SiteCause[];
  readonly since: readonly (FailingSince & { readonly cases: readonly number[] })[];
  readonly declared: DeclaredTally;
}

export interface Backlog {
  /** In the order of the site's engines. */
  readonly engines: readonly EngineBacklog[];
  /** Absent without `--history`. */
  readonly trends: readonly Trend[] | undefined;
}

export interface StoredRun {
  readonly results: Results;
  readonly stored: Stored;
}

export function backlogOf({ engines, cases }: Combined, runs: readonly StoredRun[], history?: Recorded): Backlog {
  const since = history ? failingSince(history) : new Map<CaseResult, FailingSince>();
  const backlogs = engines.map((_, engine): EngineBacklog => {
    const places = new Map(cases.flatMap((each, at) => (each.runs[engine] ? [[each.runs[engine], at]] : [])));
    const placeOf = (result: CaseResult | undefined): number => (result && places.get(result)) ?? 0;
    const causes = runs
      .filter(({ results }) => results.cases.some((each) => places.has(each)))
      .flatMap(({ results, stored }) =>
        triage(results.cases).map((cause) => ({
          ...cause,
          command: causeWords(cause, results, stored).map(shellWord).join(' '),
        })),
      )
      .sort(largestFirst);
    const dated = groupBy(places.keys(), (each) => (since.has(each) ? [JSON.stringify(since.get(each))] : []));
    return {
      causes: causes.map((cause, at) => ({
        // An engine's specs and its test files may fail for one cause, and are run by two commands.
        key: causes.findIndex(({ key }) => key === cause.key) === at ? cause.key : `${cause.key}-${at}`,
        text: cause.text,
        cases: cause.cases.map(placeOf),
        rules: countRules(cause.cases),
        smallest: placeOf(smallestOf(cause)),
        command: cause.command,
      })),
      since: [...dated.values()].flatMap((its) => {
        const when = its[0] && since.get(its[0]);
        return when ? { ...when, cases: its.map(placeOf) } : [];
      }),
      declared: declaredTally([...places.keys()]),
    };
  });
  return { engines: backlogs, trends: history && trendsOf(history.records) };
}
