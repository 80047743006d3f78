// A class K, with its parents and roles. Defaults and submethods print as they run, and then the object is shown.
import { type Arbitrary, tuple } from 'fast-check';
import { type Argument, argumentsText, dice, roller } from './signature.js';
import { defineTopic, firstOfEach, leaf, list, parts, steered, words } from './topic.js';
import { declarationsFor, featureOf, plainestOf } from './vocabulary.js';

const HOMES = { parent: 'P', 'second parent': 'O', role: 'T', mixin: 'M', '': 'K' } as const;
type Home = keyof typeof HOMES;

interface Attribute {
  readonly home: Home;
  /** The empty text is x. */
  readonly name: '' | 'y' | 'z';
  readonly sigil: '' | '@' | '%';
  readonly twigil: '' | 'private';
  readonly type: '' | 'Int' | 'Str' | 'Int:D' | 'Str()' | 'Small';
  readonly trait: '' | 'is required' | 'is built' | 'is built(False)' | 'is built(:bind)' | 'is rw' | 'is default';
  readonly initial: '' | 'default' | 'default that prints' | 'default from an attribute';
}

interface Hook {
  readonly home: Home;
  readonly kind: '' | 'BUILD' | 'TWEAK';
  /** What it does with the first attribute of its home. */
  readonly does: '' | 'attributive parameter' | 'assignment' | 'named parameter';
  readonly reads: '' | 'reading attributes';
}

interface Making {
  readonly args: readonly Argument[];
  readonly after: '' | 'clone' | 'but' | 'does' | 'rebless' | 'mixin type';
  readonly shows: '' | 'state' | '.raku' | 'round-trip';
}

interface Construction {
  readonly calls: readonly Making[];
  readonly attributes: readonly Attribute[];
  readonly hooks: readonly Hook[];
  readonly creator: '' | 'new with bless' | 'new with callsame' | 'new with callwith';
}

const CALLS = 3;
const home = leaf(7, ['parent', 'parent', 'parent', 'second parent', 'role', 'role', 'mixin']);

const shape: Arbitrary<Construction> = parts<Construction>({
  calls: list(
    parts<Making>({
      args: list(
        parts<Argument>({ as: leaf(0, ['x', 'y', 'z']), value: leaf(1, ["'a'", 'Nil', 'Int', '(1, 2)', '$[1, 2]']) }),
        1,
        1,
      ),
      after: leaf(10, ['clone', 'but', 'does', 'rebless', 'mixin type']),
      shows: leaf(0, ['state', 'state', '.raku', 'round-trip']),
    }),
    CALLS,
    CALLS,
  ),
  attributes: list(
    parts<Attribute>({
      home,
      name: leaf(1, ['y', 'z']),
      sigil: leaf(5, ['@', '@', '%']),
      twigil: leaf(3, ['private']),
      type: leaf(7, ['Int', 'Int', 'Str', 'Int:D', 'Str()', 'Small']),
      trait: leaf(6, ['is required', 'is built', 'is built(False)', 'is built(:bind)', 'is rw', 'is default']),
      initial: leaf(3, ['default', 'default', 'default that prints', 'default from an attribute']),
    }),
    1,
    3,
  ),
  hooks: list(
    parts<Hook>({
      home,
      kind: leaf(0, ['BUILD', 'TWEAK']),
      does: leaf(2, ['attributive parameter', 'attributive parameter', 'assignment', 'named parameter']),
      reads: leaf(1, ['reading attributes', 'reading attributes']),
    }),
    0,
    3,
  ),
  creator: leaf(12, ['new with bless', 'new with callsame', 'new with callwith']),
});

const nameOf = ({ name }: Attribute): string => name || 'x';
const variableOf = (each: Attribute): string => `${each.sigil || '$'}!${nameOf(each)}`;
const mixes = ({ after }: Making): boolean => after !== '' && after !== 'clone';

function argumentFor({ sigil, type }: Attribute, roll: (sides: number) => number): string {
  const lists = ['[1, 2]', '(1, 2)', '(1..2)', '(1, 2).Seq', ''];
  const typed = type === 'Str' ? ["'a'"] : ['', '', '<1>'];
  const values = { '@': lists, '%': ['%(x => 1)', '(x => 1)'], '': type ? typed : ['', '', "'a'", '[1, 2]'] }[sigil];
  return values[roll(values.length)] ?? '';
}

/** Most arguments suit an attribute, and most programs with a mixin use it. */
const draws = tuple(shape, dice).map(([drawn, numbers]) => {
  const hasMixin = [...drawn.attributes, ...drawn.hooks].some((each) => each.home === 'mixin');
  const roll = roller(numbers);
  const calls = drawn.calls.map((making): Making => {
    const suited = firstOfEach(tidyAttributes(drawn.attributes), nameOf)
      .filter(({ trait }) => roll(trait === 'is required' ? 8 : 2) > 0)
      .map((each) => ({ as: nameOf(each), value: argumentFor(each, roll) }));
    const args = firstOfEach([...(roll(5) === 0 ? making.args : []), ...suited], ({ as }) => as);
    const mixing = (['but', 'does', 'rebless', 'mixin type'] as const)[roll(5)];
    return { ...making, args, after: (hasMixin && mixing) || making.after };
  });
  return { ...drawn, calls };
});

function tidyAttributes(given: readonly Attribute[]): Attribute[] {
  // A role's attributes become the class's own.
  const kept = firstOfEach(given, (each) => (each.home === 'role' ? '' : each.home) + nameOf(each));
  return kept.map((each, at) => {
    const hasEarlier = kept.slice(0, at).some((other) => other.home === each.home);
    const canCopy = hasEarlier && each.sigil !== '%';
    const initial = each.initial === 'default from an attribute' && !canCopy ? '' : each.initial;
    const lacksValue = each.type === 'Int:D' && !initial && each.trait !== 'is required';
    return { ...each, initial, type: lacksValue || (each.sigil && each.type !== 'Int') ? '' : each.type };
  });
}

function tidy(given: Construction): Construction {
  const calls = given.calls.map(
    (each): Making => ({
      ...each,
      args: each.args.filter(({ as }) => as !== ''),
      // What .raku writes for a mixin is not Raku.
      shows: each.shows === 'round-trip' && mixes(each) ? '.raku' : each.shows,
    }),
  );
  const isUsed = (each: Attribute | Hook): boolean => each.home !== 'mixin' || calls.some(mixes);
  const attributes = tidyAttributes(given.attributes.filter(isUsed));
  const hooks = firstOfEach(
    given.hooks.filter((each) => each.kind && isUsed(each)),
    (each) => each.home + each.kind,
  ).map((each): Hook => (attributes.some(({ home }) => home === each.home) ? each : { ...each, does: '', reads: '' }));
  return { ...given, calls, attributes, hooks };
}

function valueFor({ sigil, type }: Attribute, number: number): string {
  const item = type.startsWith('Str') ? `'${number}'` : type === 'Small' ? '2' : String(number);
  return { '': item, '@': `(${item}, ${item})`, '%': `%(k => ${item})` }[sigil];
}

function attributeText(each: Attribute, earlier: Attribute | undefined): string {
  const initial = {
    '': '',
    default: valueFor(each, 7),
    'default that prints': `do { say 'default of ${nameOf(each)}'; ${valueFor(each, 7)} }`,
    'default from an attribute': earlier && variableOf(earlier),
  }[each.initial];
  const trait = each.trait === 'is default' ? `is default(${valueFor({ ...each, sigil: '' }, 9)})` : each.trait;
  const variable = each.twigil ? variableOf(each) : variableOf(each).replace('!', '.');
  return `${words('has', each.type, variable, trait, initial && `= ${initial}`)};`;
}

function hookText({ home, kind, does, reads }: Hook, own: readonly Attribute[]): string {
  const [first] = own;
  const named = first && does === 'named parameter' ? `$${nameOf(first)}` : '';
  const parameter = first && does === 'attributive parameter' ? variableOf(first) : named;
  const shown = [...(named ? [named] : []), ...(reads ? own.map(variableOf) : [])];
  const said = [`'${kind} of ${HOMES[home]}'`, ...shown.map((each) => `' ', ${each}.raku`)].join(', ');
  const assignment = first && does === 'assignment' ? `; ${variableOf(first)} = ${valueFor(first, 8)}` : '';
  return `submethod ${kind}${parameter && `(:${parameter})`} { say ${said}${assignment} }`;
}

const CREATORS = {
  'new with bless': "method new(*%named) { say 'new'; self.bless(|%named) }",
  'new with callsame': "method new(|) { say 'new'; callsame }",
  'new with callwith': 'method new(*%named) { callwith(|%named, y => 2) }',
} as const;

/** An attribute that has no accessor, or whose accessor another hides, is read through a method. */
function readerOf(each: Attribute, all: readonly Attribute[]): string {
  const isPlain = !each.twigil && all.every((other) => other === each || other.name !== each.name);
  return isPlain ? nameOf(each) : `${nameOf(each)}-of-${HOMES[each.home]}`;
}

function makingText(making: Making, attributes: readonly Attribute[]): string {
  const made = `${making.after === 'mixin type' ? '(K but M)' : 'K'}.new${making.args.length > 0 ? argumentsText(making) : ''}`;
  const steps: Partial<Record<Making['after'], string>> = {
    clone: `my $o = ${made}.clone(x => 2)`,
    but: `my $o = ${made} but M`,
    does: `my $o = ${made}; $o does M`,
    rebless: `my $o = ${made}; Metamodel::Primitives.rebless($o, K but M)`,
  };
  const readers = attributes
    .filter((each) => each.home !== 'mixin' || mixes(making))
    .map((each) => `$o.${readerOf(each, attributes)}.raku`);
  const state = `say ${readers.join(", ' ', ") || '$o.^name'}`;
  const shown = { '': [], state: [state], '.raku': ['say $o.raku'], 'round-trip': ['$o = $o.raku.EVAL', state] };
  return [steps[making.after] ?? `my $o = ${made}`, ...shown[making.shows]].join('; ');
}

function render({ attributes, hooks, creator, calls }: Construction): { setup: string; calls: string[] } {
  const texts = calls.map((each) => makingText(each, attributes));
  const membersOf = (home: Home): string[] => {
    const own = attributes.filter((each) => each.home === home);
    const hidden = own.filter((each) => texts.some((text) => text.includes(`.${nameOf(each)}-of-${HOMES[home]}`)));
    return [
      ...own.map((each, at) => attributeText(each, own[at - 1])),
      ...hidden.map((each) => `method ${readerOf(each, attributes)} { ${variableOf(each)} }`),
      ...hooks.filter((each) => each.home === home).map((each) => hookText(each, own)),
      ...(home === '' && creator ? [CREATORS[creator]] : []),
    ];
  };
  const has = (home: Home): boolean => membersOf(home).length > 0;
  const declared = (head: string, home: Home): string => {
    const members = membersOf(home);
    return members.length > 2
      ? `my ${head} {\n    ${members.join('\n    ')}\n}`
      : words('my', head, '{', members.map((each) => each.replace(/;$/, '')).join('; '), '}');
  };
  const relations = words(has('parent') && 'is P', has('second parent') && 'is O', has('role') && 'does T');
  const types = [
    has('parent') && declared('class P', 'parent'),
    has('second parent') && declared('class O', 'second parent'),
    has('role') && declared('role T', 'role'),
    calls.some(mixes) && declared('role M', 'mixin'),
    declared(words('class K', relations), ''),
  ].filter((each) => each !== false);
  return { setup: [...declarationsFor(types.join(' ')), ...types].join('\n'), calls: texts };
}

/** An attribute with its argument, and all the members of one home moved into the class. */
function cuts(program: Construction): Construction[] {
  const { attributes, hooks, calls } = program;
  const moved = <T extends Attribute | Hook>(all: readonly T[], from: string): T[] =>
    all.map((each) => (each.home === from ? { ...each, home: '' } : each));
  return [
    ...attributes.map((gone) => ({
      ...program,
      attributes: attributes.filter((each) => each !== gone),
      calls: calls.map((each) => ({ ...each, args: each.args.filter(({ as }) => as !== nameOf(gone)) })),
    })),
    ...Object.keys(HOMES).map((from) => ({
      ...program,
      attributes: moved(attributes, from),
      hooks: moved(hooks, from),
    })),
  ];
}

export const construction = defineTopic<Construction>({
  name: 'construction',
  section: 'S12/Construction and Initialization',
  programs: steered<Construction>(draws, shape),
  featureOf(key, text) {
    if (key === 'initial') return 'default';
    if (key === 'shows' && text === 'state') return undefined;
    if (text === 'second parent') return 'parent';
    return featureOf(text === 'Int:D' ? 'smiley' : key, text);
  },
  plainestOf,
  tidy,
  cuts,
  render,
});
