import type { Source } from '../cases/source.js';
import { examples } from './examples/example-source.js';
import { specs } from './specs/spec-source.js';
import type { TestFileOptions } from './test-files/test-file-runner.js';
import { testFiles } from './test-files/test-file-source.js';

const LIST = [specs, testFiles, examples] as const;

export type Case = Parameters<(typeof LIST)[number]['run']>[0];
export type SourceOptions = TestFileOptions;
export type CaseSource = Source<Case, SourceOptions>;

export const SOURCES: readonly CaseSource[] = LIST;

export function sourceOf({ form }: Case): CaseSource {
  const source = SOURCES.find((each) => each.form === form);
  if (!source) throw new Error(`no source has cases of the form "${form}"`);
  return source;
}

export function sourceOfFile(path: string): CaseSource | undefined {
  const name = path.toLowerCase();
  return SOURCES.find(({ endings }) => endings.some((ending) => name.endsWith(ending)));
}
