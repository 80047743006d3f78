import { constants, copyFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { TEST_FILE_NAME } from '../../cases/ids.js';
import { describeEnding } from '../../engine/adapter.js';
import { runProcess } from '../../engine/process.js';
import type { Sandbox } from '../../engine/sandbox.js';
import { remove } from '../../engine/sandbox.js';
import { causeOf, errorCode, RoasteryError } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { statOf } from '../../support/paths.js';
import { clip } from '../../support/text.js';
import type { TestFile } from './test-file.js';

export interface Fudged {
  /** The file to run: the original if no directive applies. */
  readonly path: string;
  discard(): void;
}

/** `#?impl` or `#!impl`, but no `#!/usr/bin/env`, which older versions of fudge take for a directive. */
const DIRECTIVE = /^[^\S\n]*#(?:\?|![^\s/])/m;
const WITHOUT = 'use --no-fudge to run the files as they are';

/** Applies a file's directives with the checkout's own `fudge`. */
export async function fudge(
  { path, checkout }: Pick<TestFile, 'path' | 'checkout'>,
  source: string,
  implementation: string,
  sandbox: Sandbox,
): Promise<Fudged> {
  const original = { path, discard: () => {} };
  if (!checkout || !DIRECTIVE.test(source) || !statOf(join(checkout, 'fudge'))) return original;
  const folder = sandbox.folder();
  try {
    const made = join(folder, 'fudged');
    const command = {
      command: 'perl',
      args: [join(checkout, 'fudge'), '--keep-exit-code', implementation, path, made],
      env: {},
    };
    const { ending, stderr } = await runProcess(sandbox, command, {
      cwd: checkout,
      timeoutMs: 60_000,
      maxOutputBytes: LIMITS.caseOutputBytes,
    });
    if (ending.kind !== 'exit' || ending.code !== 0)
      throw new Error(`fudge ${describeEnding(ending)}: ${clip(stderr.toString().trim(), 300)}`);
    if (!statOf(made)) return original;
    const copy = placeBeside(path, made, implementation);
    return { path: copy, discard: sandbox.adopt(copy) };
  } catch (error) {
    throw new RoasteryError(`cannot fudge ${basename(path)}: ${causeOf(error)}; ${WITHOUT}`);
  } finally {
    remove(folder);
  }
}

/** Tests find `packages/` from their own path, so the copy must stand beside the original. It replaces nothing. */
function placeBeside(original: string, made: string, implementation: string): string {
  for (let attempt = 0; ; attempt++) {
    const copy = `${original.replace(TEST_FILE_NAME, '')}${attempt > 0 ? `.${attempt}` : ''}.${implementation}`;
    try {
      copyFileSync(made, copy, constants.COPYFILE_EXCL);
      return copy;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
    }
  }
}
