import { writeFileSync } from 'node:fs';
import { writing } from '../support/files.js';
import type { Adapter, Outcome, Program } from './adapter.js';
import { identityOf } from './identity.js';
import { runProcess } from './process.js';
import type { Profile } from './profile.js';
import { remove, type Sandbox } from './sandbox.js';

/** The least time that an engine is given to start. */
export const START_MS = 30_000;

/** A process for each program, with the program's path as the last argument. */
export async function commandAdapter(profile: Profile, sandbox: Sandbox, versionMs = START_MS): Promise<Adapter> {
  const start = (path: string, program: Program): Promise<Outcome> =>
    runProcess(
      sandbox,
      { ...profile, args: [...profile.args, path], env: { ...program.env, ...profile.env } },
      program,
    );
  return {
    ...(await identityOf(profile, sandbox, versionMs)),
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
