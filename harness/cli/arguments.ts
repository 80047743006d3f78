import { InvalidArgumentError } from 'commander';
import type { Shard } from '../load/select.js';
import { LIMITS } from '../support/limits.js';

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
