import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { bundled } from '../support/paths.js';
import { expression, thunk } from './quote.js';

export type Language = '6.c' | '6.d' | '6.e';

/** Says that a probe's statements do no more than tell the result of one method on one value. */
export interface SoleRecord {
  readonly code: string;
  readonly key: string;
  readonly method: 'Str' | 'raku' | '^name';
}

/** A case lowered to Raku: its setup, then statements that report what happens. */
export interface Probe {
  readonly setup: string;
  readonly statements: string;
  readonly sole?: SoleRecord | undefined;
  readonly language: Language | undefined;
}

/** The files of harness/raku, each after those it needs. A program gets only the ones that it calls. */
const HELPERS = ['tell', 'note', 'catch', 'can-eval', 'state', 'can-see-private', 'can-rebless', 'rebless', 'call'];

const sources = new Map<string, string>();

function raku(name: string): string {
  let source = sources.get(name);
  if (source === undefined) {
    source = readFileSync(bundled('harness', 'raku', `${name}.raku`), 'utf8').replace(/^ *#.*\r?\n/gm, '');
    sources.set(name, source);
  }
  return source;
}

function helpersFor(code: string): string {
  let helpers = '';
  for (const name of HELPERS.toReversed()) {
    if ([code, helpers].some((text) => text.includes(`roastery-${name}(`))) helpers = raku(name) + helpers;
  }
  return helpers;
}

/** What frames a probe's records: 26 characters, new for every run of a case, so that no output can imitate them. */
export function newMark(): string {
  return `@@${randomBytes(12).toString('hex')}`;
}

export function languagePragma(language: Language | undefined): string {
  return language ? `use v${language === '6.e' ? '6.e.PREVIEW' : language};\n` : '';
}

/** A program for a process of its own. The engine must join the mark's halves, so echoing the text proves nothing. */
export function standalone({ setup, statements, language }: Probe, mark: string): string {
  const program = `{\n${setup}${statements}\n}\nroastery-tell('done', '');\n`;
  const marking = `my $roastery-mark = '${mark.slice(0, 13)}' ~ '${mark.slice(13)}';\n`;
  return languagePragma(language) + marking + helpersFor(program) + program;
}

/** The probes of a unit share these variables. The worker calls this, the unit's last block, before each. */
const RESET = '-> { $_ = Any; $/ = $! = Nil }';

/**
 * Probes for a warm worker, which has the helpers already, as one compilation unit. Rakudo's time goes by the token,
 * so a probe with a sole record is compiled bare, and the worker makes the record.
 */
export function forWorker(probes: readonly Probe[]): string {
  const bodies = probes.map(
    ({ setup, statements, sole }) => setup + (sole ? (setup ? expression(sole.code) : sole.code) : statements),
  );
  return `(${bodies.map((body) => `${thunk(body)},`).join('')}${RESET})`;
}

export const EMPTY_PROBE: Probe = { setup: '', statements: '', language: undefined };

/** A worker that can run these probes. */
export function workerProgram(probes: readonly Probe[]): string {
  const worker = raku('worker');
  return `my $roastery-mark;\n${helpersFor(worker + probes.map(({ statements }) => statements).join(''))}${worker}`;
}
