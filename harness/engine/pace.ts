// How a warm worker is tuned to the length of its run.
import { totalmem } from 'node:os';
import { MIB } from '../support/limits.js';
import type { Profile } from './profile.js';

export interface Pace {
  /** Stands above the profile's variables. MoarVM reads an empty one as not set. */
  readonly env: Readonly<Record<string, string>>;
  /** Rakudo never frees what EVAL compiled, so a worker is retired at whichever of these it reaches first. */
  readonly mostRequests: number;
  readonly mostMemory: number;
}

export const SHORT_RUN: Pace = { env: {}, mostRequests: 3000, mostMemory: 600 * MIB };

const SWITCH = 'MVM_SPESH_DISABLE';
/** MoarVM's specializer has paid for itself once a worker has compiled about this many cases. */
const CASES_WORTH_SPECIALIZING = 600;

/**
 * A long run turns the specializer on, without the parts that never pay in a compiler. Its work is lost with the worker,
 * so that may grow larger, as long as all workers together leave half of the machine's memory. Whoever turned
 * it off for the whole engine, and not only for short cases, keeps it off.
 */
export function paceFor(profile: Profile, cases: number, workers: number): Pace {
  const isOffForSpeed = profile['case-env']?.[SWITCH] && !profile.env[SWITCH] && !process.env[SWITCH];
  if (!isOffForSpeed || cases < CASES_WORTH_SPECIALIZING * workers) return SHORT_RUN;
  const share = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY) / 2 / workers;
  return {
    env: { [SWITCH]: '', MVM_SPESH_INLINE_DISABLE: '1', MVM_JIT_EXPR_DISABLE: '1' },
    mostRequests: 20_000,
    mostMemory: Math.max(SHORT_RUN.mostMemory, Math.min(2500 * MIB, share)),
  };
}
