import type { Node } from "@pairsec/core/graph";
import { emitBytes } from "./bytes.ts";
import { emitAlt, emitBrackets, emitCut, emitLook } from "./choice.ts";
import { emitSlot, emitUntil } from "./context.ts";
import { emitExpression } from "./expression.ts";
import { emitGap } from "./gaps.ts";
import { emitGrowth } from "./growth.ts";
import { interpreted, interpreterCall, withCompiledParts } from "./interpreted.ts";
import { emitLayout, emitLexical } from "./language.ts";
import { emitOperators } from "./operators.ts";
import { emitRegex } from "./regex.ts";
import { emitRepeat } from "./repeat.ts";
import { emitDependent, emitReparse, emitSeq } from "./sequence.ts";
import { type Ahead, type Site, type Writer, yields } from "./site.ts";
import { emitTap } from "./tap.ts";
import { emitChars, emitLiteral } from "./text.ts";
import { emitToken } from "./tokens.ts";
import { remain } from "./units.ts";
import { emitCapture, emitMap } from "./values.ts";

/** Writes out the code for one node. It knows success and failure only. */
export function emitNode(node: Node, site: Site, writer: Writer, ahead?: Ahead): string {
  switch (node.kind) {
    case "literal":
      return emitLiteral(node, site, writer, ahead);
    case "chars":
      return emitChars(node, site, writer, ahead);
    case "regex":
      return emitRegex(node, site, writer, ahead);
    case "eof":
      return `if ${remain(1, site)} ${site.fail} ${yields(site, "undefined")}`;
    case "succeed":
      return yields(site, node.isFresh ? "[]" : writer.constant(node.value));
    case "primitive":
      // All its work is in the user's own function.
      return interpreted(node, site, writer);
    case "token":
      return emitToken(node, site, writer);
    case "field":
    case "window":
    case "counted":
      return emitBytes(node, site, writer);
    case "seq":
      return emitSeq(node, site, writer, ahead);
    case "dependent":
      return emitDependent(node, site, writer);
    case "reparse":
      return emitReparse(node, site, writer);
    case "alt":
      return emitAlt(node, site, writer, ahead);
    case "cut":
      return emitCut(node.inner, site, writer, ahead);
    case "brackets":
      return emitBrackets(node, site, writer, ahead);
    case "gap":
      return emitGap(node, site, writer, ahead);
    case "lexical":
      return emitLexical(node, site, writer, ahead);
    case "layout":
      return emitLayout(node, site, writer, ahead);
    case "seed":
      if (site.seed) return `p = ${site.seed.end}; ${yields(site, `${site.seed.value}`)}`;
      return interpreterCall(`${writer.helper("takeSeed")}(run, p)`, node, site, writer);
    case "held":
      if (node.matches) return interpreted(node, site, writer);
      return yields(site, `${writer.helper("readSlot")}(run, ${writer.constant(node.slot)})`);
    case "until":
      return emitUntil(node, site, writer);
    case "anyOrder":
    case "pointer":
      return withCompiledParts(node, site, writer);
    case "slot":
      return emitSlot(node, site, writer, ahead);
    case "growth":
      return emitGrowth(node, site, writer);
    case "repeat":
      return emitRepeat(node, site, writer);
    case "operators":
      return emitOperators(node, site, writer);
    case "look":
      return emitLook(node, site, writer, ahead);
    case "capture":
      return emitCapture(node, site, writer, ahead);
    case "map":
      if (!site.out && !node.fallible) return writer.emit(node.inner, site, ahead);
      return emitExpression(node, site, writer, ahead) ?? emitMap(node, site, writer, ahead);
    case "tap":
      return emitTap(node, site, writer, ahead);
    case "rule":
      // A rule always heads a function, so the count ends with the call.
      return `depth++; ${writer.emit(node.body(), site)}`;
    case "label":
    case "spelling":
    case "recover":
    case "compiled":
    case "tagged":
      return writer.emit(node.inner, site, ahead);
  }
}
