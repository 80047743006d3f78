// Generate, compare, and inquire into each difference in the order of generation, so that a seed decides the findings.
import { digestOf } from '../cases/ids.js';
import type { EngineChoice } from '../engine/engine.js';
import { Sandbox } from '../engine/sandbox.js';
import { engineLabel } from '../results/model.js';
import { type Answer, type Difference, differences, isLack, UNCOMPILED } from './answers.js';
import type { Discovery, Origin } from './finding-spec.js';
import { type Bench, explains, inquire } from './inquiry.js';
import { type Pace, Respondent } from './respondent.js';
import type { Specimen, Topic } from './topics/topic.js';

const NO_FIGURES = {
  programs: 0,
  /** Programs that the reference did not compile. */
  uncompiled: 0,
  /** Programs of which the reference answered no call, for whatever reason. */
  unanswered: 0,
  differing: 0,
  unconfirmed: 0,
  /** Calls that the reference answered, and so were compared. */
  calls: 0,
  refused: 0,
  unmatched: 0,
};

export type Figures = typeof NO_FIGURES;

export interface Exploration {
  readonly origin: Origin;
  readonly figures: Readonly<Figures>;
  readonly findings: readonly Discovery[];
}

export interface ExploreOptions extends Pace {
  readonly reference: EngineChoice;
  readonly other: EngineChoice;
  readonly seed: number;
  readonly count: number;
  /** Called after each program, and after each change to the findings. */
  onProgress(soFar: Exploration): void;
  onNotice(text: string): void;
}

/** How many programs are drawn, and run, before their differences are looked into. */
const ROUND = 48;

function tally(figures: Figures, answer: Answer): void {
  const replies = answer.kind === 'replies' ? answer.replies.filter((each) => !isLack(each)) : [];
  figures.programs++;
  if (answer.kind === 'none' && answer.how === UNCOMPILED) figures.uncompiled++;
  if (replies.length === 0) figures.unanswered++;
  figures.calls += replies.length;
  figures.refused += replies.filter(({ threw }) => threw).length;
  figures.unmatched += replies.filter(({ threw }) => threw === 'X::Multi::NoMatch').length;
}

/** A new finding takes over those that only add features to it. */
function withFinding(findings: readonly Discovery[], added: Discovery): Discovery[] {
  const taken = findings.filter(({ symptom, features }) => explains(added, symptom, features));
  const programs = taken.reduce((sum, each) => sum + each.programs, 1);
  return [...findings.filter((each) => !taken.includes(each)), { ...added, programs }];
}

async function search(bench: Bench, { count, seed, onProgress }: ExploreOptions): Promise<Exploration> {
  const { origin } = bench;
  const figures = { ...NO_FIGURES };
  const harmless = new Set<string>();
  let findings: Discovery[] = [];

  const differs = async (program: Specimen, difference: Difference): Promise<boolean> => {
    if (harmless.has(difference.symptom)) return false;
    const found = await inquire(bench, program, difference, findings);
    if (found.kind === 'harmless') harmless.add(difference.symptom);
    else if (found.kind === 'unconfirmed') figures.unconfirmed++;
    else if (found.kind === 'new') findings = withFinding(findings, found.finding);
    else findings = findings.map((each) => (each === found.finding ? { ...each, programs: each.programs + 1 } : each));
    onProgress({ origin, figures, findings });
    return found.kind === 'new' || found.kind === 'known';
  };

  for (let first = 0; first < count; first += ROUND) {
    const roundSeed = Number.parseInt(digestOf(`${seed} ${first}`).slice(0, 7), 16);
    const programs = origin.topic.draw(roundSeed, Math.min(ROUND, count - first));
    const [expected, got] = [await bench.reference.answers(programs), await bench.other.answers(programs)];
    for (const [at, program] of programs.entries()) {
      const [answer, its] = [expected[at], got[at]];
      if (!answer || !its) continue;
      let doesDiffer = false;
      for (const difference of differences(answer, its))
        doesDiffer = (await differs(program, difference)) || doesDiffer;
      tally(figures, answer);
      if (doesDiffer) figures.differing++;
      onProgress({ origin, figures, findings });
    }
  }
  return { origin, figures, findings };
}

/** Writes no finding, and leaves no process or scratch folder. */
export async function explore(topic: Topic, options: ExploreOptions): Promise<Exploration> {
  const { jobs, timeout, seed, onNotice } = options;
  const [scratch, second] = [new Sandbox(), new Sandbox()];
  try {
    const other = await Respondent.open(options.other, second, { jobs, timeout }, onNotice);
    const reference = await Respondent.open(options.reference, scratch, { jobs, timeout }, onNotice);
    const origin = { topic, seed, reference: engineLabel(reference.name), other: engineLabel(other.name) };
    options.onProgress({ origin, figures: NO_FIGURES, findings: [] });
    return await search({ reference, other, origin, scratch, jobs }, options);
  } finally {
    scratch.dispose();
    second.dispose();
  }
}
