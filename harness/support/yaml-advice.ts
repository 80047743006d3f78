import type { YAMLError } from 'yaml';

export const QUOTE_IT = "if it is Raku or text, put it in 'single quotes' or in a | block";

const UNQUOTED_VALUES: readonly (readonly [RegExp, string])[] = [
  [/^\*/, 'a leading * as an alias'],
  [/^&/, 'a leading & as an anchor'],
  [/^!/, 'a leading ! as a tag'],
  [/^\[/, 'a leading [ as a list'],
  [/^\{/, 'a leading { as a mapping'],
  [/^["']/, 'a leading quote as the start of a string that must be the whole value'],
  [/^[|>]\S|^[|>] +[^\s#]/, 'a leading | or > as the header of a block'],
  [/^[-?] /, 'a leading "- " or "? " as the start of a list or key'],
  [/^[@%`,]/, 'a leading @, %, ` or comma as reserved'],
  [/:(\s|$)/, '": " as the end of a key'],
];

/** The cause of a YAML syntax error, and its fix, in a spec author's terms. */
export function syntaxAdvice(error: YAMLError, line: string): string {
  if (error.code === 'TAB_AS_INDENT' || /^ *\t/.test(line)) return 'a tab in the indentation; YAML indents with spaces';
  if (/^[ -]*\u00a0/.test(line)) return 'a no-break space in the indentation; YAML indents with plain spaces';
  if (/^[ -]*[\w-]+(?::[^\S \t\r\n]|\uff1a)/.test(line))
    return 'a special space or colon after the key; YAML needs a plain colon and a plain space';
  const value = /^[\s-]*[\w-]+: +(.*)/.exec(line)?.[1] ?? '';
  const reading = UNQUOTED_VALUES.find(([pattern]) => pattern.test(value))?.[1];
  return reading ? `YAML reads ${reading} (${error.message}); ${QUOTE_IT}` : `not valid YAML: ${error.message}`;
}

/** Advice when ` #` has cut an unquoted value short, given the text that follows the value. */
export function misreadScalar(value: string, following: string): string | undefined {
  const comment = /^[ \t]+#(.?)/.exec(following);
  if (!comment) return undefined;
  const times = (pattern: RegExp): number => value.match(pattern)?.length ?? 0;
  const cut =
    /[`|=]/.test(comment[1] ?? '') ||
    times(/"/g) % 2 === 1 ||
    times(/(?<!\p{L})'|'(?!\p{L})/gu) % 2 === 1 ||
    times(/[([{]/g) > times(/[)\]}]/g);
  return cut ? `YAML reads " #" as the start of a comment, which cuts this value short; ${QUOTE_IT}` : undefined;
}
