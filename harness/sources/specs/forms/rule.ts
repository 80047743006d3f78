// Reads the keys that make one written rule many cases, and finds their mistakes.
import { z } from 'zod';
import { collecting, type Problem } from '../../../support/errors.js';
import { LIMITS } from '../../../support/limits.js';
import { filledText, text, validate } from '../../../support/schema.js';
import { didYouMean } from '../../../support/text.js';
import { entriesInOrder, mappingOf, type Path, type YamlFile } from '../../../support/yaml.js';
import { type FormSet, plainName } from './form-set.js';
import { placeholdersIn } from './placeholders.js';
import { type Row, rowsOf } from './rows.js';

const value = z.union([text, z.array(z.unknown()), z.record(z.string(), z.unknown())]);

export const ruleShape = {
  each: z
    .array(z.object({ id: plainName.optional() }).catchall(value))
    .min(1)
    .optional()
    .describe('A table: the rule is run once for each row, with {{key}} replaced by its value'),
  forms: z
    .union([filledText, z.array(filledText).min(1)])
    .optional()
    .describe('A set of surroundings to run the rule in, or several sets to cross'),
  with: z.record(z.string(), text).optional().describe('The keys that the forms take'),
  except: z
    .record(z.string(), z.union([filledText, z.looseObject({ reason: filledText })]))
    .optional()
    .describe('By form: why it is left out, or a reason and what it expects instead'),
};

const ruleSchema = z.object(ruleShape);

/** What a rule does in one form: the keys that replace its own, or nothing if the form is left out. */
export type Exception = Readonly<Record<string, unknown>> | undefined;

export interface Rule {
  /** The case as written, without the keys of `ruleShape`. */
  readonly body: Readonly<Record<string, unknown>>;
  readonly rows: readonly Row[];
  readonly sets: readonly FormSet[];
  /** What the forms take: from `with`, or else from the row. */
  readonly given: Readonly<Record<string, string>>;
  readonly exceptions: ReadonlyMap<string, Exception>;
}

type Report = (path: Path, message: string, part?: 'key') => void;

/** `file` holds the rule alone. Gives nothing if it has mistakes, which are added to `problems`. */
export function readRule(
  file: YamlFile,
  findSet: (name: string) => FormSet | string,
  problems: Problem[],
): Rule | undefined {
  const before = problems.length;
  const report: Report = (path, message, part) => void problems.push({ ...file.locate(path, part), message });
  const keys = validate(ruleSchema, file, [], problems);
  if (!keys) return undefined;
  const sets = [keys.forms ?? []].flat().flatMap((name, index) => {
    const found = collecting(problems, () => findSet(name));
    if (typeof found === 'string') report(['forms', index], found);
    return typeof found === 'object' ? found : [];
  });
  for (const key of ['with', 'except'] as const) {
    if (keys[key] && !keys.forms) report([key], `"${key}" needs "forms"`, 'key');
  }
  if (problems.length > before) return undefined;

  const written = entriesInOrder(file.data as object);
  const inRows = sets.flatMap(({ takes }) => takes).filter((key) => keys.each?.some((row) => key in row));
  const given = { ...Object.fromEntries(inRows.map((key) => [key, `{{${key}}}`])), ...keys.with };
  const used = placeholdersIn({ ...mappingOf(written), each: [], with: given });
  const rule: Rule = {
    body: mappingOf(written.filter(([key]) => !(key in ruleShape))),
    rows: rowsOf(keys.each ?? [], used),
    sets,
    given,
    exceptions: exceptionsOf(keys.except ?? {}, sets, report),
  };
  checkForms(rule, used, report);
  checkRows(rule, used, report);
  return problems.length > before ? undefined : rule;
}

function exceptionsOf(
  written: NonNullable<z.output<typeof ruleShape.except>>,
  sets: readonly FormSet[],
  report: Report,
): Map<string, Exception> {
  const known = sets.flatMap(({ forms }) => forms.map(({ name }) => name));
  const exceptions = new Map<string, Exception>();
  for (const [names, what] of Object.entries(written)) {
    const { reason: _, ...instead } = typeof what === 'string' ? { reason: what } : what;
    for (const name of names.split(/\s*,\s*/)) {
      const advice = didYouMean(name, known) || `; the forms here are ${known.join(', ')}`;
      if (!known.includes(name)) report(['except', names], `unknown form "${name}"${advice}`, 'key');
      if (exceptions.has(name)) report(['except', names], `the form "${name}" has two exceptions`, 'key');
      exceptions.set(name, Object.keys(instead).length > 0 ? instead : undefined);
    }
  }
  return exceptions;
}

function givenBy(set: FormSet): string[] {
  return Object.keys(set.forms[0]?.gives ?? {});
}

type Used = ReturnType<typeof placeholdersIn>;

function checkForms({ sets, given, rows, exceptions }: Rule, used: Used, report: Report): void {
  const taken = sets.flatMap(({ takes }) => takes);
  for (const key of Object.keys(given).filter((each) => !taken.includes(each))) {
    report(['with', key], `unused key "${key}": the forms take ${taken.join(', ') || 'none'}`, 'key');
  }
  let size = Math.max(rows.length, 1);
  for (const [index, set] of sets.entries()) {
    const { name, takes, defaults, forms } = set;
    const here = (message: string): void => report(['forms', index], message);
    for (const key of takes.filter((each) => !Object.hasOwn(given, each) && !Object.hasOwn(defaults, each))) {
      here(`missing key "${key}": the forms of "${name}" need it under "with", or in each row`);
    }
    const gives = givenBy(set);
    for (const key of gives.filter((each) => sets.slice(0, index).flatMap(givenBy).includes(each))) {
      here(`two of these sets give "${key}", so they cannot be crossed`);
    }
    if (gives.length > 0 && !used.some(({ key }) => gives.includes(key))) {
      here(`the rule uses nothing that "${name}" gives (${gives.map((key) => `{{${key}}}`).join(', ')})`);
    }
    const kept = forms.filter((form) => !exceptions.has(form.name) || exceptions.get(form.name));
    if (kept.length === 0) here(`every form of "${name}" is left out`);
    size *= kept.length;
  }
  if (size > LIMITS.casesOfRule) {
    report([], `the rule expands to ${size} cases, more than the limit of ${LIMITS.casesOfRule}; split it`);
  }
}

function checkRows({ rows, sets }: Rule, used: Used, report: Report): void {
  const ofForms = sets.flatMap((set) => [...set.takes, ...givenBy(set)]);
  const ofRows = [...new Set(rows.flatMap(({ values }) => Object.keys(values)))];
  for (const { key, path } of used.filter((each) => !ofForms.includes(each.key) && !ofRows.includes(each.key))) {
    const advice = didYouMean(key, [...ofRows, ...ofForms]) || '; if it is Raku, put a space between the braces';
    report(path, `missing key "${key}": no row or form gives it${advice}`);
  }
  const wanted = new Set(used.map(({ key }) => key));
  const inText = new Set(used.filter(({ isWhole, path }) => !isWhole || path[0] === 'with').map(({ key }) => key));
  const first = new Map<string, number>();
  for (const [index, { id, values }] of rows.entries()) {
    for (const key of ofRows) {
      const at = ['each', index, key];
      if (!Object.hasOwn(values, key)) {
        if (wanted.has(key)) report(at, `missing key "${key}": this row does not give it`);
      } else if (sets.flatMap(givenBy).includes(key)) {
        report(at, `the forms give "${key}" too; rename the row's key`, 'key');
      } else if (!wanted.has(key) && key !== 'id') {
        report(at, `unused key "${key}": the rule has no {{${key}}}`, 'key');
      } else if (typeof values[key] !== 'string' && inText.has(key)) {
        report(at, `"${key}" must be text, but YAML reads it as a list or a mapping; put it in 'single quotes'`);
      }
    }
    const earlier = first.get(id);
    if (earlier === undefined) first.set(id, index);
    else report(['each', index], `duplicate row id "${id}", first in row ${earlier + 1}; give one row an "id"`);
  }
}
