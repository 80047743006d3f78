import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '../cases/ids.js';
import { catalogFeatures, type Feature } from '../catalog/features.js';
import { describeEnding } from '../engine/adapter.js';
import { runProcess } from '../engine/process.js';
import type { Profile } from '../engine/profile.js';
import type { Sandbox } from '../engine/sandbox.js';
import { EngineError } from '../support/errors.js';
import { writing } from '../support/files.js';
import { MIB } from '../support/limits.js';
import { bundled } from '../support/paths.js';
import { clip, visible } from '../support/text.js';
import { type Routines, routinesSchema } from './measurement.js';

const PROGRAM = bundled('harness', 'raku', 'candidates.raku');
const LIMIT_MS = 600_000;

/** How an operator or a word is written, for asking the compiler whether that makes a call. */
function exampleOf({ routine = '', folder, declared }: Feature): string | undefined {
  const [, category, symbol = ''] = /^(\w+):[<«](.*)[>»]$/.exec(routine) ?? [];
  const bracketed = symbol.replace(' ', '$b');
  const written: Readonly<Record<string, string>> = {
    infix: `$a ${symbol} $b`,
    prefix: `${symbol} $a`,
    postfix: `$a${symbol}`,
    circumfix: bracketed,
    postcircumfix: `$a${bracketed}`,
    term: symbol,
  };
  if (category) return written[category];
  return folder === 'language' && !declared.includes('sub') ? `${routine} $a` : undefined;
}

/** Why the heading alone shows that there is nothing to enter while a case runs. */
function whyNoRoutine({ routine = '', folder, declared }: Feature): string | undefined {
  if (declared.includes('trait') || routine.startsWith('is ')) return 'it is a trait, which acts while compiling';
  if (folder === 'type' || declared.includes('sub')) return undefined;
  if (declared.some((word) => word.endsWith('method'))) return 'it is a method that a program declares';
  return /^[A-Z]/.test(routine) ? 'it is syntax, which the compiler does not turn into a call' : undefined;
}

function requestOf(feature: Feature): object {
  const { id, folder, type, routine, declared } = feature;
  return {
    id,
    type: folder === 'type' && type !== 'independent-routines' ? type : null,
    name: routine,
    sub: declared.length === 0 || declared.some((word) => !word.endsWith('method')),
    method: declared.some((word) => word === 'routine' || word.endsWith('method')),
    example: exampleOf(feature) ?? null,
  };
}

function documented(): Feature[] {
  return [...catalogFeatures().values()].filter(({ routine }) => routine !== undefined);
}

/** Changes whenever a measurement made before it would be resolved or traced otherwise. */
export function methodDigest(): string {
  const programs = [PROGRAM, bundled('harness', 'raku', 'trace.raku')].map((file) =>
    readFileSync(file, 'utf8').replaceAll('\r', ''),
  );
  const requests = documented().map((each) => [whyNoRoutine(each) ?? requestOf(each), each.named]);
  return digestOf(JSON.stringify([programs, requests]));
}

/** Asks the engine for the candidates of every documented routine. */
export async function introspect(profile: Profile, sandbox: Sandbox): Promise<Routines> {
  const cwd = sandbox.folder();
  const file = join(cwd, 'requests.json');
  const requests = documented().flatMap((each) => (whyNoRoutine(each) ? [] : requestOf(each)));
  writing(file, () => writeFileSync(file, JSON.stringify(requests)));
  const { stdout, stderr, ending } = await runProcess(
    sandbox,
    { ...profile, args: [...profile.args, PROGRAM, file] },
    { cwd, timeoutMs: LIMIT_MS, maxOutputBytes: 64 * MIB },
  );
  let found: Routines;
  try {
    found = routinesSchema.parse(JSON.parse(stdout.toString()));
  } catch {
    const said = visible(clip(stderr.toString().trim(), 500));
    throw new EngineError(`${profile.name} cannot list its candidates: it ${describeEnding(ending)}; it said: ${said}`);
  }
  return Object.fromEntries(
    documented().map((each) => [each.id, found[each.id] ?? { why: whyNoRoutine(each) ?? 'the engine gave no answer' }]),
  );
}
