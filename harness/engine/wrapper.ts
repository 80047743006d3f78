// Why a command does not start, when it is a script around the engine. The system's own errors name the wrong file.
import { closeSync, openSync, readSync } from 'node:fs';
import { causeOf } from '../support/errors.js';
import { shown, statOf } from '../support/paths.js';
import { shellWord, visible } from '../support/text.js';
import type { Ending } from './adapter.js';

const SCRIPT_BYTES = 16_384;

/** A shell's statuses for a command that it cannot run, and for one that it cannot find. */
const NOT_STARTED = [126, 127];

function scriptAt(path: string): string | undefined {
  try {
    const [file, bytes] = [openSync(path, 'r'), Buffer.alloc(SCRIPT_BYTES)];
    try {
      const text = bytes.toString('utf8', 0, readSync(file, bytes));
      return text.startsWith('#!') ? text : undefined;
    } finally {
      closeSync(file);
    }
  } catch {
    return undefined;
  }
}

export function whyNotSpawned(command: string, error: NodeJS.ErrnoException): string {
  const stats = statOf(command);
  if (stats?.isDirectory()) return 'it is a folder';
  if (stats && error.code === 'EACCES' && (stats.mode & 0o111) === 0)
    return `it is not executable; run: chmod +x ${shellWord(command)}`;
  if (!stats || error.code !== 'ENOENT') return causeOf(error);
  const interpreter = /^#![ \t]*([^ \t\n]+)/.exec(scriptAt(command) ?? '')?.[1];
  if (!interpreter) return 'the loader that it was built for is missing';
  return interpreter.endsWith('\r')
    ? 'its #! line ends in a carriage return; save the script with Unix line endings'
    : `its #! line names ${visible(interpreter)}, which does not exist`;
}

/** A second line for the message about an engine that ran no program, or nothing. */
export function wrapperAdvice(command: string, ending: Ending): string {
  const script = scriptAt(command);
  if (!script || ending.kind !== 'exit') return '';
  const name = visible(shown(command));
  if (/^#!.*\r\n/.test(script)) return `\n${name} has Windows line endings; save it with Unix ones`;
  if (NOT_STARTED.includes(ending.code))
    return `\n${name} is a script that cannot start its engine. It runs in a scratch folder, so a path in it must be absolute, or begin with "$(dirname "$0")"`;
  if (/^#!.*\b(?:ba|da|z|k)?sh\b/.test(script) && !/\$\{?[@*1-9!]|\bfor \w+ *[;\n]/.test(script))
    return `\n${name} is a script that does not pass its arguments on; end the engine's command with "$@"`;
  return '';
}
