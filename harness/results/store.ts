import { join } from 'node:path';
import { z } from 'zod';
import { refuseConflictMarkers } from '../support/conflicts.js';
import { causeOf, fileError } from '../support/errors.js';
import { lineAt, readText } from '../support/files.js';
import { LIMITS } from '../support/limits.js';
import { statOf } from '../support/paths.js';
import { type Results, resultsSchema } from './model.js';

/** Reads a stored JSON file by its schema. `what` names the kind of file for the message. */
export function readJson<T>(file: string, schema: z.ZodType<T>, what: string): T {
  const text = readText(file, LIMITS.resultsBytes);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    refuseConflictMarkers(file, text);
    const offset = Number(
      /position (\d+)/.exec(causeOf(error))?.[1] ?? (/end of JSON/.test(causeOf(error)) ? text.length : 0),
    );
    throw fileError(file, `not valid JSON, so not a whole ${what}: ${causeOf(error)}`, lineAt(text, offset));
  }
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw fileError(file, `not a ${what}: ${z.core.toDotPath(issue?.path ?? []) || 'the top level'}: ${issue?.message}`);
}

/** `path` is a results.json, or a folder that holds one. */
export function readResults(path: string): Results {
  const file = statOf(path)?.isDirectory() ? join(path, 'results.json') : path;
  const results = readJson(file, resultsSchema, 'results file');
  const seen = new Set<string>();
  for (const { id } of results.cases) {
    if (seen.has(id)) throw fileError(file, `the case "${id}" is listed twice`);
    seen.add(id);
  }
  const { scope } = results;
  if (seen.size === 0) throw fileError(file, 'it lists no case');
  if (scope && !scope.shard && seen.size !== scope.selected) {
    throw fileError(file, `it lists ${seen.size} cases, but its run selected ${scope.selected}`);
  }
  return results;
}

/** JSON with one case to a line: small, and fit for grep and diff. Keys stand in the schema's order, however a run came by them. */
export function resultsJson(results: Results): string {
  const { cases: _, ...head } = resultsSchema.parse({ ...results, cases: [] });
  // One at a time, as parsing copies.
  const lines = results.cases.map((each) => JSON.stringify(resultsSchema.shape.cases.element.parse(each)));
  return `${JSON.stringify(head).slice(0, -1)},"cases":[\n${lines.join(',\n')}\n]}\n`;
}
