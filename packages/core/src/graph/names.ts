import { quote } from "../text/quote.ts";
import type { CaptureNode, Node } from "./node.ts";

/** How an error names a node. Every node that can be missed has a name. */
export function nameOf(node: Node): string | undefined {
  if (node.kind === "literal") return quote(node.text);
  return "label" in node ? node.label : undefined;
}

/** The name of the one thing that `node` matches, if it has one. */
export function knownName(node: Node): string | undefined {
  if (node.kind === "rule") return node.name;
  // A lexeme, or a parser under `as`, goes by the name of its first part.
  if (node.kind === "seq" && node.parts.length === 2 && isSilent(node.parts[1]))
    return knownName(node.parts[0]);
  if (node.kind === "look" || node.kind === "until") return undefined;
  return nameOf(node) ?? ("inner" in node ? knownName(node.inner) : undefined);
}

/** Whether `node` reads no token. */
export function isSilent(node: Node): boolean {
  return node.kind === "succeed" || node.kind === "gap";
}

/** Whether an error would show `node` as a regex. */
export function showsRegex(node: Node): boolean {
  if (node.kind === "chars") return node.label === String(node.chars.source);
  return node.kind === "regex";
}

/** The kind that a `node` gives its values. It is the first part of its struct. */
export function kindOf({ as, inner }: CaptureNode): string | undefined {
  const first = as === "node" && inner.kind === "seq" ? inner.parts[0] : undefined;
  return first?.kind === "succeed" ? (first.value as string) : undefined;
}
