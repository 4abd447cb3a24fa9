/** A stretch of the text that was last read, and how much longer it has become. */
export interface Change {
  readonly start: number;
  readonly end: number;
  readonly growth: number;
}

/** `changes`, which are in order, and then one more whose offsets are those of the text after them. */
export function withChange(changes: readonly Change[], next: Change): Change[] {
  const [before, after]: Change[][] = [[], []];
  let [shift, start, end, growth] = [0, next.start, next.end, next.growth];
  for (const change of changes) {
    const [from, to] = [change.start + shift, change.end + shift + change.growth];
    shift += change.growth;
    if (from > next.end) after.push(change);
    else if (to < next.start) {
      before.push(change);
      [start, end] = [next.start - shift, next.end - shift];
    } else {
      start = Math.min(start, change.start);
      end = Math.max(next.end - shift, change.end);
      growth += change.growth;
    }
  }
  return [...before, { start, end, growth }, ...after];
}
