import { basename, dirname, join, resolve } from 'node:path';
import { fileId, foldersAbove, rootOf, slug } from '../../cases/ids.js';
import { collecting, InputError, type Problem } from '../../support/errors.js';
import { readText } from '../../support/files.js';
import { LIMITS } from '../../support/limits.js';
import { bundled, realPath, shown, statOf } from '../../support/paths.js';
import { validate, valueAt } from '../../support/schema.js';
import { readYaml, type YamlFile } from '../../support/yaml.js';
import type { FormSets } from './forms/form-set.js';
import type { SpecCase } from './spec-case.js';
import { readCases } from './spec-entry.js';
import { headerSchema } from './spec-schema.js';
import { lostQuotes } from './spec-warnings.js';

/** A spec file's cases. Those with mistakes are left out, and the mistakes added to `problems`. */
export function loadSpecFile(path: string, problems: Problem[], sets: FormSets): SpecCase[] {
  const file = collecting(problems, () => readYaml(shown(realPath(path))));
  if (!file) return [];
  const found = [...file.problems];
  const header = validate(headerSchema, file, [], found);
  const fixtures = readFixtures(path, file, found);
  const written = valueAt(file.data, ['cases']);
  const prefix = fileId(header?.id ? join(dirname(path), header.id) : path, rootOf(path).folder);
  const formFolders = foldersAbove(path).map((folder) => join(folder, 'forms'));

  const cases: SpecCase[] = [];
  for (const index of (Array.isArray(written) ? written : []).keys()) {
    const at = ['cases', index];
    const place = file.locate(at);
    for (const { own, claim, ruleName, expansion } of readCases(
      file,
      at,
      (name) => sets.find(name, formFolders),
      found,
    )) {
      const rule = `${prefix}/${own.id ?? slug(ruleName)}`;
      const { row, form, idSuffix = '', nameSuffix = '' } = expansion ?? {};
      const setup = [...fixtures, header?.setup, own.setup, ...(expansion?.setup ?? [])]
        .flatMap((code) => (code?.trim() ? asStatements(code) : []))
        .join('');
      const warning = lostQuotes(file, at, setup);
      cases.push({
        form: 'spec',
        id: rule + idSuffix,
        name: own.name.trim() + nameSuffix,
        variant: expansion && { rule, ...(row ? { row } : {}), ...(form ? { form } : {}) },
        section: own.section ?? header?.section ?? '',
        features: [...new Set([...(header?.features ?? []), ...(own.features ?? [])])],
        basis: own.basis ?? header?.basis ?? 'spec',
        source: own.source ?? header?.source,
        place,
        ...(warning ? { warning } : {}),
        setup,
        language: own.language ?? header?.language,
        timeout: own.timeout ?? header?.timeout,
        claim,
      });
    }
    if (cases.length > LIMITS.casesOfFile && cases.at(-1)?.variant) {
      found.push({
        ...place,
        message: `the file expands to more than the limit of ${LIMITS.casesOfFile} cases; split it`,
      });
      break;
    }
  }
  for (const problem of [...found, ...sharedRuleIds(cases)]) problems.push(problem);
  return cases;
}

/** Two rules with one id would be counted as one, even if their cases' ids differ. */
function sharedRuleIds(cases: readonly SpecCase[]): Problem[] {
  const first = new Map<string, SpecCase>();
  return cases.flatMap((each) => {
    const rule = each.variant?.rule ?? each.id;
    const earlier = first.get(rule) ?? each;
    first.set(rule, earlier);
    if (earlier.place === each.place || !(earlier.variant || each.variant)) return [];
    const where = `${earlier.place.file}:${earlier.place.line}`;
    return [
      { ...each.place, message: `duplicate id "${rule}", first at ${where}; rename the rule, or give it an "id"` },
    ];
  });
}

/** Ends the code's last statement, on a line of its own in case that ends in a comment or a heredoc. */
function asStatements(code: string): string {
  const trimmed = code.trimEnd();
  return /^[^#\n]*[;}]$/.test(trimmed.slice(trimmed.lastIndexOf('\n') + 1)) ? `${trimmed}\n` : `${trimmed}\n;\n`;
}

/** A fixture is looked for beside the spec, in the nearest `fixtures` folder that has it, then among the bundled ones. */
function readFixtures(spec: string, file: YamlFile, problems: Problem[]): string[] {
  const names = valueAt(file.data, ['fixtures']);
  return (Array.isArray(names) ? names : []).flatMap((name: unknown, index) => {
    if (typeof name !== 'string') return [];
    const folders = [
      dirname(realPath(spec)),
      ...foldersAbove(spec).map((folder) => join(folder, 'fixtures')),
      bundled('fixtures'),
    ];
    const path = folders.map((folder) => resolve(folder, name)).find((each) => statOf(each)?.isFile());
    const source = collecting(problems, () => {
      if (path) return readText(shown(path));
      const message = `no fixture "${name}" beside ${basename(spec)} or in a fixtures folder above it`;
      throw new InputError([{ ...file.locate(['fixtures', index]), message }]);
    });
    return source ?? [];
  });
}
