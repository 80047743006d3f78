import { z } from 'zod';
import { NAME, pattern, START } from '../../../probe/lexical.js';
import type { Stream } from '../../../probe/observation.js';
import { comment, expression, rakuString } from '../../../probe/quote.js';
import type { Finding } from '../../../results/model.js';
import { filledText, valueAt } from '../../../support/schema.js';
import { followedBy, thenChecks, thenMistakes } from './check.js';
import { compareText, describeText, expectedText } from './expected-text.js';
import { defineKind, type Mistake, type Parsed } from './kind.js';
import { attempt, expecting, inline } from './repro-text.js';
import { describeEnding, describeThrows, judgeCanEval, judgeThrows, lived, threw, throwsAtRunTime } from './throws.js';

const shape = {
  roundtrip: filledText.describe('Raku code that makes $obj. $copy is $obj.raku.EVAL.'),
  outcome: z.enum(['same', 'differs', 'throws']).default('same'),
  raku: expectedText.optional().describe("The object's .raku"),
  throws: throwsAtRunTime.optional().describe('With outcome: throws, the exception that reading back throws'),
  then: thenChecks,
};

type Roundtrip = Parsed<typeof shape>;

const DECLARATION = pattern(
  `${START}(?:class|role|grammar)\\s+(?:${NAME}::)*(${NAME})|name\\W{1,6}(?:${NAME}::)*(${NAME})`,
);

/** The last part of each type name that the case declares, in the syntax or through the metamodel. */
function declaredTypes(source: string): string[] {
  const madeByHand = /new_type|set_name/.test(source);
  const names = [...source.matchAll(DECLARATION)].flatMap(
    ([, declared, named]) => declared ?? (madeByHand && named ? named : []),
  );
  return [...new Set(names)];
}

function probe({ roundtrip, outcome }: Roundtrip, setup: string): string {
  const readBack = `my $obj := ${expression(roundtrip)};
my $roastery-text = $obj.raku;
roastery-tell('obj.raku', $roastery-text);
my $copy;
roastery-catch('read', -> { $copy := $roastery-text.EVAL; Nil });
`;
  if (outcome === 'throws') return `roastery-can-eval('read');\n${readBack}`;
  const compare = `${readBack}roastery-tell('copy.raku', $copy.raku);
roastery-tell('obj.type', $obj.^name);
roastery-tell('copy.type', $copy.^name);
roastery-tell('same-type', $obj.WHAT =:= $copy.WHAT ?? 'yes' !! 'no');
`;
  const declared = declaredTypes(`${setup}\n${roundtrip}`);
  if (declared.length === 0) return compare;
  const state = (name: string): string =>
    `roastery-state('${name}.state', '', $${name}, ${rakuString(` ${declared.join(' ')} `)}, '');\n`;
  return `roastery-can-see-private();\n${compare}${state('obj')}${state('copy')}`;
}

/** Everything observed of one side, a fact to a line, or nothing when a fact is missing. */
function portrait(records: Stream, side: 'obj' | 'copy', withState: boolean): string | undefined {
  const type = records.text(`${side}.type`);
  const raku = records.text(`${side}.raku`);
  const state = records.all(`${side}.state`);
  if (type === undefined || raku === undefined || (withState && state.length === 0)) return undefined;
  return [`type: ${type}`, `raku: ${raku}`, ...state.map((line) => `$_${line}`)].join('\n');
}

function judgeOutcome({ roundtrip, outcome, throws }: Roundtrip, records: Stream, setup: string): Finding[] {
  if (outcome === 'throws') {
    return [
      ...judgeCanEval(records, 'read'),
      compareText('.raku works', { matches: '\\S' }, records.one('obj.raku')),
      ...judgeThrows(records, 'read', throws ?? 'Exception', 'reading back '),
    ];
  }
  const withState = declaredTypes(`${setup}\n${roundtrip}`).length > 0;
  const [original, copy] = [portrait(records, 'obj', withState), portrait(records, 'copy', withState)];
  const sameType = records.text('same-type');
  if (!lived(records, 'read') || original === undefined || copy === undefined || sameType === undefined) {
    const got = threw(records, 'read') ? `reading back threw ${describeEnding(records, 'read')}` : '(not reached)';
    return [{ what: 'outcome', expected: outcome, got, ok: false }];
  }
  const seen = { text: records.all('control.private').join('\n') };
  const control = withState
    ? [compareText('control: private attributes can be read', { contains: 'hidden: Int = 42' }, seen)]
    : [];
  const same = original === copy && sameType === 'yes';
  const got = original === copy && !same ? `${copy}\n(but of another type with that name)` : copy;
  const expected = outcome === 'same' ? original : `anything but\n${original}`;
  return [
    ...control,
    {
      what: `the copy ${outcome === 'same' ? 'is the same' : 'differs'}`,
      expected,
      got,
      ok: same === (outcome === 'same'),
    },
  ];
}

function repro({ roundtrip, outcome, raku, throws }: Roundtrip): string {
  const start = [
    `my $obj := ${inline(roundtrip)};`,
    raku === undefined ? 'say $obj.raku;' : expecting('say $obj.raku', describeText(raku)),
  ];
  if (outcome === 'throws') {
    return [
      ...start,
      attempt(
        'my $copy := $obj.raku.EVAL',
        'read back',
        `reading back throws ${describeThrows(throws ?? 'Exception')}`,
      ),
    ].join('\n');
  }
  return [
    ...start,
    'my $copy := $obj.raku.EVAL;',
    comment(`expected: the two lines ${outcome === 'same' ? 'are the same' : 'differ'} (type, .raku, attributes)`),
    'for $obj, $copy -> Mu $it {',
    '    my @own = $it.DEFINITE && !CORE::.EXISTS-KEY($it.^name) ?? $it.^attributes !! ();',
    "    say $it.^name, ' ', $it.raku, ' ', @own.map({ .name ~ '=' ~ .get_value($it).raku });",
    '}',
  ].join('\n');
}

function mistakes(written: Readonly<Record<string, unknown>>): Mistake[] {
  const found = thenMistakes(written);
  if (written.outcome !== 'throws') {
    return 'throws' in written ? [...found, { path: ['throws'], message: '"throws" needs "outcome: throws"' }] : found;
  }
  for (const [index, check] of (Array.isArray(written.then) ? written.then : []).entries()) {
    if (/\$copy\b/.test(String(valueAt(check, ['eval'])))) {
      found.push({ path: ['then', index, 'eval'], message: 'there is no $copy when reading back throws' });
    }
  }
  return found;
}

export const roundtripKind = defineKind({
  key: 'roundtrip',
  shape,
  mistakes,
  claim: (body) =>
    followedBy(body.then, {
      code: [body.roundtrip],
      uses: ['raku', 'EVAL'],
      alters: false,
      probe: (setup) => probe(body, setup),
      judge: ({ stdout }, setup) => [
        ...(body.raku === undefined ? [] : [compareText('raku', body.raku, stdout.one('obj.raku'))]),
        ...judgeOutcome(body, stdout, setup),
      ],
      repro: () => repro(body),
    }),
});
