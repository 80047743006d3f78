import { triageJson, triageText } from '../report/causes-text.js';
import { runLabel } from '../results/model.js';
import { readResults } from '../results/store.js';
import { triage } from '../triage/triage.js';
import { EXIT } from './output.js';
import { storedAt } from './rerun.js';

const SHOWN = 10;

export function triageCommand(
  path: string,
  { json, all }: { readonly json?: boolean; readonly all?: boolean },
): number {
  const results = readResults(path);
  const [causes, stored] = [triage(results.cases), storedAt(path)];
  process.stdout.write(
    json
      ? triageJson(causes, results, stored)
      : triageText(causes, results, runLabel(results), stored, all ? causes.length : SHOWN),
  );
  return EXIT.good;
}
