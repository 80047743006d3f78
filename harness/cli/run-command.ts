import { constants } from 'node:os';
import { notice } from './output.js';
import type { Reporter } from './reporters.js';
import { type RunFlags, runOnce } from './run-once.js';

export async function runCommand(paths: readonly string[], flags: RunFlags): Promise<number> {
  let reporter: Reporter | undefined;
  const onReporter = (started: Reporter | undefined): void => {
    reporter = started;
  };
  // Exiting is what cleans up: the run's sandbox removes its processes and files in an exit handler.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      reporter?.abandon?.(`interrupted by ${signal}`);
      if (reporter || !flags.watch) notice(`Interrupted by ${signal}: no report or baseline was written.`);
      process.exit(128 + constants.signals[signal]);
    });
  }
  if (flags.watch) return (await import('./watching.js')).watch(paths, flags, onReporter);
  return runOnce(paths, flags, { onReporter });
}
