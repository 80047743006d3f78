import { visible } from '../support/text.js';

export const EXIT = { good: 0, fellShort: 1, untrusted: 2 } as const;

/** A line for a person, on standard error so that it never mixes with TAP. */
export function notice(text: string): void {
  process.stderr.write(`${visible(text, '\n\t')}\n`);
}
