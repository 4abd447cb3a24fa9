import { charClass, IN, OUT, tabulate } from "../../graph/char-class.ts";
import type { Node, SeqNode } from "../../graph/node.ts";
import { FAIL, type Prepare, type Run, type Step } from "../../graph/run.ts";
import { usesPart } from "../sequence.ts";
import { bare } from "./patterns.ts";

/** One part of a flattened sequence. */
interface Part {
  readonly step: Step;
  /** Which part of the outermost sequence its value is, or `DROPPED`. */
  readonly slot: number;
  /** The one code unit that it matches, if it is dropped and as simple as that; else -1. */
  readonly code: number;
  /** The ASCII table of its class, if it takes any number of them. */
  readonly table: Uint8Array | undefined;
}

const DROPPED = -1;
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
  return (run: Run, pos: number): number => {
    const { text, end: limit } = run;
    const values = (gathers ? (keys ? {} : new Array(length)) : undefined) as
      | Record<string | number, unknown>
      | undefined;
    let value: unknown = values;
    let end = pos;
    for (let index = 0; index < parts.length; index++) {
      const { step, slot, code, table } = parts[index];
      if (code >= 0) {
        if (end >= limit || text.charCodeAt(end++) !== code) return FAIL;
        continue;
      }
      const stop = table ? endOfRun(table, text, end, limit) : FAIL;
      if (stop >= 0 && slot !== DROPPED) run.value = text.slice(end, stop);
      end = stop >= 0 ? stop : step(run, end);
      if (end < 0) return end;
      if (slot === DROPPED) continue;
      if (values) values[keys ? (keys[slot] as string) : slot] = run.value;
      else value = run.value;
    }
    run.value = value;
    return end;
  };
}

function partOf(node: Node, slot: number, prepare: Prepare): Part {
  const isMark =
    node.kind === "literal" && node.text.length === 1 && !node.pattern && !node.notBefore;
  const code = isMark && slot === DROPPED ? node.text.charCodeAt(0) : -1;
  return { step: prepare(node, slot !== DROPPED), slot, code, table: tableOf(node) };
}

const regexTables = /* @__PURE__ */ new WeakMap<Node, Uint8Array>();

function tableOf(node: Node): Uint8Array | undefined {
  if (node.kind === "chars")
    return node.min === 0 && node.max === Infinity ? tabulate(node.chars) : undefined;
  if (node.kind !== "regex" || node.loopMin !== 0) return undefined;
  if (!regexTables.has(node)) regexTables.set(node, tabulate(charClass(node.pattern)));
  return regexTables.get(node);
}

/** Where a run of the table's characters ends, or `FAIL` if the table alone cannot tell. */
function endOfRun(table: Uint8Array, text: string, pos: number, limit: number): number {
  for (let end = pos; end < limit; end++) {
    const code = text.charCodeAt(end);
    const answer = code < 128 ? table[code] : 0;
    if (answer !== IN) return answer === OUT ? end : FAIL;
  }
  return limit;
}
