import { bundled, isInside } from './paths.js';

/** The words that start Roastery in the user's shell. Only a global install puts `roastery` itself on their PATH. */
export function invocation(
  env: NodeJS.ProcessEnv = process.env,
  script: string = process.argv[1] ?? '',
  cwd: string = process.cwd(),
): string {
  const isLocal = env.npm_execpath !== undefined || /node_modules[/\\]\.bin/.test(script) || isInside(bundled(), cwd);
  return isLocal ? 'npx roastery' : 'roastery';
}
