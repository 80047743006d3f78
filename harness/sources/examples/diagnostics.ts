// Errors and warnings, as a page quotes them: without the file's name or the backtrace, and wrapped at will.
import { stripVTControlCharacters } from 'node:util';
import { escapeRegExp } from '../../support/text.js';
import { WRAP } from './promised-output.js';

/** The lines that say where, rather than what. */
const PLACE =
  /^\s*(?:in (?:block|sub|method|submethod|regex|code|any)\b|at \S+(?::\d+| line \d+)\s*$|-{4,}>|Actually thrown at:)/;
const HEADLINE =
  /^\s*(?:\(exit code \d+\)\s*)?(?:(?:===SORRY!===|\.\.\.)(?: Error while compiling(?: \S+)?)?|WARNINGS?(?: for .*)?:|Potential difficulties:)?/;
const TRAILING_PLACE = /\s+in (?:block|sub \S+|method \S+)(?: +<unit>.*| +at .*)$|\s*\(lines? [\d, ]+\)/;
const ELISION = /\(…\)|\[\.\.\.\]|…|\.\.\./;

function essence(line: string): string {
  return PLACE.test(line) ? '' : line.trimEnd().replace(HEADLINE, '').replace(TRAILING_PLACE, '').replace(/\s/g, '');
}

/** Whether a promised line is part of an error's frame, and so promises nothing by itself. */
export function isFrame(line: string): boolean {
  return essence(line.replaceAll(WRAP, ' ')).replace(ELISION, '') === '';
}

export interface Quoted {
  /** Where the next quotation is sought. */
  readonly end: number;
  /** It is in the last message, which is the one that ended a program that died. */
  readonly isInLast: boolean;
  /** It leaves none of that message out, or says that it does. */
  readonly isToTheEnd: boolean;
}

/** Standard error, as lines without their white space. */
export class Diagnostics {
  private readonly text: string;
  private readonly lastMessage: number;

  constructor(stderr: string) {
    let text = '';
    let [start, isOver, isHint] = [0, false, false];
    for (const line of stripVTControlCharacters(stderr).split('\n')) {
      // What the parser expected follows the place of a syntax error, and is no new message.
      isHint = /^\s+expecting any of:/.test(line) || (isHint && /^\s/.test(line));
      const said = isHint ? '' : essence(line);
      if (said && isOver) start = text.length;
      if (said) text += `${said}\n`;
      isOver = PLACE.test(line) || line.includes('===SORRY!===') || (isOver && !said);
    }
    this.text = text;
    this.lastMessage = start;
  }

  /** Finds promised lines as whole lines, from an offset on. */
  find(lines: readonly string[], from: number): Quoted | undefined {
    const said = lines.map((line) => essence(line.replaceAll(WRAP, ' '))).join('');
    const parts = said.replace(/(?<!\.)\.$/, '').split(ELISION);
    if (parts.join('').length < (parts.length > 1 ? 8 : 1)) return undefined;
    const spelled = parts.map((part) => [...part].map(escapeRegExp).join('\\n?')).join('[^]*?');
    const sought = new RegExp(`^${spelled}\\.?$`, 'gm');
    sought.lastIndex = from;
    const found = sought.exec(this.text);
    if (!found) return undefined;
    const end = sought.lastIndex + 1;
    const isToTheEnd = end >= this.text.length || parts.at(-1) === '';
    return { end, isInLast: end > this.lastMessage, isToTheEnd };
  }
}
