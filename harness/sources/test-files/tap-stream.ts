// Reads TAP by the rules of prove's TAP::Parser 3.44. The parsers on npm follow TAP 14, which judges odd streams otherwise.
import { clip, count } from '../../support/text.js';
import { endOfYaml } from './tap-yaml.js';

export interface TestPoint {
  readonly ok: boolean;
  readonly name: string;
  readonly todo: boolean;
  readonly skip: boolean;
}

export interface Tap {
  /** Without those of subtests, which are indented: the parent's line decides. */
  readonly points: readonly TestPoint[];
  readonly planned: number | undefined;
  /** Why the stream as a whole is unsound. */
  readonly faults: readonly string[];
  readonly skipReason: string;
}

interface Plan {
  readonly tests: number;
  readonly skipReason: string;
  /** The numbers in the old form `1..3 todo 2 3`. */
  readonly todo: ReadonlySet<number>;
}

/** What Perl takes for a space and a letter. prove reads bytes, and characters only after `TAP version 13`. */
function patterns(space: string, letter: string): Record<'point' | 'directive', RegExp> {
  return {
    point: new RegExp(`^(not )?ok(?!${letter})${space}*(\\d+)?${space}*(.*)$`, 'su'),
    // `# SKIPPED` is no directive to prove, but it is no evidence of a pass either.
    directive: new RegExp(`^#${space}*(?:(SKIP)|TODO(?!${letter}))`, 'iu'),
  };
}

const IN_BYTES = patterns('[ \\t-\\r]', '\\w');
const IN_CHARACTERS = patterns('\\p{White_Space}', '[\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}]');

/** prove joins a lone `not` to the line after it. */
function linesOf(stdout: string): string[] {
  const raw = stdout.split('\n');
  while (raw.at(-1) === '') raw.pop();
  const lines: string[] = [];
  for (let at = 0; at < raw.length; at++) {
    const line = raw[at] ?? '';
    lines.push(/^[ \t-\r]*not[ \t-\r]*$/.test(line) ? line + (raw[++at] ?? '') : line);
  }
  return lines;
}

function planOf(line: string, isVersioned: boolean): Plan | undefined {
  const [, digits, tail = ''] = /^1\.\.(\d+)[ \t-\r]*(.*)$/s.exec(line) ?? [];
  if (digits === undefined) return undefined;
  const tests = Math.min(Number(digits), Number.MAX_SAFE_INTEGER);
  const todo = isVersioned ? undefined : /^todo((?:\s+\d+)+)/.exec(tail)?.[1];
  const isPlan = tail === '' || (isVersioned ? /^#\s*SKIP\b/i.test(tail) : tests === 0 || todo !== undefined);
  if (!isPlan) return undefined;
  const skipReason = /^#\s*SKIP\S*(.*)/is.exec(tail)?.[1]?.trim() ?? '';
  return { tests, skipReason, todo: new Set(todo?.match(/\d+/g)?.map(Number)) };
}

/** Only the first `#` that no backslash escapes can start a directive. */
function firstHash(text: string): number {
  for (let at = 0; at < text.length; at += text[at] === '\\' ? 2 : 1) if (text[at] === '#') return at;
  return text.length;
}

function pointOf(line: string, isVersioned: boolean): (TestPoint & { number: number | undefined }) | undefined {
  const { point, directive } = isVersioned ? IN_CHARACTERS : IN_BYTES;
  const [matched, not, digits, rest = ''] = point.exec(line) ?? [];
  if (matched === undefined) return undefined;
  const hash = firstHash(rest);
  const [directed, skip] = directive.exec(rest.slice(hash)) ?? [];
  const name = (directed ? rest.slice(0, hash) : rest).replace(/^- ?/, '').replace(/\\(?=#)/g, '');
  return {
    ok: !not,
    number: digits === undefined ? undefined : Number(digits),
    name: clip(name.trim(), 200).replace(/[\r\u2028\u2029]/g, ' '),
    todo: !!directed && !skip,
    skip: !!skip,
  };
}

/** Whether `pragma +strict` holds after this line; nothing if the line is no pragma. */
function strictAfter(line: string, before: boolean): boolean | undefined {
  const pragmas = /^pragma\s(.*)$/s.exec(line)?.[1]?.split(',');
  const names = pragmas?.map((each) => each.trim());
  if (!names?.every((name) => /^[-+]\w+$/.test(name))) return undefined;
  const last = names.findLast((name) => name.slice(1) === 'strict');
  return last ? last === '+strict' : before;
}

class Reading {
  readonly points: TestPoint[] = [];
  readonly faults = new Set<string>();
  plan: Plan | undefined;
  private isPlanLate = false;
  private hasVersionLine = false;
  private isVersioned = false;
  private isStrict = false;
  private hasStrayLine = false;

  constructor(lines: readonly string[]) {
    for (let at = 0; at < lines.length; ) {
      const line = lines[at] ?? '';
      const why = /^[ \t-\r]*Bail out!(.*)/s.exec(line)?.[1]?.trim();
      if (why !== undefined) {
        this.faults.add(`bailed out${why && `: ${clip(why, 200)}`}`);
        return;
      }
      if (this.isVersioned && /^\s+---/.test(line)) {
        const end = endOfYaml(lines, at);
        if (end === undefined) this.faults.add('a YAML block that prove cannot read');
        at = end ?? at + 1;
      } else {
        this.take(line);
        at++;
      }
    }
  }

  private take(line: string): void {
    if (line.startsWith('#') || this.tookPoint(line) || this.tookPlan(line) || this.tookVersion(line)) return;
    const strict = this.isVersioned ? strictAfter(line, this.isStrict) : undefined;
    if (strict !== undefined) this.isStrict = strict;
    else if (this.isStrict && !this.hasStrayLine) {
      this.hasStrayLine = true;
      this.faults.add(`a line that is not TAP, under pragma +strict: "${clip(line, 200)}"`);
    }
  }

  private tookPoint(line: string): boolean {
    const read = pointOf(line, this.isVersioned);
    if (!read) return false;
    const { number, ...point } = read;
    this.points.push(number !== undefined && this.plan?.todo.has(number) ? { ...point, todo: true } : point);
    if (this.isPlanLate) this.faults.add('the plan stands between tests');
    if (number !== undefined && number !== this.points.length) this.faults.add('tests are out of sequence');
    return true;
  }

  private tookPlan(line: string): boolean {
    const plan = planOf(line, this.isVersioned);
    if (!plan) return false;
    if (this.plan) this.faults.add('more than one plan');
    else [this.plan, this.isPlanLate] = [plan, this.points.length > 0];
    return true;
  }

  private tookVersion(line: string): boolean {
    const digits = /^TAP\s+version\s+(\d+)\s*$/i.exec(line)?.[1];
    if (digits === undefined) return false;
    if (this.hasVersionLine || this.plan || this.points.length > 0)
      this.faults.add('the TAP version is not the first line');
    else {
      if (digits !== '13') this.faults.add(`TAP version ${clip(digits, 20)}, which prove does not read`);
      this.isVersioned = Number(digits) >= 13;
    }
    this.hasVersionLine = true;
    return true;
  }
}

export function readTap(stdout: string): Tap {
  const { points, plan, faults } = new Reading(linesOf(stdout));
  if (!plan) faults.add('no plan');
  else if (plan.tests !== points.length) faults.add(`planned ${count(plan.tests, 'test')} but ran ${points.length}`);
  return { points, planned: plan?.tests, faults: [...faults], skipReason: plan?.skipReason ?? '' };
}
