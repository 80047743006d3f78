// Baselines and results of Roastery 0.1 name some cases by other ids. These read them under today's.
import { isMap, isScalar } from 'yaml';
import { fileIdOf } from '../cases/ids.js';
import type { CaseResult, Results } from '../results/model.js';
import type { Baseline } from './baseline.js';

type Named = Pick<CaseResult, 'id' | 'formerId'>;

/** Today's id by the former one, where `isFormer` says that the former one is in use. */
function renamings(cases: readonly Named[], isFormer: (formerId: string, id: string) => boolean): Map<string, string> {
  return new Map(cases.flatMap(({ id, formerId }) => (formerId && isFormer(formerId, id) ? [[formerId, id]] : [])));
}

/** An entry whose file is listed as seen was recorded under today's ids, so it belongs to another file of that name. */
export function baselineByIdsOf(cases: readonly Named[], baseline: Baseline): Baseline {
  const { entries, seen } = baseline;
  const renamed = renamings(
    cases,
    (former, id) => entries.has(former) && !entries.has(id) && !seen?.has(fileIdOf(former)),
  );
  if (renamed.size === 0) return baseline;
  const document = baseline.document.clone();
  const written = document.get('cases');
  for (const { key } of isMap(written) ? written.items : [])
    if (isScalar(key)) key.value = renamed.get(String(key.value)) ?? key.value;
  return { ...baseline, document, entries: new Map([...entries].map(([id, known]) => [renamed.get(id) ?? id, known])) };
}

/** Only the results of 0.1 have no durations. */
export function resultsByIdsOf(cases: readonly Named[], results: Results): Results {
  if (results.cases.some(({ ms }) => ms !== undefined)) return results;
  const ids = new Set(results.cases.map(({ id }) => id));
  const renamed = renamings(cases, (_, id) => !ids.has(id));
  return { ...results, cases: results.cases.map((each) => ({ ...each, id: renamed.get(each.id) ?? each.id })) };
}
