import { appendFileSync } from 'node:fs';
import { failsRun, standingOf } from '../gate/standing.js';
import type { Stored } from '../report/causes-text.js';
import { annotations, jobSummary } from '../report/github.js';
import type { Matrix } from '../report/matrix.js';
import { prettyText } from '../report/pretty.js';
import { progressLine } from '../report/progress-bar.js';
import { tapBailOut, tapFoot, tapHead, tapPoint } from '../report/tap.js';
import { type CaseResult, engineLabel, type Results } from '../results/model.js';
import { writing } from '../support/files.js';
import { visible } from '../support/text.js';
import { notice } from './output.js';

export interface ReporterFlags {
  readonly reporter?: ReporterName;
  readonly verbose?: boolean;
  readonly slowest?: number;
}

type ReporterOptions = ReporterFlags & { readonly stored: Stored };

/** What standard output shows while a run goes on, and when it ends. */
export interface Reporter {
  /** In suite order. */
  result?(result: CaseResult): void;
  /** As each case ends, with its result unless it is to be repeated. */
  progress?(result: CaseResult | undefined): void;
  /** A notice in the middle of a run. */
  readonly say?: (text: string) => void;
  finish(results: Results, matrix: Matrix): void;
  abandon?(why: string): void;
}

function print(text: string): void {
  process.stdout.write(text);
}

/** Test points are gathered for this long, as a write can cost more than a case does. */
const TAP_GATHER_MS = 50;

function tap(head: Results, total: number): Reporter {
  let number = 0;
  let pending = '';
  const flush = (last = ''): void => {
    if (pending || last) print(pending + last);
    pending = '';
  };
  print(tapHead(head, total));
  return {
    result(result) {
      if (!pending) setTimeout(flush, TAP_GATHER_MS).unref();
      pending += tapPoint(result, ++number, head);
      // A closed pipe must show before the reports are written.
      if (number === total) flush();
    },
    finish: (results) => flush(tapFoot(results)),
    abandon: (why) => flush(tapBailOut(why)),
  };
}

function pretty(head: Results, cases: number, options: ReporterOptions): Reporter {
  const isLive = process.stdout.isTTY === true && process.env.TERM !== 'dumb';
  const [total, began] = [cases * (head.scope?.repeat ?? 1), performance.now()];
  let [done, failing, width, shownAt] = [0, 0, 0, 0];
  const show = (line: string): void => {
    if (isLive) print(`\r${line.padEnd(width)}${line ? '' : '\r'}`);
    [width, shownAt] = [line.length, performance.now()];
  };
  const draw = (): void => {
    const progress = { done, total, failing, elapsedMs: performance.now() - began };
    show(progressLine(progress, visible(engineLabel(head.engine)), process.stdout.columns || undefined));
  };
  // The time left moves while one long case runs, too.
  const ticking = setInterval(draw, 1000).unref();
  const end = (): void => {
    clearInterval(ticking);
    show('');
  };
  draw();
  return {
    progress(result) {
      done++;
      if (result && failsRun(standingOf(result, head.scope?.strict ?? false))) failing++;
      if (performance.now() - shownAt > 50 || done === total) draw();
    },
    say(text) {
      show('');
      notice(text);
    },
    finish(results, matrix) {
      end();
      print(prettyText(results, matrix, { ...options, inColor: isLive && !process.env.NO_COLOR }));
    },
    abandon: end,
  };
}

function github(): Reporter {
  return {
    finish(results, matrix) {
      print(annotations(results));
      const summary = process.env.GITHUB_STEP_SUMMARY;
      if (summary) writing(summary, () => appendFileSync(summary, jobSummary(results, matrix)));
    },
  };
}

export const REPORTERS = { tap, pretty, github } satisfies Record<
  string,
  (head: Results, total: number, options: ReporterOptions) => Reporter
>;

export type ReporterName = keyof typeof REPORTERS;

export function reporterName({ reporter, verbose }: ReporterFlags): ReporterName {
  return reporter ?? (process.stdout.isTTY || verbose ? 'pretty' : 'tap');
}

export function startReporter(options: ReporterOptions, head: Results, total: number): Reporter {
  return REPORTERS[reporterName(options)](head, total, options);
}
