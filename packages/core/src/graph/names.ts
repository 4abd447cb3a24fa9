import { quote } from "../text/quote.ts";
import type { Node } from "./node.ts";

/** How an error names a node. Every node that can be missed has a name. */
export function nameOf(node: Node): string | undefined {
  if (node.kind === "literal") return quote(node.text);
  return "label" in node ? node.label : undefined;
}
