import { isThin } from '../results/rules.js';
import { count } from '../support/text.js';
import type { Coverage, ExampleFigure, Figure } from './coverage-model.js';

/** An engine as every figure names it. */
export function engineText(key: string, engines: Coverage['engines']): string {
  const engine = Object.hasOwn(engines, key) ? engines[key] : undefined;
  return engine ? `${engine.name} ${engine.version}${engine.partial.length > 0 ? ' (partial run)' : ''}` : key;
}

export function depthText({ entered, candidates, percent }: NonNullable<Figure['depth']>): string {
  return `depth ${percent}% (${entered} of ${count(candidates, 'candidate')})`;
}

export function evidenceText({ cases, rules = cases }: Figure): string {
  return rules === cases ? count(cases, 'case') : `${count(rules, 'rule')} in ${count(cases, 'case')}`;
}

export function hasThinEvidence({ cases, rules = cases }: Figure): boolean {
  return isThin(rules);
}

/** A figure as the one line that badges and pages show. */
export function figureText(figure: Figure, engines: Coverage['engines'], nameOf = engineText): string {
  const { cases, engines: rates, parts, untestable, depth } = figure;
  if (untestable !== undefined && cases === 0) return 'not testable';
  if (cases === 0)
    return `0%, untested on ${
      Object.keys(rates)
        .map((key) => nameOf(key, engines))
        .join(' and ') || 'any engine'
    }`;
  const perEngine = Object.entries(rates).map(
    ([key, { percent, ran }]) => `${ran === 0 ? 'not run' : `${percent}% pass`} on ${nameOf(key, engines)}`,
  );
  const hasParts = parts && parts.total > (parts.of === 'sections' ? 1 : 0);
  const thinly = parts?.thin ? `, ${parts.thin} of them thinly` : '';
  const failing = Object.values(rates).every(({ passed }) => passed === 0) ? 'tested, failing: ' : '';
  return [
    ...(hasParts ? [`${parts.percent}% covered (${parts.tested} of ${parts.total} ${parts.of}${thinly})`] : []),
    ...(depth ? [depthText(depth)] : []),
    `${failing}${evidenceText(figure)}, ${perEngine.join(', ')}`,
    ...(hasThinEvidence(figure) ? ['thin evidence'] : []),
  ].join('; ');
}

/** A phrase for each engine that ran the examples. Skips count against the figure, so it says how many there are. */
export function examplePhrases(
  { examples, skipped, engines: rates }: ExampleFigure,
  engines: Coverage['engines'],
): string[] {
  if (skipped === examples) return [`${count(examples, 'example')}, not run`];
  const phrases = Object.entries(rates)
    .filter(([, { ran }]) => ran !== 0)
    .map(([key, { passed }], at) => {
      const { name = key, version = '', examplesPartial } = engines[key] ?? {};
      const claim = at > 0 ? '' : ` ${examples === 1 ? 'example prints' : 'examples print'} what the page says`;
      return `${passed} of ${examples}${claim} on ${name} ${version}${examplesPartial?.length ? ' (partial run)' : ''}`;
    });
  return skipped > 0 ? [...phrases, `${skipped} not run`] : phrases;
}

export function exampleText(figure: ExampleFigure, engines: Coverage['engines']): string {
  return examplePhrases(figure, engines).join('; ');
}
