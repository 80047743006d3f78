import { fileError } from './errors.js';
import { lineAt } from './files.js';

/** In the first column these are no part of any YAML or JSON that we read: code in a block is indented. */
export function refuseConflictMarkers(file: string, text: string): void {
  const at = text.search(/(?<![^\n])(?:(?:<{7}|>{7}|\|{7})(?: |\n|$)|={7}(?:\n|$))/);
  if (at >= 0) throw fileError(file, 'a merge conflict marker; resolve the conflict first', lineAt(text, at));
}
