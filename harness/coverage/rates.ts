import { percent } from '../results/figures.js';
import { countsAsPass } from '../results/model.js';
import type { Combined, CombinedCase } from './combine.js';
import type { Rate } from './coverage-model.js';

export function ratesOf(cases: readonly CombinedCase[], engines: Combined['engines']): Record<string, Rate> {
  return Object.fromEntries(
    engines.map(({ key }, at) => {
      const ran = cases.flatMap(({ runs }) => runs[at] ?? []);
      const passed = ran.filter(countsAsPass).length;
      return [
        key,
        { passed, percent: percent(passed, cases.length), ...(ran.length < cases.length ? { ran: ran.length } : {}) },
      ];
    }),
  );
}
