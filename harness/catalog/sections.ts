import { readdirSync, readFileSync } from 'node:fs';
import { z } from 'zod';
import { InputError } from '../support/errors.js';
import { bundled } from '../support/paths.js';
import { filledText, readValid } from '../support/schema.js';
import { sectionHint } from './hints.js';

export interface StoredSection {
  readonly id: string;
  readonly title: string;
  /** 1 for a top-level heading. */
  readonly depth: number;
}

export interface StoredSynopsis {
  readonly id: string;
  readonly title: string;
  readonly file: string;
  readonly sections: readonly StoredSection[];
}

/** A heading, or (at depth 0) a whole synopsis. */
export interface Section extends StoredSection {
  readonly synopsis: string;
  readonly parent: string | undefined;
  /** Why no case can state it. A mark holds for the subsections too. */
  readonly untestable: string | undefined;
  readonly url: string;
}

/** Every section by id, in reading order, each synopsis before its headings. */
export type Sections = ReadonlyMap<string, Section>;

let loaded: Sections | undefined;

export function catalogSections(): Sections {
  loaded ??= readSections();
  return loaded;
}

export function synopsisOf(section: string): string {
  return section.split('/')[0] ?? section;
}

export function unknownSection(typed: string, known: Iterable<string> = catalogSections().keys()): string {
  return `unknown section "${typed}"${sectionHint(typed, known)}`;
}

function readSections(): Sections {
  const { commit, synopses } = JSON.parse(readFileSync(bundled('catalog', 'sections.json'), 'utf8')) as {
    commit: string;
    synopses: StoredSynopsis[];
  };
  const reasons = readReasons(synopses.flatMap(({ id, sections }) => [id, ...sections.map((section) => section.id)]));
  const all = new Map<string, Section>();
  for (const { id: synopsis, title, file, sections } of synopses) {
    const page = `https://github.com/Raku/old-design-docs/blob/${commit}/${file}`;
    const open: Section[] = [];
    for (const stored of [{ id: synopsis, title, depth: 0 }, ...sections]) {
      const parent = open[stored.depth - 1];
      const untestable = reasons.get(stored.id) ?? parent?.untestable;
      const anchor = stored.title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-');
      const section = { ...stored, synopsis, parent: parent?.id, untestable, url: parent ? `${page}#${anchor}` : page };
      open[stored.depth] = section;
      all.set(section.id, section);
    }
  }
  return all;
}

function readReasons(ids: readonly string[]): Map<string, string> {
  const known = new Set(ids);
  const reasons = new Map<string, string>();
  for (const name of readdirSync(bundled('catalog', 'untestable'))) {
    const { value, file } = readValid(z.record(z.string(), filledText), bundled('catalog', 'untestable', name));
    for (const [id, reason] of Object.entries(value)) {
      if (!known.has(id)) throw new InputError([{ ...file.locate([id], 'key'), message: unknownSection(id, ids) }]);
      reasons.set(id, reason);
    }
  }
  return reasons;
}

/** A section's id, then those of the sections that hold it, up to its synopsis. */
export function withAncestors(id: string): string[] {
  const parent = catalogSections().get(id)?.parent;
  return parent === undefined ? [id] : [id, ...withAncestors(parent)];
}
