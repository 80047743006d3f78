import { z } from 'zod';
import type { Stream } from '../../../probe/observation.js';
import type { Finding } from '../../../results/model.js';
import { mapping } from '../../../support/schema.js';
import { compareText, describeText, expectedText } from './expected-text.js';

const typeName = z
  .string()
  .regex(/^[\p{L}_][\p{L}\p{N}_:'-]*$/u, 'must be the name of an exception type, such as X::AdHoc');

const runTime = { type: typeName, message: expectedText.optional() };

/** For code that an author wrote, which may fail to compile. */
export const throwsInPhase = z.union([typeName, mapping({ ...runTime, phase: z.enum(['compile', 'run']).optional() })]);

/** For a call that the harness makes. */
export const throwsAtRunTime = z.union([
  typeName,
  mapping({ ...runTime, phase: z.enum(['run'], 'must be run').optional() }),
]);

export type Throws = z.output<typeof throwsInPhase>;

export function inFull(throws: Throws): Exclude<Throws, string> {
  return typeof throws === 'string' ? { type: throws } : throws;
}

export function describeThrows(throws: Throws): string {
  const { type, message, phase } = inFull(throws);
  return `${type}${phase ? ` at ${phase} time` : ''}${message === undefined ? '' : `, with the message: ${describeText(message)}`}`;
}

export function threw(records: Stream, key: string): boolean {
  return records.text(`${key}.ended`) === 'threw' && records.text(`${key}.exception`) !== undefined;
}

export function lived(records: Stream, key: string): boolean {
  return records.text(`${key}.ended`) === 'lived';
}

/** How the code under `roastery-catch(key, …)` ended, for a reader. */
export function describeEnding(records: Stream, key: string): string {
  if (!threw(records, key)) return lived(records, key) ? '(nothing was thrown)' : '(not reached)';
  return `${records.text(`${key}.exception`)}: ${records.text(`${key}.message`) ?? '(no message)'}`;
}

/** `X::Foo+{X::Comp}` is an X::Foo and an X::Comp. Anything thrown is an Exception, which some engines' MRO omits. */
export function threwType(records: Stream, key: string, type: string): boolean {
  const names = [...records.all(`${key}.exception`), ...records.all(`${key}.is-a`)];
  const parts = names.flatMap((name) => name.replace(/\[.*\]/, '').split(/\+\{|[,}]/));
  return threw(records, key) && ['Exception', ...parts].includes(type);
}

/** Judges `roastery-can-eval(key)`, which must come before any EVAL that is expected to throw. */
export function judgeCanEval(records: Stream, key: string): Finding[] {
  const control = compareText('control: EVAL works', '42', records.one(`${key}.can-eval`));
  return control.ok ? [] : [control];
}

export function judgeThrows(records: Stream, key: string, throws: Throws, label: string): Finding[] {
  const { type, message } = inFull(throws);
  const findings = [
    { what: `${label}throws`, expected: type, got: describeEnding(records, key), ok: threwType(records, key, type) },
  ];
  if (message === undefined || !threw(records, key)) return findings;
  return [...findings, compareText(`${label}message`, message, records.one(`${key}.message`))];
}
