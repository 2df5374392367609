export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** Each round's figure over the same round's baseline, so that a slow spell of the machine cancels out. */
export const medianRatio = (values: readonly number[], baseline: readonly number[]): number =>
  median(values.map((value, round) => value / (baseline[round] ?? NaN)));

export const round = (value: number, digits = 2): number => Number(value.toFixed(digits));

/** Measures each subject once a round, and reverses their order every other round. */
export async function alternate<S, T = number>(
  subjects: readonly S[],
  rounds: number,
  measure: (subject: S) => Promise<T>,
): Promise<T[][]> {
  const figures = new Map(subjects.map((subject): [S, T[]] => [subject, []]));
  for (let index = 0; index < rounds; index++) {
    for (const subject of index % 2 ? subjects.toReversed() : subjects)
      figures.get(subject)?.push(await measure(subject));
  }
  return [...figures.values()];
}
