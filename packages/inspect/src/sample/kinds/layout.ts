// Space, lines and indentation. A line break comes before the indentation of the next line, so an item
// only notes on its tail what that must be, and the end of the line before it writes both.
import type { LayoutNode, SlotKey } from "@pairsec/core/graph";
import { valueIn, withValue } from "@pairsec/core/layers";
import type { Plan } from "../grammar/plan.ts";
import type { Job } from "../job.ts";
import { skippable, type Tail } from "../tail.ts";
import { forPart, type Made, type Making, type Scene, type Task, within } from "../task.ts";

import { unspaced } from "./leaves.ts";

const INDENTS: readonly string[] = ["  ", "  ", "    ", " ", "\t"];

/** The layout with which a gap of whole lines begins: that of a language's start, or of a `lineEnd`. */
function openingOf({ parts: [inner] }: Plan): LayoutNode | undefined {
  const node = inner.node.kind === "repeat" ? inner.parts[0].parts[1]?.node : inner.parts[0]?.node;
  return node?.kind === "layout" && ["start", "indent"].includes(node.role) ? node : undefined;
}

/** A gap takes no share of the size. It is mostly one space or none, and now and then whatever it allows. */
export function* writeGap(job: Job, task: Task): Making {
  const { random } = job;
  const { tail, plan, scene } = task;
  const opening = openingOf(plan);
  if (opening && tail.afterBreak) return takingBreak(job, task, opening, tail.afterBreak);
  if (!opening && tail.indent !== undefined) return tail;
  const isSpaced =
    job.isRoomy && (random.chance(scene.inLanguage ? 0.6 : 0.25) || job.expectsSpace());
  const isFree = task.aims || (random.chance(0.08) && job.isRoomy) || tail.misses.count > 2;
  const isSuited = !opening && !isFree && tail.length > 0 && !tail.afterBreak;
  const space = isSuited && (isSpaced || tail.misses.count) ? job.offer(task, " ") : undefined;
  if (space) return plan.least ? space : skippable(space, tail);
  const most = /^[^\r\n]/.test(tail.ahead) ? 7 : 24;
  const size = isFree ? job.floorOf(plan, task.aims) + random.anyScale(most) : task.size;
  // A token that begins a line stands at the margin of its block.
  const isLineStart = opening?.role === "indent" && /^[^\r\n]/.test(tail.ahead);
  const indent = tail.indent ?? marginOf(scene, opening?.margin) ?? "";
  const made = yield { ...forPart(task), tail: isLineStart ? { ...tail, indent } : tail, size };
  return made?.length === tail.length && !opening ? unspaced(job, task, made) : made;
}

/** A block has written a line break in case nothing before it would. This gap does, so it is the gap's. */
function takingBreak(job: Job, { tail, scene }: Task, opening: LayoutNode, line: Tail): Made {
  if (opening.role === "indent") return { ...tail, afterBreak: undefined, ends: [], owed: [] };
  const isFirst = valueIn(scene.slots, opening.margin as SlotKey) === false;
  return isFirst && job.random.chance(0.9) ? indented(job, line, line.indent ?? "") : tail;
}

/** The indentation of the innermost block, if one is open. */
function marginOf({ slots }: Scene, margin: SlotKey | undefined): string | undefined {
  const held = margin && valueIn(slots, margin);
  return typeof held === "string" ? held : undefined;
}

function indented(job: Job, tail: Tail, indent: string): Made {
  return job.put(indent, { ...tail, indent: undefined, ends: [] });
}

export function* writeLayout(job: Job, task: Task, { role, margin, isFlush }: LayoutNode): Making {
  if (!margin) return job.offer(task, "") ?? job.miss(task);
  const { tail, scene } = task;
  const outer = marginOf(scene, margin);
  const inner = forPart(task);
  switch (role) {
    case "start":
    case "indent": {
      // Blanks that follow would be taken for more of the indentation.
      if (/^[ \t]/.test(tail.ahead)) return job.miss(task);
      const isBlankLine = !/^[^\r\n]/.test(tail.ahead);
      return indented(
        job,
        tail,
        role === "start" || isBlankLine ? "" : (tail.indent ?? outer ?? ""),
      );
    }
    case "line": {
      if (tail.afterBreak) return tail;
      const made = yield inner;
      if (!made || made.length === tail.length) return made && { ...made, indent: undefined };
      return { ...skippable(made, tail), afterBreak: tail };
    }
    case "block": {
      const isBare = isFlush || (outer === undefined && !tail.length && job.random.chance(0.5));
      const own = (outer ?? "") + (isBare ? "" : job.random.pick(INDENTS));
      const isMarked = tail.afterBreak || tail.indent !== undefined || !tail.length;
      const after = isMarked ? tail : { ...tail, indent: outer ?? "" };
      return yield within(
        { ...inner, tail: after },
        { slots: withValue(scene.slots, margin, own) },
      );
    }
    case "item": {
      const made = yield inner;
      if (!made || made.length === tail.length || /^[ \t\r\n]/.test(made.ahead)) return undefined;
      return { ...made, indent: outer, ends: [] };
    }
    case "token":
    case "round":
      return yield inner;
  }
}
