/** How many cases of each sort were run. */
export type Tally = Record<string, number>;

export function count(tally: Tally, sort: string): void {
  tally[sort] = (tally[sort] ?? 0) + 1;
}
