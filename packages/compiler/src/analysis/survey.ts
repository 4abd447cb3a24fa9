import { type Medium, mediumOf, type Node } from "@pairsec/core/graph";
import { compiledPartOf } from "@pairsec/core/runtime";
import { type Edges, edgesIn } from "./edges.ts";
import { layOut } from "./layout.ts";
import { type Needs, needsOf, spreadUp } from "./needs.ts";
import { judgedAmong, retriedIn } from "./retries.ts";
import { type Shapes, shapesIn } from "./shapes.ts";

/** All that the compiler works out about a grammar before it writes any code. */
export interface Survey {
  readonly medium: Medium | undefined;
  readonly shapes: Shapes;
  readonly needs: Needs;
  edgesOf(node: Node): Edges;
  /** Whether the node is in the part of the graph that is compiled at all. */
  includes(node: Node): boolean;
  isOutlined(node: Node): boolean;
  /** The common beginnings, whose last outcome is kept. */
  readonly retried: ReadonlySet<Node>;
  /** Those that have just one function, which builds their value even where that is unused. */
  readonly alwaysKept: ReadonlySet<Node>;
  /** Whether the value of `node` may hold that of one of them. */
  holdsRetried(node: Node): boolean;
}

export function surveyOf(root: Node): Survey {
  const nodes = compiledPartOf(root);
  const shapes = shapesIn(nodes);
  const graph = new Set([shapes.of(root)]);
  for (const node of graph) for (const part of shapes.partsOf(node)) graph.add(part);
  const edgesOfShape = edgesIn(nodes, shapes);
  const edgesOf = (node: Node): Edges => edgesOfShape(shapes.of(node));
  const needs = needsOf(graph, nodes, shapes, edgesOf);
  const retried = retriedIn(graph, shapes, edgesOf, needs);
  // A seed yields what any base of its rule did.
  const isHeld = (node: Node): boolean => retried.has(node) || node.kind === "seed";
  const holders = new Map(retried.size ? [...graph].map((node) => [node, +isHeld(node)]) : []);
  spreadUp(holders, shapes);
  return {
    medium: mediumOf(root),
    shapes,
    needs,
    edgesOf,
    includes: (node: Node): boolean => nodes.has(node),
    isOutlined: layOut(graph, shapes, retried),
    retried,
    alwaysKept: needs.recorder ? judgedAmong(retried, graph, shapes) : new Set(),
    holdsRetried: (node: Node): boolean => holders.get(shapes.of(node)) === 1,
  };
}
