import type { Node } from "../graph/node.ts";
import type { Run } from "../run/run.ts";
import { type GoOn, UNKNOWN } from "./course.ts";

/** How a part stands in its parent. */
export interface Role {
  readonly goOn: GoOn;
  /** Whether a round of the parent's loop begins with it, or it is the item of one, or a left bracket. */
  readonly is?: "opener" | "item" | "bracket";
}

/** Gives the node that stands for `part` in a copy of its parent. */
export type Cast = (part: Node, role: Role) => Node;

/** A part whose outcome is its parent's. A callback that judges it is taken to let it pass. */
export const LAST: Role = { goOn: (_: Run, end: number): number => end };

/** A part whose value decides what follows. */
export const DECIDING: Role = { goOn: (_: Run, end: number): number => (end < 0 ? end : UNKNOWN) };
