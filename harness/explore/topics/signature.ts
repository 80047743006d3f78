// Signatures and argument lists, for the topics that call a routine.
import { type Arbitrary, array, nat } from 'fast-check';
import { firstOfEach, leaf, list, parts, words } from './topic.js';
import { ALL_VALUES, classOfType, type Family, fits, type Kin, valueText } from './vocabulary.js';

/** In the order in which they must stand. The empty text is a required positional. */
const KINDS = ['', 'optional', '*@', '**@', '+@', 'named', 'required named', '*%', 'capture'] as const;
export type ParameterKind = (typeof KINDS)[number];

export interface Parameter {
  readonly kind: ParameterKind;
  readonly sigil: '' | '@' | '%' | '\\';
  readonly type: string;
  readonly smiley: '' | ':D' | ':U';
  readonly where: string;
  readonly trait: '' | 'is rw' | 'is copy' | 'is raw';
  readonly extra: '' | 'default' | 'alias' | 'unpacking';
  /** Of a named parameter. The empty text is x. */
  readonly name: '' | 'y';
}

export interface Argument {
  /** A name, or `|` to flatten. */
  readonly as: string;
  readonly value: string;
}

export interface Call {
  readonly args: readonly Argument[];
}

export const CONSTRAINTS = ['*.defined', '*.so', '{ True }', 'Cool'] as const;

/** `rarity` makes the extras of a parameter scarcer. */
export function parameter(family: Family, kinds: Arbitrary<ParameterKind>, rarity: number): Arbitrary<Parameter> {
  return parts<Parameter>({
    kind: kinds,
    sigil: leaf(12, family.sigils),
    type: leaf(Math.ceil(family.types.length / rarity), family.types),
    smiley: leaf(6 * rarity, [':D', ':D', ':U']),
    where: leaf(6 * rarity, CONSTRAINTS),
    trait: leaf(6 * rarity, ['is rw', 'is rw', 'is copy', 'is raw']),
    extra: leaf(3 * rarity, ['default', 'default', 'default', 'alias', 'unpacking']),
    name: leaf(2, ['y']),
  });
}

/** Arguments drawn with no regard to a signature. */
export function call(family: Family): Arbitrary<Call> {
  const argument = parts<Argument>({ as: leaf(8, ['x', 'y', 'z', '|']), value: leaf(0, family.values) });
  return parts<Call>({ args: list(argument, 1, 3) });
}

const isNamed = ({ kind }: Parameter): boolean => kind.endsWith('named');
const isPositional = ({ kind }: Parameter): boolean => kind === '' || kind === 'optional';
const isSlurpy = (each: Parameter): boolean => !isNamed(each) && !isPositional(each);
const isByName = ({ as }: Argument): boolean => as !== '' && as !== '|';

const PLAIN: Parameter = { kind: '', sigil: '', type: '', smiley: '', where: '', trait: '', extra: '', name: '' };

function takes(
  { sigil, type, smiley, where, trait, extra, kind }: Parameter,
  value: string,
  kin: Partial<Kin>,
): boolean {
  if (trait === 'is rw' && value !== '$v') return false;
  if (extra === 'unpacking' && !fits(value, 'List')) return false;
  if (!fits(value, where === 'Cool' ? where : where.startsWith('*') ? ':D' : '')) return false;
  if (sigil === '@' || sigil === '%') return fits(value, type + sigil);
  // A junction in a named argument, or in several, threads in an order that nothing promises.
  return fits(value, type, kin) && fits(value, smiley) && (kind === '' || value !== 'any(1)');
}

function defaultOf(each: Parameter): string | undefined {
  const values = ['7', '2', ...ALL_VALUES].filter((value) => !/\$|any|but|<|Nil|Seq/.test(value));
  return values.find((value) => takes(each, value, {}));
}

function tidyParameter(given: Parameter): Parameter {
  const { kind, where } = given;
  if (isSlurpy(given)) {
    const trait = kind === '*@' && given.trait !== 'is rw' ? given.trait : '';
    return { ...PLAIN, kind, trait, where: kind === 'capture' ? '' : where };
  }
  const sigil = given.sigil === '\\' && kind !== '' ? '' : given.sigil;
  const isList = sigil === '@' || sigil === '%';
  const isLiteral = classOfType(given.type) === 'literal';
  if (isLiteral && kind === '' && !isList) return { ...PLAIN, type: given.type };
  const type = isLiteral || (isList && (sigil === '%' || given.type !== 'Int')) ? '' : given.type;
  const isCoercion = classOfType(type) === 'coercion';
  const isRequired = kind === '' || kind === 'required named';
  const canWrite = isRequired && !isList && !isCoercion && fits('$v', type) && given.smiley !== ':U';
  const tidied: Parameter = {
    ...given,
    sigil,
    type,
    smiley: type === '' || isList || isCoercion ? '' : given.smiley,
    trait: sigil === '\\' || (given.trait === 'is rw' && !canWrite) ? '' : given.trait,
    name: isNamed(given) ? given.name : '',
  };
  const allows = {
    '': true,
    default: !isRequired && defaultOf(tidied) !== undefined,
    alias: isNamed(given),
    unpacking: kind === '' && (sigil === '@' || (sigil === '' && type === '')) && tidied.trait !== 'is rw',
  };
  return allows[given.extra] ? tidied : { ...tidied, extra: '' };
}

export function tidySignature(parameters: readonly Parameter[]): Parameter[] {
  const slotOf = (each: Parameter): unknown => {
    if (isPositional(each)) return each;
    return isNamed(each) ? each.name : each.kind === '*%' ? '%' : '@';
  };
  const kept = firstOfEach(parameters.map(tidyParameter), slotOf);
  const hasCapture = kept.some(({ kind }) => kind === 'capture');
  const hasAlias = (each: Parameter): boolean => each.extra === 'alias';
  return kept
    .filter(({ kind }) => !hasCapture || kind !== '*%')
    .map((each): Parameter => (hasAlias(each) && each !== kept.find(hasAlias) ? { ...each, extra: '' } : each))
    .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}

function tidyCall({ args }: Call): Call {
  const flattens = ({ value }: Argument): boolean => fits(value, '@') || fits(value, '%');
  const junction = args.find(({ as, value }) => as === '' && value === 'any(1)');
  return {
    args: args.map((each) => ({
      as: each.as === '|' && !flattens(each) ? '' : each.as,
      value: each.value === 'any(1)' && each !== junction ? '' : each.value,
    })),
  };
}

export function tidyCalls(calls: readonly Call[]): Call[] {
  return firstOfEach(calls.map(tidyCall), argumentsText);
}

/** The numbers that `aimed` makes its choices with. */
export const dice: Arbitrary<number[]> = array(nat(9999), { minLength: 32, maxLength: 32 });

export function roller(numbers: readonly number[]): (sides: number) => number {
  let rolled = 0;
  return (sides) => (numbers[rolled++ % numbers.length] ?? 0) % sides;
}

/** A call that one of the signatures is likely to take, and that as many of the others as can be compete for. */
export function aimed(
  signatures: readonly (readonly Parameter[])[],
  wild: Call,
  { family, kin, roll }: { family: Family; kin: Kin; roll: (sides: number) => number },
): Call {
  if (roll(12) === 0) return wild;
  const pick = (values: readonly string[]): string => values[roll(values.length)] ?? '';
  const args: Argument[] = [];
  for (const [at, each] of (signatures[roll(signatures.length)] ?? []).entries()) {
    if (isSlurpy(each)) {
      args.push(...wild.args.filter((arg) => each.kind === 'capture' || isByName(arg) === (each.kind === '*%')));
      continue;
    }
    const mayBeLeft = each.kind === 'optional' || each.kind === 'named';
    if (mayBeLeft && roll(3) === 0) continue;
    const rivals = signatures.flatMap((other) => other[at] ?? []);
    const weighted = (values: readonly string[]): string[] =>
      values
        .filter((value) => takes(each, value, kin))
        .flatMap((value) => Array<string>(rivals.filter((rival) => takes(rival, value, kin)).length ** 2).fill(value));
    const near = weighted(family.values);
    const name = each.extra === 'alias' && roll(2) === 0 ? 'z' : each.name || 'x';
    args.push({ as: isNamed(each) ? name : '', value: pick(near.length > 0 ? near : weighted(ALL_VALUES)) });
  }
  return { args };
}

/** Ways to take a parameter out of every signature, and its argument out of every call. */
export function columnCuts(): { parameters(all: readonly Parameter[]): Parameter[]; call(given: Call): Call }[] {
  const byPlace = [2, 1, 0].map((place) => ({
    parameters: (all: readonly Parameter[]) => all.filter((each, at) => at !== place || !isPositional(each)),
    call: ({ args }: Call) => ({ args: args.filter((arg) => arg !== args.filter((each) => !isByName(each))[place]) }),
  }));
  const byName = ['x', 'y'].map((name) => ({
    parameters: (all: readonly Parameter[]) => all.filter((each) => !isNamed(each) || (each.name || 'x') !== name),
    call: ({ args }: Call) => ({ args: args.filter(({ as }) => as !== name && as !== 'z') }),
  }));
  return [...byPlace, ...byName];
}

function variableOf(each: Parameter, at: number): string {
  if (isSlurpy(each)) return each.kind === 'capture' ? 'rest' : each.kind === '*%' ? '%rest' : '@rest';
  return (each.sigil === '\\' ? '' : each.sigil || '$') + (isNamed(each) ? each.name || 'x' : 'abcd'[at]);
}

/** The variables that a signature declares. */
export function variablesOf(parameters: readonly Parameter[]): string[] {
  return parameters.flatMap((each, at) => {
    if (classOfType(each.type) === 'literal') return [];
    return [variableOf(each, at), ...(each.extra === 'unpacking' ? [`$head${at}`, `@tail${at}`] : [])];
  });
}

function parameterText(each: Parameter, at: number): string {
  const { kind, type, extra } = each;
  if (classOfType(type) === 'literal') return type;
  const variable = variableOf(each, at);
  const named = extra === 'alias' ? `:z(:${variable})` : `:${variable}`;
  const spelled: Partial<Record<ParameterKind, string>> = {
    '': each.sigil === '\\' ? `\\${variable}` : variable,
    optional: extra === 'default' ? variable : `${variable}?`,
    named,
    'required named': `${named}!`,
    capture: `|${variable}`,
  };
  return words(
    type + each.smiley,
    spelled[kind] ?? `${kind}rest`,
    each.trait,
    extra === 'unpacking' && `($head${at}, *@tail${at})`,
    each.where && `where ${each.where}`,
    extra === 'default' && `= ${valueText(defaultOf(each) ?? '')}`,
  );
}

export function signatureText(parameters: readonly Parameter[]): string {
  return `(${parameters.map(parameterText).join(', ')})`;
}

export function argumentsText({ args }: Call): string {
  const texts = args.map((each) => (isByName(each) ? `${each.as} => ` : each.as) + valueText(each.value));
  return `(${texts.join(', ')})`;
}

/** A call as statements, with the variable that it may pass. */
export function callText(routine: string, given: Call): string {
  const text = routine + argumentsText(given);
  return text.includes('$v') ? `my $v = 1; ${text}` : text;
}
