import type { Node } from "../graph/node.ts";
import { patternOf } from "../regex/first.ts";
import { type First, type FirstOf, firstSets } from "./first.ts";

/** The interpreter's first sets, sharpened by the syntax of regexes. */
export const sharpFirstOf: FirstOf = /* @__PURE__ */ firstSets((node: Node): First | undefined => {
  if (node.kind !== "regex") return undefined;
  const { units, empty } = patternOf(node.pattern);
  return { units, empty, reads: "text" };
});
