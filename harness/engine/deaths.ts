import { stripVTControlCharacters } from 'node:util';
import type { Ending } from './adapter.js';

interface Death {
  readonly name: string;
  /** What the runtime prints on standard error. */
  readonly report: RegExp;
  /** The status that it then exits with, if that is always the same. */
  readonly status?: number;
}

const DEATHS: readonly Death[] = [
  {
    name: 'a sanitizer report',
    report:
      /(?:ERROR|WARNING|FATAL|SUMMARY): \w{1,30}Sanitizer: |\.(?:[ch]|cc|[ch]pp|cxx):\d{1,9}:\d{1,9}: runtime error: /,
  },
  { name: 'a Rust panic', report: /thread '[^'\n]{0,200}'(?: \(\d+\))? panicked at /, status: 101 },
  { name: 'a Rust stack overflow', report: /thread '[^'\n]{0,200}'(?: \(\d+\))? has overflowed its stack/ },
  {
    name: 'a Go panic',
    report: /(?:panic|fatal error): [\s\S]{0,4000}?\ngoroutine \d+ |\bruntime stack:\n/,
    status: 2,
  },
  {
    name: 'an uncaught C++ exception',
    report:
      /terminate called (?:after throwing|without an active exception|recursively)|terminating (?:with|due to) uncaught exception/,
  },
  { name: 'a MoarVM panic', report: /MoarVM (?:panic|oops)(?: in [\w ]{1,30})?: / },
];

/** A report is the last thing printed, though its trace may be long. */
const SEARCHED_BYTES = 1024 * 1024;

/**
 * Many runtimes die with a report and an exit status, and no signal. Words alone prove nothing, as a program may
 * print any: the engine must have ended badly too, and a TAP diagnostic that quotes a report does not count.
 */
export function withRuntimeDeath(ending: Ending, stderr: Buffer): Ending {
  if (ending.kind === 'exit' ? ending.code === 0 : ending.kind !== 'crash') return ending;
  const said = stripVTControlCharacters(stderr.subarray(-SEARCHED_BYTES).toString()).replace(/^ *#.*/gm, '');
  const death = DEATHS.find(
    ({ report, status }) => (ending.kind !== 'exit' || (status ?? ending.code) === ending.code) && report.test(said),
  );
  if (death && ending.kind === 'crash') return { kind: 'crash', cause: `${death.name}, ${ending.cause}` };
  if (death && ending.kind === 'exit')
    return { kind: 'crash', cause: `${death.name}, with exit status ${ending.code}`, exit: ending.code };
  return ending;
}
