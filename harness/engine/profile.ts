import { accessSync, constants, readdirSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { parse } from 'shell-quote';
import { z } from 'zod';
import { causeOf, EngineError, RoasteryError } from '../support/errors.js';
import { invocation } from '../support/invocation.js';
import { bundled, statOf } from '../support/paths.js';
import { filledText, formatOne, mapping, readValid, text } from '../support/schema.js';
import { didYouMean } from '../support/text.js';
import { anchoredArguments, anchoredVariables } from './relative-paths.js';
import type { Command } from './sandbox.js';
import { privateRakudo } from './setup.js';

const pattern = z.string().superRefine((source, context) => {
  try {
    new RegExp(source);
  } catch (error) {
    context.addIssue(`must be a JavaScript regular expression (${causeOf(error)})`);
  }
});

const profileSchema = mapping({
  format: formatOne.optional(),
  name: filledText.optional(),
  command: filledText,
  args: z.array(text).default([]),
  env: z.record(z.string(), text).default({}),
  'case-env': z.record(z.string(), text).optional(),
  version: z
    .union([filledText, mapping({ args: z.array(text).default(['--version']), pattern: pattern.optional() })])
    .optional(),
  requires: mapping({ program: filledText, prints: filledText, otherwise: filledText }).optional(),
  fudge: z
    .string()
    .regex(/^\w[\w.]*$/, 'must be an implementation name such as rakudo.moar')
    .optional(),
  worker: z.enum(['rakudo', 'none']).default('none'),
});

/** How to start an engine that is a command. */
export interface Profile extends Command {
  readonly name: string;
  /** The version itself, or the arguments that print it and a pattern that finds it. With no pattern it may be unknown. */
  readonly version: string | { readonly args: readonly string[]; readonly pattern?: string | undefined };
  /** More variables, for a YAML case in a process of its own. */
  readonly 'case-env'?: Command['env'] | undefined;
  /** A program that shows whether the command is the engine that the profile names, and what to say if not. */
  readonly requires?: Readonly<Record<'program' | 'prints' | 'otherwise', string>> | undefined;
  readonly fudge?: string | undefined;
  readonly worker: 'rakudo' | 'none';
}

function builtInNames(): string[] {
  return readdirSync(bundled('profiles')).map((file) => basename(file, '.yaml'));
}

export function builtInProfile(name: string): Profile | undefined {
  return builtInNames().includes(name) ? readProfile(bundled('profiles', `${name}.yaml`)) : undefined;
}

export function unknownEngine(name: string): EngineError {
  const names = builtInNames();
  return new EngineError(
    `the engine ${name} is neither a built-in profile (${names.join(', ')}) nor a .yaml or .js file${didYouMean(name, names)}`,
  );
}

export function readProfile(file: string): Profile {
  const { value } = readValid(profileSchema, file);
  const folder = dirname(resolve(file));
  const args = anchoredArguments(value.args, folder);
  const version = value.version ?? { args: [...args, '--version'] };
  return {
    ...value,
    name: value.name ?? basename(file).replace(/\.\w+$/, ''),
    command: locate(value.command, folder, value.env.PATH),
    args,
    env: anchoredVariables(value.env, folder),
    'case-env': anchoredVariables(value['case-env'] ?? {}, folder),
    version: typeof version === 'string' ? version : { ...version, args: anchoredArguments(version.args, folder) },
  };
}

/** The profile for `--exec 'CMD ARGS'`. Words are split as a shell would, but no shell runs them. */
export function execProfile(line: string): Profile {
  const words = parse(line, (name) => `$${name}`).map((word) => {
    if (typeof word === 'string') return word;
    if ('pattern' in word) return word.pattern;
    throw new RoasteryError(
      '--exec runs no shell, so it cannot use | ; & < > ( ) or #; quote them, or put the command in a script',
    );
  });
  const [command, ...rest] = words;
  if (!command) throw new RoasteryError('--exec needs a command');
  const args = anchoredArguments(rest, process.cwd());
  return {
    name: basename(command),
    command: locate(command, process.cwd()),
    args,
    env: {},
    version: { args: [...args, '--version'] },
    worker: 'none',
  };
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statOf(path)?.isFile() === true;
  } catch {
    return false;
  }
}

export function findCommand(command: string, searchPath = process.env.PATH ?? ''): string | undefined {
  const names = process.platform === 'win32' ? [`${command}.exe`, command] : [command];
  const onPath = searchPath.split(delimiter).flatMap((folder) => names.map((name) => resolve(join(folder, name))));
  return [...onPath, ...(command === 'raku' ? [privateRakudo()] : [])].find(isExecutable);
}

function locate(command: string, folder: string, searchPath?: string): string {
  if (/[/\\]/.test(command)) return resolve(folder, command);
  const found = findCommand(command, searchPath);
  if (found) return found;
  const advice =
    command === 'raku'
      ? `install Rakudo, or run \`${invocation()} setup\``
      : 'put it there, or name its path in a profile or with --exec';
  throw new EngineError(`no engine: ${command} is not on PATH; ${advice}`);
}
