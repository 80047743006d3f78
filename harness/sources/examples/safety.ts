// Whether an example may run. Strings count as code, and what is not known to be harmless is refused: a wrong "no"
// costs one example, and a wrong "yes" could cost the user a file.
import { catalogFeatures } from '../../catalog/features.js';
import { END, NAME, pattern } from '../../probe/lexical.js';

const list = (text: string): string[] => text.trim().split(/\s+/);

/** Every name in the core setting that leads out of the process, whatever the example itself declares. */
const LEADS_OUT = Object.entries({
  'touches files': `IO path open slurp spurt dir mkdir rmdir chdir indir chmod chown unlink rename copy move link symlink
    EVALFILE CompUnit Distribution RESOURCES DISTRIBUTION Encoding`,
  'touches processes': 'run shell Proc signal kill spawn QX PROCESS Kernel Distro VM Telemetry',
  'reads input': 'get getc prompt repl REPL',
  'calls native code': 'native NativeCall nqp Rakudo MONKEY MONKEY-GUTS ForeignCode',
  'runs code that it computes': `EVAL MONKEY-SEE-NO-EVAL AST RakuAST Formatter require CORE SETTING UNIT OUTERS CALLERS
    CLIENT LEXICAL DYNAMIC PseudoStash WALK method_table submethod_table callframe CallFrame`,
}).flatMap(([why, names]) => list(names).map((name): [string, string] => [name, why]));
const FORBIDDEN = new Map(LEADS_OUT);

const BY_SHAPE: readonly (readonly [RegExp, string])[] = [
  [/(?<!\p{L})[qQ]q?w{0,2}(?:x|[a-z]*\s*(?::!?\w+(?:\([^)]*\))?\s*)*:(?:x|exec))(?!\p{L})/u, 'touches processes'],
  [/(?<![.\p{L}$@%'"-])(?:lines|words)(?:\s*\(\s*(?:\)|:)|\s*(?:[;.{}),»]|->|>>|$))/mu, 'reads input'],
  [
    /(?<=[\p{L}\p{N}_)\]}>»'"])\s*\.[\^?+*&=]?["“'][^\n]*["”']\(|\.["“][^"\n]*["”]\(|::\s*\((?!\s*'[\w:&$]+'\s*\))|\.WHO\b.*\(/u,
    'runs code that it computes',
  ],
  [/\.\^?(?:lookup|find_method\w*|can)\b(?!(?:\(\s*|:\s*)(['"])[\w-]+\1\s*[),;])/, 'runs code that it computes'],
  [/\.\^methods\b.*(?:\.[$&(]|\$_\s*\()/s, 'runs code that it computes'],
];

const HARMLESS_MODULES = list(`v6 Test strict fatal soft isms worries variables attributes parameters invocant newline
  dynamic-scope experimental precompilation trace MONKEY-TYPING`);
const HARMLESS_VARIABLES = list('OUT ERR TOLERANCE RAT-OVERFLOW COLLATION USAGE');
/** The pages whose routines do no more than compute. */
const NOT_HARMLESS_PAGES = /^(?:IO|Proc|CompUnit|Distribution|Telemetry|Kernel|Distro|VM|Systemic|RakuAST|independent)/;
/** Harmless methods that have no heading of their own on such a page. */
const HARMLESS_METHODS = list(`WHAT HOW WHO VAR DEFINITE REPR WHY WHICH WHERE perl say put print printf sprintf note
  flush print-nl nl-out AT-POS AT-KEY EXISTS-POS EXISTS-KEY DELETE-POS DELETE-KEY ASSIGN-POS ASSIGN-KEY BIND-POS BIND-KEY
  STORE shortname isa does can enum_values archetypes nominalize candidates BUILDALL`);

const WORD = pattern(`(?<![\\p{L}_])([$@]?)(${NAME})`);
const MODULE = pattern(String.raw`(?<![\p{L}\p{N}$@%&.'"-])(use|need|import|no)\s+([^\s;]+)`);
const METHOD = pattern(String.raw`(?<!\.)\.[\^?+*=]?(${NAME})(?!::)${END}`);
const DECLARED = pattern(
  String.raw`(?:method|submethod|token|rule|regex|multi|class|role|but|does|handles)\s+[!^]?(${NAME})|[$@%&][.!](${NAME})|handles\s*[<(]([^>)]*)`,
);

let documented: ReadonlySet<string> | undefined;

function isHarmlessMethod(name: string): boolean {
  documented ??= new Set(
    [...catalogFeatures().values()].flatMap(({ type, routine }) =>
      NOT_HARMLESS_PAGES.test(type) ? [] : [type, routine?.replace(/^[.^]+/, '') ?? type],
    ),
  );
  return documented.has(name) || HARMLESS_METHODS.includes(name);
}

function forbiddenWord(code: string): string | undefined {
  for (const { 0: whole, 1: sigil, 2: word = '', index } of code.matchAll(WORD)) {
    const isVariable = sigil && !code.startsWith('::', index + whole.length);
    // An apostrophe may end a string rather than join a name.
    const name = word.split("'").find((part, at) => (at > 0 || !isVariable) && FORBIDDEN.has(part));
    if (name) return `${FORBIDDEN.get(name)}: ${name}`;
  }
  return undefined;
}

/** The modules that code may load, pragmas included. Prose such as "no such" in a string is not taken for one. */
export function modulesOf(code: string): string[] {
  return [...code.matchAll(MODULE)].flatMap(({ 1: verb, 2: name = '', index }) => {
    const isStatement = /(?:^|[;{}(:\n])\s*$/.test(code.slice(0, index));
    return isStatement || (verb !== 'no' && /^(?:\p{Lu}|lib$)/u.test(name)) ? name : [];
  });
}

/** Completes "it …". `vetted` names further modules that it may load, and `theirCode` is what they hold. */
export function whyUnsafe(text: string, vetted: readonly string[] = [], theirCode = ''): string | undefined {
  const code = `${text}\n${theirCode}`.normalize('NFC');
  const word = forbiddenWord(code);
  if (word) return word;
  const shape = BY_SHAPE.find(([found]) => found.test(code));
  if (shape) return `${shape[1]}: ${shape[0].exec(code)?.[0].trim().split('\n')[0]}`;
  const module = modulesOf(code).find(
    (name) => ![...HARMLESS_MODULES, ...vetted].includes(name.replace(/^v6[.\w+*]*$/, 'v6')),
  );
  if (module) return `loads a module: ${module}`;
  const variable = [...code.matchAll(/[$@%&]\*+(\p{Lu}[\p{L}\d_-]*|chdir)/gu)].find(
    ([whole, name = '']) => !HARMLESS_VARIABLES.includes(name) && !/^[$@%]\*(?:FOO|BAR|BAZ)$/.test(whole),
  );
  if (variable) return `depends on the process or the machine: ${variable[0]}`;
  const own = new Set(
    [...code.matchAll(DECLARED)].flatMap(([, a, b, c]) => (a ?? b ?? c ?? '').split(/[^\p{L}\p{N}_'-]+/u)),
  );
  const method = [...code.matchAll(METHOD)].find(([, name = '']) => !own.has(name) && !isHarmlessMethod(name));
  return method && `calls a method that is not known to be harmless: ${method[1]}`;
}
