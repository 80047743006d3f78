import { digestOf } from '../../cases/ids.js';
import type { Source } from '../../cases/source.js';
import { comment } from '../../probe/quote.js';
import { EXAMPLE } from '../../results/model.js';
import { collecting } from '../../support/errors.js';
import { readText } from '../../support/files.js';
import { type Example, loadPage, pageRootOf } from './example.js';
import { programOf, runExample, sharing } from './example-runner.js';

/** No line number is in it, so that it survives edits elsewhere on the page. */
function contentOf({ preamble, earlier, code, promises, skip }: Example): unknown {
  return [preamble, earlier, code, promises.map(({ text }) => text), skip];
}

export const examples: Source<Example> = {
  form: 'example',
  endings: ['.rakudoc', '.pod6'],
  onlyAlone: true,
  load: (files, problems) => files.flatMap(({ path }) => collecting(problems, () => loadPage(path)) ?? []),
  neighboursOf: ({ path }) => ({ roots: [pageRootOf(path)] }),
  idPathOfNeighbour: (path) =>
    /OUTPUT|=(?:\w+ )?output|lang<output>/.test(collecting([], () => readText(path)) ?? '') ? path : undefined,
  contentOf,
  run: runExample,
  sharing,
  describe: (each) => ({
    kind: EXAMPLE,
    digest: digestOf(JSON.stringify(contentOf(each))),
    ...(each.heading === undefined ? {} : { heading: each.heading }),
    code: programOf(each, each.text),
  }),
  repro(each) {
    const place = `${each.place.file}:${each.place.line}`;
    const program = programOf(each, each.text);
    // What was judged unfit to run is not handed over ready to run.
    return each.skip === undefined
      ? `${comment(place)}\n${program}`
      : `${comment(`${place} is not run, because ${each.skip}\n${program.trimEnd()}`)}\n`;
  },
};
