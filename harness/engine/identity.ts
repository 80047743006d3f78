import { stripVTControlCharacters } from 'node:util';
import { EngineError } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import { clip, shellWord, visible } from '../support/text.js';
import type { Adapter } from './adapter.js';
import { runProcess } from './process.js';
import type { Profile } from './profile.js';
import type { Sandbox } from './sandbox.js';
import { wrapperAdvice } from './wrapper.js';

const BACKENDS: Readonly<Record<string, string>> = { MoarVM: 'moar', JVM: 'jvm', JS: 'js' };

/** Roast's name for the Rakudo that printed this banner. Other engines mention Rakudo too, but do not greet as it. */
export function rakudoFudgeName(banner: string): string | undefined {
  // Some releases spell the name in mathematical bold letters, and later ones colour it.
  const plain = stripVTControlCharacters(banner).replace(/[™®]/g, '').normalize('NFKC');
  if (!/^(?:Welcome to|This is) Rakudo(?:\(tm\))?(?: Star)? (?:v|version )\d{4}\./m.test(plain)) return undefined;
  const backend = BACKENDS[/\bbuilt on (MoarVM|JVM|JS)\b/i.exec(plain)?.[1] ?? ''];
  return backend ? `rakudo.${backend}` : 'rakudo';
}

/** Asks a command for its version, which also shows whether it is a Rakudo. */
export async function identityOf(profile: Profile, sandbox: Sandbox, timeoutMs: number): Promise<Omit<Adapter, 'run'>> {
  const { name, version } = profile;
  if (typeof version === 'string') return { name, version, fudge: profile.fudge };
  const limits = { cwd: sandbox.folder(), timeoutMs, maxOutputBytes: LIMITS.caseOutputBytes };
  const { stdout, stderr, ending } = await runProcess(sandbox, { ...profile, args: version.args }, limits);
  const printed = `${stdout}\n${stderr}`;
  const plain = stripVTControlCharacters(printed);
  const fudge = profile.fudge ?? rakudoFudgeName(printed);
  if (version.pattern === undefined) {
    const found = ending.kind === 'exit' && ending.code === 0 && /\d+(?:\.\d+)+[\w.+-]*(?<!\.)/.exec(plain)?.[0];
    return { name, version: found || 'unknown', fudge };
  }
  const pattern = new RegExp(version.pattern);
  const found = pattern.exec(printed) ?? pattern.exec(plain.normalize('NFKC'));
  if (found) return { name, version: found[1] ?? found[0], fudge };
  const asked = [profile.command, ...version.args].map(shellWord).join(' ');
  const why =
    ending.kind === 'timeout'
      ? `\`${asked}\` ${tooSlow(timeoutMs)}`
      : `/${version.pattern}/ is not in what \`${asked}\` printed: ${visible(clip(plain.trim(), 300)) || '(nothing)'}`;
  throw new EngineError(`cannot read ${name}'s version: ${why}${wrapperAdvice(profile.command, ending)}`);
}

export function tooSlow(timeoutMs: number): string {
  return `did not finish in ${timeoutMs / 1000} s; if the engine is that slow to start, give a longer --timeout`;
}
