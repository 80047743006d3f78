// Failures, grouped so that one fix is likely to mend a whole group.
import { digestOf, fileIdOf } from '../cases/ids.js';
import { type CaseResult, EXAMPLE, isFailure } from '../results/model.js';
import { byCodeUnit, groupBy } from '../support/text.js';
import { type CauseKind, type Symptom, symptomOf } from './symptom.js';

export interface Cause {
  /** Names the cause to `run --cause`. */
  readonly key: string;
  readonly kind: CauseKind;
  readonly text: string;
  /** In suite order. */
  readonly cases: readonly CaseResult[];
}

interface Placed extends Pick<Symptom, 'kind' | 'text'> {
  readonly result: CaseResult;
  /** For a failure that is grouped only by what it is about: what it showed. */
  readonly shows?: string;
}

/** More wrong values than this in one topic seldom have one cause. */
const LARGEST_TOPIC = 10;
const FEWEST_OF_A_RULE = 2;

/** The cases that fail while their row passes in every other form. */
function failingInOneForm(cases: readonly CaseResult[]): Set<CaseResult> {
  const rows = groupBy(cases, ({ rule, row, form }) => (rule && form ? [`${rule} ${row}`] : []));
  return new Set(
    [...rows.values()].flatMap((forms) => {
      const failing = forms.filter(isFailure);
      return failing.length === 1 && forms.some(({ status }) => status === 'pass') ? failing : [];
    }),
  );
}

/** A case's own tags follow its file's, and a routine says more than a type. Examples all share one section. */
function topicOf({ id, kind, features, section }: CaseResult): string {
  return (
    features.findLast((tag) => tag.includes('.')) ?? features.at(-1) ?? ((kind !== EXAMPLE && section) || fileIdOf(id))
  );
}

function placed(result: CaseResult, isInOneForm: boolean): Placed {
  const { kind, text, tells } = symptomOf(result);
  if (tells === 'whole' || (tells === 'check' && !isInOneForm)) return { result, kind, text };
  const where = isInOneForm ? `, only in the form ${result.form}` : '';
  if (tells === 'check') return { result, kind: 'form', text: text + where };
  const topic = `${text} in ${topicOf(result)}${where}`;
  return isInOneForm ? { result, kind: 'form', text: topic } : { result, kind, text: topic, shows: text };
}

/** Parts a large topic: each rule that fails in several cases stands alone, and the rest go by their file. */
function parted(topic: readonly Placed[]): readonly Placed[] {
  if (topic.length <= LARGEST_TOPIC || topic[0]?.shows === undefined) return topic;
  const rules = groupBy(topic, ({ result }) => [result.rule ?? result.id]);
  const files = new Set(topic.map(({ result }) => fileIdOf(result.id)));
  // Test files are each a file of their own, and would all stand alone.
  if (rules.size === 1 || files.size === topic.length) return topic;
  return topic.map((each) => {
    const { id, rule = id } = each.result;
    if ((rules.get(rule)?.length ?? 0) >= FEWEST_OF_A_RULE)
      return { ...each, text: `${each.shows} in the rule ${rule}` };
    return files.size > 1 ? { ...each, text: `${each.text} (${fileIdOf(id)})` } : each;
  });
}

export function largestFirst(a: Cause, b: Cause): number {
  return b.cases.length - a.cases.length || byCodeUnit(a.text, b.text);
}

/** Every failure, known or not, is in just one group. */
export function triage(cases: readonly CaseResult[]): Cause[] {
  const inOneForm = failingInOneForm(cases);
  const byText = (all: readonly Placed[]): Placed[][] => [...groupBy(all, ({ text }) => [text]).values()];
  const all = cases.filter(isFailure).map((result) => placed(result, inOneForm.has(result)));
  return byText(byText(all).flatMap(parted))
    .map((group): Cause => {
      const { kind = 'value', text = '' } = group[0] ?? {};
      const its = group.map(({ result }) => result).sort((a, b) => a.index - b.index);
      const isInSetup = kind !== 'setup' && its.every(({ stop }) => stop?.in === 'setup');
      return { key: digestOf(text).slice(0, 8), kind, text: isInSetup ? `${text} (in the setup)` : text, cases: its };
    })
    .sort(largestFirst);
}

/** The case with the least code to read; of test files, the one with the fewest assertions. */
export function smallestOf({ cases }: Pick<Cause, 'cases'>): CaseResult | undefined {
  const size = ({ code, declared, assertions }: CaseResult): number =>
    code?.length ?? 1e6 + (declared || assertions?.planned || 1e6);
  return cases.reduce<CaseResult | undefined>(
    (least, each) => (least && size(least) <= size(each) ? least : each),
    undefined,
  );
}
