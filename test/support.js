import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stringify } from 'yaml';
import { findCommand } from '../dist/engine/profile.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli/main.js');
export const RAKU = findCommand('raku');

// tap's loaders would slow every Node process that a test starts.
process.env.NODE_OPTIONS = '';
delete process.env.npm_execpath;
delete process.env.GITHUB_STEP_SUMMARY;
delete process.env.ROAST_TIMING_SCALE;

/** A temporary folder with these files, and ways to run the command line in it. */
export function workspace(t, files = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'test-')));
  t.teardown(() => rmSync(dir, { recursive: true, force: true }));
  const path = (name) => join(dir, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 });
    return path(name);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  mkdirSync(path('tmp'), { recursive: true });
  const options = (extra = {}) => ({ cwd: dir, ...extra, env: { ...process.env, TMPDIR: path('tmp'), ...extra.env } });
  const read = (name) => readFileSync(path(name), 'utf8');
  const json = (name) => JSON.parse(read(name));
  const exec = (command, args, extra) =>
    spawnSync(command, args, { encoding: 'utf8', maxBuffer: 1e8, ...options(extra) });
  return {
    dir,
    path,
    write,
    read,
    json,
    exec,
    cli: (args, extra) => exec(process.execPath, [CLI, ...(Array.isArray(args) ? args : args.split(' '))], extra),
    start: (args) => spawn(process.execPath, [CLI, ...args.split(' ')], options()),
    /** Each case's status by its name. */
    statuses: (out = 'reports') =>
      Object.fromEntries(json(`${out}/results.json`).cases.map((each) => [each.name, each.status])),
  };
}

export function spec(cases, header = {}) {
  return stringify({ title: 'A test', section: 'S12/Cloning', ...header, cases });
}

export const passing = (name, more) => ({ name, eval: '6 * 7', is: '42', ...more });
export const failing = (name, more) => ({ name, eval: '6 * 7', is: '43', ...more });

/** Raku that kills its own process with a signal. */
export const SEGFAULT = 'run "sh", "-c", "kill -SEGV $*PID"; sleep 30';

/** A results.json with only the keys that every reader needs. */
export function results(engine, cases, more = {}) {
  const [name, version] = engine.split(' ');
  const filled = cases.map((each) => ({
    name: each.id,
    section: 'S12/Cloning',
    features: [],
    basis: 'spec',
    status: 'pass',
    ...each,
  }));
  return JSON.stringify({ format: 1, engine: { name, version }, ...more, cases: filled });
}

export function isAlive(pid) {
  const { stdout } = spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' });
  return stdout.trim() !== '' && !stdout.trim().startsWith('Z');
}

export async function until(condition) {
  for (let tries = 0; tries < 1200; tries++) {
    if (condition()) return true;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  return false;
}

/** Text that is special to TAP, XML, HTML, Markdown, a shell or a terminal. */
export const HOSTILE =
  '</script><img src=x onerror="document.title=1"> & `a|b` *c* # TODO \\ $(id) \u001b[31m ]]> %0A {';
