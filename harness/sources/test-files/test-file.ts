import { join } from 'node:path';
import { checkoutOf, digestOf, fileId, formerIds, idPathOf, rootOf } from '../../cases/ids.js';
import type { AnyCase } from '../../cases/source.js';
import type { FoundFile } from '../../support/discover.js';
import type { Problem } from '../../support/errors.js';
import { readBytes, readText } from '../../support/files.js';
import { MIB } from '../../support/limits.js';
import { shown, statOf } from '../../support/paths.js';
import { declaredBy } from './declared.js';
import { smartlinksOf, synopsisOfFolder } from './smartlinks.js';

/** A `.t` or `.rakutest` file, which judges itself. */
export interface TestFile extends AnyCase {
  readonly form: 'test-file';
  readonly path: string;
  /** The roast checkout that holds it. */
  readonly checkout: string | undefined;
  readonly sections: readonly string[];
  /** Its markers in spectest.data, and `unlisted` if that leaves it out. None for a file that was named outright. */
  readonly markers: readonly string[];
  /** Whether spectest.data gives it more time, even when it was named outright. */
  readonly slow?: boolean;
  /** How many assertions its text declares; null if it gives no count. */
  readonly declared?: number | null;
  readonly digest: string;
}

/** The section of a test file that belongs to no synopsis. */
const NO_SYNOPSIS = 'other';
const TEST_FILE_BYTES = 64 * MIB;

/** Reads each checkout's spectest.data once. */
export class TestFileIndex {
  private readonly lists = new Map<string, Map<string, string[]> | undefined>();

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
export function textOf(path: string): string {
  return readBytes(shown(path), TEST_FILE_BYTES).toString().replaceAll('\r\n', '\n');
}

export function loadTestFile(file: FoundFile, index: TestFileIndex): TestFile {
  const { path, named } = file;
  const source = textOf(path);
  const checkout = checkoutOf(path);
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
  return smartlinksOf(textOf(path))
    .filter(({ section }) => section === undefined)
    .map(({ line, column, text }) => ({
      file: place.file,
      line,
      column,
      message: `smartlink no longer resolves: ${text}`,
    }));
}
