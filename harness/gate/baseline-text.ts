import { isMap, isScalar, type Pair, Scalar, visit, YAMLMap } from 'yaml';
import type { EngineName } from '../results/model.js';
import { byCodeUnit } from '../support/text.js';
import type { Baseline, Ledger } from './baseline.js';
import type { SeenFile } from './seen.js';

const ABOUT_SEEN = ' What each file held and showed when it was recorded. Written by --update-baseline.';

/** The baseline's text with these entries, sorted. Comments, and entries that are unchanged, stay as written. */
export function baselineText(baseline: Baseline, engine: EngineName, { entries, seen }: Ledger): string {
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

  rewrite(mapAt(document.contents, 'cases'), entries, (id, known, written) => {
    const before = baseline.entries.get(id);
    if (!written) {
      const { endings, ...rest } = known;
      return document.createPair(
        id,
        endings ? { ...rest, status: document.createNode(endings, { flow: true }) } : rest,
      );
    }
    const isSameStatus = String(before?.endings ?? before?.status) === String(known.endings ?? known.status);
    if (isSameStatus && before?.passing === known.passing) return written;
    const fields = mapAt(Object.assign(new YAMLMap(), { items: [written] }), id);
    if (!isSameStatus || !fields.has('status'))
      fields.set('status', known.endings ? document.createNode(known.endings, { flow: true }) : known.status);
    if (known.passing) fields.set('passing', known.passing);
    else fields.delete('passing');
    return written;
  });

  if (!document.has('seen')) {
    const key = Object.assign(new Scalar('seen'), { commentBefore: ABOUT_SEEN });
    document.add(document.createPair(key, new YAMLMap()));
  }
  rewrite(mapAt(document.contents, 'seen'), seen ?? new Map<string, SeenFile>(), (id, file, written) => {
    const before = baseline.seen?.get(id);
    const isSame = before && JSON.stringify(fieldsOf(before)) === JSON.stringify(fieldsOf(file));
    return written && isSame ? written : document.createPair(written?.key ?? id, fieldsOf(file));
  });
  return document.toString({ lineWidth: 0 });
}

/** A block to a file: its key's line keeps the changes of two branches apart, so that git can merge them. */
function fieldsOf(file: SeenFile): Record<string, string> {
  if ('cases' in file) return { in: file.in, cases: file.cases.join(' ') };
  const { digest, ran, skipped, todo, passing, todoPassing } = file;
  const fields = Object.entries({ in: file.in, digest, ran, skipped, todo, passing, 'todo-passing': todoPassing });
  return Object.fromEntries(fields.flatMap(([key, value]) => (value ? [[key, String(value)]] : [])));
}

/** Gives a mapping these keys and no others, sorted. */
function rewrite<T>(
  map: YAMLMap,
  values: ReadonlyMap<string, T>,
  pairOf: (id: string, value: T, written: Pair | undefined) => Pair,
): void {
  const first = map.items[0]?.key;
  if (isScalar(first) && map.commentBefore) [first.commentBefore, map.commentBefore] = [map.commentBefore, null];
  const written = new Map(map.items.map((pair) => [String(pair.key), pair]));
  map.flow = false;
  map.items = [...values].sort(([a], [b]) => byCodeUnit(a, b)).map(([id, value]) => pairOf(id, value, written.get(id)));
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
