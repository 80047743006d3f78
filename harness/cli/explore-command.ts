import { availableParallelism, constants } from 'node:os';
import { type Exploration, explore } from '../explore/explore.js';
import { FindingFolder } from '../explore/finding-folder.js';
import { subjectOf } from '../explore/finding-spec.js';
import { TOPICS } from '../explore/topics/all-topics.js';
import { progressLine } from '../report/progress-bar.js';
import { RoasteryError } from '../support/errors.js';
import { count, didYouMean, visible } from '../support/text.js';
import { EXIT, notice } from './output.js';

export interface ExploreFlags {
  readonly engine?: string;
  readonly exec?: string;
  readonly against?: string;
  readonly againstExec?: string;
  readonly seed: number;
  readonly count: number;
  readonly out: string;
  readonly jobs?: number;
  readonly timeout?: number;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** Where no line can be written over, progress is a line after so many programs. */
const PROGRAMS_A_LINE = 100;

function share(part: number, whole: number): string {
  return `${part} (${(Math.floor((1000 * part) / Math.max(whole, 1)) / 10).toFixed(1)}%)`;
}

function summaryOf({ origin, figures, findings }: Exploration, folder: FindingFolder): string[] {
  const { programs, calls, uncompiled, unanswered, refused, unmatched, differing, unconfirmed } = figures;
  const { topic, reference, other } = origin;
  const noMatch = unmatched > 0 ? `, ${share(unmatched, calls)} as matching no candidate` : '';
  return [
    ...findings
      .toSorted((a, b) => b.programs - a.programs)
      .flatMap((each) => [
        folder.fileOf(each),
        `    ${count(each.programs, 'program')}: ${subjectOf(each, topic)}: ${other} ${each.symptom}`,
      ]),
    `${count(programs, 'program')} of ${topic.name}, seed ${origin.seed}. ${reference} did not compile ${share(uncompiled, programs)}, and gave no answer to ${unanswered - uncompiled} more.`,
    `${count(calls, 'call')} compared. ${reference} refused ${share(refused, calls)}${noMatch}.`,
    ...(unconfirmed > 0 ? [`${count(unconfirmed, 'difference')} did not recur in fresh processes.`] : []),
    `${other} differs in ${count(differing, 'program')}: ${count(findings.length, 'finding')}.`,
  ];
}

function statusOf({ figures, findings, origin }: Exploration): number {
  if (figures.unanswered * 2 > figures.programs)
    throw new RoasteryError(
      `${origin.reference} answered less than half of the programs, so it cannot be the reference`,
    );
  if (findings.length > 0) return EXIT.fellShort;
  if (figures.unconfirmed > 0) throw new RoasteryError('the answers vary from run to run, so they show no agreement');
  return EXIT.good;
}

export async function exploreCommand(name: string, flags: ExploreFlags): Promise<number> {
  const names = TOPICS.map((each) => each.name);
  const topic = TOPICS.find((each) => each.name === name);
  if (!topic) throw new RoasteryError(`no topic "${name}": there are ${names.join(', ')}${didYouMean(name, names)}`);
  const other = flags.againstExec === undefined ? flags.against : { exec: flags.againstExec };
  if (other === undefined) throw new RoasteryError('name the engine to compare, with --against or --against-exec');
  if (flags.againstExec?.trim() === '') throw new RoasteryError('--against-exec needs a command');
  const folder = new FindingFolder(flags.out, topic);

  const began = performance.now();
  let soFar: Exploration | undefined;
  let announced = 0;
  const overwrite = (line = ''): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\u001b[K${visible(line)}`);
  };
  const summarize = (exploration: Exploration | undefined): void => {
    overwrite();
    for (const line of exploration ? summaryOf(exploration, folder) : []) console.log(visible(line));
  };
  const stop = (signal: (typeof SIGNALS)[number]): void => {
    summarize(soFar);
    notice(`interrupted; what was found is in ${flags.out}`);
    process.exit(128 + constants.signals[signal]);
  };
  const onProgress = (exploration: Exploration): void => {
    soFar = exploration;
    overwrite();
    for (const added of folder.update(exploration)) notice(`found ${folder.fileOf(added)}`);
    const { programs: done, differing: failing } = exploration.figures;
    const progress = { done, total: flags.count, failing, elapsedMs: performance.now() - began };
    const line = progressLine(progress, exploration.origin.other, process.stderr.columns || undefined);
    if (process.stderr.isTTY) overwrite(line);
    else if (done >= announced + PROGRAMS_A_LINE) {
      announced = done;
      notice(line);
    }
  };

  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    const exploration = await explore(topic, {
      ...flags,
      reference: flags.exec === undefined ? (flags.engine ?? 'rakudo') : { exec: flags.exec },
      other,
      jobs: flags.jobs ?? availableParallelism(),
      onProgress,
      onNotice: notice,
    });
    summarize(exploration);
    return statusOf(exploration);
  } finally {
    overwrite();
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}
