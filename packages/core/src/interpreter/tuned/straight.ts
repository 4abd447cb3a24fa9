import { usesPart } from "../../graph/children.ts";
import type { Node, SeqNode } from "../../graph/node.ts";
import { FATAL, type Prepare, type Run, type Step } from "../../run/run.ts";
import { converterOf } from "./entries.ts";
import { isShort, matchShort, type Shortcut, shortcutFor, UNSURE } from "./parts.ts";
import { bare, numeralOf } from "./patterns.ts";

/** One part of a flattened sequence. */
interface Part {
  readonly step: Step;
  readonly shortcut: Shortcut;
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
 */
export function straightStep(node: SeqNode, keep: boolean, prepare: Prepare): Step | undefined {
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
  if (!parts.some(({ shortcut }) => isShort(shortcut))) return undefined;

  const {
    keys,
    parts: { length },
  } = node;
  const gathers = keep && node.pick === undefined;
  // This frame is on the stack several times for each level of nesting, so it has few variables.
  return (run: Run, pos: number): number => {
    let value: unknown = gathers ? (keys ? {} : new Array(length)) : undefined;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      const end = matchShort(part.shortcut, run, pos, part.slot !== DROPPED);
      pos = end === UNSURE ? part.step(run, pos) : end;
      if (pos < 0) return part.isFinal ? FATAL : pos;
      if (part.slot === DROPPED) continue;
      if (part.convert) convertValue(part.convert, run);
      if (gathers) (value as Fields)[keys ? (keys[part.slot] as string) : part.slot] = run.value;
      else value = run.value;
    }
    run.value = value;
    return pos;
  };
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
    shortcut: shortcutFor(node),
    slot,
    isFinal,
    convert,
  };
}
