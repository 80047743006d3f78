import type { Coverage, Figure } from '../coverage/coverage-model.js';

/** A page being annotated. Mistakes are reported by their offset in its text. */
export interface Page {
  readonly file: string;
  readonly text: string;
  readonly coverage: Coverage;
  /** The coverage site's address, as this page should link to it. */
  readonly site: string;
  /** The figures of a heading's features. Warns of an unknown one, as the docs may be newer than the catalog. */
  headed(ids: readonly string[], offset: number): { readonly id: string; readonly figure: Figure }[];
  /** The current figure for a marker's key, as plain text. Reports an unknown key, and gives nothing. */
  figure(key: string, offset: number): string | undefined;
  report(offset: number, message: string): void;
}

/** Puts `text` in the place of the characters from `start` up to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let done = 0;
  let edited = '';
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    edited += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return edited + text.slice(done);
}
