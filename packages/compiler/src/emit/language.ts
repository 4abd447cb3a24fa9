import type { GapNode, LayoutNode } from "@pairsec/core/graph";
import { isAstray, passGap } from "@pairsec/core/runtime";
import { interpreted, type Site, type Writer, withCompiledParts } from "./site.ts";
import { remain } from "./units.ts";

export function emitGap({ inner }: GapNode, site: Site, writer: Writer): string {
  if (!writer.needs.keepsGaps) return writer.emit(inner, site);
  const [start, before] = [writer.fresh("start"), writer.fresh("before")];
  return `{ var ${start} = p, ${before} = run.gap; ${writer.emit(inner, site)}
    if (p > ${start} && ${before}) ${writer.constant(passGap)}(run, ${before}, ${start}, p); }`;
}

export function emitLayout(node: LayoutNode, site: Site, writer: Writer): string {
  const { role, margin, inner } = node;
  // A stream must be told that the start looks behind.
  if (!margin || role === "start") return interpreted(node, site, writer);
  if (role === "round") {
    const start = writer.fresh("start");
    return `{ var ${start} = p; ${writer.emit(inner, site)} if (p === ${start} && !${remain(1, site)}) ${site.fail} }`;
  }
  if (role !== "token") return withCompiledParts(node, site, writer);
  return `if (${writer.constant(isAstray)}(run, p, ${writer.constant(margin)})) { ${interpreted(node, site, writer)} }
    else { ${writer.emit(inner, site)} }`;
}
