import { firstOf } from "../../analysis/first.ts";
import { usesPart } from "../../graph/children.ts";
import type { Node, SeqNode } from "../../graph/node.ts";
import { openedAt } from "../../run/gaps.ts";
import { FATAL, type Gap, type Prepare, type Run, type Step } from "../../run/run.ts";
import { closeExtent } from "../../run/spans.ts";
import { dispatcher } from "../dispatch.ts";
import { converterOf } from "./entries.ts";
import { isShort, matchShort, type Shortcut, shortcutFor, UNSURE } from "./parts.ts";
import { bare, numeralOf } from "./patterns.ts";

/** One part of a flattened sequence. */
interface Part {
  readonly step: Step;
  readonly shortcut: Shortcut;
  /** If it is a choice, gives the steps of the branches that can begin. */
  readonly branchesAt: ((run: Run, pos: number) => readonly Step[]) | undefined;
  readonly keep: boolean;
  /** Which part of the outermost sequence its value is, or `DROPPED`. */
  readonly slot: number;
  /** Whether it is under a `cut`. */
  readonly isFinal: boolean;
  /** What a `map` around it does to its value. */
  readonly convert: ((value: unknown) => unknown) | undefined;
}

type Fields = Record<string | number, unknown>;

const DROPPED = -1;
/** Flattening stops here, so that a shared node is not copied once for each path to it. */
const MOST_NESTED = 4;
const MOST_PARTS = 32;

/**
 * A sequence as one loop. The law: sequencing is associative, so inner sequences that only pick a
 * value, as lexemes do, can be spliced in. Marks, runs of space and absent options then cost no call.
 * If it `isNode`, it also does the work of the capture around it.
 */
export function straightStep(
  node: SeqNode,
  keep: boolean,
  prepare: Prepare,
  isNode: boolean = false,
): Step | undefined {
  const parts: Part[] = [];
  const add = (wrapped: Node, slot: number, nesting: number, isFinal: boolean): void => {
    const part = bare(wrapped);
    const canSplice = part.kind === "seq" && (slot === DROPPED || part.pick !== undefined);
    if (part.kind === "cut") add(part.inner, slot, nesting, true);
    else if (canSplice && nesting < MOST_NESTED && parts.length + part.parts.length < MOST_PARTS)
      for (const [index, inner] of part.parts.entries())
        add(inner, index === part.pick ? slot : DROPPED, nesting + 1, isFinal);
    else parts.push(partOf(part, slot, isFinal, prepare));
  };
  for (const [index, part] of node.parts.entries())
    add(part, keep && usesPart(node, index) ? index : DROPPED, 0, false);
  if (!isNode && !parts.some(({ shortcut, branchesAt }) => branchesAt || isShort(shortcut)))
    return undefined;

  const {
    keys,
    parts: { length },
  } = node;
  const gathers = keep && node.pick === undefined;
  // This frame is on the stack several times for each level of nesting, so it has few variables.
  return (run: Run, pos: number): number => {
    const outer = isNode ? openNode(run, pos) : undefined;
    let end = pos;
    let value: unknown = gathers ? (keys ? {} : new Array(length)) : undefined;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      const next = matchShort(part, run, end);
      end =
        next === UNSURE ? (part.branchesAt ? stepAt(part, run, end) : part.step)(run, end) : next;
      if (end < 0) {
        if (isNode) run.gap = outer;
        return part.isFinal ? FATAL : end;
      }
      if (!part.keep) continue;
      if (part.convert) convertValue(part.convert, run);
      if (gathers) (value as Fields)[keys ? (keys[part.slot] as string) : part.slot] = run.value;
      else value = run.value;
    }
    run.value = isNode ? closeExtent(run, outer, value, pos, end) : value;
    return end;
  };
}

/** Returns the gap that stood before. */
function openNode(run: Run, pos: number): Gap | undefined {
  const outer = run.gap;
  run.gap = openedAt(outer, pos);
  return outer;
}

/** The law: a choice of which only one branch can begin is that branch. */
function stepAt({ step, branchesAt }: Part, run: Run, pos: number): Step {
  const branches = branchesAt?.(run, pos);
  return branches?.length === 1 ? branches[0] : step;
}

/** In a wider choice, to find the branches twice would cost more than a call. */
const MOST_BRANCHES = 8;

function branchesOf(node: Node, keep: boolean, prepare: Prepare): Part["branchesAt"] {
  if (node.kind !== "alt" || node.branches.length > MOST_BRANCHES || firstOf(node).empty)
    return undefined;
  const { branches } = node;
  return dispatcher(
    branches.map((branch) => prepare(branch, keep)),
    branches.map(firstOf),
    false,
  );
}

/** Apart, so that a callback gets no `this`. */
function convertValue(convert: (value: unknown) => unknown, run: Run): void {
  run.value = convert(run.value);
}

function partOf(wrapped: Node, slot: number, isFinal: boolean, prepare: Prepare): Part {
  const isPlainMap = wrapped.kind === "map" && !wrapped.fallible && !numeralOf(wrapped);
  const node = isPlainMap ? bare(wrapped.inner) : wrapped;
  const convert = isPlainMap ? converterOf(wrapped) : undefined;
  return {
    step: prepare(node, slot !== DROPPED),
    shortcut: shortcutFor(node, slot !== DROPPED),
    branchesAt: branchesOf(node, slot !== DROPPED, prepare),
    keep: slot !== DROPPED,
    slot,
    isFinal,
    convert,
  };
}
