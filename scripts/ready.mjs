// Installs and builds whatever is missing or out of date. Plain JavaScript, because it runs before any compiler exists.
// With --build it always builds, and installs only if there is no compiler: npm's `prepare` step runs inside an install.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const BUILT = 'dist/.built';

/** @type {(path: string) => number} */
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Output goes to standard error, so that it never mixes with TAP or with what `npm pack` prints.
 * @type {(command: string, args: string[], shell?: boolean) => void} */
function must(command, args, shell = false) {
  if (spawnSync(command, args, { stdio: ['ignore', 2, 2], shell }).status === 0) return;
  console.error(`failed: ${[command, ...args].join(' ')}`);
  process.exit(2);
}

/** @type {() => Promise<void>} */
async function build() {
  rmSync('dist', { recursive: true, force: true });
  must(process.execPath, ['node_modules/typescript/bin/tsc', '--project', 'tsconfig.build.json']);
  const { buildSync } = await import('esbuild');
  buildSync({
    entryPoints: ['dist/site/client/app.js'],
    outfile: 'dist/site/client.bundle.js',
    bundle: true,
    minify: true,
  });
  buildSync({ entryPoints: ['dev/**/*.ts'], outbase: 'dev', outdir: 'dist/dev', format: 'esm', target: 'node20' });
  chmodSync('dist/cli/main.js', 0o755);
  writeFileSync(BUILT, '');
}

// npm sets the second variable while it builds a git dependency. With --global it then installs a link to a clone that it deletes.
if (process.env.npm_config_global === 'true' && process.env._PACOTE_NO_PREPARE_) {
  console.error(
    'npm cannot install Roastery globally from a git URL. Run `npm pack URL`, and install the file it makes.',
  );
  process.exit(2);
}

const mustBuild = process.argv.includes('--build');
const isInstalled =
  existsSync('node_modules/typescript') &&
  (mustBuild || changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json'));
if (!isInstalled)
  must(
    'npm',
    ['ci', '--include=dev', '--ignore-scripts', '--no-dry-run', '--no-global', '--no-audit', '--no-fund'],
    process.platform === 'win32',
  );

const sources = [
  'tsconfig.json',
  'tsconfig.build.json',
  ...['harness', 'dev'].flatMap((top) =>
    readdirSync(top, { recursive: true, encoding: 'utf8' }).map((name) => join(top, name)),
  ),
];
if (mustBuild || sources.some((path) => changedAt(path) > changedAt(BUILT))) await build();
