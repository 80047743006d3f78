// What must run before a block: its `:preamble`, or the earlier blocks that the preamble only stands in for.
import { catalogFeatures } from '../../catalog/features.js';
import { END, NAME, pattern, START } from '../../probe/lexical.js';
import { escapeRegExp } from '../../support/text.js';

export interface Snippet {
  readonly code: string;
  readonly preamble: string;
  /** The line of the heading that it stands under. */
  readonly section: number;
  /** Marked `:skip-test`, or ended by its CATCH, so that nothing can build on it. */
  readonly isUnfit: boolean;
}

export type Context = { readonly preamble: string; readonly earlier: readonly string[] } | { readonly lacks: string };

const LONG_NAME = `${NAME}(?:::${NAME})*`;
const VARIABLE = pattern(`[$@%&]\\*?${NAME}`);
const VARIABLES = pattern(
  String.raw`${START}(?:my|our|state|constant)\s+(?:[\w:]+(?:\[[^\]]*\])?\s+)?(\([^)]*\)|[$@%&\\]\*?${NAME})`,
);
const NAMED = pattern(
  String.raw`${START}(?:class|role|grammar|module|package|subset|enum|constant|token|regex|rule|(?:multi|proto)(?:\s+sub)?|sub)\s+(${LONG_NAME})`,
);
const ENUM = pattern(`${START}enum (${NAME})`);
const PARAMETERS = pattern(`<?->[^{]*|${START}(?:sub|method|submethod|multi|proto)${END}[^{;]*`);
/** A declaration that gives no value, or no body. */
const HOLLOW = /^[^={]*$|\{\s*(?:\.\.\.|…|\*)?\s*\}\s*$/;
/** How many blocks back a declaration is sought. */
const REACH = 8;

/** A block that begins by using `$/` or `$_`, which only an earlier one can have set. */
const USES_MATCH = /^(?:say|put) +[@%]?\$(?:\/|\d|<\w)/;
const USES_TOPIC = /^(?:s[/:]|\.\w)(?![^;]*\b(?:for|given|with)\b)/;

/** A match counts as a declaration of `$/`, and an assignment as one of `$_`. */
export function declaredIn(code: string): string[] {
  return [
    ...(code.includes('~~') ? ['$/'] : []),
    ...(/^\$_\s*=/m.test(code) ? ['$_'] : []),
    ...[...code.matchAll(VARIABLES)].flatMap(([, names = '']) => names.match(VARIABLE) ?? names.slice(1)),
    ...[...code.matchAll(NAMED)].map(([, name = '']) => name),
  ];
}

function mentions(code: string, name: string): boolean {
  const bare = escapeRegExp(name.replace(/^&/, ''));
  return new RegExp(`${/^[$@%]/.test(name) ? '' : `(?:&|${START})`}${bare}${END}`, 'u').test(code);
}

function statementsOf(preamble: string): string[] {
  const statements = [''];
  let depth = 0;
  for (const char of preamble) {
    depth += Number('{('.includes(char)) - Number('})'.includes(char));
    if (char === ';' && depth === 0) statements.push('');
    else statements.push(statements.pop() + char);
  }
  return statements.map((each) => each.trim()).filter(Boolean);
}

/** The names that a block takes from elsewhere: those that it must be given, and those that it may be. */
function needsOf({ code, preamble }: Snippet, section: readonly Snippet[]): { must: string[]; may: string[] } {
  const own = new Set([
    ...declaredIn(code),
    ...(code.match(PARAMETERS) ?? []).flatMap((each) => each.match(VARIABLE) ?? []),
  ]);
  const isOpen = (name: string): boolean => !own.has(name) && mentions(code, name);
  const statements = statementsOf(preamble);
  const given = statements.filter((each) => !HOLLOW.test(each)).flatMap(declaredIn);
  const hollow = statements.filter((each) => HOLLOW.test(each)).flatMap(declaredIn);
  const loose = /\bno strict\b/.test(preamble) ? (code.match(VARIABLE) ?? []) : [];
  const unquoted = code.replace(/'[^'\n]*'|"[^"\n$@]*"/g, '');
  const handedOn = declaredIn(section.at(-1)?.code ?? '').filter(
    (name) => !catalogFeatures().has(name) && /^(?:[$@%]\p{L}|\p{Lu})/u.test(name) && mentions(unquoted, name),
  );
  const isAssigned = (name: string): boolean => new RegExp(`^\\s*${escapeRegExp(name)}\\s*:?=[^=]`, 'm').test(code);
  const wanted = [...hollow, ...loose].filter((name) => isOpen(name) && !given.includes(name) && !/^.\*/.test(name));
  const implied = [
    ...(USES_MATCH.test(code.trim()) ? ['$/'] : []),
    ...(USES_TOPIC.test(code.trim()) && !preamble.includes('$_') ? ['$_'] : []),
  ];
  // A reader sees the section's blocks, and never the preamble.
  const shown = given.filter((name) => isOpen(name) && section.some((each) => declaredIn(each.code).includes(name)));
  return {
    must: [...wanted.filter((name) => !isAssigned(name)), ...implied],
    may: [...shown, ...wanted.filter(isAssigned), ...handedOn.filter((name) => isOpen(name) && !given.includes(name))],
  };
}

/** The context of the last of a page's blocks so far. */
export function contextOf(snippets: readonly Snippet[]): Context {
  const last = snippets.length - 1;
  const taken = new Set([last]);
  const found = new Set<string>();
  for (const at of taken) {
    const snippet = snippets[at];
    if (!snippet) continue;
    const section = snippets.slice(0, at).filter((each) => each.section === snippet.section && !each.isUnfit);
    const { must, may } = needsOf(snippet, section);
    // A preamble's enum may have the names that the block uses, and not their values.
    const enums = [...snippet.preamble.matchAll(ENUM)].map(([, name = '']) => name);
    for (const name of [...must, ...may, ...enums]) {
      const from = snippets.findLastIndex(
        (each, index) =>
          index < at && (index >= at - REACH || enums.includes(name)) && declaredIn(each.code).includes(name),
      );
      if (from < 0 || snippets[from]?.isUnfit) {
        if (must.includes(name)) return { lacks: name };
        continue;
      }
      found.add(name);
      // A block in between may have changed the variable.
      const changes = (each: Snippet): boolean => /^[$@%]/.test(name) && !each.isUnfit && mentions(each.code, name);
      for (const [index, each] of snippets.entries())
        if (index === from || (index > from && index < at && changes(each))) taken.add(index);
    }
  }
  const chain = snippets.filter((_, at) => taken.has(at));
  const kept = chain
    .flatMap(({ preamble }) => statementsOf(preamble))
    .filter((each) => !declaredIn(each).some((name) => found.has(name)));
  return {
    preamble: [...new Set(kept)].map((each) => `${each};\n`).join(''),
    earlier: chain.slice(0, -1).map(({ code }) => code),
  };
}
