// The kinds that look at more than the next part of the input: slots, and the search for an end.
import { type SlotNode, sharpFirstOf, type UntilNode } from "@pairsec/core/graph";
import { PASSES_GAPS } from "../analysis/needs.ts";
import { withCompiledParts } from "./interpreted.ts";
import { type Ahead, finishing, into, type Site, type Writer, yields } from "./site.ts";
import { yieldsText } from "./text.ts";
import { skipTo, soleUnitOf } from "./units.ts";

export function emitSlot(node: SlotNode, site: Site, writer: Writer, ahead?: Ahead): string {
  const [start, first, outer] = ["start", "first", "outer"].map(writer.fresh);
  const slot = writer.constant(node.slot);
  const value = `${writer.helper("checkedValue")}(run, ${start}, ${slot}, ${first})`;
  const leave = `run.slots = ${outer};`;
  return `{ var ${start} = p, ${first}, ${outer} = run.slots; ${writer.emit(node.first, into(site, first), ahead)}
    run.slots = ${writer.helper("withValue")}(${outer}, ${slot}, ${value});
    ${writer.emit(node.inner, finishing(site, leave))} ${leave}
    ${node.both ? yields(site, `[${first}, ${site.out}]`) : ""} }`;
}

/** An end that begins with one ASCII character is tried only where `indexOf` finds that. */
export function emitUntil(node: UntilNode, site: Site, writer: Writer): string {
  const { units, empty, reads, rules } = sharpFirstOf(node.inner);
  const unit = soleUnitOf(units);
  const isPlain =
    !empty && !rules && reads === "text" && !writer.needs.may(node.inner, PASSES_GAPS);
  if (!isPlain || unit === undefined) return withCompiledParts(node, site, writer);
  const [start, at, search, absent] = ["start", "at", "search", "absent"].map(writer.fresh);
  const leave = `break ${absent};`;
  const code = writer.emit(node.inner, { ...into(site, undefined), fail: leave, fatal: leave });
  return `{ var ${start} = p;
    ${search}: for (;; p++) {
      ${skipTo(String.fromCharCode(unit), site, writer)} if (p === ${site.end}) ${site.fail}
      var ${at} = p;
      ${absent}: { ${code} break ${search}; }
      p = ${at};
    }
    p = ${at}; ${yieldsText(start, site)} }`;
}
