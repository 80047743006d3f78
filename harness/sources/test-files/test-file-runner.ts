import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { CaseOptions } from '../../cases/source.js';
import type { Engine } from '../../engine/engine.js';
import { skipped } from '../../gate/apply.js';
import type { Verdict } from '../../results/model.js';
import { RoasteryError } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { fudge } from './fudge.js';
import { stage } from './stage.js';
import type { TestFile } from './test-file.js';
import { textOf } from './test-file.js';
import { judgeTestFile } from './test-file-verdict.js';

export interface TestFileOptions extends CaseOptions {
  /** False runs test files without their fudge directives. A name stands for the engine's own in them. */
  readonly fudge?: boolean | string | undefined;
  /** Also run the files that spectest.data marks `stress`. */
  readonly stress?: boolean | undefined;
  /** Skip the files that spectest.data marks `slow` or `long`. */
  readonly quick?: boolean | undefined;
  /** Also run the files that spectest.data leaves out, or marks for another backend, for RakuAST or for Perl. */
  readonly allFiles?: boolean | undefined;
}

const DEFAULT_TIMEOUT_SECONDS = 120;
const SLOW_FACTOR = 5;
const SLOW_MARKERS = ['slow', 'long'];

export function timingScale(): number {
  const given = process.env.ROAST_TIMING_SCALE || '1';
  if (Number(given) > 0 && Number.isFinite(Number(given))) return Number(given);
  throw new RoasteryError(`ROAST_TIMING_SCALE must be a number above 0, not "${given}"`);
}

/** A file that is not to run stays in the results as a skip, so that every engine has the same denominator. */
function whySkipped(markers: readonly string[], implementation: string, options: TestFileOptions): string | undefined {
  if (markers.includes('stress') && !options.stress) return 'marked stress in spectest.data; --stress runs it';
  if (options.quick && markers.some((marker) => SLOW_MARKERS.includes(marker)))
    return 'marked slow in spectest.data, and --quick was given';
  if (options.allFiles) return undefined;
  if (markers.includes('unlisted')) return 'not listed in spectest.data; --all-files runs it';
  if (markers.some((marker) => /^perl5?$/.test(marker)))
    return 'marked in spectest.data as needing Perl; --all-files runs it';
  const backends = markers.filter((marker) => ['moar', 'jvm', 'js'].includes(marker));
  const isOurs = backends.length === 0 || backends.some((backend) => implementation.split('.').includes(backend));
  return isOurs ? undefined : `marked in spectest.data as only for ${backends.join(', ')}; --all-files runs it`;
}

const ASK_FRONT_END = `my $chosen = %*ENV<RAKUDO_RAKUAST> // '';
print 'legacy' if ($chosen eq '' || $chosen eq '0') && (try Raku.legacy) !=== False;`;

/** The engine is asked, as a profile, a wrapper script or Rakudo's own default may each have chosen RakuAST. */
async function isLegacyRakudo(engine: Engine): Promise<boolean> {
  if (engine.fudgeName.split('.')[0] !== 'rakudo') return false;
  const { stdout } = await engine.execute({ source: ASK_FRONT_END, timeoutMs: DEFAULT_TIMEOUT_SECONDS * 1000 });
  return stdout.toString() === 'legacy';
}

export async function runTestFile(file: TestFile, engine: Engine, options: TestFileOptions): Promise<Verdict> {
  const why = whySkipped(file.markers, engine.fudgeName, options);
  if (why) return skipped(why);
  if (file.markers.includes('rakuast') && !options.allFiles && (await isLegacyRakudo(engine)))
    return skipped('marked rakuast in spectest.data; --engine rakudo-rakuast or --all-files runs it');
  const source = textOf(file.path);
  const staged = file.checkout
    ? stage(file.path, file.checkout, source, engine.sandbox)
    : { cwd: process.cwd(), checkout: undefined, path: file.path };
  const fudged = options.fudge === false ? undefined : await fudge(staged, source, engine.fudgeName, engine.sandbox);
  try {
    const path = fudged?.path ?? staged.path;
    const { cwd } = staged;
    const seconds = (options.timeout ?? DEFAULT_TIMEOUT_SECONDS * (file.slow ? SLOW_FACTOR : 1)) * timingScale();
    return judgeTestFile(
      await engine.execute({
        source: path === staged.path ? source : readFileSync(path, 'utf8'),
        file: file.checkout ? relative(cwd, path).replace(/^-/, './-') : path,
        cwd,
        timeoutMs: Math.min(seconds, LIMITS.timeoutSeconds) * 1000,
        maxOutputBytes: LIMITS.testFileOutputBytes,
      }),
    );
  } finally {
    fudged?.discard();
  }
}
