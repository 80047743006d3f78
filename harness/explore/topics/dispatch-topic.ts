// Competing candidates of one multi. Each prints its number, and may defer to the next.
import { type Arbitrary, constantFrom, tuple } from 'fast-check';
import {
  aimed,
  type Call,
  CONSTRAINTS,
  call,
  callText,
  columnCuts,
  dice,
  type Parameter,
  parameter,
  roller,
  signatureText,
  tidyCalls,
  tidySignature,
} from './signature.js';
import { defineTopic, leaf, list, parts, steered, words } from './topic.js';
import {
  CONTAINERS,
  declarationsFor,
  type Family,
  featureOf,
  type Kin,
  kin,
  kinCuts,
  kinUsedBy,
  OBJECTS,
  plainestOf,
  SCALARS,
} from './vocabulary.js';

interface Candidate {
  readonly parameters: readonly Parameter[];
  readonly trait: '' | 'is default';
  readonly defers: '' | 'callsame' | 'nextsame';
  /** Of a method. The empty text is the invocant's own class. */
  readonly home: '' | 'parent' | 'role';
}

interface Dispatch {
  readonly calls: readonly Call[];
  readonly candidates: readonly Candidate[];
  readonly form: '' | 'method';
  readonly kin: Kin;
}

const CALLS = 4;
const leading = leaf(12, ['optional']);
const trailing = leaf(0, ['optional', 'optional', 'named', 'named', 'required named', '*@', '+@', '*%', 'capture']);

/** The candidates have one arity, apart from a last parameter that some add. */
function shape(family: Family, arity: number): Arbitrary<Dispatch> {
  const positional = list(parameter(family, leading, 3), arity, arity);
  const last = parameter(family, trailing, 2);
  const drawn = tuple(positional, last, constantFrom(true, false, false, false));
  const parameters = drawn.map(([first, more, adds]) => (adds ? [...first, more] : first));
  const candidate = parts<Candidate>({
    parameters: steered(parameters, positional),
    trait: leaf(8, ['is default']),
    defers: leaf(4, ['callsame', 'callsame', 'nextsame']),
    home: leaf(3, ['parent', 'role']),
  });
  return parts<Dispatch>({
    calls: list(call(family), CALLS, CALLS),
    candidates: list(candidate, 2, 4),
    form: leaf(1, ['method']),
    kin,
  });
}

/** Gives the candidates the first one's types, and most of them a constraint, so that tie-breaks decide. */
function tied(candidates: readonly Candidate[], roll: (sides: number) => number): Candidate[] {
  const model = candidates[0]?.parameters ?? [];
  return candidates.map((each) => ({
    ...each,
    parameters: each.parameters.map((own, at) => ({
      ...own,
      type: model[at]?.type ?? own.type,
      where: at === 0 ? (CONSTRAINTS[roll(CONSTRAINTS.length + 2)] ?? '') : own.where,
    })),
  }));
}

const families = constantFrom(SCALARS, SCALARS, SCALARS, OBJECTS, OBJECTS, CONTAINERS);
const draws = tuple(families, constantFrom(1, 1, 2), constantFrom(true, false, false)).chain(([family, arity, ties]) =>
  tuple(shape(family, arity), dice).map(([drawn, numbers]) => {
    const roll = roller(numbers);
    const candidates = ties ? tied(drawn.candidates, roll) : drawn.candidates;
    const signatures = candidates.map(({ parameters }) => tidySignature(parameters));
    const calls = drawn.calls.map((wild) => aimed(signatures, wild, { family, kin: drawn.kin, roll }));
    return { ...drawn, candidates, calls };
  }),
);

function codeOf({ candidates, form, calls }: Dispatch): { routines: string[]; calls: string[] } {
  const declared = (home: Candidate['home']): string[] =>
    candidates.flatMap((each, at) => {
      const body = `{ say ${at + 1}${each.defers && `; ${each.defers}`} }`;
      return each.home === home ? words('multi', form, `f${signatureText(each.parameters)}`, each.trait, body) : [];
    });
  // Called by its name, a sub that can never take its arguments would not compile.
  if (!form) return { routines: declared(''), calls: calls.map((each) => callText('&f', each)) };
  const holding = (head: string, members: readonly string[]): string =>
    members.length > 1 ? `my ${head} {\n    ${members.join('\n    ')}\n}` : words('my', head, '{', members[0], '}');
  const [inherited, composed] = [declared('parent'), declared('role')];
  return {
    routines: [
      ...(inherited.length > 0 ? [holding('class P', inherited)] : []),
      ...(composed.length > 0 ? [holding('role T', composed)] : []),
      holding(words('class K', inherited.length > 0 && 'is P', composed.length > 0 && 'does T'), declared('')),
    ],
    calls: calls.map((each) => callText('K.f', each)),
  };
}

export const dispatch = defineTopic<Dispatch>({
  name: 'dispatch',
  section: 'S12/Multisub Resolution',
  programs: steered<Dispatch>(draws, shape(SCALARS, 1)),
  featureOf: (key, text) => (key === 'defers' ? 'deferral' : featureOf(key, text)),
  plainestOf,
  tidy(given) {
    const candidates = given.candidates.map(
      (each): Candidate => ({ ...each, parameters: tidySignature(each.parameters), home: given.form && each.home }),
    );
    const program = { ...given, candidates, calls: candidates.length > 0 ? tidyCalls(given.calls) : [] };
    return { ...program, kin: kinUsedBy(Object.values(codeOf(program)).flat().join(' '), given.kin) };
  },
  cuts: (program) => [
    ...columnCuts().map((cut) => ({
      ...program,
      candidates: program.candidates.map((each) => ({ ...each, parameters: cut.parameters(each.parameters) })),
      calls: program.calls.map(cut.call),
    })),
    ...kinCuts(program.kin).map((less) => ({ ...program, kin: less })),
  ],
  render(program) {
    const { routines, calls } = codeOf(program);
    const types = declarationsFor([...routines, ...calls].join(' '), program.kin);
    return { setup: [...types, ...routines].join('\n'), calls };
  },
});
