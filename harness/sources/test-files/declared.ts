// How many assertions a test file declares, read from its text, so that the count is the same on every engine.

/** Pod, heredocs and what follows `=finish`: a plan in them is not the file's. */
const NOT_CODE =
  /^=finish\b[\s\S]*|^=begin[ \t]+(\S+)[\s\S]*?^=end[ \t]+\1(?!\S)|:(?:to|heredoc)\b[^\w\n]{1,4}(\w+)[\s\S]*?^[ \t]*\2[ \t]*$/gm;

/** An unindented statement, perhaps after simple ones on its line, as in `use Test; plan 2;`. */
const STATEMENT = String.raw`^\ufeff?(?:\w[^;{}"'#\n]*;[ \t]*)*`;
const PLAN = new RegExp(String.raw`${STATEMENT}plan(?=[ \t(])([^;#]*)`);
const PRINTED_PLAN = new RegExp(String.raw`${STATEMENT}(?:say|put|print)[ (]+["']1\.\.(\d+)(?:["']|\\n)`);

/** The number in the file's first top-level plan. Null if it has none, or one that only an engine can work out. */
export function declaredBy(source: string): number | null {
  let isInBlock = false;
  for (const line of source.replace(NOT_CODE, '').split('\n')) {
    const plan = isInBlock ? undefined : (PLAN.exec(line) ?? PRINTED_PLAN.exec(line))?.[1];
    if (plan !== undefined && !plan.includes('skip-all')) return evaluated(plan);
    if (/^(?!BEGIN\b)[^\s#]/.test(line) && /\{\s*(?:#.*)?$/.test(line)) isInBlock = true;
    else if (/^\s*\}/.test(line) || /^\S.*\}\W*$/.test(line)) isInBlock = false;
  }
  return null;
}

/** Whole numbers with `+`, `*` and parentheses. */
function evaluated(expression: string): number | null {
  let text = expression.replace(/(?<=\d)_(?=\d)/g, '').trim();
  if (text.length > 200 || !/^[\d+*() \t]+$/.test(text)) return null;
  for (let before = ''; before !== text; ) {
    before = text;
    text = text.replace(/\(([^()]*)\)/, (_, inner: string) => ` ${sumOfProducts(inner)} `);
  }
  const value = sumOfProducts(text);
  return Number.isSafeInteger(value) ? value : null;
}

function sumOfProducts(text: string): number {
  const product = (term: string): number =>
    term.split('*').reduce((total, factor) => total * (/^\s*\d+\s*$/.test(factor) ? Number(factor) : Number.NaN), 1);
  return text.split('+').reduce((total, term) => total + product(term), 0);
}
