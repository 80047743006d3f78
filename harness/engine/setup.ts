import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { causeOf, EngineError } from '../support/errors.js';
import { writing } from '../support/files.js';
import { clip, shellWord } from '../support/text.js';

const RAKUDO_PACKAGES = ['rakudo', 'moarvm', 'nqp', 'nqp-data'];

function installFolder(): string {
  const cache = process.env.ROASTERY_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'roastery');
  return resolve(cache, 'rakudo');
}

/** Where `roastery setup` puts its `raku`. It is used when PATH has none. */
export function privateRakudo(): string {
  return join(installFolder(), 'bin', 'raku');
}

export function installAdvice(platform: string, osRelease: string): string {
  const commands: [RegExp, string][] = [
    [/darwin/, 'brew install rakudo'],
    [/win32/, 'choco install rakudostar'],
    [/alpine/, 'apk add rakudo'],
    [/fedora|rhel|centos/, 'sudo dnf install rakudo'],
    [/suse/, 'sudo zypper install rakudo'],
    [/debian|ubuntu/, 'sudo apt-get install rakudo'],
  ];
  const system = [platform, ...(osRelease.match(/^ID(?:_LIKE)?=.*/gm) ?? [])].join(' ');
  const command = commands.find(([names]) => names.test(system))?.[1];
  return `Install Rakudo${command ? ` with \`${command}\`, or` : ''} from https://rakudo.org/downloads, so that \`raku\` is on PATH.`;
}

function tool(command: string, args: readonly string[], cwd: string): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' },
  });
  if (status === 0) return stdout;
  throw new Error(`${command} failed: ${error ? causeOf(error) : clip(stderr.trim(), 600)}`);
}

/** Downloads with package lists of its own, so that it needs neither root nor an earlier `apt-get update`. */
function download(work: string): string[] {
  for (const folder of ['lists/partial', 'cache/archives/partial', 'debs'])
    mkdirSync(join(work, folder), { recursive: true });
  const settings = [
    `Dir::State::Lists=${join(work, 'lists')}`,
    `Dir::Cache=${join(work, 'cache')}`,
    'Debug::NoLocking=1',
    'Acquire::Languages=none',
  ];
  const apt = (command: string, ...args: string[]): string =>
    tool(command, [...settings.flatMap((each) => ['-o', each]), ...args], join(work, 'debs'));
  try {
    apt('apt-get', 'update');
  } catch {
    // One unreachable source, or a hook that needs root, fails the update. The next step shows whether it mattered.
  }
  // The libraries' names carry versions that differ between releases. The C library is the system's.
  const libraries = [...apt('apt-cache', 'depends', 'moarvm').matchAll(/Depends: (lib\S+)/g)].flatMap(
    ([, name]) => name ?? [],
  );
  apt('apt-get', 'download', ...RAKUDO_PACKAGES, ...libraries.filter((name) => !/^lib(?:c6|gcc)/.test(name)));
  return readdirSync(join(work, 'debs')).map((name) => join(work, 'debs', name));
}

function launcher(unpacked: string, installed: string): string {
  const libraries = ['usr/lib', 'lib'].flatMap((folder) => {
    const names = existsSync(join(unpacked, folder)) ? readdirSync(join(unpacked, folder)) : [];
    return [folder, ...names.filter((name) => /-linux-|^moar/.test(name)).map((name) => `${folder}/${name}`)];
  });
  const home = ['usr/lib/perl6', 'usr/lib/raku', 'usr/share/perl6'].find((folder) =>
    existsSync(join(unpacked, folder, 'runtime')),
  );
  return `#!/bin/sh
root=${shellWord(installed)}
export LD_LIBRARY_PATH="${libraries.map((folder) => `$root/${folder}`).join(':')}\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
export RAKUDO_HOME="$root/${home}" NQP_HOME="$root/usr/share/nqp"
# The packaged rakudo program has the system's path built in, which $*EXECUTABLE would then name.
exec "$root/usr/bin/moar" --execname="$root/bin/raku" --libpath="$NQP_HOME/lib" --libpath="$RAKUDO_HOME/lib" \\
  --libpath="$RAKUDO_HOME/runtime" "$RAKUDO_HOME/runtime/perl6.moarvm" "$@"
`;
}

/** Unpacks the distribution's Rakudo into the cache folder, all of it or nothing. */
export function setUpRakudo(progress: (text: string) => void): string {
  const osRelease = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  const advice = installAdvice(process.platform, osRelease);
  if (!/^ID(?:_LIKE)?=.*\b(?:debian|ubuntu)\b/m.test(osRelease))
    throw new EngineError(`setup can fetch Rakudo only on Debian and Ubuntu. ${advice}`);

  const installed = installFolder();
  const work = writing(dirname(installed), () => {
    mkdirSync(dirname(installed), { recursive: true });
    return mkdtempSync(`${installed}-`);
  });
  try {
    progress(`Downloading the distribution's Rakudo into ${installed}`);
    const unpacked = join(work, 'root');
    for (const deb of download(work)) tool('dpkg-deb', ['--extract', deb, unpacked], work);
    const raku = join(unpacked, 'bin', 'raku');
    mkdirSync(dirname(raku), { recursive: true });
    writeFileSync(raku, launcher(unpacked, unpacked), { mode: 0o755 });
    if (tool(raku, ['-e', 'print 6 * 7'], work) !== '42') throw new Error('the unpacked Rakudo does not run');
    writeFileSync(raku, launcher(unpacked, installed));
    rmSync(installed, { recursive: true, force: true });
    renameSync(unpacked, installed);
    return privateRakudo();
  } catch (error) {
    throw new EngineError(`setup could not fetch Rakudo: ${causeOf(error)}\n${advice}`);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
