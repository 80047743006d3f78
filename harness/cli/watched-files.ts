// What `--watch` looks at. It polls, as a build replaces a binary, and an editor a file, in ways that lose a watcher.
import { dirname, join, resolve } from 'node:path';
import { globSync, hasMagic } from 'glob';
import { foldersAbove } from '../cases/ids.js';
import { ADAPTER_MODULE, profileOf } from '../engine/engine.js';
import { sourceOfFile } from '../sources/all-sources.js';
import { NOT_SEARCHED } from '../support/discover.js';
import { RoasteryError } from '../support/errors.js';
import { bundled, statOf } from '../support/paths.js';
import type { RunFlags } from './run-once.js';

const RAKU_SOURCE = /\.(?:raku|rakumod|pm6?|p6)$/i;

function filesIn(folder: string, pattern: string, wanted: (path: string) => boolean): string[] {
  return globSync(pattern, { cwd: folder, nodir: true, absolute: true, ignore: NOT_SEARCHED }).filter(wanted);
}

/** Not any file: reports, and what a test leaves behind, would start run after run. */
function isSource(path: string): boolean {
  return RAKU_SOURCE.test(path) || sourceOfFile(path) !== undefined;
}

function suiteFiles(path: string): string[] {
  const stats = statOf(path);
  const own = stats?.isDirectory()
    ? filesIn(path, '**', isSource)
    : !stats && hasMagic(path, { magicalBraces: true })
      ? filesIn('.', path, isSource)
      : [resolve(path)];
  const folders = new Map(own.map((file) => [dirname(file), file]));
  const shared = new Set(
    [...folders.values()]
      .flatMap(foldersAbove)
      .flatMap((above) => ['fixtures', 'forms'].map((name) => join(above, name))),
  );
  return [
    ...own,
    ...(stats?.isDirectory()
      ? []
      : [...folders.keys()].flatMap((folder) => filesIn(folder, '*', (file) => RAKU_SOURCE.test(file)))),
    ...[...shared].filter(statOf).flatMap((folder) => filesIn(folder, '*', isSource)),
  ];
}

/** The profile or adapter, the command, and the files among its arguments. */
function engineFiles({ engine = 'rakudo', exec }: RunFlags): string[] {
  if (exec === undefined && ADAPTER_MODULE.test(engine)) return [engine];
  try {
    const { command, args } = profileOf(exec === undefined ? engine : { exec });
    return [...[engine, ...args].filter((path) => statOf(path)?.isFile()), command];
  } catch (error) {
    // The run says what is wrong. Once that is mended there are more files, which is a change.
    if (error instanceof RoasteryError) return [engine];
    throw error;
  }
}

/** Each file, with what changes when it does. */
export function snapshot(paths: readonly string[], flags: RunFlags): Map<string, string> {
  const { include = [], watchAlso = [], baseline } = flags;
  const reports = resolve(flags.out, 'x').slice(0, -1);
  const files = [
    ...(paths.length > 0 ? paths : [bundled('spec')]).flatMap(suiteFiles),
    ...engineFiles(flags),
    ...include.flatMap((folder) => filesIn(folder, '**', isSource)),
    ...watchAlso.flatMap((path) =>
      statOf(path)?.isDirectory() ? filesIn(path, '**', (file) => !file.startsWith(reports)) : path,
    ),
    ...(baseline === undefined ? [] : [baseline]),
  ];
  return new Map(
    files.map((file) => {
      const stats = statOf(file);
      return [file, `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.mode}`];
    }),
  );
}

export function firstChange(
  before: ReadonlyMap<string, string>,
  after: ReadonlyMap<string, string>,
): string | undefined {
  return [...after.keys(), ...before.keys()].find((file) => before.get(file) !== after.get(file));
}
