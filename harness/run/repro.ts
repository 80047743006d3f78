import { comment } from '../kinds/repro-text.js';
import type { Case, SpecCase } from '../load/case.js';
import { languagePragma } from '../probe/program.js';
import { namesTSpec } from '../roast/stage.js';
import { sourceOf } from '../roast/test-file.js';

/** A case as plain Raku, with what it should print in comments. */
export function codeOf({ language, setup, claim }: SpecCase): string {
  return `${languagePragma(language)}${setup}${claim.repro()}\n`;
}

/** A standalone program for a bug report. */
export function repro(each: Case): string {
  if (each.form === 'spec')
    return `${comment(`${each.name}\n${each.section}${each.basis === 'observed' ? ' (observed on Rakudo, not promised)' : ''}`)}\n${codeOf(each)}`;
  const source = sourceOf(each.path);
  const top = namesTSpec(source) ? ' from a folder that has its checkout as t/spec' : ' from the top of its checkout';
  const where = each.checkout ? top : '';
  return `${comment(`${each.id} is a test file that judges itself: run it${where}. Expected: no "not ok" without a TODO.`)}\n${source}`;
}
