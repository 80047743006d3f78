// What a test file showed in one run, and how that differs from what it showed in another.
import type { Assertions, CaseResult, Evidence } from '../results/model.js';
import { missingFrom } from '../results/ranges.js';
import { count } from '../support/text.js';

export function evidenceOf({ passed, failed, skipped, todo, passing, todoPassing }: Assertions): Evidence {
  return { ran: passed + failed + skipped + todo, skipped, todo, passing, todoPassing };
}

/** Whether the engine was given the case at all. A file that skips itself was. */
export function didRun({ status, assertions }: CaseResult): boolean {
  return status !== 'skip' || assertions !== undefined;
}

/** `--quick` asks for less, as a filter does, so the files that it leaves out are no loss. */
export function isLeftOutOnRequest(result: CaseResult): boolean {
  return !didRun(result) && !!result.reason?.includes('--quick');
}

export function lossOf(before: Evidence, after: Evidence): string | undefined {
  const lost = missingFrom(after.passing ?? '', before.passing ?? '');
  if (lost) return `no longer passes assertions ${lost}`;
  const lostTodo = missingFrom(`${after.passing ?? ''},${after.todoPassing ?? ''}`, before.todoPassing ?? '');
  if (lostTodo) return `no longer passes todo assertions ${lostTodo}`;
  if (after.ran < before.ran) return `runs ${count(after.ran, 'assertion')}, down from ${before.ran}`;
  // A file that gets further than it did meets more of its own skips.
  if (gainOf(before, after)) return undefined;
  if (after.skipped > before.skipped) return `skips ${count(after.skipped, 'assertion')}, up from ${before.skipped}`;
  return after.todo > before.todo
    ? `marks ${count(after.todo, 'assertion')} as todo, up from ${before.todo}`
    : undefined;
}

export function gainOf(before: Evidence, after: Evidence): string | undefined {
  const won = missingFrom(before.passing ?? '', after.passing ?? '');
  if (won) return `now passes assertions ${won}`;
  const wonTodo = missingFrom(before.todoPassing ?? '', after.todoPassing ?? '');
  return wonTodo ? `todo assertions ${wonTodo} now pass` : undefined;
}

/** For a passing file whose assertion numbers cannot be compared: it proves no less, and leaves out no more. */
export function showsNoLess(before: Evidence | undefined, after: Evidence): boolean {
  const { ran = 0, skipped = 0, todo = 0 } = before ?? {};
  const passed = after.ran - after.skipped - after.todo;
  return after.skipped <= skipped && after.todo <= todo && passed >= ran - skipped - todo;
}
