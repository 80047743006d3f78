// Markers for the pages that Raku/doc-website builds. Its headings read
//   <h2 id="method_new" class="raku-h2"><a href="#top">method new<a class="raku-anchor" href="#method_new">§</a></a></h2>
// and its combined routine pages follow each "In Date" heading with a link to the section "in context".
import { resolve } from 'node:path';
import { type DocPage, docPageAt, featuresOfHeading, headingKeys } from '../catalog/headings.js';
import type { Coverage, ExampleFigure, Figure } from '../coverage/coverage-model.js';
import { depthText, engineText, evidenceText, examplePhrases, hasThinEvidence } from '../coverage/figure-text.js';
import { entities } from '../report/escape.js';
import { href, type Route } from '../site/client/route.js';
import { withSlashes } from '../support/paths.js';
import type { Edit, Page } from './edit.js';

const HEADING =
  /<h([1-6])\b[^>]*\bclass="[^"]*\braku-h\1\b[^"]*"[^>]*>(.*?)<\/h\1>((?:<p class="roastery\b.*?<\/p>)*)/gs;
const IN_CONTEXT = /^\s*(?:<!--.*?-->\s*)?<p>\s*See primary documentation\s*<a href="(\/[^"#]*)#(.*?)">in context</s;
const EDIT_LINK = /href="https:\/\/github\.com\/Raku\/doc\/edit\/[^"]*?(\/(?:Type|Language)\/[^"]+)"/;
const OLD_STYLE = /<style id="roastery">[^<]*<\/style>/;

/** It takes its colours from the page, so that it suits both of the site's themes. */
const STYLE = `<style id="roastery">${[
  'p.roastery{margin:-.3em 0 .8em;font-size:.8rem;line-height:1.6}',
  'p.roastery a{display:inline-block;max-width:100%;box-sizing:border-box;padding:.15em .6em;border:1px solid;border-radius:.4em;color:inherit;text-decoration:none;overflow-wrap:anywhere}',
  'p.roastery a:hover,p.roastery a:focus-visible{text-decoration:underline}',
  'p.roastery span{display:inline-block}',
  'p.roastery.thin a{border-style:dashed}',
  'p.roastery.untested a{padding:0;border:0;font-style:italic}',
].join('')}</style>`;

const NAMED_ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' };

function decoded(html: string): string {
  return html.replace(/&(?:#(\d{1,6})|(lt|gt|amp|quot|nbsp));/g, (_, code?: string, name = '') =>
    code ? String.fromCodePoint(Number(code)) : (NAMED_ENTITIES[name] ?? ''),
  );
}

function titleOf(inner: string): string {
  const text = inner.replace(/<a class="raku-anchor".*?<\/a>/s, '').replace(/<(?:[^<>"]|"[^"]*")*>/g, '');
  return decoded(text).replace(/\s+/g, ' ').trim();
}

/** An anchor has `_` for each space, and a number if the page repeats it. A name can hold `_` too. */
function featuresInContext(path: string, anchor: string, { features }: Coverage): string[] {
  const page = docPageAt(decoded(path));
  const target = decoded(anchor).replace(/_\d+$/, '');
  const readings = [target.replace('_', ' '), target.replaceAll('_', ' ')].map((title) =>
    page ? featuresOfHeading(page, title) : [],
  );
  return readings.find((ids) => ids.length > 0 && ids.every((id) => Object.hasOwn(features, id))) ?? readings[0] ?? [];
}

function phrasesOf(figure: Figure, engines: Coverage['engines']): string[] {
  if (figure.cases === 0) return ['no test cases yet'];
  const rates = Object.entries(figure.engines).map(
    ([key, { passed, percent, ran }]) =>
      `${engineText(key, engines)}: ${ran === 0 ? 'not run' : `${percent}% pass (${passed}/${figure.cases})`}`,
  );
  return [
    ...(figure.depth ? [depthText(figure.depth)] : figure.unmeasured ? ['depth not measured'] : []),
    evidenceText(figure) + (hasThinEvidence(figure) ? ', thin evidence' : ''),
    ...rates,
  ];
}

function marker(page: Page, id: string, figure: Figure, isNamed: boolean): string {
  const phrases = phrasesOf(figure, page.coverage.engines);
  const state = figure.cases === 0 ? ' untested' : hasThinEvidence(figure) ? ' thin' : '';
  const shown = [...(isNamed ? [id] : []), ...phrases].map((phrase) => `<span>${entities(phrase)}</span>`);
  const link = entities(page.site + href({ view: 'feature', id }));
  const label = entities(`Tests of ${id}: ${phrases.join('; ')}`);
  return `<p class="roastery${state}"><a href="${link}" aria-label="${label}">${shown.join(' &#183; ')}</a></p>`;
}

function examplesMarker(page: Page, figure: ExampleFigure, route: Route): string {
  const shown = examplePhrases(figure, page.coverage.engines).map((phrase) => `<span>${entities(phrase)}</span>`);
  return `<p class="roastery examples"><a href="${entities(page.site + href(route))}">${shown.join(' &#183; ')}</a></p>`;
}

/** Is given a page's headings in order. A routine's heading has the routine's examples, and any other its own. */
function examplesMarkers(page: Page, own: DocPage | undefined): (title: string, ids: readonly string[]) => string {
  const { features = {}, pages = {} } = page.coverage.examples ?? {};
  const [pageId, ofPage] =
    Object.entries(pages).find(([id]) => {
      const { folder, name } = docPageAt(`/${id}`) ?? {};
      return own && folder === own.folder && name === own.name;
    }) ?? [];
  const headings = new Map(Object.entries(ofPage?.headings ?? {}));
  const keyOf = headingKeys();
  return (title, ids) => {
    const ofHeading = headings.get(keyOf(title));
    const id = ids.find((each) => Object.hasOwn(features, each));
    const ofFeature = id === undefined ? undefined : features[id];
    if (ofFeature) return examplesMarker(page, ofFeature, { view: 'feature', id });
    return ofHeading ? examplesMarker(page, ofHeading, { view: 'examples', id: pageId }) : '';
  };
}

function pageOf({ file, text }: Page): DocPage | undefined {
  return docPageAt(EDIT_LINK.exec(text)?.[1] ?? withSlashes(resolve(file)));
}

/** A marker stands after its heading, not in it, so the site's contents list and anchors stay as they are. */
export function builtSiteEdits(page: Page): Edit[] {
  const { text, coverage } = page;
  const isCombined = text.includes('>in context</a>');
  const own = isCombined ? undefined : pageOf(page);
  const examplesUnder = examplesMarkers(page, own);
  const edits = [...text.matchAll(HEADING)].map(({ 0: whole, 2: inner = '', 3: old = '', index }): Edit => {
    const end = index + whole.length;
    const [, path, anchor = ''] = (isCombined && IN_CONTEXT.exec(text.slice(end, end + 1000))) || [];
    const ids = path ? featuresInContext(path, anchor, coverage) : own ? featuresOfHeading(own, titleOf(inner)) : [];
    const known = page.headed(ids, index);
    const tested = known.filter(({ figure }) => figure.cases > 0);
    const markers = (tested.length > 0 ? tested : known.slice(0, 1)).map(({ id, figure }) =>
      marker(page, id, figure, tested.length > 0 && known.length > 1),
    );
    return { start: end - old.length, end, text: markers.join('') + examplesUnder(titleOf(inner), ids) };
  });
  const style = edits.some((edit) => edit.text) ? STYLE : '';
  const old = OLD_STYLE.exec(text);
  const start = old?.index ?? (/<\/head>/i.exec(text) ?? /<h[1-6]\b/.exec(text))?.index ?? 0;
  return [{ start, end: start + (old?.[0].length ?? 0), text: style }, ...edits];
}
