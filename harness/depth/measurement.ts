// The stored form of a measurement: depth.json, format 1. docs/coverage.md defines it.
import { join } from 'node:path';
import { z } from 'zod';
import { readJson } from '../results/store.js';
import { bundled, statOf } from '../support/paths.js';

const candidate = z.object({
  /** Where it starts in Rakudo's setting, as in `Str.pm6:557`. */
  at: z.string(),
  signature: z.string(),
  /** For a candidate that can be entered and then refuse its arguments: where dispatch goes on to. */
  rivals: z.array(z.string()).optional(),
});

const resolved = z.object({
  candidates: z.array(candidate).min(1),
  leftOut: z.array(z.object({ signature: z.string(), why: z.string() })).default([]),
  /** Protos, inherited candidates and the like: entering one bears a tag out, and adds no depth. */
  others: z.array(z.string()).default([]),
});

export const routinesSchema = z.record(z.string(), z.union([resolved, z.object({ why: z.string() })]));

/** What the passing cases of one rule showed of one routine that they are tagged with. */
const evidence = z.object({
  /** Indexes into the routine's candidates. */
  entered: z.array(z.number().int().nonnegative()).default([]),
  named: z.array(z.string()).optional(),
  /** Present if the tag is not borne out: the routines of that name that were entered instead. */
  instead: z.array(z.string()).optional(),
});

const measuredFile = z.object({
  digest: z.string(),
  /** The ids of cases that did not pass, and so show nothing. */
  failed: z.array(z.string()).default([]),
  /** By the last part of a rule's id, then by feature. */
  rules: z.record(z.string(), z.record(z.string(), evidence)),
});

const measurementSchema = z.object({
  format: z.literal(1, 'must be 1; a higher format needs a later release of Roastery'),
  engine: z.object({ name: z.string(), version: z.string() }),
  /** Identifies the catalog and the rules by which `routines` was resolved. */
  method: z.string(),
  routines: routinesSchema,
  files: z.record(z.string(), measuredFile),
});

export type Candidate = z.output<typeof candidate>;
export type Routines = z.output<typeof routinesSchema>;
export type Evidence = z.output<typeof evidence>;
export type MeasuredFile = z.output<typeof measuredFile>;
export type Measurement = z.output<typeof measurementSchema>;

export const DEPTH_FILE = 'depth.json';

/** `path` is a depth.json, or a folder that holds one. */
export function readMeasurement(path: string): Measurement {
  return readJson(statOf(path)?.isDirectory() ? join(path, DEPTH_FILE) : path, measurementSchema, 'depth file');
}

let shipped: Measurement | undefined;

export function bundledMeasurement(): Measurement | undefined {
  const file = bundled('catalog', DEPTH_FILE);
  shipped ??= statOf(file) && readMeasurement(file);
  return shipped;
}

export function candidatesOf(routines: Routines, feature: string): readonly Candidate[] {
  const routine = Object.hasOwn(routines, feature) ? routines[feature] : undefined;
  return routine && 'candidates' in routine ? routine.candidates : [];
}

function lineEach<T>(record: Readonly<Record<string, T>>, text: (value: T) => string): string {
  const lines = Object.entries(record).map(([key, value]) => `\n${JSON.stringify(key)}:${text(value)}`);
  return `{${lines.join(',')}\n}`;
}

/** JSON with a line for each routine and each rule, for grep and diff. */
export function measurementJson({ routines, files, ...head }: Measurement): string {
  const compact = (value: unknown): string =>
    JSON.stringify(value, (key, each: unknown) =>
      key !== 'instead' && Array.isArray(each) && each.length === 0 ? undefined : each,
    );
  const open = (value: object): string => compact(value).slice(0, -1);
  const file = ({ rules, ...rest }: MeasuredFile): string => `${open(rest)},"rules":${lineEach(rules, compact)}}`;
  return `${open(head)},"routines":${lineEach(routines, compact)},"files":${lineEach(files, file)}}\n`;
}
