// npm run test:modes -- [paths…]: the suite must have the same verdicts isolated, warm, and warm in another order.
import { load, type RunOptions, run } from '#harness/index.js';

const seed = Number(process.env.SEED ?? 1);
const suite = load(process.argv.slice(2));
const refuse = (text: string): never => {
  throw new Error(text);
};

async function verdicts(options: RunOptions): Promise<string[]> {
  const began = performance.now();
  const { cases } = await run(suite, { ...options, onNotice: refuse });
  console.log(
    `ran ${cases.length} cases with ${JSON.stringify(options)} in ${Math.round((performance.now() - began) / 1000)} s`,
  );
  return cases.map(({ id, status }) => `${status} ${id}`);
}

const reference = await verdicts({ isolate: true });
for (const [mode, options] of Object.entries({ warm: {}, [`warm, shuffled with SEED=${seed}`]: { shuffle: seed } })) {
  const differing = (await verdicts(options)).flatMap((verdict, at) =>
    verdict === reference[at] ? [] : `  ${verdict}; isolated: ${reference[at]}`,
  );
  console.log(
    [`${mode}: ${differing.length} of ${reference.length} verdicts differ from isolated`, ...differing].join('\n'),
  );
  if (differing.length > 0) process.exitCode = 1;
}
