// The rows of a rule's `each`, and their ids.
import { createHash } from 'node:crypto';
import { byCodeUnit } from '../../../support/text.js';
import type { Placeholder } from './placeholders.js';

export interface Row {
  readonly id: string;
  /** Its inputs, for a case's name. */
  readonly label: string;
  readonly values: Readonly<Record<string, unknown>>;
}

/** What a case must show. An exception that names one of these replaces them all. */
export const EXPECTATIONS = ['is', 'raku', 'type', 'stdout', 'stderr', 'throws', 'refused', 'outcome', 'then'];

/** The keys under which a value changes what is expected or how the case is filed, and not what is run. */
const NOT_RUN = new Set<unknown>([
  ...EXPECTATIONS,
  ...['picks', 'chain', 'fails', 'message', 'contains', 'matches'],
  ...['name', 'section', 'features', 'source', 'basis', 'timeout'],
]);

function isRun({ path }: Placeholder): boolean {
  return path[0] === 'with' || !NOT_RUN.has(path.findLast((step) => typeof step === 'string'));
}

const LONGEST_ID = 40;

/**
 * An id made from the row's inputs, so that neither its place in the table nor a corrected expectation changes it.
 * Where words alone would lose something, such as a sign or an operator, a digest follows them.
 */
function idOf(inputs: readonly string[]): string {
  const words = inputs.flatMap((input) => input.toLowerCase().match(/[a-z0-9]+/g) ?? []).join('-');
  if (words.length <= LONGEST_ID && inputs.every((input) => /^[a-z0-9]+$/.test(input))) return words;
  const digest = createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 6);
  return [words.slice(0, LONGEST_ID - 7).replace(/-$/, ''), digest].filter(Boolean).join('-');
}

export function rowsOf(table: readonly Record<string, unknown>[], used: readonly Placeholder[]): Row[] {
  const run = new Set(used.filter(isRun).map(({ key }) => key));
  return table.map((values) => {
    const keys = Object.keys(values).filter((key) => key !== 'id');
    const telling = keys.some((key) => run.has(key)) ? keys.filter((key) => run.has(key)) : keys;
    const text = (key: string): string => {
      const value = values[key];
      return (typeof value === 'string' ? value : JSON.stringify(value)).trim().normalize('NFC');
    };
    const own = typeof values.id === 'string' ? values.id : undefined;
    const label = own ?? telling.map(text).join(', ').replace(/\s+/g, ' ');
    return { id: own ?? idOf(telling.toSorted(byCodeUnit).map(text)), label, values };
  });
}
