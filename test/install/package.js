// npm run test:install. Needs the npm registry and, for setup, the distribution's packages.
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import t from 'tap';
import { ROOT, workspace } from '../support.js';

const source = workspace(t);
source.exec('git', ['clone', '-q', ROOT, 'clone']);

function worksWhenInstalled(t, from) {
  const w = workspace(t, {
    'package.json': '{ "type": "module" }',
    'use.ts': `import { type Adapter, load, passesGate, run } from 'roastery';
      export const adapter: Adapter = { name: 'x', version: '1', run: ({ source }) => ({ stdout: source }) };
      console.log(passesGate(await run(load(), { section: ['S12/Trusts'] })));`,
  });
  t.match(w.exec('npm', ['install', '--no-audit', '--no-fund', from]), { status: 0 });
  t.notOk(existsSync(w.path('node_modules/tap')));
  t.match(
    w.exec('npx', ['roastery', 'run', '--section', 'S12/Cloning', '--grep', 'rebless-targets/', '--grep', 'cloning/']),
    { status: 0, stdout: /^ok 1 /m },
  );
  t.match(w.exec('npx', ['roastery', 'lint']), { status: 0, stdout: /^\d+ cases/ });
  t.equal(w.exec('npx', ['roastery', 'report', 'reports']).status, 0);
  const types = ['--types', 'node', '--typeRoots', `${ROOT}/node_modules/@types`];
  t.match(
    w.exec(`${ROOT}/node_modules/.bin/tsc`, [
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      '--skipLibCheck',
      ...types,
      'use.ts',
    ]),
    { status: 0, stdout: /^$/ },
  );
  t.equal(w.exec(process.execPath, ['use.js']).stdout, 'true\n');
}

t.test('from a git URL', async (t) => worksWhenInstalled(t, `git+file://${source.path('clone')}`));

t.test('from npm pack, in a fresh clone', async (t) => {
  const { stdout } = source.exec('npm', ['pack', '--silent'], { cwd: source.path('clone') });
  worksWhenInstalled(t, source.path(`clone/${stdout.trim()}`));
});

t.test('globally: a git URL is refused with the way round, and that way and a fresh clone work', async (t) => {
  const w = workspace(t);
  const url = `git+file://${source.path('clone')}`;
  const install = (prefix, from) =>
    w.exec('npm', ['install', '--global', '--loglevel=error', '--prefix', w.path(prefix), from]);
  const lint = (prefix) => w.exec(w.path(`${prefix}/bin/roastery`), ['lint']);

  t.match(install('git', url), { status: 2, stderr: /globally from a git URL. Run `npm pack URL`/ });
  install('packed', w.path(w.exec('npm', ['pack', '--silent', url]).stdout.trim()));
  t.match(lint('packed'), { status: 0, stdout: /^\d+ cases/ });
  w.exec('git', ['clone', '-q', ROOT, 'clone']);
  install('linked', w.path('clone'));
  t.match(lint('linked'), { status: 0, stdout: /^\d+ cases/ });
});

const osRelease = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';

t.test(
  "another Debian release's Rakudo names itself, and starts programs",
  { skip: !/^ID=debian/m.test(osRelease) },
  async (t) => {
    const w = workspace(t);
    const env = { ROASTERY_CACHE: w.path('my cache') };
    const raku = w.exec(process.execPath, [`${ROOT}/dist/dev/fetch-rakudo.js`, '2024.09'], { env }).stdout.trim();
    t.equal(raku, w.path('my cache/rakudo-2024.09/bin/raku'));
    t.equal(
      w.exec(raku, [
        '-e',
        'use Test; say $*EXECUTABLE.Str; run $*EXECUTABLE, "-e", q[say $*VM.version]; shell "echo hi"',
      ]).stdout,
      `${raku}\nv2024.09\nhi\n`,
    );
  },
);

const isDebian = /debian|ubuntu/.test(osRelease);

t.test(
  'with no raku on PATH, npm start sets one up, runs the suite and names the site',
  { skip: !isDebian },
  async (t) => {
    const w = workspace(t, { 'bin/.keep': '' });
    for (const folder of process.env.PATH.split(':').filter(existsSync)) {
      for (const name of readdirSync(folder).filter(
        (each) => !/^(raku|perl6)/.test(each) && !existsSync(w.path(`bin/${each}`)),
      )) {
        if (existsSync(`${folder}/${name}`)) symlinkSync(`${folder}/${name}`, w.path(`bin/${name}`));
      }
    }
    const env = { PATH: w.path('bin'), ROASTERY_CACHE: w.path('my cache') };
    const { status, stdout } = w.exec(
      'npm',
      ['start', '--', '--section', 'S19', '--section', 'S24', '--section', 'S12/Cloning'],
      {
        cwd: source.path('clone'),
        env,
      },
    );
    t.equal(status, 0);
    const raku = w.path('my cache/rakudo/bin/raku');
    t.equal(w.exec(raku, ['-e', 'print $*EXECUTABLE']).stdout, raku);
    t.match(stdout, /Rakudo is ready: .*my cache[\s\S]*S12 objects[\s\S]*Coverage site: .*index.html\n$/);
  },
);
