import { firstOf } from "../../analysis/first.ts";
import { diagnosticOver } from "../../diagnostics/diagnose.ts";
import { hasFallback } from "../../graph/children.ts";
import type { AnyOrderNode, Node } from "../../graph/node.ts";
import { reject } from "../../graph/rejection.ts";
import type { Diagnostic } from "../../graph/result.ts";
import { refuse } from "../../run/faults.ts";
import { tokenEnd } from "../../run/gaps.ts";
import { marked } from "../../run/misses.ts";
import { endOffset, startOffset } from "../../run/offsets.ts";
import { FAIL, FATAL, type Prepare, type Run, type Step } from "../../run/run.ts";
import { quote } from "../../text/quote.ts";
import { dispatcher } from "../dispatch.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { unlogged } from "../usual.ts";
import { afterBranch, altNode } from "./alt.ts";
import { noteLoopEnd, repeatNode } from "./repeat.ts";
import { succeedNode } from "./succeed.ts";

const make: Maker<AnyOrderNode> = /* @__PURE__ */ defineKind("anyOrder", {
  match: anyOrderStep,
  explain: explainAnyOrder,
});

export function anyOrderNode(
  keys: readonly string[],
  parts: readonly Node[],
  separator: Node | undefined,
): AnyOrderNode {
  const inner = repeatNode(altNode(parts), { min: 1, max: parts.length, separator });
  return make({ kind: "anyOrder", keys, parts, separator, inner });
}

/** What yields the value of a part that is absent: its fallback, if it is plainly optional. */
export function absenceOf(part: Node): Node {
  if (part.kind === "alt" && hasFallback(part)) return part.branches.at(-1) as Node;
  if (part.kind === "repeat" && part.min === 0) return succeedNode([], true);
  if (part.kind === "map" || part.kind === "tap") return { ...part, inner: absenceOf(part.inner) };
  return part.kind === "label" || part.kind === "spelling" ? absenceOf(part.inner) : part;
}

/** A part that has been read. */
interface Given {
  readonly value: unknown;
  readonly start: number;
  readonly end: number;
}

/** Gives the step that only asks about a part, to see whether it is repeated or may be absent. */
type Asking = (part: Node, keep: boolean) => Step;

function anyOrderStep(node: AnyOrderNode, keep: boolean, prepare: Prepare): Step {
  const candidates = dispatcher([...node.parts.keys()], node.parts.map(firstOf));
  return orderlessStep(node, keep, prepare, prepare, candidates);
}

function explainAnyOrder(node: AnyOrderNode, keep: boolean, prepare: Prepare): Step {
  const all = [...node.parts.keys()];
  const ask: Asking =
    (part, keepPart) =>
    (run: Run, pos: number): number =>
      unlogged(run, pos, run.engine.plain(part, keepPart));
  return orderlessStep(node, keep, prepare, ask, () => all);
}

function orderlessStep(
  node: AnyOrderNode,
  keep: boolean,
  prepare: Prepare,
  ask: Asking,
  candidates: (run: Run, pos: number) => readonly number[],
): Step {
  const { keys } = node;
  const isKept = keys.map((key) => keep && !key.startsWith("_"));
  const steps = node.parts.map((part, index) => prepare(part, isKept[index]));
  const separator = node.separator && prepare(node.separator, false);
  // The loop that stands for the node has the parts as they were before any layer replaced them.
  const plain = (node.inner.inner as Node & { kind: "alt" }).branches;
  const again = plain.map((part) => ask(part, false));
  const absences = plain.map((part, index) => ask(absenceOf(part), isKept[index]));

  /** Reads the first part that is still owed and consumes something. It fails if there is none. */
  const readOne = (run: Run, pos: number, given: (Given | undefined)[]): number => {
    const { gap } = run;
    let end = FAIL;
    for (const index of candidates(run, pos)) {
      if (given[index]) continue;
      const own = steps[index](run, pos);
      if (own !== pos) end = afterBranch(own, end);
      if (end >= 0) given[index] = { value: run.value, start: pos, end: tokenEnd(run, pos, end) };
      if (end >= 0 || end === FATAL) break;
      run.gap = gap;
    }
    return end;
  };

  /** Whether a part that has been read stands at `pos` too. That is then refused. */
  const isRepeated = (run: Run, pos: number, given: readonly (Given | undefined)[]): boolean => {
    const { gap } = run;
    for (const index of candidates(run, pos)) {
      const first = given[index];
      const end = first ? again[index](run, pos) : FAIL;
      if (first && end > pos) {
        refuseRepeat(run, keys[index], first, pos, end);
        return true;
      }
      run.gap = gap;
    }
    return false;
  };

  return (run: Run, pos: number): number => {
    const given: (Given | undefined)[] = [];
    let end = pos;
    let { gap } = run;
    let start = pos;
    for (; start >= 0; start = separator ? separator(run, end) : end) {
      const next = readOne(run, start, given);
      if (next < FAIL) return next;
      if (next < 0 && isRepeated(run, start, given)) return FAIL;
      if (next < 0) break;
      end = next;
      gap = run.gap;
    }
    if (start < FAIL) return start;
    const values: Record<string, unknown> = {};
    for (const [index, key] of keys.entries()) {
      run.gap = gap;
      if (!given[index] && absences[index](run, end) !== end) return missing(run, key, end);
      if (isKept[index]) values[key] = (given[index] ?? run).value;
    }
    noteLoopEnd(run, end, start < 0);
    run.gap = gap;
    run.value = values;
    return end;
  };
}

function refuseRepeat(run: Run, key: string, first: Given, pos: number, at: number): void {
  const rejection = reject(`${quote(key)} is repeated; it may be given only once`);
  refuse(run, rejection, pos, at, (diagnostic: Diagnostic): void => {
    const from = startOffset(run, first.start);
    const { start, end } = diagnosticOver(run, from, endOffset(run, first.start, first.end));
    diagnostic.related = [{ start, end, message: "it is first given here" }];
  });
}

/** Fails for want of a part. Where only a separator is expected, the message must say which. */
function missing(run: Run, key: string, pos: number): number {
  const { log } = run;
  const remark = `${quote(key)} is missing`;
  // The part may have matched nothing after a separator, and so have missed nothing.
  if (!log?.miss || log.miss.at < pos) return refuse(run, reject(remark), pos, pos);
  if (log.miss.at > pos) return FAIL;
  log.miss = marked(log.miss, 0, (diagnostic: Diagnostic): void => {
    if (!diagnostic.message.includes(remark)) diagnostic.message += `; ${remark}`;
  });
  return FAIL;
}
