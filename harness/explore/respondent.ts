// An engine that stays open, with its warm workers, for the many small runs of an exploration.
import { Engine, type EngineChoice } from '../engine/engine.js';
import type { Sandbox } from '../engine/sandbox.js';
import type { EngineName, Verdict } from '../results/model.js';
import { passesWhenWarm } from '../run/warm-passes.js';
import { evalKind } from '../sources/specs/kinds/eval.js';
import type { SpecCase } from '../sources/specs/spec-case.js';
import { runIsolated, warmProbeOf, whyIsolated } from '../sources/specs/spec-runner.js';
import { type Answer, answerOf, questionOf } from './answers.js';
import { type Generated, textOf } from './topics/topic.js';

export interface Pace {
  readonly jobs: number;
  /** Seconds for one program. */
  readonly timeout?: number | undefined;
}

/** A batch that does not compile is compiled again in halves, so it is kept small. */
const LARGEST_BATCH = 12;
const MOST_REMEMBERED = 20_000;

/** It passes whatever it prints, as only a pass is taken from a warm worker. */
function caseOf(program: Generated): SpecCase {
  const question = questionOf(program);
  return {
    form: 'spec',
    id: 'generated',
    name: 'generated',
    section: '',
    features: [],
    basis: 'observed',
    place: { file: '', line: 1, column: 1 },
    setup: question.setup,
    language: undefined,
    timeout: undefined,
    claim: evalKind.claim({ eval: question.eval, stdout: { matches: '^' } }),
  };
}

export class Respondent {
  /** Shrinking leads many programs to the same few. */
  private readonly remembered = new Map<string, Answer>();

  private constructor(
    private readonly engine: Engine,
    private readonly pace: Pace,
  ) {}

  static async open(
    choice: EngineChoice,
    sandbox: Sandbox,
    pace: Pace,
    onNotice: (text: string) => void,
  ): Promise<Respondent> {
    const probe = warmProbeOf(caseOf({ setup: '', calls: [] }));
    const shareable = () => Array.from({ length: LARGEST_BATCH * pace.jobs }, () => probe);
    return new Respondent(await Engine.open(choice, sandbox, { ...pace, isolate: false, shareable, onNotice }), pace);
  }

  get name(): EngineName {
    return this.engine.name;
  }

  /** In a process of its own. */
  async verdict(spec: SpecCase): Promise<Verdict> {
    const verdict = await runIsolated(spec, this.engine, this.pace.timeout);
    this.engine.sandbox.assertOpen();
    return verdict;
  }

  async freshAnswer(program: Generated): Promise<Answer> {
    return answerOf(program, await this.verdict(caseOf(program)));
  }

  async answers(programs: readonly Generated[]): Promise<Answer[]> {
    if (this.remembered.size > MOST_REMEMBERED) this.remembered.clear();
    const unknown = programs.filter((each) => !this.remembered.has(textOf(each)));
    const size = Math.min(LARGEST_BATCH, Math.ceil(unknown.length / this.pace.jobs));
    const lane = async (): Promise<void> => {
      while (unknown.length > 0) await this.learn(unknown.splice(0, size));
    };
    await Promise.all(Array.from({ length: this.pace.jobs }, lane));
    return programs.flatMap((each) => this.remembered.get(textOf(each)) ?? []);
  }

  private async learn(programs: readonly Generated[]): Promise<void> {
    const asked = programs.map((program) => ({ program, spec: caseOf(program) }));
    const { warm } = this.engine;
    const shared = warm ? asked.map(({ spec }) => spec).filter((spec) => !whyIsolated(spec)) : [];
    const passes = warm && (await passesWhenWarm(shared, warm, () => this.pace));
    for (const { program, spec } of asked)
      this.remembered.set(textOf(program), answerOf(program, passes?.get(spec) ?? (await this.verdict(spec))));
  }
}
