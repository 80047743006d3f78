import { allCases, oneCase, oneRule } from './case-views.js';
import { allCauses, oneCause } from './cause-views.js';
import { h } from './dom.js';
import { docExamples } from './example-views.js';
import { featureSearch, oneFeature, oneRoutine } from './feature-views.js';
import { historyView } from './history-views.js';
import { notFound, type View } from './parts.js';
import { currentRoute, href, type Route } from './route.js';
import { allSections, oneSection, overview } from './section-views.js';
import { data } from './site-store.js';

const VIEWS = new Map<string, (route: Route) => View>([
  ['', overview],
  ['sections', allSections],
  ['section', oneSection],
  ['features', featureSearch],
  ['feature', oneFeature],
  ['routine', oneRoutine],
  ['examples', docExamples],
  ['cases', allCases],
  ['case', oneCase],
  ['rule', oneRule],
  ['causes', allCauses],
  ['cause', oneCause],
  ['history', historyView],
]);

const tabs = Object.entries({
  '': 'Overview',
  sections: 'Sections',
  features: 'Features',
  ...(data.coverage.examples && { examples: 'Examples' }),
  cases: 'Cases',
  causes: 'Causes',
  ...(data.backlog.trends && { history: 'History' }),
}).map(([view, label]) => h('a', { href: href({ view }) }, label));
const search = h('input', {
  type: 'search',
  placeholder: 'Search features',
  'aria-label': 'Search features',
  autocomplete: 'off',
  spellcheck: 'false',
});
const main = h('main', { tabindex: '-1' });

const warnings = Object.values(data.coverage.engines).flatMap(
  ({ name, version, partial, roastPartial, examplesPartial = [] }) => [
    partial.length > 0 &&
      h(
        'p',
        { class: 'warning' },
        `Partial run of ${name} ${version}: ${partial.join(', ')}. These figures are not those of the whole suite.`,
      ),
    roastPartial.length > 0 &&
      h('p', { class: 'warning' }, `Partial run of roast on ${name} ${version}: ${roastPartial.join(', ')}.`),
    examplesPartial.length > 0 &&
      h(
        'p',
        { class: 'warning' },
        `Partial run of the doc examples on ${name} ${version}: ${examplesPartial.join(', ')}.`,
      ),
  ],
);

function render(): void {
  const route = currentRoute();
  const { title, body } = VIEWS.get(route.view)?.(route) ?? notFound('such page');
  document.title = `${title} · Roastery`;
  main.replaceChildren(h('div', {}, warnings, body));
  for (const tab of tabs)
    tab.setAttribute('aria-current', tab.getAttribute('href') === href({ view: route.view }) ? 'page' : 'false');
  if (search.value !== (route.q ?? '')) search.value = route.q ?? '';
}

/** The first key typed is a step in the history; those after it replace that step. */
search.addEventListener('input', () => {
  const { view, filter } = currentRoute();
  const searching = view === 'features';
  history[searching ? 'replaceState' : 'pushState'](
    null,
    '',
    href({ view: 'features', q: search.value, filter: searching ? filter : undefined }),
  );
  render();
});

/** Focus goes to the new view, or stays on the filter that was just chosen. */
addEventListener('hashchange', () => {
  const focused = document.activeElement?.id;
  render();
  const again = focused ? document.getElementById(focused) : null;
  (again ?? main).focus({ preventScroll: true });
  if (!again) scrollTo(0, 0);
});

addEventListener('keydown', (event) => {
  if (event.key !== '/' || document.activeElement === search) return;
  event.preventDefault();
  search.focus();
});

document.body.append(
  h('header', {}, h('div', {}, h('b', {}, 'Roastery'), h('nav', { 'aria-label': 'Site' }, tabs), search)),
  main,
);
render();
