import { writeFileSync } from 'node:fs';
import { EngineError } from '../support/errors.js';
import { writing } from '../support/files.js';
import { LIMITS } from '../support/limits.js';
import { clip, visible } from '../support/text.js';
import type { Adapter, Outcome, Program } from './adapter.js';
import { runProcess } from './process.js';
import type { Profile } from './profile.js';
import { remove, type Sandbox } from './sandbox.js';

/** A process for each program, with the program's path as the last argument. */
export async function commandAdapter(profile: Profile, sandbox: Sandbox): Promise<Adapter> {
  const start = (path: string, program: Program): Promise<Outcome> =>
    runProcess(
      sandbox,
      { ...profile, args: [...profile.args, path], env: { ...program.env, ...profile.env } },
      program,
    );
  return {
    name: profile.name,
    version: await versionOf(profile, sandbox),
    fudge: profile.fudge,
    async run(program) {
      if (program.file !== undefined) return start(program.file, program);
      // Beside the scratch folder rather than in it, so that a case finds that empty.
      const path = `${program.cwd}.raku`;
      writing(path, () => writeFileSync(path, program.source));
      try {
        return await start(path, { ...program, env: { ...program.env, ...profile['case-env'] } });
      } finally {
        remove(path);
      }
    },
  };
}

async function versionOf(profile: Profile, sandbox: Sandbox): Promise<string> {
  const { version } = profile;
  if (typeof version === 'string') return version;
  const limits = {
    cwd: sandbox.folder(),
    timeoutMs: version.pattern ? 30_000 : 3000,
    maxOutputBytes: LIMITS.caseOutputBytes,
  };
  const { stdout, stderr, ending } = await runProcess(sandbox, { ...profile, args: version.args }, limits);
  const printed = `${stdout}\n${stderr}`;
  if (version.pattern === undefined) {
    return (
      (ending.kind === 'exit' && ending.code === 0 && /\d+(?:\.\d+)+[\w.+-]*(?<!\.)/.exec(printed)?.[0]) || 'unknown'
    );
  }
  const found = new RegExp(version.pattern).exec(printed);
  if (found) return found[1] ?? found[0];
  const asked = [profile.command, ...version.args].join(' ');
  throw new EngineError(
    `cannot read ${profile.name}'s version: /${version.pattern}/ is not in what \`${asked}\` printed: ${visible(clip(printed.trim(), 300)) || '(nothing)'}`,
  );
}
