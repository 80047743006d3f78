import { digestOf, formerIds, idPathOf } from '../../cases/ids.js';
import type { Source } from '../../cases/source.js';
import { languagePragma } from '../../probe/program.js';
import { comment } from '../../probe/quote.js';
import type { FoundFile } from '../../support/discover.js';
import type { Problem } from '../../support/errors.js';
import { shown } from '../../support/paths.js';
import { FormSets } from './forms/form-set.js';
import type { SpecCase } from './spec-case.js';
import { loadSpecFile } from './spec-file.js';
import { lintCases } from './spec-lint.js';
import { runForked, runIsolated, timeoutMsOf, warmProbeOf, whyFresh, whyIsolated } from './spec-runner.js';
import { judgeSpecCase } from './spec-verdict.js';
import { refusalsByTry } from './spec-warnings.js';
import { idPathIfSpec, isData, isFormsFile } from './yaml-role.js';

function casesOf(file: FoundFile, sets: FormSets, problems: Problem[]): SpecCase[] {
  const idPath = idPathOf(file);
  const formerIdOf = formerIds(idPath, file.path);
  return loadSpecFile(idPath, problems, sets).map((each) =>
    formerIdOf ? { ...each, formerId: formerIdOf(each.id) } : each,
  );
}

function contentOf({ setup, language, timeout, claim }: SpecCase): unknown {
  return [setup, language, timeout, claim.stated];
}

/** A case as plain Raku, with what it should print in comments. */
function codeOf({ language, setup, claim }: SpecCase): string {
  return `${languagePragma(language)}${setup}${claim.repro()}\n`;
}

export const specs: Source<SpecCase> = {
  form: 'spec',
  endings: ['.yaml', '.yml'],
  passOver(file) {
    if (isFormsFile(file.path)) return {};
    if (file.named || !isData(idPathOf(file))) return undefined;
    return { notice: `${shown(file.path)} is passed over as test data: it has no "cases"` };
  },
  load(files, problems) {
    const sets = new FormSets();
    return files.flatMap((file) => casesOf(file, sets, problems));
  },
  clashAdvice: 'rename one file, or give it an "id" at the top',
  idPathOfNeighbour: idPathIfSpec,
  contentOf,
  lint: lintCases,
  advise: refusalsByTry,
  run: (each, engine, { timeout }) => runIsolated(each, engine, timeout),
  sharing: {
    whyIsolated,
    probeOf: warmProbeOf,
    timeoutMsOf: (each, { timeout }) => timeoutMsOf(each, timeout),
    judge: judgeSpecCase,
    runInFork: (each, forks, { timeout }, isKnown) =>
      whyFresh(each) ? undefined : runForked(each, forks, timeout, isKnown),
  },
  describe: (each) => ({
    digest: digestOf(JSON.stringify(contentOf(each))),
    ...each.variant,
    ...(each.source ? { source: each.source } : {}),
    kind: each.claim.kind,
    code: codeOf(each),
  }),
  repro(each) {
    const basis = each.basis === 'observed' ? ' (observed on Rakudo, not promised)' : '';
    return `${comment(`${each.name}\n${each.section}${basis}`)}\n${codeOf(each)}`;
  },
};
