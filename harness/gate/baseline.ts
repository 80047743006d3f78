import { type Document, isMap, isScalar, parseDocument, Scalar, visit, YAMLMap } from 'yaml';
import { z } from 'zod';
import { type EngineName, KNOWN_STATUSES, type Known } from '../results/model.js';
import { type Place, RoasteryError } from '../support/errors.js';
import { statOf } from '../support/paths.js';
import { filledText, formatOne, mapping, readValid, text } from '../support/schema.js';
import { byCodeUnit } from '../support/text.js';

const status = z.enum(KNOWN_STATUSES);

const entry = z
  .union([
    status,
    mapping({
      status,
      reason: filledText.optional(),
      link: filledText.optional(),
      passing: text.regex(/^\d+(?:-\d+)?(?:, ?\d+(?:-\d+)?)*$/, 'must be assertion numbers such as 1-4,7').optional(),
    }),
  ])
  .transform((given): Known => (typeof given === 'string' ? { status: given } : given))
  .refine(
    ({ status, reason }) => reason !== undefined || (status !== 'skip' && status !== 'flaky'),
    'must have a reason, as it is skip or flaky',
  );

const baselineSchema = mapping({
  format: formatOne,
  engine: mapping({ name: filledText, version: filledText }).optional(),
  cases: z.preprocess((given) => given ?? {}, z.record(z.string(), entry)),
});

/** An engine's known failures, by case id. */
export interface Baseline {
  readonly file: string;
  readonly engine: EngineName | undefined;
  readonly entries: ReadonlyMap<string, Known>;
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
    document: file.document,
    placeOf: (id) => file.locate(['cases', id], 'key'),
  };
}

/** The baseline's text with these entries, sorted. Comments, and entries that are unchanged, stay as written. */
export function baselineText(baseline: Baseline, engine: EngineName, entries: ReadonlyMap<string, Known>): string {
  const document = baseline.document.clone();
  // Sorting and removing entries could leave an alias before, or without, its anchor.
  visit(document, {
    Alias(_, alias) {
      const copy = alias.resolve(document)?.clone() as Scalar | undefined;
      return (
        copy && Object.assign(copy, { anchor: undefined, comment: alias.comment, commentBefore: alias.commentBefore })
      );
    },
  });
  visit(document, { Value: (_, node) => void delete node.anchor });

  const header = mapAt(document.contents, 'engine');
  header.set('name', engine.name);
  header.set(
    'version',
    Object.assign(header.get('version', true) ?? new Scalar(''), { value: engine.version, type: Scalar.QUOTE_DOUBLE }),
  );

  const cases = mapAt(document.contents, 'cases');
  const first = cases.items[0]?.key;
  if (isScalar(first) && cases.commentBefore) [first.commentBefore, cases.commentBefore] = [cases.commentBefore, null];
  const written = new Map(cases.items.map((pair) => [String(pair.key), pair]));
  cases.flow = false;
  cases.items = [...entries]
    .sort(([a], [b]) => byCodeUnit(a, b))
    .map(([id, known]) => {
      const pair = written.get(id) ?? document.createPair(id, known);
      const before = baseline.entries.get(id);
      if (!written.has(id) || (before?.status === known.status && before.passing === known.passing)) return pair;
      const holder = Object.assign(new YAMLMap(), { items: [pair] });
      const fields = mapAt(holder, id);
      fields.set('status', known.status);
      if (known.passing) fields.set('passing', known.passing);
      else fields.delete('passing');
      return pair;
    });
  return document.toString({ lineWidth: 0 });
}

/** The mapping under a key, made if need be. The comments of a scalar that stood there move to it. */
function mapAt(parent: unknown, key: string): YAMLMap {
  const holder = parent as YAMLMap;
  const present = holder.get(key, true);
  if (isMap(present)) return present;
  const made = new YAMLMap();
  made.commentBefore = [present?.commentBefore, present?.comment].filter(Boolean).join('\n') || null;
  holder.set(key, made);
  return made;
}
