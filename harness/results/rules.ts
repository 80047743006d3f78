/** Fewer rules than this are thin evidence. */
export const FEWEST_RULES = 3;

export function isThin(rules: number): boolean {
  return rules > 0 && rules < FEWEST_RULES;
}

/** How many rules these cases come from. Rows and forms multiply cases, and leave this as it is. */
export function countRules(cases: readonly { readonly id: string; readonly rule?: string | undefined }[]): number {
  return new Set(cases.map(({ id, rule }) => rule ?? id)).size;
}
