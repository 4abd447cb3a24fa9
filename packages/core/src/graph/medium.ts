import { reachableFrom } from "./children.ts";
import type { Medium } from "./input.ts";
import type { Node } from "./node.ts";
import type { Run } from "./run.ts";

/** The fields by which the various kinds of node lead to their first child. */
interface AnyNode {
  readonly source?: Node;
  readonly inner?: Node;
  readonly parts?: readonly Node[];
  readonly branches?: readonly Node[];
  readonly body?: () => Node;
  readonly reads?: Medium;
}

const READS: Partial<Record<Node["kind"], Medium>> = {
  literal: "text",
  chars: "text",
  regex: "text",
  field: "bytes",
  token: "tokens",
};

/** What `node` reads, as far as its first leaf tells. The bound on `depth` ends left recursion. */
export function mediumOf(node: Node, depth: number = 0): Medium | undefined {
  const { source, inner, parts, branches, body, reads } = node as AnyNode;
  const child = source ?? inner ?? (parts ?? branches)?.[0] ?? body?.();
  return child && depth < 100 ? mediumOf(child, depth + 1) : (reads ?? READS[node.kind]);
}

const known: WeakMap<Node, Medium | undefined> = /* @__PURE__ */ new WeakMap();

/** What `root` reads, unless all of it that can be seen works on any input. */
export function mediumIn(root: Node): Medium | undefined {
  if (!known.has(root)) known.set(root, mediumOf(root) ?? firstMediumIn(reachableFrom(root)));
  return known.get(root);
}

function firstMediumIn(nodes: Iterable<Node>): Medium | undefined {
  for (const node of nodes) {
    const medium = node.kind === "window" || node.kind === "counted" ? "bytes" : mediumOf(node);
    if (medium) return medium;
  }
  return undefined;
}

/** Throws if the run's input is not of the kind that `reads` names. */
export function checkMedium(run: Run, reads: Medium | undefined): void {
  const given: Medium = run.bytes ? "bytes" : run.tokens ? "tokens" : "text";
  if (reads && reads !== given)
    throw new TypeError(`this parser reads ${reads}, but was given ${given}`);
}
