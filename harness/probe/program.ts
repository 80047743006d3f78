import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { bundled } from '../support/paths.js';

export type Language = '6.c' | '6.d' | '6.e';

/** A case lowered to Raku: its setup, then statements that report what happens. */
export interface Probe {
  readonly body: string;
  readonly language: Language | undefined;
}

/** The files of harness/raku, each after those it needs. A program gets only the ones that it calls. */
const HELPERS = ['tell', 'note', 'catch', 'state', 'can-see-private', 'can-rebless', 'rebless', 'call'];

const sources = new Map<string, string>();

function raku(name: string): string {
  let source = sources.get(name);
  if (source === undefined) {
    source = readFileSync(bundled('harness', 'raku', `${name}.raku`), 'utf8').replace(/^ *#.*\r?\n/gm, '');
    sources.set(name, source);
  }
  return source;
}

export const MARK_LENGTH = 26;

/** What frames a probe's records: new for every run of a case, so that no output can imitate it. */
export function newMark(): string {
  return `@@${randomBytes(12).toString('hex')}`;
}

export function languagePragma(language: Language | undefined): string {
  return language ? `use v${language === '6.e' ? '6.e.PREVIEW' : language};\n` : '';
}

/** A program for a process of its own. The engine must join the mark's halves, so echoing the text proves nothing. */
export function standalone({ body, language }: Probe, mark: string): string {
  let program = `{\n${body}\n}\nroastery-tell('done', '');\n`;
  for (const name of HELPERS.toReversed()) {
    if (program.includes(`roastery-${name}(`)) program = raku(name) + program;
  }
  return `${languagePragma(language)}my $roastery-mark = '${mark.slice(0, 13)}' ~ '${mark.slice(13)}';\n${program}`;
}

/** The same probe for a warm worker, which has the helpers already. */
export function forWorker({ body }: Probe): string {
  return `-> {\n${body}\n}`;
}

export function workerProgram(): string {
  return `my $roastery-mark;\n${[...HELPERS, 'worker'].map(raku).join('')}`;
}
