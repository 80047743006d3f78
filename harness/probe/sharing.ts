// Decides from a case's text whether it may share a process. The reading is crude on purpose (strings and
// comments count as code): a wrong "no" costs time, a wrong "yes" could cost a verdict.

import { END, NAME, pattern, START, words } from './lexical.js';
import { Owned, withoutBrackets } from './ownership.js';

const PRAGMAS = 'fatal|strict|soft|isms|worries|dynamic-scope|MONKEY-SEE-NO-EVAL';

const ALWAYS: readonly (readonly [RegExp, string])[] = [
  [words('augment|supersede|MONKEY(?:-TYPING|-GUTS)?|nqp|Rakudo|EXPORTHOW|macro'), 'may change the core setting'],
  [words('dispatchees|register|Deprecation|DEPRECATED|srand|Telemetry'), 'uses a registry of the process'],
  [words('PROCESS|chdir|exit|signal|STD(?:IN|OUT|ERR)|Special'), 'uses the state of the process'],
  [
    /\/dev\/|\/proc\/|['"<]\.\.\/|(?<![\p{L}\p{N}])(['"])\.\.\1(?![\p{L}\p{N}])|(?:open|path\s*=>|slurp|spurt)[\s(:]*['"<]-['">]|['"<]-['">]\.IO/u,
    'reaches outside its scratch folder',
  ],
  [words('END|DESTROY'), 'leaves code to run later'],
  [
    words('start|hyper|race|react|Promise|Thread|\\w*Scheduler|Async|Socket|Notification|interval|throttle'),
    'may start threads',
  ],
  [words('Proc|shell|qq?x|(?<!\\.|method |sub )run'), 'may start processes'],
  [
    new RegExp(`${START}(?<!\\.)(?:(?:use|need)\\s+(?!(?:${PRAGMAS})\\s*;)[\\p{L}:]|(?:require|import)${END})`, 'u'),
    'loads a module',
  ],
  [words('CompUnit|EVALFILE|MAIN|RUN-MAIN'), 'depends on being a program'],
  [
    words('CORE|SETTING|UNIT|OUTERS|CALLERS|CLIENT|DYNAMIC|LEXICAL|WHO|callframe|[Bb]acktrace'),
    'looks at the scopes around it',
  ],
  [
    /(?:OUTER|CALLER)::(?:OUTER|CALLER)|(?:OUTER|CALLER)::(?![\w<])|[$%&]\?(?:FILE|LINE|LANG)|\.(?:line|file)\b|\$~/,
    'looks at the scopes around it',
  ],
  [
    /::\s*[({]|\.[\^?+*=]?["“'‘].*["”'’]\(|(?<!\.)\.[\^?+*]?\$[\p{L}_(]|\^(?:lookup|find_method|can)\([^)]*\)(?:\[\d*\]|\.head)?\.?\(/u,
    'computes a name',
  ],
  [/\$[_/!¢]\s*::?=/, 'rebinds a variable of the compilation unit'],
  [/\r/, 'has a carriage return, which a file and a string read differently'],
];

/** Methods of metaobjects that change nothing. */
const READERS = new Set(
  `name shortname mro parents roles methods attributes can lookup find_method isa does ver auth api archetypes
  is_mixin is_composed is_pun pun rw hidden hides trusts is_trusted type_check candidates refinee refinement
  base_type definite target_type constraint_type enum_values enum_value_list enum_from_value elems mro_unhidden
  roles_to_compose role_arguments curried_role nominalize parameterize new_type create_type is_type
  get_attribute_for_usage find_private_method find_method_qualified private_method_names method_names
  get_value has_accessor is_built is_dispatcher is_required named_names type_captures sub_signature constraint_list
  coerce_type try_acquire`.split(/\s+/),
);

const PROCESS_VARIABLE = /^[A-Z]/;

interface Hazard {
  readonly found: RegExp;
  readonly why: string;
  isHarmless(match: RegExpExecArray, source: string, owned: Owned): boolean;
}

const UNLESS_HARMLESS: readonly Hazard[] = [
  {
    found: pattern(`[$@%&]\\*+(${NAME})`),
    why: 'uses a variable of the process',
    isHarmless: ([, name = '']) => !PROCESS_VARIABLE.test(name),
  },
  {
    found: pattern(
      `\\.\\^(${NAME})|\\.HOW\\.(${NAME})|\\.(\\p{L}+_[\\p{L}_]+|wrap|unwrap|compose|mixin|rebless)${END}`,
    ),
    why: 'may change a type or routine that it did not make',
    isHarmless: ({ 0: call, 1: meta, 2: how, 3: plain, index }, source, owned) => {
      if (READERS.has(meta ?? how ?? plain ?? '')) return true;
      if (!how && plain !== 'rebless' && !source.slice(0, index).endsWith('Primitives'))
        return owned.endsFresh(source.slice(0, index));
      return owned.isFresh(
        /^[(:]\s*([^,;]*?)\s*(?:,|\);|\)$)/m.exec(withoutInnerCalls(source.slice(index + call.length)))?.[1] ?? '',
      );
    },
  },
  {
    found: pattern(`${START}(?<![.^])does${END}`),
    why: 'may mix a role into an object that it did not make',
    isHarmless: ({ index }, source, owned) => {
      const before = source.slice(Math.max(0, index - 400), index);
      return (
        /\b(?:(?:class|role|grammar|enum)\s[^{};]*|(?:class|role|also)\s*)$/.test(withoutBrackets(before)) ||
        owned.endsFresh(before)
      );
    },
  },
  {
    found: pattern('trait_mod'),
    why: 'may apply a trait to something that it did not make',
    isHarmless: ({ index }, source) => /\b(?:multi|sub)\s+$/.test(source.slice(Math.max(0, index - 40), index)),
  },
  {
    found: pattern(
      `(?:${START}(?:class|role|grammar|module|package|enum|subset|constant|sub)\\s+|[$@%&])(${NAME})::|${START}(${NAME})::(?!${NAME})`,
    ),
    why: 'may add a symbol to a package that it did not make',
    isHarmless: ([, declared, stash], _source, owned) => {
      const name = declared ?? stash ?? '';
      return owned.has(name) || /^(?:GLOBAL|OUR|MY|OUTER|CALLER)$/.test(name);
    },
  },
  {
    found: pattern(`${START}EVAL${END}`),
    why: 'compiles code that it computes',
    isHarmless: ({ index }, source) =>
      /\.(?:raku|perl)\.$|(?:^|[\s(])'[^'\\\n]*'\.$/.test(source.slice(Math.max(0, index - 400), index)) ||
      (source[index - 1] !== '.' && /^EVAL(?:\s+'[^'\\]*'\s*(?:[;})]|$)|\('[^'\\]*'\))/.test(source.slice(index))),
  },
];

/** Arguments with their own inner brackets emptied, so that the first comma is the call's own. */
function withoutInnerCalls(call: string): string {
  return call.slice(0, 1) + withoutBrackets(call.slice(1, 400));
}

/**
 * Why a case needs a process of its own, or nothing when it can share one.
 * `changed` lists expressions whose value the case's kind itself alters.
 */
export function whyUnshareable(source: string, changed: readonly string[]): string | undefined {
  const always = ALWAYS.find(([found]) => found.test(source));
  if (always) return always[1];
  let owned: Owned | undefined;
  for (const { found, why, isHarmless } of UNLESS_HARMLESS) {
    for (const match of source.matchAll(found)) {
      owned ??= new Owned(source);
      if (!isHarmless(match, source, owned)) return why;
    }
  }
  if (changed.length === 0) return undefined;
  const own = owned ?? new Owned(source);
  return changed.every((code) => own.isFresh(code)) ? undefined : 'changes an object that it may not have made';
}
