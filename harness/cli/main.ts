#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { CommanderError } from 'commander';
import { causeOf, errorCode, RoasteryError } from '../support/errors.js';
import { program } from './command-line.js';
import { EXIT, notice } from './output.js';

// A run mostly waits for its engine, so a small heap costs no time, and makes starting processes cheaper.
setFlagsFromString('--optimize-for-size');

/** Even a fault in Roastery itself must exit with 2: Node's own 1 would blame the engine. */
function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.good : EXIT.untrusted;
    return;
  }
  if (error instanceof RoasteryError) notice(error.message);
  else if (process.env.ROASTERY_DEBUG) console.error(error);
  else notice(`roastery: ${causeOf(error)} (set ROASTERY_DEBUG=1 to see where)`);
  process.exitCode = EXIT.untrusted;
}

process.stderr.on('error', () => process.exit(EXIT.untrusted));
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') notice(`cannot write to standard output: ${causeOf(error)}`);
  process.exit(EXIT.untrusted);
});
process.on('uncaughtException', (error) => {
  fail(error);
  process.exit();
});

// Stays if the command never finishes, as when an adapter's promise is never settled.
process.exitCode = EXIT.untrusted;
await program((status) => {
  process.exitCode = status;
})
  .parseAsync()
  .catch(fail);
