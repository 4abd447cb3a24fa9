/** Tells the author of a language of something that its code threw. */
export type Log = (error: unknown) => void;

/** What `read` makes of each item that a callback gives. A callback that throws or gives a wrong thing is logged, and gives nothing. */
export function itemsOf<Item, T>(
  name: string,
  call: () => readonly Item[],
  read: (item: Item) => T,
  log: Log,
): T[] {
  try {
    const items: unknown = call();
    if (Array.isArray(items)) return items.map(read);
    if (items instanceof Promise) items.catch(log);
    throw new TypeError(`${name} must return an array`);
  } catch (error) {
    log(error);
    return [];
  }
}

/** The part of a stretch that is inside a text of `length`. */
export function clipped(
  { start, end }: { start: number; end: number },
  length: number,
): { start: number; end: number } {
  if (!Number.isInteger(start) || !Number.isInteger(end))
    throw new TypeError(`a start and an end must be offsets, not ${start} and ${end}`);
  const from = Math.min(Math.max(start, 0), length);
  return { start: from, end: Math.min(Math.max(end, from), length) };
}
