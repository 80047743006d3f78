// Prints the path of a `raku` of the version asked for, unpacking it from Debian's packages if the cache has none.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { tool, unpackRakudo } from '#harness/engine/debian-packages.js';
import { cacheFolder, readOsRelease } from '#harness/engine/setup.js';
import { causeOf } from '#harness/support/errors.js';
import { DEBIAN_RELEASES, sourcesFor, TARGET_FORMAT } from './debian-sources.js';

function fetched(version: string): string {
  const release = DEBIAN_RELEASES.get(version);
  if (!release) throw new Error(`name one of these versions: ${[...DEBIAN_RELEASES.keys()].join(', ')}`);
  const folder = cacheFolder(`rakudo-${version}`);
  const raku = join(folder, 'bin', 'raku');
  if (!existsSync(raku)) {
    const targets = tool('apt-get', ['indextargets', '--no-release-info', '--format', TARGET_FORMAT], '.');
    const sources = sourcesFor(release, targets, readOsRelease());
    if (!sources) throw new Error('this needs a Debian machine, with a Debian mirror among its package sources');
    console.error(`Downloading Rakudo ${version} from Debian ${release} into ${folder}`);
    unpackRakudo(folder, sources);
  }
  const said = tool(raku, ['--version'], '.');
  if (!said.includes(`v${version}`)) throw new Error(`${raku} is another version: ${said.trim()}`);
  return raku;
}

try {
  console.log(fetched(process.argv[2] ?? ''));
} catch (error) {
  console.error(`cannot fetch Rakudo: ${causeOf(error)}`);
  process.exitCode = 2;
}
