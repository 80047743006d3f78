// One entry of a spec file's `cases`: a case, or a rule that expands to several.
import { z } from 'zod';
import type { Problem } from '../../support/errors.js';
import { mapping, validate, valueAt } from '../../support/schema.js';
import { isMapping, type Path, partOf, type YamlFile } from '../../support/yaml.js';
import { CircularKey, type Expansion, expand } from './forms/expand.js';
import type { FormSet } from './forms/form-set.js';
import { readRule, ruleShape } from './forms/rule.js';
import { KINDS } from './kinds/all-kinds.js';
import type { Claim } from './kinds/kind.js';
import { caseSchemas, caseShape } from './spec-schema.js';

export interface ReadCase {
  readonly own: OwnKeys;
  readonly claim: Claim;
  /** The name as written, placeholders and all. */
  readonly ruleName: string;
  readonly expansion?: Expansion;
}

export function readCases(
  file: YamlFile,
  path: Path,
  findSet: (name: string) => FormSet | string,
  problems: Problem[],
): ReadCase[] {
  const written = valueAt(file.data, path);
  if (!isMapping(written) || !Object.keys(ruleShape).some((key) => key in written)) {
    const read = readCase(file, path, problems);
    return read ? [{ ...read, ruleName: read.own.name }] : [];
  }
  if (typeof written.id === 'string' && written.id.includes('{{')) {
    problems.push({
      ...file.locate([...path, 'id']),
      message: 'a rule has one "id"; give each row an "id" of its own',
    });
    return [];
  }
  const rule = readRule(partOf(file, path, written), findSet, problems);
  if (!rule) return [];
  try {
    return readExpansions(expand(rule), file, path, problems).map((read) => ({
      ...read,
      ruleName: String(written.name),
    }));
  } catch (error) {
    if (!(error instanceof CircularKey)) throw error;
    problems.push({ ...file.locate([...path, 'with']), message: error.message });
    return [];
  }
}

/** A mistake that several expansions share is reported once. One that only some have names the first of them. */
function readExpansions(
  expansions: readonly Expansion[],
  file: YamlFile,
  path: Path,
  problems: Problem[],
): Omit<ReadCase, 'ruleName'>[] {
  const seen = new Map<string, { problem: Problem; first: Expansion; times: number }>();
  const cases = expansions.flatMap((expansion) => {
    const found: Problem[] = [];
    const read = readCase(partOf(file, path, expansion.written), [], found);
    for (const problem of found) {
      const key = `${problem.line}:${problem.column} ${problem.message}`;
      const earlier = seen.get(key) ?? { problem, first: expansion, times: 0 };
      seen.set(key, { ...earlier, times: earlier.times + 1 });
    }
    return read ? [{ ...read, expansion }] : [];
  });
  for (const { problem, first, times } of seen.values()) {
    const which = [first.row && `row ${first.row}`, first.form && `form ${first.form}`].filter(Boolean).join(', ');
    problems.push(times < expansions.length ? { ...problem, message: `${problem.message} (in ${which})` } : problem);
  }
  return cases;
}

type OwnKeys = z.output<z.ZodObject<typeof caseShape>>;

const KIND_KEYS = KINDS.map((kind) => kind.key);

/** For a case whose kind is in doubt: finds its other mistakes, such as the misspelt kind. */
const anyCase = mapping({
  ...Object.fromEntries(KINDS.flatMap((kind) => Object.keys(kind.shape)).map((key) => [key, z.unknown().optional()])),
  ...caseShape,
  ...ruleShape,
});

function readCase(file: YamlFile, path: Path, problems: Problem[]): Pick<ReadCase, 'own' | 'claim'> | undefined {
  const written = valueAt(file.data, path);
  const kinds = [...caseSchemas].filter(([kind]) => isMapping(written) && kind.key in written);
  const [only, second] = kinds;
  if (!isMapping(written) || !only || second) {
    validate(anyCase, file, path, problems);
    const has = kinds.map(([kind]) => kind.key).join(' and ') || 'none';
    if (isMapping(written))
      problems.push({
        ...file.locate(path),
        message: `a case needs exactly one of ${KIND_KEYS.join(', ')}; this has ${has}`,
      });
    return undefined;
  }
  const [kind, schema] = only;
  const parsed = validate(schema, file, path, problems);
  const mistakes = kind.mistakes(written);
  for (const mistake of mistakes)
    problems.push({ ...file.locate([...path, ...mistake.path]), message: mistake.message });
  return parsed && mistakes.length === 0 ? { own: parsed, claim: kind.claim(parsed) } : undefined;
}
