import type { Coverage } from '../coverage/coverage-model.js';
import { depthText, exampleText, figureText } from '../coverage/figure-text.js';
import { discover } from '../support/discover.js';
import { InputError, type Problem } from '../support/errors.js';
import { decode, encode, encodingOf, lineAt, readBytes } from '../support/files.js';
import { shown } from '../support/paths.js';
import { didYouMean } from '../support/text.js';
import { builtSiteEdits } from './built-site.js';
import { htmlEdits, markdownEdits } from './comments.js';
import { applyEdits, type Edit, type Page } from './edit.js';
import { rakudocEdits } from './rakudoc.js';

const FORMATS: readonly (readonly [RegExp, (page: Page) => Edit[]])[] = [
  [/\.(?:md|markdown)$/i, markdownEdits],
  [/\.html?$/i, (page) => [...htmlEdits(page), ...builtSiteEdits(page)]],
  [/\.(?:rakudoc|pod6)$/i, rakudocEdits],
];

export function findPages(paths: readonly string[], problems: Problem[]): string[] {
  const wanted = {
    matches: (path: string) => FORMATS.some(([ending]) => ending.test(path)),
    names: '.md, .html, .rakudoc or .pod6',
  };
  return discover(paths, wanted, problems)
    .map(({ path }) => shown(path))
    .sort();
}

export interface StalePage {
  readonly file: string;
  /** Where the first stale figure is. */
  readonly line: number;
  readonly content: Buffer;
}

function lookUpExamples(name: string, { examples, engines }: Coverage): { text: string } | { mistake: string } {
  if (!examples) return { mistake: 'the coverage file has no doc examples; give report the results of a run of them' };
  const figures = new Map(Object.entries({ '': examples.overall, ...examples.features, ...examples.pages }));
  const figure = figures.get(name);
  return figure
    ? { text: exampleText(figure, engines) }
    : { mistake: `no examples of "${name}"${didYouMean(name, figures.keys())}` };
}

/** A key is a feature, or `routine NAME`, `section ID`, `examples` with or without a feature or page, or `overall` and `sections`, `routines`, `language` or `depth`. */
function lookUp(key: string, coverage: Coverage): { text: string } | { mistake: string } {
  if (/^examples(?: |$)/.test(key)) return lookUpExamples(key.slice('examples'.length).trim(), coverage);
  if (key === 'overall depth')
    return coverage.depth
      ? { text: depthText(coverage.depth) }
      : { mistake: 'the coverage file has no depth; give report a --depth' };
  const [, kind = 'feature', name = key] = /^(routine|section|overall) +(.*)$/.exec(key) ?? [];
  const figures =
    { routine: coverage.routines, section: coverage.sections, overall: coverage.overall }[kind] ?? coverage.features;
  const figure = Object.hasOwn(figures, name) ? figures[name] : undefined;
  if (figure) return { text: figureText(figure, coverage.engines) };
  return {
    mistake: `unknown ${kind === 'overall' ? 'overall figure' : kind} "${name}"${didYouMean(name, Object.keys(figures))}`,
  };
}

/** The page with current figures, in its own encoding, or nothing if it has them already. */
export function annotatePage(
  file: string,
  coverage: Coverage,
  site: string,
  warnings: Problem[],
): StalePage | undefined {
  const bytes = readBytes(file);
  const text = decode(file, bytes);
  const problems: Problem[] = [];
  const problem = (offset: number, message: string): Problem => ({
    file,
    line: lineAt(text, offset),
    column: offset - text.slice(0, offset).lastIndexOf('\n'),
    message,
  });
  const page: Page = {
    file,
    text,
    coverage,
    site,
    report: (offset, message) => problems.push(problem(offset, message)),
    headed: (ids, offset) =>
      ids.flatMap((id) => {
        const figure = Object.hasOwn(coverage.features, id) ? coverage.features[id] : undefined;
        if (!figure) warnings.push(problem(offset, `warning: unknown feature "${id}", so its heading gets no figure`));
        return figure ? { id, figure } : [];
      }),
    figure(key, offset) {
      const found = lookUp(key, coverage);
      if ('text' in found) return found.text;
      this.report(offset, found.mistake);
      return undefined;
    },
  };
  const edits = FORMATS.find(([ending]) => ending.test(file))?.[1](page) ?? [];
  if (problems.length > 0) throw new InputError(problems);
  const stale = edits.filter((edit) => text.slice(edit.start, edit.end) !== edit.text);
  if (stale.length === 0) return undefined;
  const line = lineAt(text, Math.min(...stale.map(({ start }) => start)));
  return { file, line, content: encode(applyEdits(text, stale), encodingOf(bytes)) };
}
