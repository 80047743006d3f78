// Where a case stopped, in its author's terms. The program that ran is mostly a wrapper that they never see.
import { describeEnding, type Ending } from '../../engine/adapter.js';
import type { Stream } from '../../probe/observation.js';
import type { Probe } from '../../probe/program.js';
import type { Stop, Verdict } from '../../results/model.js';
import { clip } from '../../support/text.js';
import type { SpecCase } from './spec-case.js';

const BEGUN = "roastery-tell('begun', '');\n";
const SET_UP = "roastery-tell('set-up', '');\n";

/** The probe, made to tell that it compiled and that its setup ran: engines word their errors as they please. */
export function withMilestones(probe: Probe): Probe {
  return { ...probe, setup: BEGUN + (probe.setup && probe.setup + SET_UP) };
}

interface Spot {
  readonly in: 'setup' | 'code';
  /** As in "line 2 of the setup". */
  readonly words: string;
  readonly text: string;
}

function spotAt(number: number, program: readonly string[], { setup, claim }: SpecCase): Spot | undefined {
  const text = program[number - 1];
  if (text === undefined) return undefined;
  const inSetup = number - 1 - program.indexOf(BEGUN.trimEnd());
  const setupLines = setup.split('\n').length - 1;
  if (inSetup < 1) return undefined;
  if (inSetup <= setupLines) return { in: 'setup', words: `line ${inSetup} of the setup`, text };

  const pieces = claim.code.map((code) => code.trimEnd().split('\n'));
  const standsAt = (lines: readonly string[], first: number): boolean =>
    lines.every((line, at) => program[first - 1 + at]?.trimEnd() === line.trimEnd());
  for (const lines of pieces) {
    const at = lines.findIndex((_, above) => standsAt(lines, number - above));
    if (at >= 0) return { in: 'code', words: `line ${at + 1} of the code`, text };
  }
  // A signature or an argument list stands inside a line of the wrapper.
  const [inside] = claim.code.filter((code) => code.length > 2 && text.includes(code.trim())).sort(longestFirst);
  if (inside) return { in: 'code', words: 'the code', text: inside };
  const ended = pieces.find((lines) => [0, 1].some((blank) => standsAt(lines, number - lines.length - blank)));
  return ended && { in: 'code', words: 'the end of the code', text: ended.at(-1) ?? '' };
}

function longestFirst(a: string, b: string): number {
  return b.length - a.length;
}

const IN_PROGRAM = /\bcase\.raku(?::| line )(\d+)(?::\d+)?/g;
/** A compiler may leave the file out. At run time such words may be the case's own. */
const IN_PROGRAM_OR_BARE = new RegExp(`${IN_PROGRAM.source}|(?<=\\b(?:at|on) )lines? (\\d+)(?:, \\d+)*`, 'g');

export interface Attempt {
  readonly source: string;
  readonly ending: Ending;
  readonly records: Stream;
}

/** A verdict that is no pass, with where the case stopped, and with the author's lines in place of the program's. */
export function located(verdict: Verdict, spec: SpecCase, { source, ending, records }: Attempt): Verdict {
  // An engine that is killed may lose its last output, so a missing record then shows nothing.
  const died = ending.kind === 'exit' && !records.has('done');
  const isUncompiled = died && ending.code !== 0 && !records.has('begun') && !!verdict.stderr;
  const program = source.split('\n');
  const spots: Spot[] = [];
  const stderr = verdict.stderr
    ?.replace(isUncompiled ? IN_PROGRAM_OR_BARE : IN_PROGRAM, (_, named?: string, bare?: string) => {
      const spot = spotAt(Number(named ?? bare), program, spec);
      if (spot) spots.push(spot);
      return spot?.words ?? "Roastery's wrapper";
    })
    .replace(/\n[ \t]*(?:in|at) .*Roastery's wrapper$/gm, (frame) => (isUncompiled ? frame : ''))
    .replace(/(?<=while compiling )case\.raku/, 'the case');
  const told = { ...verdict, ...(stderr && { stderr }) };
  if (!died || !(isUncompiled || records.has('begun'))) return told;

  const [first] = spots;
  const quoted = first?.text.trim() ? { text: clip(first.text.trim(), 300) } : {};
  if (isUncompiled) {
    const part = first?.in ?? (spec.setup ? undefined : 'code');
    const stop: Stop = { while: 'compiling', ...(part && { in: part }), ...quoted };
    return { ...told, stop, reason: `the case${part ? `'s ${part}` : ''} did not compile` };
  }
  if (!spec.setup || records.has('set-up')) return { ...told, stop: { while: 'running', in: 'code', ...quoted } };
  const reason = `the case's setup failed: the engine ${describeEnding(ending)}`;
  return { ...told, stop: { while: 'running', in: 'setup', ...quoted }, reason };
}
