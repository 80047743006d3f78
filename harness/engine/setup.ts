import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { causeOf, EngineError } from '../support/errors.js';
import { unpackRakudo } from './debian-packages.js';

export function cacheFolder(name: string): string {
  const cache = process.env.ROASTERY_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'roastery');
  return resolve(cache, name);
}

export function readOsRelease(): string {
  return existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
}

/** Where `roastery setup` puts its `raku`. It is used when PATH has none. */
export function privateRakudo(): string {
  return join(cacheFolder('rakudo'), 'bin', 'raku');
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

/** Unpacks the distribution's Rakudo into the cache folder, all of it or nothing. */
export function setUpRakudo(progress: (text: string) => void): string {
  const osRelease = readOsRelease();
  const advice = installAdvice(process.platform, osRelease);
  if (!/^ID(?:_LIKE)?=.*\b(?:debian|ubuntu)\b/m.test(osRelease))
    throw new EngineError(`setup can fetch Rakudo only on Debian and Ubuntu. ${advice}`);
  try {
    progress(`Downloading the distribution's Rakudo into ${cacheFolder('rakudo')}`);
    unpackRakudo(cacheFolder('rakudo'));
    return privateRakudo();
  } catch (error) {
    throw new EngineError(`setup could not fetch Rakudo: ${causeOf(error)}\n${advice}`);
  }
}
