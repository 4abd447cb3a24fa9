import type { Node } from "@pairsec/core/graph";
import { takeSeed } from "@pairsec/core/runtime";
import { emitBytes } from "./bytes.ts";
import { emitAlt, emitBrackets, emitCut, emitLook } from "./choice.ts";
import { emitGap, emitLayout } from "./language.ts";
import { emitOperators } from "./operators.ts";
import { emitRegex } from "./regex.ts";
import { emitRepeat } from "./repeat.ts";
import { emitDependent, emitReparse, emitSeq } from "./sequence.ts";
import {
  interpreted,
  type Site,
  stepCall,
  type Writer,
  withCompiledParts,
  yields,
} from "./site.ts";
import { emitChars, emitLiteral } from "./text.ts";
import { emitToken } from "./tokens.ts";
import { remain } from "./units.ts";
import { emitCapture, emitMap } from "./values.ts";

/** Writes out the code for one node. It knows success and failure only. */
export function emitNode(node: Node, site: Site, writer: Writer): string {
  switch (node.kind) {
    case "literal":
      return emitLiteral(node, site, writer);
    case "chars":
      return emitChars(node, site, writer);
    case "regex":
      return emitRegex(node, site, writer);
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
      return emitSeq(node, site, writer);
    case "dependent":
      return emitDependent(node, site, writer);
    case "reparse":
      return emitReparse(node, site, writer);
    case "alt":
      return emitAlt(node, site, writer);
    case "cut":
      return emitCut(node.inner, site, writer);
    case "brackets":
      return emitBrackets(node, site, writer);
    case "gap":
      return emitGap(node, site, writer);
    case "lexical":
      return node.role === "language"
        ? withCompiledParts(node, site, writer)
        : writer.emit(node.inner, site);
    case "layout":
      return emitLayout(node, site, writer);
    case "seed":
      return stepCall(`${writer.constant(takeSeed)}(run, p)`, site);
    case "held":
      return interpreted(node, site, writer);
    case "until":
    case "anyOrder":
    case "slot":
    case "growth":
      return withCompiledParts(node, site, writer);
    case "repeat":
      return emitRepeat(node, site, writer);
    case "operators":
      return emitOperators(node, site, writer);
    case "look":
      return emitLook(node, site, writer);
    case "capture":
      return emitCapture(node, site, writer);
    case "map":
      return emitMap(node, site, writer);
    case "rule":
      // A rule always heads a function, so the count ends with the call.
      return `depth++; ${writer.emit(node.body(), site)}`;
    case "label":
    case "spelling":
    case "recover":
    case "compiled":
    case "tagged":
      return writer.emit(node.inner, site);
  }
}
