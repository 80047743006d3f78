import { appendFileSync } from 'node:fs';
import { failsRun, standingOf } from '../gate/standing.js';
import { annotations, jobSummary } from '../report/github.js';
import type { Matrix } from '../report/matrix.js';
import { prettyText } from '../report/pretty.js';
import { tapBailOut, tapFoot, tapHead, tapPoint } from '../report/tap.js';
import { type CaseResult, engineLabel, type Results } from '../results/model.js';
import { writing } from '../support/files.js';
import { visible } from '../support/text.js';

/** What standard output shows while a run goes on, and when it ends. */
export interface Reporter {
  result?(result: CaseResult): void;
  finish(results: Results, matrix: Matrix): void;
  abandon?(why: string): void;
}

function print(text: string): void {
  process.stdout.write(text);
}

function tap(head: Results, total: number): Reporter {
  let number = 0;
  print(tapHead(head, total));
  return {
    result: (result) => print(tapPoint(result, ++number, head)),
    finish: (results) => print(tapFoot(results)),
    abandon: (why) => print(tapBailOut(why)),
  };
}

function pretty(head: Results, total: number): Reporter {
  const isLive = process.stdout.isTTY === true && process.env.TERM !== 'dumb';
  let [done, failing, width, shownAt] = [0, 0, 0, 0];
  const show = (line: string): void => {
    if (isLive) print(`\r${line.padEnd(width)}${line ? '' : '\r'}`);
    [width, shownAt] = [line.length, Date.now()];
  };
  const progress = (): void =>
    show(
      `${done}/${total} cases${failing > 0 ? `, ${failing} failing` : ''} on ${visible(engineLabel(head.engine))}`.slice(
        0,
        79,
      ),
    );
  progress();
  return {
    result(result) {
      done++;
      if (failsRun(standingOf(result, head.scope?.strict ?? false))) failing++;
      if (Date.now() - shownAt > 50 || done === total) progress();
    },
    finish(results, matrix) {
      show('');
      print(prettyText(results, matrix, isLive && !process.env.NO_COLOR));
    },
    abandon: () => show(''),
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

export const REPORTERS = { tap, pretty, github } satisfies Record<string, (head: Results, total: number) => Reporter>;

export type ReporterName = keyof typeof REPORTERS;

export function startReporter(name: ReporterName | undefined, head: Results, total: number): Reporter {
  return REPORTERS[name ?? (process.stdout.isTTY ? 'pretty' : 'tap')](head, total);
}
