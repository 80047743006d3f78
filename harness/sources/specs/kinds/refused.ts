// "This is refused, while this legal twin works": for a refusal whose exception the language does not name.
import { z } from 'zod';
import type { Stream } from '../../../probe/observation.js';
import { expression, thunk } from '../../../probe/quote.js';
import type { Finding } from '../../../results/model.js';
import { filledText, mapping } from '../../../support/schema.js';
import { compareText, describeText, expectedText } from './expected-text.js';
import { sayValue } from './repro-text.js';
import { describeEnding, inFull, lived, type Throws, threwType } from './throws.js';

export const refusedShape = mapping({
  unlike: filledText.describe('Raku code that differs only in what makes it legal'),
  is: expectedText.describe("The .Str of the twin's value"),
  phase: z.enum(['compile', 'run']).optional().describe('When the refusal comes'),
});

type Refused = z.output<typeof refusedShape>;

/** What an engine throws for something that it lacks, and an author gets for a slip of the pen. */
export const NOT_REFUSALS = [
  'X::Method::NotFound',
  'X::NYI',
  'X::NoSuchSymbol',
  'X::Redeclaration',
  'X::Syntax::Confused',
  'X::Undeclared',
  'X::Undeclared::Symbols',
];

export function throwsOf({ phase }: Refused, named: Throws = 'Exception'): Throws {
  return { ...(phase ? { phase } : {}), ...inFull(named) };
}

export function lowerTwin({ unlike }: Refused, key: string): string {
  return `roastery-catch('${key}.twin', ${thunk(`roastery-tell('${key}.twin.is', (${expression(unlike)}).Str)`)});\n`;
}

export function judgeRefusal(refused: Refused, throws: Throws, records: Stream, key: string, label: string): Finding[] {
  const twin = `${key}.twin`;
  const value = lived(records, twin) ? records.one(`${twin}.is`) : { absent: describeEnding(records, twin) };
  const findings = [compareText(`${label}the legal twin`, refused.is, value)];
  const isUnrelated = inFull(throws).type === 'Exception' && NOT_REFUSALS.some((type) => threwType(records, key, type));
  if (!isUnrelated) return findings;
  const expected = 'a refusal, not a missing name or feature; if this exception is the rule, name it with "throws"';
  return [...findings, { what: `${label}refused`, expected, got: describeEnding(records, key), ok: false }];
}

export function reproTwin({ unlike, is }: Refused): string {
  return sayValue(unlike, [{ method: 'Str', expected: describeText(is) }]);
}
