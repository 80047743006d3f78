import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Results } from '../results/model.js';
import { resultsJson } from '../results/store.js';
import { writeAtomically, writing } from '../support/files.js';
import { assertOursToWrite, assertWritableFolder } from '../support/overwrite.js';
import { checkFailureFiles, clearFailureFiles } from './failure-files.js';
import { junitXml } from './junit.js';
import { type Matrix, matrixJson } from './matrix.js';
import { matrixMarkdown } from './matrix-table.js';
import { tapText } from './tap.js';

interface Report {
  /** How every release's file of this name begins. */
  readonly beginning: RegExp;
  render(results: Results, matrix: Matrix): string;
}

const STORED_JSON = /^\{\s*"format":\s*\d+,\s*"engine":/;

/** results.json comes last, so that its presence means that all the others are whole. */
const REPORTS: Readonly<Record<string, Report>> = {
  'results.tap': { beginning: /^TAP version 13\r?\n1\.\.\d+\r?\n# engine: /, render: tapText },
  'junit.xml': { beginning: /^<\?xml [^>]*>\s*<!-- format: \d+ -->/, render: junitXml },
  'matrix.md': {
    beginning: /^<!-- format: \d+ -->\s*# Coverage matrix/,
    render: (results, matrix) => matrixMarkdown(matrix, results),
  },
  'matrix.json': { beginning: STORED_JSON, render: (_, matrix) => matrixJson(matrix) },
  'results.json': { beginning: STORED_JSON, render: resultsJson },
};

function checkReports(folder: string): void {
  assertWritableFolder(folder);
  assertOursToWrite(Object.entries(REPORTS).map(([name, { beginning }]) => [join(folder, name), beginning] as const));
}

export function checkReportFolder(folder: string): void {
  checkReports(folder);
  checkFailureFiles(folder);
}

function removeReports(folder: string): void {
  checkReports(folder);
  writing(folder, () => {
    mkdirSync(folder, { recursive: true });
    for (const name of Object.keys(REPORTS).reverse()) rmSync(join(folder, name), { force: true });
  });
}

/** Done before the first case runs: an earlier run's reports must not pass for those of one that was interrupted. */
export function clearReports(folder: string): void {
  removeReports(folder);
  clearFailureFiles(folder);
}

export function writeReports(folder: string, results: Results, matrix: Matrix): void {
  removeReports(folder);
  for (const [name, { render }] of Object.entries(REPORTS))
    writeAtomically(join(folder, name), render(results, matrix));
}
