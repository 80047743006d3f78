import { withoutMarkup } from './pod.js';

const CATEGORY = '(?:infix|prefix|postfix|circumfix|postcircumfix|term|listop|methodop)';
const OPERATOR = new RegExp(`^(${CATEGORY}) (.+?)(?: \\([a-z ]+\\))?$`);
const NEXT_OPERATOR = new RegExp(`(?:,| /) (?=${CATEGORY} |\\.\\p{L})`, 'u');

const NAME = '(?:is )?[A-Za-z][\\w-]*';
const NAMED = [
  `(?:method|submethod|sub|routine|trait) (${NAME})(?:\\(\\))?`,
  `(?:The )?(${NAME}) (?:trait|declarator|keyword)`,
  '(is [A-Za-z][\\w-]*)',
].map((form) => new RegExp(`^${form}$`));

const KEYWORD = /^(?:[a-z]+(?:-[a-z]+)*|[A-Z]{2,}(?:-[A-Z]+)*)$/;

export function operatorName(category: string, symbol: string): string {
  return /[<>]/.test(symbol) ? `${category}:«${symbol}»` : `${category}:<${symbol}>`;
}

function operatorsOf(title: string): string[] {
  return title.split(NEXT_OPERATOR).flatMap((part) => {
    const [, category, symbol] = OPERATOR.exec(part) ?? [];
    // Several words are prose, as in "prefix (C-like) form".
    return category && symbol && !/\p{L}.* \p{L}/u.test(symbol) ? operatorName(category, symbol) : [];
  });
}

/** A heading that is set as code or is indexed, and says nothing but keywords: `gather/take`, `BEGIN`. */
function keywordsOf(title: string, markup: string): string[] {
  if (!/^[CX][<«]/.test(markup)) return [];
  const isCode = /^(?:X[<«])?C[<«][^<>«»]+[>»](?:\||$)/.test(markup);
  const words = title.split(isCode ? /[/, ]+/ : /\/|, | and /);
  return words.every((word) => KEYWORD.test(word)) ? words : [];
}

/** The operators, routines, traits and keywords that a heading of a Language page documents. */
export function namesOfLanguageHeading(markup: string): string[] {
  const title = withoutMarkup(markup);
  const named = NAMED.flatMap((form) => form.exec(title)?.[1] ?? []);
  const found = [operatorsOf(title), named, keywordsOf(title, markup)].find((names) => names.length > 0);
  return [...new Set(found)];
}
