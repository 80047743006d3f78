// Markers in Markdown and HTML: <!-- roastery: KEY -->the figure<!-- /roastery -->
import { entities } from '../report/escape.js';
import type { Edit, Page } from './edit.js';

const MARKER = /<!--\s*(?:roastery:\s*(.*?)|\/roastery)\s*-->/g;
const CLOSE = '<!-- /roastery -->';

const HTML_VERBATIM = /<(script|style|textarea)\b[\s\S]*?<\/\1\s*>/gi;
const FENCED_CODE =
  /^[ \t>]*(?:[-*+] +|\d+\. +)?(([`~])\2{2,})[^`\r\n]*\r?\n[\s\S]*?(?:^[ \t>]*\1\2*[ \t]*\r?$|$(?![\s\S]))/gm;
const CODE_SPAN = /(?<![`\\])(`+)(?!`)[^\r\n]*?(?<!`)\1(?!`)/g;

function blanked(text: string, patterns: readonly RegExp[]): string {
  return patterns.reduce((rest, pattern) => rest.replace(pattern, (found) => found.replace(/[^\r\n]/g, ' ')), text);
}

/** A marker that is shown as code, as in a page about markers, is not one. */
function editsOutside(verbatim: readonly RegExp[], page: Page): Edit[] {
  const markers = [...blanked(page.text, verbatim).matchAll(MARKER)];
  return markers.flatMap(({ 0: whole, 1: key, index }, at): Edit[] => {
    if (key === undefined) {
      if (markers[at - 1]?.[1] === undefined) page.report(index, `${CLOSE} closes no marker`);
      return [];
    }
    const figure = page.figure(key.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&'), index);
    if (figure === undefined) return [];
    const start = index + whole.length;
    const next = markers[at + 1];
    if (!next || next[1] !== undefined) return [{ start, end: start, text: entities(figure) + CLOSE }];
    const between = page.text.slice(start, next.index);
    if (/[\r\n]/.test(between.trim())) {
      page.report(
        index,
        `several lines stand between this marker and the next ${CLOSE}, and would be lost; close the marker sooner`,
      );
      return [];
    }
    const before = between.trim()
      ? between.length - between.trimStart().length
      : (/^[ \t]*\r?\n/.exec(between)?.[0].length ?? 0);
    const ownLine = before > 0 && !between.trim() ? (/\r?\n/.exec(between)?.[0] ?? '') : '';
    return [{ start: start + before, end: start + before + between.trim().length, text: entities(figure) + ownLine }];
  });
}

export function htmlEdits(page: Page): Edit[] {
  return editsOutside([HTML_VERBATIM], page);
}

export function markdownEdits(page: Page): Edit[] {
  return editsOutside([FENCED_CODE, CODE_SPAN, HTML_VERBATIM], page);
}
