// Whether an example's output may differ from run to run. Read from its text, so that it is the same for every engine.
import { words } from '../../probe/lexical.js';
import { PRINTS } from './printing.js';

const IN_CODE: readonly (readonly [RegExp, string])[] = [
  [words('rand|srand|pick|roll|grab|pickpairs|grabpairs'), 'randomness'],
  [words('now|today|sleep|sleep-timer|sleep-until|interval|throttle|stable|delayed|local'), 'time'],
  [/(?<![\p{L}\p{N}$@%&.:'"<-]|\p{L} )time(?![\p{L}-]|\s*=>)|(?:say|put) time\b|Promise\.(?:in|at)\b/u, 'time'],
  [
    /(?<![\p{L}$@%&.:'"<-])start\s+[^=\s]|\.(?:start|race|cue|schedule-on)\b|\brace\b|\b(?:Thread|Lock::Async)\b|(?:»|>>)\.(?:say|put|print)\b|Scheduler\b/u,
    'threads',
  ],
  [words('WHERE|DESTROY'), 'addresses'],
  [/\$\?(?:FILE|LINE)|\.(?:line|file|backtrace)\b|\bBacktrace\b|\buse trace\b|\$\*USAGE/, 'the place of the code'],
];

const IN_OUTPUT: readonly (readonly [RegExp, string])[] = [
  [/\w\|U?\d{7,}|[\w)]<-?\d{7,}>|\|0x\w{6}|[a-z]_\d{7,}|#`\(\w+\|/, 'addresses'],
  [/<anon\|?\d+>/, 'the numbering of anonymous types'],
];

const HASHED =
  /%[*.!]?[\p{L}_(]|\b(?:Hash|Map|Stash|Capture|(?:Set|Bag|Mix)(?:Hash)?|set|bag|mix|hash|classify|categorize|enums|enum_values|WHO)\b|[∪∩⊎⊍⊖∖]|\([|&^+.-]\)|\{\s*(?::\w|[\w'"]+\s*=>)|::\./u;
const WALKS = /\.(?:keys|values|kv|kxxv|pairs|antipairs|invert|minpairs|maxpairs)\b|\b(?:keys|values|kv|pairs)\s+[%$]/;
/** A hash that is taken as a list or as a string, rather than subscripted or shown sorted. */
const AS_A_LIST =
  /(?:\b(?:for|put|print|flat)\s+|[|~]|@[\w-]+\s*=\s*)%[\w-]+(?![\w<{«.-])|(?:%[\w-]+|%\(.*\))\.(?:map|list|List|Array|Seq|flat|Str|fmt|join|put|head|tail|first|grep|iterator)\b|%[\w-]+(?:\{\*\}|\{\}:|<>:)/;
const HELD_AS_A_LIST = /\$([\w-]+) *:?= *(?:Map|Hash)\.new.*\$\1\.(?:list|List|Str|fmt)\b(?!\.sort)/s;
const ENUM_AS_A_LIST = /\benum ([\w-]+).*\b\1\.(?:keys|values|kv|pairs)\b(?!\.sort)/s;
const SETTY = /\b(?:(?:Set|Bag|Mix)(?:Hash)?|set|bag|mix)\b|[∪∩⊎⊍⊖∖]|\([|&^+.-]\)/;
const UNSORTED_FORM = /\.(?:raku|perl|Str|fmt|list|List|put|permutations|combinations)\b|\b(?:put|dd)\s|~(?<!~~)(?!~)/;
const ORDER_IS_GONE = /\bsort\b|\.(?:elems|sum|total|so|Bool|\^name|WHAT|Set|Bag|Mix|Hash|hash)\s*(?:;|$|\.say)/;

/** One key, or one value, has no order. */
function hasSeveral(text: string): boolean {
  return /[^\s,][\s,]+[^\s,]/.test(text.replace(/\s*=>\s*/g, '=>').replace(/,\)/g, ')'));
}

/** `said` has the promised texts, each with the statement that it stands beside. */
export function whyItVaries(
  code: string,
  said: readonly { readonly text: string; readonly statement: string }[],
): string | undefined {
  const why =
    IN_CODE.find(([found]) => found.test(code)) ??
    IN_OUTPUT.find(([found]) => said.some(({ text }) => found.test(text)));
  if (why) return why[1];
  if (ENUM_AS_A_LIST.test(code)) return 'hash order';
  if (!HASHED.test(code)) return undefined;
  if (HELD_AS_A_LIST.test(code)) return 'hash order';
  const walks = code.split(/;|\n(?!\s*\.)/).filter((statement) => {
    const lists = WALKS.test(statement) || AS_A_LIST.test(statement);
    return (lists || (SETTY.test(code) && UNSORTED_FORM.test(statement))) && !ORDER_IS_GONE.test(statement);
  });
  const isOfOne = (walk: string): boolean => {
    const its = said.filter(({ statement }) => statement.includes(walk.trim()));
    const isPlain = PRINTS.test(walk) && !/\bfor\b|\[\d\]|head|tail|first|~/.test(walk);
    return isPlain && its.length > 0 && !its.some(({ text }) => hasSeveral(text));
  };
  return walks.every(isOfOne) ? undefined : 'hash order';
}
