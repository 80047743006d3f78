import { accessSync, constants, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Results } from '../results/model.js';
import { resultsJson } from '../results/store.js';
import { writeAtomically, writing } from '../support/files.js';
import { junitXml } from './junit.js';
import { type Matrix, matrixJson } from './matrix.js';
import { matrixMarkdown } from './matrix-table.js';
import { tapText } from './tap.js';

/** results.json comes last, so that its presence means that all the others are whole. */
const REPORTS: Readonly<Record<string, (results: Results, matrix: Matrix) => string>> = {
  'results.tap': tapText,
  'junit.xml': junitXml,
  'matrix.md': (results, matrix) => matrixMarkdown(matrix, results),
  'matrix.json': (_, matrix) => matrixJson(matrix),
  'results.json': resultsJson,
};

/** Done before the first case runs: an earlier run's reports must not pass for those of one that was interrupted. */
export function clearReports(folder: string): void {
  writing(folder, () => {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    for (const name of Object.keys(REPORTS).reverse()) rmSync(join(folder, name), { force: true });
  });
}

export function writeReports(folder: string, results: Results, matrix: Matrix): void {
  for (const [name, render] of Object.entries(REPORTS)) writeAtomically(join(folder, name), render(results, matrix));
}
