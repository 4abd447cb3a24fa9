// What the shape of a grammar tells of where readers expect space.

import { firstOf } from "../../analysis/first.ts";
import { cycleOf } from "../../analysis/left-recursion.ts";
import { hasFallback } from "../../graph/children.ts";
import type { BracketsNode, Node, RepeatNode, SeqNode } from "../../graph/node.ts";
import { hasUnit } from "../../sets/units.ts";
import type { Job, Put } from "../job.ts";
import { Hint } from "../marks.ts";
import { isSingle, isSkipping, solidParts } from "./shapes.ts";
import { framePut } from "./tokens.ts";

/** `put`, with hints on its two sides if it prints any text. */
export function hinted(put: Put, before: number, after: number): Put {
  if (!before && !after) return put;
  return (job: Job, value: unknown): boolean => {
    if (!job.isDraft) return put(job, value);
    const { length } = job;
    if (!(job.hint(before) && put(job, value))) return false;
    if (job.hasTextFrom(length)) return job.hint(after);
    job.withdrawHint(length);
    return true;
  };
}

/** The `puts` of the parts of `node`, with their hints. `brackets` is the node around it, if it has one. */
export function hintedParts(
  node: SeqNode,
  puts: readonly Put[],
  brackets?: BracketsNode,
): readonly Put[] {
  const solid = solidParts(node);
  if (isSkipping(node) || solid.length < (node.keys ? 1 : 2)) return puts;
  if (node.encloses) {
    if (!solid.some(isSingle)) return puts;
    const role = brackets?.lines ? "lined brackets" : "brackets";
    return [
      hinted(puts[0], Hint.opening, Hint.opened),
      brackets ? framePut({ type: "frame", role }, puts[1]) : puts[1],
      hinted(puts[2], Hint.closing, 0),
    ];
  }
  let place = -1;
  return node.parts.map((part, index): Put => {
    if (part !== solid[place + 1]) return puts[index];
    place++;
    if (!isSingle(part))
      return place ? hintedIfWordy(part, puts[index], Hint.operand) : puts[index];
    if (solid.length === 1) return hinted(puts[index], 0, node.keys ? Hint.value : 0);
    if (place === 0) return hinted(puts[index], 0, Hint.lead);
    const isTail = place === solid.length - 1 || (part.kind === "alt" && hasFallback(part));
    const isMember = place === 1 && selectsMember(solid);
    return hinted(puts[index], (isTail ? Hint.tail : 0) | (isMember ? Hint.member : 0), 0);
  });
}

/** Whether the parts are those of `a.b`: a left-recursive rule, and two tokens. */
function selectsMember([head, , name, ...others]: readonly Node[]): boolean {
  return head.kind === "rule" && !!name && !others.length && isSingle(name) && !!cycleOf(head);
}

/**
 * An item of a list with no separator stands apart from what is before it. A list of suffixes, such as calls
 * and indices, does not; and its items cannot begin with a letter or a digit.
 */
export function hintedItem({ inner, separator }: RepeatNode, put: Put): Put {
  return separator ? put : hintedIfWordy(inner, put, Hint.apart);
}

/** `put`, with `hint` before it if `node` may begin with a letter or a digit. */
function hintedIfWordy(node: Node, put: Put, hint: number): Put {
  let marked: Put | undefined;
  return (job: Job, value: unknown): boolean => {
    if (!job.isDraft || job.isInToken) return put(job, value);
    marked ??= hinted(put, mayBeginWithWord(node) ? hint : 0, 0);
    return marked(job, value);
  };
}

function mayBeginWithWord(node: Node): boolean {
  const { units } = firstOf(node);
  for (let unit = 0; unit < 128; unit++)
    if (hasUnit(units, unit) && /\w/.test(String.fromCharCode(unit))) return true;
  return false;
}
