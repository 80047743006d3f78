// One signature against several argument lists. The routine prints what each parameter got.
import { type Arbitrary, constantFrom, tuple } from 'fast-check';
import {
  aimed,
  type Call,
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
  variablesOf,
} from './signature.js';
import { defineTopic, leaf, list, parts, steered } from './topic.js';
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

interface Binding {
  readonly calls: readonly Call[];
  readonly parameters: readonly Parameter[];
  readonly form: '' | 'method' | 'block';
  /** The routine then assigns to its first variable, and the caller prints its own. */
  readonly writes: '' | 'assignment';
  readonly kin: Kin;
}

const CALLS = 4;
const kinds = leaf(7, [
  'optional',
  'optional',
  'named',
  'named',
  'named',
  'required named',
  '*@',
  '**@',
  '+@',
  '*%',
  'capture',
]);

function shape(family: Family): Arbitrary<Binding> {
  return parts<Binding>({
    calls: list(call(family), CALLS, CALLS),
    parameters: list(parameter(family, kinds, 1), 1, 3),
    form: leaf(3, ['method', 'block']),
    writes: leaf(5, ['assignment']),
    kin,
  });
}

const draws = constantFrom(SCALARS, SCALARS, SCALARS, CONTAINERS, CONTAINERS, OBJECTS).chain((family) =>
  tuple(shape(family), dice).map(([drawn, numbers]): Binding => {
    const parameters = tidySignature(drawn.parameters);
    const roll = roller(numbers);
    const calls = drawn.calls.map((wild) => aimed([parameters], wild, { family, kin: drawn.kin, roll }));
    return { ...drawn, parameters, calls };
  }),
);

function targetOf(parameters: readonly Parameter[]): string | undefined {
  const [first] = variablesOf(parameters);
  return first === undefined || /^%|^rest/.test(first) ? undefined : first.replace(/^@.*/, '$&[0]');
}

function codeOf({ parameters, form, writes, calls }: Binding): { routine: string; calls: string[] } {
  const variables = variablesOf(parameters);
  const shown = variables.length > 0 ? variables.map((each) => `${each}.raku`).join(", ' ', ") : "'bound'";
  const body = `{ say ${shown}${writes ? `; ${targetOf(parameters)} = 2` : ''} }`;
  const signature = signatureText(parameters);
  const routine = {
    '': `my $f = sub ${signature} ${body};`,
    method: `my class K { method f${signature} ${body} }`,
    block: `my $f = -> ${signature.slice(1, -1)} ${body};`,
  }[form];
  const texts = calls.map((each) => callText(form === 'method' ? 'K.f' : '$f', each));
  return { routine, calls: texts.map((text) => (writes && text.includes('$v') ? `${text}; say $v` : text)) };
}

export const binding = defineTopic<Binding>({
  name: 'binding',
  section: 'S06/Parameters and arguments',
  programs: steered(draws, shape(SCALARS)),
  featureOf,
  plainestOf,
  tidy(given) {
    const parameters = tidySignature(given.parameters);
    const writes = targetOf(parameters) ? given.writes : '';
    const program = { ...given, parameters, writes, calls: tidyCalls(given.calls) };
    const { routine, calls } = codeOf(program);
    return { ...program, kin: kinUsedBy(routine + calls.join(' '), given.kin) };
  },
  cuts: (program) => [
    ...columnCuts().map((cut) => ({
      ...program,
      parameters: cut.parameters(program.parameters),
      calls: program.calls.map(cut.call),
    })),
    ...kinCuts(program.kin).map((less) => ({ ...program, kin: less })),
  ],
  render(program) {
    const { routine, calls } = codeOf(program);
    return { setup: [...declarationsFor(routine + calls.join(' '), program.kin), routine].join('\n'), calls };
  },
});
