import { IN, OUT, tabulate } from "../../graph/char-class.ts";
import { usesPart } from "../../graph/children.ts";
import type { Node, SeqNode } from "../../graph/node.ts";
import { FAIL, type Prepare, type Run, type Step } from "../../run/run.ts";
import { converterOf } from "./entries.ts";
import { bare, numeralOf } from "./patterns.ts";

/** One part of a flattened sequence. */
interface Part {
  readonly step: Step;
  /** Which part of the outermost sequence its value is, or `DROPPED`. */
  readonly slot: number;
  /** The one code unit that it matches, if it is dropped and as simple as that; else -1. */
  readonly code: number;
  /** The ASCII table of its class, if it takes any number of them. */
  readonly table: Uint8Array | undefined;
  /** Whether it is a gap, which only its step can record. */
  readonly isGap: boolean;
  /** What a `map` around it does to its value. */
  readonly convert: ((value: unknown) => unknown) | undefined;
}

type Fields = Record<string | number, unknown>;

const DROPPED = -1;
const UNSURE = -3;
/** Flattening stops here, so that a shared node is not copied once for each path to it. */
const MOST_NESTED = 3;
const MOST_PARTS = 32;

/**
 * A sequence as one loop. The law: sequencing is associative, so inner sequences that only pick a
 * value, as lexemes do, can be spliced in. Marks and runs of space then cost no call.
 */
export function straightStep(node: SeqNode, keep: boolean, prepare: Prepare): Step | undefined {
  const parts: Part[] = [];
  const add = (wrapped: Node, slot: number, nesting: number): void => {
    const part = bare(wrapped);
    const canSplice = part.kind === "seq" && (slot === DROPPED || part.pick !== undefined);
    if (canSplice && nesting < MOST_NESTED && parts.length + part.parts.length < MOST_PARTS)
      for (const [index, inner] of part.parts.entries())
        add(inner, index === part.pick ? slot : DROPPED, nesting + 1);
    else parts.push(partOf(part, slot, prepare));
  };
  for (const [index, part] of node.parts.entries())
    add(part, keep && usesPart(node, index) ? index : DROPPED, 0);
  if (parts.every(({ code, table }) => code < 0 && !table)) return undefined;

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
      const end = matchSimply(part, run, pos);
      pos = end === UNSURE ? part.step(run, pos) : end;
      if (pos < 0) return pos;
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

/** Matches a mark or a run of ASCII as its step would, or else is `UNSURE`. */
function matchSimply({ code, table, isGap, slot }: Part, run: Run, pos: number): number {
  const { text, end: limit } = run;
  if (code >= 0) return pos < limit && text.charCodeAt(pos) === code ? pos + 1 : FAIL;
  if (!table || (isGap && run.gap)) return UNSURE;
  let end = pos;
  for (; end < limit; end++) {
    const unit = text.charCodeAt(end);
    const answer = unit < 128 ? table[unit] : 0;
    if (answer === IN) continue;
    if (answer !== OUT) return UNSURE;
    break;
  }
  if (slot !== DROPPED) run.value = text.slice(pos, end);
  return end;
}

function partOf(wrapped: Node, slot: number, prepare: Prepare): Part {
  const isPlainMap = wrapped.kind === "map" && !wrapped.fallible && !numeralOf(wrapped);
  const node = isPlainMap ? bare(wrapped.inner) : wrapped;
  const convert = isPlainMap ? converterOf(wrapped) : undefined;
  const isMark =
    node.kind === "literal" && node.text.length === 1 && !node.pattern && !node.notBefore;
  const code = isMark && slot === DROPPED ? node.text.charCodeAt(0) : -1;
  const isGap = node.kind === "gap";
  const table = tableOf(isGap ? bare(node.inner) : node);
  return { step: prepare(node, slot !== DROPPED), slot, code, table, isGap, convert };
}

function tableOf(node: Node): Uint8Array | undefined {
  if (node.kind === "chars")
    return node.min === 0 && node.max === Infinity ? tabulate(node.chars) : undefined;
  return node.kind === "regex" && node.loop?.min === 0 ? tabulate(node.loop.chars) : undefined;
}
