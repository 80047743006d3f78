import { InvalidArgumentError } from 'commander';
import type { Shard } from '../load/select.js';
import { LIMITS } from '../support/limits.js';
import { statOf } from '../support/paths.js';

export const DEFAULT_OUT = 'reports';

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };
}

export function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= LIMITS.timeoutSeconds) return Number(text);
  throw new InvalidArgumentError(`It must be seconds, above 0 and up to ${LIMITS.timeoutSeconds}.`);
}

export function globTimeouts(text: string, earlier: readonly { glob: string; seconds: number }[] = []): typeof earlier {
  const [, glob, time] = /^(.+)=([^=]*)$/s.exec(text) ?? [];
  if (glob && time !== undefined) return [...earlier, { glob, seconds: seconds(time) }];
  throw new InvalidArgumentError("It must be GLOB=SECONDS, as in 'S17-*/**=300'.");
}

export function folders(text: string, earlier: readonly string[] = []): string[] {
  if (statOf(text)?.isDirectory()) return [...earlier, text];
  throw new InvalidArgumentError('It must be a folder.');
}

export function fudgeName(text: string): string {
  if (/^\w[\w.]*$/.test(text)) return text;
  throw new InvalidArgumentError('It must be an implementation name such as rakudo.moar.');
}

/** As an ISO time in UTC. */
export function isoTime(text: string): string {
  const isWellFormed =
    /^[1-8]\d{3}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-]\d\d:\d\d))?$/.test(text) && !Number.isNaN(Date.parse(text));
  if (isWellFormed && new Date(text.slice(0, 10)).toISOString().startsWith(text.slice(0, 10)))
    return new Date(text).toISOString();
  throw new InvalidArgumentError('It must be a date such as 2026-03-01, or a time such as 2026-03-01T12:00:00Z.');
}

export function shard(text: string): Shard {
  const [, index = 0, count = 0] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('It must be I/N, with I from 1 to N, as in 2/4.');
}

export function filled(text: string): string {
  if (text !== '') return text;
  throw new InvalidArgumentError('It must not be empty.');
}

export function repeatable(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, filled(text)];
}
