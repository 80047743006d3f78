import { catalogFeatures } from '../../catalog/features.js';
import { END } from '../../probe/lexical.js';
import type { Problem } from '../../support/errors.js';
import { escapeRegExp } from '../../support/text.js';
import type { SpecCase } from './spec-case.js';

/** Mistakes that do not stop a run: a case stated twice, and a tag that would raise a figure unearned. */
export function lintCases(specs: readonly SpecCase[]): Problem[] {
  return [...duplicates(specs), ...specs.flatMap(unearnedTags)];
}

function duplicates(cases: readonly SpecCase[]): Problem[] {
  const first = new Map<string, SpecCase>();
  const tidy = (code: string): string => code.trim().replace(/\s+/g, ' ');
  return cases.flatMap((each) => {
    const stated = JSON.stringify(each.claim.stated, (key, value: unknown) =>
      typeof value === 'string' && (key === 'eval' || key === 'roundtrip') ? tidy(value) : value,
    );
    const content = JSON.stringify([tidy(each.setup), each.language, stated]);
    const earlier = first.get(content);
    if (!earlier) first.set(content, each);
    const message = `duplicate case: the same code and expectations as at ${earlier?.place.file}:${earlier?.place.line}`;
    return earlier ? [{ ...each.place, message }] : [];
  });
}

function unearnedTags({ features, setup, claim, place }: SpecCase): Problem[] {
  const code = [setup, ...claim.code].map(withoutProse).join('\n');
  return features.flatMap((id) => {
    const routine = catalogFeatures().get(id)?.routine;
    if (routine === undefined || claim.uses.includes(routine) || usageOf(routine).test(code)) return [];
    return [{ ...place, message: `tagged ${id}, but neither its code nor its kind uses ${routine}` }];
  });
}

/** Drops comments, and strings of plain words: naming a routine there is not using it. */
function withoutProse(code: string): string {
  return code
    .replace(/(?<![\p{L}\p{N}])(["'])[\p{L}\p{N} _-]*\1(?!\()/gu, '""')
    .replace(/(?:^|[ \t])#(?![`|=])[^\n"']*$/gm, '');
}

/** Headings that describe a syntax, and metaoperators, which are joined to what follows. */
const WRITTEN_AS = new Map([
  ['.""', '."'],
  ['.postfix', '.'],
  ['.::', '::'],
  ['term:<>', 'term:'],
  ['Z', 'Z'],
  ['X', 'X'],
]);

function usageOf(routine: string): RegExp {
  const symbol = /^\w+:[<«](.*)[>»]$/.exec(routine)?.[1] ?? routine.replace(/^\^/, '');
  // Brackets and `?? !!` have their operands in the gap.
  const gap = symbol === routine ? '\\s+' : '[^]*';
  const spelled = escapeRegExp(WRITTEN_AS.get(symbol) ?? symbol).replace(' ', gap);
  const isWord = /^\p{L}/u.test(symbol) && !routine.startsWith('postfix:') && !WRITTEN_AS.has(symbol);
  return new RegExp(isWord ? `(?<![\\p{L}\\p{N}_$@%]|\\p{L}-)${spelled}${END}` : spelled, 'u');
}
