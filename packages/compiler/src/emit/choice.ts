import {
  ALL_UNITS,
  type AltNode,
  type BracketsNode,
  type First,
  type LookNode,
  type Node,
  sharpFirstOf,
} from "@pairsec/core/graph";
import { afterBranch } from "@pairsec/core/layers";
import { dispatcher, FATAL, OPENED, tokenEnd } from "@pairsec/core/runtime";
import { isCrowded, isWide } from "../layout.ts";
import { gapKeeper, handOver, into, type Site, stepCall, type Writer, yields } from "./site.ts";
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
  const [saveGap, restoreGap] = gapKeeper(writer);
  /** The worst failure so far, if a branch may fail inside brackets. */
  const worst = writer.needs.mayHold(node) ? writer.fresh("worst") : undefined;
  const attempts = node.branches.map((branch): string => {
    const next = writer.fresh("next");
    const fail = `break ${next};`;
    const held = `{ if (p === ${FATAL}) ${site.fatal} if (p < ${worst}) ${worst} = p; ${fail} }`;
    const code = writer.emit(branch, { ...site, fail, fatal: worst ? held : site.fatal });
    return `${guardOf(sharpFirstOf(branch))} {
      ${next}: { ${code} ${worst ? `if (p + ${worst} >= ${OPENED})` : ""} break ${done}; } p = ${start}; ${restoreGap} }`;
  });
  return `${done}: { var ${start} = p${canRead ? `, ${unit} = ${nextUnit(site, reads)}` : ""}; ${saveGap}
    ${worst ? `var ${worst} = -1;` : ""}
    ${attempts.join("\n")}
    ${worst ? `if (${worst} < -1) { p = ${worst}; ${site.fatal} }` : ""} ${site.fail} }`;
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
  const [saveGap, restoreGap] = gapKeeper(writer);
  const attempt = `tries[i](run, p, ${site.end}, depth)`;
  const loop = writer.needs.mayHold(node)
    ? `r < 0 && r !== ${FATAL}; i++) { ${restoreGap} r = ${writer.constant(afterBranch)}(${attempt}, r); }`
    : `r === -1; i++) { ${restoreGap} r = ${attempt}; }`;
  return `{ ${handOver(site)} ${saveGap} const tries = ${candidates}(run, p); r = -1;
    for (let i = 0; i < tries.length && ${loop}
    ${stepCall("r", site)} }`;
}

export function emitCut(inner: Node, site: Site, writer: Writer): string {
  const fatal = `{ p = ${FATAL}; ${site.fatal} }`;
  return writer.emit(inner, { ...site, fail: fatal, fatal });
}

export function emitBrackets({ inner }: BracketsNode, site: Site, writer: Writer): string {
  const [open, content, close] = inner.parts;
  const opened = writer.fresh("opened");
  const inside: Site = { ...site, fail: `{ p = ${OPENED} - ${opened}; ${site.fatal} }` };
  return `{ var ${opened} = p; ${writer.emit(open, into(site, undefined))}
    ${opened} = ${writer.constant(tokenEnd)}(run, ${opened}, p);
    ${writer.emit(content, inside)} ${writer.emit(close, into(inside, undefined))} }`;
}

export function emitLook({ inner, negated }: LookNode, site: Site, writer: Writer): string {
  const start = writer.fresh("start");
  const [saveGap, restoreGap] = gapKeeper(writer);
  if (!negated)
    return `{ var ${start} = p; ${saveGap} ${writer.emit(inner, { ...site, fatal: site.fail })} p = ${start}; ${restoreGap} }`;
  const absent = writer.fresh("absent");
  const leave = `break ${absent};`;
  return `{ var ${start} = p; ${saveGap}
    ${absent}: { ${writer.emit(inner, { ...into(site, undefined), fail: leave, fatal: leave })} ${site.fail} }
    p = ${start}; ${restoreGap} ${yields(site, "undefined")} }`;
}
