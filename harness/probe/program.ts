import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { bundled } from '../support/paths.js';
import { groupBy } from '../support/text.js';
import { NAME, pattern } from './lexical.js';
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
  /** It may change an object's type, or a type or routine itself. */
  readonly alters?: boolean;
  /** It can run in one compiled copy of its setup, beside other probes. */
  readonly sharesSetup?: boolean;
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

function subsOf(helpers: string): string[] {
  return helpers.match(/(?<=^sub )roastery-[\w-]+/gm) ?? [];
}

/** What frames a probe's records: 26 characters, new for every run of a case, so that no output can imitate them. */
export function newMark(): string {
  return `@@${randomUUID().replaceAll('-', '').slice(-24)}`;
}

export function languagePragma(language: Language | undefined): string {
  return language ? `use v${language === '6.e' ? '6.e.PREVIEW' : language};\n` : '';
}

function bodyOf({ setup, statements }: Probe): string {
  return `{\n${setup}${statements}\n}\nroastery-tell('done', '');\n`;
}

/** A program for a process of its own. The engine must join the mark's halves, so echoing the text proves nothing. */
export function standalone(probe: Probe, mark: string): string {
  const body = bodyOf(probe);
  const marking = `my $roastery-mark = '${mark.slice(0, 13)}' ~ '${mark.slice(13)}';\n`;
  return languagePragma(probe.language) + marking + helpersFor(body) + body;
}

/** The same program, line for line, for a fork: it takes the helpers that the forker has compiled. */
export function forFork(probe: Probe, mark: string): string {
  const body = bodyOf(probe);
  const helpers = helpersFor(body);
  const taken = subsOf(helpers)
    .filter((name) => body.includes(`${name}(`))
    .map((name) => `my &${name} := &*roastery-take('${name} ${mark}');`);
  return `${taken.join('')}\n${helpers.replace(/.+/g, '')}${body}`;
}

/** The probes of a unit share these variables. The worker calls this, the unit's last block, before each. */
const RESET = '-> { $_ = Any; $/ = $! = Nil }';

/** A unit's blocks: each holds the probes that share one copy of a setup, or one probe. */
export function blocksOf(probes: readonly Probe[]): Probe[][] {
  return [...groupBy(probes, (probe) => [probe.sharesSetup ? probe.setup : probe]).values()];
}

/**
 * Blocks for a warm worker, which has the helpers already, as one compilation unit. Rakudo's time goes by the token,
 * so a probe with a sole record is compiled bare, and the worker makes the record. It does so within any setup's scope,
 * because a setup's phasers, handlers and dynamic variables can change the value or stand in for it.
 * A shared setup is compiled once, and still runs anew for each probe. The unit ends in a method call: were the blocks
 * its value, Rakudo would stop sinking the last statement of the loops in them.
 */
export function forWorker(blocks: readonly (readonly Probe[])[]): string {
  const texts = blocks.map((probes) => {
    const { setup, statements, sole } = probes[0] ?? EMPTY_PROBE;
    if (probes.length === 1) return thunk(setup + (sole ? bare(sole.code, setup) : statements));
    const bodies = probes.map((probe) => `${thunk(probe.sole?.code ?? probe.statements)},`);
    return `-> $roastery-which {\n${setup}roastery-sole((${bodies.join('')}).AT-POS($roastery-which)())\n}`;
  });
  return `(${texts.join(',')},${blocks.flat().length > 1 ? RESET : 'Nil'}).list`;
}

function bare(code: string, setup: string): string {
  return setup ? `roastery-sole(${expression(code)})` : code;
}

const DYNAMIC_VARIABLE = pattern(`[$@%&]\\*${NAME}`);

/** What asks a worker to run one probe of the unit that it has compiled. */
export function runRequest(blocks: readonly (readonly Probe[])[], probe: Probe): string {
  const at = blocks.findIndex((block) => block.includes(probe));
  const inBlock = blocks[at]?.length === 1 ? '-' : blocks[at]?.indexOf(probe);
  const record = probe.sole ? [probe.sole.key, probe.sole.method] : [];
  const request = [at, inBlock, probe.alters ? 1 : 0, probe.setup ? 1 : 0, ...record];
  const dynamics = new Set((probe.setup + probe.statements).match(DYNAMIC_VARIABLE));
  return `${request.join(' ')}\n${[...dynamics].join(' ')}`;
}

export const EMPTY_PROBE: Probe = { setup: '', statements: '', language: undefined };

/** A worker that can run these probes. */
export function workerProgram(probes: readonly Probe[]): string {
  const worker = raku('worker').replace('ROASTERY-WATCH', () => raku('watch'));
  return `my $roastery-mark;\n${helpersFor(worker + probes.map(({ statements }) => statements).join(''))}${worker}`;
}

/** A backtrace gives the helpers the file name of the program, so they stand below the last line of any. */
const ABOVE_THE_HELPERS = '\n'.repeat(5000);

export function forkerProgram(): string {
  const forker = raku('forker').replace('ROASTERY-WARM-UP', () => raku('warm-up'));
  return `${ABOVE_THE_HELPERS}my $roastery-mark;\n${HELPERS.map(raku).join('')}${forker}`;
}
