import type { Input } from "../../graph/input.ts";
import type { Node, SpellingNode } from "../../graph/node.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainParts, matchInner } from "../usual.ts";

const make: Maker<SpellingNode> = /* @__PURE__ */ defineKind("spelling", {
  match: matchInner,
  explain: explainParts,
});

export function spellingNode(inner: Node, spelling: Input): SpellingNode {
  return make({ kind: "spelling", inner, spelling });
}
