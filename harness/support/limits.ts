export const MIB = 1024 * 1024;

/** Far above real use; docs/running.md states them. */
export const LIMITS = {
  fileBytes: 8 * MIB,
  resultsBytes: 256 * MIB,
  nesting: 64,
  /** Values, and characters, that the aliases of one YAML file may expand to. */
  aliasValues: 500_000,
  aliasCharacters: 64 * MIB,
  /** What one rule's rows and forms, and all those of one file, may expand to. */
  casesOfRule: 1000,
  casesOfFile: 50_000,
  /** Standard output and standard error together. */
  caseOutputBytes: 4 * MIB,
  testFileOutputBytes: 64 * MIB,
  timeoutSeconds: 86_400,
  /** How much of one text a report keeps. */
  shownCharacters: 4000,
} as const;
