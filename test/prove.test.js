import fc from 'fast-check';
import t from 'tap';
import { judgeTestFile } from '../dist/sources/test-files/test-file-verdict.js';
import { visible } from '../dist/support/text.js';
import { workspace } from './support.js';

const judged = (tap, code = 0) =>
  judgeTestFile({ stdout: Buffer.from(tap), stderr: Buffer.alloc(0), ending: { kind: 'exit', code } });

/** prove's own parser, on many streams. It warns without end on some YAML texts, and is stopped there. */
const PARSER = `use TAP::Parser; use JSON::PP;
$SIG{__WARN__} = sub { die "endless\\n" if ++$warnings > 200 };
local $/; my $streams = decode_json(<STDIN>);
print encode_json([map { eval {
  $warnings = 0;
  my ($parser, $bailed, $passed) = (TAP::Parser->new({ tap => $_ }), 0, 0);
  while (my $line = $parser->next) {
    $bailed = 1 if $line->is_bailout;
    $passed++ if $line->is_test && $line->is_actual_ok && !$line->has_directive;
  }
  $bailed || $parser->has_problems ? 'fail' : "$passed passed";
} // 'fail' } @$streams]);`;

const one = fc.constantFrom;
const mostly = (usual, odd, weight = 6) => fc.oneof({ arbitrary: usual, weight }, { arbitrary: odd, weight: 1 });

const directive = one(
  ...[' # TODO', ' # todo x', '#ToDo', ' #  TODO: x', ' # TODOs', ' # TODO-x', ' # TO DO', ' \\# TODO', ' \\\\# TODO'],
  ...[
    ' # SKIP',
    ' # skip x',
    '#Skip:',
    ' # a # TODO',
    ' ## TODO',
    ' # SKIP # TODO',
    ' # TODO # SKIP',
    ' #',
    '\t#\tTODO',
  ],
);
const point = fc.record({
  word: mostly(one('ok'), one('not ok', 'not ok', 'not  ok', 'OK', 'okay', ' ok', 'not\nok', 'not \nok', 'ok:'), 4),
  number: mostly(
    one((n) => ` ${n}`),
    one(
      () => '',
      () => ' 0',
      (n) => ` ${n + 1}`,
      (n) => ` ${n - 1}`,
      (n) => ` 0${n}`,
      (n) => `\t${n}`,
      (n) => `${n}`,
      (n) => ` ${n}x`,
    ),
  ),
  name: one('', ' - a', ' b', ' - {', ' - 7', ' - a \\', ' '),
  directive: mostly(one(''), directive, 1),
});

const YAML_LINES = [
  ...['a: b', 'a:', 'a: ', 'a : b', 'a:b', '"a b": c', 'a b: c', "a: 'b'", "a: 'b", 'a: "b\\"c"', 'a: "b"c"', 'a: ~'],
  ...['a: |', 'a: >', 'a: |-', 'a: |2', '- a', '-', '- ', '- a: b', '- a:', '- |', '--- a', 'text', '# c', '', '[a]'],
  ...['Bail out!', 'not', '...'],
];
const yaml = fc
  .tuple(
    one('  ', '  ', ' ', '    '),
    mostly(one('---'), one('--- ', '--- a', '--- |', '----', "--- 'a")),
    fc.array(
      mostly(
        one('a: b', 'a: |\n  text\n  Bail out!', 'a:\n  b: c', 'a:\n  - b\n  - c: d', 'a:\n- b'),
        fc.tuple(one('', '', '  ', '    '), one(...YAML_LINES)).map((parts) => parts.join('')),
        1,
      ),
      { maxLength: 3 },
    ),
    mostly(one('...'), one('... ', '  ...', 'a: b', '....')),
  )
  .map(([margin, start, body, end]) => [start, ...body, end].join('\n').replace(/^/gm, margin));

const other = one(
  ...['# comment', '', ' ', 'noise', '    ok 1', '    not ok 1', '    1..1', 'not', '1..1', '1..0', '2..3', '---'],
  ...['pragma +strict', 'pragma +strict', 'pragma -strict', 'pragma +a, +strict', 'pragma +strict,', 'pragma strict'],
  ...['Bail out!', '  Bail out! why', 'bail out!', 'TAP version 13'],
);

const stream = fc
  .record({
    version: mostly(
      one('TAP version 13', 'TAP version 13', undefined),
      one(
        'TAP version 12',
        'TAP version 14',
        'tap  VERSION 13 ',
        'TAP version 013',
        '# first\nTAP version 13',
        'TAP version 13 x',
      ),
    ),
    points: fc.array(point, { maxLength: 3 }),
    planOff: mostly(one(0), one(1, -1), 12),
    planTail: mostly(one(''), one(' ', ' # SKIP', ' # skip x', ' # Skipped: x', ' # c', ' todo 1 2', ' todo', 'x'), 3),
    planAt: mostly(one(0, 9), one(1, undefined)),
    extras: fc.array(fc.tuple(fc.nat(5), fc.oneof(yaml, other)), { maxLength: 2 }),
    end: mostly(one('\n'), one('\r\n'), 3),
  })
  .map(({ version, points, planOff, planTail, planAt, extras, end }) => {
    const lines = points.map((each, at) => each.word + each.number(at + 1) + each.name + each.directive);
    if (planAt !== undefined) lines.splice(planAt, 0, `1..${points.length + planOff}${planTail}`);
    for (const [at, text] of extras) lines.splice(at, 0, text);
    return `${[...(version ? [version] : []), ...lines].join('\n')}\n`.replaceAll('\n', end);
  });

t.test("generated streams get the verdict of prove's parser, and its count of passes", async (t) => {
  const seed = Number(process.env.PROVE_SEED ?? 1);
  const streams = [...new Set(fc.sample(stream, { seed, numRuns: 6000 }))];
  const perl = workspace(t).exec('perl', ['-e', PARSER], { input: JSON.stringify(streams) });
  t.equal(perl.status, 0, perl.stderr);
  const theirs = JSON.parse(perl.stdout);
  const differing = streams.flatMap((tap, at) => {
    const { status, assertions } = judged(tap);
    const ours = status === 'fail' ? 'fail' : `${assertions.passed} passed`;
    return ours === theirs[at] ? [] : [{ tap, ours, prove: theirs[at] }];
  });
  t.same(differing.sort((a, b) => a.tap.length - b.tap.length).slice(0, 5), [], `seed ${seed}`);
  const failing = theirs.filter((verdict) => verdict === 'fail').length;
  t.ok(
    Math.min(failing, streams.length - failing) > 1000,
    `${failing} of ${streams.length} fail: both verdicts are tried`,
  );
});

t.test('text beyond ASCII is read as prove reads it from a process', async (t) => {
  const w = workspace(t);
  for (const version of ['', 'TAP version 13\n']) {
    for (const line of ['oké', 'not ok 1 # TODOé', 'not ok 1 #\u00a0TODO', 'ok 1 - a\u2028not ok 2']) {
      const tap = `${version}1..1\n${line}\n`;
      const prove = w.exec('prove', ['--exec', 'cat', w.write('a.tap', tap)]);
      t.equal(judged(tap).status !== 'fail', prove.status === 0, visible(tap));
    }
  }
});

t.test('where prove passes a file without evidence, the verdict differs on purpose', async (t) => {
  const w = workspace(t);
  for (const [tap, code, status] of [
    ['1..1\nok 1 # SKIP\n', 0, 'skip'],
    ['1..1\nok 1 # skipped: no threads\n', 0, 'skip'],
    ['TAP version 13\npragma +ignore_exit\n1..1\nok 1\n', 3, 'fail'],
  ]) {
    const script = w.write('a.sh', `printf '${tap}'; exit ${code}`);
    t.same([w.exec('prove', ['--exec', 'sh', script]).status, judged(tap, code).status], [0, status], tap);
  }
});
