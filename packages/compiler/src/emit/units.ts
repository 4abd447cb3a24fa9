import { END, hasUnit, WIDE } from "@pairsec/core/graph";
import type { Site, Writer } from "./site.ts";

// Meeting the end of the input sets `touched`, which tells a stream that more input could matter.
// Only the path that is already at the end pays for it.

/** An expression for the next code unit or byte, or -1 at the end. It never reads past the end. */
export function nextUnit({ end }: Site, reads: "text" | "bytes" = "text"): string {
  return `(p < ${end} ? ${reads === "text" ? "text.charCodeAt(p)" : "bytes[p]"} : (touched = true, -1))`;
}

/** A loop that moves on through text while `test` holds of `c`, the unit at `p` before and after. */
export function skipWhile(test: string, { end }: Site): string {
  const advance = `if (++p >= ${end}) { touched = true; c = -1; break; } c = text.charCodeAt(p);`;
  // Two units a round, as the engine checks for an interrupt in each.
  return `while ${test} { ${advance} if (!${test}) break; ${advance} }`;
}

/** Moves `p` to the next `char` of the text, or to the end: `indexOf` reads many units at a step. */
export function skipTo(char: string, { end }: Site, writer: Writer): string {
  return `p = text.indexOf(${writer.constant(char)}, p); if (p < 0) { p = ${end}; touched = true; }`;
}

/** An expression for whether `count` more units remain. */
export function remain(count: number | string, { end }: Site): string {
  return `(${end} - p >= ${count} || (touched = true, false))`;
}

/** A 1 for each unit in the set. Reading its digits is far quicker than a bigint operation for each. */
function membersOf(units: bigint): Uint8Array {
  const digits = units.toString(2);
  const members = new Uint8Array(WIDE + 1);
  for (let at = digits.indexOf("1"); at >= 0; at = digits.indexOf("1", at + 1))
    if (digits.length - 1 - at <= WIDE) members[digits.length - 1 - at] = 1;
  return members;
}

/** Up to this many ranges, comparisons are as quick as a table. */
const MOST_RANGES = 4;

/** An expression for whether `unit`, a variable holding a result of `nextUnit`, is in `units`. */
export function isAmong(unit: string, units: bigint, writer: Writer): string {
  const members = membersOf(units);
  const tests: string[] = [];
  for (let low = members.indexOf(1); low >= 0; ) {
    const after = members.indexOf(0, low);
    if (after < 0) tests.push(`${unit} >= ${low}`);
    else if (after === low + 1) tests.push(`${unit} === ${low}`);
    else tests.push(`${unit} < ${after} && ${unit} >= ${low}`);
    low = after < 0 ? -1 : members.indexOf(1, after);
  }
  if (tests.length > MOST_RANGES) {
    const lookUp = `(${unit} & -256) === 0 && ${writer.constant(members)}[${unit}] === 1`;
    tests.splice(0, tests.length, lookUp, ...(members[WIDE] ? [`${unit} >= ${WIDE}`] : []));
  }
  // Letters are commoner than digits, and spaces than tabs.
  tests.reverse();
  if (hasUnit(units, END)) tests.push(`${unit} === -1`);
  return `(${tests.join(" || ") || "false"})`;
}
