import type { CaseOptions, Sharing } from '../../cases/source.js';
import type { Outcome } from '../../engine/adapter.js';
import type { Engine } from '../../engine/engine.js';
import { skipped } from '../../gate/apply.js';
import { Stream } from '../../probe/observation.js';
import { altersObjects, whyUnshareable } from '../../probe/sharing.js';
import type { Finding, Verdict } from '../../results/model.js';
import { doubtOfOrigin } from './error-origin.js';
import type { Example } from './example.js';
import { held, type Judged, judgeExample } from './example-verdict.js';
import type { Promised } from './promised-output.js';
import { withMarks } from './spans.js';

const DEFAULT_TIMEOUT_SECONDS = 10;
/** Ends the output of the earlier blocks, which is theirs to answer for. */
const DIVIDER = '-- the example starts here --';

/** Rakudo colours some messages, even those that an example catches and prints. */
const PLAIN_MESSAGES = { RAKUDO_ERROR_COLOR: '0' };

/** Each block stands inside the one before, so that it may declare a name again. */
export function programOf({ preamble, earlier }: Example, code: string): string {
  if (earlier.length === 0) return `${preamble}${code}\n`;
  const opened = earlier.map((each) => `${each}\n;{\n`).join('');
  return `${preamble}${opened}print "\\n${DIVIDER}\\n";\n${code}\n${'}'.repeat(earlier.length)}\n`;
}

function markedProgram(example: Example, code = example.code, promises = example.promises): string {
  return programOf(example, withMarks(code, promises, programOf(example, '')));
}

function ownPart({ earlier }: Example, outcome: Outcome): Outcome {
  if (earlier.length === 0) return outcome;
  const at = outcome.stdout.indexOf(`\n${DIVIDER}\n`);
  return { ...outcome, stdout: outcome.stdout.subarray(at < 0 ? outcome.stdout.length : at + DIVIDER.length + 2) };
}

function timeoutMsOf(_: Example, { timeout = DEFAULT_TIMEOUT_SECONDS }: CaseOptions): number {
  return timeout * 1000;
}

/** Pages show an error and then go on. Once that error is seen, the example runs again without its statement. */
export async function runExample(example: Example, engine: Engine, options: CaseOptions): Promise<Verdict> {
  if (example.skip !== undefined) return skipped(example.skip);
  const judged = async (
    code: readonly string[],
    promises: readonly Promised[],
  ): Promise<Judged & Pick<Outcome, 'ending'>> => {
    const source = markedProgram(example, code, promises);
    const outcome = await engine.execute({ source, env: PLAIN_MESSAGES, timeoutMs: timeoutMsOf(example, options) });
    return { ...judgeExample(code, promises, ownPart(example, outcome)), ending: outcome.ending };
  };
  const code = [...example.code];
  const errors: Finding[] = [];
  for (let { promises } = example; ; ) {
    const { verdict, diedAsPromised: error } = await judged(code, promises);
    const whole = { ...verdict, findings: [...errors, ...verdict.findings] };
    if (!error) return whole;
    if (verdict.status === 'pass') {
      const doubt = await doubtOfOrigin(code, error, async (changed) => {
        const { ending, diedAsPromised } = await judged(changed, promises);
        return { ending, diedAsPromised: diedAsPromised === error };
      });
      return doubt ? { ...whole, status: 'fail', reason: `the error promised at line ${error.line} ${doubt}` } : whole;
    }
    code.fill('', error.statement[0], error.statement[1] + 1);
    errors.push(held(error));
    promises = promises.filter((each) => each !== error);
  }
}

/** What means something else in a block of a larger unit than at the top of a file. */
const OF_A_FILE =
  /[$@%]=|#[|=]|^\s*=\w|[$&]\?|::\?|\b(?:unit|our|MY|OUR|OUTER|CALLER|GLOBAL|BEGIN|CHECK|INIT|anon)\b|\b(?:class|role)\s*(?:::\s*)?\{/m;

export const sharing: Sharing<Example> = {
  whyIsolated(example) {
    if (example.skip !== undefined) return 'is not run';
    if (example.solo) return 'is marked :solo';
    const program = programOf(example, example.code.join('\n'));
    return OF_A_FILE.test(program) ? 'depends on being a program' : whyUnshareable(program);
  },
  probeOf(example) {
    const program = markedProgram(example);
    return { setup: '', statements: `${program};Nil`, language: undefined, alters: altersObjects(program) };
  },
  timeoutMsOf,
  judge(example, outcome, mark) {
    const stream = new Stream(outcome.stdout, mark);
    const ending = { kind: 'exit', code: stream.has('done') ? 0 : 1 } as const;
    const own = ownPart(example, { ...outcome, stdout: stream.output(), ending });
    return judgeExample(example.code, example.promises, own).verdict;
  },
};
