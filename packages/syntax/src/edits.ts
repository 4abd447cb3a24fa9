/**
 * A change to a text: `text` takes the place of all from `start` to `end`.
 *
 * @example
 * ```ts
 * const edit: Edit = { start: 1, end: 2, text: "23" };
 * parseTree(integer, "19").edit([edit]).text; // => "123"
 * ```
 */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** `edits` of a text of `length`, in order, with those at one offset made one. It throws if any is bad. */
export function ordered(edits: readonly Edit[], length: number): Edit[] {
  if (!Array.isArray(edits)) throw new TypeError("edit takes an array of { start, end, text }");
  const merged: Edit[] = [];
  for (const { start, end, text } of [...edits].sort((a, b) => a.start - b.start)) {
    if (typeof text !== "string") throw new TypeError("the text of an edit must be a string");
    if (
      !(
        Number.isInteger(start) &&
        Number.isInteger(end) &&
        start >= 0 &&
        start <= end &&
        end <= length
      )
    )
      throw new RangeError(
        `the edit from ${start} to ${end} is not within the text, from 0 to ${length}`,
      );
    const last = merged.at(-1);
    if (last && last.start === start && (last.end === start || end === start)) {
      last.end = Math.max(last.end, end);
      last.text += text;
    } else if (last && start < last.end)
      throw new RangeError(
        `the edits from ${last.start} to ${last.end} and from ${start} to ${end} overlap`,
      );
    else merged.push({ start, end, text });
  }
  return merged;
}

/** How much longer an edit makes a text. */
export function growthOf({ start, end, text }: Edit): number {
  return text.length - (end - start);
}

export function moved({ start, end, text }: Edit, distance: number): Edit {
  return { start: start + distance, end: end + distance, text };
}
