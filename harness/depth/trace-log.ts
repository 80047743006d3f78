// Reads MoarVM's coverage log as it is written, and keeps only where each case went. harness/raku/trace.raku marks it.
import type { Routines } from './measurement.js';

/** Most lines come from the dispatcher and the metamodel, whose files are under `gen/` and `src/`. */
const HIT = /^HIT {2}(?!gen\/|src\/|NQP::)(.*) {2}(\d+)$/gm;
const SETTING = 'SETTING::src/';

/** The places in the setting that a case reached. */
export interface Trace {
  /** From its own code, or from a call that its kind makes for it. */
  readonly own: Set<string>;
  /** From the harness's helpers. */
  readonly helpers: Set<string>;
}

/** The places worth keeping, each with its rivals if it has any. */
export type Watched = ReadonlyMap<string, readonly string[] | undefined>;

export function watchedPlaces(routines: Routines): Watched {
  const resolved = Object.values(routines).flatMap((each) => ('candidates' in each ? each : []));
  return new Map([
    ...resolved.flatMap(({ others }) => others.map((at) => [at, undefined] as const)),
    ...resolved.flatMap(({ candidates }) => candidates.map(({ at, rivals }) => [at, rivals] as const)),
  ]);
}

/**
 * Every basic block logs a line, also the one after a call returns. So a line of the setting was reached on behalf
 * of whichever program line came last, and that tells the case's calls from the harness's.
 */
export class TraceLog {
  private readonly traces = new Map<number, Trace>();
  private rest = '';
  private marker = '';
  /** A trace whose number is being read. */
  private ended: { readonly trace: Trace; bits: string } | undefined;
  private trace: Trace | undefined;
  private start: { readonly file: string; readonly line: number } | undefined;
  private inHelper = false;
  /** Candidates that were entered, and may yet turn out to have refused their arguments. */
  private readonly tried = new Set<string>();

  /** For each line of the prologue, the mark that it makes, if any. */
  private readonly markers: readonly string[];

  /** `isProgram` knows the files that the harness wrote: the prologue, then helpers, then perhaps the case. */
  constructor(
    prologue: string,
    private readonly watched: Watched,
    private readonly isProgram: (file: string) => boolean,
  ) {
    const lines = prologue.trimEnd().split('\n');
    this.markers = lines.map((line) => /^sub roastery-at-(\w+)/.exec(line)?.[1] ?? '');
  }

  write(chunk: string): void {
    const text = this.rest + chunk;
    const end = text.lastIndexOf('\n') + 1;
    this.rest = text.slice(end);
    for (const [, file = '', line = ''] of text.slice(0, end).matchAll(HIT)) {
      if (file.startsWith(SETTING)) {
        if (this.trace) this.reach(this.trace, file, line);
        continue;
      }
      const marker = this.isProgram(file) ? this.markers[Number(line) - 1] : undefined;
      if (marker !== undefined) this.mark(marker);
      else if (this.trace) this.resume(this.trace, file, Number(line));
    }
  }

  /** The last trace that ended with this number. It is then forgotten. */
  take(number: number): Trace | undefined {
    const trace = this.traces.get(number);
    this.traces.delete(number);
    return trace;
  }

  private mark(marker: string): void {
    if (marker === this.marker) return;
    this.marker = marker;
    if (marker === 'begin') {
      this.trace = { own: new Set(), helpers: new Set() };
      this.start = this.ended = undefined;
      this.inHelper = true;
      this.tried.clear();
    } else if (marker === 'end') {
      this.ended = this.trace && { trace: this.trace, bits: '' };
      this.trace = undefined;
    } else if (this.ended && marker === 'done') {
      this.traces.set(Number.parseInt(`0${this.ended.bits}`, 2), this.ended.trace);
      this.ended = undefined;
    } else if (this.ended && marker) this.ended.bits = `${Number(marker === 'one')}${this.ended.bits}`;
  }

  private reach(trace: Trace, file: string, line: string): void {
    const at = `${file.slice(SETTING.length + (file.startsWith('core.c/', SETTING.length) ? 7 : 0))}:${line}`;
    if (!this.watched.has(at)) return;
    for (const earlier of this.tried) if (this.watched.get(earlier)?.includes(at)) this.tried.delete(earlier);
    if (this.inHelper) trace.helpers.add(at);
    else (this.watched.get(at) ? this.tried : trace.own).add(at);
  }

  private resume(trace: Trace, file: string, line: number): void {
    this.start ??= { file, line };
    this.inHelper = this.isProgram(file) && !(file === this.start.file && line >= this.start.line);
    for (const at of this.tried) trace.own.add(at);
    this.tried.clear();
  }
}
