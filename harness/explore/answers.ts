// How a generated program is asked, what an engine answered, and how two answers differ.
import type { Verdict } from '../results/model.js';
import { NOT_REFUSALS } from '../sources/specs/kinds/refused.js';
import type { Generated } from './topics/topic.js';

/** What one call printed, and the type of the exception that ended it. */
export interface Reply {
  readonly printed: string;
  readonly threw: string | undefined;
}

export type Answer =
  | { readonly kind: 'replies'; readonly replies: readonly Reply[]; readonly stdout: string }
  | { readonly kind: 'none'; readonly how: string; readonly said: string };

export interface Difference {
  /** What the other engine does, and what the reference does. Shrinking keeps it. */
  readonly symptom: string;
  readonly call: number;
  /** Both engines refuse the call, and only the exception's type differs. */
  readonly isOfType: boolean;
}

export const UNCOMPILED = 'does not compile it';
const BEGINS = '--\n';

/** A program as the setup and the code of an eval case, which survives any call's exception. */
export function questionOf({ setup, calls }: Generated): { setup: string; eval: string } {
  return {
    setup: `${setup}\nmy @calls = ${calls.map((call) => `-> { ${call} }`).join(', ')};\n`,
    eval: "for @calls { say '--'; .(); CATCH { default { say '!', .^name } } }",
  };
}

/** The verdict is that of a question whose `stdout` may be any text. */
export function answerOf({ calls }: Generated, { status, findings, stop, stderr = '' }: Verdict): Answer {
  const stdout = findings[0]?.got ?? '';
  const [before, ...texts] = stdout.split(BEGINS);
  if (status === 'pass' && before === '' && texts.length === calls.length) {
    const replies = texts.map((text) => {
      const [, printed = text, threw] = /^(.*?)^!([\w:]+).*\n$/ms.exec(text) ?? [];
      return { printed, threw };
    });
    return { kind: 'replies', replies, stdout };
  }
  const ended = stop?.while === 'compiling' ? UNCOMPILED : 'stops without an answer';
  return { kind: 'none', how: status === 'crash' ? 'crashes' : status === 'timeout' ? 'hangs' : ended, said: stderr };
}

/** The exception says that the engine lacks something, so it is no answer, even if both engines throw it. */
export function isLack({ threw }: Reply): boolean {
  return threw !== undefined && NOT_REFUSALS.includes(threw);
}

function differenceOf(expected: Reply, got: Reply): Omit<Difference, 'call'> | undefined {
  const areRefusals = expected.threw !== undefined && got.threw !== undefined && !isLack(got);
  // An X::AdHoc has only its wording, so any refusal agrees with it.
  if (expected.threw === got.threw || (areRefusals && expected.threw === 'X::AdHoc'))
    return expected.printed === got.printed ? undefined : { symptom: 'gives another answer', isOfType: false };
  // An engine that gets further than the other has taken the call, whatever it throws later.
  if (!got.threw || (areRefusals && got.printed.length > expected.printed.length))
    return { symptom: `accepts the call in place of ${expected.threw}`, isOfType: false };
  const isOfType = areRefusals && got.printed === expected.printed;
  return { symptom: `throws ${got.threw}${isOfType ? ` in place of ${expected.threw}` : ''}`, isOfType };
}

/** The first call with each symptom. What the reference did not answer cannot differ. */
export function differences(reference: Answer, other: Answer): Difference[] {
  if (reference.kind === 'none') return [];
  const all = reference.replies.flatMap((expected, call) => {
    if (isLack(expected)) return [];
    if (other.kind === 'none') return { symptom: other.how, call, isOfType: false };
    const got = other.replies[call];
    const found = got && differenceOf(expected, got);
    return found ? { ...found, call } : [];
  });
  return all.filter((each, at) => all.findIndex(({ symptom }) => symptom === each.symptom) === at);
}
