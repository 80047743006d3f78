// A rule as its cases: every row in every form.
import { entriesInOrder, mappingOf } from '../../../support/yaml.js';
import type { Form } from './form-set.js';
import { filled, merged, placeholdersIn } from './placeholders.js';
import { EXPECTATIONS, type Row } from './rows.js';
import type { Rule } from './rule.js';

export interface Expansion {
  /** The case, as if it had been written out. */
  readonly written: Record<string, unknown>;
  /** Raku that runs after the case's own setup. */
  readonly setup: readonly string[];
  readonly row: string | undefined;
  readonly form: string | undefined;
  /** Follows the rule's id. */
  readonly idSuffix: string;
  /** Follows the case's name, to tell it from the rule's other cases. */
  readonly nameSuffix: string;
}

/** The keys of a rule and its forms are defined by one another. */
export class CircularKey extends Error {}

const LONGEST_LABEL = 60;

export function expand(rule: Rule): Expansion[] {
  const { sets, exceptions, rows } = rule;
  const crossed = sets.reduce<Form[][]>(
    (earlier, { forms }) => {
      const kept = forms.filter(({ name }) => !exceptions.has(name) || exceptions.get(name));
      return earlier.flatMap((chosen) => kept.map((form) => [...chosen, form]));
    },
    [[]],
  );
  const named = placeholdersIn(rule.body.name).map(({ key }) => key);
  const names = new Set(rows.map(({ values }) => JSON.stringify(named.map((key) => values[key]))));
  const nameTellsRows = named.length > 0 && names.size === rows.length;

  return (rows.length > 0 ? rows : [undefined]).flatMap((row) =>
    crossed.map((forms): Expansion => {
      const valueFor = lookup(rule, row, forms);
      const form = forms.map(({ name }) => name).join('.') || undefined;
      const label = row && row.label.length > LONGEST_LABEL ? row.id : row?.label;
      const labels = [nameTellsRows ? undefined : label, form].filter(Boolean);
      return {
        written: filled(bodyIn(forms, rule), (key) => valueFor(key, false)) as Record<string, unknown>,
        setup: forms.flatMap(({ setup }) => (setup ? String(filled(setup, (key) => valueFor(key, true))) : [])),
        row: row?.id,
        form,
        idSuffix: (row ? `+${row.id}` : '') + (forms.every(({ isPlain }) => isPlain) ? '' : `@${form}`),
        nameSuffix: labels.length > 0 ? ` [${labels.join('; ')}]` : '',
      };
    }),
  );
}

function bodyIn(forms: readonly Form[], { body, exceptions }: Rule): unknown {
  return forms.reduce<unknown>((present, { name, sets }) => {
    const instead = exceptions.get(name) ?? {};
    const replaces = EXPECTATIONS.some((key) => key in instead);
    const kept = entriesInOrder(present as object).filter(([key]) => !(replaces && EXPECTATIONS.includes(key)));
    return merged(merged(mappingOf(kept), sets ?? {}), instead);
  }, body);
}

/** A row's values are final. Those under `with`, and those that forms give, may hold placeholders themselves. */
function lookup(
  { sets, given }: Rule,
  row: Row | undefined,
  forms: readonly Form[],
): (key: string, byForm: boolean) => unknown {
  const ofForms = new Map(
    [...sets.map(({ defaults }) => defaults), given, ...forms.map(({ gives }) => gives)].flatMap(
      Object.entries<string>,
    ),
  );
  const find = (key: string, open: readonly string[], byForm: boolean): unknown => {
    const template = ofForms.get(key);
    const inRow = row !== undefined && Object.hasOwn(row.values, key);
    // `with: { body: "has {{body}}" }` means the row's key inside, and the form still gets the whole.
    if (template === undefined || (inRow && !byForm)) return row?.values[key];
    if (open.includes(key)) throw new CircularKey(`{{${key}}} is defined by itself`);
    return filled(template, (inner) => find(inner, [...open, key], !Object.hasOwn(given, key)));
  };
  return (key, byForm) => find(key, [], byForm);
}
