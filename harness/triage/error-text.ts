// Reads an engine's error messages. Each engine words them in its own way, so this only ever groups, and never judges.

const FRAME = /^\s+(?:in|at) |^\s*#|^\s*$|^Actually thrown at:|^\s+\d+: |^stack backtrace:|^note: run with/;
const ASIDE = /^(?:at .*|-+> .*|\s*expecting any of:|Other potential difficulties:)$/;

/** The error that ended a program: a compiler's first, or else the last, as warnings come before it. */
export function errorIn(stderr: string): { readonly message: string; readonly isCompiler: boolean } | undefined {
  const sorry = /^===SORRY!===(?: Error while compiling.*)?\s*/m.exec(stderr);
  const blocks: string[][] = [[]];
  for (const line of stderr.slice(sorry ? sorry.index + sorry[0].length : 0).split('\n')) {
    if (FRAME.test(line) || ASIDE.test(line)) blocks.push([]);
    else blocks.at(-1)?.push(line.trim());
  }
  const block = blocks.filter((lines) => lines.length > 0).at(sorry ? 0 : -1);
  return block && { message: block.join(' '), isCompiler: sorry !== null };
}

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*(?:(?:::|-)[\p{L}_][\p{L}\p{N}_]*)*`;
const NAMES = new RegExp(NAME, 'gu');
const DECLARATION = new RegExp(
  String.raw`(?:\b(?:class|role|grammar|enum|subset|module|package|constant|sub|method|submethod|multi|proto|token|rule|regex) +[!^]?|[$@%&][.!]|\bmy +[&\\]|\bname *(?:=> *['"]|<)|\^add_method\(['"])(?!(?:sub|method)\b)(${NAME})`,
  'gu',
);

/** The names that a case makes up for itself. Two cases may fail for one reason, whatever they call things. */
export function declaredIn(code: string): Set<string> {
  return new Set([...code.matchAll(DECLARATION)].flatMap(([, name = '']) => [name, ...name.split('::')]));
}

export interface Missing {
  readonly what: 'method' | 'routine' | 'type or name' | 'module' | 'feature';
  readonly name: string;
  /** For a method, the invocant's type. */
  readonly on?: string | undefined;
}

const MISSING: readonly (readonly [Missing['what'], RegExp])[] = [
  ['method', /No such (?:private )?method '([^']+)'(?: for\s+invocant\s+of\s+type\s+'([^']+)')?/],
  ['method', /\b(?:[Uu]nknown|[Uu]ndefined) method:? ['"`]?\.?([\p{L}\p{N}_-]+)/u],
  ['routine', /\b(?:Undeclared|[Uu]ndefined|[Uu]nknown) (?:routine|function|subroutine)s?:?\s+['"`]?&?([^\s'"`]+)/],
  ['type or name', /\b(?:Undeclared|[Uu]ndefined|[Uu]nknown) (?:name|type|class)s?:?\s+['"`]?([\p{L}\p{N}_:-]+)/u],
  ['type or name', /(?:Type '(?=[^']+' is not declared)|Invalid typename '|Could not find symbol '&?)([^']+)'/],
  ['module', /Could not find (?:module )?'?(\p{Lu}[\p{L}\p{N}_:-]*)'? (?:at line|in\b)/u],
  ['feature', /(?:^|: )([^:.]{1,80}?) (?:is |are )?not yet implemented/],
];

export function missingIn(message: string): Missing | undefined {
  for (const [what, pattern] of MISSING) {
    const [, name, on] = pattern.exec(message) ?? [];
    if (name) return { what, name, on: on?.replace(/\+?[{[].*/, '') };
  }
  return undefined;
}

const PLACE =
  / ?\(?\b(?:at|on) (?:lines? \d+(?:, col(?:umn)? \d+)?(?: of the (?:code|setup))?|(?:the end of )?the code|Roastery's wrapper|\S+(?::| line )\d+)\)?/g;
const LONGEST = 120;

/** A message without what differs from case to case: places, numbers, values, and the case's own names. */
export function generalised(message: string, declared: ReadonlySet<string>): string {
  const general = message
    .slice(0, 1000)
    .replace(/[.;]? +(?:Did you mean|Perhaps you|none of these signatures).*/s, '')
    .replace(/ \(corresponding [^)]*\)/, '')
    .replace(PLACE, '')
    .replace(/(\bgot \S+) \(.*/s, '$1')
    .replace(/[$@%&][.!*^?]?[\p{L}_][\p{L}\p{N}_:-]*/gu, (name) => (/^.[*?]/.test(name) ? name : '$…'))
    .replace(NAMES, (name: string, at: number, all: string) => {
      const standsOut = /\p{Lu}/u.test(name) || /['"(]/.test(all.charAt(at + name.length));
      return standsOut && at > 0 && declared.has(name) ? '…' : name;
    })
    .replace(/…(?:, …)+/g, '…')
    .replace(/\b0x[\da-f]+\b|(?<![\p{L}\d])\d+(?:\.\d+)?/giu, 'N')
    .replace(/\s+/g, ' ')
    .trim();
  return general.length > LONGEST ? `${general.slice(0, LONGEST).toWellFormed()}…` : general;
}

const CRASH_REPORTS = [
  /panicked at (.*)/,
  /SUMMARY: (\w+Sanitizer: .*)/,
  /(MoarVM (?:panic|oops).*)/,
  /^((?:panic|fatal error): .*)/m,
  /^(.*(?:: runtime error: |Assertion .* failed).*)/m,
  /what\(\): +(.*)/,
  /(terminate called .*)/,
];

/** What a runtime said as it died. A place in the engine's own source tells one crash from another, so it stays. */
export function crashReportIn(stderr: string): string | undefined {
  return CRASH_REPORTS.map((report) => report.exec(stderr)?.[1])
    .find(Boolean)
    ?.replace(/\b0x[\da-f]+\b|(?<![\w:.])\d+\b/gi, 'N')
    .replace(/:$/, '')
    .slice(0, LONGEST)
    .toWellFormed();
}
