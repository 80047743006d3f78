import { escapeRegExp } from '../support/text.js';
import { END, NAME, pattern, START } from './lexical.js';

const DECLARED_TYPE = pattern(`${START}(?:class|role|grammar|module|package|enum|subset)\\s+(${NAME})`);
const DECLARED_SUB = pattern(`${START}(?:sub|multi|proto)\\s+(?:sub\\s+)?(${NAME})\\s*[({]`);
const TERM = `[$@%&]?${NAME}(?:::${NAME})*`;
const INITIALIZED = pattern(
  `${START}(?:my|constant)\\s+(?:constant\\s+|\\p{Lu}\\w*\\s+)?\\\\?(${TERM})\\s*:?=\\s*([^;\\n]*)`,
);

/** The types, subs and variables that are certainly the case's own, so that changing them touches no other case. */
export class Owned {
  private readonly names = new Set<string>();

  constructor(source: string) {
    for (const [, name = ''] of source.matchAll(DECLARED_TYPE)) this.names.add(name);
    for (const [, name = ''] of source.matchAll(DECLARED_SUB)) this.names.add(`&${name}`);
    for (const [, name = '', value = ''] of source.matchAll(INITIALIZED)) {
      if (this.isFresh(value) && isSetOnce(name, source)) this.names.add(name);
    }
  }

  has(name: string): boolean {
    return this.names.has(name);
  }

  /** Whether a whole expression can only give one of the case's own things, or something newly made. */
  isFresh(code: string): boolean {
    const flat = withoutBrackets(code.trim().replace(/^\((.*)\)$/s, '$1'));
    if (
      /^(?:Metamodel::)?\w+(?:HOW\.new_type|\.create_type)\(\)$|^\[\]$|^(?:sub|class) *(?:\(\))? *\{\}(?:\.new)?$/.test(
        flat,
      )
    )
      return true;
    if (/^[\w$:.()'"-]+ but (?:role *\{\}|[\w:-]+(?:\[\]|\(\))?)$/.test(flat)) return true;
    const [, head = '', made] = /^([$&]?[\w:-]+)(\.(?:new|bless|clone)(?:\(\))?)?$/.exec(flat) ?? [];
    return this.has(head) || (made !== undefined && /^(?:Any|Mu|Array|Hash|Attribute)$/.test(head));
  }

  /** Whether the text ends in such an expression, and nothing before it can make it part of another. */
  endsFresh(text: string): boolean {
    const flat = withoutBrackets(text.slice(-400))
      .replace(/\.HOW$/, '')
      .trimEnd();
    if (flat.endsWith('()') && /(?:^|[\s;{(])\(\)$/.test(flat)) return false;
    const last = /(?:^|[;{(\n,]|:?=)\s*([$@%&]?[\w:-]+(?:\.(?:new|bless|clone)(?:\(\))?)?)$/.exec(flat)?.[1];
    return last !== undefined && (this.has(last) || this.isFresh(last));
  }
}

/** The text with the inside of every closed bracket removed. */
export function withoutBrackets(code: string): string {
  let flat = code;
  const hidden = { '(': '\uE000', '[': '\uE001', '{': '\uE002' } as const;
  for (let before = ''; before !== flat; ) {
    before = flat;
    flat = flat.replace(
      /\([^()[\]{}]*\)|\[[^()[\]{}]*\]|\{[^()[\]{}]*\}/g,
      (group) => hidden[group[0] as keyof typeof hidden],
    );
  }
  return flat.replaceAll(hidden['('], '()').replaceAll(hidden['['], '[]').replaceAll(hidden['{'], '{}');
}

/** Not assigned again, and not also the name of a parameter. */
function isSetOnce(name: string, source: string): boolean {
  const term = `${escapeRegExp(name)}${END}`;
  const assignments = source.match(pattern(`(?<![\\w.-])${term}\\s*[^\\s\\w=!<>(),;{}]{0,2}=(?![=>:])`)) ?? [];
  const parameter = pattern(`(?:->[^{]*|(?:sub|method|multi|proto|my)\\b[^({;=]*\\([^{]*)${term}[^{;]*[{=]`);
  return assignments.length === 1 && !parameter.test(source);
}
