import { z } from 'zod';
import { InputError, type Problem } from './errors.js';
import { LIMITS } from './limits.js';
import { didYouMean } from './text.js';
import { isMapping, type Path, readYaml, type YamlFile } from './yaml.js';
import { QUOTE_IT } from './yaml-advice.js';

/** Any scalar, as typed. Editors read `1.10` as a number, so the published schema admits those types. */
export const text = z.string().meta({ type: ['string', 'number', 'boolean'] });

export const filledText = text
  .refine((value) => value.trim() !== '', 'must not be blank')
  .meta({ type: ['string', 'number', 'boolean'] });

export const seconds = z
  .string()
  .transform(Number)
  .refine(
    (value) => value > 0 && value <= LIMITS.timeoutSeconds,
    `must be seconds, above 0 and up to ${LIMITS.timeoutSeconds}`,
  )
  .meta({ type: 'number', exclusiveMinimum: 0, maximum: LIMITS.timeoutSeconds });

export const formatOne = z
  .literal('1', { error: 'must be 1; a higher format needs a later release of Roastery' })
  .meta({ type: 'integer', const: 1 });

/** A mapping with no keys but these. Its "unrecognized" message carries the known keys, for the suggestion. */
export function mapping<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<z.core.util.Writeable<Shape>, z.core.$strict> {
  const known = Object.keys(shape).join(', ');
  return z.strictObject(shape, { error: (issue) => (issue.code === 'unrecognized_keys' ? known : undefined) });
}

/** Parses the value at `path` of a YAML file, adding each mistake to `problems` with its place. */
export function validate<T>(schema: z.ZodType<T>, file: YamlFile, path: Path, problems: Problem[]): T | undefined {
  const result = schema.safeParse(valueAt(file.data, path));
  for (const issue of result.error?.issues ?? []) {
    for (const problem of explain(issue, file, path)) problems.push(problem);
  }
  return result.data;
}

/** Reads a whole YAML file by one schema, or throws all of its mistakes. */
export function readValid<T>(schema: z.ZodType<T>, path: string): { value: T; file: YamlFile } {
  const file = readYaml(path);
  const problems = [...file.problems];
  const value = validate(schema, file, [], problems);
  if (value === undefined || problems.length > 0) throw new InputError(problems);
  return { value, file };
}

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce<unknown>((value, step) => (value instanceof Object ? Reflect.get(value, step) : undefined), data);
}

const SHAPES: Readonly<Record<string, string>> = { string: 'text', array: 'a list' };

function explain(issue: z.core.$ZodIssue, file: YamlFile, parent: Path): Problem[] {
  const path = [...parent, ...issue.path];
  const value = valueAt(file.data, path);
  const key = path.findLast((step) => typeof step === 'string');
  const subject = key === undefined ? 'the file' : typeof path.at(-1) === 'number' ? `each of "${key}"` : `"${key}"`;
  const here = (message: string): Problem[] => [{ ...file.locate(path), message }];

  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((unknown) => {
      const isFragment = valueAt(value, [unknown]) === null && !/^[a-z-]+$/.test(unknown);
      const advice = isFragment
        ? `; YAML reads { … } as a mapping and splits it at commas: ${QUOTE_IT}`
        : didYouMean(unknown, issue.message.split(', ')) || `; the keys here are ${issue.message}`;
      return { ...file.locate([...path, unknown], 'key'), message: `unknown key "${unknown}"${advice}` };
    });
  }
  if (value === undefined && issue.code !== 'custom') return here(`${subject} is missing`);
  if (issue.code === 'invalid_union') {
    const fits = (branch: z.core.$ZodIssue[]): boolean =>
      !branch.some(
        ({ code, path }) =>
          path.length === 0 && (code === 'invalid_type' || (code === 'invalid_value' && typeof value !== 'string')),
      );
    return (issue.errors.find(fits) ?? issue.errors[0] ?? []).flatMap((each) => explain(each, file, path));
  }
  if (issue.code === 'invalid_type') {
    const wanted = SHAPES[issue.expected] ?? 'a mapping';
    if (value === null)
      return here(
        `${subject} has no value; it must be ${wanted}${wanted === 'text' ? " (write '' for empty text)" : ''}`,
      );
    if (isMapping(value) && /^\{"[^"]+":null\}$/.test(Object.keys(value).join()))
      return here(`YAML reads a leading {{ as a mapping; put the value of ${subject} in quotes`);
    const found = Array.isArray(value) ? 'a list' : isMapping(value) ? 'a mapping' : 'text';
    return here(
      `${subject} must be ${wanted}, but YAML reads it as ${found}${wanted === 'text' ? `; ${QUOTE_IT}` : ''}`,
    );
  }
  if (issue.code === 'invalid_value' && issue.values.length > 1) {
    const values = issue.values.map(String);
    return here(
      `${subject} must be one of ${values.join(', ')}${typeof value === 'string' ? didYouMean(value, values) : ''}`,
    );
  }
  if (issue.code === 'too_small') return here(`${subject} must not be empty`);
  return here(/^must /.test(issue.message) ? `${subject} ${issue.message}` : issue.message);
}
