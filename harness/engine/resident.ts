// What the Rakudos that stay between cases, warm workers and forkers, have in common.
import type { Profile } from './profile.js';
import type { Command } from './sandbox.js';

/** Runs `program` as a case would be run in `folder`. `env` stands above the profile's variables. */
export function residentCommand(profile: Profile, program: string, folder: string, env: Command['env'] = {}): Command {
  return {
    command: profile.command,
    args: [...profile.args, program],
    env: { TMPDIR: folder, ...profile.env, ...profile['case-env'], ...env },
  };
}

/** Takes the process that was last at work, and drops any that were lost while they waited. */
export function takeFit<T extends { readonly isFit: boolean }>(idle: T[]): T | undefined {
  let taken = idle.pop();
  while (taken && !taken.isFit) taken = idle.pop();
  return taken;
}
