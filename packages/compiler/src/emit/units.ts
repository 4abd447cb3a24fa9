import { END, hasUnit, WIDE } from "@pairsec/core/graph";
import type { Ahead, Site, Writer } from "./site.ts";

// Meeting the end of the input sets `touched` to a true value, which tells a stream that more input could matter.
// Only the path that is already at the end pays for it.

/** An expression for the next code unit or byte, or -1 at the end. It never reads past the end. */
export function nextUnit({ end }: Site, reads: "text" | "bytes" = "text"): string {
  return `(p < ${end} ? ${reads === "text" ? "text.charCodeAt(p)" : "bytes[p]"} : (touched = -1))`;
}

/** A loop that moves on through text while `test` holds of `c`, the unit at `p` before and after. */
export function skipWhile(test: string, { end }: Site): string {
  const advance = `if (++p >= ${end}) { touched = c = -1; break; } c = text.charCodeAt(p);`;
  // Two units a round, as the engine checks for an interrupt in each.
  return `while ${test} { ${advance} if (!${test}) break; ${advance} }`;
}

/** Moves `p` to the next `char` of the text, or to the end: `indexOf` reads many units at a step. */
export function skipTo(char: string, { end }: Site, writer: Writer): string {
  return `p = text.indexOf(${writer.constant(char)}, p); if (p < 0) { p = ${end}; touched = true; }`;
}

/** An expression for whether `count` more units remain. */
export function remain(count: number | string, site: Site): string {
  return `(!(${lack(count, site)}))`;
}

/** An expression for whether fewer than `count` do. */
export function lack(count: number | string, { end }: Site): string {
  return `${end} - p < ${count} && (touched = -1)`;
}

/** The units at which the ranges of a set begin and end. Reading its digits is far quicker than a bigint operation for each. */
function edgesOf(units: bigint): number[] {
  const digits = [...BigInt.asUintN(WIDE + 1, units).toString(2)].reverse().join("");
  return [...digits.matchAll(/1+/g)].flatMap(({ index, 0: run }) => [index, index + run.length]);
}

const known = /* @__PURE__ */ new Map<bigint, number[]>();
const MOST_KNOWN = 256;

function rangesOf(units: bigint): number[] {
  if (known.size > MOST_KNOWN) known.clear();
  if (!known.has(units)) known.set(units, edgesOf(units));
  return known.get(units) as number[];
}

/** Up to this many ranges, comparisons are as quick as a table. */
const MOST_RANGES = 4;

const SPACE = 32;

/** How many comparisons it takes to tell whether a unit is in `units`. */
export function costOf(units: bigint): number {
  return Math.min(rangesOf(units).length / 2, MOST_RANGES);
}

/** An expression for a number with bit `n` set if `unit` is in set `n`. */
export function bitsFor(unit: string, sets: readonly bigint[], writer: Writer): string {
  const ranges = sets.map((units) => [...(hasUnit(units, END) ? [-1, 0] : []), ...rangesOf(units)]);
  const table = writer.define(`${writer.helper("tableOf")}(${JSON.stringify(ranges)})`);
  return `${table}[${unit} < ${WIDE} ? ${unit} + 1 : ${WIDE + 1}]`;
}

/** An expression for whether `unit`, a variable holding a result of `nextUnit`, is in `units`. */
export function isAmong(unit: string, units: bigint, writer: Writer): string {
  const ranges = rangesOf(units);
  if (ranges.length > 2 * MOST_RANGES) return `(${bitsFor(unit, [units], writer)} !== 0)`;
  const tests: string[] = [];
  for (let at = 0; at < ranges.length; at += 2) {
    const [low, after] = [ranges[at], ranges[at + 1]];
    if (after > WIDE) tests.push(`${unit} >= ${low}`);
    else if (after === low + 1) tests.push(`${unit} === ${low}`);
    else tests.push(`${unit} < ${after} && ${unit} >= ${low}`);
  }
  // Letters are commoner than digits, and spaces than tabs.
  tests.reverse();
  if (hasUnit(units, END)) tests.push(`${unit} === -1`);
  // One comparison shows a space, and one more that a unit is no other white space.
  if (tests.length > 2 && ranges.at(-2) === SPACE && ranges.at(-1) === SPACE + 1)
    return `(${tests[0]} || ${unit} < ${SPACE} && (${tests.slice(1).join(" || ")}))`;
  return `(${tests.join(" || ") || "false"})`;
}

/** Whether the unit `ahead` is sure to be in `units`. */
export function isSure(ahead: Ahead | undefined, units: bigint): boolean {
  return ahead !== undefined && (ahead.units & ~units) === 0n;
}

/** The one ASCII unit in `units`, if that is all. */
export function soleUnitOf(units: bigint): number | undefined {
  const [low, after, ...more] = rangesOf(units);
  return after === low + 1 && low < 128 && !more.length && !hasUnit(units, END) ? low : undefined;
}
