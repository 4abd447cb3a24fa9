// Tries some ways to match in order, and skips those that the next unit rules out.
import { ALL_UNITS, type First } from "@pairsec/core/graph";
import { FATAL } from "@pairsec/core/runtime";
import { MOST_INLINE_BRANCHES } from "../analysis/layout.ts";
import type { Keeper } from "./gaps.ts";
import type { Ahead, Site, Writer } from "./site.ts";
import { bitsFor, costOf, isAmong, nextUnit } from "./units.ts";

export interface Attempt {
  readonly first: First;
  /** A further condition on trying it. */
  readonly when?: string;
  /** What undoes it, if a later one is to be tried. */
  keeper(): Keeper;
  emit(site: Site, ahead: Ahead | undefined): string;
}

/** With more comparisons than this before the last attempt, one look at a table is quicker. */
const MOST_COMPARISONS = 7;

/** The units at which something may match. */
export function unitsOf({ units, empty }: First): bigint {
  return empty ? ALL_UNITS : units;
}

/** Falls through after the first attempt that does. If none does, `p` and the gap are left anywhere. */
export function emitAttempts(
  all: readonly Attempt[],
  site: Site,
  writer: Writer,
  ahead?: Ahead,
): string {
  const reads = all.find(({ first }) => first.reads)?.first.reads;
  const canRead = reads === "text" || reads === "bytes";
  const possible = ahead?.units ?? ALL_UNITS;
  const sets = new Map<Attempt, bigint>();
  for (const attempt of all) {
    const units = canRead ? unitsOf(attempt.first) & possible : possible;
    if (units !== ALL_UNITS) writer.skipsRules(attempt.first.rules ?? 0);
    if (units) sets.set(attempt, units);
  }
  const [start, done] = [writer.fresh("start"), writer.fresh("done")];
  const tested = [...sets.values()].filter((units) => units !== possible);
  const unit = ahead?.unit ?? (tested.length ? writer.fresh("unit") : undefined);
  const cost = tested.reduce((sum, units) => sum + costOf(units), 0);
  const bits =
    cost > MOST_COMPARISONS && tested.length <= MOST_INLINE_BRANCHES && writer.fresh("bits");
  const guardOf = (units: bigint): string | false =>
    units !== possible &&
    (bits ? `${bits} & ${1 << tested.indexOf(units)}` : isAmong(unit as string, units, writer));

  let isUndone = false;
  const list = [...sets];
  const emitOne = (index: number): string => {
    const [attempt, units] = list[index];
    const known = unit ? { unit, units } : undefined;
    const guard = [attempt.when, guardOf(units)].filter(Boolean).join(" && ");
    const opening = guard ? `if (${guard})` : "";
    if (!list.slice(index + 1).some(([, later]) => later & units))
      return `${opening} { ${attempt.emit(site, known)} break ${done}; }`;
    isUndone = true;
    const [[save, restore], next] = [attempt.keeper(), writer.fresh("next")];
    const code = attempt.emit({ ...site, fail: `break ${next};` }, known);
    return `${opening} { ${save} ${next}: { ${code} break ${done}; } p = ${start}; ${restore} }`;
  };
  const attempts = list.map((_, index) => writer.scoped(() => emitOne(index)));
  const variables = [
    isUndone && `${start} = p`,
    unit && !ahead && `${unit} = ${nextUnit(site, reads as "text" | "bytes")}`,
    bits && `${bits} = ${bitsFor(unit as string, tested, writer)}`,
  ].filter(Boolean);
  const [last, lastUnits] = list.at(-1) ?? [];
  const isExhaustive = last && !last.when && lastUnits === possible;
  return `${done}: { ${variables.length ? `var ${variables.join()};` : ""}
    ${attempts.join("\n")} ${isExhaustive ? "" : site.fail} }`;
}

/** The code that `write` gives, but with a failure inside brackets put in `worst`, so that other attempts go on. */
export function holding(
  site: Site,
  worst: string | undefined,
  writer: Writer,
  write: (site: Site) => string,
): string {
  if (!worst) return write(site);
  const [done, held] = [writer.fresh("done"), writer.fresh("held")];
  const code = write({ ...site, fatal: `break ${held};` });
  if (!code.includes(`break ${held};`)) return code;
  return `${done}: { ${held}: { ${code} break ${done}; }
    if (p === ${FATAL}) ${site.fatal} if (p < ${worst}) ${worst} = p; ${site.fail} }`;
}

/** The statement that leaves, if something has failed inside brackets. */
export function leaveIfHeld(site: Site, worst: string | undefined): string {
  return worst ? `if (${worst} < -1) { p = ${worst}; ${site.fatal} }` : "";
}
