// A finding as a spec file.
import { Document, visit } from 'yaml';
import { digestOf, slug } from '../cases/ids.js';
import { comment } from '../probe/quote.js';
import { clip, count } from '../support/text.js';
import { type Answer, questionOf } from './answers.js';
import type { Generated, Topic } from './topics/topic.js';

/** An eval case, with the reference's answer. */
export interface Statement {
  readonly setup: string;
  readonly eval: string;
  readonly stdout?: string;
  readonly throws?: { readonly type: string; readonly phase: 'run' };
}

export interface Discovery {
  readonly symptom: string;
  /** What the shrunk program still uses. */
  readonly features: readonly string[];
  readonly statement: Statement;
  /** What the other engine gave. */
  readonly got: string;
  /** How many of the generated programs showed it. */
  readonly programs: number;
}

export interface Origin {
  readonly topic: Topic;
  readonly seed: number;
  readonly reference: string;
  readonly other: string;
}

export const FINDING_BEGINS = /^# roastery explore /;

/** The ways to state the reference's answer, plainest first. The last is the very code that was compared. */
export function statementsOf(program: Generated, answer: Answer): Statement[] {
  if (answer.kind === 'none') return [];
  const whole = { ...questionOf(program), stdout: answer.stdout };
  const [[call, another], [reply]] = [program.calls, answer.replies];
  if (call === undefined || another !== undefined || !reply) return [whole];
  const { printed, threw } = reply;
  const plain: Statement = {
    setup: `${program.setup}\n`,
    eval: call,
    ...(printed || !threw ? { stdout: printed } : {}),
    ...(threw ? { throws: { type: threw, phase: 'run' } } : {}),
  };
  return [plain, whole];
}

export function gotOf(answer: Answer): string {
  if (answer.kind === 'none') return clip(`no answer. ${answer.said.replace(/\s+/g, ' ')}`.trim(), 200);
  const replies = answer.replies.flatMap(({ printed, threw }) => [
    ...(printed || !threw ? [JSON.stringify(printed)] : []),
    ...(threw ? [threw] : []),
  ]);
  return clip(replies.join(', then '), 200);
}

export function subjectOf({ features }: Discovery, topic: Topic): string {
  return features.length > 0 ? `${topic.name} with ${features.join(', ')}` : `plain ${topic.name}`;
}

/** The same finding has the same name in every run, so a folder can gather those of many. */
export function fileNameOf({ features, statement }: Discovery, topic: Topic): string {
  const subject = slug([topic.name, ...features.slice(0, 4)].join(' '));
  return `${subject}-${digestOf(JSON.stringify(statement)).slice(0, 6)}.yaml`;
}

export function specText(found: Discovery, { topic, seed, reference, other }: Origin): string {
  const { setup, ...check } = found.statement;
  const document = new Document({
    section: topic.section,
    basis: 'observed',
    setup,
    cases: [{ name: subjectOf(found, topic), ...check }],
  });
  visit(document, {
    Map(_, map) {
      map.flow = map.has('phase');
    },
    Scalar(_, scalar) {
      if (scalar.value === check.stdout) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  const head = `roastery explore ${topic.name} --seed ${seed}, in ${count(found.programs, 'program')}: the answer of ${reference}. ${other} gives ${found.got}`;
  return `${comment(head)}\n${document.toString({ lineWidth: 0, doubleQuotedAsJSON: true })}`;
}
