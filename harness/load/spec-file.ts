import { basename, dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { KINDS } from '../kinds/index.js';
import { collecting, InputError, type Problem } from '../support/errors.js';
import { readText } from '../support/files.js';
import { bundled, shown, statOf } from '../support/paths.js';
import { mapping, validate, valueAt } from '../support/schema.js';
import { isMapping, type Path, readYaml, type YamlFile } from '../support/yaml.js';
import type { SpecCase } from './case.js';
import { ancestors, fileId, rootOf, slug } from './ids.js';
import { caseSchemas, caseShape, headerSchema } from './spec-schema.js';

/** A spec file's cases. Those with mistakes are left out, and the mistakes added to `problems`. */
export function loadSpecFile(path: string, problems: Problem[]): SpecCase[] {
  const file = collecting(problems, () => readYaml(shown(path)));
  if (!file) return [];
  const found = [...file.problems];
  const header = validate(headerSchema, file, [], found);
  const fixtures = readFixtures(path, file, found);
  const written = valueAt(file.data, ['cases']);
  const prefix = fileId(header?.id ? join(dirname(path), header.id) : path, rootOf(path).folder);

  const cases = (Array.isArray(written) ? written : []).flatMap((_, index): SpecCase[] => {
    const read = readCase(file, ['cases', index], found);
    if (!read) return [];
    const { own, claim } = read;
    return [
      {
        form: 'spec',
        id: `${prefix}/${own.id ?? slug(own.name)}`,
        name: own.name.trim(),
        section: own.section ?? header?.section ?? '',
        features: [...new Set([...(header?.features ?? []), ...(own.features ?? [])])],
        basis: own.basis ?? header?.basis ?? 'spec',
        place: file.locate(['cases', index]),
        setup: [...fixtures, header?.setup, own.setup]
          .flatMap((code) => (code?.trim() ? asStatements(code) : []))
          .join(''),
        language: own.language ?? header?.language,
        timeout: own.timeout ?? header?.timeout,
        claim,
      },
    ];
  });
  for (const problem of found) problems.push(problem);
  return cases;
}

/** Ends the code's last statement, on a line of its own in case that ends in a comment or a heredoc. */
function asStatements(code: string): string {
  const trimmed = code.trimEnd();
  return /^[^#\n]*[;}]$/.test(trimmed.slice(trimmed.lastIndexOf('\n') + 1)) ? `${trimmed}\n` : `${trimmed}\n;\n`;
}

type OwnKeys = z.output<z.ZodObject<typeof caseShape>>;

const KIND_KEYS = KINDS.map((kind) => kind.key);

/** For a case whose kind is in doubt: finds its other mistakes, such as the misspelt kind. */
const anyCase = mapping({
  ...Object.fromEntries(KINDS.flatMap((kind) => Object.keys(kind.shape)).map((key) => [key, z.unknown().optional()])),
  ...caseShape,
});

function readCase(
  file: YamlFile,
  path: Path,
  problems: Problem[],
): { own: OwnKeys; claim: SpecCase['claim'] } | undefined {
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

/** A fixture is looked for beside the spec, in the nearest `fixtures` folder that has it, then among the bundled ones. */
function readFixtures(spec: string, file: YamlFile, problems: Problem[]): string[] {
  const names = valueAt(file.data, ['fixtures']);
  return (Array.isArray(names) ? names : []).flatMap((name: unknown, index) => {
    if (typeof name !== 'string') return [];
    const folders = [
      dirname(spec),
      ...[...ancestors(spec)].map((folder) => join(folder, 'fixtures')),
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
