// What one failure shows of its cause, read from its result alone.
import { END } from '../probe/lexical.js';
import { type CaseResult, type Finding, TEST_FILE } from '../results/model.js';
import { escapeRegExp } from '../support/text.js';
import { crashReportIn, declaredIn, errorIn, generalised, type Missing, missingIn } from './error-text.js';

export type CauseKind =
  'missing' | 'compile' | 'setup' | 'error' | 'crash' | 'timeout' | 'exception' | 'form' | 'value';

export interface Symptom {
  readonly kind: CauseKind;
  readonly text: string;
  /**
   * How far the text alone names a cause. `whole`: wherever it is seen. `check`: unless it is seen in one form only.
   * `none`: only together with what the case is about.
   */
  readonly tells: 'whole' | 'check' | 'none';
}

const NOTHING_THROWN = '(nothing was thrown)';
const THROWN = /^\(?(?:.* then )?(X::[\w:]*\w)(?:[+[]\S*)?: (.*)/s;
/** Every kind of refusal is one of these, so they name no check. */
const ANY_EXCEPTION = new Set(['Exception', 'X::AdHoc', 'X::Comp', 'X::Comp::AdHoc', 'X::Syntax']);

function ofMissing({ what, name, on }: Missing, code: string): Symptom {
  const declared = declaredIn(code);
  const calls = (dot: string): boolean => new RegExp(escapeRegExp(dot + name) + END, 'u').test(code);
  if (what === 'method' && calls('.^') && (!calls('.') || on?.endsWith('HOW')))
    return { kind: 'missing', text: `missing metamethod .^${name}`, tells: 'whole' };
  const isOwnType = on !== undefined && (declared.has(on) || on.startsWith('<anon'));
  // A case may define its own `new` or `Str` beside calling a built-in type's.
  if (declared.has(name) && (on === undefined || isOwnType || !/^(?:new|\p{Lu}.*)$/u.test(name)))
    return { kind: 'error', text: `a ${what} that the case declares is not found`, tells: 'none' };
  const named = on === undefined ? name : isOwnType ? `${name}, on a declared type` : `${on}.${name}`;
  return { kind: 'missing', text: `missing ${what} ${named}`, tells: 'whole' };
}

/** A test file that ran all its assertions exits with the number that failed, and has no error to show. */
function ranToItsEnd({ kind, reason, stderr, findings, assertions }: CaseResult): boolean {
  if (kind !== TEST_FILE || !assertions) return reason === undefined && (findings.length > 0 || !stderr);
  const { planned, passed, failed, skipped, todo } = assertions;
  return failed > 0 && planned === passed + failed + skipped + todo;
}

function ofDeath({ stderr = '', stop, code = '' }: CaseResult): Symptom | undefined {
  const error = errorIn(stderr);
  if (!error) return undefined;
  const missing = missingIn(error.message);
  if (missing) return ofMissing(missing, code);
  if (/^Variable '[^']+' is not declared/.test(error.message))
    return { kind: 'error', text: 'a variable is not found', tells: 'none' };
  const message = generalised(error.message, declaredIn(code));
  if (error.isCompiler || stop?.while === 'compiling')
    return { kind: 'compile', text: `does not compile: ${message}`, tells: 'whole' };
  if (stop?.in === 'setup') return { kind: 'setup', text: `the setup dies: ${message}`, tells: 'whole' };
  return { kind: 'error', text: `dies: ${message}`, tells: 'whole' };
}

function ofFinding({ what, expected, got }: Finding, { findings, code = '' }: CaseResult): Symptom {
  const [, type, message = ''] = THROWN.exec(got) ?? [];
  const tellsOf = (name: string): Symptom['tells'] => (ANY_EXCEPTION.has(name) ? 'none' : 'check');
  if (what.endsWith('throws') && got === NOTHING_THROWN) {
    const text = ANY_EXCEPTION.has(expected)
      ? 'accepts what it must refuse'
      : `missing check: no ${expected} is thrown`;
    return { kind: 'exception', text, tells: tellsOf(expected) };
  }
  if (what.endsWith('throws') && type) {
    // One type may come from several checks, which the first words of the message tell apart.
    const opening = generalised(message, declaredIn(code)).replace(/ *['"`;(].*/, '');
    const text = `throws ${type} in place of ${expected}${opening && `: ${opening}`}`;
    return { kind: 'exception', text, tells: tellsOf(type) };
  }
  if (what.endsWith('phase')) {
    const name = findings.find((each) => each.what === what.replace(/phase$/, 'throws'))?.expected ?? 'Exception';
    return {
      kind: 'exception',
      text: `${name} is thrown at ${got} time, not at ${expected} time`,
      tells: tellsOf(name),
    };
  }
  if (type) return { kind: 'error', text: `dies: ${generalised(message, declaredIn(code))}`, tells: 'whole' };
  if (what.endsWith('message')) return { kind: 'exception', text: 'wrong message', tells: 'none' };
  return { kind: 'value', text: what.startsWith('call (') ? 'wrong candidate' : 'wrong value', tells: 'none' };
}

export function symptomOf(result: CaseResult): Symptom {
  const { status, reason, stderr = '', code = '' } = result;
  if (status === 'timeout') return { kind: 'timeout', text: 'does not finish in time', tells: 'none' };
  if (status === 'crash') {
    const how = /crashed: ([^;]*)/.exec(reason ?? '')?.[1]?.replace(/, with exit status \d+$/, '');
    const text = ['crash', how && generalised(how, new Set()), crashReportIn(stderr)].filter(Boolean).join(': ');
    return { kind: 'crash', text, tells: 'whole' };
  }
  if (reason?.includes('output limit')) return { kind: 'error', text: 'prints without end', tells: 'none' };
  const wrong = result.findings.filter(({ ok }) => !ok);
  if (!ranToItsEnd(result)) {
    const death = ofDeath(result);
    if (death) return death;
    if (wrong.every(({ got }) => got === '(not reached)'))
      return { kind: 'error', text: 'stops early, with no message,', tells: 'none' };
  }
  const said = result.kind === TEST_FILE ? [stderr] : wrong.flatMap(({ got }) => THROWN.exec(got)?.[2] ?? []);
  const [missing] = said.flatMap((text) => missingIn(text) ?? []);
  if (missing) return ofMissing(missing, code);
  if (result.kind === TEST_FILE) return { kind: 'value', text: 'failed assertions', tells: 'none' };
  return wrong[0] ? ofFinding(wrong[0], result) : { kind: 'value', text: 'wrong value', tells: 'none' };
}
