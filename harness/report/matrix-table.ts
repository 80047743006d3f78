import { share, type Tally } from '../results/figures.js';
import { type Results, runLabel } from '../results/model.js';
import { FEWEST_RULES, isThin } from '../results/rules.js';
import { markdown, markdownTable } from './escape.js';
import { examplePagesMarkdown } from './example-pages.js';
import type { Matrix, Row } from './matrix.js';
import { figureLines } from './summary.js';

type Figures = Matrix['total'] & Partial<Pick<Row, 'state' | 'reason' | 'depth'>>;

function passRate({ passed, cases }: Tally): string {
  return cases > 0 ? share(passed, cases) : '';
}

function coverageCell({ state, coverage, depth }: Figures): string {
  if (state === 'untestable' || coverage.testable === 0) return 'not testable';
  if (state === 'untested') return depth === 0 ? `${share(0, coverage.testable)} untested` : 'untested';
  return share(coverage.covered, coverage.testable);
}

function rulesCell({ rules, coverage }: Figures): string {
  if (isThin(rules)) return `${rules}, thin`;
  return rules === 0 ? '' : `${rules}${coverage.thin > 0 ? ` (${coverage.thin} thin)` : ''}`;
}

function depthCell({ routineDepth }: Figures): string {
  return routineDepth ? share(routineDepth.entered, routineDepth.candidates) : '';
}

function coveredBy({ state, spec, roast, coverage, depth = 0 }: Figures): string {
  if (state === 'untestable') return '';
  if (depth === 0) return `roast ${coverage.byRoast}, neither ${coverage.byNeither}`;
  return spec.cases > 0 ? (roast.cases > 0 ? 'both' : 'suite only') : roast.cases > 0 ? 'roast only' : 'neither';
}

/** The matrix's columns, for Markdown and the terminal alike. Those for test files appear only when some ran. */
export function columnsOf({ total }: Matrix): { readonly title: string; cell(row: Figures): string }[] {
  const forRoast = [
    { title: 'Test files passed', cell: (row: Figures) => passRate(row.roast) },
    {
      title: 'Assertions passed',
      cell: ({ roast, assertions }: Figures) => (roast.cases > 0 ? String(assertions.passed) : ''),
    },
    { title: 'Covered by', cell: coveredBy },
  ];
  return [
    { title: 'Coverage (sections)', cell: coverageCell },
    { title: 'Conformance (cases)', cell: (row) => passRate(row.spec) },
    { title: 'Observed', cell: ({ observed }) => (observed.cases > 0 ? `${observed.passed}/${observed.cases}` : '') },
    ...(total.roast.cases > 0 ? forRoast : []),
    ...(total.rules > 0 ? [{ title: 'Rules', cell: rulesCell }] : []),
    ...(total.routineDepth ? [{ title: 'Depth (candidates)', cell: depthCell }] : []),
  ];
}

export function synopsisTable(matrix: Matrix): string {
  const columns = columnsOf(matrix);
  const rows = matrix.sections
    .filter(({ depth }) => depth === 0)
    .map((row) => [markdown(`${row.id} ${row.title}`), ...columns.map(({ cell }) => cell(row))]);
  return markdownTable(
    ['Synopsis', ...columns.map(({ title }) => title)],
    [...rows, ['**All**', ...columns.map(({ cell }) => cell(matrix.total))]],
  );
}

export function matrixMarkdown(matrix: Matrix, results: Results): string {
  const columns = columnsOf(matrix);
  const parts = [
    `<!-- format: 1 -->\n# Coverage matrix: ${markdown(runLabel(results))}\n`,
    'Coverage is how many testable sections have cases; conformance is how many of those cases pass. A row includes its subsections.\n',
    `A rule is what was written, before rows and forms. A section with under ${FEWEST_RULES} rules is thin, and a row says how many such it holds. Depth is how many candidates of the routines that a row's cases are tagged with they enter; for All, of every documented routine.\n`,
    figureLines(results)
      .map((line) => `- ${markdown(line)}\n`)
      .join(''),
    synopsisTable(matrix),
  ];
  for (const [at, synopsis] of matrix.sections.entries()) {
    if (synopsis.depth > 0) continue;
    const end = matrix.sections.findIndex(({ depth }, index) => index > at && depth === 0);
    const rows = matrix.sections
      .slice(at + 1, end < 0 ? undefined : end)
      .map((row) => [
        `${'&emsp;'.repeat(row.depth - 1)}${markdown(row.title)}`,
        ...columns.map(({ cell }) => cell(row)),
        markdown(row.reason ?? ''),
      ]);
    parts.push(
      `## ${markdown(`${synopsis.id} ${synopsis.title}`)}\n`,
      markdownTable(['Section', ...columns.map(({ title }) => title), 'Why not testable'], rows),
    );
  }
  return [...parts, ...examplePagesMarkdown(results)].join('\n');
}
