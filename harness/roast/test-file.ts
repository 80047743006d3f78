import { join } from 'node:path';
import type { TestFile } from '../load/case.js';
import { ancestors, digestOf, fileId, formerIds, idPathOf, rootOf } from '../load/ids.js';
import type { FoundFile } from '../support/discover.js';
import type { Problem } from '../support/errors.js';
import { readBytes, readText } from '../support/files.js';
import { MIB } from '../support/limits.js';
import { shown, statOf } from '../support/paths.js';
import { declaredBy } from './declared.js';
import { smartlinksOf, synopsisOfFolder } from './smartlinks.js';

/** The section of a test file that belongs to no synopsis. */
const NO_SYNOPSIS = 'other';
const TEST_FILE_BYTES = 64 * MIB;

/** Finds the checkout of each test file, and reads each checkout's spectest.data once. */
export class TestFileIndex {
  private readonly lists = new Map<string, Map<string, string[]> | undefined>();

  checkoutOf(path: string): string | undefined {
    return [...ancestors(path)].find((folder) =>
      ['spectest.data', 'fudge'].some((name) => statOf(join(folder, name))?.isFile()),
    );
  }

  markersOf(checkout: string, id: string): string[] {
    if (!this.lists.has(checkout)) this.lists.set(checkout, readSpectestData(join(checkout, 'spectest.data')));
    const list = this.lists.get(checkout);
    return list ? (list.get(id) ?? ['unlisted']) : [];
  }
}

function readSpectestData(path: string): Map<string, string[]> | undefined {
  if (!statOf(path)) return undefined;
  return new Map(
    readText(shown(path))
      .split('\n')
      .flatMap((line): [string, string[]][] => {
        const [file = '', markers = ''] = line.split('#');
        return file.trim() ? [[file.trim(), markers.toLowerCase().match(/\S+/g) ?? []]] : [];
      }),
  );
}

/** Decoding is the engine's business: a test file may hold odd bytes on purpose. */
export function sourceOf(path: string): string {
  return readBytes(shown(path), TEST_FILE_BYTES).toString().replaceAll('\r\n', '\n');
}

export function loadTestFile(file: FoundFile, index: TestFileIndex): TestFile {
  const { path, named } = file;
  const source = sourceOf(path);
  const checkout = index.checkoutOf(path);
  const idPath = idPathOf(file);
  const id = checkout ? fileId(path, checkout) : fileId(idPath, rootOf(idPath).folder);
  const formerId = checkout ? undefined : formerIds(idPath, path)?.(id);
  const markers = checkout ? index.markersOf(checkout, id) : [];
  const sections = [...new Set(smartlinksOf(source).flatMap(({ section }) => section ?? []))];
  return {
    form: 'test-file',
    id,
    ...(formerId ? { formerId } : {}),
    name: id,
    section: sections[0] ?? synopsisOfFolder(id) ?? NO_SYNOPSIS,
    sections,
    features: [],
    basis: 'spec',
    place: { file: shown(path), line: 1, column: 1 },
    path,
    checkout,
    markers: named ? [] : markers,
    slow: markers.some((marker) => ['slow', 'long', 'stress'].includes(marker)),
    declared: declaredBy(source),
    digest: digestOf(source),
  };
}

export function staleSmartlinks({ path, place }: TestFile): Problem[] {
  return smartlinksOf(sourceOf(path))
    .filter(({ section }) => section === undefined)
    .map(({ line, column, text }) => ({
      file: place.file,
      line,
      column,
      message: `smartlink no longer resolves: ${text}`,
    }));
}
