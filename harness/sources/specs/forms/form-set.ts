// A set of forms: the surroundings that a rule can be run in, read from forms/NAME.yaml.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { InputError, type Problem } from '../../../support/errors.js';
import { bundled, shown, statOf } from '../../../support/paths.js';
import { filledText, formatOne, mapping, readValid, text } from '../../../support/schema.js';
import { didYouMean } from '../../../support/text.js';
import { entriesInOrder, type Path, type YamlFile } from '../../../support/yaml.js';
import { placeholdersIn } from './placeholders.js';

export const plainName = z.string().regex(/^[\p{L}\p{N}_][\p{L}\p{N}_-]*$/u, 'must be letters, digits, _ and - only');

const form = mapping({
  setup: text.optional(),
  gives: z.record(z.string(), text).default({}),
  sets: z.record(z.string(), z.unknown()).optional(),
});

const formSetSchema = mapping({
  format: formatOne.optional(),
  title: filledText.optional(),
  takes: z.array(plainName).default([]),
  defaults: z.record(z.string(), text).default({}),
  gives: z.record(z.string(), text).default({}),
  plain: plainName.optional(),
  groups: z.record(z.string(), z.array(plainName).min(1)).default({}),
  forms: z.record(z.string(), form),
});

export interface Form {
  readonly name: string;
  /** Raku that runs after the case's own setup. */
  readonly setup: string | undefined;
  /** Values for the case's placeholders. */
  readonly gives: Readonly<Record<string, string>>;
  /** Keys that are merged into the case. */
  readonly sets: Readonly<Record<string, unknown>> | undefined;
  /** Its case has the rule's own id, so that a case which gains forms keeps its id. */
  readonly isPlain: boolean;
}

export interface FormSet {
  readonly name: string;
  /** The keys that a rule gives under `with`. */
  readonly takes: readonly string[];
  readonly defaults: Readonly<Record<string, string>>;
  readonly forms: readonly Form[];
}

interface Definition extends Omit<FormSet, 'name'> {
  readonly groups: Readonly<Record<string, readonly string[]>>;
}

/** The group that a set's bare name stands for, if it has one. */
const USUAL = 'usual';

function readDefinition(path: string): Definition {
  const { value, file } = readValid(formSetSchema, shown(path));
  const written = entriesInOrder(Reflect.get(file.data as object, 'forms')).map(([name]) => name);
  const forms = written.flatMap((name): Form[] => {
    const { setup, gives, sets } = value.forms[name] ?? form.parse({});
    return [{ name, setup, sets, gives: { ...value.gives, ...gives }, isPlain: name === value.plain }];
  });
  const takes = [...new Set([...value.takes, ...Object.keys(value.defaults)])];
  const definition = { takes, defaults: value.defaults, groups: value.groups, forms };
  const problems = mistakesOf(definition, value.plain, file);
  if (problems.length > 0) throw new InputError(problems);
  return definition;
}

function mistakesOf({ takes, groups, forms }: Definition, plain: string | undefined, file: YamlFile): Problem[] {
  const names = forms.map(({ name }) => name);
  const given = new Set(forms.flatMap(({ gives }) => Object.keys(gives)));
  const at = (path: Path, message: string): Problem => ({ ...file.locate(path), message });
  const known = (name: string, path: Path): Problem[] =>
    names.includes(name) ? [] : [at(path, `unknown form "${name}"${didYouMean(name, names)}`)];
  return [
    ...(forms.length === 0 ? [at(['forms'], '"forms" must not be empty')] : []),
    ...(plain === undefined ? [] : known(plain, ['plain'])),
    ...Object.entries(groups).flatMap(([group, members]) =>
      members.flatMap((name, index) => known(name, ['groups', group, index])),
    ),
    ...forms.flatMap(({ name, setup, gives, sets }) => [
      ...(plainName.safeParse(name).success
        ? []
        : [at(['forms', name], `the form's name "${name}" must be letters, digits, _ and - only`)]),
      ...[...given]
        .filter((key) => !Object.hasOwn(gives, key))
        .map((key) => at(['forms', name], `the form "${name}" does not give "${key}", as the others do`)),
      ...placeholdersIn([setup, gives, sets])
        .filter(({ key }) => !takes.includes(key) && !given.has(key))
        .map(({ key }) => at(['forms', name], `{{${key}}} is not among the keys that the set takes or gives`)),
    ]),
  ];
}

/** Finds sets by name, and reads each file once. */
export class FormSets {
  private readonly read = new Map<string, Definition | InputError>();
  private readonly listed = new Map<string, string[]>();

  /**
   * `NAME` or `NAME.GROUP`, from the first of the folders that has it, or else from the bundled sets.
   * Gives a message if there is no such set, and throws the mistakes of one that is there.
   */
  find(wanted: string, folders: readonly string[]): FormSet | string {
    const [name = '', ...rest] = wanted.split('.');
    const files = [...folders, bundled('forms')].flatMap((folder) => this.filesIn(folder));
    const nameOf = (file: string): string => basename(file).replace(/\.ya?ml$/, '');
    const path = files.find((file) => nameOf(file) === name);
    if (!path) {
      const names = [...new Set(files.map(nameOf))];
      return `unknown set of forms "${name}"${didYouMean(name, names) || `; there are ${names.join(', ')}`}`;
    }
    const { groups, forms, ...definition } = this.definitionAt(path);
    const group = rest.join('.') || USUAL;
    const members = Object.hasOwn(groups, group) ? groups[group] : undefined;
    if (!members && rest.length > 0)
      return `the set "${name}" has no group "${group}"; it has ${Object.keys(groups).join(', ') || 'none'}`;
    return { ...definition, name: wanted, forms: forms.filter((each) => members?.includes(each.name) ?? true) };
  }

  private filesIn(folder: string): string[] {
    let files = this.listed.get(folder);
    if (!files) {
      const names = statOf(folder)?.isDirectory() ? readdirSync(folder).sort() : [];
      files = names.filter((name) => /\.ya?ml$/.test(name)).map((name) => join(folder, name));
      this.listed.set(folder, files);
    }
    return files;
  }

  private definitionAt(path: string): Definition {
    let found = this.read.get(path);
    if (!found) {
      try {
        found = readDefinition(path);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        found = error;
      }
      this.read.set(path, found);
    }
    if (found instanceof InputError) throw found;
    return found;
  }
}
