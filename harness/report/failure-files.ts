// A file for each failure, with all that its case printed. results.json keeps only the two ends of a long output.
import { lstatSync, mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '../cases/ids.js';
import { type CaseResult, type Results, runLabel, type WholeOutput } from '../results/model.js';
import { writing } from '../support/files.js';
import { assertOursToWrite, assertWritableFolder } from '../support/overwrite.js';
import { statOf } from '../support/paths.js';
import { visible } from '../support/text.js';
import { failureLines, placeOf } from './failure.js';

const BEGINNING = /^Roastery: a failure on /;
const NAME = /\.[\da-f]{8}\.txt$/;

export function failureFolder(out: string): string {
  return join(out, 'failures');
}

/** An id may be long, or hold anything. The digest keeps two alike apart. */
function fileName(id: string): string {
  const plain = id.replace(/[^\w/@+-]+/g, '-').replaceAll('/', '.');
  return `${plain.replace(/^\W+/, '').slice(0, 150) || 'case'}.${digestOf(id).slice(0, 8)}.txt`;
}

function earlierFiles(folder: string): string[] {
  if (!statOf(folder)?.isDirectory()) return [];
  return writing(folder, () => readdirSync(folder)).flatMap((name) => (NAME.test(name) ? join(folder, name) : []));
}

/** A file that is not named as ours are is left alone. */
export function checkFailureFiles(out: string): void {
  assertWritableFolder(failureFolder(out));
  assertOursToWrite(earlierFiles(failureFolder(out)).map((file) => [file, BEGINNING] as const));
}

export function clearFailureFiles(out: string): void {
  const folder = failureFolder(out);
  checkFailureFiles(out);
  const files = earlierFiles(folder);
  writing(folder, () => {
    for (const file of files) rmSync(file);
    if (files.length > 0 && readdirSync(folder).length === 0 && lstatSync(folder).isDirectory()) rmdirSync(folder);
  });
}

export function writeFailureFile(out: string, result: CaseResult, run: Results, output: WholeOutput | undefined): void {
  const detail = failureLines(output ? { ...result, stdout: undefined, stderr: undefined } : result, run);
  const head = [`Roastery: a failure on ${runLabel(run)}`, result.id, `${result.name} (${placeOf(result)})`];
  const streams = Object.entries({ output: output?.stdout, error: output?.stderr }).flatMap(([name, bytes]) =>
    bytes?.length ? [Buffer.from(`\n--- standard ${name}\n`), bytes] : [],
  );
  const code = result.code ? ['', '--- code', result.code.trimEnd()] : [];
  const text = [...head.map((line) => visible(line)), '', ...detail, ...code, ''].join('\n');
  const file = join(failureFolder(out), fileName(result.id));
  writing(file, () => {
    mkdirSync(failureFolder(out), { recursive: true });
    writeFileSync(file, Buffer.concat([Buffer.from(text), ...streams]), { flag: 'wx' });
  });
}
