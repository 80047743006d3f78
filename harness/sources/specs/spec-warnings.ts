// What is legal in a spec, and probably not what its author meant.
import { catalogFeatures } from '../../catalog/features.js';
import { NAME, words } from '../../probe/lexical.js';
import type { Problem } from '../../support/errors.js';
import { valueAt } from '../../support/schema.js';
import { clip, escapeRegExp } from '../../support/text.js';
import type { Path, YamlFile } from '../../support/yaml.js';
import type { SpecCase } from './spec-case.js';

/** The words that can start Raku code and have no heading of their own in the docs. */
const STARTS_CODE =
  'my our has anon state constant sub multi proto only method submethod token rule regex class role grammar enum subset module package unit augment use no need import require self so not temp let do try if unless with without given when default for while until repeat loop gather start supply react lazy eager hyper race sink quietly once q qq Q qw qqw qx qqx m ms rx s S tr TR True False Nil Empty Inf NaN Less Same More';

let known: ReadonlySet<string> | undefined;

function isKnown(word: string): boolean {
  known ??= new Set([
    ...STARTS_CODE.split(' '),
    ...[...catalogFeatures().values()].map(({ type, routine }) => routine?.replace(/^term:<(.*)>$/, '$1') ?? type),
  ]);
  return known.has(word) || /^\p{Lu}+$|::/u.test(word);
}

/** Text starts with a word that nothing declares, and neither calls it nor hangs a method on it. */
function readsLikeText(code: string, setup: string, expected: unknown): boolean {
  const [, word] = new RegExp(`^(${NAME})(?:$|[ ,!?]|[.:](?: |$))`, 'u').exec(code) ?? [];
  if (
    word === undefined ||
    words(escapeRegExp(word)).test(setup) ||
    /^\S+ *(?:=>|: *(?:for|while|loop|until))/.test(code)
  )
    return false;
  return !isKnown(word) || (code === expected && /^\p{Ll}/u.test(word));
}

/** For `eval: "abc"`, whose quotes are YAML's. `at` is where the case is written. */
export function lostQuotes(file: YamlFile, at: Path, setup: string): Problem | undefined {
  const key = ['eval', 'roundtrip'].find((each) => /["']/.test(file.opening([...at, each])));
  const code = key && valueAt(file.data, [...at, key]);
  if (!key || typeof code !== 'string' || !readsLikeText(code, setup, valueAt(file.data, [...at, 'is'])))
    return undefined;
  const shown = clip(code, 60);
  return {
    ...file.locate([...at, key]),
    message: `warning: YAML takes these quotes, so the engine gets the code ${shown}; for a Raku string, write '"${shown}"'`,
  };
}

const REFUSAL_BY_TRY = /\btry\b[^\n]*\/\/ *(['"])(?:refused|rejected|thrown|threw|died|dies|error|failed)\1/;

export function refusalsByTry(cases: readonly SpecCase[]): Problem[] {
  const places = new Set(
    cases.flatMap(({ claim, place }) => (claim.code.some((code) => REFUSAL_BY_TRY.test(code)) ? place : [])),
  );
  return [...places].map((place) => ({
    ...place,
    message: 'warning: any exception satisfies this "try … //"; name it with "throws", or give "refused" a legal twin',
  }));
}
