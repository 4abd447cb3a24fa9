// What the code for a grammar must attend to, beyond positions and values. Most grammars need little of it.
import { isExtent, type Node, type Recorder } from "@pairsec/core/graph";
import type { Edges } from "./edges.ts";
import type { Shapes } from "./shapes.ts";

/** What a node may do, itself or by one of its parts. */
export const HOLDS = 1;
/** Fail in any way but the plain one. */
export const IS_FINAL = 2;
export const PASSES_GAPS = 4;
export const ENTERS_RULES = 8;
/** Do something that counts, even if the match is abandoned: call a continuation, or spend empty rounds. */
export const HAS_EFFECTS = 16;
/** Ask where its window begins. */
export const ALIGNS = 32;
const ANYTHING = 63;

export interface Needs {
  /** Whether it measures extents or reads a language, and so keeps track of gaps as the interpreter does. */
  readonly keepsGaps: boolean;
  /** Whether it passes gaps and does not keep them, so that it cannot run inside another's extent. */
  readonly losesGaps: boolean;
  /** Whether a gap may tell of an indentation. */
  readonly hasLines: boolean;
  /** Whether every opener of `brackets` reads something, so that no empty match can pass one. */
  readonly hasSolidOpeners: boolean;
  /** If it has taps, what keeps their reports. */
  readonly recorder: Recorder | undefined;
  /** Whether `node` may do any of some things. `HOLDS` is to fail inside brackets. */
  may(node: Node, deeds: number): boolean;
}

/** `graph` has the nodes that stand for their shapes, and `nodes` all that are compiled. */
export function needsOf(
  graph: ReadonlySet<Node>,
  nodes: ReadonlySet<Node>,
  shapes: Shapes,
  edgesOf: (node: Node) => Edges,
): Needs {
  const deeds = new Map<Node, number>();
  let [keepsGaps, hasLines, hasSolidOpeners] = [false, false, true];
  let recorder: Recorder | undefined;
  for (const node of graph) {
    if (node.kind === "tap") recorder = node.recorder;
    // What a continuation returns is not known, nor what lies beyond the rules that are compiled.
    const isOpen = node.kind === "dependent" || !nodes.has(node);
    deeds.set(node, isOpen ? ANYTHING : deedsOf(node, edgesOf));
    keepsGaps ||= needsGaps(node);
    hasLines ||= isOpen || node.kind === "layout";
    if (isOpen || (node.kind === "brackets" && edgesOf(node.inner.parts[0]).isBare))
      hasSolidOpeners = false;
  }
  spreadUp(deeds, shapes);
  const may = (node: Node, wanted: number): boolean =>
    ((deeds.get(shapes.of(node)) ?? ANYTHING) & wanted) !== 0;
  const losesGaps = !keepsGaps && [...deeds.values()].some((own) => own & PASSES_GAPS);
  return { keepsGaps, losesGaps, hasLines, hasSolidOpeners, recorder, may };
}

function needsGaps(node: Node): boolean {
  if (node.kind === "lexical") return node.role === "language";
  return isExtent(node) || node.kind === "layout" || (node.kind === "gap" && node.isSkipper);
}

function deedsOf(node: Node, edgesOf: (node: Node) => Edges): number {
  if (node.kind === "brackets") return HOLDS | IS_FINAL;
  if (node.kind === "field") return node.format.type === "align" ? ALIGNS : 0;
  if (node.kind === "cut") return IS_FINAL;
  if (node.kind === "rule") return ENTERS_RULES;
  if (node.kind === "gap" || node.kind === "seed") return PASSES_GAPS;
  if (node.kind === "layout") return node.role === "token" ? 0 : PASSES_GAPS;
  const isLoop = node.kind === "repeat" || node.kind === "counted";
  const isBounded = isLoop && (node.kind === "counted" || node.max < Infinity);
  return isBounded && edgesOf(node.inner).isBare ? HAS_EFFECTS : 0;
}

/** Adds the bits of each node to those of all that reach it. */
export function spreadUp(bits: Map<Node, number>, { partsOf }: Shapes): void {
  const parents = new Map<Node, Node[]>();
  for (const node of bits.keys()) parents.set(node, []);
  for (const node of bits.keys()) for (const part of partsOf(node)) parents.get(part)?.push(node);
  const changed = [...bits.keys()].filter((node) => bits.get(node));
  for (const node of changed) {
    for (const parent of parents.get(node) as Node[]) {
      const before = bits.get(parent) as number;
      const after = before | (bits.get(node) as number);
      if (after === before) continue;
      bits.set(parent, after);
      changed.push(parent);
    }
  }
}
