/** A message lists this many expectations; `expected` has them all. */
export const LISTED = 12;

/** Names in a sentence: the first few, with "or" before the last. */
export function listOf(names: readonly string[]): string {
  const listed = names.slice(0, LISTED);
  const last = names.length > LISTED ? `${names.length - LISTED} more` : listed.pop();
  return listed.length ? `${listed.join(", ")} or ${last}` : `${last}`;
}

export function countOf(count: number | bigint, noun: string): string {
  return `${count} ${noun}${Number(count) === 1 ? "" : "s"}`;
}
