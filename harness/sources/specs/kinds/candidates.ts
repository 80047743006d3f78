// The Raku that declares a dispatch case's candidates, in each place where they can live.

export const HOMES = ['sub', 'method', 'role', 'roles', 'parents'] as const;
export const ROUTINE = 'probed';

interface Candidate {
  /** In parentheses, with any traits after it. */
  readonly signature: string;
  readonly body: string;
}

function multi(declarator: 'sub' | 'method', { signature, body }: Candidate): string {
  return `multi ${declarator} ${ROUTINE}${signature} { ${body} }`;
}

function holding(head: string, candidates: readonly Candidate[]): string {
  return [`my ${head} {`, ...candidates.map((each) => `    ${multi('method', each)}`), '}'].join('\n');
}

function types(home: Exclude<(typeof HOMES)[number], 'sub'>, candidates: readonly Candidate[]): string[] {
  switch (home) {
    case 'method':
      return [holding('class Probed', candidates)];
    case 'role':
      return [holding('role ProbedRole', candidates), 'my class Probed does ProbedRole { }'];
    case 'roles':
      return [
        ...candidates.map((each, at) => holding(`role ProbedRole${at}`, [each])),
        `my class Probed ${candidates.map((_, at) => `does ProbedRole${at} `).join('')}{ }`,
      ];
    case 'parents':
      // With one invocant type for all, only the arguments rank them.
      return candidates.map((each, at) =>
        holding(`class Probed${at + 1 < candidates.length ? at : ''}${at > 0 ? ` is Probed${at - 1}` : ''}`, [
          { ...each, signature: each.signature.replace('(', '(Any $: ') },
        ]),
      );
  }
}

/** Calls go through `variable`, so that the compiler cannot resolve, or reject, any of them beforehand. */
export function declarations(home: (typeof HOMES)[number], candidates: readonly Candidate[], variable: string): string {
  if (home === 'sub')
    return [...candidates.map((each) => multi('sub', each)), `my ${variable} = &${ROUTINE};`].join('\n');
  return [...types(home, candidates), `my ${variable} = Probed.new;`].join('\n');
}
