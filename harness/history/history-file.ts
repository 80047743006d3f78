// A history is JSON Lines, a run to a line. Lines may stand in any order, so that two branches merge by keeping both.
import { z } from 'zod';
import { causeOf, fileError } from '../support/errors.js';
import { readText } from '../support/files.js';
import { LIMITS } from '../support/limits.js';
import { assertWritable } from '../support/overwrite.js';
import { statOf } from '../support/paths.js';
import { byCodeUnit } from '../support/text.js';

const tally = z.number().int().nonnegative();
const marks = z.string().regex(/^(?:[\w-]{7}(?: |$))*$/, 'must be marks as Roastery writes them');

const recordSchema = z.object({
  format: z.literal(1, 'must be 1; a higher format needs a later release of Roastery'),
  at: z.iso.datetime(),
  engine: z.object({ name: z.string(), version: z.string() }),
  label: z.string().optional(),
  /** With `suite`, names the line of runs that this one continues. */
  series: z.string(),
  /** What was run, and how that is less than a whole suite; empty for all of the bundled one. */
  suite: z.string(),
  id: z.string(),
  /** Identifies the results, so that reporting them again adds nothing. */
  run: z.string(),
  /** By class of case, then by synopsis and under the empty name for all: passed, and out of how many. */
  figures: z.record(z.string(), z.record(z.string(), z.tuple([tally, tally]))),
  /** The record that `failing` and `mended` are changes to. A merge leaves that link whole. */
  after: z.string().optional(),
  failing: marks.optional(),
  mended: marks.optional(),
});

export type RunRecord = Readonly<z.output<typeof recordSchema>>;

const CONFLICT_MARKER = /^(?:[<|>]{7}(?: .*)?|={7})$/;

/** Oldest first. Both sides of a merge conflict are kept, as both are runs that took place. */
export function parseHistory(text: string, file: string): RunRecord[] {
  const records = text.split('\n').flatMap((line, at) => {
    if (line.trim() === '' || CONFLICT_MARKER.test(line)) return [];
    let data: unknown;
    try {
      data = JSON.parse(line);
    } catch (error) {
      throw fileError(file, `not a history, which has a JSON record on each line: ${causeOf(error)}`, at + 1);
    }
    const { data: record, error } = recordSchema.safeParse(data);
    if (record) return [record];
    const [issue] = error.issues;
    const key = z.core.toDotPath(issue?.path ?? []) || 'the record';
    throw fileError(file, `not a history: ${key}: ${issue?.message}`, at + 1);
  });
  return inOrder([...new Map(records.map((record) => [record.id, record])).values()]);
}

export function inOrder(records: readonly RunRecord[]): RunRecord[] {
  return records.toSorted((a, b) => Date.parse(a.at) - Date.parse(b.at) || byCodeUnit(a.series, b.series));
}

/** A missing file is an empty history. Any other file is refused here, before it could be overwritten. */
export function readHistory(file: string): RunRecord[] {
  assertWritable(file);
  return statOf(file) ? parseHistory(readText(file, LIMITS.resultsBytes), file) : [];
}

export function historyText(records: readonly RunRecord[]): string {
  return records.map((record) => `${JSON.stringify(recordSchema.parse(record))}\n`).join('');
}
