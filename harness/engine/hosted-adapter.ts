import type { ChildProcess } from 'node:child_process';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { EngineError } from '../support/errors.js';
import { statOf } from '../support/paths.js';
import { type Adapter, describeEnding, type Ending, type Execution, endedWith, type Program } from './adapter.js';
import { endingOf } from './process.js';
import type { Sandbox } from './sandbox.js';

export type HostMessage =
  | { readonly kind: 'ready'; readonly about: Omit<Adapter, 'run'> }
  | { readonly kind: 'ran'; readonly execution: Execution }
  | { readonly kind: 'threw'; readonly cause: string };

type Reply = HostMessage | { readonly kind: 'lost'; readonly ending: Ending };

const HOST = fileURLToPath(new URL('./host.js', import.meta.url));
const LOAD_MS = 60_000;

/** A Node process that has the user's module loaded, so that a loop or an abort in the engine costs one case. */
class Host {
  private readonly child: ChildProcess;
  private deliver: (reply: Reply) => void = () => {};
  isAlive = true;

  constructor(
    module: string,
    private readonly sandbox: Sandbox,
  ) {
    const command = { command: process.execPath, args: [HOST, module], env: {} };
    this.child = sandbox.spawn(command, process.cwd(), ['ignore', 'ignore', 'ignore', 'ipc']);
    this.child.on('message', (message) => this.deliver(message as HostMessage));
    this.child.on('error', (error) => this.lose({ kind: 'crash', cause: error.message }));
    this.child.on('close', (code, signal) =>
      this.lose({ kind: 'crash', cause: `the adapter's process ${describeEnding(endingOf(code, signal))}` }),
    );
  }

  next(timeoutMs: number, program?: Program): Promise<Reply> {
    return new Promise((done) => {
      const timer = setTimeout(() => this.lose({ kind: 'timeout' }), timeoutMs);
      this.deliver = (reply) => {
        clearTimeout(timer);
        done(reply);
      };
      if (program) this.child.send(program);
    });
  }

  stop(): void {
    this.isAlive = false;
    this.sandbox.kill(this.child);
  }

  private lose(ending: Ending): void {
    this.stop();
    this.deliver({ kind: 'lost', ending });
  }
}

/** An adapter for a JS module. With `isolate`, each program gets a new Node process. */
export async function hostedAdapter(file: string, sandbox: Sandbox, isolate: boolean): Promise<Adapter> {
  if (!statOf(file)?.isFile()) throw new EngineError(`${file}: no such adapter module`);
  const start = async (): Promise<[Host, Omit<Adapter, 'run'>]> => {
    const host = new Host(resolve(file), sandbox);
    const reply = await host.next(LOAD_MS);
    if (reply.kind === 'ready') return [host, reply.about];
    const cause =
      reply.kind === 'lost'
        ? describeEnding(reply.ending)
        : reply.kind === 'threw'
          ? reply.cause
          : 'it answered unasked';
    throw new EngineError(`${file}: cannot load the adapter: ${cause}`);
  };
  const [first, about] = await start();
  const idle = [first];
  return {
    ...about,
    async run(program) {
      let host = idle.pop();
      while (host && !host.isAlive) host = idle.pop();
      host ??= (await start())[0];
      const reply = await host.next(program.timeoutMs, program);
      if (reply.kind === 'ran' && !isolate && program.file === undefined) idle.push(host);
      else host.stop();
      if (reply.kind === 'ran') return reply.execution;
      return endedWith(
        reply.kind === 'lost'
          ? reply.ending
          : { kind: 'crash', cause: reply.kind === 'threw' ? reply.cause : 'a stray message' },
      );
    },
  };
}
