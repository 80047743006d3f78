import { type Document, parseDocument } from 'yaml';
import { z } from 'zod';
import { ENDINGS, type EngineName, KNOWN_STATUSES, type Known } from '../results/model.js';
import { type Place, RoasteryError } from '../support/errors.js';
import { statOf } from '../support/paths.js';
import { filledText, formatOne, mapping, readValid, text } from '../support/schema.js';
import type { Seen, SeenFile } from './seen.js';

const status = z.enum(KNOWN_STATUSES);
const endings = z
  .array(z.enum(ENDINGS))
  .min(1)
  .refine((all) => all.length === 0 || all.some((each) => each !== 'pass'), 'must have an ending other than pass');
const ranges = text.regex(/^\d+(?:-\d+)?(?:, ?\d+(?:-\d+)?)*$/, 'must be assertion numbers such as 1-4,7');
const tally = text.regex(/^\d{1,15}$/, 'must be a whole number').transform(Number);

const entry = z
  .union([
    status,
    endings,
    mapping({
      status: z.union([status, endings]),
      reason: filledText.optional(),
      link: filledText.optional(),
      passing: ranges.optional(),
    }),
  ])
  .transform((given): Known => {
    const { status, ...rest } = typeof given === 'string' || Array.isArray(given) ? { status: given } : given;
    if (typeof status === 'string') return { status, ...rest };
    return { status: status.find((each) => each !== 'pass') ?? 'fail', endings: [...new Set(status)], ...rest };
  })
  .refine(
    ({ status, reason }) => reason !== undefined || (status !== 'skip' && status !== 'flaky'),
    'must have a reason, as it is skip or flaky',
  );

const seenFile = mapping({
  in: filledText,
  cases: text.regex(/^[a-z0-9]{6}(?: [a-z0-9]{6})*$/, 'must be marks as --update-baseline writes them').optional(),
  digest: filledText.optional(),
  ran: tally.default(0),
  skipped: tally.default(0),
  todo: tally.default(0),
  passing: ranges.optional(),
  'todo-passing': ranges.optional(),
})
  .refine(({ cases, digest }) => !cases !== !digest, 'must have either "cases" or "digest"')
  .transform(
    ({ cases, digest = '', 'todo-passing': todoPassing, ...rest }): SeenFile =>
      cases ? { in: rest.in, cases: cases.split(' ') } : { digest, ...rest, todoPassing },
  );

const baselineSchema = mapping({
  format: formatOne,
  engine: mapping({ name: filledText, version: filledText }).optional(),
  cases: z.preprocess((given) => given ?? {}, z.record(z.string(), entry)),
  seen: z.preprocess((given) => (given === null ? {} : given), z.record(z.string(), seenFile).optional()),
});

/** What the gate goes by. */
export interface Ledger {
  /** An engine's known failures, by case id. */
  readonly entries: ReadonlyMap<string, Known>;
  /** By file id. A baseline that was written by hand, or by release 0.1, has none. */
  readonly seen?: Seen | undefined;
}

export interface Baseline extends Ledger {
  readonly file: string;
  readonly engine: EngineName | undefined;
  readonly document: Document;
  placeOf(id: string): Place;
}

const NEW_FILE = `# Known failures, by case id. --update-baseline rewrites the entries, and keeps reasons, links and comments.
format: 1
engine:
cases:
`;

/** With `mayBeNew`, a missing or empty file is a baseline with no entries. */
export function readBaseline(path: string, mayBeNew = false): Baseline {
  const stats = statOf(path);
  if (mayBeNew && (!stats || stats.size === 0)) {
    const document = parseDocument(NEW_FILE, { schema: 'failsafe' });
    return {
      file: path,
      engine: undefined,
      entries: new Map(),
      document,
      placeOf: () => ({ file: path, line: 1, column: 1 }),
    };
  }
  if (!stats) throw new RoasteryError(`${path}: no such baseline; add --update-baseline to create it`);
  const { value, file } = readValid(baselineSchema, path);
  const entries = new Map(Object.entries(value.cases));
  return {
    file: path,
    engine: value.engine,
    entries,
    seen: value.seen && new Map(Object.entries(value.seen)),
    document: file.document,
    placeOf: (id) => file.locate(['cases', id], 'key'),
  };
}
