// Sets of assertion numbers, written as `1-4,7`.

export function toRanges(ascending: readonly number[]): string {
  const runs: [number, number][] = [];
  for (const number of ascending) {
    const last = runs.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else runs.push([number, number]);
  }
  return format(runs);
}

function format(runs: readonly (readonly [number, number])[]): string {
  return runs.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(',');
}

function parse(ranges: string): [number, number][] {
  const runs = [...ranges.matchAll(/(\d+)(?:-(\d+))?/g)].map(([, from, to]): [number, number] => [
    Number(from),
    Number(to ?? from),
  ]);
  return runs.sort((a, b) => a[0] - b[0]);
}

/** The numbers of `before` that `after` lacks. */
export function missingFrom(after: string, before: string): string {
  const kept = parse(after);
  const lost: [number, number][] = [];
  for (const [start, to] of parse(before)) {
    let from = start;
    for (const [keptFrom, keptTo] of kept) {
      if (keptTo < from || keptFrom > to) continue;
      if (keptFrom > from) lost.push([from, keptFrom - 1]);
      from = keptTo + 1;
    }
    if (from <= to) lost.push([from, to]);
  }
  return format(lost);
}
