/**
 * Some ways to spell a part, shortest first, without repeats. Bytes are held as one character each.
 * One spelling is nearly always enough; more are asked for when a filter or an assertion refuses it.
 */
export type Spellings = readonly string[];

/** How many spellings are tried before giving up. It is more than a byte has values. */
export const MANY = 512;

/** The `most` shortest. Of equal lengths, the earlier wins. */
export function shortestOf(spellings: readonly string[], most: number): Spellings {
  return [...new Set(spellings)].sort((a, b) => a.length - b.length).slice(0, most);
}

/** Each of `heads`, followed by each of the tails that it has. */
export function followedBy(
  heads: Spellings,
  tailsOf: (head: string) => Spellings,
  most: number,
): Spellings {
  // The pair of the i-th head and j-th tail has i × j pairs that are no longer than it.
  const joined = heads.flatMap((head, index) =>
    tailsOf(head)
      .slice(0, most / (index + 1))
      .map((tail) => head + tail),
  );
  return shortestOf(joined, most);
}

export function inSequence(parts: readonly Spellings[], most: number): Spellings {
  return parts.reduce((heads, tails) => followedBy(heads, () => tails, most), [""]);
}

/** Only this many rounds of a loop vary, and only this many are added to the least allowed. */
const VARIED_ROUNDS = 4;

export function repeated(
  item: Spellings,
  { min, max }: { readonly min: number; readonly max: number },
  most: number,
  separator: Spellings = [""],
): Spellings {
  const later = inSequence([separator, item], most);
  const rounds = (count: number): Spellings => {
    if (count < 2) return count ? item : [""];
    const varied = Math.min(count - 1, VARIED_ROUNDS);
    const fixed = later.slice(0, 1).map((round) => round.repeat(count - 1 - varied));
    return inSequence([item, fixed, ...new Array<Spellings>(varied).fill(later)], most);
  };
  const extra = most > 1 ? Math.min(max - min, VARIED_ROUNDS) : 0;
  return shortestOf(
    Array.from({ length: extra + 1 }, (_, more) => rounds(min + more)).flat(),
    most,
  );
}

/** Plain characters come first, and a space before other white space. */
const PREFERRED = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ _-.,;:\n\t";

/** The characters that pass `test`. Beyond ASCII it looks only if it must, and then for one. */
export function membersOf(test: (char: string) => boolean, most: number): Spellings {
  const members = new Set<string>();
  const consider = (char: string): void => {
    // As in a parse, a test that throws must do so only for a character that is in the input.
    try {
      if (members.size < most && test(char)) members.add(char);
    } catch {}
  };
  for (const char of PREFERRED) consider(char);
  for (let code = 32; code < 160; code++) consider(String.fromCharCode(code % 128));
  for (let code = 128; code <= 0x10ffff && !members.size; code++)
    consider(String.fromCodePoint(code));
  return [...members];
}
