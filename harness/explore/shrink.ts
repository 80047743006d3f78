import type { Specimen } from './topics/topic.js';

/** Says of each program whether it still shows the difference. */
export type Shows = (programs: readonly Specimen[]) => Promise<boolean[]>;

/**
 * Removes parts until none can go. After a removal it goes on from the same place, since what could not go a moment ago
 * seldom can now, and ends only after a whole round of failures. It tries `width` programs at once and takes the first
 * that shows the difference, so the result does not depend on `width`.
 */
export async function shrink(program: Specimen, shows: Shows, width: number, from = 0): Promise<Specimen> {
  const smaller = program.smaller();
  const start = from < smaller.length ? from : 0;
  const inTurn = [...smaller.slice(start), ...smaller.slice(0, start)];
  for (let at = 0; at < inTurn.length; at += width) {
    const tried = inTurn.slice(at, at + width);
    const next = tried[(await shows(tried)).indexOf(true)];
    if (next) return shrink(next, shows, width, smaller.indexOf(next));
  }
  return program;
}
