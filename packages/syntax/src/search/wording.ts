// From tokens to the text of a fix, with the space that it needs.
import type { Node } from "@pairsec/core/graph";
import { type Slots, valueIn } from "@pairsec/core/layers";
import type { Edit } from "../edits.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { Owed } from "./hopes.ts";
import { sampleOf } from "./samples.ts";
import type { Scene } from "./scene.ts";
import { shortestWay } from "./shortest.ts";
import { spaceBetween } from "./spacing.ts";

export const INDENT = "    ";

/** The edit that puts whole tokens in place of those from `start` to `end`. */
export function spaced(scene: Scene, start: number, end: number, text: string): Edit {
  const { grammar } = scene.job;
  const [left, right] = [scene.slice(Math.max(start - 1, 0), start), scene.slice(end, end + 1)];
  const own = text && spaceBetween(grammar, left, text) + text;
  return { start, end, text: own + spaceBetween(grammar, own || left, right) };
}

/** How many tokens are owed; or `Infinity`, if some cannot be spelt. */
export function costOf(owed: Owed | undefined, known: Map<Owed, number>): number {
  const unknown: Owed[] = [];
  let at = owed;
  for (; at && !known.has(at); at = at.rest) unknown.push(at);
  let cost = at ? (known.get(at) as number) : 0;
  for (const one of unknown.reverse()) {
    for (const node of one.nodes) cost += shortestWay(node)?.length ?? Infinity;
    known.set(one, cost);
  }
  return cost;
}

function marginIn({ margin }: Grammar, slots: Slots): string {
  const value = margin && valueIn(slots, margin);
  return typeof value === "string" ? value : "";
}

/** The text of each token that is owed, up to the first that cannot be spelt, with the space or line break before it. */
export function piecesOf(grammar: Grammar, owed: Owed, before: string): string[] {
  const pieces: string[] = [];
  /** The indentation of the line that the next token is to begin. */
  let indent: string | undefined;
  const add = (node: Node, slots: Slots): void => {
    if (node.kind === "layout" && node.role === "block") {
      indent = marginIn(grammar, slots) + (node.isFlush ? "" : INDENT);
      return;
    }
    if (node.kind === "look") return;
    const { text = "" } = sampleOf(node, slots);
    if (grammar.margin && text === "\n") indent = marginIn(grammar, slots);
    else if (text) {
      pieces.push(
        (indent === undefined
          ? spaceBetween(grammar, pieces.at(-1) ?? before, text)
          : `\n${indent}`) + text,
      );
      indent = undefined;
    }
  };
  for (let at: Owed | undefined = owed; at; at = at.rest) {
    for (const part of at.nodes) {
      const way = shortestWay(part);
      if (!way) return pieces;
      for (const node of way) add(node, at.slots);
    }
  }
  return pieces;
}
