import { type CharClass, IN, matchChar } from "../graph/char-class.ts";
import { matchRegex } from "../regex/match.ts";
import { isHalf } from "../sets/folding.ts";
import { WIDE } from "../sets/units.ts";

/** Whether `literal` is at `pos`. Its `pattern`, if it has one, settles all but an exact match. */
export function hasLiteral(text: string, pos: number, literal: string, pattern?: RegExp): boolean {
  for (let index = 0; index < literal.length; index++) {
    const found = text.charCodeAt(pos + index);
    const wanted = literal.charCodeAt(index);
    if (found === wanted && !(pattern && isHalf(wanted))) continue;
    if (!pattern || ((found | wanted) < 128 && (found ^ wanted) !== 32)) return false;
    return matchRegex(pattern, text, pos) >= 0;
  }
  return true;
}

/**
 * A table with bit `n` set for each unit in set `n`. A set is the units at which its ranges begin and
 * end. Unit `u` is at `u + 1`, after the end of the input; and the last place stands for all wide units.
 */
export function tableOf(sets: readonly (readonly number[])[]): Int32Array {
  const table = new Int32Array(WIDE + 2);
  for (const [index, edges] of sets.entries())
    for (let at = 0; at < edges.length; at += 2)
      for (let unit = edges[at]; unit < edges[at + 1]; unit++) table[unit + 1] |= 1 << index;
  return table;
}

/** The length of some members of a class from `pos` on, where a character outside ASCII stands. It is 0 if that is none. */
export function matchWide(chars: CharClass, text: string, pos: number): number {
  const { pages } = chars;
  let end = pos;
  for (; end < text.length; end++) {
    const unit = text.charCodeAt(end);
    if (isHalf(unit) || unit >> 7 >= pages.length || pages[unit >> 7]?.[unit & 127] !== IN) break;
  }
  return end - pos || matchChar(chars, text, pos);
}
