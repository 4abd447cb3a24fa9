import {
  ALL_UNITS,
  type AltNode,
  type First,
  type LookNode,
  sharpFirstOf,
} from "@pairsec/core/graph";
import { dispatcher } from "@pairsec/core/runtime";
import { isCrowded, isWide } from "../layout.ts";
import { handOver, into, type Site, stepCall, type Writer, yields } from "./site.ts";
import { isAmong, nextUnit } from "./units.ts";

/** Tries the branches in order, but skips those that the next unit rules out. */
export function emitAlt(node: AltNode, site: Site, writer: Writer): string {
  if (isWide(node)) return emitWideAlt(node, site, writer);
  const { reads } = sharpFirstOf(node);
  const canRead = reads === "text" || reads === "bytes";
  const [start, unit, done] = [writer.fresh("start"), writer.fresh("unit"), writer.fresh("done")];

  const guardOf = ({ units, empty, rules = 0 }: First): string => {
    if (!canRead || empty || units === ALL_UNITS) return "";
    writer.skipsRules(rules);
    return `if ${isAmong(unit, units, writer)}`;
  };
  const attempts = node.branches.map((branch): string => {
    const next = writer.fresh("next");
    return `${guardOf(sharpFirstOf(branch))} {
      ${next}: { ${writer.emit(branch, { ...site, fail: `break ${next};` })} break ${done}; }
      p = ${start}; }`;
  });
  return `${done}: { var ${start} = p${canRead ? `, ${unit} = ${nextUnit(site, reads)}` : ""};
    ${attempts.join("\n")} ${site.fail} }`;
}

/** Gives each branch a function, and lets the interpreter's trie pick among them. */
function emitWideAlt(node: AltNode, site: Site, writer: Writer): string {
  const { branches } = node;
  const functions = branches.map((branch) =>
    writer.functionFor(branch, site.out !== undefined, isCrowded(node)),
  );
  const firsts = writer.constant(branches.map(sharpFirstOf));
  const candidates = writer.define(
    `${writer.constant(dispatcher)}([${functions.join()}], ${firsts})`,
  );
  return `{ ${handOver(site)}
    const tries = ${candidates}(run, p);
    r = -1;
    for (let i = 0; i < tries.length && r === -1; i++) r = tries[i](run, p, ${site.end}, depth);
    ${stepCall("r", site)} }`;
}

export function emitLook({ inner, negated }: LookNode, site: Site, writer: Writer): string {
  const start = writer.fresh("start");
  if (!negated)
    return `{ var ${start} = p; ${writer.emit(inner, { ...site, fatal: site.fail })} p = ${start}; }`;
  const absent = writer.fresh("absent");
  const leave = `break ${absent};`;
  return `{ var ${start} = p;
    ${absent}: { ${writer.emit(inner, { ...into(site, undefined), fail: leave, fatal: leave })} ${site.fail} }
    p = ${start}; ${yields(site, "undefined")} }`;
}
