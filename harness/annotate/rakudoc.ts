// In RakuDoc a figure is one `=para` line, under `=comment roastery: KEY` or under a routine's heading on a type page.
import { resolve } from 'node:path';
import { routineOfHeading, typeOfPage } from '../catalog/import-docs.js';
import { headingsOf, podLines } from '../catalog/pod.js';
import { withSlashes } from '../support/paths.js';
import { visible } from '../support/text.js';
import type { Edit, Page } from './edit.js';

const LEAD = '=para Roastery: ';

function escaped(text: string): string {
  return visible(text).replace(/[<>«»]/g, (char) => `E<${char.charCodeAt(0)}>`);
}

/** The type that a Raku/doc type page documents: by its path below `Type`, or else by its title. */
function typeOf({ file, text }: Page): string | undefined {
  const below = /^.*\/Type\/(.+)$/.exec(withSlashes(resolve(file)))?.[1];
  if (below) return typeOfPage(below);
  if (/:kind\("(?!Type")/.test(text)) return undefined;
  if (/^=TITLE Independent routines/m.test(text)) return 'independent-routines';
  return /^=TITLE +(?:class|role|enum|subset|module|package) +(\S+)/im.exec(text)?.[1];
}

export function rakudocEdits(page: Page): Edit[] {
  const lines = page.text.split(/(?<=\n)/);
  const starts = [0, ...[...page.text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const bare = lines.map((line) => line.replace(/^\ufeff/, '').trimEnd());
  const type = typeOf(page);

  const marked = podLines(bare).flatMap(({ line, index }) => {
    const key = /^\s*=comment +roastery: *(.*)/.exec(line)?.[1];
    return key === undefined ? [] : [{ key, lastLine: index }];
  });
  const headed = headingsOf(bare).flatMap(({ title, lastLine }) => {
    const routine = type && routineOfHeading(title);
    return routine ? [{ key: `${type}.${routine}`, lastLine }] : [];
  });

  return [...marked, ...headed].flatMap(({ key, lastLine }): Edit[] => {
    const figure = page.figure(key, starts[lastLine] ?? 0);
    if (figure === undefined) return [];
    // A heading or comment runs on to the next blank line or directive; so would a line put inside it.
    let last = lastLine;
    while (/^\s*[^=\s]/.test(bare[last + 1] ?? '')) last++;
    const indent = /^[ \t]*/.exec(bare[lastLine] ?? '')?.[0] ?? '';
    const line = indent + LEAD + escaped(figure);
    const next = bare[last + 1] ?? '';
    if (next.startsWith(indent + LEAD)) {
      const start = starts[last + 1] ?? 0;
      return [{ start, end: start + next.length, text: line }];
    }
    const end = (starts[last] ?? 0) + (lines[last] ?? '').replace(/\r?\n$/, '').length;
    return [
      { start: end, end, text: (/\r?\n/.exec(lines[last] ?? '')?.[0] ?? /\r?\n/.exec(page.text)?.[0] ?? '\n') + line },
    ];
  });
}
