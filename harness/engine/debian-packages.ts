// Rakudo from Debian packages, unpacked into a folder of the user's. Needs no root, and leaves apt's own state alone.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf } from '../support/errors.js';
import { writing } from '../support/files.js';
import { clip, shellWord } from '../support/text.js';

const RAKUDO_PACKAGES = ['rakudo', 'moarvm', 'nqp', 'nqp-data'];

export function tool(command: string, args: readonly string[], cwd: string): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' },
  });
  if (status === 0) return stdout;
  throw new Error(`${command} failed: ${error ? causeOf(error) : clip(stderr.trim(), 600)}`);
}

/** Apt settings under which `sources` is all there is: no other source, no pins, and nothing installed. */
function onlyFrom(sources: string, work: string): string[] {
  mkdirSync(join(work, 'none'));
  writeFileSync(join(work, 'sources.list'), sources);
  writeFileSync(join(work, 'empty'), '');
  return [
    `Dir::Etc::SourceList=${join(work, 'sources.list')}`,
    ...['Etc::SourceParts', 'Etc::PreferencesParts'].map((name) => `Dir::${name}=${join(work, 'none')}`),
    ...['Etc::Preferences', 'State::Status'].map((name) => `Dir::${name}=${join(work, 'empty')}`),
    'APT::Default-Release=',
    'APT::Get::AllowUnauthenticated=false',
    'Acquire::AllowInsecureRepositories=false',
  ];
}

/** Downloads with package lists of its own, so that it needs neither root nor an earlier `apt-get update`. */
function download(work: string, sources: string | undefined): string[] {
  for (const folder of ['lists/partial', 'cache/archives/partial', 'debs'])
    mkdirSync(join(work, folder), { recursive: true });
  const settings = [
    `Dir::State::Lists=${join(work, 'lists')}`,
    `Dir::Cache=${join(work, 'cache')}`,
    'Debug::NoLocking=1',
    'Acquire::Languages=none',
    ...(sources ? onlyFrom(sources, work) : []),
  ];
  // The system's hooks would clean or refresh the system's caches.
  const noHooks = join(work, 'no-hooks.conf');
  const hooks = ['Pre-Invoke', 'Post-Invoke', 'Post-Invoke-Success'];
  writeFileSync(noHooks, hooks.map((hook) => `#clear APT::Update::${hook};\n`).join(''));
  const apt = (command: string, ...args: string[]): string =>
    tool(command, ['-c', noHooks, ...settings.flatMap((each) => ['-o', each]), ...args], join(work, 'debs'));
  try {
    apt('apt-get', 'update', '--error-on=any');
  } catch (error) {
    // Among the system's many sources, one that is unreachable may not matter. The next step shows whether it did.
    if (sources) throw error;
  }
  // The libraries' names carry versions that differ between releases. Only another release needs its own C library.
  const libraries = [...apt('apt-cache', 'depends', 'moarvm').matchAll(/Depends: (lib\S+)/g)]
    .flatMap(([, name]) => name ?? [])
    .filter((name) => sources || !/^lib(?:c6|gcc)/.test(name));
  apt('apt-get', 'download', ...RAKUDO_PACKAGES, ...libraries);
  return readdirSync(join(work, 'debs')).map((name) => join(work, 'debs', name));
}

function launcher(unpacked: string, installed: string): string {
  const namesIn = (folder: string): string[] =>
    existsSync(join(unpacked, folder)) ? readdirSync(join(unpacked, folder)) : [];
  const within = (folder: string, pattern: RegExp): string[] =>
    namesIn(folder).flatMap((name) => (pattern.test(name) ? `${folder}/${name}` : []));
  const libraries = ['usr/lib', 'lib'].flatMap((folder) => [folder, ...within(folder, /-linux-(?!.*\.so)|^moar/)]);
  const libraryPath = `"${libraries.map((folder) => `$root/${folder}`).join(':')}\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"`;
  const [loader] = libraries.flatMap((folder) => within(folder, /^ld(?:-linux|64).*\.so/));
  const home = ['usr/lib/perl6', 'usr/lib/raku', 'usr/share/perl6'].find((folder) =>
    namesIn(folder).includes('runtime'),
  );
  // Another release's C library works only with its own loader, so the programs that Rakudo starts must not inherit it.
  const start = loader
    ? `exec "$root/${loader}" --library-path ${libraryPath}`
    : `export LD_LIBRARY_PATH=${libraryPath}\nexec`;
  return `#!/bin/sh
root=${shellWord(installed)}
export RAKUDO_HOME="$root/${home}" NQP_HOME="$root/usr/share/nqp"
# The packaged rakudo program has the system's path built in, which $*EXECUTABLE would then name.
${start} "$root/usr/bin/moar" --execname="$root/bin/raku" \\
  --libpath="$NQP_HOME/lib" --libpath="$RAKUDO_HOME/lib" --libpath="$RAKUDO_HOME/runtime" \\
  "$RAKUDO_HOME/runtime/perl6.moarvm" "$@"
`;
}

/**
 * Unpacks Rakudo into the folder, all of it or nothing, with a launcher at `bin/raku`.
 * `sources` is a sources.list that names another release; without it the system's own is used.
 */
export function unpackRakudo(installed: string, sources?: string): void {
  const work = writing(dirname(installed), () => {
    mkdirSync(dirname(installed), { recursive: true });
    return mkdtempSync(`${installed}-`);
  });
  try {
    const unpacked = join(work, 'root');
    for (const deb of download(work, sources)) tool('dpkg-deb', ['--extract', deb, unpacked], work);
    const raku = join(unpacked, 'bin', 'raku');
    mkdirSync(dirname(raku), { recursive: true });
    writeFileSync(raku, launcher(unpacked, unpacked), { mode: 0o755 });
    if (tool(raku, ['-e', 'print 6 * 7'], work) !== '42') throw new Error('the unpacked Rakudo does not run');
    writeFileSync(raku, launcher(unpacked, installed));
    rmSync(installed, { recursive: true, force: true });
    renameSync(unpacked, installed);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
