import { commandAdapter } from '../engine/command-adapter.js';
import type { Profile } from '../engine/profile.js';
import { Sandbox } from '../engine/sandbox.js';
import type { Case } from '../load/case.js';
import { type EngineName, engineLabel } from '../results/model.js';
import { schedule, sharedProbes } from '../run/schedule.js';
import { evalKind } from '../sources/specs/kinds/eval.js';
import type { SpecCase } from '../sources/specs/spec-case.js';
import { EngineError } from '../support/errors.js';
import { count } from '../support/text.js';
import { digestOfCases, measurableFiles, measuredFile } from './credit.js';
import { introspect, methodDigest } from './introspect.js';
import { bundledMeasurement, candidatesOf, type MeasuredFile, type Measurement, type Routines } from './measurement.js';
import { type Trace, watchedPlaces } from './trace-log.js';
import { Tracer } from './tracer.js';

export interface MeasureOptions {
  readonly profile: Profile;
  readonly jobs: number;
  /** Its files are kept where they are unchanged. */
  readonly earlier: Measurement | undefined;
  onNotice(text: string): void;
}

/** Shows that the engine writes a log, and that its lines are those that introspection gave. */
const CONTROL: SpecCase = {
  form: 'spec',
  id: 'control',
  name: 'control',
  section: '',
  features: ['Str.flip'],
  basis: 'spec',
  place: { file: '', line: 1, column: 1 },
  setup: '',
  language: undefined,
  timeout: undefined,
  claim: evalKind.claim({ eval: '"ab".flip', is: 'ba' }),
};

function noLog(engine: EngineName): EngineError {
  return new EngineError(
    `${engineLabel(engine)} writes no coverage log that can be read, so depth cannot be measured on it; use Rakudo on MoarVM`,
  );
}

async function control(tracer: Tracer, engine: EngineName, routines: Routines): Promise<void> {
  const trace = (await tracer.run([CONTROL])).get(CONTROL);
  const entered = candidatesOf(routines, 'Str.flip').filter(({ at }) => trace?.own.has(at));
  if (!trace || (Object.keys(routines).length > 0 && entered.length !== 1)) throw noLog(engine);
}

/** Resolves the routines anew, once the engine has shown that there is a point in it. */
async function resolved(profile: Profile, sandbox: Sandbox, engine: EngineName): Promise<Routines> {
  const tracer = new Tracer({ ...profile, worker: 'none' }, sandbox, new Map(), []);
  await control(tracer, engine, {}).finally(() => tracer.close());
  return introspect(profile, sandbox);
}

/** Runs those cases that can add depth. Leaves no process or scratch folder. */
export async function measure(cases: readonly Case[], options: MeasureOptions): Promise<Measurement> {
  const { profile, jobs, earlier, onNotice } = options;
  const sandbox = new Sandbox();
  const tracers: Tracer[] = [];
  try {
    const engine = { name: profile.name, version: (await commandAdapter(profile, sandbox)).version };
    const method = methodDigest();
    const fits = (other: Measurement | undefined): boolean =>
      other?.method === method && engineLabel(other.engine) === engineLabel(engine);
    const known = fits(earlier) ? earlier : [bundledMeasurement()].find(fits);
    const routines = known?.routines ?? (await resolved(profile, sandbox, engine));

    const all = measurableFiles(cases, routines);
    const files = new Map<string, MeasuredFile>();
    for (const [id, file] of Object.entries(known === earlier ? (earlier?.files ?? {}) : {}))
      if (file.digest === digestOfCases(all.get(id) ?? [])) files.set(id, file);
    const due = [...all].filter(([id]) => !files.has(id));
    const specs = due.flatMap(([, its]) => its);
    onNotice(`Measuring ${count(specs.length, 'case')} in ${count(due.length, 'file')}; ${files.size} unchanged.`);

    const tasks = specs.map((each, at) => ({ case: each, index: at, at }));
    const groups = schedule(tasks, sharedProbes(new Map()), jobs, undefined);
    const queue = groups.values();
    const watched = watchedPlaces(routines);
    const traces = new Map<SpecCase, Trace>();
    const waiting = new Map(
      due.flatMap(([id, its]) => {
        const file = { id, its, left: its.length };
        return its.map((spec) => [spec, file] as const);
      }),
    );
    // All are made before any worker starts, as they write the same program.
    while (tracers.length < Math.min(jobs, groups.length)) tracers.push(new Tracer(profile, sandbox, watched, specs));
    const lane = async (tracer: Tracer): Promise<void> => {
      await control(tracer, engine, routines);
      for (const group of queue) {
        const its = group.flatMap((task) => specs[task.at] ?? []);
        for (const [spec, trace] of await tracer.run(its)) traces.set(spec, trace);
        for (const file of its.flatMap((spec) => waiting.get(spec) ?? [])) {
          if (--file.left > 0) continue;
          files.set(file.id, measuredFile(file.its, traces, routines));
          for (const spec of file.its) traces.delete(spec);
        }
      }
    };
    await Promise.all(tracers.map(lane));
    const inOrder = [...all.keys()].flatMap((id) => {
      const file = files.get(id);
      return file ? [[id, file] as const] : [];
    });
    return { format: 1, engine, method, routines, files: Object.fromEntries(inOrder) };
  } finally {
    sandbox.dispose();
    for (const tracer of tracers) tracer.close();
  }
}

/** Each way in which a measurement is not that of these cases. */
export function staleness(cases: readonly Case[], { method, routines, files }: Measurement): string[] {
  if (method !== methodDigest()) return ['the catalog or the way of measuring has changed'];
  const now = measurableFiles(cases, routines);
  const before = new Map(Object.entries(files));
  return [
    ...[...now].flatMap(([id, its]) =>
      before.get(id)?.digest === digestOfCases(its)
        ? []
        : `${id} ${before.has(id) ? 'has changed' : 'is not measured'}`,
    ),
    ...[...before.keys()].flatMap((id) => (now.has(id) ? [] : `${id} is gone`)),
  ];
}
