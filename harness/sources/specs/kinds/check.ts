// A check is code with expectations: the whole of an eval case, or one entry of another kind's `then`.
import { z } from 'zod';
import type { Observation } from '../../../probe/observation.js';
import type { SoleRecord } from '../../../probe/program.js';
import { comment, expression, rakuString, thunk } from '../../../probe/quote.js';
import type { Finding } from '../../../results/model.js';
import { filledText, mapping } from '../../../support/schema.js';
import { isMapping } from '../../../support/yaml.js';
import { compareText, describeText, expectedText } from './expected-text.js';
import type { Claim, Mistake, Parsed } from './kind.js';
import { judgeRefusal, lowerTwin, refusedShape, reproTwin, throwsOf } from './refused.js';
import { SHOW_EXCEPTION, sayValue } from './repro-text.js';
import { describeThrows, inFull, judgeCanEval, judgeThrows, threw, throwsInPhase } from './throws.js';

export const checkShape = {
  eval: filledText.describe('Raku code. Its last statement gives the value.'),
  is: expectedText.optional().describe("The value's .Str"),
  raku: expectedText.optional().describe("The value's .raku"),
  type: expectedText.optional().describe("The value's .^name"),
  stdout: expectedText.optional().describe('What the code prints on standard output'),
  stderr: expectedText.optional().describe('What the code prints on standard error'),
  throws: throwsInPhase.optional().describe('The exception that the code throws'),
  refused: refusedShape.optional().describe('The code throws, while a legal twin of it works'),
};

export type Check = Parsed<typeof checkShape>;

export const thenChecks = z.array(mapping(checkShape)).min(1).optional().describe('Further eval checks');

const METHODS = { is: 'Str', raku: 'raku', type: '^name' } as const;
const VALUE_KEYS = ['is', 'raku', 'type'] as const;
const STREAMS = ['stdout', 'stderr'] as const;
const EXPECTATIONS = [...VALUE_KEYS, ...STREAMS, 'throws', 'refused'] as const;

export function checkMistakes(written: Readonly<Record<string, unknown>>): Mistake[] {
  if (!EXPECTATIONS.some((key) => key in written)) {
    return [{ path: [], message: `no expectation; add one of ${EXPECTATIONS.join(', ')}` }];
  }
  const throwing = ['throws', 'refused'].find((key) => key in written);
  return VALUE_KEYS.filter((key) => key in written && throwing).map((key) => ({
    path: [key],
    message: `"${key}" and "${throwing}" cannot both hold: code that throws has no value`,
  }));
}

export function thenMistakes({ then }: Readonly<Record<string, unknown>>): Mistake[] {
  return (Array.isArray(then) ? then : []).flatMap((check: unknown, index) =>
    isMapping(check)
      ? checkMistakes(check).map(({ path, message }) => ({ path: ['then', index, ...path], message }))
      : [],
  );
}

const RUNS_EARLY = /\b(?:BEGIN|CHECK|INIT|constant|enum|use|need)\b|\b(?:is|will|does)\s+\p{L}/u;

/**
 * Code is compiled apart from its setup, by EVAL, only when the check is about what happens while it compiles.
 * Every other check runs on an engine that has no EVAL.
 */
function compilesApart({ eval: code, throws, stdout, stderr }: Check): boolean {
  if (throws !== undefined && inFull(throws).phase !== 'run') return true;
  return stderr !== undefined || (stdout !== undefined && RUNS_EARLY.test(code));
}

function runnable(check: Check, key: string): string {
  if (!compilesApart(check)) return check.eval;
  if (check.throws === undefined || !inFull(check.throws).phase) return `${rakuString(check.eval)}.EVAL`;
  const first = /\b(?:INIT|ENTER|PRE)\b/.test(check.eval) ? 'INIT ' : '';
  return `${rakuString(`${first}roastery-tell('${key}.running', '');\n${check.eval}`)}.EVAL`;
}

export function soleRecord(check: Check, key = 'c0'): SoleRecord | undefined {
  const [name, another] = EXPECTATIONS.filter((each) => check[each] !== undefined);
  if (another || (name !== 'is' && name !== 'raku' && name !== 'type')) return undefined;
  return { code: check.eval, key: `${key}.${name}`, method: METHODS[name] };
}

function lower(check: Check, key: string): string {
  const code = runnable(check, key);
  const asked = VALUE_KEYS.filter((name) => check[name] !== undefined);
  const tell = (value: string): string =>
    asked.map((name) => `roastery-tell('${key}.${name}', ${value}.${METHODS[name]});\n`).join('');
  const edge = (side: string): string =>
    (check.stdout === undefined ? '' : `roastery-tell('${key}.${side}', '');\n`) +
    (check.stderr === undefined ? '' : `roastery-note('${key}.${side}');\n`);
  const between = (statement: string): string => `${edge('begin')}${statement};\n${edge('end')}`;

  if (check.throws !== undefined) {
    const control = compilesApart(check) ? `roastery-can-eval('${key}');\n` : '';
    return (
      control +
      (check.refused ? lowerTwin(check.refused, key) : '') +
      between(`roastery-catch('${key}', ${thunk(code)})`)
    );
  }
  if (asked.length === 0) return between(expression(code));
  if (soleRecord(check, key)) return tell(`(${expression(code)})`);
  return between(`my $roastery-${key} := ${expression(code)}`) + tell(`$roastery-${key}`);
}

/** What is printed as the program ends is the check's, if only the check can have asked for it. */
function printsAtEnd(check: Check, setup: string): boolean {
  return /\bEND\b/.test(check.eval) && !/\bEND\b/.test(setup);
}

function judge(check: Check, key: string, label: string, observation: Observation, setup: string): Finding[] {
  const records = observation.stdout;
  const findings: Finding[] = [];
  for (const name of VALUE_KEYS) {
    const expected = check[name];
    if (expected !== undefined) findings.push(compareText(label + name, expected, records.one(`${key}.${name}`)));
  }
  for (const name of STREAMS) {
    const expected = check[name];
    if (expected === undefined) continue;
    const after = printsAtEnd(check, setup) ? `${key}.end` : undefined;
    findings.push(compareText(label + name, expected, observation[name].printed(`${key}.begin`, `${key}.end`, after)));
  }
  if (check.throws === undefined) return findings;
  if (compilesApart(check)) findings.push(...judgeCanEval(records, key));
  findings.push(...judgeThrows(records, key, check.throws, label));
  if (check.refused) findings.push(...judgeRefusal(check.refused, check.throws, records, key, label));
  const { phase } = inFull(check.throws);
  if (phase && threw(records, key)) {
    const got = !compilesApart(check) || records.has(`${key}.running`) ? 'run' : 'compile';
    findings.push({ what: `${label}phase`, expected: phase, got, ok: got === phase });
  }
  return findings;
}

function repro(check: Check): string {
  const printing = STREAMS.flatMap((name) => {
    const expected = check[name];
    return expected === undefined ? [] : [comment(`expected on ${name}: ${JSON.stringify(describeText(expected))}`)];
  });
  const throwing = check.throws === undefined ? [] : [comment(`expected to throw ${describeThrows(check.throws)}`)];
  const asked = VALUE_KEYS.flatMap((name) => {
    const expected = check[name];
    return expected === undefined ? [] : [{ method: METHODS[name], expected: describeText(expected) }];
  });
  const code = check.eval.trimEnd();
  if (asked.length > 0) return [...printing, sayValue(code, asked)].join('\n');
  if (check.throws === undefined) return [...printing, `{\n${code}\n}`].join('\n');
  const { phase } = inFull(check.throws);
  const running = phase === 'compile' ? 'say "compiled, and now running"; ' : '';
  const attempt = phase === 'run' ? code : `${rakuString(running + code)}.EVAL`;
  return [
    ...(check.refused ? [reproTwin(check.refused)] : []),
    ...printing,
    ...throwing,
    '{',
    `    sink do {\n${attempt}\n    }`,
    "    say 'nothing was thrown';",
    `    ${SHOW_EXCEPTION}`,
    '}',
  ].join('\n');
}

/** Checks as a claim, or as the tail of one. `labelled` names each finding after its place in `then`. */
export function checksClaim(written: readonly Check[], labelled: boolean): Omit<Claim, 'kind' | 'stated'> {
  const checks = written.map((check) =>
    check.refused ? { ...check, throws: throwsOf(check.refused, check.throws) } : check,
  );
  return {
    code: checks.flatMap((check) => [check.eval, ...(check.refused ? [check.refused.unlike] : [])]),
    uses: VALUE_KEYS.filter((name) => checks.some((check) => check[name] !== undefined)).map((name) =>
      METHODS[name].replace('^', ''),
    ),
    alters: false,
    readsStderr: checks.some((check) => check.stderr !== undefined),
    probe: () => checks.map((check, index) => lower(check, `c${index}`)).join(''),
    judge: (observation, setup) =>
      checks.flatMap((check, index) =>
        judge(check, `c${index}`, labelled ? `then ${index + 1}: ` : '', observation, setup),
      ),
    repro: () => checks.map(repro).join('\n'),
  };
}

/** A kind's own claim, followed by its `then` checks. */
export function followedBy(
  checks: readonly Check[] | undefined,
  first: Omit<Claim, 'kind' | 'stated' | 'readsStderr'>,
): Omit<Claim, 'kind' | 'stated'> {
  const rest = checksClaim(checks ?? [], true);
  return {
    code: [...first.code, ...rest.code],
    uses: [...first.uses, ...rest.uses],
    alters: first.alters,
    readsStderr: rest.readsStderr,
    probe: (setup) => first.probe(setup) + rest.probe(setup),
    judge: (observation, setup) => [...first.judge(observation, setup), ...rest.judge(observation, setup)],
    repro: () => [first.repro(), rest.repro()].join('\n').trimEnd(),
  };
}
