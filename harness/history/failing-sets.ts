// Which cases failed in each recorded run. A record keeps only what changed since the one that it follows.
import { createHash } from 'node:crypto';
import type { RunRecord } from './history-file.js';

/** 42 bits of a case's id. Two alike would misdate a failure, and change no figure. */
export function historyMark(id: string): string {
  return createHash('sha256').update(id).digest('base64url').slice(0, 7);
}

function marksIn(text: string | undefined): string[] {
  return text?.match(/\S+/g) ?? [];
}

/** Nothing is known of a record that follows one which was deleted. */
export function failingSets(records: readonly RunRecord[]): (record: RunRecord) => ReadonlySet<string> | undefined {
  const byId = new Map(records.map((record) => [record.id, record]));
  const known = new Map<RunRecord, ReadonlySet<string> | undefined>();
  return (wanted) => {
    const chain = new Set<RunRecord>();
    let next: RunRecord | undefined = wanted;
    for (; next && !known.has(next) && !chain.has(next); next = byId.get(next.after ?? '')) chain.add(next);
    let failing = next && known.get(next);
    for (const record of [...chain].reverse()) {
      if (record.after === undefined) failing = new Set();
      if (failing && (record.failing || record.mended)) {
        const changed = new Set([...failing, ...marksIn(record.failing)]);
        for (const mark of marksIn(record.mended)) changed.delete(mark);
        failing = changed;
      }
      known.set(record, failing);
    }
    return known.get(wanted);
  };
}
