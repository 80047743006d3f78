/** A page being annotated. Mistakes are reported by their offset in its text. */
export interface Page {
  readonly file: string;
  readonly text: string;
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
