// Pieces of regular expressions that find words in Raku text.

export const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*(?:['-][\p{L}_][\p{L}\p{N}_]*)*`;
export const START = String.raw`(?<![\p{L}\p{N}_$@%&]|[\p{L}\p{N}]-|[$@%&][.!*^])`;
export const END = String.raw`(?![\p{L}\p{N}_]|-\p{L})`;

export function words(alternatives: string): RegExp {
  return new RegExp(`${START}(?:${alternatives})${END}`, 'u');
}

/** As `words`, but also behind a sigil: a routine in `&exit` and `&*chdir`, and a package in `$PROCESS::OUT`. */
export function coreNames(alternatives: string): RegExp {
  return new RegExp(`(?:${START}|&\\*?|[$@%](?=\\p{Lu}+::))(?:${alternatives})${END}`, 'u');
}

export function pattern(source: string): RegExp {
  return new RegExp(source, 'gu');
}
