import { comment } from '../../../probe/quote.js';

/** An author's code as an expression, on one line when that is safe. */
export function inline(code: string): string {
  const trimmed = code.trimEnd();
  return /[\n#]|^=/.test(trimmed) ? `do {\n${trimmed}\n}` : `do { ${trimmed} }`;
}

/** A statement, with what it should print beside it. */
export function expecting(statement: string, expected: string): string {
  return expected.includes('\n')
    ? `${comment(`expected:\n${expected}`)}\n${statement};`
    : `${statement};  ${comment(`expected: ${expected}`)}`;
}

export function sayValue(code: string, asked: readonly { method: string; expected: string }[]): string {
  const [only, second] = asked;
  if (only && !second) return expecting(`say (${inline(code)}).${only.method}`, only.expected);
  const lines = asked.map(({ method, expected }) => expecting(`    say $value.${method}`, expected));
  return ['{', `    my $value := ${inline(code)};`, ...lines, '}'].join('\n');
}

export const SHOW_EXCEPTION = "CATCH { default { say .^name, ': ', .message } }";

/** Runs a statement, and prints `lived` or the exception. */
export function attempt(statement: string, lived: string, expected: string): string {
  return `${comment(`expected: ${expected}`)}\n{ ${statement};${lived ? ` say '${lived}';\n ` : ''} ${SHOW_EXCEPTION} }`;
}
