import { z } from 'zod';
import type { Stream } from '../../../probe/observation.js';
import { expression } from '../../../probe/quote.js';
import type { Finding } from '../../../results/model.js';
import { filledText, mapping } from '../../../support/schema.js';
import { followedBy, thenChecks, thenMistakes } from './check.js';
import { defineKind, type Parsed } from './kind.js';
import { attempt, expecting, inline } from './repro-text.js';
import { describeEnding, describeThrows, judgeThrows, lived, throwsAtRunTime } from './throws.js';

const shape = {
  rebless: mapping({
    object: filledText.describe('Raku code that makes $obj'),
    to: filledText.describe('Raku code that gives the target type'),
  }),
  outcome: z.enum(['accepted', 'refused']),
  throws: throwsAtRunTime.optional().describe('With outcome: refused, the exception'),
  then: thenChecks,
};

type Rebless = Parsed<typeof shape>;

/** What an engine gives for a name or a feature that it lacks. Refusing that shows nothing, unless it was asked for. */
function isNothing(type: string, code: string): boolean {
  return ['Failure', 'Nil', 'Any', 'Mu'].includes(type) && !code.trimStart().startsWith(type);
}

function probe({ rebless }: Rebless): string {
  return `roastery-can-rebless();
my $obj := ${expression(rebless.object)};
roastery-rebless($obj, ${expression(rebless.to)});
`;
}

function judge({ rebless, outcome, throws }: Rebless, records: Stream): Finding[] {
  const [before, target, after] = ['before', 'target', 'after'].map((key) => records.text(key));
  if (before === undefined || target === undefined || after === undefined) {
    return [{ what: 'outcome', expected: outcome, got: '(not reached)', ok: false }];
  }
  if (isNothing(before, rebless.object) || isNothing(target, rebless.to)) {
    return [{ what: 'the operands', expected: 'an object and a type', got: `${before} and ${target}`, ok: false }];
  }
  const works = records.text('control.rebless') === 'reblessed';
  const control = {
    what: 'control: a legal rebless',
    expected: 'works',
    got: works ? 'works' : describeEnding(records, 'control'),
    ok: works,
  };
  const hasType = (name: string, identity: string): Finding => {
    const identical = records.text(identity) === 'yes';
    const got = after === name && !identical ? `another type named ${after}` : after;
    return { what: "the object's type afterwards", expected: name, got, ok: after === name && identical };
  };
  if (outcome === 'refused') {
    return [
      control,
      ...judgeThrows(records, 'rebless', throws ?? 'Exception', 'the rebless '),
      hasType(before, 'is-as-before'),
    ];
  }
  const accepted = lived(records, 'rebless');
  return [
    // An object that had the target type all along would satisfy a rebless that does nothing.
    ...(records.text('is-as-before') === 'yes' && accepted ? [control] : []),
    {
      what: 'outcome',
      expected: 'accepted',
      got: accepted ? 'accepted' : describeEnding(records, 'rebless'),
      ok: accepted,
    },
    hasType(target, 'is-target'),
  ];
}

function repro({ rebless, outcome, throws }: Rebless): string {
  const refusal = `refused with ${describeThrows(throws ?? 'Exception')}, and not because rebless is missing`;
  return [
    `my $obj := ${inline(rebless.object)};`,
    `my $target := ${inline(rebless.to)};`,
    'my $before := $obj.WHAT;',
    attempt('Metamodel::Primitives.rebless($obj, $target)', 'accepted', outcome === 'accepted' ? 'accepted' : refusal),
    expecting(`say $obj.WHAT =:= ${outcome === 'accepted' ? '$target' : '$before'}.WHAT`, 'True'),
  ].join('\n');
}

export const reblessKind = defineKind({
  key: 'rebless',
  shape,
  mistakes: (written) => [
    ...thenMistakes(written),
    ...('throws' in written && written.outcome === 'accepted'
      ? [{ path: ['throws'], message: '"throws" needs "outcome: refused"' }]
      : []),
  ],
  claim: (body) =>
    followedBy(body.then, {
      code: [body.rebless.object, body.rebless.to],
      uses: ['rebless'],
      alters: true,
      probe: () => probe(body),
      judge: ({ stdout }) => judge(body, stdout),
      repro: () => repro(body),
    }),
});
