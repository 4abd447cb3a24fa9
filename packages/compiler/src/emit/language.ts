import type { LayoutNode, LexicalNode, MapNode } from "@pairsec/core/graph";
import { ENTERS_RULES, HAS_EFFECTS } from "../analysis/needs.ts";
import { INDENT } from "./gaps.ts";
import { interpreted, withCompiledParts } from "./interpreted.ts";
import { type Ahead, finishing, into, type Site, type Writer } from "./site.ts";
import { yieldsText } from "./text.ts";
import { remain } from "./units.ts";

export function emitLexical(node: LexicalNode, site: Site, writer: Writer, ahead?: Ahead): string {
  const { role, inner, reserved } = node;
  if (role === "language") {
    const outer = writer.fresh("outer");
    const leave = `inLanguage = ${outer};`;
    return `{ var ${outer} = inLanguage; inLanguage = true; ${writer.emit(inner, finishing(site, leave))} ${leave} }`;
  }
  if (!reserved) return writer.emit(inner, site, ahead);
  // The word is read once, and looked up where it stands.
  const start = writer.fresh("start");
  const isReserved = writer.define(`${writer.helper("wordTest")}(${writer.constant(reserved)})`);
  return `{ var ${start} = p; ${writer.emit((inner as MapNode).inner, into(site, undefined), ahead)}
    if (${isReserved}(text, ${start}, p)) ${site.fail} ${yieldsText(start, site)} }`;
}

export function emitLayout(node: LayoutNode, site: Site, writer: Writer, ahead?: Ahead): string {
  const { role, margin, inner } = node;
  // A stream must be told that the start looks behind.
  if (!margin || role === "start") return interpreted(node, site, writer);
  const marginOf = (): string => `${writer.helper("marginOf")}(run, ${writer.constant(margin)})`;
  const start = writer.fresh("start");
  switch (role) {
    case "block":
      return withCompiledParts(node, site, writer);
    case "round":
      if (!writer.edgesOf(inner).isBare) return writer.emit(inner, site, ahead);
      return `{ var ${start} = p; ${writer.emit(inner, site, ahead)} if (p === ${start} && !${remain(1, site)}) ${site.fail} }`;
    case "item":
      return `{ if (${INDENT} !== ${marginOf()}) ${site.fail}
        var ${start} = p; ${writer.emit(inner, site, ahead)} if (p === ${start}) ${site.fail} }`;
    case "line":
      return `if (${INDENT} === undefined) { ${writer.emit(inner, site, ahead)} }`;
    case "indent":
      return `{ var ${start} = p; ${writer.emit(inner, site, ahead)}
        if ((r = ${writer.helper("indentBefore")}(text, p)) !== undefined) {
          if (gapEnd !== ${start}) gapStart = ${start};
          gapEnd = p; indent = r;
        } }`;
    case "token": {
      const isAstray = `indent !== undefined && gapEnd === p && indent !== (${marginOf()} ?? indent)`;
      // A token that is astray may only be empty.
      const fails =
        !writer.edgesOf(inner).isBare && !writer.needs.may(inner, ENTERS_RULES | HAS_EFFECTS);
      const code = writer.emit(inner, site, ahead);
      return fails
        ? `if (${isAstray}) ${site.fail} ${code}`
        : `if (${isAstray}) { ${interpreted(node, site, writer)} } else { ${code} }`;
    }
  }
}
