import { createContext, Script } from 'node:vm';
import { z } from 'zod';
import type { Reported } from '../../../probe/observation.js';
import type { Finding } from '../../../results/model.js';
import { causeOf } from '../../../support/errors.js';
import { mapping, text } from '../../../support/schema.js';

const partial = mapping({
  contains: text.refine((part) => part !== '', 'must not be empty, because any text contains nothing').optional(),
  matches: text
    .superRefine((source, context) => {
      try {
        new RegExp(source, 'u');
        if (source === '') context.addIssue('must not be empty, because any text matches nothing');
      } catch (error) {
        context.addIssue(`must be a JavaScript regular expression (${causeOf(error)})`);
      }
    })
    .optional(),
}).refine(
  (given) => Object.keys(given).length > 0,
  "must be text, or have contains or matches; YAML reads {} as a mapping, so write '{}'",
);

export const expectedText = z.union([text, partial]);
export type ExpectedText = z.output<typeof expectedText>;

export function describeText(expected: ExpectedText): string {
  if (typeof expected === 'string') return expected;
  const { contains, matches } = expected;
  const parts = [contains && `contains ${JSON.stringify(contains)}`, matches && `matches /${matches}/`];
  return `text that ${parts.filter(Boolean).join(' and ')}`;
}

export function compareText(what: string, expected: ExpectedText, got: Reported): Finding {
  const described = describeText(expected);
  if ('absent' in got) return { what, expected: described, got: `(${got.absent})`, ok: false };
  return { what, expected: described, got: got.text, ok: holds(expected, got.text.normalize('NFC')) };
}

function holds(expected: ExpectedText, got: string): boolean {
  if (typeof expected === 'string') return expected.normalize('NFC') === got;
  const { contains, matches } = expected;
  if (contains !== undefined && !got.includes(contains.normalize('NFC'))) return false;
  return matches === undefined || matchesInTime(matches.normalize('NFC'), got);
}

const MATCH = new Script('new RegExp(source, "u").test(subject)');
const matchContext = createContext({});

/** A pattern that backtracks without end must cost its own case, not the run. */
function matchesInTime(source: string, subject: string): boolean {
  try {
    return MATCH.runInContext(Object.assign(matchContext, { source, subject }), { timeout: 2000 }) === true;
  } catch {
    return false;
  }
}
