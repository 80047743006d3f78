// Which statements of an example can print, as far as its text shows.
import { NAME, pattern, words } from '../../probe/lexical.js';

export const PRINTS = words('say|put|print|printf|print-nl|note|dd');
export const READS_AS_AN_ERROR =
  /X::|exit code|SORRY|WARNING|\b(?:[Cc]an ?not|Could|[Ff]ailed|[Ee]rror|expected|No such|Use(?:less use)? of|not|must|[Oo]verflow|Too|Attempt|Ambiguous|in block)\b/;

const PRINTS_UNSEEN = /&(?:say|put|print|note)\b|\buse Test\b|\b(?:warn|die|fail|throw|snitch)\b/;
const RUNS_LATER =
  /^(?:(?:my|our)\s+)?(?:sub|multi|proto|method|class|role|grammar|token|rule|regex|CATCH|CONTROL)\b|^my\b[^=]*= *(?:sub\b|->|\{)/;
const DECLARATION = pattern(
  String.raw`(?:(?:sub|multi|method|class|role|grammar)\s+(?:sub\s+|method\s+)?|my\s+[$&])(${NAME})`,
);
const LOOPS = words('for|while|until|loop|repeat|map|tap');
/** The lines allowed to a loop or a call that prints, where the page does not say what. */
const SEVERAL = 20;

/** The line that begins the outermost statement around a line. */
function outermost(code: readonly string[], at: number): number {
  let first = at;
  while (first > 0 && !/^[^\s})\]]/.test(code[first] ?? '')) first--;
  return first;
}

/** How many lines the statements from `from` up to `to` may print. A routine's body prints where it is called. */
export function linesPrintedBy(code: readonly string[], from: number, to: number): number {
  const heads = code.map((_, at) => outermost(code, at));
  const isLater = (at: number): boolean => RUNS_LATER.test(code[heads[at] ?? 0] ?? '');
  const printers = new Set(code.flatMap((line, at) => (PRINTS.test(line) && isLater(at) ? (heads[at] ?? []) : [])));
  const names = code.flatMap((line, at) =>
    printers.has(heads[at] ?? 0) ? [...line.matchAll(DECLARATION)].map(([, name]) => name) : [],
  );
  let lines = 0;
  for (let at = from; at < to; at++) {
    const line = code[at] ?? '';
    const isBeside = heads[at] === heads[to];
    if (isLater(at) && !isBeside) continue;
    const calls = !isBeside && line.match(pattern(NAME))?.some((word) => names.includes(word));
    if (calls || (PRINTS.test(line) && !isBeside && LOOPS.test(`${code[heads[at] ?? 0]} ${line}`))) lines += SEVERAL;
    else if (PRINTS.test(line)) lines++;
  }
  return lines;
}

/** Whether these statements of a program could print anything, themselves or through its routines and blocks. */
export function canPrint(statements: string, program: string): boolean {
  if (PRINTS.test(statements) || PRINTS_UNSEEN.test(program)) return true;
  return program.split('\n').some((line) => {
    const at = line.search(PRINTS);
    return at >= 0 && /^\s|\{/.test(line.slice(0, at));
  });
}
