// The bundled suite on Rakudo, against its baseline: `start` for a look, with the site; `test` as a gate.
import { spawnSync } from 'node:child_process';
import { commandAdapter } from '#harness/engine/command-adapter.js';
import { findCommand, readProfile } from '#harness/engine/profile.js';
import { Sandbox } from '#harness/engine/sandbox.js';
import { bundledBaseline } from '#harness/gate/bundled-baselines.js';
import { readResults } from '#harness/results/store.js';
import { causeOf } from '#harness/support/errors.js';
import { bundled, shown } from '#harness/support/paths.js';
import { onOtherRakudo } from './other-rakudo.js';

function roastery(...args: string[]): number {
  return spawnSync(process.execPath, [bundled('dist', 'cli', 'main.js'), ...args], { stdio: 'inherit' }).status ?? 2;
}

async function rakudoVersion(): Promise<string> {
  const sandbox = new Sandbox();
  return (await commandAdapter(readProfile(bundled('profiles', 'rakudo.yaml')), sandbox).finally(sandbox.dispose))
    .version;
}

async function main(mode: string | undefined, flags: readonly string[]): Promise<number> {
  if (!findCommand('raku') && roastery('setup') !== 0) return 2;
  if (mode === 'setup') return 0;
  const version = await rakudoVersion();
  const nearest = bundledBaseline({ name: 'rakudo', version });
  if (!nearest) throw new Error('baselines/ has no baseline for Rakudo');
  const own = nearest.isExact ? nearest.file : shown(bundled('baselines', `rakudo-${version}.yaml`));
  const isRecording = flags.includes('--update-baseline');
  const baseline = isRecording ? own : nearest.file;
  const out = bundled('reports');

  let status = roastery('run', '--reporter', 'pretty', '--baseline', baseline, ...flags, '--out', out);
  if (status > 1) return status;
  if (!nearest.isExact && !isRecording) {
    const verdict = onOtherRakudo(readResults(out), nearest.engine.version, own);
    console.log(`\n${verdict.explanation}\n`);
    status = verdict.isGood || mode === 'start' ? 0 : 1;
  }
  return (mode === 'start' && roastery('report', out, '--out', out)) || status;
}

process.exitCode = await main(process.argv[2], process.argv.slice(3)).catch((error: unknown) => {
  console.error(causeOf(error));
  return 2;
});
