import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { catalogFeatures } from '../catalog/features.js';
import { ruleOf } from '../depth/credit.js';
import { unborneTags, untestedLines } from '../depth/listing.js';
import { DEPTH_FILE, type Measurement, measurementJson, readMeasurement } from '../depth/measurement.js';
import { measure, staleness } from '../depth/measuring.js';
import { Reach } from '../depth/reach.js';
import { profileOf } from '../engine/engine.js';
import { select } from '../load/select.js';
import { load } from '../load/suite.js';
import { engineLabel } from '../results/model.js';
import type { SpecCase } from '../sources/specs/spec-case.js';
import { EngineError, formatProblem } from '../support/errors.js';
import { writeAtomically } from '../support/files.js';
import { shown, statOf } from '../support/paths.js';
import { count, visible } from '../support/text.js';
import { EXIT, notice } from './output.js';

export interface MeasureFlags {
  readonly out: string;
  readonly engine?: string;
  readonly exec?: string;
  readonly jobs?: number;
  readonly feature?: readonly string[];
  readonly force?: boolean;
  readonly check?: boolean;
}

function print(lines: readonly string[]): void {
  for (const line of lines) console.log(visible(line));
}

/** Without `--feature`, the routines that the cases are tagged with. With it, also those that have no case. */
function listed(specs: readonly SpecCase[], wanted: readonly string[] = []): string[] {
  const tagged = new Set(specs.flatMap(({ features }) => features));
  return [...catalogFeatures().values()]
    .filter(({ routine }) => routine !== undefined)
    .filter(({ id, type }) => (wanted.length > 0 ? wanted.includes(id) || wanted.includes(type) : tagged.has(id)))
    .map(({ id }) => id);
}

function printFindings(specs: readonly SpecCase[], measurement: Measurement, flags: MeasureFlags): void {
  const reach = new Reach(
    measurement,
    specs.map((each) => ({ id: ruleOf(each), features: each.features })),
  );
  const features = listed(specs, flags.feature);
  const unborne = unborneTags(specs, measurement);
  const failed = Object.values(measurement.files).flatMap((file) => file.failed);
  const { entered = 0, candidates = 0, percent = 0 } = reach.depthOf(features) ?? {};
  const depth = candidates > 0 ? `${percent}% (${entered} of ${count(candidates, 'candidate')})` : 'not measurable';
  print([
    ...features.flatMap((id) => untestedLines(id, measurement, reach)),
    ...failed.map((id) => `did not pass, so adds no depth: ${id}`),
    ...unborne.map(formatProblem),
    `Depth of ${count(features.length, 'routine')} on ${engineLabel(measurement.engine)}: ${depth}; ${count(unborne.length, 'tag')} not borne out.`,
  ]);
}

export async function measureCommand(paths: readonly string[], flags: MeasureFlags): Promise<number> {
  const cases = select(load(paths), { feature: flags.feature }).cases.map((each) => each.case);
  const specs = cases.filter((each) => each.form === 'spec');
  const file = join(flags.out, DEPTH_FILE);
  if (flags.check) {
    const measurement = readMeasurement(file);
    const stale = staleness(cases, measurement).map((why) => `${shown(file)} is stale: ${why}; run measure again`);
    const faults = stale.length > 0 ? stale : unborneTags(specs, measurement).map(formatProblem);
    print(faults.length > 0 ? faults : [`${shown(file)} is current, and bears out every tag`]);
    return faults.length > 0 ? EXIT.fellShort : EXIT.good;
  }
  if (/\.[cm]?js$/i.test(flags.engine ?? ''))
    throw new EngineError(
      'a JS adapter writes no coverage log, so depth cannot be measured on it; use Rakudo on MoarVM',
    );
  const measurement = await measure(cases, {
    profile: profileOf(flags.exec === undefined ? (flags.engine ?? 'rakudo') : { exec: flags.exec }),
    jobs: flags.jobs ?? availableParallelism(),
    earlier: statOf(file) && !flags.force ? readMeasurement(file) : undefined,
    onNotice: notice,
  });
  writeAtomically(file, measurementJson(measurement));
  printFindings(specs, measurement, flags);
  return EXIT.good;
}
