// The process in which hosted-adapter.ts runs a user's adapter module.
import { pathToFileURL } from 'node:url';
import type { Adapter, Program } from './adapter.js';
import type { HostMessage } from './hosted-adapter.js';

function send(message: HostMessage): void {
  process.send?.(message);
}

function report(error: unknown): void {
  send({ kind: 'threw', cause: error instanceof Error ? error.message : String(error) });
}

async function adapterIn(file: string): Promise<Adapter> {
  const module: { default?: unknown } = await import(pathToFileURL(file).href);
  const exported = module.default ?? module;
  const adapter: Partial<Adapter> | undefined = await (typeof exported === 'function' ? exported() : exported);
  if (typeof adapter?.name === 'string' && typeof adapter.version === 'string' && typeof adapter.run === 'function')
    return adapter as Adapter;
  throw new Error('its default export must have a name, a version (both text) and a run(program) function');
}

process.on('disconnect', () => process.exit());

try {
  const adapter = await adapterIn(process.argv[2] ?? '');
  process.on('message', async (program: Program) => {
    try {
      process.chdir(program.cwd);
      Object.assign(process.env, program.env);
      send({ kind: 'ran', execution: await adapter.run(program) });
    } catch (error) {
      report(error);
    }
  });
  send({ kind: 'ready', about: { name: adapter.name, version: adapter.version, fudge: adapter.fudge } });
} catch (error) {
  report(error);
}
