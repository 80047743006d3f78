import { count } from '../support/text.js';
import type { Coverage, Figure } from './model.js';

/** An engine as every figure names it. */
export function engineText(key: string, engines: Coverage['engines']): string {
  const engine = Object.hasOwn(engines, key) ? engines[key] : undefined;
  return engine ? `${engine.name} ${engine.version}${engine.partial.length > 0 ? ' (partial run)' : ''}` : key;
}

/** A figure as the one line that badges and pages show. */
export function figureText({ cases, engines: rates, parts, untestable }: Figure, engines: Coverage['engines']): string {
  if (untestable !== undefined && cases === 0) return 'not testable';
  if (cases === 0)
    return `0%, untested on ${
      Object.keys(rates)
        .map((key) => engineText(key, engines))
        .join(' and ') || 'any engine'
    }`;
  const perEngine = Object.entries(rates).map(
    ([key, { percent, ran }]) => `${ran === 0 ? 'not run' : `${percent}% pass`} on ${engineText(key, engines)}`,
  );
  const hasParts = parts && parts.total > (parts.of === 'sections' ? 1 : 0);
  const tested = hasParts ? `${parts.percent}% covered (${parts.tested} of ${parts.total} ${parts.of}); ` : '';
  const failing = Object.values(rates).every(({ passed }) => passed === 0) ? 'tested, failing: ' : '';
  return `${tested}${failing}${count(cases, 'case')}, ${perEngine.join(', ')}`;
}
