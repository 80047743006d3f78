import { lastWords, shortened, statusOfFault } from '../../cases/excerpts.js';
import { describeEnding, type Outcome } from '../../engine/adapter.js';
import { words } from '../../probe/lexical.js';
import type { Finding, Verdict } from '../../results/model.js';
import { escapeRegExp } from '../../support/text.js';
import { Diagnostics, isFrame } from './diagnostics.js';
import { linesPrintedBy, READS_AS_AN_ERROR } from './printing.js';
import { asWritten, type Promised, WRAP } from './promised-output.js';
import { type Span, withoutMarks } from './spans.js';

export interface Judged {
  readonly verdict: Verdict;
  /** The promise of the error that ended the program, if all was right until then. A pass has it last. */
  readonly diedAsPromised?: Promised;
}

/** How far the promises have been followed through both streams. */
interface Progress {
  readonly promise: number;
  readonly out: number;
  readonly err: number;
}

const NOTES = new RegExp(`${words('note|dd|warn').source}|\\$\\*ERR`, 'u');
const THROWS = words('die|fail|throw|rethrow');
const ENDS_THE_PROGRAM = /\(exit code [1-9]|===SORRY!===/;
const WARNING = /^\s*(?:WARNING|Use of|Useless use|Potential difficulties)/;

/** Follows an example's promises through what it printed. Standard output must be used up; standard error need not be. */
class Comparison {
  furthest: Progress = { promise: 0, out: 0, err: 0 };
  fatal: Promised | undefined;
  private readonly tried = new Set<string>();

  constructor(
    private readonly code: readonly string[],
    private readonly promises: readonly Promised[],
    private readonly stdout: string,
    private readonly spans: ReadonlyMap<number, readonly Span[]>,
    private readonly diagnostics: Diagnostics,
    private readonly died: boolean,
  ) {}

  holds(): boolean {
    if (this.fromPromise({ promise: 0, out: 0, err: 0 })) return true;
    // An error at compile time comes before all output, wherever its statement stands.
    if (this.died && this.stdout === '')
      this.fatal = this.promises.find((each) => this.isFatal(each, linesOf(each), 0));
    return this.fatal !== undefined;
  }

  private fromPromise(at: Progress): boolean {
    if (at.promise > this.furthest.promise) this.furthest = at;
    const promise = this.promises[at.promise];
    const since = (this.promises.at(-1)?.statement[1] ?? 0) + 1;
    const unspoken = promise?.unspoken ?? linesPrintedBy(this.code, since, this.code.length);
    for (let left = unspoken, out = at.out; left >= 0; left--) {
      const isKept = promise
        ? this.fromLine(promise, linesOf(promise), { ...at, out }, out)
        : !this.died && out === this.stdout.length;
      if (isKept) return true;
      out = this.stdout.indexOf('\n', out) + 1;
      if (out === 0) break;
    }
    return false;
  }

  /** A promise may speak for the statements before its own too, but must take in all that its own printed. */
  private covers({ line }: Promised, began: number, ended: number): boolean {
    return this.spans.get(line)?.some(([start, end]) => began <= start && end <= ended) ?? true;
  }

  private fromLine(promise: Promised, lines: readonly string[], at: Progress, began: number): boolean {
    const key = `${at.promise} ${lines.length} ${began} ${at.out} ${at.err}`;
    if (this.tried.has(key)) return false;
    this.tried.add(key);
    if (lines.length === 0)
      return this.covers(promise, began, at.out) && this.fromPromise({ ...at, promise: at.promise + 1 });
    for (const out of this.printed(lines[0] ?? '', at.out, promise))
      if (this.fromLine(promise, lines.slice(1), { ...at, out }, began)) return true;
    if (!this.mayBeDiagnostic(promise)) return false;
    if (this.died && at.out === this.stdout.length && this.isFatal(promise, lines, at.err)) {
      this.fatal = promise;
      return true;
    }
    if (ENDS_THE_PROGRAM.test(promise.text)) return false;
    for (let taken = lines.length; taken > 0; taken--) {
      const quoted = this.diagnostics.find(lines.slice(0, taken), at.err);
      if (quoted && this.fromLine(promise, lines.slice(taken), { ...at, err: quoted.end }, began)) return true;
    }
    return false;
  }

  /** Where standard output may go on after this line. The page may leave out the last `␤` of a promise. */
  private printed(line: string, from: number, { text }: Promised): number[] {
    // An engine wraps its messages, and a page wraps them elsewhere.
    const gap = text.includes(WRAP) && READS_AS_AN_ERROR.test(text) ? '\\s+' : '$&';
    const spelled = escapeRegExp(line)
      .replace(/ +/g, gap)
      .replace(new RegExp(`^${WRAP}`), '[ \\t]*')
      .replace(new RegExp(`${WRAP}(?=\\n?$)`), '')
      .replaceAll(WRAP, '\\s+');
    const sought = new RegExp(spelled, 'y');
    sought.lastIndex = from;
    if (!sought.test(this.stdout)) return [];
    const end = sought.lastIndex;
    if (line.endsWith('\n')) return [end];
    const mayStayOpen = line === WRAP || this.code.some((each) => /\bprintf?\b/.test(each));
    return [...(this.stdout[end] === '\n' ? [end + 1] : []), ...(mayStayOpen ? [end] : [])];
  }

  /** A short text such as `42` belongs on standard output, unless the code itself sends it elsewhere. */
  private mayBeDiagnostic({ text }: Promised): boolean {
    return (
      READS_AS_AN_ERROR.test(text) ||
      /\p{L}{2}\S* \S+ \S/u.test(text) ||
      this.code.some((line) => NOTES.test(line) || THROWS.test(line))
    );
  }

  /** A warning that was promised must not excuse an error that follows it. */
  private isFatal(promise: Promised, lines: readonly string[], from: number): boolean {
    const quoted = this.mayBeDiagnostic(promise) ? this.diagnostics.find(lines, from) : undefined;
    if (!quoted?.isInLast) return false;
    const mayBeWarning = WARNING.test(promise.text) || this.code.some((line) => NOTES.test(line));
    return !mayBeWarning || (quoted.isToTheEnd && !lines.every(isFrame) && this.code.some((line) => THROWS.test(line)));
  }
}

function linesOf({ text }: Promised): string[] {
  return text.split(/(?<=\n)/).filter(Boolean);
}

export function held(promise: Promised): Finding {
  const text = asWritten(promise.text);
  return shortened({ what: `output at line ${promise.line}`, expected: text, got: text, ok: true });
}

/** The first output that differs, with as many lines as were promised. */
function difference(
  promises: readonly Promised[],
  { promise: at, out }: Progress,
  stdout: string,
  spans: ReadonlyMap<number, readonly Span[]>,
): Finding[] {
  const rest = stdout.slice(out).split(/(?<=\n)/);
  const promise = promises[at];
  if (!promise) {
    const what = `output after line ${promises.at(-1)?.line}`;
    return out < stdout.length ? [{ what, expected: '', got: rest.join(''), ok: false }] : [];
  }
  const expected = asWritten(promise.text);
  const [span, another] = spans.get(promise.line) ?? [];
  const own = span && !another && promise.isBeside ? stdout.slice(...span) : undefined;
  const got =
    own !== undefined && !expected.endsWith(own) && own !== `${expected}\n`
      ? own
      : rest
          .slice(0, at === promises.length - 1 ? undefined : linesOf(promise).length + Math.min(promise.unspoken, 3))
          .join('');
  return [{ what: `output at line ${promise.line}`, expected, got, ok: false }];
}

/** A pass needs every promise to be kept in order, and a clean exit or else the error that was promised. */
export function judgeExample(
  code: readonly string[],
  promises: readonly Promised[],
  { stdout, stderr, ending }: Outcome,
): Judged {
  const { stdout: printed, spans } = withoutMarks(stdout.toString());
  const died = ending.kind !== 'exit' || ending.code !== 0;
  const comparison = new Comparison(code, promises, printed, spans, new Diagnostics(stderr.toString()), died);
  if (comparison.holds() && ending.kind === 'exit') {
    const { fatal, furthest } = comparison;
    const isComplete = !fatal || (fatal === promises.at(-1) && furthest.promise === promises.length - 1);
    if (isComplete)
      return { verdict: { status: 'pass', findings: promises.map(held) }, ...(fatal && { diedAsPromised: fatal }) };
    const reason = `the error promised at line ${fatal.line} ends the example before its other outputs`;
    return { verdict: { status: 'fail', findings: [held(fatal)], reason }, diedAsPromised: fatal };
  }
  const { furthest } = comparison;
  return {
    verdict: {
      status: statusOfFault(ending),
      findings: [
        ...promises.slice(0, furthest.promise).map(held),
        ...difference(promises, furthest, printed, spans).map(shortened),
      ],
      ...(died ? { reason: `the engine ${describeEnding(ending)}` } : {}),
      ...lastWords(ending, stderr, undefined, Buffer.from(printed)),
    },
  };
}
