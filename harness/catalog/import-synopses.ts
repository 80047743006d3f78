import { basename, join } from 'node:path';
import { globSync } from 'glob';
import { RoasteryError } from '../support/errors.js';
import { readText } from '../support/files.js';
import { groupBy } from '../support/text.js';
import { headingsOf } from './pod.js';
import type { StoredSection, StoredSynopsis } from './sections.js';

const FRONT_MATTER = new Set(['TITLE', 'VERSION', 'AUTHOR', 'AUTHORS']);

/** Reads the section names of a Raku/old-design-docs checkout, without the glossary and the superseded files. */
export function importSynopses(checkout: string): StoredSynopsis[] {
  const files = globSync(['S[0-9][0-9]-*.{pod,pod6}', 'S32-*/*.pod'], {
    cwd: checkout,
    posix: true,
    ignore: ['S99-*', '**/*-OLD.*'],
  });
  if (files.length === 0)
    throw new RoasteryError(`${checkout} has no synopses; name a checkout of Raku/old-design-docs`);
  return files.sort().map((file) => {
    const stem = basename(file).replace(/\.pod6?$/, '');
    const id = file.includes('/') ? `S32::${stem}` : stem.slice(0, 3);
    const title = stem.replace(/^S\d\d-/, '').replaceAll('-', ' ');
    return { id, title, file, sections: sectionsOf(id, readText(join(checkout, file))) };
  });
}

function sectionsOf(synopsis: string, pod: string): StoredSection[] {
  const open: { level: number; title: string }[] = [];
  const trails = headingsOf(pod.split('\n'))
    .filter(({ title }) => !FRONT_MATTER.has(title))
    .map((heading) => {
      while ((open.at(-1)?.level ?? 0) >= heading.level) open.pop();
      open.push(heading);
      return { title: heading.title, parent: open.at(-2)?.title, depth: open.length };
    });
  const namesakes = groupBy(trails, ({ title }) => [title]);
  const taken = new Map<string, number>();
  return trails.map(({ title, parent, depth }) => {
    const shared = (namesakes.get(title)?.length ?? 0) > 1;
    const name = shared && parent ? `${parent}/${title}` : title;
    const nth = (taken.get(name) ?? 0) + 1;
    taken.set(name, nth);
    return { id: `${synopsis}/${name}${nth > 1 ? ` (${nth})` : ''}`, title, depth };
  });
}
