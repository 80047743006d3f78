// What a warm worker cannot check for itself, read from a case's text. The worker sees a running case's writes to the
// core setting (harness/raku/watch.raku), so these lists hold only changes to metaobjects, what lies outside the heap,
// what happens while compiling, and what a case could notice of the worker. The reading is crude on purpose (strings
// and comments count as code): a wrong "no" costs time, a wrong "yes" could cost a verdict.

import { coreNames, END, NAME, pattern, START, words } from './lexical.js';
import { retiresAWorker } from './retiring.js';

const PRAGMAS = 'fatal|strict|soft|isms|worries|dynamic-scope|MONKEY-SEE-NO-EVAL';

const NEEDS_A_PROCESS: readonly (readonly [RegExp, string])[] = [
  [coreNames('augment|supersede|MONKEY(?:-TYPING|-GUTS)?|nqp|Rakudo|EXPORTHOW|macro'), 'may change the core setting'],
  // What alters a metaobject may bind an attribute, which specialized code does without the write barrier.
  [/\b(?:set|setup|add|publish|incorporate)_\w|\.\^?compose\b/, 'may change the core setting'],
  [/(?<!(?:sub|multi|proto)\s+)trait_mod:<\w+>\(/, 'may change the core setting'],
  [coreNames('dispatchees|register|Deprecation|DEPRECATED|srand|Telemetry'), 'uses a registry of the process'],
  [coreNames('PROCESS|chdir|exit|signal|native-descriptor|STD(?:IN|OUT|ERR)|Special'), 'uses the state of the process'],
  [/[$@%&]\*+[A-Z]/, 'uses a variable of the process'],
  [
    /\/dev\/|\/proc\/|['"<]\.\.\/|(?<![\p{L}\p{N}])(['"])\.\.\1(?![\p{L}\p{N}])|(?:open|path\s*=>|slurp|spurt)[\s(:]*['"<]-['">]|['"<]-['">]\.IO/u,
    'reaches outside its scratch folder',
  ],
  [coreNames('END|DESTROY'), 'leaves code to run later'],
  [
    coreNames('start|hyper|race|react|Promise|Thread|\\w*Scheduler|Async|Socket|Notification|interval|throttle'),
    'may start threads',
  ],
  [coreNames('Proc|shell|qq?x|(?<!\\.|method |sub )run'), 'may start processes'],
  [
    new RegExp(`${START}(?<!\\.)(?:(?:use|need)\\s+(?!(?:${PRAGMAS})\\s*;)[\\p{L}:]|(?:require|import)${END})`, 'u'),
    'loads a module',
  ],
  [coreNames('CompUnit|EVALFILE|MAIN|RUN-MAIN'), 'depends on being a program'],
  [
    coreNames('CORE|SETTING|UNIT|OUTERS|CALLERS|CLIENT|DYNAMIC|LEXICAL|callframe|[Bb]acktrace'),
    'looks at the scopes around it',
  ],
  [
    /(?:OUTER|CALLER)::(?:OUTER|CALLER)|(?:OUTER|CALLER)::(?![\w<])|[$%&]\?(?:FILE|LINE|LANG)|\.(?:line|file)\b|\$~/,
    'looks at the scopes around it',
  ],
  [/::\s*[({]/, 'computes a name'],
  [/\b(?:sub|multi|proto|only)\s+(?:\w+fix|term):/, 'declares an operator, which slows all that is compiled after it'],
  // EVAL is harmless on a literal, which the lists above have read, and on what .raku wrote.
  [
    new RegExp(
      `&EVAL${END}|${START}(?<!\\.(?:raku|perl)\\.|(?:^|[\\s(])'[^'\\\\\\n]*'\\.)(?:(?<=\\.)EVAL${END}|EVAL${END}(?!\\s+'[^'\\\\]*'\\s*(?:[;})]|$)|\\('[^'\\\\]*'\\)))`,
      'u',
    ),
    'compiles code that it computes',
  ],
  [/\$[_/!¢]\s*::?=/, 'rebinds a variable of the compilation unit'],
  [/\r/, 'has a carriage return, which a file and a string read differently'],
];

/** In a type's declaration, `does` composes a role. Anywhere else it changes an object. */
const DECLARATION_HEAD = pattern(`${START}(?:class|role|grammar|enum|also)${END}[^{};]*`);
const ALTERS = new RegExp(
  `${START}(?<![.^])does${END}|\\.\\^?(?:\\w+_table|enum_value\\w+|wrap|unwrap|compose_\\w+|mixin|rebless)${END}|(?<!\\.)\\.\\^?["“$]`,
  'u',
);

/** Whether the text may change an object's type, or a type or routine itself. */
export function altersObjects(source: string): boolean {
  return ALTERS.test(source.replace(DECLARATION_HEAD, ''));
}

/** Rakudo caches puns and parameterized types for the process, outside what the worker watches. */
const CACHED_TYPE = /(?<![$@%&\w-])[A-Z]\w*\[[^\]]|\.\^(?:pun|parameterize)\b/;
const WRITES_TO_A_TYPE = /\.WHO\b/;

const WHILE_COMPILING = words('BEGIN|CHECK|constant');

/** Why a case needs a process of its own, or nothing when it can share one. */
export function whyUnshareable(source: string): string | undefined {
  const why = NEEDS_A_PROCESS.find(([found]) => found.test(source))?.[1];
  if (why) return why;
  if (retiresAWorker(source)) return 'would cost a worker';
  if (CACHED_TYPE.test(source) && WRITES_TO_A_TYPE.test(source)) return 'may change a type that the process caches';
  const early = source.search(WHILE_COMPILING);
  return early >= 0 && altersObjects(earlyPart(source.slice(early)))
    ? 'may change an object while compiling'
    : undefined;
}

/** From the first word that runs code early: a block may run on, but a constant with no block ends at its semicolon. */
function earlyPart(source: string): string {
  const rest = source.replace(/^constant[^{;]*;/, '');
  if (rest === source) return source;
  const next = rest.search(WHILE_COMPILING);
  return source.slice(0, -rest.length || undefined) + (next < 0 ? '' : earlyPart(rest.slice(next)));
}

/** What lives as long as compiled code does, rather than being made anew each time that it runs. */
const OUTLIVES_A_RUN = [
  words('state|our|constant|once|will|default|cached|trait_mod|FIRST|\\^?fff?\\^?'),
  /(?<![\w>)\]}])[$@%](?![\p{L}_!.*^:<({[/?=~¢\d])/u,
];
const DECLARES_TYPE = words('class|role|grammar|module|package');
/** A method keeps the variables that its type was compiled with, and a role's body runs only once for its pun. */
const SEEN_BY_A_TYPE = words('my(?!\\s+(?:class|role|grammar|enum|subset))|say|print|put|printf');
const PACKAGE_PART = pattern(`(${NAME})(?=::)`);

/** Whether code that alters no object can run in a compiled copy of a setup that others use, and leave it as new. */
export function canShareSetup(setup: string, code: string): boolean {
  if (OUTLIVES_A_RUN.some((found) => found.test(setup))) return false;
  if (DECLARES_TYPE.test(setup) && SEEN_BY_A_TYPE.test(setup)) return false;
  if (/\b(?:WHO|HOW|multi|proto|import)\b/.test(code)) return false;
  return !code.match(PACKAGE_PART)?.some((name) => words(name).test(setup));
}

/** What a fork keeps of the process that it was made from: its counters, and the frames below the program. */
const OF_THE_FORKER = /Telemetry|\/proc\/|callframe|CALLERS|DYNAMIC/;

/** Why a case needs a fresh process, and not a fork of one that has run no case. */
export function whyUnforkable(source: string): string | undefined {
  return OF_THE_FORKER.test(source) ? 'looks at what lies below its program' : undefined;
}
