import { basename, dirname, join } from 'node:path';
import { ancestors, digestOf, fileId, type Root, slug } from '../../cases/ids.js';
import type { AnyCase } from '../../cases/source.js';
import { catalogFeatures } from '../../catalog/features.js';
import { docPageAt, featuresOfHeading, headingKeys } from '../../catalog/headings.js';
import { type Heading, headingsOf } from '../../catalog/pod.js';
import { type Language, languagePragma } from '../../probe/program.js';
import { rakuString } from '../../probe/quote.js';
import { readText } from '../../support/files.js';
import { shown, statOf } from '../../support/paths.js';
import { type CodeBlock, codeBlocksOf, headingsOver, isRaku } from './code-blocks.js';
import { contextOf, type Snippet } from './context.js';
import { whyUnjudged } from './doubts.js';
import { ownModulesOf } from './own-modules.js';
import { PRINTS } from './printing.js';
import { listing, type Promised, type Reading, readOutputs } from './promised-output.js';
import { whyUnsafe } from './safety.js';

/** A code block of a doc page that says what it prints. */
export interface Example extends AnyCase {
  readonly form: 'example';
  /** The nearest heading above it, numbered if the page repeats it. */
  readonly heading: string | undefined;
  /** The block as the page shows it. */
  readonly text: string;
  readonly preamble: string;
  /** The earlier blocks that it builds on. */
  readonly earlier: readonly string[];
  /** Its lines without their comments. */
  readonly code: readonly string[];
  readonly promises: readonly Promised[];
  readonly solo: boolean;
  /** Why it is not run, on any engine. */
  readonly skip: string | undefined;
}

const SECTION = 'examples';
const SIGNATURE = /^(?:(?:multi|proto|only)\s+)?(?:multi|method|submethod|sub)\s+[^\s{}]+\s*\([^{};]*\)[\w\s]*$/;

/** Ids start at the folder that holds `Type` or `Language`; elsewhere at the project's top, or its `doc` folder. */
export function pageRootOf(path: string): Root {
  const above = [...ancestors(path)];
  const has = (folder: string, names: readonly string[]): boolean => names.some((name) => statOf(join(folder, name)));
  const top = above.findIndex((folder) => has(folder, ['META6.json', '.git']));
  const within = top < 0 ? above : above.slice(0, top + 1);
  const folder =
    within.find((each) => has(each, ['Type', 'Language'])) ??
    above[top] ??
    within.find((each) => /^docs?$/.test(basename(each)));
  return folder ? { folder, members: '**/*' } : { folder: dirname(path), members: '*' };
}

/** Those of the nearest heading that names any, or else the page itself. */
function featuresOf(pageId: string, headings: readonly Heading[]): string[] {
  const page = docPageAt(`/${pageId}`);
  if (!page) return [];
  return (
    [...headings.map(({ title, markup }) => featuresOfHeading(page, title, markup)), [page.name]]
      .map((ids) => ids.filter((id) => catalogFeatures().has(id)))
      .find((ids) => ids.length > 0) ?? []
  );
}

/** A block with no promise of its own may have its output in the next one. */
function readingOf(block: CodeBlock, next: CodeBlock | undefined): Reading {
  const own = readOutputs(block.lines, block.start + 1);
  const code = own.code.map((line, at) =>
    SIGNATURE.test(line) && !own.code[at + 1]?.trimStart().startsWith('{') ? '' : line,
  );
  if (own.promises.length > 0 || !next || !code.some((line) => PRINTS.test(line))) return { ...own, code };
  if (next.config.get('lang') === 'output')
    return { ...own, code, promises: [listing(next.lines, next.start + 1, code)] };
  const theirs = readOutputs(next.lines, next.start + 1);
  if (theirs.code.some((line) => line.trim())) return { ...own, code };
  return { ...theirs, code, promises: theirs.promises.map((each) => ({ ...each, statement: [0, code.length - 1] })) };
}

/** The docs leave out `use v6.e.PREVIEW` where the text before an example says that it needs that version. */
function languageOf(prose: readonly string[], code: string): Language | undefined {
  const isNeeded = /\b(?:as of|since|from|available (?:in|as of)|in)\b[^.]{0,30}\b6\.e\b/i.test(prose.join(' '));
  return isNeeded && !/\buse v6/.test(code) ? '6.e' : undefined;
}

export function loadPage(path: string): Example[] {
  const file = shown(path);
  const lines = readText(file).split(/\r?\n/);
  const pageId = fileId(path, pageRootOf(path).folder);
  const headingsAt = headingsOver(lines);
  const keyOf = headingKeys();
  const keys = new Map(headingsOf(lines).map(({ lastLine, title }) => [lastLine, keyOf(title)]));
  const blocks = codeBlocksOf(lines);
  const snippets: Snippet[] = [];
  const repeats = new Map<string, number>();
  return blocks.flatMap((block, at): Example[] => {
    if (!isRaku(block)) return [];
    const headings = headingsAt(block.start);
    const section = headings[0]?.lastLine ?? -1;
    const next = blocks[at + 1];
    const reading = readingOf(
      block,
      next && (headingsAt(next.start)[0]?.lastLine ?? -1) === section ? next : undefined,
    );
    const code = reading.code.join('\n');
    if (!code.trim()) return [];
    const skipTest = block.config.get('skip-test');
    snippets.push({
      code,
      preamble: block.config.get('preamble') ?? '',
      section,
      isUnfit: skipTest !== undefined || /^CATCH\b/m.test(code),
    });
    if (reading.promises.length === 0) return [];

    const context = contextOf(snippets);
    const { preamble, earlier } = 'lacks' in context ? { preamble: '', earlier: [] } : context;
    const whole = [preamble, ...earlier, code].join('\n');
    const modules = ownModulesOf(path, whole);
    const unsafe = whyUnsafe(whole, modules?.names, modules?.code);
    const skip = [
      skipTest !== undefined && `the page marks it :skip-test${skipTest && `: ${skipTest}`}`,
      unsafe && `it ${unsafe}`,
      'lacks' in context && `it needs ${context.lacks}, which the page does not give`,
      whyUnjudged(reading, whole),
    ].find((why) => typeof why === 'string');

    const prose = lines.slice(section + 1, block.start);
    const plain = code.trim().replace(/\s+/g, ' ');
    const key = `${slug(plain).split('-').slice(0, 5).join('-')}-${digestOf(plain).slice(0, 6)}`;
    const nth = (repeats.get(key) ?? 0) + 1;
    repeats.set(key, nth);
    const opening = [...plain].length > 60 ? `${[...plain].slice(0, 60).join('')}…` : plain;
    return [
      {
        form: 'example',
        id: `${pageId}/${key}${nth > 1 ? `-${nth}` : ''}`,
        name: headings[0] ? `${headings[0].title}: ${opening}` : opening,
        section: SECTION,
        features: featuresOf(pageId, headings),
        basis: 'spec',
        place: { file, line: block.start + 1, column: 1 },
        heading: keys.get(section),
        text: block.lines.join('\n'),
        preamble:
          languagePragma(languageOf(prose, whole)) +
          (modules ? `use lib ${rakuString(modules.top)};\n` : '') +
          preamble,
        earlier,
        code: reading.code,
        promises: reading.promises,
        solo: block.config.has('solo'),
        skip,
      },
    ];
  });
}
