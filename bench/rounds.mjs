/** The middle value, or the mean of the middle two. */
export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** A text in place of a figure says why there is none, and outweighs the rounds that gave one. */
function summarise(rounds) {
  const names = new Set(rounds.flatMap(Object.keys));
  return Object.fromEntries(
    [...names].map((name) => {
      const values = rounds.map((figures) => figures[name]).filter((value) => value !== undefined);
      return [name, values.find((value) => typeof value === 'string') ?? median(values)];
    }),
  );
}

/**
 * Measures each case `case.rounds` times, and gives it back with the median of each figure.
 * Cases take turns, from another start in each round, so that a busy spell of the machine hits all alike.
 */
export async function interleave(cases, measure) {
  const taken = new Map(cases.map((each) => [each, []]));
  const rounds = Math.max(0, ...cases.map((each) => each.rounds));
  for (let round = 0; round < rounds; round++) {
    const first = Math.floor((round * cases.length) / rounds);
    for (const each of [...cases.slice(first), ...cases.slice(0, first)]) {
      if (round < each.rounds) taken.get(each).push(await measure(each));
    }
  }
  return cases.map((each) => ({ ...each, ...summarise(taken.get(each)) }));
}
