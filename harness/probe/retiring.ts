// Code that a warm worker is known to retire after. No verdict depends on this list, as the worker sees each of these
// itself. It only saves time: a successor starts cold, which costs a long run as much as a hundred forks do.
import { catalogFeatures } from '../catalog/features.js';
import { NAME, pattern, START } from './lexical.js';

const RETIRING = [
  // Rakudo keeps the regexes that it compiles from interpolated text in a table of the core setting.
  /(?<![\w>\]}):."/])<(?:[?!]?[$@][\w-]+>|\{)/,
  // These put a name into a package of the core setting.
  /\bOUR::\w+::|\s:constant\s/,
  // There is one empty Bag and one empty Mix, and each keeps its total.
  /\b(?:bag|mix)\(\)\.total\b/,
  // These start a thread.
  /\.watch\b|\bwhenever\s+(\$\w+)\s*\{[^}]*\1\.emit\b/,
];

const DECLARED_IN_PACKAGE = pattern(`${START}(?:class|role|grammar|subset|enum)\\s+(${NAME})::`);
const WRAPPED = pattern(`&(${NAME})\\.wrap\\b`);

function namesIn(source: string, found: RegExp): string[] {
  return [...source.matchAll(found)].map(([, name = '']) => name);
}

export function retiresAWorker(source: string): boolean {
  return (
    RETIRING.some((found) => found.test(source)) ||
    namesIn(source, DECLARED_IN_PACKAGE).some((name) => name === 'X' || catalogFeatures().has(name)) ||
    namesIn(source, WRAPPED).some((name) => catalogFeatures().has(`independent-routines.${name}`))
  );
}
