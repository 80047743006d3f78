import { isUtf8 } from 'node:buffer';

/** Text that the engine reported, or why there is none. */
export type Reported = { readonly text: string } | { readonly absent: string };

interface Entry {
  readonly type: string;
  readonly text: Buffer;
  /** The record's place among the stream's pieces. */
  readonly piece: number;
}

/** Types that stringify to something without being the text asked for. */
const NOT_TEXT = new Set(['Junction', 'Nil', 'Any', 'Mu', 'Failure']);

/** One output stream of a probe, split at the mark into the case's own output and the probe's records. */
export class Stream {
  private readonly pieces: Buffer[] = [];
  private readonly records = new Map<string, Entry[]>();

  constructor(bytes: Buffer, mark: string) {
    let from = 0;
    for (let at = bytes.indexOf(mark); at >= 0; at = bytes.indexOf(mark, from)) {
      const piece = bytes.subarray(from, at);
      if (this.pieces.length % 2 === 1) this.record(piece);
      this.pieces.push(piece);
      from = at + mark.length;
    }
    this.pieces.push(bytes.subarray(from));
  }

  has(key: string): boolean {
    return this.records.has(key);
  }

  /** The text of a record that must come exactly once. */
  one(key: string): Reported {
    const [first, second] = this.records.get(key) ?? [];
    if (!first) return { absent: 'not reached' };
    if (first.type === 'Junction')
      return { absent: 'a Junction, not one text; collapse it with `so`, or expect its `raku`' };
    if (NOT_TEXT.has(first.type)) return { absent: `${first.type} instead of text` };
    return second ? { absent: 'reported more than once' } : decoded(first.text);
  }

  text(key: string): string | undefined {
    const reported = this.one(key);
    return 'text' in reported ? reported.text : undefined;
  }

  all(key: string): string[] {
    return (this.records.get(key) ?? []).map(({ text }) => text.toString());
  }

  /** What the case printed between two records and, if `after` is given, after that record too. */
  printed(begin: string, end: string, after?: string): Reported {
    const [from, to, last] = [begin, end, after ?? end].map((key) => {
      const found = this.records.get(key);
      return found?.length === 1 ? found[0]?.piece : undefined;
    });
    if (from === undefined || to === undefined || last === undefined) return { absent: 'not reached' };
    return decoded(this.output((piece) => (piece > from && piece < to) || (after !== undefined && piece > last)));
  }

  /** Everything that is not a record. */
  output(wanted: (piece: number) => boolean = () => true): Buffer {
    return Buffer.concat(this.pieces.filter((_, piece) => piece % 2 === 0 && wanted(piece)));
  }

  private record(bytes: Buffer): void {
    const afterKey = bytes.indexOf('|');
    const afterType = bytes.indexOf('|', afterKey + 1);
    if (afterType < 0) return;
    const key = bytes.toString('utf8', 0, afterKey);
    const entry = {
      type: bytes.toString('utf8', afterKey + 1, afterType),
      text: bytes.subarray(afterType + 1),
      piece: this.pieces.length,
    };
    const earlier = this.records.get(key);
    if (earlier) earlier.push(entry);
    else this.records.set(key, [entry]);
  }
}

function decoded(bytes: Buffer): Reported {
  return isUtf8(bytes) ? { text: bytes.toString() } : { absent: `invalid UTF-8: ${bytes.toString()}` };
}

export interface Observation {
  readonly stdout: Stream;
  readonly stderr: Stream;
}
