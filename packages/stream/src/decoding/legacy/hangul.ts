import type { Lookup } from "./runtime.ts";

/**
 * The 8,822 syllables that Windows added to EUC-KR, and that ICU lacks. They need no table: those
 * that `original` does not have fill the free codes from 8141, in the order of Unicode.
 */
export function extraHangul(original: Lookup): Lookup {
  let syllables: Map<number, string> | undefined;
  return (code: number): string | undefined => {
    syllables ??= placeSyllables(original);
    return syllables.get(code);
  };
}

function placeSyllables(original: Lookup): Map<number, string> {
  const present = new Set<string | undefined>();
  for (let lead = 0xb0; lead <= 0xc8; lead++)
    for (let trail = 0xa1; trail <= 0xfe; trail++) present.add(original((lead << 8) | trail));

  const placed = new Map<number, string>();
  let code = 0x8141;
  for (let point = 0xac00; point <= 0xd7a3; point++) {
    const syllable = String.fromCharCode(point);
    if (present.has(syllable)) continue;
    while (!isFree(code >> 8, code & 0xff)) code++;
    placed.set(code++, syllable);
  }
  return placed;
}

/** A second byte is an ASCII letter, or a high byte that makes no pair of the original EUC-KR. */
function isFree(lead: number, trail: number): boolean {
  const isLetter = (trail | 0x20) >= 0x61 && (trail | 0x20) <= 0x7a;
  return isLetter || (trail >= 0x81 && trail <= (lead < 0xa1 ? 0xfe : 0xa0));
}
