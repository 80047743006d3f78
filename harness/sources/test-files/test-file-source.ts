import { checkoutOf } from '../../cases/ids.js';
import { neighboursByRoot } from '../../cases/neighbours.js';
import type { Source } from '../../cases/source.js';
import { comment } from '../../probe/quote.js';
import { TEST_FILE } from '../../results/model.js';
import { collecting } from '../../support/errors.js';
import { namesTSpec } from './stage.js';
import { loadTestFile, staleSmartlinks, type TestFile, TestFileIndex, textOf } from './test-file.js';
import { runTestFile, type TestFileOptions, timingScale } from './test-file-runner.js';

export const testFiles: Source<TestFile, TestFileOptions> = {
  form: 'test-file',
  endings: ['.t', '.rakutest'],
  recordedAs: TEST_FILE,
  load(files, problems) {
    const index = new TestFileIndex();
    return files.flatMap((file) => collecting(problems, () => loadTestFile(file, index)) ?? []);
  },
  neighboursOf(file) {
    const checkout = checkoutOf(file.path);
    return checkout ? { roots: [{ folder: checkout, members: '**/*' }] } : neighboursByRoot(file);
  },
  contentOf: ({ digest, markers }) => [digest, markers],
  otherSectionsOf: ({ sections }) => sections,
  lint: (files) => files.flatMap(staleSmartlinks),
  checkReady: timingScale,
  run: runTestFile,
  describe: ({ digest, sections, declared = null }) => ({ digest, kind: TEST_FILE, sections: [...sections], declared }),
  repro({ id, path, checkout }) {
    const text = textOf(path);
    const top = namesTSpec(text) ? ' from a folder that has its checkout as t/spec' : ' from the top of its checkout';
    const where = checkout ? top : '';
    return `${comment(`${id} is a test file that judges itself: run it${where}. Expected: no "not ok" without a TODO.`)}\n${text}`;
  },
};
