import { z } from 'zod';
import type { Stream } from '../../../probe/observation.js';
import { rakuString } from '../../../probe/quote.js';
import type { Finding } from '../../../results/model.js';
import { filledText, mapping, text, valueAt } from '../../../support/schema.js';
import { didYouMean } from '../../../support/text.js';
import { entriesInOrder, isMapping } from '../../../support/yaml.js';
import { declarations, HOMES, ROUTINE } from './candidates.js';
import { defineKind, type Mistake, type Parsed } from './kind.js';
import { attempt } from './repro-text.js';
import { describeEnding, lived, threw, threwType } from './throws.js';

const signature = filledText.refine(
  (given) => given.trimStart().startsWith('('),
  'must start with a signature in parentheses',
);

const shape = {
  dispatch: mapping({
    form: z.enum(HOMES).default('sub').describe('Where the candidates are declared'),
    order: z.enum(['written', 'reversed']).optional().describe('The order in which they are declared'),
    candidates: z
      .preprocess(
        (given) => (isMapping(given) ? new Map(entriesInOrder(given)) : given),
        z.map(z.string(), signature).min(1),
      )
      .transform((candidates) => [...candidates])
      .meta({ type: 'object', minProperties: 1, additionalProperties: { type: 'string' } })
      .describe('A label for each signature and its traits, in the order of declaration'),
    calls: z
      .array(
        mapping({
          args: text.describe('The arguments, as Raku'),
          picks: text.optional().describe('The label of the candidate that is chosen'),
          chain: z.array(text).min(1).optional().describe('The labels that callsame visits, in order'),
          fails: z.enum(['no-match', 'ambiguous']).optional(),
        }),
      )
      .min(1),
  }),
};

type Dispatch = Parsed<typeof shape>['dispatch'];
type Call = Dispatch['calls'][number];

const FAILURES = { 'no-match': 'X::Multi::NoMatch', ambiguous: 'X::Multi::Ambiguous' } as const;

/** A comment at the end of an author's fragment must not take the rest of the line. */
function closed(fragment: string): string {
  return fragment.includes('#') ? `${fragment}\n` : fragment.trim();
}

function declare(
  { form, order, candidates }: Dispatch,
  variable: string,
  body: (label: string, index: number) => string,
): string {
  const bodies = candidates.map(([label, given], index) => ({ signature: closed(given), body: body(label, index) }));
  return declarations(form, order === 'reversed' ? bodies.toReversed() : bodies, variable);
}

function invoke({ form }: Dispatch, variable: string, args: string): string {
  return `${variable}${form === 'sub' ? '' : `.${ROUTINE}`}(${args})`;
}

function probe(dispatch: Dispatch): string {
  const chained = dispatch.calls.some((call) => call.chain) ? '; roastery-chains() ?? callsame() !! Nil' : '';
  const calls = dispatch.calls.map((call, index) => {
    const given = closed(call.args.replace(/,\s*$/, ''));
    const args = call.fails ? `${given}${given ? ', ' : ''}|roastery-ready()` : given;
    return `roastery-call('d${index}', ${call.chain ? 1 : 0}, -> { ${invoke(dispatch, '$roastery-it', args)} });\n`;
  });
  return `${declare(dispatch, '$roastery-it', (_, index) => `roastery-visit(${index})${chained}`)}\n${calls.join('')}`;
}

function expectedOf(call: Call): string {
  return call.fails ?? (call.chain ?? [call.picks]).join(' then ');
}

/** How the call itself was refused. An exception from its arguments, or from a dispatch in a `where`, is not that. */
function refusalOf(records: Stream, key: string): string | undefined {
  const named = /(?:caller |call to ')([^\s(']+)/.exec(records.text(`${key}.message`) ?? '')?.[1];
  if (named !== undefined && named !== ROUTINE) return undefined;
  return Object.entries(FAILURES).find(([, type]) => threwType(records, key, type))?.[0];
}

function judgeCall({ candidates }: Dispatch, call: Call, key: string, records: Stream): Finding {
  const visited = records.all(`${key}.visit`).map((index) => candidates[Number(index)]?.[0] ?? `(candidate ${index})`);
  const finding = { what: `call (${call.args})`, expected: expectedOf(call) };
  if (threw(records, key)) {
    const refusal = !call.fails || records.has(`${key}.ready`) ? refusalOf(records, key) : undefined;
    const got = [...visited, refusal ?? describeEnding(records, key)].join(' then ');
    return { ...finding, got, ok: visited.length === 0 && refusal !== undefined && refusal === call.fails };
  }
  if (!lived(records, key)) return { ...finding, got: '(not reached)', ok: false };
  const wanted = call.chain ?? [call.picks];
  const ok =
    !call.fails && visited.length === wanted.length && visited.every((label, index) => label === wanted[index]);
  return { ...finding, got: visited.join(' then ') || '(no candidate ran)', ok };
}

function repro(dispatch: Dispatch): string {
  const chains = dispatch.calls.some((call) => call.chain);
  const body = (label: string): string => `say ${rakuString(label)}; ${chains ? '$chain ?? callsame() !! Nil' : 'Nil'}`;
  const calls = dispatch.calls.map((call) => {
    const setting = chains ? `$chain = ${call.chain ? 'True' : 'False'}; ` : '';
    return attempt(
      setting + invoke(dispatch, '$it', closed(call.args)),
      '',
      call.fails ? FAILURES[call.fails] : expectedOf(call),
    );
  });
  return [...(chains ? ['my $chain;'] : []), declare(dispatch, '$it', body), ...calls].join('\n');
}

function mistakes(written: Readonly<Record<string, unknown>>): Mistake[] {
  const candidates = valueAt(written, ['dispatch', 'candidates']);
  const calls = valueAt(written, ['dispatch', 'calls']);
  if (!isMapping(candidates) || !Array.isArray(calls)) return [];
  const labels = Object.keys(candidates);
  return calls.flatMap((call: unknown, index): Mistake[] => {
    const path = ['dispatch', 'calls', index];
    if (!isMapping(call)) return [];
    if (['picks', 'chain', 'fails'].filter((key) => key in call).length !== 1) {
      return [{ path, message: 'a call needs exactly one of picks, chain, fails' }];
    }
    const key = 'picks' in call ? 'picks' : 'chain';
    return [call[key]]
      .flat()
      .filter((label): label is string => typeof label === 'string' && !labels.includes(label))
      .map((label) => ({
        path: [...path, key],
        message: `no candidate is labelled "${label}"${didYouMean(label, labels)}`,
      }));
  });
}

export const dispatchKind = defineKind({
  key: 'dispatch',
  shape,
  mistakes,
  claim: ({ dispatch }) => ({
    code: [...dispatch.candidates.map(([, given]) => given), ...dispatch.calls.map((call) => call.args)],
    uses: dispatch.calls.some((call) => call.chain) ? ['callsame'] : [],
    alters: false,
    readsStderr: false,
    probe: () => probe(dispatch),
    judge: ({ stdout }) => dispatch.calls.map((call, index) => judgeCall(dispatch, call, `d${index}`, stdout)),
    repro: () => repro(dispatch),
  }),
});
