/** The Debian release that packages each Rakudo that has a baseline. */
export const DEBIAN_RELEASES: ReadonlyMap<string, string> = new Map([
  ['2022.12', 'bookworm'],
  ['2024.09', 'trixie'],
]);

export const DEBIAN_KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';

/** The format in which `apt-get indextargets` must list the machine's sources for `sourcesFor`. */
export const TARGET_FORMAT = '$(REPO_URI) $(RELEASE) $(COMPONENT)';

/**
 * A sources.list for another Debian release, on the mirror from which the machine takes its own.
 * Nothing if it has no such mirror. Only what Debian signed is accepted from it.
 */
export function sourcesFor(release: string, targets: string, osRelease: string): string | undefined {
  if (!/^ID="?debian\b/m.test(osRelease)) return undefined;
  const own = /^VERSION_CODENAME="?(\w+)/m.exec(osRelease)?.[1];
  const main = targets
    .split('\n')
    .map((line) => line.split(' '))
    .filter(([, , component]) => component === 'main');
  // Other vendors' sources often say `stable` too, and the release's own name, so a mirror with its updates comes first.
  const names = [own, 'stable', 'oldstable', 'testing', 'unstable', 'sid'].flatMap((name) => name ?? []);
  const [mirror] = [...names.map((name) => `${name}-updates`), ...names].flatMap((name) =>
    main.flatMap(([uri, suite]) => (suite === name && uri) || []),
  );
  return mirror && `deb [signed-by=${DEBIAN_KEYRING}] ${mirror} ${release} main\n`;
}
