// Lines and indentation. The end of a line is a gap that runs up to the next token, and records that
// line's indentation. A slot holds the margin: the indentation of the innermost block. Outside
// all blocks it holds `false`, or `true` in brackets.
//
//   start   the blanks with which a grammar begins: the line may have begun before them
//   indent  the blanks after a line break
//   line    the end of a line, unless one has just been passed
//   block   sets the margin for its items, and judges the line after them
//   item    matches only on a line that has the margin
//   token   the same, but only if it begins a line
//   round   a part of a loop. At the end of the input, where `lineEnd` is empty, an empty one ends it

import type { LayoutNode, Node, SlotKey, SlotValue } from "../../graph/node.ts";
import { reject } from "../../graph/rejection.ts";
import { halt, refuse } from "../../run/faults.ts";
import { indentAt } from "../../run/gaps.ts";
import type { Log } from "../../run/log.ts";
import { furthest, noteMiss, noteOptional } from "../../run/misses.ts";
import { unitsAt } from "../../run/offsets.ts";
import { outsideOf } from "../../run/outside.ts";
import { FAIL, type Gap, type Prepare, type Run, type Step } from "../../run/run.ts";
import { readSlot, valueIn, withValue } from "../../run/slots.ts";
import { countOf } from "../../text/phrases.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainParts } from "../usual.ts";
import { EOF } from "./eof.ts";
import { labelNode } from "./label.ts";

const make: Maker<LayoutNode> = /* @__PURE__ */ defineKind("layout", {
  match: layoutStep,
  explain: explainParts,
});

export function layoutNode(
  role: LayoutNode["role"],
  inner: Node,
  margin?: SlotKey,
  isFlush?: boolean,
): LayoutNode {
  return make({ kind: "layout", role, inner, margin, isFlush });
}

/** Why `lineEnd` or a `block` cannot work where no language with lines has rewritten it. */
export function layoutMistake({ role }: LayoutNode): string {
  const name = role === "block" ? "block" : "lineEnd";
  return `${name} works only between the tokens of a language with { lines: true }`;
}

function layoutStep(node: LayoutNode, keep: boolean, prepare: Prepare): Step {
  const { margin } = node;
  if (!margin) return (run: Run, pos: number): number => halt(run, pos, layoutMistake(node), true);
  const inner = prepare(node.inner, keep);
  switch (node.role) {
    case "start":
      // Inside a block, the gap before it has already told whether a line begins.
      return (run: Run, pos: number): number => {
        if (marginOf(run, margin) !== undefined) return inner(run, pos);
        outsideOf(run)?.noteBehind(pos, pos);
        return indented(run, pos, inner);
      };
    case "indent":
      return (run, pos) => indented(run, pos, inner);
    case "line":
      return (run, pos) => (indentAt(run.gap, pos) === undefined ? inner(run, pos) : pos);
    case "block":
      return blockStep(node, margin, inner);
    case "item":
      return (run: Run, pos: number): number => {
        const end = indentAt(run.gap, pos) === marginOf(run, margin) ? inner(run, pos) : FAIL;
        return end === pos ? refuseEmptyItem(run, pos) : end;
      };
    case "round":
      return (run: Run, pos: number): number => {
        const end = inner(run, pos);
        return end === pos && end === run.end ? refuseEmptyItem(run, pos) : end;
      };
    case "token":
      return (run, pos) =>
        isAstray(run, pos, margin) ? astray(run, pos, margin, inner) : inner(run, pos);
  }
}

export function marginOf(run: Run, margin: SlotKey): string | undefined {
  const value = readSlot(run, margin);
  return typeof value === "string" ? value : undefined;
}

function beginsLine(text: string, pos: number): boolean {
  return pos === 0 || text[pos - 1] === "\n" || text[pos - 1] === "\r";
}

/** The usual indentations. Engines compare two of these as pointers, and two slices by their characters. */
const SPACES: readonly string[] = /* @__PURE__ */ Array.from(
  { length: 65 },
  (_, length) => Object.keys({ [" ".repeat(length)]: 0 })[0],
);

/** The blanks before `end`, if nothing else is before them on their line. */
export function indentBefore(text: string, end: number): string | undefined {
  let start = end;
  let hasTabs = false;
  for (; start > 0; start--) {
    const unit = text.charCodeAt(start - 1);
    if (unit === 9) hasTabs = true;
    else if (unit === 10 || unit === 13) break;
    else if (unit !== 32) return undefined;
  }
  return hasTabs || end - start >= SPACES.length ? text.slice(start, end) : SPACES[end - start];
}

/** Matches the blanks, and records the indentation if they are one. */
function indented(run: Run, pos: number, blanks: Step): number {
  const end = blanks(run, pos);
  const { gap } = run;
  const indent = indentBefore(run.text, end);
  if (gap && indent !== undefined) {
    const { lead, inLanguage } = gap;
    run.gap = { start: gap.end === pos ? gap.start : pos, end, lead, indent, inLanguage };
  }
  return end;
}

/** An item that matches nothing would match for ever, so it is none. */
function refuseEmptyItem(run: Run, pos: number): number {
  if (run.log && !run.log.miss) noteMiss(run.log, pos, expecting("a line"));
  return FAIL;
}

/** Whether a line begins at `pos`, inside a block, and not at that block's margin. */
export function isAstray(run: Run, pos: number, margin: SlotKey): boolean {
  const indent = indentAt(run.gap, pos);
  return indent !== undefined && indent !== (marginOf(run, margin) ?? indent);
}

/** A token that is astray may only be empty. If it would have matched, its indentation is the fault. */
function astray(run: Run, pos: number, margin: SlotKey, token: Step): number {
  const { log, gap } = run;
  const before = log && { refusal: log.refusal, reach: log.reach };
  const end = token(run, pos);
  if (end <= pos) return end === pos ? end : FAIL;
  if (!log) return FAIL;
  Object.assign(log, before);
  const [own, wanted] = [(gap as Gap).indent as string, marginOf(run, margin) as string];
  return refuse(run, reject(misfit(own, wanted)), pos, end);
}

function blockStep(node: LayoutNode, margin: SlotKey, items: Step): Step {
  return (run: Run, pos: number): number => {
    const { slots, log } = run;
    const outer = marginOf(run, margin);
    const own = indentAt(run.gap, pos);
    if (own === undefined || !mayOpen(node, own, outer)) return refuseBlock(run, node, pos, outer);
    const miss = log?.miss;
    if (log) log.miss = undefined;
    run.slots = withValue(slots, margin, own);
    const end = items(run, pos);
    run.slots = slots;
    return leaveBlock(run, own, valueIn(slots, margin), miss, pos, end);
  };
}

function mayOpen({ isFlush }: LayoutNode, own: string, outer: string | undefined): boolean {
  if (isFlush) return own === (outer ?? "");
  return outer === undefined || (own !== outer && own.startsWith(outer));
}

function refuseBlock(run: Run, node: LayoutNode, pos: number, outer: string = ""): number {
  const own = indentAt(run.gap, pos);
  if (own !== undefined && pos < run.end && !outer.startsWith(own))
    return refuseLine(run, pos, misfit(own, outer));
  if (run.log) noteMiss(run.log, pos, expecting(node.isFlush ? "a line" : "an indented block"));
  return FAIL;
}

/** Judges the line at `end`, after the items of a block, and joins their misses to the outer `miss`. */
export function leaveBlock(
  run: Run,
  own: string,
  around: SlotValue,
  miss: Log["miss"],
  pos: number,
  end: number,
): number {
  const { log } = run;
  const outer = typeof around === "string" ? around : undefined;
  const next = end >= 0 && end < run.end ? indentAt(run.gap, end) : undefined;
  let outcome = end;
  if (next === own) {
    // The line is no item. Nothing outside the block can read it either, unless it has that margin.
    if (outer !== undefined && outer !== own) outcome = FAIL;
  } else if (next !== undefined) {
    // Nothing that the items could have gone on with may stand on this line.
    if (log?.miss?.at === end) log.miss = undefined;
    if (!own.startsWith(next)) outcome = refuseLine(run, end, misfit(next, own));
    else if (!(outer?.startsWith(next) ?? (around || isUsedBefore(run, next, pos))))
      outcome = refuseLine(
        run,
        end,
        `this line's indentation, ${sizeOf(next)}, fits no open block`,
      );
    else if (log && outer === undefined) {
      noteMiss(log, end, expecting(`a line with an indentation of ${sizeOf(own)}`));
      noteOptional(log, end);
    }
  }
  if (log) log.miss = furthest(miss, log.miss);
  return outcome;
}

/** Outside all blocks there is no margin, so a line must be like one before the block at `pos`. */
function isUsedBefore(run: Run, indent: string, pos: number): boolean {
  const { text, start } = run;
  if (indent) outsideOf(run)?.noteBehind(start, pos);
  for (let at = pos; indent && at >= start - indent.length; at--) {
    if (beginsLine(text, at) && text.startsWith(indent, at) && /\S/.test(text[at + indent.length]))
      return true;
  }
  return !indent;
}

/** The fault is shown at the first character of the line's text, and outranks what is expected there. */
function refuseLine(run: Run, pos: number, message: string): number {
  return refuse(run, reject(message), pos, pos + unitsAt(run, pos));
}

function misfit(own: string, wanted: string): string {
  if (!own.startsWith(wanted) && !wanted.startsWith(own))
    return "this line's indentation mixes tabs and spaces unlike its block's, so they cannot be compared";
  return `unexpected indentation: this line has ${sizeOf(own)}, and its block has ${sizeOf(wanted)}`;
}

function sizeOf(indent: string): string {
  const tabs = indent.replaceAll(" ", "").length;
  const sizes = [
    tabs && countOf(tabs, "tab"),
    tabs < indent.length && countOf(indent.length - tabs, "space"),
  ];
  return sizes.filter(Boolean).join(" and ") || "none";
}

/** A node that is never run, but only stands in the log for what was expected. */
function expecting(label: string): Node {
  return labelNode(EOF, label);
}
