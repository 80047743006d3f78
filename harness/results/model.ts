// The stored form of a run: results.json, format 1. A reader needs only the keys that have no default.
import { z } from 'zod';

export const STATUSES = ['pass', 'fail', 'crash', 'timeout', 'skip'] as const;
export const KNOWN_STATUSES = ['fail', 'crash', 'timeout', 'skip', 'flaky'] as const;
/** What a set of endings may hold. */
export const ENDINGS = ['pass', 'fail', 'crash', 'timeout'] as const;

const tally = z.number().int().nonnegative();

/** One thing that had to hold for a case to pass. */
const finding = z.object({ what: z.string(), expected: z.string(), got: z.string(), ok: z.boolean() });

/** What a test file said of itself. `passing` lists the numbers of the passed assertions, as in `1-4,7`. */
const assertions = z.object({
  planned: tally,
  passed: tally,
  failed: tally,
  skipped: tally,
  todo: tally,
  passing: z.string().regex(/^[\d,-]*$/),
  /** The numbers of the todo assertions that were ok. They count as todo, never as passed. */
  todoPassing: z.string().optional(),
});

/** What a baseline keeps of a test file's run. */
const evidence = z.object({
  ran: tally,
  skipped: tally,
  todo: tally,
  passing: z.string().optional(),
  todoPassing: z.string().optional(),
});

/** A baseline's entry. */
const known = z.object({
  status: z.enum(KNOWN_STATUSES),
  /** Every ending that is accepted, if the entry lists several. `status` is then the first that is no pass. */
  endings: z.array(z.enum(ENDINGS)).optional(),
  reason: z.string().optional(),
  link: z.string().optional(),
  passing: z.string().optional(),
});

/** Where a YAML case stopped short. `text` is the line of its author's that the engine pointed at. */
const stop = z.object({
  while: z.enum(['compiling', 'running']),
  in: z.enum(['setup', 'code']).optional(),
  text: z.string().optional(),
});

const caseResult = z.object({
  id: z.string(),
  /** Its id in the baselines and results of Roastery 0.1, if that is another. */
  formerId: z.string().optional(),
  name: z.string(),
  /** A kind of YAML case, `roast` for a test file, or `example` for a doc example. */
  kind: z.string().default('eval'),
  /** The id of what was written, for a case that a row or a form made. Absent, the case is its own rule. */
  rule: z.string().optional(),
  row: z.string().optional(),
  form: z.string().optional(),
  /** Where its promise is made. */
  source: z.string().optional(),
  /** For a doc example, the heading that it stands under. */
  heading: z.string().optional(),
  section: z.string(),
  /** For a test file, every section that it links to. */
  sections: z.array(z.string()).optional(),
  features: z.array(z.string()).default([]),
  basis: z.enum(['spec', 'observed']).default('spec'),
  status: z.enum(STATUSES),
  file: z.string().default(''),
  line: tally.default(1),
  /** The case's place in the whole selection, whichever shard ran it. */
  index: tally.default(0),
  code: z.string().optional(),
  findings: z.array(finding).default([]),
  /** Why it did not pass, when the findings do not say. */
  reason: z.string().optional(),
  stop: stop.optional(),
  stderr: z.string().optional(),
  stdout: z.string().optional(),
  /** For a crash that only the runtime's own report shows, such as a panic: the status that the engine exited with. */
  exit: z.number().optional(),
  /** Its duration. In a warm worker, its share of compiling plus its run. */
  ms: z.number().nonnegative().optional(),
  assertions: assertions.optional(),
  /** For a test file, how many assertions its text declares; null if it gives no count. */
  declared: tally.nullable().optional(),
  known: known.optional(),
  /** Identifies the case's code and expectations, or the test file's text. */
  digest: z.string().optional(),
  /** The case against the baseline's `seen`, if that tells. No stored result is `gone`; see `scope.gone`. */
  since: z.enum(['unchanged', 'changed', 'new', 'gone']).optional(),
  /** What the test file showed when the baseline was recorded. */
  before: evidence.optional(),
  /** How often a flaky case ran. */
  attempts: tally.optional(),
  /** How often it ended in each way, if its repeats did not all go alike. `status` is then the worst. */
  varied: z.partialRecord(z.enum(STATUSES), tally).optional(),
});

const scope = z.object({
  /** Identifies the selected cases, before sharding. */
  digest: z.string(),
  selected: tally,
  paths: z.array(z.string()),
  /** Each way in which the selection is less than its suite. */
  partial: z.array(z.string()),
  shard: z.object({ index: tally, count: tally }).optional(),
  strict: z.boolean(),
  /** The flags that chose the engine and how it ran. Only ever printed, in a command that runs cases again. */
  flags: z.array(z.string()).optional(),
  /** How often each case ran, if more than once. */
  repeat: tally.optional(),
  /** Baseline entries whose case does not exist. */
  stale: z.array(z.string()).default([]),
  /** Files that ran when the baseline was recorded, and no longer exist. They fail the run. */
  gone: z.array(z.string()).optional(),
  /** Such files, in the run that takes them out of the baseline. */
  dropped: z.array(z.string()).optional(),
});

export const resultsSchema = z.object({
  format: z.literal(1, 'must be 1; a higher format needs a later release of Roastery'),
  engine: z.object({ name: z.string(), version: z.string() }),
  scope: scope.optional(),
  cases: z.array(caseResult),
});

export type Status = (typeof STATUSES)[number];
export type Finding = Readonly<z.output<typeof finding>>;
export type Stop = Readonly<z.output<typeof stop>>;
export type Assertions = Readonly<z.output<typeof assertions>>;
export type Evidence = Readonly<z.output<typeof evidence>>;
export type Known = Readonly<z.output<typeof known>>;
export type CaseResult = Readonly<z.output<typeof caseResult>>;
export type Scope = Readonly<z.output<typeof scope>>;
export type Results = Readonly<z.output<typeof resultsSchema>>;
export type EngineName = Readonly<Results['engine']>;

/** All that a case printed. A result keeps only excerpts. */
export interface WholeOutput {
  readonly stdout: Buffer;
  readonly stderr: Buffer;
}

/** The part of a result that comes from running the case. */
export type Verdict = Pick<
  CaseResult,
  'status' | 'findings' | 'reason' | 'stop' | 'stderr' | 'stdout' | 'exit' | 'ms' | 'assertions' | 'attempts' | 'varied'
> & { readonly whole?: WholeOutput };

export const TEST_FILE = 'roast';
export const EXAMPLE = 'example';

export function engineLabel({ name, version }: EngineName): string {
  return `${name} ${version}`;
}

/** Whether a case is known to end in more ways than one. */
export function isUnsteady(entry: Known | undefined): boolean {
  return entry?.status === 'flaky' || entry?.endings !== undefined;
}

/** A pass that may be counted. A case listed as flaky, or as passing only at times, is a known failure, however its last attempt went. */
export function countsAsPass(result: CaseResult): boolean {
  return result.status === 'pass' && result.known?.status !== 'flaky' && !result.known?.endings?.includes('pass');
}

export function isFailure({ status }: Pick<CaseResult, 'status'>): boolean {
  return status !== 'pass' && status !== 'skip';
}

/** Whether a run chose its cases by how they went in an earlier one. */
export function isRerun({ scope }: Results): boolean {
  return scope?.partial.some((why) => /^--(?:failed$|cause )/.test(why)) ?? false;
}

/** Each way in which a run is less than its whole suite. */
export function partialBecause({ scope }: Results): string[] {
  return [
    ...(scope?.partial ?? []),
    ...(scope?.shard && scope.shard.count > 1 ? [`shard ${scope.shard.index}/${scope.shard.count}`] : []),
  ];
}

const LEFT_OUT = /^(\d+ files? left out): (.*)$/s;

/** The first few of the files that stand beside those of the run. */
export function leftOutNames({ scope }: Results): string | undefined {
  return scope?.partial.flatMap((why) => LEFT_OUT.exec(why)?.[2] ?? [])[0];
}

/** The engine and version, and a warning when the run was not whole: what every figure is labelled with. */
export function runLabel(results: Results): string {
  const partial = partialBecause(results).map((why) => why.replace(LEFT_OUT, '$1'));
  return engineLabel(results.engine) + (partial.length > 0 ? ` (partial run: ${partial.join(', ')})` : '');
}
