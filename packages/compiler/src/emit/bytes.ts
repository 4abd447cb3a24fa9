import type { CountedNode, FieldNode, WindowNode } from "@pairsec/core/internal";
import { interpreted, type Site, type Writer } from "./site.ts";

export function emitBytes(
  node: FieldNode | WindowNode | CountedNode,
  site: Site,
  writer: Writer,
): string {
  return interpreted(node, site, writer);
}
