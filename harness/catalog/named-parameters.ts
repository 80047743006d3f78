import { escapeRegExp } from '../support/text.js';

/** `:$name`, or with aliases `:i(:$ignorecase)`, where a parameter can start. */
const NAMED = /(?<=^|[\s,(]):((?:[\w-]+\(:?)*)([$@%&])([\w-]+)/g;

/** The text between a parenthesis and its partner. */
function enclosed(text: string, opening: number): string {
  let depth = 0;
  for (let at = opening; at < text.length; at++) {
    if (text[at] === '(') depth++;
    if (text[at] === ')' && --depth === 0) return text.slice(opening + 1, at);
  }
  return '';
}

/** Each named parameter of a signature, as its names: `i|ignorecase`. */
export function namedIn(signature: string): string[] {
  return [...signature.matchAll(NAMED)].map(([, outer = '', , variable = '']) => {
    const aliases = outer.match(/[\w-]+/g) ?? [];
    return (outer.endsWith('(') ? aliases : [...aliases, variable]).join('|');
  });
}

/** The named parameters that a page's text declares for a routine. Those that share a name are one. */
export function namedParameters(routine: string, text: string): string[] {
  const declaration = `^[ \\t]*(?:(?:multi|proto|sub|method|submethod) +)+${escapeRegExp(routine)} *\\(`;
  const parameters: string[][] = [];
  for (const { 0: start, index } of text.matchAll(new RegExp(declaration, 'gm'))) {
    for (const names of namedIn(enclosed(text, index + start.length - 1)).map((each) => each.split('|'))) {
      const known = parameters.find((others) => others.some((name) => names.includes(name)));
      if (known) known.push(...names.filter((name) => !known.includes(name)));
      else parameters.push(names);
    }
  }
  return parameters.map((names) => names.join('|'));
}
